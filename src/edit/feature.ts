// From a struct before and after a change to the replacements in the text of its Feature.

import type { OutputSystem } from "../crs/output.js";
import { Problem, quote } from "../errors/errors.js";
import { checkGeometry } from "../geometry/check.js";
import { Extent } from "../geometry/extent.js";
import { isReadBox } from "../geometry/own-box.js";
import { parseJson } from "../io/json.js";
import { OPEN_BRACE, OPEN_BRACKET } from "../json/tokens.js";
import { type JsonObject, own, put } from "../json/values.js";
import { closes, Entries, pastSpace, pastToken } from "../json/walk.js";
import { checkFeature, EVERYTHING } from "../mapping/feature.js";
import { unflatten } from "../mapping/flatten.js";
import { type Layout, layoutFor, type Plan } from "../mapping/plan.js";
import { type Encode, encoderOf } from "../mapping/validate.js";
import type { ValueType } from "../mapping/value-type.js";
import type { Parser } from "../read/parser.js";
import { type Bytes, printed } from "../write/bytes.js";
import { GeometryWriter } from "../write/geometry.js";
import { writeValue } from "../write/value.js";
import type { Copy } from "./copy.js";
import { type MemberChange, Patch, WHOLE } from "./patch.js";
import { isSame, noteOrigins } from "./values.js";

const MEMBERS = { ...EVERYTHING, geometry: false };
const [members, entries] = [new Entries(), new Entries()];

export class FeatureEditor {
  /** The extent of the last feature's new geometry, if it got one. */
  moved: Extent | undefined = undefined;
  private readonly encode: Encode;
  /** The layout, if there is only one and it has a field for every property that it keeps. */
  private readonly closed: Layout | undefined;

  /** `system` holds new geometries to the file's reference system. */
  constructor(
    private readonly plan: Plan,
    private readonly precision: number | undefined,
    private readonly system: OutputSystem,
  ) {
    this.encode = encoderOf(plan);
    const [first, second] = plan.layouts;
    this.closed = second || first.undeclared ? undefined : first;
  }

  /** Writes the changes to the parser's feature, and says whether its text differs. A Problem leaves `copy` as it was. */
  write(parser: Parser<unknown>, copy: Copy, before: JsonObject, after: JsonObject): boolean {
    const { start, end, cursor, propertiesAt: properties } = parser;
    const { window } = cursor;
    const json = window.slice(start, end);
    this.moved = undefined;
    const encoded = this.encode(after);
    const { closed } = this;
    for (const name in closed && after)
      if (!closed?.byName.has(name) && !Object.hasOwn(before, name) && after[name] !== undefined)
        throw new Problem("schema", { summary: `the struct has no field ${quote(name)} to write`, fix: "give it one" });
    // Empty properties show no style, so they need the Feature around them.
    const isFilled = closed && properties && !closes(json[pastSpace(json, properties + 1)]);
    const changes = isFilled && scalarChanges(closed, before, after, encoded);
    if (changes && canAppend(changes, entries.find(json, properties))) {
      copy.upTo(window, start + entries.ends[entries.count - 1]);
      append(copy.out, json, changes);
      return true;
    }
    const patch = new Patch(json);
    if (changes) patch.members(properties, changes);
    else {
      noteOrigins(before, after, encoded);
      this.patchFeature(patch, json, before, encoded);
    }
    const replacements = patch.inOrder();
    for (const each of replacements) copy.replace(window, start + each.start, start + each.end, each.text);
    return replacements.length > 0;
  }

  private patchFeature(patch: Patch, json: Uint8Array, struct: JsonObject, encoded: JsonObject): void {
    const layoutOf = (values: JsonObject): Layout => layoutFor(this.plan, ({ name }) => values[name]);
    const [layout, old] = [layoutOf(encoded), this.encode(struct)];
    const before = unflatten(old, layoutOf(old));
    const after = unflatten(encoded, layout);
    checkFeature(after, { mode: "write" }, MEMBERS);
    // GeoJSON has no null id or bbox.
    for (const feature of [before, after]) for (const key of ["id", "bbox"]) feature[key] ??= undefined;
    members.find(json, 0);
    const isBare =
      members.indexOfName("geometry") < 0 &&
      /"(coordinates|geometries)"/i.test(JSON.stringify(members.keys.slice(0, members.count)));
    if (layout.geometry && !isSame(before.geometry, after.geometry)) this.move(json, isBare, before, after);
    else before.geometry = after.geometry = undefined;

    if (isBare) {
      if (!isSame({ ...before, geometry: null }, { ...after, geometry: null }) || after.geometry === null)
        throw new Problem("schema", {
          summary: "this is a geometry with no Feature around it",
          fix: "convert the file first",
        });
      return patch.value(0, json.length, before.geometry ?? {}, after.geometry ?? {});
    }
    const typeOf = (key: string | number): ValueType | undefined =>
      layout.properties.get(key as string)?.type ?? layout.undeclared;
    const inside = (key: string | number): ValueType | undefined =>
      /^properties$/i.test(key as string) ? ({ inside: typeOf } as ValueType) : layout.members.get(key as string)?.type;
    // Where the file has no object, the values that defaults gave are not written.
    if (json[members.starts[members.indexOfName("properties")]] !== OPEN_BRACE) {
      const [was, is] = [before.properties, after.properties] as JsonObject[];
      const changed = Object.entries(is).filter(([key, value]) => !isSame(own(was, key), value));
      [before.properties, after.properties] = changed.length > 0 ? [WHOLE, Object.fromEntries(changed)] : [];
    }
    patch.object(0, asSpelt(before), asSpelt(after), inside);
  }

