// Reads a mutated document with the kernel, on the general path, in chunks and with JSON.parse, and compares them.
import assert from "node:assert/strict";
import fc from "fast-check";
import * as z from "zod";
import * as geojson from "../../schemas/index.js";
import { geometry, member, otherMembers, otherProperties, Point, Polygon, parseFeatures } from "../../src/index.js";
import * as arbitrary from "../support/arbitraries.js";
import { outcome, summary } from "../support/read.js";
import { mutate } from "./mutate.js";

const FEATURES = fc
  .sample(arbitrary.feature, { seed: arbitrary.SEED, numRuns: 1500 })
  .filter((f) => JSON.stringify(f).length < 500);
const STRUCTS = [
  undefined,
  z.object({ name: z.string() }),
  z.object({ id: z.string().optional(), geometry: geometry().nullable(), name: z.string() }),
  z.object({ geometry: geojson.Geometry.optional(), rest: otherProperties(), members: otherMembers() }),
  z.looseObject({ geometry: geometry().nullable() }),
  z.object({ geometry: geometry().nullable(), kind: z.string().nullish(), rest: otherProperties() }),
  z.object({ geometry: geometry().nullable(), rest: otherProperties(), members: otherMembers() }),
  z.object({ kind: z.int().nullish(), id: z.number().nullable(), geometry: geometry([Point, Polygon]).optional() }),
  z.discriminatedUnion("kind", [
    z.object({ kind: z.enum(["a", "z"]), geometry: geometry().nullable(), name: z.string() }),
    z.object({ kind: z.literal("é").optional(), id: z.string().nullish() }),
  ]),
  z.object({ nmae: z.string(), crs: member("crs", z.unknown()), bbox: member("bbox", z.unknown()) }),
  z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("a"), geometry: geometry().nullable(), name: z.string() }),
    z.object({ kind: z.literal(["é", 1]), id: z.string().optional(), name: z.number().optional() }),
    z.object({ kind: z.null().optional(), geometry: geojson.Geometry, bbox: member("bbox", z.unknown()) }),
  ]),
  z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("a"), name: z.string(), rest: otherProperties(), members: otherMembers() }),
    z.discriminatedUnion("id", [
      z.object({ kind: z.literal(1), id: z.literal("x"), geometry: geometry().nullable() }),
      z.object({ kind: z.literal(1), id: z.undefined().optional() }),
    ]),
  ]),
  z.discriminatedUnion("kind", [
    z.looseObject({ kind: z.literal("a") }),
    z.object({ kind: z.literal(1), name: z.string() }),
  ]),
];
/** Those that take a flat row from the tape's slots. */
const ROW_STRUCTS = [
  ...STRUCTS.slice(2, 8),
  z.object({ geometry: geometry().nullable(), kind: z.unknown(), id: z.number().optional(), rest: otherProperties() }),
  z.object({ geometry: geometry().optional(), kind: z.string().nullish(), type: z.string().optional() }),
];
const KINDS = ["a", "a", "é", 1, 1, null, undefined, "z", []];
const SYSTEMS = [
  undefined,
  null,
  ...["EPSG:4326", "EPSG:3857", "EPSG:25832"].map((name) => ({ type: "name", properties: { name } })),
];
const BOXES = [[0, 0, 1, 1], [0, 0, 0, 1, 1, 1], [0, 0, 0, 0, 1, 1, 1, 1], [0, 2, 1, 1], [0, 0, 1, 91], [0, 0], null];
const PIECES = [
  ...'{}[]",:\\/ \n\x1e\0-+.eE019é東\ufeff🗺',
  ...[
    "null",
    "true",
    "false",
    "NaN",
    "-Infinity",
    "inf",
    "null,",
    "\t",
    "1e999",
    "9007199254740993",
    "\\u00e9",
    "\\ud83d",
    "/*",
    "*/",
    "//",
    "[]",
    "{}",
    "[[",
    "]]",
  ],
  ...[
    '"type":"Feature",',
    '"type":"Point",',
    '"features":[],',
    '"Geometry":null,',
    '"properties":null,',
    '"name":1,',
    '"id":null,',
    '"bbox":[],',
    '"crs":"x",',
    '"kind":"a",',
    '"coordinates":[],',
    '"geometries":[],',
    '"bbox":[0,0,1,1],',
  ],
  ...[
    [0xc0, 0x80],
    [0xed, 0xa0, 0x80],
    [0xf4, 0x90, 0x80, 0x80],
    [0xe2, 0x82],
  ],
];
const utf8 = new TextDecoder("utf-8", { fatal: true });

