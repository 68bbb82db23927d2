// The members of a FeatureCollection other than its features.

import { HAS_FILES } from "#platform";
import { type Place, Problem, placing, quote } from "../../errors/errors.js";
import { attempt } from "../../errors/problems.js";
import { fix, option } from "../../errors/reason.js";
import { checkBBox, properType, type Rules, refuseMembers, wrongType } from "../../geometry/check.js";
import { Dimensions } from "../../geometry/dimensions.js";
import { noteBox } from "../../geometry/own-box.js";
import { parseJson } from "../../io/json.js";
import { type JsonObject, put } from "../../json/values.js";
import { textOf } from "../../json/walk.js";
import { INPUT_COUNT } from "../../stream/structs.js";
import { wrongGuess } from "../checkpoint.js";
import type { Cursor } from "./cursor.js";
import { diagnoseObject, errorText, isEsri } from "./diagnose.js";
import { pageOf } from "./pages.js";

const MOST_MEMBERS = 100_000;
const RAISE_LIMIT = fix`raise ${option("limits.featureBytes")}`;
/** How much of the end of the input is searched for a `crs`. */
export const TAIL_BYTES: number = 1 << 14;

/** The bytes allowed for all members. Even a small `featureBytes` leaves room for a name, a crs and a few links. */
export function membersLimit(featureBytes: number): number {
  return Math.max(featureBytes, 1 << 16);
}

/** Members stay in memory, those of earlier collections too, so together they are limited as one feature is. */
export class HeldMembers {
  private readonly lengths = new Map<string, number>();
  private total = 0;
  /** The members of the last collection. */
  last: JsonObject = {};

  /** `shown` is the object that users see as `reader.members`. */
  constructor(
    private readonly cursor: Cursor,
    readonly shown: JsonObject,
  ) {}

  /** Declares the `crs` of a collection or of an envelope. */
  declare(crs: unknown, offset: number): void {
    const { system, settings } = this.cursor;
    try {
      system.declareMember(crs, this.cursor.place(offset, undefined, ["crs"]));
    } catch (error) {
      if (!HAS_FILES || !settings.range?.guess || !system.known?.isAssumed) throw error;
      throw wrongGuess("a crs follows the features, where a quick split does not look");
    }
  }

  /** Called at the end of the input. Warns if the last collection says that more pages follow. */
  end(): void {
    const { settings, reporter, index } = this.cursor;
    const { range, name: source } = settings;
    if (!range) INPUT_COUNT.set(this.shown, index);
    if (range && range.end < range.size) return;
    // The features before a guessed start have not been counted.
    const count = range?.guess && range.start > 0 ? Infinity : index;
    const page = pageOf(range ? { ...(parseJson(range.members) as JsonObject), ...this.last } : this.last, count);
    if (page) reporter.warnOfPage({ ...page, place: { source, path: page.path } });
  }

  count(name: string, length: number): void {
    const { cursor, lengths } = this;
    const limit = membersLimit(cursor.settings.featureBytes);
    this.total += length - (lengths.get(name) ?? 0);
    lengths.set(name, length);
    if (this.total <= limit && lengths.size <= MOST_MEMBERS) return;
    const reason =
      this.total > limit
        ? { summary: `the members are longer than ${limit} bytes in all`, fix: RAISE_LIMIT }
        : `the collection has more than ${MOST_MEMBERS} members`;
    throw new Problem("limit", reason).at(cursor.place(cursor.at));
  }
}

/** Gathers and checks the members of one collection. */
export class Members {
  private readonly seen: JsonObject = {};
  private readonly place: Place;
  private hasTrailingCrs = false;

  /** `isAlone` is true for the input's first value. The `bbox` of any later collection is not shown. */
  constructor(
    private readonly cursor: Cursor,
    private readonly held: HeldMembers,
    private readonly isAlone: boolean,
  ) {
    this.place = cursor.place(cursor.at);
    held.last = this.seen;
    const { mode, range, bbox } = cursor.settings;
    // A range sees only some of the features that the collection's bbox is for, and has the crs of the whole file.
    if (range) return;
    if (mode === "strict" && !bbox) cursor.dimensions = new Dimensions();
    cursor.system.enter(true, () => this.place);
  }

  /** The key, in lower case if it is one of GeoJSON's own names and the mode is not strict. */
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

  /** Called before the features. The `type` may still follow them. */
  checkStart(): void {
    this.cursor.settings.onMember?.(this.seen, "features", this.cursor.at, this.cursor.at);
    if (this.seen.type !== undefined || isEsri(this.seen)) placing(() => this.checkType(), this.place);
    const { system, settings, tail } = this.cursor;
    const isAtRoot = this.isAlone && settings.at.length === 0 && !settings.pick;
    const crs = tail && isAtRoot && !system.scope.isDeclared ? trailingCrs(tail) : undefined;
    this.hasTrailingCrs = crs != null;
    if (crs != null) system.declareMember(crs, { source: settings.name, path: ["crs"] });
  }

  /** After the closing brace. */
  end(hadFeatures: boolean): void {
    const { system, settings } = this.cursor;
    // The crs at the end of the input turns out to belong to a later collection.
    if (this.hasTrailingCrs && this.seen.crs === undefined && hadFeatures) system.declare(undefined, this.place);
    placing(() => this.check(hadFeatures), this.place);
    if (!settings.range) system.enter(false, () => this.place);
  }

  private check(hadFeatures: boolean): void {
    const { seen, cursor } = this;
    const { mode, range } = cursor.settings;
    // An object that held features is a collection even without a `type`.
    if (seen.type !== undefined || !hadFeatures || (mode === "strict" && !range)) this.checkType();
    if (mode !== "strict") return;
    const foreign = ["geometry", "properties", "coordinates", "geometries"];
    refuseMembers({ ...seen, type: "FeatureCollection" }, foreign, { mode }, []);
    checkBBox(seen, { mode }, []);
    cursor.dimensions?.check(seen.bbox, []);
  }

  /** Reads quoted numbers, as in a Feature's bbox. A bbox that cannot be repaired is returned as it is. */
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
}

/** The `crs` among the last members of the object that ends the input. GeoServer writes it after the features. */
function trailingCrs(end: Uint8Array | string): unknown {
  const tail = typeof end === "string" ? end.slice(-TAIL_BYTES) : textOf(end.subarray(-TAIL_BYTES));
  for (const { index } of [...tail.matchAll(/,\s*"crs"\s*:/g)].slice(-4))
    try {
      return JSON.parse(`{${tail.slice(index + 1)}`).crs;
    } catch {
      // This crs is in a nested object, so closing brackets are left over.
    }
  return undefined;
}
