// The FeatureReader that users iterate, over any container.

import type { BBox } from "../../schemas/index.js";
import { type CrsMember, crsOfMember, isWgs84 } from "../crs/crs.js";
import { labelAll } from "../crs/label.js";
import { describe } from "../errors/errors.js";
import { anInteger, checkOptions } from "../errors/options.js";
import type { JsonObject } from "../json/values.js";
import { InOrder, SKIP } from "./in-order.js";
import type { ReaderOptions } from "./options.js";
import { READERS } from "./spelling.js";
import type { Stage } from "./stage.js";
import { DONE, type Feed, isValue, NEED_INPUT, type Step } from "./step.js";
import { INPUT_COUNT } from "./structs.js";

/**
 * Features as they are read. It reads once: leaving a loop over it closes the source, and a second loop, a second
 * branch or a second writer is a TypeError.
 */
export interface FeatureReader<T> extends AsyncIterable<T> {
  /** The same values in arrays of `size`, but for the last. With no size, each has what could be read without waiting. */
  batches(size?: number): AsyncIterable<T[]>;
  /** All the values, in memory. */
  toArray(): Promise<T[]>;
  /** The collection's `bbox`, `crs` and foreign members. They are complete when reading ends. */
  readonly members: { crs?: CrsMember | null; bbox?: BBox; [name: string]: unknown };
  /** A reader of the values that pass `test`, with the same members. Read it in place of this one. */
  filter<S extends T>(test: (value: T, index: number) => value is S): FeatureReader<S>;
  filter(test: (value: T, index: number) => unknown, options?: VerbOptions): FeatureReader<T>;
  /** A reader of what `change` makes of each value, with the same members. */
  map<U>(change: (value: T, index: number) => U, options?: VerbOptions): FeatureReader<Awaited<U>>;
  /** A reader of the items of the array that `change` makes of each value, with the same members. */
  flatMap<U>(
    change: (value: T, index: number) => Many<U> | PromiseLike<Many<U>>,
    options?: VerbOptions,
  ): FeatureReader<U>;
  /** A reader of the first `count` values, with the same members. The rest of the source is closed unread. */
  take(count: number): FeatureReader<T>;
}

/** Options of a reader's `filter`, `map` and `flatMap`, whose callback may be async. */
export interface VerbOptions {
  /** How many calls may be under way at once; 1 by default. The values keep their order. */
  readonly concurrency?: number | undefined;
}

type Many<T> = T | readonly T[];

/** Small enough that a batch is garbage before V8 moves it to the old generation. */
const BATCH = 512;
const END: IteratorReturnResult<undefined> = Object.freeze({ value: undefined, done: true });

/** Written by hand: an async generator would double the cost of each step. */
export class Reader<T> implements FeatureReader<T> {
  readonly members: JsonObject;
  /** See `Feed.origin`. */
  readonly origin: object | undefined;
  private isClaimed = false;
  /** Once true, no more values are taken from the feed. */
  hasEnded = false;
  private closing: Promise<void> | undefined = undefined;
  /** The latest pending call of `next`. Later calls queue behind it. */
  private waiting: Promise<unknown> | undefined = undefined;
  /** An error to throw once the values before it have been given. */
  private failure: { readonly reason: unknown } | undefined = undefined;
  /** Ends the wait for input. */
  private interrupt: (() => void) | undefined = undefined;
  /** The feed's `next`. A feed may be an object with getters, whose methods V8 looks up slowly. */
  private readonly advance: () => Step<T>;

  constructor(
    private readonly feed: Feed<T>,
    private readonly options: Pick<ReaderOptions, "signal" | "onProgress"> = {},
    /** True if a writer should use `runs`. That is slower than `batches`, but warnings do not run ahead. */
    readonly isInStep: boolean = false,
  ) {
    const { signal } = options;
    this.members = feed.members;
    this.origin = feed.origin;
    INPUT_COUNT.set(this.members, INPUT_COUNT.get(this.members) ?? Number.NaN);
    READERS.set(this.members, this);
    this.advance = feed.next.bind(feed);
    if (signal?.aborted) this.onAbort();
    else signal?.addEventListener("abort", this.onAbort);
  }

