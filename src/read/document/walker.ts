// Walks a document down to its features: the values at its root, an envelope, a collection, an array.

import { HAS_FILES } from "#platform";
import { crsOfMember, isWgs84 } from "../../crs/crs.js";
import { describe, type GeoJsonError, Problem } from "../../errors/errors.js";
import { fix, option, type Reason } from "../../errors/reason.js";
import { parseJson } from "../../io/json.js";
import { ByteProblem } from "../../json/problems.js";
import * as t from "../../json/tokens.js";
import type { JsonObject } from "../../json/values.js";
import { opens } from "../../json/walk.js";
import { type Checkpoint, wrongGuess } from "../checkpoint.js";
import type { FeatureRange } from "../options.js";
import type { Runs } from "../tape/runs.js";
import type { Cursor, Walk } from "./cursor.js";
import { diagnoseText, HEAD_BYTES } from "./diagnose.js";
import { lookAhead } from "./lookahead.js";
import { HeldMembers, Members } from "./members.js";
import { Picker } from "./pick.js";
import { Sequence } from "./sequence.js";

/** What holds the features that are being handed over. */
export type Container = "root" | "collection" | "array" | "picked";

/** How the features of an input are arranged. */
export type Framing = "collection" | "feature" | "array" | "ndjson" | "seq" | "concatenated";

const SECOND_FEATURES = { summary: 'the collection has a second "features"', fix: "join the two arrays" };

export class Walker {
  /** Whether repair mode would take a value as the current feature. */
  isRepairable: ((value: unknown) => boolean) | undefined = undefined;
  container: Container = "root";
  private readonly sequence: Sequence;
  private readonly held: HeldMembers;
  /** Set if the first value is a collection or an array. */
  private firstFraming: Framing | undefined = undefined;

  constructor(
    private readonly cursor: Cursor,
    private readonly runs: Runs | undefined,
    members: JsonObject,
    private readonly checkpoint: Checkpoint | undefined,
  ) {
    this.sequence = new Sequence(cursor);
    this.held = new HeldMembers(cursor, members);
  }

  private get stop(): number {
    return this.checkpoint?.stop ?? Infinity;
  }

  /** What encloses the current feature, for a range that starts at it; `undefined` if none can. */
  get within(): FeatureRange["within"] | undefined {
    if (this.container === "picked") return undefined;
    if (this.container !== "root") return this.container;
    return this.cursor.settings.at.length === 0 ? this.sequence.kind : undefined;
  }

  get framing(): Framing {
    const { kind } = this.sequence;
    if (kind === "records") return "seq";
    return this.firstFraming ?? (this.cursor.index === 1 ? "feature" : kind === "lines" ? "ndjson" : "concatenated");
  }

  *walk(): Walk {
    const { cursor, sequence } = this;
    const { range, format, at, pick } = cursor.settings;
    const picker = pick || at.length > 0 ? new Picker(cursor, this, this.held) : undefined;
    if (HAS_FILES && (range?.within === "collection" || range?.within === "array")) {
      yield* range.within === "array" ? this.features("array", true) : this.collection(true);
      if (picker) yield* picker.leave();
    }
    const guessedSystem =
      HAS_FILES && range?.guess && !isWgs84(crsOfMember((parseJson(range.members) as JsonObject).crs));

    for (let byte = yield* sequence.next(); byte >= 0; byte = yield* sequence.next()) {
      if (cursor.at >= this.stop) byte = yield* this.halt("root");
      if (HAS_FILES && guessedSystem && (range.start > 0 || sequence.count > 0))
        throw wrongGuess("more follows the collection, and may not share its crs");
      // One collection's bbox does not hold for what follows it.
      if (++sequence.count > 1 && !range) delete this.held.shown.bbox;
      if (!opens(byte)) yield* this.stray();
      else if (picker) yield* picker.root();
      else yield* this.document(true);
    }
    this.checkpoint?.end?.();
    if (sequence.count === 0 && format !== "ndjson" && format !== "seq") {
      const advice = fix`if it is a sequence with no features, say so with ${option("format", "ndjson")}`;
      throw cursor.error(new ByteProblem("truncated", { summary: "the input is empty", fix: advice }, cursor.at));
    }
    picker?.end();
    this.held.end();
  }

  /** Has the kernel scan objects that each hold a feature under `keys`. Returns whether it took any. */
  *wrapped(keys: readonly string[], commas: boolean): Walk<boolean> {
    this.container = "picked";
    const count = this.runs?.scan(commas ? Infinity : this.stop, commas, keys);
    if (count) yield* this.run(count);
    return Boolean(count);
  }

  /** Walks a value that `at` or `pick` has led to. With `pick`, one that is not GeoJSON counts as a bad feature. */
  *picked(): Walk {
    if (!this.cursor.settings.pick) return yield* this.document(false);
    if (opens(this.cursor.window.byte(this.cursor.at))) return yield* this.document(false, "picked");
    this.container = "picked";
    const problem = yield* this.feature(this.cursor.at, false);
    if (problem) throw this.cursor.error(problem, this.cursor.index);
  }

  /** Halts at the checkpoint, and returns the first byte of the feature at which the walk goes on. */
  private *halt(container: Container): Walk<number> {
    const { cursor, sequence } = this;
    this.container = container;
    yield* (this.checkpoint as Checkpoint).halt({ cursor, sequence, within: this.within });
    return yield* cursor.gap();
  }

