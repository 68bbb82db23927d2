// Writes features on the quick paths and on the general one, and compares bytes, warnings and errors.
import assert from "node:assert/strict";
import * as z from "zod";
import * as geojson from "../../schemas/index.js";
import {
  GeoJsonError,
  geometry,
  LineString,
  member,
  otherMembers,
  otherProperties,
  Point,
  Rect,
  stringifyFeatures,
} from "../../src/index.js";
import { randomOf } from "../support/arbitraries.js";
import { stringifyWithoutKernel, withoutCodeGeneration } from "../support/paths.js";

const MODEL = geometry();
const fields = { name: z.string(), 'a "size"': z.number().nullish(), ratio: z.float64().optional() };
const structs = () => [
  undefined,
  z.object({ id: z.unknown().optional(), geometry: geometry().nullable(), ...fields }),
  z.object({ geometry: geometry().nullable(), bbox: member("bbox", z.unknown().optional()), ...fields }),
  z.object({ geometry: geojson.Geometry.nullable(), members: otherMembers(), rest: otherProperties() }),
];
export const GENERATED = structs();
// A struct's writer is made when it is first used.
const INTERPRETED = structs();
withoutCodeGeneration(() => {
  for (const Struct of INTERPRETED) stringifyFeatures([], Struct);
});

const DEPTHS = { Point: 0, MultiPoint: 1, LineString: 1, MultiLineString: 2, Polygon: 2, MultiPolygon: 3 };
const EDGES = [0, -0, 180, -180, 90, -90, 360, 0.5, -0.5, 1e-6, 5e-7, 5e-324, 999.999999995, 1e7, 2 ** 53, 1e21, 1e300];
const NOT_NUMBERS = [Number.NaN, Number.POSITIVE_INFINITY, null, undefined, "1", 1n, [1]];
const SPOILERS = [{ x: Number.NaN }, { y: Number.POSITIVE_INFINITY }, { z: undefined }, { z: 1 }, { m: 1 }];
const CHARACTERS = [...'aé東🗺\ufffd\uffff\x7f\x1f\n\0"\\/', "\ud83d", "\udc00"];

export function inputOf(seed) {
  const random = randomOf(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const many = (counts, make) => Array.from({ length: pick(counts) }, make);
  const isFaulty = random() < 0.3;
  const rarely = (chance = 0.03) => isFaulty && random() < chance;
  const text = () => many([0, 3, 15, 16, 33, 70], () => (random() < 0.03 ? pick(CHARACTERS) : "x")).join("");

  function shape() {
    const type = pick(Object.keys(DEPTHS));
    if (random() < 0.03) return { type: "GeometryCollection", geometries: many([0, 1, 2], shape) };
    const [stride, places] = [pick([2, 2, 2, 3, 4]), pick([0, 1, 2, 3, 6, 8, 9, 20])];
    const spread = pick([1e-6, 1e-4, 0.01, 1, 1, 90, 180, 2e7]);
    const centre = many([4], () => pick([0, 0, 179, -179, 160 * random() - 80]));
    function number(_, axis) {
      if (rarely(0.004)) return pick(NOT_NUMBERS);
      if (random() < 0.02) return pick(EDGES);
      return Number((centre[axis % 4] / (axis === 1 ? 2 : 1) + spread * (2 * random() - 1)).toFixed(places));
    }
    const position = () => many(rarely(0.01) ? [0, 1, 2, 3, 5] : [stride], number);
    function run() {
      const positions = many(rarely() ? [0, 1, 2] : random() < 0.005 ? [40, 900] : [3, 3, 4, 7], position);
      return type.endsWith("Polygon") && positions[0] && !rarely() ? [...positions, [...positions[0]]] : positions;
    }
    const nest = (depth) => (depth === 1 ? run() : many(rarely() ? [0] : [1, 1, 2, 3], () => nest(depth - 1)));
    const depth = rarely() ? pick([0, 1, 2, 3]) : DEPTHS[type];
    const coordinates = depth === 0 ? position() : nest(depth);
    if (!rarely(0.1)) return { type, coordinates };
    const more = pick([
      { bbox: [0.55, 0, 1, 1] },
      { bbox: null },
      { a: 1 },
      { type: "" },
      { type: type.toUpperCase() },
    ]);
    return pick([{ coordinates, type }, { type, coordinates, ...more }, { type }]);
  }

  function modelOf(plain) {
    if (rarely())
      return pick([new Point(), new Point(1, 2, undefined, 4), new Rect([0, 0.25], [1, 1]), new LineString([[1, 2]])]);
    const { data } = MODEL.safeParse(plain);
    const spoil = (coord) => (random() < 0.1 ? { ...coord, ...pick(SPOILERS) } : coord);
    return data && rarely(0.1) ? data.mapCoords(spoil) : (data ?? plain);
  }

  const kind = pick([0, 0, 1, 1, 2, 3]);
  const values = many([1, 2, 3], () => {
    const plain = random() < 0.05 ? null : shape();
    const geometry = plain && (kind === 1 || kind === 2 || random() < 0.1) ? modelOf(plain) : plain;
    const members = {};
    if (random() < 0.2) members.bbox = rarely(0.3) ? pick([null, [1], [0, 0, 1, "1"]]) : [-0, 0.25, 1.005, 2];
    if (random() < 0.5) members.id = rarely(0.3) ? pick([...NOT_NUMBERS, {}]) : pick([text(), 7, 1.5]);
    const properties = { name: text(), 'a "size"': pick([...EDGES, null, undefined]), ratio: pick(EDGES) };
    if (kind === 1 || kind === 2) return { geometry, ...members, ...properties };
    properties[text()] = rarely() ? pick(NOT_NUMBERS) : text();
    if (kind === 3) return { geometry, members, rest: properties };
    return { type: "Feature", ...members, geometry, properties: rarely() ? pick([null, [], new Date(0)]) : properties };
  });
  const options = {
    format: pick(["collection", "ndjson"]),
    precision: pick([undefined, undefined, 0, 1, 2, 5, 5, 7, 8, 9, 15, 20]),
    rewind: pick([undefined, "rfc7946", "d3"]),
    bbox: random() < 0.5,
  };
  return { bytes: Buffer.from(String(seed)), values, kind, options };
}

function outcome(stringify, values, Struct, options) {
  const reports = [];
  const report = ({ code, message }) => reports.push([code, message]);
  try {
    return { text: stringify(values, Struct, { ...options, onError: report, onWarning: report }), reports };
  } catch (error) {
    // What only the end of a write can tell is not skipped.
    if (!(error instanceof GeoJsonError)) throw error;
    report(error);
    return { reports };
  }
}

export function fuzzOne(seed) {
  const { values, kind, options } = inputOf(seed);
  // A member that is undefined is not written, but it takes a plain Feature off its fast path.
  const unusual = kind === 0 ? values.map((value) => ({ ...value, unset: undefined })) : values;
  const expected = outcome(stringifyWithoutKernel, unusual, INTERPRETED[kind], options);
  assert.deepEqual(outcome(stringifyFeatures, values, GENERATED[kind], options), expected, "the paths differ");
  const code = expected.reports[0]?.[0];
  return code === undefined ? "written" : code === "collapsed" ? code : "refused";
}
