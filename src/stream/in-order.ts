// Runs a reader's callback on each value. Results that are promises are waited for, several at a time, and given in order.
import { DONE, isValue, NEED_INPUT, type Step } from "./step.js";

/** What `outcome` gives for a value that does not go on. */
export const SKIP: unique symbol = Symbol("skip");

interface Call<T> {
  readonly value: T;
  /** Never rejects. */
  settled: Promise<void>;
  end: { readonly result: unknown } | { readonly reason: unknown } | undefined;
}

export class InOrder<T, U> {
  private index = 0;
  /** Calls that are under way, or that wait for an earlier one. */
  private readonly calls: Call<T>[] = [];
  /** Why no more calls are started: the source needs input, or has ended. */
  private halt: typeof NEED_INPUT | typeof DONE | undefined = undefined;
  private filling: Promise<void> | undefined = undefined;

  constructor(
    private readonly source: { next(): Step<T>; fill(): Promise<void> },
    private readonly callback: (value: T, index: number) => unknown,
    private readonly outcome: (result: unknown, value: T) => U | typeof SKIP,
    private readonly concurrency: number,
  ) {}

  readonly next = (): Step<U> => {
    const { calls, source } = this;
    for (;;) {
      let given: U | typeof SKIP = SKIP;
      if (calls.length > 0 || this.halt) {
        this.startCalls();
        const { end, value } = calls[0] ?? {};
        if (!end) return calls.length === 0 && this.halt === DONE ? DONE : NEED_INPUT;
        calls.shift();
        if ("reason" in end) throw end.reason;
        given = this.outcome(end.result, value);
      } else {
        const value = source.next();
        if (!isValue(value)) return value;
        const result = this.callback(value, this.index++);
        if (typeof (result as PromiseLike<unknown> | undefined)?.then === "function") this.await(value, result);
        else given = this.outcome(result, value);
      }
      if (given !== SKIP) return given;
    }
  };

  /** Waits for the first call or, where there is room for more calls, for input. */
  readonly fill = (): Promise<void> => {
    const [first] = this.calls;
    if (first && this.halt !== NEED_INPUT) return first.settled;
    this.filling ??= this.source.fill().then(() => {
      this.filling = undefined;
      if (this.halt === NEED_INPUT) this.halt = undefined;
    });
    return first ? Promise.race([first.settled, this.filling]) : this.filling;
  };

  private startCalls(): void {
    while (!this.halt && this.calls.length < this.concurrency)
      try {
        const value = this.source.next();
        if (isValue(value)) this.await(value, this.callback(value, this.index++));
        else this.halt = value;
      } catch (reason) {
        // The error is queued, so that the values before it are given first.
        this.await(undefined as T, Promise.reject(reason));
        this.halt = DONE;
      }
  }

  private await(value: T, result: unknown): void {
    const call = { value, end: undefined } as Call<T>;
    call.settled = Promise.resolve(result).then(
      (result) => {
        call.end = { result };
      },
      (reason) => {
        call.end = { reason };
        // The reader will end with this error, so no more calls are started.
        this.halt = DONE;
      },
    );
    this.calls.push(call);
  }
}
