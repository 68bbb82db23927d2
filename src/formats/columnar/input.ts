// A source of bytes that is read in order, or at any place.
import * as platform from "#platform";
import { Problem } from "../../errors/errors.js";
import { fix, inCode, option } from "../../errors/reason.js";
import { bytesOf, joined } from "../../io/bytes.js";
import { isPath, openSource } from "../../io/source.js";
import type { Input, Ranges, Source } from "../../io/types.js";
import { DEFAULT_FEATURE_BYTES, type Limits } from "../../stream/options.js";
import { checkBlock, cutShort, damaged, startsWith, viewOf } from "./bounds.js";

export class BinaryInput {
  /** The bytes read so far, for progress. A caller of `range` sets this itself. */
  position = 0;
  private readonly input: Input;
  private waiting: Uint8Array[] = [];
  private opening: Promise<Ranges | undefined> | undefined;
  private ranges: Ranges | undefined;
  private isClosed = false;

  /** Throws a TypeError for what is no source. Nothing is opened yet. */
  constructor(
    private readonly source: Source,
    private readonly limits: Limits | undefined,
  ) {
    this.input = openSource(source);
  }

  get name(): string | undefined {
    return this.input.name;
  }

  get size(): number | undefined {
    return this.ranges?.size ?? this.input.size;
  }

  /** The next bytes, or as many as there are. Memory is taken as they come, whatever the count. */
  async take(count: number): Promise<Uint8Array> {
    const bytes = await this.peek(count);
    this.waiting[0] = this.waiting[0].subarray(bytes.length);
    this.position += bytes.length;
    return bytes;
  }

  async peek(count: number): Promise<Uint8Array> {
    for (let size = this.waiting[0]?.length ?? 0; size < count; ) {
      const chunk = await this.input.read();
      if (chunk === undefined) break;
      // A chunk is good only until the next.
      const copy = typeof chunk === "string" ? new TextEncoder().encode(chunk) : new Uint8Array(chunk);
      this.waiting.push(copy);
      size += copy.length;
    }
    this.waiting = [joined(this.waiting)];
    return this.waiting[0].subarray(0, count);
  }

  /** The first bytes, by which a format is known. */
  async head(): Promise<Uint8Array> {
    // An abort can come before the first read. Nothing would close a file that was opened after it.
    if (this.isClosed) throw cutShort("it was closed before it was read");
    this.opening ??= rangesOf(this.source);
    this.ranges = await this.opening;
    return this.ranges ? this.ranges.read(0, Math.min(8, this.ranges.size)) : this.peek(8);
  }

  /** The end of a file, from its footer on, which the footer's length and `magic` follow. Call `head` first. */
  async footer(format: string, magic: string): Promise<Uint8Array> {
    this.ranges ??= await this.whole();
    const end = this.ranges.size - 4 - magic.length;
    const tail = end >= magic.length && (await this.range(end, 4 + magic.length));
    if (!tail || !startsWith(tail.subarray(4), magic)) throw cutShort(`${format}'s footer is missing`);
    const length = viewOf(tail).getUint32(0, true);
    if (length > end - magic.length) throw damaged("its footer is said to be longer than the file");
    checkBlock("the footer", length, this.limits);
    return this.range(end - length, length + tail.length);
  }

  private async whole(): Promise<Ranges> {
    const most = Math.max(this.limits?.featureBytes ?? 0, DEFAULT_FEATURE_BYTES);
    const bytes = await this.peek(most + 1);
    if (bytes.length <= most) return inMemory(bytes);
    const summary = `this format is read from its end, so a stream of it is held in memory, up to ${most} bytes`;
    const advice = fix`${inCode("pass a path or a Blob", "name a file")}, or raise ${option("limits.featureBytes")}`;
    throw new Problem("limit", { summary, fix: advice });
  }

  /** Call `footer` first. Throws a Problem unless all the bytes are there. */
  async range(start: number, length: number): Promise<Uint8Array> {
    const ranges = this.ranges as Ranges;
    if (!(start >= 0 && length >= 0 && start + length <= ranges.size)) throw damaged("it points outside itself");
    const bytes = await ranges.read(start, length);
    if (bytes.length < length) throw cutShort("it has shrunk since it was opened");
    return bytes;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([this.input.close(), this.opening?.then((ranges) => ranges?.close()).catch(() => {})]);
  }
}

function inMemory(bytes: Uint8Array): Ranges {
  return { size: bytes.length, read: async (start, length) => bytes.subarray(start, start + length), async close() {} };
}

async function rangesOf(source: Source): Promise<Ranges | undefined> {
  if (isPath(source)) return platform.openRanges(source);
  const bytes = bytesOf(source);
  if (bytes) return inMemory(bytes);
  if (!("slice" in source && "stream" in source)) return undefined;
  const read = async (start: number, length: number) =>
    new Uint8Array(await source.slice(start, start + length).arrayBuffer());
  return { size: source.size, read, async close() {} };
}
