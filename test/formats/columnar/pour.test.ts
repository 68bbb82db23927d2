// A reader that is given straight to a writer of columns makes no structs. The file must be the same as if it had.
import {
  geometry,
  LineString,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
  Point,
  Polygon,
  property,
  readFeatures,
} from "geojson-serde";
import { writeArrow } from "geojson-serde/arrow";
import { writeParquet } from "geojson-serde/parquet";
import { afterEach, expect, test, vi } from "vitest";
import * as z from "zod";
import { Batcher } from "../../../src/formats/table/columnar/batches.js";
import { Reader } from "../../../src/stream/reader.js";
import { randomOf } from "../../support/arbitraries.js";
import { chunksOf } from "../../support/io.js";
import { collection, feature, POINT, SQUARE, shape } from "../../support/read.js";

afterEach(() => vi.restoreAllMocks());

/** All that comes of a write: its bytes, and its reports in their order. */
async function outcomeOf(
  write,
  text,
  Struct,
  { through = (reader) => reader, reading, skips, cut = 4000, ...options },
) {
  const [chunks, told] = [[], []];
  const tell = ({ code, message }) => void told.push([code, message]);
  const handlers = { onWarning: tell, onError: skips ? tell : undefined };
  const reader = readFeatures(chunksOf(Buffer.from(text), cut), Struct, { ...handlers, ...reading });
  const sink = new WritableStream({ write: (chunk) => void chunks.push(Buffer.from(chunk)) });
  const result = await write(sink, through(reader), Struct, { ...handlers, ...options }).catch(tell);
  return { result, told, bytes: result && Buffer.concat(chunks).toString("base64") };
}

/** A reader with no tape to offer, whose reports still come in step with the writer's. */
const byStructs = (reader) => new Reader(reader.asFeed(), {}, true);

async function expectAsByStructs(write, text, Struct, options = {}) {
  const poured = await outcomeOf(write, text, Struct, options);
  expect(poured).toEqual(await outcomeOf(write, text, Struct, { ...options, through: byStructs }));
  return poured;
}

const LINE = "[[0,0],[1.5,2]]";
/** For each field, geometries that are usual, and others. */
const KINDS = [
  [geometry(Point), [POINT], [shape("Point", "[1,2,3]"), shape("Point", "[]"), shape("Point", "[500000,7]")]],
  [
    geometry(MultiPoint),
    [shape("MultiPoint", "[[1,2]]")],
    [shape("MultiPoint", "[]"), shape("MultiPoint", "[[1,2],[1,2,3]]")],
  ],
  [
    geometry([LineString, MultiLineString]),
    [shape("LineString", LINE), shape("MultiLineString", `[${LINE},${LINE}]`)],
    [shape("LineString", "[[0,0]]"), shape("MultiLineString", `[${LINE},[]]`), shape("LineString", "[[0,0],[7,91]]")],
  ],
  [
    geometry([Polygon, MultiPolygon]),
    [shape("Polygon", SQUARE), `{"coordinates":[${SQUARE},${SQUARE}],"type":"MultiPolygon"}`],
    [
      ...["[]", "[[]]", "[[[0,0],[1,1],[0,0]]]", "[[[0,0],[4,0],[4,4],[0,4]]]", LINE].map((rings) =>
        shape("Polygon", rings),
      ),
      shape("Polygon", "[[[0,0,1],[4,0,1],[4,4,1],[0,0,1]]]"),
      shape("Polygon", "[[[170,0],[-170,0],[-170,4],[170,0]]]"),
      shape("MultiPolygon", `[${SQUARE},[]]`),
      shape("MultiPolygon", `[${SQUARE},[[[0,0],[4e5,0],[4,4],[0,0]]]]`),
      `{"type":"Polygon","coordinates":${SQUARE},"bbox":[0]}`,
      `{"type":"Polygon","coordinates":${SQUARE},"crs":{"type":"name","properties":{"name":"EPSG:3857"}}}`,
    ],
  ],
  [geometry(Polygon), [shape("Polygon", SQUARE)], [shape("MultiPolygon", `[${SQUARE}]`)]],
  [geometry(), [POINT, shape("Polygon", SQUARE)], ['{"type":"GeometryCollection","geometries":[]}']],
];
const FIELDS = {
  id: z.int().optional(),
  name: property("Name", z.string()),
  note: z.string().nullish(),
  size: z.number().nullable(),
  count: z.int(),
  open: z.boolean(),
  side: z.enum(["l", "é"]),
};
const USUAL = {
  Name: ['"a"', '""', '"a text of more than 13 bytes"', '"é東🗺"', '"\\u0000\\n"'],
  note: ['"n"', "null", undefined],
  size: ["1.5", "-0", "null"],
  count: ["-7", "9007199254740991"],
  open: ["true", "false"],
  side: ['"l"', '"é"'],
};
const ODD = [undefined, "null", '"\\ud83d"', '"x"', "1.5", "1e20", "9007199254740993", "[]"];