  /** A collection, a Feature, a geometry or an array. */
  private *document(atRoot: boolean, container: Container = "root"): Walk {
    const { cursor, sequence } = this;
    const start = cursor.at;
    if (cursor.window.byte(start) === t.OPEN_BRACKET) {
      if (cursor.settings.mode === "strict")
        throw this.invalid({ expected: "a GeoJSON object", found: "an array", fix: "the default mode takes it" });
      if (sequence.count === 1) this.firstFraming = "array";
      this.checkpoint?.open?.();
      cursor.at++;
      return yield* this.features("array", false);
    }

    this.container = container;
    const isFirst = atRoot && sequence.count === 1;
    const scan = (): number | undefined => this.runs?.scan(atRoot && !isFirst ? this.stop : start, false);
    let count = scan();
    // Looking ahead goes through all of a flat row in JavaScript, so one that is cut off gets a second try.
    if (count === 0 && this.runs?.wasCut && cursor.settings.geometry !== undefined) {
      yield* cursor.want(cursor.window.end - start + 1);
      count = scan();
    }
    if (count) yield* this.run(count);
    else {
      const kind = yield* lookAhead(cursor);
      if (kind === "collection") return yield* this.collection(false);
      const problem = yield* this.feature(start, false);
      if (problem) return yield* this.broken(problem, atRoot, kind === "feature" || sequence.count > 1);
    }
    if (isFirst) sequence.sawFirst(start, cursor.at);
  }

  private *collection(resumes: boolean): Walk {
    const { cursor } = this;
    if (!resumes) this.checkpoint?.open?.();
    const members = new Members(cursor, this.held, this.sequence.count === 1);
    if (this.sequence.count === 1) this.firstFraming = "collection";
    const firstIndex = resumes ? -1 : cursor.index;
    let hasFeatures = resumes;
    if (resumes) yield* this.features("collection", true);
    else cursor.at++;

    for (let isFirst = !resumes; yield* cursor.nextEntry(t.CLOSE_BRACE, isFirst); isFirst = false) {
      const name = members.nameOf(yield* cursor.key());
      const start = cursor.at;
      if (name !== "features") {
        members.add(name, yield* cursor.value(), start);
        continue;
      }
      if (hasFeatures) throw this.invalid(SECOND_FEATURES, "features");
      hasFeatures = true;
      members.checkStart();
      if (cursor.window.byte(start) === t.OPEN_BRACKET) {
        cursor.at++;
        yield* this.features("collection", false);
        continue;
      }
      const value = yield* cursor.value();
      if (value !== null || cursor.settings.mode === "strict")
        throw this.invalid({ expected: "an array", found: describe(value) }, "features", start);
    }
    members.end(cursor.index > firstIndex);
  }

  /** The entries of an array whose bracket has been passed. A range `resumes` at one of them. */
  private *features(container: Container, resumes: boolean): Walk {
    const { cursor } = this;
    if (resumes) yield* cursor.gap();
    else if (!(yield* cursor.nextEntry(t.CLOSE_BRACKET, true))) return;
    do {
      if (cursor.at >= this.stop) yield* this.halt(container);
      this.container = container;
      const problem = yield* this.feature(this.stop, true);
      if (problem) throw cursor.error(problem, cursor.index);
    } while (yield* cursor.nextEntry(t.CLOSE_BRACKET, false));
  }

  /** Hands over the value at the cursor, and with it those that follow before `stop` if the kernel takes them. */
  private *feature(stop: number, commas: boolean): Walk<ByteProblem | undefined> {
    const { cursor, runs } = this;
    const count = runs && cursor.window.byte(cursor.at) === t.OPEN_BRACE ? yield* runs.take(stop, commas) : 0;
    if (count > 0) return void (yield* this.run(count));
    const span = yield* cursor.span();
    if (span instanceof ByteProblem) {
      // A repairable problem may have hidden that this is a collection, which is too long for a trial repair.
      const isHidden =
        span.otherwise && this.container === "root" && (yield* lookAhead(cursor.repairing)) === "collection";
      return isHidden ? span : yield* cursor.withTestedFix(span, this.isRepairable);
    }
    yield span;
    cursor.at = span.end;
    return undefined;
  }

  private *run(count: number): Walk {
    yield count;
    this.cursor.at = (this.runs as Runs).end;
  }

  /** Reports a byte at the root that cannot start GeoJSON. */
  private *stray(): Walk {
    const { cursor } = this;
    const { window, at } = cursor;
    const isFirst = this.sequence.count === 1;
    if (isFirst) {
      yield* cursor.want(HEAD_BYTES);
      const known = diagnoseText(window.text(at, at + HEAD_BYTES));
      if (known) throw known.at(cursor.place(at));
    }
    const hint = isFirst
      ? `the input starts with ${describe(window.text(at, at + 200).trim())}`
      : "remove what follows the last value";
    const expected = isFirst ? 'GeoJSON, which starts with "{"' : "the end of the input or another Feature";
    yield* this.broken(yield* cursor.unexpected(expected, hint), true, false);
  }

  /** Reports and skips a broken record of a sequence, where that is asked for and safe. Otherwise throws. */
  private *broken(problem: ByteProblem, atRoot: boolean, isFeature: boolean): Walk {
    const { cursor } = this;
    const confined = atRoot ? yield* this.sequence.confine(problem) : undefined;
    if (!confined) throw cursor.error(problem, isFeature ? cursor.index : undefined);
    cursor.reporter.skipRecord(confined[1], cursor.place(confined[1].offset, cursor.index));
    cursor.index++;
    cursor.at = confined[0];
  }

  private invalid(reason: Reason | string, key?: string, offset = this.cursor.at): GeoJsonError {
    return new Problem("invalid", reason, key ? [key] : []).at(this.cursor.place(offset));
  }
}
