// A worker thread: guesses where a part starts, and reads it up to the first feature of the next.

import { readSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { type GeoJsonError, type GeoJsonWarning, reasonOf } from "../../errors/errors.js";
import type { Handlers } from "../../errors/reporter.js";
import { Dimensions } from "../../geometry/dimensions.js";
import type { FeatureRange } from "../../index.js";
import type { Input } from "../../io/types.js";
import type { Checkpoint, Halt } from "../../read/checkpoint.js";
import { guessStart } from "../../read/guess.js";
import { DONE, type Step } from "../../stream/step.js";
import { loadStruct } from "../schema.js";
import { Selector } from "../select/selector.js";
import { OutputBuffer } from "./output-buffer.js";
import type { Assignment, Order, Part, Reply, SentReport } from "./part.js";
import { debug, FIRST_INDEX, stateOf } from "./part.js";
import { TASKS } from "./tasks.js";

/** Halts at its first feature to take on the state that was ordered, and ends at the first of the next part. */
class PartCheckpoint implements Checkpoint {
  stop = 0;
  ending: Pick<Part, "end" | "after" | "features" | "dimensions"> | undefined;

  constructor(private readonly order: Order) {}

  halt(halt: Halt): Step<never>[] {
    const { to, state } = this.order;
    const { cursor } = halt;
    if (this.stop < to) {
      this.stop = to;
      cursor.system.resume(state.system);
      halt.sequence.startsLine = state.startsLine;
      if (state.hasDimensions) cursor.dimensions = new Dimensions();
      return [];
    }
    const after = stateOf(halt);
    const { at, index, dimensions, window } = cursor;
    // What changes the reference system is for the main thread to read.
    if (after?.within === state.within && isDeepStrictEqual(after.system, state.system))
      this.ending = { end: window.locate(at), after, features: index - FIRST_INDEX, dimensions };
    return [DONE];
  }

  open(): void {
    throw new Error("the part is not all in one container");
  }
}

const port = parentPort as MessagePort;
const { task, file, descriptor, size, flags, skips } = workerData as Assignment;
const Struct = await loadStruct(flags.schema);
const chunk = Buffer.allocUnsafeSlow(1 << 18);

/** Reads the main thread's opening of the file. It blocks, since a worker has nothing else to do meanwhile. */
function openAt(position: number): Input {
  async function read(): Promise<Uint8Array | undefined> {
    const length = readSync(descriptor, chunk, 0, Math.min(chunk.length, size - position), position);
    position += length;
    return length > 0 ? chunk.subarray(0, length) : undefined;
  }
  return { name: file, size, read, async close() {} };
}

/** A part with more is left to the main thread, which holds none of them. */
const MOST_REPORTS = 50_000;

/** Handlers that add to `reports`. */
function collecting(reports: SentReport[], ofWriter: boolean): Handlers {
  const collect = (isError: boolean) => (report: GeoJsonError | GeoJsonWarning) => {
    if (reports.length === MOST_REPORTS) throw new RangeError("too many reports");
    const { code, source, index, path, line, column, offset, fix } = report;
    // A clone would leave out the parts of the fix, which are not enumerable.
    const reason = { ...reasonOf(report), fix: fix && { ...fix, parts: fix.parts } };
    reports.push({ isError, ofWriter, code, reason, place: { source, index, path, line, column, offset } });
  };
  return { onError: skips ? collect(true) : undefined, onWarning: collect(false) };
}

async function work(order: Order, buffer: OutputBuffer): Promise<Part> {
  const { from, to, state } = order;
  const { within } = state;
  const start = await guessStart(openAt, from, to, within);
  if (start === undefined) throw new Error("no feature seems to start in the part");
  const at = (flags.at ?? []) as FeatureRange["at"];
  const range = { start, end: size, index: FIRST_INDEX, line: 1, column: 1, within, size, at, members: "{}" };
  const [checkpoint, reports] = [new PartCheckpoint(order), [] as SentReport[]];
  const selector = Selector.of(flags);
  const options = { hooks: collecting(reports, false), Struct, checkpoint, selector, opened: openAt(start) };
  const own = { ...flags, range, progress: false };
  const result = await TASKS[task](file, own, options, collecting(reports, true), buffer);
  if (!checkpoint.ending) throw new Error("the features end in the part, or their system changes");
  return { start, before: state, ...checkpoint.ending, reports, names: selector?.seen, result };
}

async function answer(order: Order): Promise<void> {
  const buffer = new OutputBuffer(order.memory);
  const send = (part?: Part) => port.postMessage({ part, memory: buffer.memory } satisfies Reply);
  try {
    send(await work(order, buffer));
  } catch (error) {
    debug("the part from %d is left: %s", order.from, (error as Error | undefined)?.message);
    send();
  }
}

let turn = Promise.resolve();
port.on("message", (order: Order) => {
  turn = turn.then(() => answer(order));
});
