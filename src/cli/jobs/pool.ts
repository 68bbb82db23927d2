// The worker threads of one input. Each does its orders in turn.
import { debuglog } from "node:util";
import { Worker } from "node:worker_threads";
import { commandFile } from "../files.js";
import type { Assignment, Order, Part } from "./part.js";

export const debug: (message: string, ...values: unknown[]) => void = debuglog("geojson-serde");

interface Member {
  readonly worker: Worker;
  readonly waiting: ((part: Part | undefined) => void)[];
}

/**
 * The parts' buffers outlive the young generation, and V8 answers by marking each small heap again and again, on cores
 * that the workers need. Left to collect in one go, it does so a fifth as often.
 */
function collectAtOnce(): void {
  try {
    process.getBuiltinModule("node:v8").setFlagsFromString("--no-incremental-marking");
  } catch (error) {
    debug("the collector is left as it is: %s", error);
  }
}

export class Pool {
  private readonly members = new Set<Member>();

  /** A worker that cannot start, or dies, only leaves its parts to the main thread. */
  constructor(assignment: Assignment, count: number) {
    const script = commandFile("cli-worker.js");
    collectAtOnce();
    try {
      for (let i = 0; i < count; i++) this.add(new Worker(script, { workerData: assignment }));
    } catch (error) {
      debug("a worker did not start: %s", error);
    }
  }

  /** How many are under way or waiting. */
  get orders(): number {
    return [...this.members].reduce((sum, { waiting }) => sum + waiting.length, 0);
  }

  /** Gives `undefined` for a part that could not be done. Never rejects. */
  run(order: Order): Promise<Part | undefined> {
    const [idlest] = [...this.members].sort((a, b) => a.waiting.length - b.waiting.length);
    return new Promise((resolve) => {
      if (!idlest) return resolve(undefined);
      idlest.waiting.push(resolve);
      idlest.worker.postMessage(order);
    });
  }

  close(): void {
    for (const { worker } of this.members) worker.terminate();
  }

  private add(worker: Worker): void {
    const member: Member = { worker, waiting: [] };
    this.members.add(member);
    worker.on("message", (part) => member.waiting.shift()?.(part));
    worker.on("error", (error) => debug("a worker failed: %s", error));
    worker.on("exit", () => {
      this.members.delete(member);
      for (const resolve of member.waiting.splice(0)) resolve(undefined);
    });
  }
}
