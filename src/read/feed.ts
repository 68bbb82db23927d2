// Joins a source to a parser.

import { HAS_FILES } from "#platform";
import { misuse } from "../errors/errors.js";
import { option } from "../errors/reason.js";
import { Reporter } from "../errors/reporter.js";
import { formatOf } from "../io/format.js";
import { parseJson } from "../io/json.js";
import { isPath } from "../io/source.js";
import type { Input, Source } from "../io/types.js";
import { Utf8Input } from "../io/utf8-input.js";
import type { JsonObject } from "../json/values.js";
import { Scanner } from "../kernel/scanner.js";
import { mayDrop, type Progress } from "../stream/options.js";
import { type Spelling, SpellingNotes } from "../stream/spelling.js";
import { DONE, type Feed, NEED_INPUT, type Step } from "../stream/step.js";
import { TAIL_BYTES } from "./document/members.js";
import type { Framing } from "./document/walker.js";
import type { FeatureRange } from "./options.js";
import { type Builder, Parser, type ParserSettings } from "./parser.js";

/** The ranges that have been read to their end. */
export const READ_RANGES: WeakSet<object> = new WeakSet();

export class GeoJsonFeed<T> implements Feed<T> {
  readonly name: string | undefined;
  readonly members: JsonObject;
  readonly reporter: Reporter;
  readonly gives: Feed<T>["gives"];
  private readonly input: Utf8Input;
  /** Made at the first read, so that a reader which is never used holds no kernel. */
  parser: Parser<T> | undefined = undefined;
  private readonly settings: ParserSettings;
  private readonly reals = new SpellingNotes();
  readonly origin: { readonly spelling: Spelling; framing(): Framing | undefined };
  private closed = false;

  constructor(
    source: Source,
    private readonly builder: Builder<T>,
    settings: ParserSettings,
  ) {
    const { range } = settings;
    if (HAS_FILES && range && !isPath(source) && !(source instanceof Utf8Input))
      throw misuse("the source must be the path of the file that was split", option("range"));
    this.input = Utf8Input.open(source, settings.encoding, range?.start);
    const { name } = this.input.source;
    this.name = name;
    this.gives = range || mayDrop(settings, settings.stage) ? "some" : "all";
    this.reporter = new Reporter(settings);
    this.origin = { spelling: settings.spelling ?? this.reals, framing: () => this.parser?.walker.framing };
    this.settings = { ...settings, name, format: settings.format ?? formatOf(name), reals: this.reals };
    this.members = range ? (parseJson(range.members) as JsonObject) : {};
  }

  get geometryField(): string | undefined {
    return this.settings.plan?.geometryField;
  }

  next(): Step<T> {
    const step = this.parser ? this.parser.next() : NEED_INPUT;
    if (HAS_FILES && this.settings.range && step === DONE) READ_RANGES.add(this.settings.range);
    return step;
  }

  async fill(): Promise<void> {
    const { builder, settings, input, members, reporter } = this;
    const isFirst = !this.parser;
    this.parser ??= new Parser(builder, settings, members, Scanner.take(builder.projection, settings.depth), reporter);
    try {
      if (HAS_FILES && isFirst && settings.range) await checkRange(settings.range, input.source);
      if (HAS_FILES && settings.checkpoint?.fill && ((await settings.checkpoint.fill(input)) || this.closed)) return;
      const piece = await input.read();
      if (isFirst && !settings.range && piece) this.parser.cursor.tail = await this.tailOf(piece);
      if (this.closed) return;
      this.parser.push(piece, input.transcoder.encoding);
    } catch (thrown) {
      throw this.closed ? thrown : this.parser.atEnd(thrown);
    }
  }

  /** The last bytes of the source, if it can seek or has all come as the `first` piece. */
  private async tailOf(first: Uint8Array): Promise<Uint8Array | undefined> {
    const { source, isGzip } = this.input;
    if (isGzip) return undefined;
    return first.length === source.size ? first.slice(-TAIL_BYTES) : source.tail?.(TAIL_BYTES);
  }

  progress(isDone: boolean): Progress | undefined {
    if (!this.parser) return undefined;
    const { range } = this.settings;
    const { bytesRead, source } = this.input;
    const features = this.parser.cursor.index - (range?.index ?? 0);
    if (!HAS_FILES || !range) return { bytes: bytesRead, totalBytes: source.size, features };
    const totalBytes = range.end - range.start;
    return { bytes: isDone ? totalBytes : Math.min(bytesRead, totalBytes), totalBytes, features };
  }

  close(): Promise<void> {
    this.closed = true;
    this.settings.checkpoint?.close?.();
    this.parser?.release();
    return this.input.close();
  }
}

/** Throws if the file has changed since the split. For a range without a fingerprint, only the size is compared. */
async function checkRange(range: FeatureRange, source: Input): Promise<void> {
  const file = await source.file?.();
  const { name, size } = source;
  const refusal = (summary: string) => misuse({ summary, fix: "split it again" }, option("range"));
  if (size !== range.size) throw refusal(`it is from a file of ${range.size} bytes, and ${name} has ${size}`);
  if (!file || !range.fingerprint) return;
  const { sample, bytes, file: identity, modified } = range.fingerprint;
  if (
    sample !== file.sampleChecksum() ||
    (identity === file.identity && modified !== file.modified) ||
    (bytes !== undefined && bytes !== (await file.checksum(range.start, Math.min(range.end, size))))
  )
    throw refusal(`${name} has changed since it was split, or is another file`);
}