  /** Puts the new geometry in `after` as it is to be written, and makes the boxes around it true. */
  private move(json: Uint8Array, isBare: boolean, before: JsonObject, after: JsonObject): void {
    const text = printed((out) => {
      const writer = new GeometryWriter(out, { precision: this.precision }, this.system);
      writer.take(after.geometry ?? null, undefined);
      writer.write();
    });
    const geometry = parseJson(text) as JsonObject | null;
    this.moved = new Extent().add(geometry);
    const start = isBare ? 0 : members.starts[members.indexOfName("geometry")];
    const inner = json[start] === OPEN_BRACE ? new Entries().find(json, start) : undefined;
    const old: JsonObject | undefined =
      before.geometry && inner ? { ...checkGeometry(before.geometry, { mode: "write" }, ["geometry"]) } : undefined;
    if (old && geometry && inner) {
      // In a geometry of the same type, the positions that stay keep their text.
      if (old.coordinates && old.type !== geometry.type) old.coordinates = WHOLE;
      if (old.geometries && !isSame(old.geometries, geometry.geometries)) old.geometries = WHOLE;
      renewBox(json, inner, old, geometry, this.moved);
    }
    if (!isBare) renewBox(json, members, before, after, this.moved);
    before.geometry = old && inner ? asSpelt(old, inner) : WHOLE;
    after.geometry = geometry && inner ? asSpelt(geometry, inner) : geometry;
  }
}

/** The fast path, which makes no Feature. It declines unless all that has changed is properties with scalar values. */
function scalarChanges({ fields }: Layout, before: JsonObject, after: JsonObject, encoded: JsonObject) {
  const changes: MemberChange[] = [];
  for (const { name, key, home, type } of fields) {
    const was = own(before, name);
    const is = own(after, name);
    if (isSame(was, is)) continue;
    if (home.in !== "property" || (was && typeof was === "object") || typeof is === "object") return undefined;
    changes.push({ key, before: WHOLE, after: own(encoded, name), type });
  }
  return changes;
}

/** Whether each change is a new key with a value that JSON can hold, in an object that shows how to space it. */
function canAppend(changes: MemberChange[], object: Entries): boolean {
  for (const { key, after } of changes)
    if (
      object.indexOf(key) >= 0 ||
      !(typeof after === "string" || typeof after === "boolean" || Number.isFinite(after))
    )
      return false;
  return changes.length > 0 && object.count > 1;
}

/** Adds members to `entries`, whose last value `out` ends with. Their comma and colon are copies of its own. */
function append(out: Bytes, json: Uint8Array, changes: MemberChange[]): void {
  const { count, heads, starts, ends } = entries;
  const shift = out.at - ends[count - 1];
  for (const { key, after, type } of changes) {
    out.repeat(shift + ends[count - 2], shift + heads[count - 1]);
    out.string(key);
    out.repeat(shift + pastToken(json, heads[0]), shift + starts[0]);
    writeValue(out, after, type);
  }
}

/** A `bbox` that the file has, and that the change has left alone, becomes that of the extent. */
function renewBox(json: Uint8Array, entries: Entries, before: JsonObject, after: JsonObject, extent: Extent): void {
  const at = entries.indexOfName("bbox");
  if (at < 0 || json[entries.starts[at]] !== OPEN_BRACKET || (before.bbox && !after.bbox)) return;
  if (after.bbox && !isReadBox(after.bbox) && !isSame(before.bbox, after.bbox)) return;
  before.bbox = WHOLE;
  after.bbox = boxLike(new Entries().find(json, entries.starts[at]).count, extent);
}

/** The box of an extent, with no more than `length` numbers. */
export function boxLike(length: number, { bbox }: Extent): number[] | undefined {
  return bbox && length === 4 && bbox.length === 6 ? [bbox[0], bbox[1], bbox[3], bbox[4]] : bbox;
}

/** With GeoJSON's own members in the letter case that the file has. */
function asSpelt(object: JsonObject, entries: Entries = members): JsonObject {
  const copy: JsonObject = {};
  for (const key of Object.keys(object))
    put(copy, (OWN.test(key) && entries.keys[entries.indexOfName(key)]) || key, object[key]);
  return copy;
}

const OWN = /^(type|id|bbox|geometry|properties|coordinates|geometries)$/;
