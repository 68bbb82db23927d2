// Flat JSON objects, and Features whose geometry has another name, for the `geometry` option.

import { crsOfStored, memberOf } from "../../crs/crs.js";
import { describe, inside, type Path, Problem, quote } from "../../errors/errors.js";
import { fix, inCode, option } from "../../errors/reason.js";
import { typeOf } from "../../geometry/check.js";
import { toPlain } from "../../geometry/convert.js";
import { readWkt, readWktSrid } from "../../geometry/wkt-reader.js";
import { parseJson } from "../../io/json.js";
import { keepingRounded } from "../../json/rounded.js";
import { isObject, type JsonObject, own, put } from "../../json/values.js";
import { nearest } from "../../mapping/explain.js";
import { EVERYTHING } from "../../mapping/feature.js";
import type { Plan } from "../../mapping/plan.js";
import { listKeys } from "./diagnose.js";

export class Rows {
  /** The first row's keys, for the message if no row has the geometry's key. One row may lack it, as a null. */
  private keysWithout: string[] | undefined;
  hasKey = false;
  /** Whether the last row was a Feature. */
  private isFeature = false;
  /** As in a table, a struct's `id` takes the key of that name. */
  private readonly takesId: boolean;

  constructor(
    private readonly key: string,
    plan: Plan | undefined,
  ) {
    this.takesId = plan?.layouts.some(({ members, properties }) => members.has("id") && !properties.has("id")) ?? false;
  }

  /** The row as a Feature, which is not yet checked. Throws a Problem. */
  featureOf(row: unknown): JsonObject {
    if (!isObject(row)) throw new Problem("invalid", { expected: "a row as an object", found: describe(row) });
    const keys = Object.keys(row);
    this.hasKey ||= Object.hasOwn(row, this.key);
    this.keysWithout ??= keys;
    this.isFeature =
      typeOf(row) === "Feature" &&
      (keys.some((key) => /^properties$/i.test(key)) ||
        keys.every((key) => key === this.key || EVERYTHING.names.includes(key)));
    if (this.isFeature) {
      const { [this.key]: geometry, ...rest } = row;
      return geometry === undefined ? row : keepingRounded(row, { ...rest, geometry: geometryOf(geometry) });
    }
    const properties: JsonObject = keepingRounded(row, {});
    const feature: JsonObject = { type: "Feature", geometry: geometryOf(own(row, this.key)), properties };
    for (const key of keys)
      if (key !== this.key) put(key === "id" && this.takesId ? feature : properties, key, row[key]);
    return feature;
  }

  /** For a row that was read from the tape's slots, and had the key. */
  noteFlatRow(): void {
    this.hasKey = true;
    this.isFeature = false;
  }

  /** Turns a path in the Feature into the path in the row. */
  pathOf([first, ...rest]: Path): Path {
    return (first === "properties" && !this.isFeature) || first === undefined
      ? rest
      : [first === "geometry" ? this.key : first, ...rest];
  }

  /** The problem to report if no row so far has had the geometry's key. */
  get missingKey(): Problem | undefined {
    if (this.hasKey || !this.keysWithout) return undefined;
    const near = nearest(this.key, this.keysWithout);
    const why = this.key.includes(",") ? ": in JSON it names one key, which holds GeoJSON or WKT" : "";
    const advice = near ? fix`use ${option("geometry", near)}` : fix`check ${option("geometry")}${why}`;
    const found = `no row that has it; the first has ${listKeys(this.keysWithout) || "no keys"}`;
    return new Problem("not_geojson", { expected: `a geometry under ${quote(this.key)}`, found, fix: advice });
  }
}

function geometryOf(value: unknown): unknown {
  return typeof value === "string" ? inside("geometry", () => parseGeometry(value)) : (value ?? null);
}

function parseGeometry(text: string): unknown {
  if (text.trim() === "") return null;
  if (/^(\\x)?0[01][\da-f]{16}/i.test(text)) {
    const advice = fix`select it with ST_AsGeoJSON${inCode(', or decode the rows with rowOf() of "geojson-serde/sql"')}`;
    throw new Problem("invalid", { expected: "a geometry as GeoJSON or WKT", found: "WKB in hex", fix: advice });
  }
  if (!/^\s*\{/.test(text)) {
    const srid = readWktSrid(text);
    const geometry = toPlain(readWkt(text));
    return srid ? { ...geometry, crs: memberOf(crsOfStored(String(srid))) } : geometry;
  }
  try {
    return parseJson(text);
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError)) throw thrown;
    throw new Problem("invalid", { expected: "a geometry as GeoJSON or WKT", found: describe(text) });
  }
}
