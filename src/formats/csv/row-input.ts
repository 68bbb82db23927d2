// Feeds a source to the splitter as text. A failure is kept, so that the rows before it can be read first.

import { Problem, placed } from "../../errors/errors.js";
import { ENCODING_FIX, mismatch } from "../../errors/problems.js";
import { joined } from "../../io/bytes.js";
import type { Utf8Input } from "../../io/utf8-input.js";
import { DEFAULT_FEATURE_BYTES } from "../../stream/options.js";
import { NEED_INPUT } from "../../stream/step.js";
import type { CsvReadOptions } from "./options.js";
import { DELIMITERS, type Row, RowSplitter } from "./row-splitter.js";

/** Work that yields whenever it needs more input, and returns a T. */
export type Waiting<T> = Generator<typeof NEED_INPUT, T>;

/** The most text that is held to look ahead, in characters. */
export const MOST_HELD: number = 1 << 20;

/** The bytes that are decoded at a time. Larger strings are slower to allocate. */
const BLOCK = 1 << 14;
const [LF, CR] = [0x0a, 0x0d];
/** The first bytes of an .xlsx or .ods file, and of an .xls file. */
const WORKBOOKS = ["80,75,3,4", "208,207,17,224"];
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export class RowInput {
  readonly splitter: RowSplitter;
  /** Rows that were read ahead. `next` gives them first. */
  pending: Row[] = [];
  /** True once the splitter has no more rows, at the end of the input or after a failure. */
  isDone = false;
  failure: { readonly reason: unknown } | undefined;
  /** The bytes of the last read that are not decoded yet; `undefined` at the end of the input. */
  private rest: Uint8Array | undefined = new Uint8Array(0);
  /** The last bytes of the previous block, which may be part of a character. */
  private held: Uint8Array = new Uint8Array(0);
  private isAtStart = true;
  private after: "more" | "end" | "bad bytes" = "more";

  constructor(
    readonly input: Utf8Input,
    private readonly options: CsvReadOptions,
  ) {
    const mostBytes = options.limits?.featureBytes ?? DEFAULT_FEATURE_BYTES;
    this.splitter = new RowSplitter(input.source.name, options.quote, mostBytes);
    this.splitter.use(options.delimiter ? [options.delimiter] : DELIMITERS);
  }

  /** Returns `undefined` if it needs more input, or is done. */
  next(): Row | undefined {
    if (this.pending.length > 0 || this.isDone) return this.pending.shift();
    try {
      let row = this.splitter.next();
      for (; !row && this.after === "more" && this.rest?.length !== 0; row = this.splitter.next()) this.decodeBlock();
      if (row || this.after === "more") return row;
      this.isDone = true;
      if (this.after === "end") return this.splitter.last();
      throw new Problem("encoding", { summary: "this row has bytes that are not valid text", fix: ENCODING_FIX });
    } catch (reason) {
      return this.fail(reason);
    }
  }

  /** Collects `count` rows from `from`, or fewer if they are large or the input ends. */
  *take(count: number, from: Pick<RowInput, "next"> = this): Waiting<Row[]> {
    const rows: Row[] = [];
    for (let size = 0; rows.length < count && size < MOST_HELD; ) {
      const row = from.next();
      if (row) {
        rows.push(row);
        size += row.text.length;
      } else if (this.isDone) break;
      else yield NEED_INPUT;
    }
    return rows;
  }

  async fill(): Promise<void> {
    try {
      this.rest = await this.input.read();
    } catch (thrown) {
      this.fail(placed(thrown, this.splitter.place));
    }
  }

  private fail(reason: unknown): undefined {
    this.failure = { reason };
    this.isDone = true;
  }

  private decodeBlock(): void {
    const piece = this.rest?.subarray(0, BLOCK);
    this.rest = this.rest?.subarray(BLOCK);
    const bytes = piece && this.held.length === 0 ? piece : joined(piece ? [this.held, piece] : [this.held]);
    if (this.isAtStart && WORKBOOKS.includes(bytes.subarray(0, 4).join()))
      throw new Problem(
        "not_geojson",
        mismatch("CSV", "a workbook or a zip file", "save the sheet as CSV, or unpack it"),
      );
    this.isAtStart &&= bytes.length < 4;
    const end = !piece ? bytes.length : this.isAtStart ? 0 : wholeCharacters(bytes);
    this.held = new Uint8Array(bytes.subarray(end));
    const whole = this.afterSkippedLines(bytes.subarray(0, end));
    const text = decoder.decode(whole);
    const valid = validLength(text, whole);
    this.after = valid < text.length ? "bad bytes" : piece ? "more" : "end";
    this.splitter.push(text.slice(0, valid));
  }

  /** The lines of `skipLines` are never decoded or split, so they may hold anything. */
  private afterSkippedLines(bytes: Uint8Array): Uint8Array {
    const { splitter } = this;
    const { skipLines = 0 } = this.options;
    let at = 0;
    for (; splitter.line <= skipLines && at < bytes.length; at++) {
      if (bytes[at] === CR || (bytes[at] === LF && splitter.previous !== CR)) splitter.line++;
      splitter.previous = bytes[at];
    }
    splitter.offset += at;
    return bytes.subarray(at);
  }
}

/** The length of UTF-8 without a last character of several bytes, which may be incomplete. */
function wholeCharacters(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= bytes.length - 3 && bytes[at] >= 0x80; at--) if (bytes[at] >= 0xc0) return at;
  return bytes.length;
}

/** The length of decoded text up to its first U+FFFD that stands for bad bytes, and not for a U+FFFD in the input. */
function validLength(text: string, bytes: Uint8Array): number {
  if (!text.includes("\ufffd")) return text.length;
  const again = new TextEncoder().encode(text);
  let at = again.findIndex((byte, i) => byte !== bytes[i]);
  if (at < 0) return text.length;
  while (again[at] !== 0xef) at--;
  return decoder.decode(bytes.subarray(0, at)).length;
}
