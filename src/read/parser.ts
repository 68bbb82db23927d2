// Bytes in, structs out, with no I/O. The walker finds the features. Each is built from the kernel's tape or, if the
// kernel or the builder declines it, on the general path.

import { HAS_FILES } from "#platform";
import type * as geojson from "../../schemas/index.js";
import type { Crs } from "../crs/crs.js";
import { InputSystem } from "../crs/input.js";
import { labelWithin } from "../crs/label.js";
import { Problem, placed } from "../errors/errors.js";
import { fix, option } from "../errors/reason.js";
import { Reporter } from "../errors/reporter.js";
import { type Box, emptyBox, meets } from "../geometry/box.js";
import { parseJson } from "../io/json.js";
import type { JsonObject } from "../json/values.js";
import * as L from "../kernel/layout.js";
import type { Reals, Scanner } from "../kernel/scanner.js";
import type { Tape } from "../kernel/tape.js";
import { type KeepKeys, type Keys, keysOf } from "../mapping/explain.js";
import { type Asked, checkFeature } from "../mapping/feature.js";
import type { Layout } from "../mapping/plan.js";
import { DONE, isValue, type NEED_INPUT, type Step } from "../stream/step.js";
import { type FromSlots, type FromValues, type OnTape, OUTSIDE } from "./builder.js";
import { type Checkpoint, checkpointOf } from "./checkpoint.js";
import { Cursor, type Found } from "./document/cursor.js";
import { FeatureChecker } from "./document/feature.js";
import { Rows } from "./document/rows.js";
import type { Span } from "./document/span.js";
import { Walker } from "./document/walker.js";
import type { Settings } from "./options.js";
import { eachProperty } from "./reals.js";
import { extendByCell } from "./tape/box.js";
import type { FromTape } from "./tape/compile.js";
import { TYPE_SLOT } from "./tape/projection.js";
import { Runs } from "./tape/runs.js";
import { Window } from "./window.js";

/** A builder that reads the current feature from the parser itself. Copying and splitting are such builders. */
export interface FromParser<T> extends OnTape {
  readonly kind: "parser";
  /** Whether the kernel is to decline each feature that has a `crs`. */
  readonly guardsCrs: boolean;
  /** Throws a Problem for a bad feature. */
  take(parser: Parser<T>): T | typeof OUTSIDE;
}

export type Builder<T = unknown> = FromValues<T> | FromSlots<T> | FromParser<T>;

export interface ParserSettings extends Settings {
  /** Replaces the checkpoint at the end of the `range`. */
  readonly checkpoint?: Checkpoint | undefined;
  /** Called with each value before it is yielded, while its feature is still the current one. */
  readonly onValue?: ((parser: Parser<unknown>, value: unknown) => void) | undefined;
  readonly reals?: Reals | undefined;
}

/** An error may outlive the read, so it keeps the text of a feature only up to this length. */
const MOST_KEPT = 1 << 13;

const DECLINED: unique symbol = Symbol("declined");

/** Returns a function that lists a feature's keys. It is outside the class so that an error holds on to no parser. */
function keysIn(text: string, { mode, geometry, plan }: Settings, asked: Asked): () => Keys {
  const rows = geometry === undefined ? undefined : new Rows(geometry, plan);
  return () => keysOf(checkFeature(rows ? rows.featureOf(parseJson(text)) : parseJson(text), { mode }, asked));
}

export class Parser<T> {
  readonly cursor: Cursor;
  readonly walker: Walker;
  readonly checker: FeatureChecker;
  private readonly system: InputSystem;
  private readonly runs: Runs | undefined;
  private readonly steps: Iterator<Step<Found>, void, void>;
  /** Builds a plainly valid record without Zod. Absent if an option has to see each feature. */
  private readonly builderFastPath: FromTape | undefined;
  /** `builderFastPath`, unless the current features need a check that only `build` makes. */
  private fastPath: FromTape | undefined = undefined;
  /** How many of the features that the walker has handed over are yet to be built. */
  private left = 0;
  /** The record of the next feature to build. */
  private upcoming = 0;
  /** A NEED_INPUT or DONE from the walker, kept until `next` returns it. */
  private halt: typeof NEED_INPUT | typeof DONE | undefined = undefined;
  /** The current feature: a record on the tape, or a span. */
  record = 0;
  span: Span | undefined = undefined;

