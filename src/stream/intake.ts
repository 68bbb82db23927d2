// Gives structs to a container one by one: numbers them, counts them, and skips or refuses the bad ones.
import { Problem } from "../errors/errors.js";
import type { Reporter } from "../errors/reporter.js";

/** The part of a container that takes values. It does no I/O. */
export interface Taker<T> {
  /** The name that errors give it. */
  readonly name?: string | undefined;
  /** Called before the first value, if there is one. What it throws ends the write. */
  start?(): void;
  /** Throws a Problem for a value that it refuses, and then leaves its output as it was. */
  add(value: T, index: number): void;
}

export class Intake {
  /** How many values were taken. */
  count = 0;
  /** The last error that concerned only one value. `add` can still be called after it. */
  lastThrown: unknown;
  /** How many values were given, skipped ones included. */
  index = 0;

  constructor(
    private readonly taker: Taker<unknown>,
    private readonly reporter: Reporter,
  ) {}

  add(struct: unknown): void {
    const { taker } = this;
    if (this.index === 0) taker.start?.();
    const index = this.index++;
    try {
      taker.add(struct, index);
      this.count++;
    } catch (thrown) {
      this.lastThrown = thrown;
      if (!(thrown instanceof Problem)) throw thrown;
      const error = this.reporter.errorOf(thrown, { source: taker.name, index });
      this.lastThrown = error;
      this.reporter.skipStruct(error);
    }
  }
}
