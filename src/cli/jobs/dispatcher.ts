// The main thread's reader goes through the whole file, and skips each part that a worker has done. It skips only from
// the very byte where the part starts, and in the state that the worker assumed, which proves the worker's guess.
// All else it reads itself: the members, the parts that the workers have no time for, a part that was guessed wrongly,
// and any error that ends the reading.

import { availableParallelism } from "node:os";
import { isDeepStrictEqual } from "node:util";
import { type ErrorCode, GeoJsonError, type WarningCode, warningOf } from "../../errors/errors.js";
import type { Handlers } from "../../errors/reporter.js";
import type { RegularFile } from "../../io/types.js";
import type { Utf8Input } from "../../io/utf8-input.js";
import { Pool } from "../../parallel/pool.js";
import type { Checkpoint, Halt } from "../../read/checkpoint.js";
import { NEED_INPUT, type Step } from "../../stream/step.js";
import type { Writer } from "../../stream/writer.js";
import type { Flags } from "../flags.js";
import type { Reading } from "../formats/format.js";
import type { Assignment, Order, Part, Reply, State } from "./part.js";
import { debug, FIRST_INDEX, PART_BYTES, stateOf } from "./part.js";

/** What a command says in order to use several threads. */
export interface Job {
  /** What a worker does with a part; see `tasks.ts`. */
  readonly task: Assignment["task"];
  /** Gets what the task gave for a part. All features before it have been taken from the reader, and none after it. */
  merge(result: never): Promise<void> | void;
  /** For `convert`: its writer, once there is one, and the handlers for the reports of the workers' writers. */
  writer?: Writer;
  readonly writerHooks?: Handlers;
}

/** `hooks` get the workers' errors and warnings, in the order of the file. */
type Main = Reading & { readonly hooks: Handlers };

/** With any of these flags, what becomes of a feature depends on those before it. */
const ONE_THREAD = ["range", "map", "limit", "pick", "geometry"];
/** Fewer parts than this do not pay for the start of the workers. */
const LEAST_PARTS = 8;
/** Copying is so quick that a thread needs this many parts to make up for its start. */
const LEAST_COPIED = 32;
/** How many parts ahead of the reader may be given out, for each thread. This bounds the memory, however slow the output is. */
const AHEAD = 3;
/** How many orders a worker holds, so that it never waits for the next. The variable lets tests give the workers every part. */
const QUEUE = Number(process.env.GEOJSON_SERDE_QUEUE) || 2;

export const isLarge = (size = 0): boolean => size >= LEAST_PARTS * PART_BYTES;

/** Whether it is a large file whose offsets are those of the text. That is known after the first read. */
export function isLargeText({ source, isGzip, transcoder }: Utf8Input): boolean {
  return source.seek !== undefined && isLarge(source.size) && !isGzip && transcoder.encoding === "utf-8";
}

/** `undefined` where the input is for one thread. */
export function dispatcherOf(job: Job, file: string, flags: Flags, main: Main, size = 0): Checkpoint | undefined {
  // Bun 1.3 can crash as a worker is ended.
  if (file === "-" || !isLarge(size) || process.versions.bun) return undefined;
  if (ONE_THREAD.some((name) => flags[name] !== undefined)) return undefined;
  const parts = size / PART_BYTES;
  const worthwhile = Math.min(availableParallelism(), main.copies === "features" ? parts / LEAST_COPIED : Infinity);
  // A struct may remember what it has seen, as a check for repeated ids does, and each thread would have its own.
  const threads = Math.floor(Math.min(flags.jobs ?? (flags.schema === undefined ? worthwhile : 1), parts / 2));
  const assignment = { task: job.task, file, flags, skips: Boolean(main.hooks.onError) };
  return threads > 1 ? new Dispatcher(job, main, assignment, threads) : undefined;
}

class Dispatcher implements Checkpoint {
  stop = 0;
  private halted: Halt | undefined;
  private pool: Pool<Order, Reply> | undefined;
  /** By number: part `n` has the features that start in the `n`th stretch of PART_BYTES. */
  private readonly parts = new Map<number, Promise<Reply>>();
  private readonly spare: Reply["memory"][] = [];
  private file: RegularFile | undefined;
  private nextPart = 0;
  private bytesSkipped = 0;
  private isClosed = false;

  constructor(
    private readonly job: Job,
    private readonly main: Main,
    private readonly assignment: Omit<Assignment, "descriptor" | "size">,
    private readonly threads: number,
  ) {}