  /** `members` is filled with the collection's. With no `scanner`, everything takes the general path. */
  constructor(
    private readonly builder: Builder<T>,
    private readonly settings: ParserSettings,
    members: JsonObject,
    private readonly scanner: Scanner | undefined,
    reporter: Reporter = new Reporter(settings),
  ) {
    const range = HAS_FILES ? settings.range : undefined;
    const first = { offset: range?.start ?? 0, line: range?.line ?? 1, column: range?.column ?? 1 };
    // Taken first, since with a transform InputSystem puts the target's crs in its place.
    const { crs } = members;
    const usesCoordinates = builder.asked.geometry || settings.bbox !== undefined;
    const system = new InputSystem(members, reporter, settings, usesCoordinates);
    // A range brings the members of the whole file or, after a quick split, those before the features.
    if (crs !== undefined) system.declareMember(crs);
    const cursor = new Cursor(new Window(scanner, first), settings, reporter, system);
    this.cursor = cursor;
    this.system = system;
    if (scanner) scanner.reals = settings.reals;
    const guardsCrs = builder.kind === "parser" ? builder.guardsCrs : builder.kind === "slots";
    const guards = guardsCrs ? L.GUARD_ALWAYS | L.GUARD_CRS : L.GUARD_ALWAYS;
    this.runs = scanner && new Runs(cursor, scanner, guards);
    const checkpoint = HAS_FILES ? (settings.checkpoint ?? checkpointOf(range)) : undefined;
    this.walker = new Walker(cursor, this.runs, range && !range.guess ? {} : members, checkpoint);
    const fromFeature = "fromFeature" in builder ? builder.fromFeature : undefined;
    this.checker = new FeatureChecker(cursor, () => cursor.place(this.start), fromFeature);
    this.walker.isRepairable = (value) => this.checker.isRepairable(value, this.walker.container, builder.asked);
    this.steps = this.walker.walk();
    const isWatched = settings.bbox || settings.onValue;
    this.builderFastPath = isWatched ? undefined : this.checker.fastPathOf(builder, cursor);
  }

  /** To be called after NEED_INPUT. `undefined` ends the input. */
  push(piece: Uint8Array | undefined, encoding = "utf-8"): void {
    const { window, at, index } = this.cursor;
    if (this.settings.mode === "strict" && encoding !== "utf-8") {
      const summary = `RFC 7946 allows no encoding but UTF-8, and this is ${encoding}`;
      throw this.atEnd(new Problem("encoding", { summary, fix: "the default mode reads it" }));
    }
    try {
      if (piece) window.append(piece);
      else window.ended = true;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      const advice = fix`${option("limits.featureBytes")} is above what can be held`;
      const problem = new Problem("limit", { summary: "there is not enough memory for this feature", fix: advice });
      throw problem.at(this.cursor.place(at, index));
    }
  }

  /** Places a Problem of the source at the last byte that has come. Anything else passes through. */
  atEnd(thrown: unknown): unknown {
    return thrown instanceof Problem ? placed(thrown, this.cursor.place(this.cursor.window.end)) : thrown;
  }

  /** After DONE or a throw, only `release` may be called. */
  next(): Step<T> {
    if (this.left === 0 && this.fastPath) this.walk();
    const record = this.upcoming;
    const struct = this.left > 0 && this.fastPath?.(this.tape, record);
    if (!struct) return this.advance();
    this.moveTo(record);
    this.cursor.index++;
    if (this.system.label) this.label(struct);
    return struct as T;
  }

  private label(value: unknown): void {
    labelWithin(value, this.system.label as Crs, this.settings.plan?.geometryField);
  }

  private moveTo(record: number): void {
    this.record = record;
    if (--this.left > 0) this.upcoming = this.tape.word(record + L.RECORD_NEXT);
  }

  private walk(): void {
    if (this.halt) return;
    if (this.runs && this.checker.hasMetCrs && this.builder.kind === "slots") this.runs.guards &= ~L.GUARD_CRS;
    const { value: step = DONE } = this.steps.next();
    if (step === DONE) this.checker.end();
    if (!isValue(step)) this.halt = step;
    else {
      this.span = typeof step === "number" ? undefined : (step as Span);
      this.left = typeof step === "number" ? step : 1;
      this.upcoming = this.scanner?.firstRecord ?? 0;
      this.chooseFastPath();
    }
  }

  private chooseFastPath(): void {
    const { checker } = this;
    const mustSeeFeature = this.span || checker.watchesCrs(this.builder) || checker.rows?.hasKey === false;
    this.fastPath = mustSeeFeature ? undefined : this.builderFastPath;
  }

  private advance(): Step<T> {
    for (;;) {
      if (this.left === 0) this.walk();
      const { halt } = this;
      this.halt = undefined;
      if (halt) return halt;
      this.moveTo(this.upcoming);
      try {
        const value = this.build(this.builder);
        if (value instanceof Problem) this.checker.skip(value);
        else if (value !== OUTSIDE) {
          if (this.system.label) this.label(value);
          this.settings.onValue?.(this, value);
          return value;
        }
      } finally {
        this.cursor.index++;
        this.chooseFastPath();
      }
    }
  }

