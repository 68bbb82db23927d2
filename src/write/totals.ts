// The members that sum up a collection: its `bbox` and its counts. Once features have been dropped or moved, the
// input's totals are wrong, so they are corrected or left out.
import { Extent } from "../geometry/extent.js";
import { isReadBox } from "../geometry/own-box.js";
import { isObject, type JsonObject } from "../json/values.js";
import { INPUT_COUNT } from "../stream/structs.js";
import type { Settings } from "./options.js";

/** How many features the collection has: in OGC API Features, and inside a member in STAC and in USGS feeds. */
export const RETURNED = "numberReturned";
export const INNER_COUNTS: Record<string, string> = { context: "returned", metadata: "count" };
/** The members that say how many features a server has found, on all pages. */
export const MATCHED: readonly string[] = ["numberMatched", "totalFeatures"];
export const INNER_MATCHED = "matched";

export class Totals {
  /** The extent of the features so far. It is kept only if the input's `bbox` may not hold them. */
  extent: Extent | undefined = undefined;
  private readonly members: JsonObject;
  private readonly gives: Settings["gives"];
  private readonly computesBox: boolean;

  /** `keepsGeometry` is false for a struct that has none. */
  constructor({ members = {}, gives, onError, bbox }: Settings, keepsGeometry: boolean) {
    this.computesBox = Boolean(bbox);
    this.members = members;
    this.gives = !keepsGeometry ? undefined : gives && onError ? "some" : gives;
  }

  /** The members that can go before the features. */
  start(): JsonObject {
    const { members } = this;
    const early: JsonObject = { ...members, bbox: undefined };
    if (!this.mayBeFalse) return early;
    if (members.bbox && !this.gives && !this.computesBox) this.extent = new Extent();
    for (const key of [RETURNED, ...MATCHED]) early[key] = undefined;
    for (const [key, inner] of Object.entries(INNER_COUNTS)) if (hasCount(members[key], inner)) early[key] = undefined;
    return early;
  }

  /** All the members, as they are true of the `count` features that have been written. */
  finish(count: number): JsonObject {
    const members = { ...this.members };
    if (!this.mayBeFalse) return members;
    const inputCount = INPUT_COUNT.get(this.members);
    const hasAll = count === (inputCount ?? count);
    const { extent } = this;
    const box = members.bbox;
    const holds = extent ? extent.bbox && Array.isArray(box) && extent.isWithin(box) : this.gives;
    if (!hasAll || !holds) members.bbox = extent?.bbox;
    if (hasAll && inputCount !== undefined) return members;
    if (typeof members[RETURNED] === "number") members[RETURNED] = count;
    if (hasAll) return members;
    for (const key of MATCHED) if (members[key] !== count) members[key] = undefined;
    for (const [key, inner] of Object.entries(INNER_COUNTS)) {
      const member = members[key];
      if (hasCount(member, inner)) members[key] = { ...member, [inner]: count, [INNER_MATCHED]: undefined };
    }
    return members;
  }

  /** Only totals that came from a reader are corrected. Those that the program gave are written as they are. */
  private get mayBeFalse(): boolean {
    return this.gives !== "all" && (INPUT_COUNT.get(this.members) !== undefined || isReadBox(this.members.bbox));
  }
}

function hasCount(member: unknown, key: string): member is JsonObject {
  return isObject(member) && typeof member[key] === "number";
}
