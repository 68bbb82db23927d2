// A worker thread: guesses where a part starts, and reads it up to the first feature of the next.

import { isDeepStrictEqual } from "node:util";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { Dimensions } from "../../geometry/dimensions.js";
import type { FeatureRange } from "../../index.js";
import type { Checkpoint, Halt } from "../../read/checkpoint.js";
import { guessStart } from "../../read/guess.js";
import { DONE, type Step } from "../../stream/step.js";
import { loadStruct } from "../schema.js";
import { Selector } from "../select/selector.js";
import { blockingFile } from "./file.js";
import { OutputBuffer } from "./output-buffer.js";
import { type Assignment, debug, FIRST_INDEX, type Order, type Part, type Reply, stateOf } from "./part.js";
import { collecting, type SentReport } from "./reports.js";
import { TASKS } from "./tasks.js";

/** Halts at its first feature to take on the state that was ordered, and ends at the first of the next part. */
class Leg implements Checkpoint {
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
const openAt = blockingFile(file, descriptor, size);

async function work(order: Order, buffer: OutputBuffer): Promise<Part> {
  const { from, to, state } = order;
  const { within } = state;
  const start = await guessStart(openAt, from, to, within);
  if (start === undefined) throw new Error("no feature seems to start in the part");
  const at = (flags.at ?? []) as FeatureRange["at"];
  const range = { start, end: size, index: FIRST_INDEX, line: 1, column: 1, within, size, at, members: "{}" };
  const [checkpoint, reports] = [new Leg(order), [] as SentReport[]];
  const selection = Selector.of(flags);
  const options = { ...collecting(reports, skips, false), Struct, checkpoint, selection, opened: openAt(start) };
  const writing = collecting(reports, skips, true);
  const result = await TASKS[task](file, { ...flags, range, progress: false }, options, writing, buffer);
  if (!checkpoint.ending) throw new Error("the features end in the part, or their system changes");
  return { start, before: state, ...checkpoint.ending, reports, names: selection?.seen, result };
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
