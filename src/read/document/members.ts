// The members of a FeatureCollection other than its features.

import { HAS_FILES } from "#platform";
import { type Place, Problem, placing, quote } from "../../errors/errors.js";
import { attempt } from "../../errors/problems.js";
import { fix, option, type Reason } from "../../errors/reason.js";
import { checkBBox, properType, type Rules, refuseMembers, wrongType } from "../../geometry/check.js";
import { Dimensions } from "../../geometry/dimensions.js";
import { noteBox } from "../../geometry/own-box.js";
import { parseJson } from "../../io/json.js";
import { type JsonObject, put } from "../../json/values.js";
import { INPUT_COUNT } from "../../stream/structs.js";
import { wrongGuess } from "../checkpoint.js";
import type { Cursor } from "./cursor.js";
import { diagnoseObject, errorText, isEsri } from "./diagnose.js";
import { pageOf } from "./pages.js";

const MOST_MEMBERS = 100_000;

/** A limit that suits small features still leaves room for a name, a crs and a few links. */
export function membersLimit(featureBytes: number): number {
  return Math.max(featureBytes, 1 << 16);
}

/** Members stay in memory, those of earlier collections too, so together they are limited as one feature is. */
export class HeldMembers {
  private readonly lengths = new Map<string, number>();
  private total = 0;
  /** The members of the last collection. */
  last: JsonObject = {};

  /** `shown` is what the reader shows. */
  constructor(
    private readonly cursor: Cursor,
    readonly shown: JsonObject,
  ) {}

  /** For the `crs` of a collection, or of something around the features. */
  declare(crs: unknown, offset: number): void {
    const { system, settings } = this.cursor;
    try {
      system.declareMember(crs, this.cursor.place(offset, undefined, ["crs"]));
    } catch (error) {
      if (!HAS_FILES || !settings.range?.guess || !system.known?.isAssumed) throw error;
      throw wrongGuess("a crs follows the features, where a quick split does not look");
    }
  }

  /** At the end of the input. A page that another follows is not incomplete, so only the last one counts. */
  end(): void {
    const { settings, reporter, index } = this.cursor;
    const { range, name: source } = settings;
    if (!range) INPUT_COUNT.set(this.shown, index);
    if (range && range.end < range.size) return;
    // The features before a guess have not been counted.
    const count = range?.guess && range.start > 0 ? Infinity : index;
    const page = pageOf(range ? { ...(parseJson(range.members) as JsonObject), ...this.last } : this.last, count);
    if (page) reporter.warnOfPage({ ...page, place: { source, path: page.path } });
  }

  count(name: string, length: number): void {
    const { cursor, lengths } = this;
    const limit = membersLimit(cursor.settings.featureBytes);
    this.total += length - (lengths.get(name) ?? 0);
    lengths.set(name, length);
    let reason: Reason | undefined;
    if (lengths.size > MOST_MEMBERS) reason = { summary: `the collection has more than ${MOST_MEMBERS} members` };
    if (this.total > limit)
      reason = {
        summary: `the members are longer than ${limit} bytes in all`,
        fix: fix`raise ${option("limits.featureBytes")}`,
      };
    if (reason) throw new Problem("limit", reason).at(cursor.place(cursor.at));
  }
}

/** Gathers and checks the members of one collection. */
export class Members {
  private readonly seen: JsonObject = {};
  private readonly place: Place;
  private hasTrailingCrs = false;

  /** A `bbox` is shown only if `isAlone`: no other features came before. */
  constructor(
    private readonly cursor: Cursor,
    private readonly held: HeldMembers,
    private readonly isAlone: boolean,
  ) {
    this.place = cursor.place(cursor.at);
    held.last = this.seen;
    // A range or a `bbox` sees only some of the features that the bbox is for.
    if (cursor.settings.mode === "strict" && !cursor.settings.range && !cursor.settings.bbox)
      cursor.dimensions = new Dimensions();
  }

  /** GeoJSON's own names in any letter case, unless the mode is strict. */
  nameOf(key: string): string {
    const lower = key.toLowerCase();
    if (this.cursor.settings.mode === "strict" || !["type", "features", "bbox", "crs"].includes(lower)) return key;
    return lower !== "features" && Object.hasOwn(this.seen, lower) ? key : lower;
  }

  /** `offset` is where the value starts. */
  add(name: string, value: unknown, offset: number): void {
    const { cursor } = this;
    if (name === "bbox" && cursor.settings.mode === "repair") value = this.repaired(value, offset);
    this.held.count(name, name.length + cursor.at - offset);
    put(this.seen, name, value);
    cursor.settings.onMember?.(this.seen, name, offset, cursor.at);
    const shown = name !== "type" && !(name === "bbox" && (value === null || !this.isAlone || cursor.system.project));
    const { stage } = cursor.settings;
    if (name === "crs") this.held.declare(value, offset);
    else if (shown) put(this.held.shown, name, name === "bbox" && stage ? stage.box(value) : value);
    if (name === "bbox") noteBox(this.held.shown.bbox, null);
    const said = name === "error" && errorText({ error: value }, 4);
    const summary = "the server reports an error, so features may be missing";
    if (said) cursor.warn("incomplete", { summary, found: quote(said, 300) }, offset, undefined, [name]);
  }

  /** Before the features. `type` may be yet to come. */
  checkStart(): void {
    this.cursor.settings.onMember?.(this.seen, "features", this.cursor.at, this.cursor.at);
    if (this.seen.type !== undefined || isEsri(this.seen)) this.check(() => this.checkType());
    const { system, settings, trailingCrs } = this.cursor;
    const isAtRoot = this.isAlone && settings.at.length === 0 && !settings.pick;
    const crs = isAtRoot && !system.scope.isDeclared ? trailingCrs?.() : undefined;
    this.hasTrailingCrs = crs != null;
    if (crs != null) system.declareMember(crs, { source: settings.name, path: ["crs"] });
  }

  /** Features that were read leave no doubt of what a collection without a `type` is. */
  checkEnd(hadFeatures: boolean): void {
    const rules: Rules = { mode: this.cursor.settings.mode };
    const strict = rules.mode === "strict";
    // What was taken from the end of the input belongs to a later collection.
    if (this.hasTrailingCrs && this.seen.crs === undefined && hadFeatures)
      this.cursor.system.declare(undefined, this.place);
    this.check(() => {
      if (this.seen.type !== undefined || !hadFeatures || (strict && !this.cursor.settings.range)) this.checkType();
      if (!strict) return;
      refuseMembers(
        { ...this.seen, type: "FeatureCollection" },
        ["geometry", "properties", "coordinates", "geometries"],
        [],
      );
      checkBBox(this.seen, rules, []);
      this.cursor.dimensions?.check(this.seen.bbox, []);
    });
  }

  /** Reads quoted numbers, as in a Feature's bbox. One that is past mending is shown as it is. */
  private repaired(bbox: unknown, offset: number): unknown {
    const warn: Rules["warn"] = (code, reason, path) => this.cursor.warn(code, reason, offset, undefined, path);
    const checked = attempt(() => checkBBox({ bbox }, { mode: "repair", warn }, []));
    return checked instanceof Problem ? bbox : (checked.bbox ?? null);
  }

  private checkType(): void {
    const { type } = this.seen;
    if ((this.cursor.settings.mode === "strict" ? type : properType(type)) === "FeatureCollection") return;
    throw diagnoseObject(this.seen) ?? wrongType(type, '"FeatureCollection" beside "features"', []);
  }

  private check(step: () => void): void {
    placing(() => step(), this.place);
  }
}