  *halt(halt: Halt): Iterable<Step<never>> {
    const { at, index } = halt.cursor;
    // The first feature tells what kind of input this is.
    this.stop = index === 0 ? at + 1 : (Math.floor(at / PART_BYTES) + 1) * PART_BYTES;
    if (index > 0 && halt.within) this.halted = halt;
    while (this.halted) yield NEED_INPUT;
  }

  async fill(input: Utf8Input): Promise<boolean> {
    const { halted } = this;
    if (!halted) return false;
    this.file ??= await input.source.file?.();
    if (this.isClosed || !this.file || !isLargeText(input)) this.stop = Infinity;
    else {
      const part = await this.partAt(halted.cursor.at, stateOf(halted) as State);
      if (part && !this.isClosed) await this.file.check();
      if (part && !this.isClosed) {
        await this.skip(halted, part);
        await input.seek(part.end.offset);
        return true;
      }
    }
    this.halted = undefined;
    return true;
  }

  close(): void {
    this.isClosed = true;
    this.pool?.close();
    debug("workers read %d of %d bytes", this.bytesSkipped, this.file?.size ?? 0);
  }

  /** The part that starts just here, if there is one. If not, sets where to halt next. */
  private async partAt(at: number, state: State): Promise<Part | undefined> {
    const { parts } = this;
    const number = Math.floor(at / PART_BYTES);
    for (const passed of parts.keys()) if (passed < number) this.drop(passed);
    this.order(number, state);
    const part = (await parts.get(number))?.part;
    this.stop = part && part.start > at ? part.start : (number + 1) * PART_BYTES;
    return part?.start === at && isDeepStrictEqual(part.before, state) ? part : undefined;
  }

  /** The part's memory serves another, once the output has no more need of it. */
  private drop(number: number): void {
    Promise.all([this.parts.get(number), this.job.writer?.flushed()]).then(([reply]) => this.spare.push(reply?.memory));
    this.parts.delete(number);
  }

  /** Workers that are short of work get the farthest of the parts that may now be given out. */
  private order(current: number, state: State): void {
    const { assignment, threads } = this;
    const { descriptor, size } = this.file as RegularFile;
    // The last part has the end of the document.
    const last = Math.min(current + AHEAD * threads, Math.floor(size / PART_BYTES) - 1);
    this.pool ??= new Pool("cli-worker.js", { ...assignment, descriptor, size }, threads - 1);
    const wanted = QUEUE * (threads - 1) - this.pool.orders;
    for (let number = Math.max(this.nextPart, current + 1, last - wanted + 1); number <= last; number++) {
      const from = number * PART_BYTES;
      const order = { from, to: from + PART_BYTES, state, memory: this.spare.pop() };
      this.parts.set(number, this.pool.run(order).catch(noReply));
    }
    this.nextPart = last + 1;
  }

  private async skip(halt: Halt, part: Part): Promise<void> {
    const { cursor } = halt;
    const { job, main } = this;
    const start = cursor.window.locate(cursor.at);
    // A worker counts lines and columns from the start of its part.
    const inFile = (line: number, column: number) => ({
      line: start.line + line - 1,
      column: line === 1 ? start.column + column - 1 : column,
    });
    for (const { isError, ofWriter, code, reason, place: own } of part.reports) {
      const { index, line, column } = own;
      const before = ofWriter ? (job.writer?.given ?? 0) : cursor.index - FIRST_INDEX;
      const place = {
        ...own,
        ...(line && column && inFile(line, column)),
        index: index === undefined ? index : before + index,
      };
      const { onError, onWarning } = (ofWriter && job.writerHooks) || main.hooks;
      if (isError) onError?.(new GeoJsonError(code as ErrorCode, reason, place));
      else onWarning?.(warningOf(code as WarningCode, reason, place));
    }
    const { offset, line, column } = part.end;
    cursor.window.moveTo({ offset, ...inFile(line, column) });
    cursor.at = offset;
    cursor.index += part.features;
    if (part.dimensions) cursor.dimensions?.merge(part.dimensions);
    halt.sequence.startsLine = part.after.startsLine;
    if (part.names) main.selector?.merge(part.names);
    this.bytesSkipped += offset - part.start;
    await job.merge(part.result as never);
  }
}

/** A worker that cannot start, or dies, only leaves its parts to the main thread. */
function noReply(error: unknown): Reply {
  debug("a worker failed: %s", String(error));
  return { part: undefined, memory: undefined };
}
