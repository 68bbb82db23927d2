// The main thread's reader goes through the whole file, and leaps over each part that a worker has done. It leaps only
// from the very byte where the part starts, and in the state that the worker assumed, which proves the worker's guess.
// All else it reads itself: the members, the parts that the workers have no time for, a part that was guessed wrongly,
// and any error that ends the reading.

import { isDeepStrictEqual } from "node:util";
import type { RegularFile } from "../../io/types.js";
import type { Utf8Input } from "../../io/utf8-input.js";
import { Pool } from "../../parallel/pool.js";
import type { Checkpoint, Halt } from "../../read/checkpoint.js";
import { NEED_INPUT, type Step } from "../../stream/step.js";
import type { Flags } from "../flags.js";
import { isLarge, isLargeText, type Job, PART_BYTES, threadsFor } from "./job.js";
import {
  type Assignment,
  debug,
  FIRST_INDEX,
  inFile,
  type Order,
  type Part,
  type Reply,
  type State,
  stateOf,
} from "./part.js";
import { replay } from "./reports.js";

/** How many parts ahead of the reader may be given out, for each thread. This bounds the memory, however slow the output is. */
const SIGHT = 3;
/** Orders for each worker, which so has the next at hand. The variable lets tests give the workers every part. */
const QUEUE = Number(process.env.GEOJSON_SERDE_QUEUE) || 2;

/** `undefined` where the input is for one thread. */
export function dispatcherOf(
  job: Job,
  file: string,
  size: number | undefined,
  flags: Flags,
  copies: boolean,
): Checkpoint | undefined {
  if (file === "-" || !isLarge(size)) return undefined;
  const threads = threadsFor(size, flags, copies);
  const assignment = { task: job.task, file, flags, skips: Boolean(job.hooks.onError) };
  return threads > 1 ? new Dispatcher(job, assignment, threads) : undefined;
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
  private leapt = 0;
  private isClosed = false;

  constructor(
    private readonly job: Job,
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
        await this.leap(halted, part);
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
    debug("workers read %d of %d bytes", this.leapt, this.file?.size ?? 0);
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

  /** Its memory serves another part, once the output has no more need of it. */
  private drop(number: number): void {
    Promise.all([this.parts.get(number), this.job.flushed?.()]).then(([reply]) => this.spare.push(reply?.memory));
    this.parts.delete(number);
  }

  /** Of the parts that have come into sight, the workers get the farthest, if they are short of work. */
  private order(current: number, state: State): void {
    const { assignment, threads } = this;
    const { descriptor, size } = this.file as RegularFile;
    // The last part has the end of the document.
    const last = Math.min(current + SIGHT * threads, Math.floor(size / PART_BYTES) - 1);
    this.pool ??= new Pool("cli-worker.js", { ...assignment, descriptor, size }, threads - 1);
    const wanted = QUEUE * (threads - 1) - this.pool.orders;
    for (let number = Math.max(this.nextPart, current + 1, last - wanted + 1); number <= last; number++) {
      const from = number * PART_BYTES;
      const order = { from, to: from + PART_BYTES, state, memory: this.spare.pop() };
      this.parts.set(number, this.pool.run(order).catch(noReply));
    }
    this.nextPart = last + 1;
  }

  private async leap(halt: Halt, part: Part): Promise<void> {
    const { cursor } = halt;
    const { job } = this;
    const start = cursor.window.locate(cursor.at);
    for (const report of part.reports) {
      const { index, line, column } = report.place;
      const before = report.ofWriter ? (job.given?.() ?? 0) : cursor.index - FIRST_INDEX;
      const location = line && column ? inFile(start, line, column) : {};
      const hooks = (report.ofWriter && job.writerHooks) || job.hooks;
      replay(report, { ...report.place, ...location, index: index === undefined ? index : before + index }, hooks);
    }
    const { offset, line, column } = part.end;
    cursor.window.moveTo({ offset, ...inFile(start, line, column) });
    cursor.at = offset;
    cursor.index += part.features;
    if (part.dimensions) cursor.dimensions?.merge(part.dimensions);
    halt.sequence.startsLine = part.after.startsLine;
    if (part.names) job.selector?.merge(part.names);
    this.leapt += offset - part.start;
    await job.merge(part.result as never);
  }
}

/** A worker that cannot start, or dies, only leaves its parts to the main thread. */
function noReply(error: unknown): Reply {
  debug("a worker failed: %s", String(error));
  return { part: undefined, memory: undefined };
}