  release(): void {
    this.scanner?.release();
  }

  private build(builder: Builder<T>): T | Problem | typeof OUTSIDE {
    try {
      if (builder.kind === "parser") return builder.take(this);
      const isInside = this.isInside();
      if (isInside === false) return OUTSIDE;
      const struct = isInside && builder.kind === "slots" ? this.fromSlots(builder) : DECLINED;
      if (struct !== DECLINED) return struct;
      const { stage } = this.settings;
      const checked = this.check(this.value());
      const feature = checked && stage ? stage.apply(checked, builder.asked.geometry) : checked;
      return feature ? builder.fromFeature(feature) : OUTSIDE;
    } catch (thrown) {
      if (thrown instanceof Problem) return thrown;
      throw thrown;
    }
  }

  /** Whether the feature is in the `bbox`; `undefined` if the tape cannot tell, and the general path must. */
  isInside(): boolean | undefined {
    return this.span ? undefined : !this.checker.sides || this.meetsBox();
  }

  private meetsBox(): boolean | undefined {
    const { tape, record, builder, checker, settings } = this;
    const mayMove = settings.transform && (this.system.project || !this.system.known);
    if (mayMove || settings.geometry !== undefined) return undefined;
    const type = builder.kind === "values" ? tape.member(record + L.RECORD_ROOT, "type") : record + TYPE_SLOT;
    const geometry = builder.geometryCell(tape, record);
    if (geometry === 0 || tape.wordIn(type) !== "Feature") return undefined;
    const box = emptyBox();
    if (!extendByCell(box, tape, geometry)) return undefined;
    if (meets(box, checker.sides as Box[])) return true;
    checker.checkCrsOnTape(tape, record, builder);
    return false;
  }

  private fromSlots(builder: FromSlots<T>): T | Problem | typeof DECLINED {
    const { tape, record } = this;
    let input: JsonObject | undefined;
    let layout: Layout;
    try {
      const choice = builder.choose(tape, record);
      layout = choice.layout;
      input = choice.inputOf(tape, record);
    } catch (thrown) {
      // The general path reports it, since it may find an earlier problem in the feature.
      if (thrown instanceof Problem) return DECLINED;
      throw thrown;
    }
    if (!input || !this.checker.passes(tape, record, builder, this.cursor.dimensions)) return DECLINED;
    return builder.fromInput(input, layout, this.keepKeys);
  }

  /** Gives a message all the feature's keys. They come from its text, since the tape has only those of the fields. */
  private readonly keepKeys: KeepKeys = () => {
    const text = this.text();
    const later = keysIn(text, this.settings, (this.builder as FromSlots<T>).asked);
    return text.length > MOST_KEPT ? later() : later;
  };

  /** The text of the current feature. */
  text(): string {
    return this.cursor.window.text(this.start, this.end);
  }

  /** The current feature as a JSON value, not yet checked. */
  value(): unknown {
    const { cursor, span } = this;
    const { reals } = this.settings;
    const json = span && reals && cursor.window.slice(span.start, span.end);
    if (json) eachProperty(json, undefined, (key, isWholeReal) => isWholeReal && reals.noteRealKey(key));
    if (span) return cursor.parse(span, cursor.index);
    return this.builder.kind === "values" ? this.tape.value(this.record + L.RECORD_ROOT) : parseJson(this.text());
  }

  /** Checks a value as a Feature; `undefined` if it is outside the `bbox`. Throws a Problem. */
  check(value: unknown): JsonObject | undefined {
    const feature = this.checker.check(value, this.walker.container, this.builder.asked, !this.span);
    if (feature) this.cursor.dimensions?.add(feature.geometry as geojson.Geometry | null);
    return feature;
  }

  get tape(): Tape {
    return (this.scanner as Scanner).tape;
  }

  /** The offset of the current feature. */
  get start(): number {
    return this.span ? this.span.start : this.offsetIn(L.RECORD_START);
  }

  get end(): number {
    return this.span ? this.span.end : this.offsetIn(L.RECORD_END);
  }

  /** Where the properties start in the current feature's text, if the kernel has seen that. */
  get propertiesAt(): number | undefined {
    if (this.span || !this.tape.word(this.record + L.RECORD_PROPERTIES)) return undefined;
    return this.offsetIn(L.RECORD_PROPERTIES) - this.start;
  }

  /** The offset in the input that a field of the current record, such as RECORD_START, points to. */
  offsetIn(field: number): number {
    return (this.runs as Runs).offsetOf(this.tape.word(this.record + field));
  }
}
