// Generators of GeoJSON, for fast-check.
import fc from "fast-check";

export const SEED = 7946;

const double = fc.double({ noNaN: true, noDefaultInfinity: true });
const degrees = fc.integer({ min: -180e6, max: 180e6 }).map((n) => n / 1e6);
export const coordinate = fc.oneof(
  { weight: 4, arbitrary: degrees },
  degrees.map((n) => n / 7),
  fc.integer(),
  double,
);
export const text = fc.oneof(
  fc.string(),
  fc.string({ unit: "binary" }),
  fc.string({ minLength: 90, maxLength: 300 }),
  fc.array(fc.nat(0xffff), { maxLength: 6 }).map((units) => String.fromCharCode(...units)),
);
const key = fc.oneof(
  text,
  fc.constantFrom("type", "features", "geometry", "__proto__", "constructor", "a", "0", "a key of some length"),
);

const position = fc.array(coordinate, { minLength: 2, maxLength: 4 });
const positions = (minLength) =>
  fc.oneof(
    fc.array(position, { minLength, maxLength: 6 }),
    ...[2, 3, 4].map((n) =>
      fc.array(fc.array(coordinate, { minLength: n, maxLength: n }), { minLength, maxLength: 6 }),
    ),
  );
const few = (part) => fc.array(part, { maxLength: 3 });
const rings = few(positions(3).map((ring) => [...ring, [...ring[0]]]));
const shape = (type, coordinates) =>
  fc.oneof({ weight: 9, arbitrary: coordinates }, fc.constant([])).map((c) => ({ type, coordinates: c }));

export const { geometry, json } = fc.letrec((tie) => ({
  geometry: fc.oneof(
    { maxDepth: 2 },
    shape("Point", position),
    shape("MultiPoint", positions(1)),
    shape("LineString", positions(2)),
    shape("MultiLineString", few(positions(2))),
    shape("Polygon", rings),
    shape("MultiPolygon", few(rings)),
    few(tie("geometry")).map((geometries) => ({ type: "GeometryCollection", geometries })),
  ),
  json: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text, coordinate, fc.boolean(), fc.constant(null), positions(0)),
    few(tie("json")),
    few(fc.tuple(key, tie("json"))).map(Object.fromEntries),
  ),
}));

export const feature = fc.record(
  {
    type: fc.constant("Feature"),
    id: fc.oneof(text, fc.integer()),
    bbox: fc.array(degrees, { minLength: 4, maxLength: 4 }),
    geometry: fc.option(geometry),
    properties: fc
      .tuple(text, few(fc.tuple(key, json)))
      .map(([name, rest]) => Object.fromEntries([...rest, ["name", name]])),
    links: json,
  },
  { requiredKeys: ["type", "geometry", "properties"], noNullPrototype: true },
);

/** JSON with its members shuffled and white space strewn, as `random` decides. Large doubles keep an exponent. */
export function print(value, random) {
  const space = () => ["", "", "", " ", "\n\t", "\r\n                  "][Math.floor(random() * 6)];
  const list = (items) => space() + items.join(`${space()},${space()}`) + space();
  if (Array.isArray(value)) return `[${list(value.map((item) => print(item, random)))}]`;
  if (typeof value === "number")
    return Object.is(value, -0) ? "-0" : Math.abs(value) > 2 ** 53 ? value.toExponential() : String(value);
  if (typeof value === "string" && random() < 0.1)
    return `"${value.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)}"`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const entries = Object.entries(value)
    .map((entry) => [random(), ...entry])
    .sort(([a], [b]) => a - b);
  return `{${list(entries.map(([, name, item]) => `${print(name, random)}${space()}:${space()}${print(item, random)}`))}}`;
}

/** Numbers from 0 to 1, the same for the same seed. */
export function randomOf(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** A collection as text, with the features that it holds. */
export const document = fc.tuple(fc.array(feature, { maxLength: 4 }), fc.nat()).map(([features, seed]) => ({
  features,
  text: print({ type: "FeatureCollection", name: "generated", features }, randomOf(seed)),
}));