  /** Makes the caller the only consumer. Throws a TypeError if there is one already. */
  claim(): void {
    if (this.isClaimed)
      throw new TypeError("this reader has been read already (make a new one, or keep its values with toArray())");
    this.feed.claim?.();
    this.isClaimed = true;
  }

  /** Must be called before reading begins. */
  insert(stage: Stage): void {
    this.feed.stage = stage;
  }

  /** See `Feed.gives`. */
  get gives(): Feed<T>["gives"] {
    return this.feed.gives;
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    this.claim();
    const loop = { next: () => this.next(), return: () => this.return(), [Symbol.asyncIterator]: () => loop };
    return loop;
  }

  next(): Promise<IteratorResult<T>> {
    if (this.waiting) return this.queue(this.waiting.then(() => this.wait(this.step())));
    const value = this.step();
    if (isValue(value)) return Promise.resolve({ value, done: false });
    return this.queue(this.wait(value));
  }

  async return(): Promise<IteratorResult<T>> {
    this.failure = undefined;
    await this.close();
    return END;
  }

  batches(size?: number): AsyncIterable<T[]> {
    if (size !== undefined) checkCount("batches", size, 1);
    return this.claiming(this.eachBatch(size));
  }

  /** As `batches`, but a value is read only when it is taken. */
  runs(): AsyncIterable<Iterable<T>> {
    return this.claiming(this.eachRun());
  }

  private claiming<U>(iterator: AsyncIterator<U>): AsyncIterable<U> {
    return {
      [Symbol.asyncIterator]: () => {
        this.claim();
        return iterator;
      },
    };
  }

  private async *eachBatch(size: number | undefined): AsyncIterator<T[]> {
    let batch: T[] = [];
    try {
      for (let first = await this.next(); !first.done; first = await this.next()) {
        batch.push(first.value);
        while (batch.length < (size ?? BATCH) && !this.waiting) {
          const value = this.step();
          if (!isValue(value)) break;
          batch.push(value);
        }
        if (batch.length < (size ?? 0)) continue;
        const full = batch;
        batch = [];
        yield full;
      }
    } finally {
      await this.return();
      // The values before an error are given too.
      if (batch.length > 0) yield batch;
    }
  }

  private async *eachRun(): AsyncIterator<Iterable<T>> {
    try {
      for (let first = await this.next(); !first.done; first = await this.next()) yield this.run(first.value);
    } finally {
      await this.return();
    }
  }

  private *run(first: T): Iterable<T> {
    for (let value: Step<T> = first; isValue(value); value = this.waiting ? NEED_INPUT : this.step()) yield value;
  }

  async toArray(): Promise<T[]> {
    const values: T[] = [];
    for await (const batch of this.batches()) for (const value of batch) values.push(value);
    // Geometries are labelled now with a crs that came after them, unless a verb may have replaced them.
    const crs = this.gives && crsOfMember(this.members.crs);
    return crs && !isWgs84(crs) ? labelAll(values, crs, this.feed.geometryField) : values;
  }

  filter(test: (value: T, index: number) => unknown, options?: VerbOptions): FeatureReader<T> {
    return this.verb("filter", test, options, (passes, value) => (passes ? value : SKIP));
  }

  map<U>(change: (value: T, index: number) => U, options?: VerbOptions): FeatureReader<Awaited<U>> {
    return this.verb("map", change, options, (result) => result as Awaited<U>);
  }

  flatMap<U>(change: (value: T, index: number) => unknown, options?: VerbOptions): FeatureReader<U> {
    const lists = this.verb("flatMap", change, options, (result) => (Array.isArray(result) ? result : [result]) as U[]);
    let [list, at]: [U[], number] = [[], 0];
    return lists.derived(false, () => {
      while (at === list.length) {
        const step = lists.pull();
        if (!isValue(step)) return step;
        [list, at] = [step, 0];
      }
      return list[at++];
    });
  }