function textOf([, usual, odd], seed, oddness) {
  const random = randomOf(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const either = (common, rare) => pick(random() < oddness ? rare : common);
  const features = Array.from({ length: 120 }, (_, i) => {
    const entries = Object.entries(USUAL).map(([key, values]) => [key, either(values, ODD)]);
    const properties = entries.flatMap(([key, value]) => (value ? `"${key}":${value}` : []));
    const id = pick([`"id":${i},`, '"id":null,', ""]);
    const text = feature(`{${properties}}`, either(usual, [...odd, ...odd, "null", POINT]), id);
    return either([text], [text, text.replace('"Feature"', '"Other"')]);
  });
  return collection(...features);
}

test.each([
  ["Arrow", writeArrow, "batchSize"],
  ["Parquet", writeParquet, "rowGroupSize"],
])("%s has the same bytes, counts, warnings and errors either way", async (_, write, rows) => {
  const add = vi.spyOn(Batcher.prototype, "add");
  for (const kind of KINDS) {
    const Struct = z.object({ ...FIELDS, geometry: kind[0].nullable() });
    add.mockClear();
    expect((await outcomeOf(write, textOf(kind, 1, 0), Struct, {})).result.count).toBe(120);
    expect(add.mock.calls.length).toBeLessThan(20);

    for (let seed = 0; seed < 12; seed++) {
      const options = [
        { skips: true },
        { skips: true, [rows]: 7, lookAhead: 3 },
        { skips: true, antimeridian: "cut" },
        { skips: true, reading: { mode: "strict" } },
        { skips: true, reading: { bbox: [1, 1, 3, 3] }, cut: 300 },
        {},
      ][seed % 6];
      await expectAsByStructs(write, textOf(kind, seed, seed < 6 ? 0.1 : 0.02), Struct, options);
    }
  }
});

test("each odd geometry, after usual ones, gives the same either way", async () => {
  for (const [field, usual, odd] of KINDS)
    for (const one of [...odd, "null"]) {
      const text = collection(...[usual[0], usual[0], one, usual[0]].map((shape) => feature("{}", shape)));
      await expectAsByStructs(writeArrow, text, z.object({ geometry: field }), { skips: true });
    }
});

test("a struct with no geometry, and a text that ends early, give the same either way", async () => {
  const text = textOf(KINDS[0], 1, 0);
  expect((await expectAsByStructs(writeArrow, text, z.object(FIELDS))).result.count).toBe(120);
  expect((await expectAsByStructs(writeArrow, text.slice(0, -50), z.object(FIELDS))).told[0][0]).toBe("truncated");
});

test("a writer whose struct is another than the reader's checks each value", async () => {
  const text = collection(...[1, 2, 2.5, 4].map((n) => feature(`{"n":${n}}`)));
  const written = writeArrow(
    new WritableStream(),
    readFeatures([text], z.object({ n: z.number() })),
    z.object({ n: z.int() }),
  );
  await expect(written).rejects.toMatchObject({ code: "schema", index: 2 });
});

test("a geometry that outgrows the kernel's memory is poured whole", async () => {
  const long = shape("LineString", JSON.stringify(Array.from({ length: 300_000 }, (_, i) => [i % 9, i % 7])));
  const texts = [shape("LineString", LINE), long].flatMap((one) => Array(3).fill(feature('{"name":"abc"}', one)));
  const Struct = z.object({ name: z.string(), geometry: geometry(LineString) });
  expect((await expectAsByStructs(writeArrow, collection(...texts), Struct, { cut: 1 << 16 })).result.count).toBe(6);
});