/** What JSON.parse would have made of it. */
function asDoubles(value) {
  if (typeof value === "bigint") return Number(value);
  if (typeof value !== "object" || value === null) return value;
  return Array.isArray(value)
    ? value.map(asDoubles)
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, asDoubles(item)]));
}

function parsed(bytes) {
  try {
    return { value: JSON.parse(utf8.decode(bytes)) };
  } catch {
    return undefined;
  }
}

/** Whether JSON.parse takes the bytes as values with the separators of a sequence between them. */
function isSequence(bytes) {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the record separator is one
  const gap = /^([ \t\r\n\x1e]|\xef\xbb\xbf)*/;
  const text = bytes.toString("latin1");
  let start = gap.exec(text)[0].length;
  for (let end = start + 1; end <= text.length; end++) {
    if (!"}]".includes(text[end - 1]) || !parsed(bytes.subarray(start, end))) continue;
    start = end + gap.exec(text.slice(end))[0].length;
    if (text[start] === ",") start += 1 + gap.exec(text.slice(start + 1))[0].length;
    end = start;
  }
  return start === text.length;
}

/** The feature with a discriminator, and at times a `crs`, a `bbox` or an `id` that may not suit it. */
function varied(feature, random, pick) {
  const some = (key, values) => (random() < 0.15 ? { [key]: pick(values) } : {});
  const extras = () => ({ ...some("crs", SYSTEMS), ...some("crs", SYSTEMS), ...some("bbox", BOXES) });
  return {
    ...feature,
    ...extras(),
    ...some("id", ["x", null, true]),
    properties: feature.properties && { ...feature.properties, kind: pick(KINDS) },
    geometry: feature.geometry && { ...feature.geometry, ...extras() },
  };
}

/** A document whose features are wrapped, for `pick`, or are flat rows; with its options. */
function enveloped(features, random, pick) {
  const some = (entries) => (random() < 0.15 ? Object.fromEntries([pick(entries)]) : {});
  const odd = () =>
    some([
      ["crs", pick(SYSTEMS)],
      ["type", "Feature"],
      ["Properties", {}],
      ["features", []],
      ["f", 1],
    ]);
  const [wrap, keys, geometry] = pick([
    [(feature) => ({ _id: 1, ...odd(), f: feature, ...odd() }), ["f"]],
    [(feature) => ({ a: { ...odd(), f: feature }, ...odd() }), ["a", "f"]],
    [(feature) => feature, []],
    [({ id, properties, geometry }) => ({ id, ...properties, ...odd(), geom: geometry }), undefined, "geom"],
    [({ geometry }) => ({ ...odd(), geometry, kind: pick(KINDS) }), undefined, "geometry"],
  ]);
  const lines = [...features, ...features].map((feature) => JSON.stringify(wrap(feature)));
  if (random() < 0.5 && keys?.length !== 0) return [`${lines.join("\n")}\n`, { pick: keys, geometry }];
  return keys ? [`{"hits":[${lines}]}`, { pick: ["hits", "*", ...keys] }] : [`[${lines}]`, { geometry }];
}

