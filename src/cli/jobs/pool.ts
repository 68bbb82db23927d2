// The worker threads of one input. Each does its orders in turn.
import { debuglog } from "node:util";
import { Worker } from "node:worker_threads";
import { commandFile } from "../files.js";
import type { Assignment, Order, Reply } from "./part.js";

export const debug: (message: string, ...values: unknown[]) => void = debuglog("geojson-serde");

interface Member {
  readonly worker: Worker;
  readonly waiting: ((reply: Reply) => void)[];
}

const NO_REPLY: Reply = { part: undefined, memory: undefined };

export class Pool {
  private readonly members = new Set<Member>();

  /** A worker that cannot start, or dies, only leaves its parts to the main thread. */
  constructor(assignment: Assignment, count: number) {
    const script = commandFile("cli-worker.js");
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

  /** Never rejects. */
  run(order: Order): Promise<Reply> {
    const [idlest] = [...this.members].sort((a, b) => a.waiting.length - b.waiting.length);
    return new Promise((resolve) => {
      if (!idlest) return resolve(NO_REPLY);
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
    worker.on("message", (reply) => member.waiting.shift()?.(reply));
    worker.on("error", (error) => debug("a worker failed: %s", error));
    worker.on("exit", () => {
      this.members.delete(member);
      for (const resolve of member.waiting.splice(0)) resolve(NO_REPLY);
    });
  }
}