  take(count: number): FeatureReader<T> {
    checkCount("take", count, 0);
    let left = count;
    return this.derived(true, () => {
      const value = left > 0 ? this.pull() : DONE;
      if (value !== NEED_INPUT && --left === 0) this.return();
      return value;
    });
  }

  /** This reader as the feed of another, which then does the waiting. Its signal and its progress stay its own. */
  asFeed(): Feed<T> {
    return {
      name: this.feed.name,
      members: this.members,
      origin: this.origin,
      reporter: this.feed.reporter,
      gives: this.gives,
      geometryField: this.feed.geometryField,
      claim: () => this.claim(),
      next: () => this.pull(),
      fill: () => this.fill(),
      close: async () => void (await this.return()),
    };
  }

  private verb<U>(
    name: string,
    callback: (value: T, index: number) => unknown,
    options: VerbOptions = {},
    outcome: (result: unknown, value: T) => U | typeof SKIP,
  ): Reader<U> {
    if (typeof callback !== "function")
      throw new TypeError(`${name}: expected a function, found ${describe(callback)}`);
    checkOptions(options, { concurrency: anInteger(1) });
    const { next, fill } = new InOrder(this.asFeed(), callback, outcome, options.concurrency ?? 1);
    return this.derived(name === "filter", next, fill);
  }

  private derived<U>(keepsValues: boolean, next: () => Step<U>, fill = () => this.fill()): Reader<U> {
    const feed: Feed<U> = { ...this.asFeed(), next, fill, gives: keepsValues && this.gives ? "some" : undefined };

    return new Reader(feed, { signal: this.options.signal });
  }

  /** As `step`, but throws. */
  private pull(): Step<T> {
    const value = this.step();
    if (value === DONE && this.failure) throw this.failure.reason;
    return value;
  }

  private async fill(): Promise<void> {
    if (this.hasEnded) return;
    await new Promise<void>((resolve, reject) => {
      this.interrupt = resolve;
      this.feed.fill().then(resolve, reject);
    }).catch((reason) => this.fail(reason));
    this.interrupt = undefined;
  }

  private queue(step: Promise<IteratorResult<T>>): Promise<IteratorResult<T>> {
    const settled = (): void => {
      if (this.waiting === waiting) this.waiting = undefined;
    };
    const waiting = step.then(settled, settled);
    this.waiting = waiting;
    return step;
  }

  /** The feed's next step. An error ends the reader, and is kept for `wait` or `pull` to throw. */
  private step(): Step<T> {
    if (this.hasEnded) return DONE;
    try {
      const value = this.advance();
      // A handler may have aborted.
      if (this.hasEnded) return DONE;
      if (isValue(value)) return value;
      const { onProgress } = this.options;
      const progress = onProgress && this.feed.progress?.(value === DONE);
      if (progress) onProgress(progress);
      this.hasEnded ||= value === DONE;
      return value;
    } catch (reason) {
      this.fail(reason);
      return DONE;
    }
  }

  private fail(reason: unknown): void {
    if (!this.hasEnded) this.failure = { reason };
    this.hasEnded = true;
  }

  private async wait(value: Step<T>): Promise<IteratorResult<T>> {
    for (; value === NEED_INPUT; value = this.step()) await this.fill();
    if (value !== DONE) return { value, done: false };
    await this.close();
    const { failure } = this;
    this.failure = undefined;
    if (failure) throw failure.reason;
    return END;
  }

  private readonly onAbort = (): void => {
    this.fail(this.options.signal?.reason);
    // Not at once: the abort may come from a callback, in the middle of a step.
    queueMicrotask(() => this.close());
  };

  private close(): Promise<void> {
    this.hasEnded = true;
    if (!this.closing) {
      this.options.signal?.removeEventListener("abort", this.onAbort);
      const closed = this.feed.close();
      // A source that has stalled may never finish closing either.
      this.closing = this.interrupt ? Promise.resolve(this.interrupt()) : closed;
    }
    return this.closing;
  }
}

function checkCount(verb: string, count: unknown, least: number): void {
  const [expected, isCount] = anInteger(least);
  if (!isCount(count)) throw new TypeError(`${verb}: expected ${expected}, found ${describe(count)}`);
}