export function inputOf(seed) {
  const random = arbitrary.randomOf(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const features = Array.from({ length: pick([1, 2, 3]) }, () =>
    random() < 0.5 ? pick(FEATURES) : JSON.parse(JSON.stringify(varied(pick(FEATURES), random, pick))),
  );
  const lines = features.map((feature) => JSON.stringify(feature));
  const first = random() < 0.5 ? lines[0] : arbitrary.print(features[0], random);
  const others = [first, ...lines.slice(1), first];
  // After so many features that are alike, the kernel follows their pattern.
  const [lead, rest] = pick([
    () => [`{"type":"FeatureCollection","features":[${`${first},`.repeat(9)}`, `${others}]}`],
    () => [`${first}\n`.repeat(9), `${others.join("\n")}\n`],
  ])();
  const isLed = random() < 0.25;
  const [envelope, opening] = !isLed && random() < 0.25 ? enveloped(features, random, pick) : [];
  const text = isLed
    ? rest
    : (envelope ??
      pick([
        () => arbitrary.print({ type: "FeatureCollection", name: "a", features }, random),
        () => `{"type":"FeatureCollection","features":[${lines}]}`,
        () => `{"type":"FeatureCollection","features":[${lines}],"bbox":${JSON.stringify(pick(BOXES))}}`,
        () => `${lines.join("\n")}\n`,
        () => `\x1e${lines.join("\n\x1e")}\n`,
        () => arbitrary.print(pick([features, features[0], features[0].geometry ?? features]), random),
      ])());
  const mutated = random() < 0.25 ? Buffer.from(text) : mutate(Buffer.from(text), PIECES, random);
  const bytes = isLed ? Buffer.concat([Buffer.from(lead), mutated]) : mutated;
  const options = {
    mode: pick(["tolerant", "tolerant", "strict", "strict", "repair"]),
    skip: random() < 0.3,
    ...opening,
  };
  if (random() < 0.1) options.limits = { depth: pick([3, 5, 6]) };
  if (random() < 0.15) options.bbox = [0, 0, 180, 90];
  const cuts = Array.from({ length: pick([1, 3, 30]) }, () => Math.floor(random() * bytes.length)).sort(
    (a, b) => a - b,
  );
  return { bytes, Struct: pick(options.geometry ? ROW_STRUCTS : STRUCTS), options, cuts };
}

/** With no option, `parseFeatures` has a way of its own, for text as for bytes. */
function checkSmall(bytes, Struct, { values, error, warnings }) {
  const isText = Buffer.from(String(bytes)).equals(bytes);
  for (const input of isText ? [bytes, String(bytes)] : [bytes]) {
    const heard = [];
    const parse = () => parseFeatures(input, Struct, { onWarning: ({ message }) => heard.push(message) });
    if (error) assert.throws(parse);
    else assert.deepEqual([parse(), heard], [values, warnings.map(({ message }) => message)]);
  }
}

export function fuzzOne(seed) {
  const { bytes, Struct, options, cuts } = inputOf(seed);
  const result = outcome(bytes, Struct, options);
  const expected = summary(result);
  assert.deepEqual(summary(outcome(bytes, Struct, options, cuts)), expected, "chunks change the result");
  assert.deepEqual(
    summary(outcome(bytes, Struct, { ...options, kernel: false }, seed % 2 ? cuts : [])),
    expected,
    "the paths differ",
  );

  if (options.pick || options.geometry) return result.error ? "refused" : "read";
  if (options.mode === "tolerant" && !options.skip && !options.limits && !options.bbox)
    checkSmall(bytes, Struct, result);

  const json = parsed(bytes);
  const { error, skipped, warnings, values } = result;
  if (json && Object(json.value) === json.value)
    for (const fault of [error, ...skipped])
      assert.ok(!["syntax", "truncated", "encoding"].includes(fault?.code), "JSON was called broken");
  if (error || skipped.length > 0) return "refused";
  if (warnings.some(({ code }) => code === "repaired")) return "read";
  assert.ok(json || isSequence(bytes), "what is not JSON was accepted");

  // Where the reader had nothing to put in order, it must give just what JSON.parse gives.
  const features = json?.value.features;
  if (
    !Struct &&
    !options.bbox &&
    json?.value.type === "FeatureCollection" &&
    z.array(geojson.Feature).safeParse(features).success
  ) {
    const mayFold = /"(id|bbox|type|geometry|geometries|coordinates|properties)"/gi;
    if ([...JSON.stringify(features).matchAll(mayFold)].every(([key]) => key === key.toLowerCase()))
      assert.deepEqual(asDoubles(values), features);
  }
  return "read";
}
