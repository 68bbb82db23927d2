// Worker threads that run one script. Each does its orders in turn, and answers each with one message.
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";

/** The URL of one of the package's built files. `import.meta.url` will not do, since this code is in a shared chunk. */
export function builtFile(name: string): URL {
  return new URL(`dist/${name}`, pathToFileURL(createRequire(import.meta.url).resolve("geojson-serde/package.json")));
}

interface Member<Reply> {
  readonly worker: Worker;
  readonly waiting: { resolve(reply: Reply): void; reject(reason: unknown): void }[];
}

export class Pool<Order, Reply> {
  private readonly members = new Set<Member<Reply>>();
  private failure: unknown;

  constructor(script: string, workerData: unknown, count: number) {
    // A worker inherits Node's flags, and under `--input-type` it cannot start from a file.
    const source = `import(${JSON.stringify(builtFile(script))})`;
    try {
      for (let i = 0; i < count; i++) this.add(new Worker(source, { eval: true, workerData }));
    } catch (error) {
      this.failure = error;
    }
  }

  /** How many orders are under way or waiting. */
  get orders(): number {
    return [...this.members].reduce((sum, { waiting }) => sum + waiting.length, 0);
  }

  /** Rejects if no worker could start, or if the one that has the order ends. */
  run(order: Order): Promise<Reply> {
    const [idlest] = [...this.members].sort((a, b) => a.waiting.length - b.waiting.length);
    return new Promise((resolve, reject) => {
      if (!idlest) return reject(this.failure);
      idlest.worker.postMessage(order);
      idlest.waiting.push({ resolve, reject });
    });
  }

  async close(): Promise<void> {
    await Promise.all([...this.members].map(({ worker }) => worker.terminate()));
  }

  private add(worker: Worker): void {
    const member: Member<Reply> = { worker, waiting: [] };
    this.members.add(member);
    worker.on("message", (reply) => member.waiting.shift()?.resolve(reply));
    worker.on("error", (error) => {
      this.failure ??= error;
    });
    worker.on("exit", (code) => {
      this.members.delete(member);
      this.failure ??= new Error(`a worker ended, with the code ${code}`);
      for (const { reject } of member.waiting.splice(0)) reject(this.failure);
    });
  }
}
