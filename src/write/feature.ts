// One struct as one Feature, straight from the plan: no Feature object is made unless an option has to change it.

import { describe, within } from "../errors/errors.js";
import { checkBBox, invalid } from "../geometry/check.js";
import { isObject, type JsonObject, own, remembered } from "../json/values.js";
import { checkId, checkWritten, isId, WRITING } from "../mapping/feature.js";
import { extraMembers, extraProperties } from "../mapping/flatten.js";
import { type Layout, layoutOfStruct, type Plan } from "../mapping/plan.js";
import { encoderOf } from "../mapping/validate.js";
import type { ValueType } from "../mapping/value-type.js";
import { type Bytes, Literal } from "./bytes.js";
import { fieldsWriter, mayBeReal, type RealOf } from "./fields.js";
import type { GeometryWriter } from "./geometry.js";
import { hasOwn, writeEntries, writeValue } from "./value.js";

/** Throws a Problem, and leaves the buffer for the caller to roll back. */
export type WriteFeature<T = unknown> = (out: Bytes, struct: T, geometries: GeometryWriter, realOf?: RealOf) => void;

const OPENING = new Literal('{"type":"Feature",');
const ID = new Literal('"id":');
export const GEOMETRY: Literal = new Literal('"geometry":');
const PROPERTIES = new Literal(',"properties":');

const writers = new WeakMap<Plan, WriteFeature>();

/** Throws a GeoJsonError for a struct that cannot be written at all. */
export function featureWriterOf(plan: Plan): WriteFeature {
  return remembered(writers, plan, () => {
    const encode = encoderOf(plan);
    const byLayout = new Map(plan.layouts.map((layout) => [layout, layoutWriter(layout)]));
    const [only] = byLayout.size === 1 ? byLayout.values() : [];
    return (out, struct, geometries, realOf) => {
      const encoded = encode(struct);
      (only ?? byLayout.get(layoutOfStruct(plan, encoded)))?.(out, encoded, geometries, realOf);
    };
  });
}

export function writePlain(
  out: Bytes,
  value: unknown,
  geometries: GeometryWriter,
  realOf?: RealOf,
  writeProperties?: (out: Bytes, properties: JsonObject) => void,
): void {
  let properties: unknown;
  out.literal(OPENING);
  if (isUsual(value)) {
    properties = value.properties;
    geometries.take(value.geometry, undefined);
    if (value.id !== undefined) writeId(out, value.id);
    geometries.writeBox();
  } else {
    const { type: _, geometry, properties: checked, ...members } = checkWritten(value);
    properties = checked;
    geometries.take(geometry, members.bbox, members.crs);
    members.bbox = geometries.bbox;
    writeEntries(out, members);
  }
  out.literal(GEOMETRY);
  geometries.write();
  out.literal(PROPERTIES);
  if (writeProperties && properties) writeProperties(out, properties as JsonObject);
  else writeMember(out, "properties", properties, realOf && ({ inside: realOf } as ValueType));
  // A Date, say, passes the check for an object, but is written as a string.
  if (properties !== null && out.bytes[out.at - 1] !== 0x7d)
    throw invalid(`expected an object or null, found ${describe(properties)}`, ["properties"]);
  out.byte(0x7d);
}

/** Whether a value is a Feature that `checkFeature` would not change, and whose only optional member is `id`. */
function isUsual(value: unknown): value is JsonObject {
  if (!isObject(value) || value.type !== "Feature" || value.bbox !== undefined) return false;
  let missing = value.id === undefined ? 3 : 4;
  for (const key in value) {
    const isKnown = key === "type" || key === "geometry" || key === "properties" || (key === "id" && isId(value.id));
    if (!isKnown || !hasOwn.call(value, key)) return false;
    missing--;
  }
  return missing === 0 && (value.properties === null || isObject(value.properties));
}

function writeId(out: Bytes, id: unknown): void {
  out.literal(ID);
  writeMember(out, "id", id);
  out.byte(0x2c);
}

export function writeMember(out: Bytes, key: string, value: unknown, type?: ValueType): void {
  try {
    writeValue(out, value, type, 1);
  } catch (thrown) {
    throw within(thrown, key);
  }
}

function layoutWriter(layout: Layout): WriteFeature<JsonObject> {
  const { geometry: geometryField, undeclared } = layout;
  const bboxField = layout.members.get("bbox");
  const crsField = layout.members.get("crs");
  const members = [...layout.members.values()].filter((field) => field !== geometryField && field !== bboxField);
  const writeMembers = fieldsWriter('{"type":"Feature",', members);
  const writeProperties = fieldsWriter(',"properties":{', [...layout.properties.values()]);
  const hasExtra = Boolean(layout.otherProperties ?? undeclared);
  const typeOfExtra = undeclared && (() => undeclared);

  return (out, encoded, geometries, realOf) => {
    const geometry = geometryField && encoded[geometryField.name];
    const crs = crsField && encoded[crsField.name];
    writeMembers(out, encoded);
    const others = layout.otherMembers && extraMembers(encoded, layout);
    const ownBox = others && own(others, "bbox");
    geometries.take(geometry, bboxField ? encoded[bboxField.name] : ownBox, crs ?? (others && own(others, "crs")));
    // An existing `bbox` keeps its place among the members. A new one is written apart: adding a key to a copy is slow.
    if (others && ownBox !== undefined)
      writeEntries(out, checkBBox(checkId({ ...others, bbox: geometries.bbox }, WRITING), WRITING, []));
    else {
      if (others) writeEntries(out, checkId(others, WRITING));
      if (bboxField || geometries.reshapes) geometries.writeBox();
    }
    out.literal(GEOMETRY);
    geometries.write();

    writeProperties(out, encoded, realOf);
    const extra = hasExtra && extraProperties(encoded, layout);
    try {
      if (extra)
        writeEntries(out, extra, realOf && mayBeReal(undeclared) ? (key) => realOf(key) ?? undeclared : typeOfExtra);
    } catch (thrown) {
      throw within(thrown, "properties");
    }
    out.close(0x7d);
    out.byte(0x7d);
  };
}
