// Joins a source to a parser.
import { Problem, placed } from "../errors.js";
import { formatOf } from "../io/format.js";
import { isPath, openSource } from "../io/source.js";
import type { Transcoder } from "../io/text.js";
import type { Source } from "../io/types.js";
import { Utf8Input } from "../io/utf8-input.js";
import type { JsonObject } from "../json.js";
import type { Builder } from "./builder.js";
import type { Settings } from "./options.js";
import { DONE, Parser } from "./parser.js";
import type { Feed } from "./reader.js";
import { parseJson } from "./values.js";
import { HUNGRY } from "./waiting.js";

export class SourceFeed implements Feed {
  readonly members: JsonObject;
  readonly input: Utf8Input;
  /** Made at the first read, so that a reader which is never used holds no kernel. */
  parser: Parser | undefined;
  private readonly settings: Settings;
  private closed = false;

  constructor(
    source: Source,
    private readonly builder: Builder,
    settings: Settings,
  ) {
    const { range } = settings;
    if (range && !isPath(source)) throw new TypeError("range: the source must be the path of the file that was split");
    this.input = new Utf8Input(openSource(source, range?.start), settings.encoding);
    const { name } = this.input.source;
    this.settings = { ...settings, name, format: settings.format ?? formatOf(name) };
    this.members = range ? (parseJson(range.members) as JsonObject) : {};
  }

  next(): unknown {
    if (!this.parser) return HUNGRY;
    const value = this.parser.next();
    if (value === DONE) this.report(true);
    return value;
  }

  async fill(): Promise<void> {
    // A range has the members of the whole file already.
    this.parser ??= new Parser(this.builder, this.settings, this.settings.range ? {} : this.members);
    const { parser, input } = this;
    if (input.bytesRead > 0) this.report(false);
    try {
      const piece = await input.read();
      if (this.closed) return;
      checkEncoding(input.transcoder, this.settings);
      this.checkRange();
      parser.push(piece);
    } catch (thrown) {
      throw this.closed ? thrown : placed(thrown, parser.cursor.place(parser.cursor.window.end));
    }
  }

  close(): Promise<void> {
    this.closed = true;
    this.parser?.release();
    return this.input.close();
  }

  private checkRange(): void {
    const { range, name } = this.settings;
    const { size } = this.input.source;
    if (range && size !== range.size)
      throw new TypeError(`range: it is from a file of ${range.size} bytes, and ${name} has ${size} (split it again)`);
  }

  private report(isDone: boolean): void {
    const { onProgress, range } = this.settings;
    if (!onProgress) return;
    const totalBytes = range ? range.end - range.start : this.input.source.size;
    const bytes =
      range && isDone
        ? range.end - range.start
        : Math.min(this.input.bytesRead, range ? range.end - range.start : Infinity);
    onProgress({ bytes, totalBytes, features: (this.parser as Parser).cursor.index - (range?.index ?? 0) });
  }
}

export function checkEncoding({ encoding = "utf-8" }: Transcoder, { mode }: Settings): void {
  if (mode === "strict" && encoding !== "utf-8")
    throw new Problem(
      "encoding",
      `RFC 7946 allows no encoding but UTF-8, and this is ${encoding} (the default mode reads it)`,
    );
}
