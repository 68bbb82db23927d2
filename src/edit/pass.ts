// One pass over a document, which copies it to an output and lets a function change each feature.

import { crsOfMember, WGS_84 } from "../crs/crs.js";
import { OutputSystem } from "../crs/output.js";
import { GeoJsonError, misuse, Problem } from "../errors/errors.js";
import type { Extent } from "../geometry/extent.js";
import type { Output, Source } from "../io/types.js";
import { Utf8Input } from "../io/utf8-input.js";
import { type JsonObject, own, put } from "../json/values.js";
import type { Plan } from "../mapping/plan.js";
import { builderOf } from "../read/builder.js";
import { GeoJsonFeed } from "../read/feed.js";
import type { Settings } from "../read/options.js";
import type { Parser } from "../read/parser.js";
import type { Progress } from "../stream/options.js";
import { DONE, isValue, NEED_INPUT, nextTurn } from "../stream/step.js";
import { Copy } from "./copy.js";
import { FeatureEditor } from "./feature.js";
import { Patch, WHOLE } from "./patch.js";
import { Tally } from "./totals.js";
import { copyOf, isSame } from "./values.js";

/** Gets a value and its number. It returns the value to write, nothing to write the given value, or `null` to remove it. */
export type Change<T> = (value: T, index: number) => Edited<T> | PromiseLike<Edited<T>>;
// biome-ignore lint/suspicious/noConfusingVoidType: a function that changes its value in place returns nothing.
type Edited<T> = T | null | undefined | void;

export class Pass {
  readonly counts: Record<"count" | "changed" | "removed", number> = { count: 0, changed: 0, removed: 0 };
  /** A tally for each collection, in order. */
  readonly tallies: Tally[] = [];
  readonly input: Utf8Input;
  private readonly feed: GeoJsonFeed<unknown>;
  private readonly editor: FeatureEditor;
  private copy!: Copy;
  private collection: object | undefined = undefined;
  private isStream = false;

  /** `known` are the tallies of an earlier pass, by which this one makes the members true. */
  constructor(
    source: Source,
    private readonly settings: Settings & { readonly plan: Plan; readonly precision?: number | undefined },
    private readonly known: readonly Tally[] = [],
  ) {
    this.input = Utf8Input.open(source, undefined);
    this.feed = new GeoJsonFeed(this.input.asSource, builderOf(settings), { ...settings, onMember: this.onMember });
    const { members } = this.feed;
    const origin = {
      get crs() {
        return crsOfMember(members.crs) ?? WGS_84;
      },
    };
    this.editor = new FeatureEditor(settings.plan, settings.precision, new OutputSystem({}, origin));
  }

  /** Gives the number of bytes. The output is opened once the input has begun, and is left open. */
  async run(open: () => Output, change: Change<JsonObject>): Promise<number> {
    const { feed } = this;
    const { signal, onProgress } = this.settings;
    this.copy = new Copy();
    try {
      await this.fill();
      const output = open();
      this.isStream = !output.setAside;
      let writing: Promise<void> | undefined;
      for (let step: unknown = NEED_INPUT; step !== DONE; ) {
        step = feed.next();
        signal?.throwIfAborted();
        if (isValue(step)) {
          const before = copyOf(step as JsonObject);
          try {
            let after = change(step as JsonObject, this.parser.cursor.index - 1);
            if (typeof after?.then === "function") after = await unlessAborted(Promise.resolve(after), signal);
            if (after === null) this.remove(before, step);
            else this.update(before, (after === undefined ? step : after) as JsonObject);
          } catch (thrown) {
            if (!(thrown instanceof Problem)) throw thrown;
            const { cursor, start } = this.parser;
            feed.reporter.skipRecord(thrown, cursor.place(start, cursor.index - 1));
          }
          continue;
        }
        const { window } = this.parser.cursor;
        this.copy.upTo(window, step === DONE ? window.end : window.keep);
        const chunk = this.copy.take(step === DONE);
        // One chunk is written while the next is made.
        await writing;
        writing = chunk.length > 0 ? output.write(chunk) : undefined;
        writing?.catch(() => {}); // it is awaited next
        onProgress?.(feed.progress(step === DONE) as Progress);
        if (step !== DONE) await this.fill();
      }
      await writing;
      return this.copy.count;
    } finally {
      this.copy.release();
      // A source that has stalled may never finish closing either.
      const closed = feed.close();
      if (!signal?.aborted) await closed;
    }
  }

  /** The tally of the collection that the last feature is in, if it is in one. */
  get tally(): Tally | undefined {
    return this.parser.walker.container === "collection" ? this.tallies.at(-1) : undefined;
  }

  get parser(): Parser<unknown> {
    return this.feed.parser as Parser<unknown>;
  }

  private async fill(): Promise<void> {
    await Promise.all([unlessAborted(this.feed.fill(), this.settings.signal), nextTurn()]);
    const { encoding = "utf-8" } = this.input.transcoder;
    if (encoding === "utf-8") return;
    const reason = { summary: "only UTF-8 can be edited", found: encoding, fix: "convert the file first" };
    throw new GeoJsonError("encoding", reason, { source: this.feed.name });
  }

  /** If it throws a Problem, it has changed nothing. */
  private update(before: JsonObject, after: JsonObject): void {
    const { counts, editor } = this;
    const isChanged = !isSame(before, after) && editor.write(this.parser, this.copy, before, after);
    counts.count++;
    if (isChanged) counts.changed++;
    if (isChanged && editor.moved) this.addToTally(editor.moved);
  }

  private remove(before: JsonObject, value: unknown): void {
    const { start, end, cursor } = this.parser;
    // An instance that hides its state differs even from a fresh copy, so a change to it cannot be seen.
    if (!isSame(before, value) && isSame(copyOf(value), value)) throw changedAndRemoved(cursor.index - 1);
    if (!this.copy.remove(cursor.window, start, end))
      throw new Problem("invalid", "this feature is the value of a key, and so cannot be removed");
    this.counts.removed++;
    this.addToTally(undefined);
  }

  private addToTally(moved: Extent | undefined): void {
    this.tally?.add(moved);
    if (this.isStream) this.tally?.checkSent(this.feed.name, this.parser.cursor.index - 1);
  }

  private readonly onMember: Settings["onMember"] = (collection, name, start, end) => {
    if (collection !== this.collection) {
      this.collection = collection;
      this.tallies.push(this.known[this.tallies.length] ?? new Tally());
    }
    const tally = this.tallies[this.tallies.length - 1];
    const value = own(collection as JsonObject, name);
    // A file's members wait for the next pass, in which all is known.
    const wanted = this.isStream || this.known.length > 0 ? tally.trueValue(name, value) : value;
    if (isSame(value, wanted)) return put(tally.copied, name, value);
    const { window } = this.parser.cursor;
    const patch = new Patch(window.slice(start, end));
    patch.value(0, end - start, name === "bbox" ? WHOLE : value, wanted);
    this.copy.replace(window, start, end, patch.applied(0, end - start));
  };
}

/** `(v) => (v.a = null)` returns null by accident. */
function changedAndRemoved(index: number): TypeError {
  const summary = `feature ${index}: the function changed the value and returned null, which removes the feature`;
  return misuse({ summary, fix: "to keep it, use braces: (v) => { v.a = null; }; to remove it, leave it unchanged" });
}

/** A source or a function that has stalled must not hold up an abort. */
function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal.reason);
    if (signal.aborted) onAbort();
    signal.addEventListener("abort", onAbort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", onAbort));
  });
}
