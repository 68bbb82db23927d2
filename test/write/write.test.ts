import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import {
  createFeatureWriter,
  encodeFeatures,
  geometry,
  otherMembers,
  otherProperties,
  Point,
  parseFeatures,
  readFeatures,
  stringifyFeatures,
  writeFeatures,
} from "geojson-serde";
import * as geojson from "geojson-serde/schemas";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import * as arbitrary from "../support/arbitraries.js";
import { drain, featureAt, features, lines, MANY, never, scratch, webSink } from "../support/io.js";
import { stringifyWithoutKernel } from "../support/paths.js";

const TWO = features(2);
const [A, B] = TWO.map((feature) => JSON.stringify(feature));
const COLLECTION = `{"type":"FeatureCollection","features":[\n${A},\n${B}\n]}\n`;
const BAD = featureAt(9, { a: NaN });
const MERCATOR = { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::3857" } };
const textOf = (path) => readFileSync(path, "utf8");
const written = (list, options) => JSON.parse(stringifyFeatures(list, options));
const shaped = (type, coordinates) => featureAt(0, {}, { type, coordinates: JSON.parse(coordinates) });
const coordinatesOf = (feature, options) =>
  JSON.stringify(written([feature], options).features[0].geometry.coordinates);

describe("formats", () => {
  test.each([
    ["a.geojson", COLLECTION],
    ["a", COLLECTION],
    ["a.geojsonl", `${A}\n${B}\n`],
    ["a.NDJSON", `${A}\n${B}\n`],
    ["a.geojsons", `\x1e${A}\n\x1e${B}\n`],
  ])("the extension of %s picks the format, and .gz compresses it", async (name, text) => {
    const path = scratch(name);
    for (const to of [path, `${path}.gz`])
      expect(await writeFeatures(to, TWO)).toEqual({ count: 2, bytes: text.length });
    expect(textOf(path)).toBe(text);
    expect(String(gunzipSync(readFileSync(`${path}.gz`)))).toBe(text);
  });

  test("the format option outranks the extension", async () => {
    const path = scratch("a.ndjson");
    await writeFeatures(path, TWO, { format: "collection" });
    expect(textOf(path)).toBe(COLLECTION);
  });

  test.each(["a.geojson", "a.ndjson", "a.geojsons.gz"])("%s with no features reads back as none", async (name) => {
    const path = scratch(name);
    await writeFeatures(path, []);
    expect(await readFeatures(path).toArray()).toEqual([]);
  });

  test.each(["a.geojson", "a.ndjson.gz"])("%s can be rewritten from itself", async (name) => {
    const path = scratch(name);
    await writeFeatures(path, MANY);
    await writeFeatures(
      path,
      readFeatures(path).map(({ id }) => featureAt(id)),
    );
    expect(await readFeatures(path).toArray()).toEqual(MANY.map(({ id }) => featureAt(id)));
  });

  test.each([1, 4, "\t"])("indent %j gives the layout of JSON.stringify", (indent) => {
    const awkward = featureAt('"{[,:\\', { empty: {}, none: [], deep: [[{}], { "a\\": "]}" }] });
    for (const list of [[], [awkward, ...TWO]]) {
      const text = stringifyFeatures(list, { indent, members: { crs: MERCATOR, bbox: [0, 0, 1, 1] } });
      expect(text).toBe(`${JSON.stringify(JSON.parse(text), null, indent)}\n`);
      expect(JSON.parse(text).features).toEqual(list);
    }
  });
});

describe("members", () => {
  const source = { type: "FeatureCollection", name: "n", bbox: [0, 0, 9, 9], features: TWO, crs: MERCATOR };
  const reader = () => readFeatures(JSON.stringify(source).split(""), { onWarning() {} });
  async function copy(structs, options) {
    const sink = webSink();
    await writeFeatures(sink.stream, structs, options);
    return sink.text();
  }

  test("a reader's members are the default, with a crs that follows the features", async () => {
    expect(JSON.parse(await copy(reader()))).toEqual(source);
    expect(await copy(reader(), { members: { crs: null } })).toBe(COLLECTION);
  });

  test("members are read again at the end, and each is written once", async () => {
    const from = reader();
    const text = await copy(
      (async function* () {
        yield* from;
      })(),
      { members: from.members },
    );
    expect(JSON.parse(text)).toEqual(source);
    expect(text.match(/"name":"n"/g)).toHaveLength(1);
  });

  test("bbox: true replaces a carried-over bbox", async () => {
    expect(JSON.parse(await copy(reader(), { bbox: true })).bbox).toEqual([1.5, 2, 1.5, 2]);
  });

  test.each([
    [{ features: [] }, /cannot set/],
    [{ type: "Feature" }, /cannot set/],
    [{ a: [NaN] }, /a\[0\].*NaN/],
  ])("%j is refused", (members, message) => {
    expect(() => stringifyFeatures(TWO, { members })).toThrow(message);
  });
});

describe("geometry options", () => {
  test("precision rounds coordinates and boxes, and no property", () => {
    const feature = {
      ...shaped("Point", "[1.23456,-0.0004,1.005]"),
      bbox: [1.234, 0, 1.236, 0],
      properties: { a: 0.12345 },
    };
    expect(stringifyFeatures([feature], { precision: 2, format: "ndjson" })).toBe(
      '{"type":"Feature","id":0,"bbox":[1.23,0,1.24,0],"geometry":{"type":"Point","coordinates":[1.23,0,1]},"properties":{"a":0.12345}}\n',
    );
    expect(feature.geometry.coordinates[0]).toBe(1.23456);
  });

  test("precision agrees with toFixed", () => {
    const Struct = z.object({ geometry: geometry(Point) });
    const agrees = fc.property(arbitrary.coordinate, fc.nat(20), (x, precision) => {
      const [back] = parseFeatures(stringifyFeatures([{ geometry: new Point(x, 0) }], Struct, { precision }), Struct);
      expect(back.geometry.x).toBe(Number(x.toFixed(precision)) + 0);
    });
    fc.assert(agrees, { seed: arbitrary.SEED, numRuns: 500 });
  });

  test("rewind turns exteriors one way and holes the other, whichever way they came", () => {
    const rfc7946 = "[[[0,0],[9,0],[9,9],[0,0]],[[5,1],[8,4],[8,1],[5,1]]]";
    const d3 = "[[[0,0],[9,9],[9,0],[0,0]],[[5,1],[8,1],[8,4],[5,1]]]";
    for (const given of [rfc7946, d3]) {
      expect(coordinatesOf(shaped("Polygon", given))).toBe(given);
      for (const [rewind, rings] of Object.entries({ rfc7946, d3 })) {
        expect(coordinatesOf(shaped("Polygon", given), { rewind })).toBe(rings);
        expect(coordinatesOf(shaped("MultiPolygon", `[${given}]`), { rewind })).toBe(`[${rings}]`);
      }
    }
  });

  test.each([
    ["across the antimeridian", "MultiLineString", "[[[170,0],[180,1]],[[-180,1],[-175,2]]]", [170, 0, -175, 2]],
    ["of a line the long way round", "LineString", "[[-170,0],[170,1]]", [-170, 0, 170, 1]],
    ["with Z", "LineString", "[[0,1,9,100],[2,3,5,200]]", [0, 1, 5, 2, 3, 9]],
    ["with some Z", "LineString", "[[0,1,9],[2,3]]", [0, 1, 2, 3]],
    ["in metres", "MultiPoint", "[[-5000,0],[7000,10]]", [-5000, 0, 7000, 10]],
    ["of nothing", "Polygon", "[]", undefined],
  ])("a bbox %s", (_, type, coordinates, bbox) => {
    const result = written([{ ...shaped(type, coordinates), bbox: [7, 7, 8, 8] }, featureAt(1, {}, null)], {
      bbox: true,
    });
    expect([result.bbox, ...result.features.map((feature) => feature.bbox)]).toEqual([bbox, bbox, undefined]);
  });

  test("the collection's bbox spans its features, and none that was refused", () => {
    const list = [shaped("Point", "[179,-17]"), BAD, shaped("Point", "[-179,-16]")];
    expect(written(list, { bbox: true, onError() {} }).bbox).toEqual([179, -17, -179, -16]);
  });
});

describe("append", () => {
  test.each([
    ["no file", undefined],
    ["a final newline", `${A}\n`],
    ["no final newline", A],
  ])("starts a line after %s", async (_, before) => {
    const path = scratch("a.ndjson");
    if (before) writeFileSync(path, before);
    await writeFeatures(path, [TWO[1]], { append: true });
    expect(textOf(path)).toBe(before ? `${A}\n${B}\n` : `${B}\n`);
  });

  test("adds a member to gzip", async () => {
    const path = scratch("a.ndjson.gz");
    for (const feature of TWO) await writeFeatures(path, [feature], { append: true });
    expect(String(gunzipSync(readFileSync(path)))).toBe(lines(TWO));
  });

  test.each([
    ["a.ndjson", Buffer.from(A), /NaN/],
    ["a.ndjson.gz", gzipSync(A), /NaN/],
    ["a.ndjson", gzipSync(A), /is gzip/],
    ["a.ndjson.gz", Buffer.from(A), /is not gzip/],
    ["a.ndjson", Buffer.from(A, "utf16le"), /not UTF-8/],
  ])("leaves %s as it was after a failure (%#)", async (name, before, message) => {
    const path = scratch(name);
    writeFileSync(path, before);
    await expect(writeFeatures(path, [...MANY, BAD], { append: true })).rejects.toThrow(message);
    expect(readFileSync(path)).toEqual(before);
  });

  test("a file appended to itself doubles", async () => {
    const path = scratch("a.ndjson");
    const text = lines(MANY).repeat(3);
    writeFileSync(path, text);
    const onProgress = ({ features }) => expect(features).toBeLessThanOrEqual(3 * MANY.length);
    await writeFeatures(path, readFeatures(path, { onProgress }), { append: true });
    expect(textOf(path) === text + text).toBe(true);
  });
});

describe("refusals", () => {
  const cycle = {};
  cycle.self = cycle;
  test.each([
    [NaN, /NaN/],
    [-Infinity, /Infinity/],
    [new Map([[1, 2]]), /Map/],
    [new Set(), /Set/],
    [cycle, /holds itself/],
    [new Date(NaN), /invalid Date/],
    [() => 1, /function/],
    [undefined, /undefined/],
  ])("%s is an error that says where, with or without a struct", (value, message) => {
    const Struct = z.object({ a: z.unknown() });
    for (const write of [
      () => stringifyFeatures([TWO[0], featureAt(1, { a: [value] })]),
      () => stringifyFeatures([{ a: 1 }, { a: [value] }], Struct),
    ]) {
      expect(write).toThrow(/^feature 1: properties\.a\[0\]/);
      expect(write).toThrow(message);
    }
  });

  test.each([
    [shaped("LineString", "[[0,0]]"), /geometry/],
    [shaped("Polygon", "[[[0,0],[1,0],[1,1],[0,1]]]"), /geometry/],
    [featureAt(0, {}, new Point(NaN, 0)), /geometry.*NaN/],
    [featureAt(true), /id: /],
    [featureAt(0, new Date(0)), /properties: expected an object/],
    [null, /expected a Feature/],
  ])("an invalid Feature is refused (%#)", (feature, message) => {
    expect(() => stringifyFeatures([feature])).toThrow(message);
  });

  test("onError gets each refused struct, which leaves no byte", async () => {
    const [sink, errors] = [webSink(), []];
    const result = await writeFeatures(sink.stream, [BAD, TWO[0], BAD, TWO[1], BAD], {
      onError: (e) => errors.push(e.index),
    });
    expect([sink.text(), result.count, errors]).toEqual([COLLECTION, 2, [0, 2, 4]]);
  });

  test.each([
    [{ format: "csv" }, /format: expected/],
    [{ precision: 1.5 }, /precision: expected/],
    [{ rewind: true }, /rewind: expected/],
    [{ indent: "x" }, /indent: expected/],
    [{ indent: 2, format: "ndjson" }, /one feature a line/],
    [{ append: true }, /only a sequence/],
    [{ percision: 2 }, /no option "percision"/],
    [{ signal: AbortSignal.abort(new Error("not now")) }, /not now/],
  ])("the options %j make no file", async (options, message) => {
    const path = scratch("a.geojson");
    await expect(writeFeatures(path, TWO, options)).rejects.toThrow(message);
    expect(existsSync(path)).toBe(false);
  });

  test("a collection in place of its features names the fix", () => {
    expect(() => stringifyFeatures(JSON.parse(COLLECTION))).toThrow(/pass its features/);
  });
});

describe("createFeatureWriter", () => {
  test("writes that are not awaited keep their order", async () => {
    const sink = webSink(() => new Promise(setImmediate));
    const writer = createFeatureWriter(sink.stream, { format: "ndjson" });
    for (const feature of MANY) writer.write(feature);
    expect((await writer.close()).count).toBe(MANY.length);
    expect(sink.text() === lines(MANY)).toBe(true);
  });

  test("it goes on after a refused struct, and takes nothing after close", async () => {
    const path = scratch("a.geojson");
    const writer = createFeatureWriter(path);
    await writer.write(TWO[0]);
    await expect(writer.write(BAD)).rejects.toMatchObject({ code: "invalid", index: 1 });
    await writer.write(TWO[1]);
    const closed = writer.close();
    await expect(writer.write(TWO[0])).rejects.toThrow(/closed/);
    expect(await writer.close()).toEqual(await closed);
    await writer.abort();
    expect(textOf(path)).toBe(COLLECTION);
  });

  test("after abort, write and close reject with the reason", async () => {
    const [sink, reason] = [webSink(), new Error("enough")];
    const writer = createFeatureWriter(sink.stream);
    await writer.write(TWO[0]);
    await writer.abort(reason);
    await expect(writer.write(TWO[1])).rejects.toBe(reason);
    await expect(writer.close()).rejects.toBe(reason);
    await vi.waitFor(() => expect(sink.state).toBe("aborted"));
  });
});

describe("encodeFeatures", () => {
  test("its chunks are the document", async () => {
    const { values } = await drain(encodeFeatures(MANY));
    expect(values.length).toBeGreaterThan(1);
    expect(String(Buffer.concat(values)) === stringifyFeatures(MANY)).toBe(true);
  });

  test("leaving early closes an endless source", async () => {
    let closed = false;
    function* endless() {
      try {
        for (;;) yield MANY[0];
      } finally {
        closed = true;
      }
    }
    for await (const _ of encodeFeatures(endless())) break;
    expect(closed).toBe(true);
  });

  test("an error midway is thrown, and the document is unfinished", async () => {
    const { values, error } = await drain(encodeFeatures([...MANY, BAD]));
    expect(error.index).toBe(MANY.length);
    expect(() => parseFeatures(Buffer.concat(values))).toThrow(expect.objectContaining({ code: "truncated" }));
  });

  test("what a slow source has given goes out without waiting for more", async () => {
    async function* slow() {
      yield TWO[0];
      await never();
    }
    const chunks = encodeFeatures(slow(), { format: "ndjson" })[Symbol.asyncIterator]();
    expect(String(Buffer.from((await chunks.next()).value))).toBe(`${A}\n`);
    await chunks.return();
  });
});

describe("round trips", () => {
  const Whole = z.object({
    id: z.union([z.string(), z.number(), z.bigint()]).optional(),
    geometry: geojson.Geometry.nullable(),
    properties: otherProperties(),
    members: otherMembers(),
  });

  test("ids, boxes, foreign members, 64-bit integers, Z and M come back digit for digit", async () => {
    const text = `{"type":"FeatureCollection","total":[18446744073709551615],"features":[
{"type":"Feature","id":9007199254740993,"bbox":[1,2,3,4],"x":{"y":[-9223372036854775808]},"geometry":{"type":"LineString","coordinates":[[0.1,-0,3,4],[1e-7,0.30000000000000004,5]],"bbox":[0,0,1,1],"own":9007199254740995},"properties":{"a":[{"b":9223372036854775807}],"é":"😀\\n","__proto__":null}}
],"bbox":[1,2,3,4]}\n`;
    for (const Struct of [undefined, Whole]) {
      const { values } = await drain(encodeFeatures(readFeatures([text], Struct), Struct));
      expect(String(Buffer.concat(values))).toBe(text);
    }
  });

  test("dates, bigints and M come back from any depth of a struct", () => {
    const Struct = z.object({
      geometry: geometry(Point),
      log: z.array(z.object({ at: z.record(z.string(), z.date()), n: z.tuple([z.bigint()]) })),
    });
    const struct = {
      geometry: new Point(1, 2, 3, 4),
      log: [
        { at: { first: new Date(1e12 + 1) }, n: [2n ** 63n] },
        { at: {}, n: [1n] },
      ],
    };
    const [back] = parseFeatures(stringifyFeatures([struct], Struct), Struct);
    expect([back.log, back.geometry.coordinates]).toEqual([struct.log, [1, 2, 3, 4]]);
  });

  test("any Features come back in any format, and the bytes are the same without the kernel", () => {
    const formats = fc.constantFrom("collection", "ndjson", "seq");
    const holds = fc.property(fc.array(arbitrary.feature, { maxLength: 3 }), formats, (list, format) => {
      const text = stringifyFeatures(list, { format });
      expect(parseFeatures(text, { format })).toEqual(list);
      expect(stringifyWithoutKernel(list, undefined, { format })).toBe(text);
    });
    fc.assert(holds, { seed: arbitrary.SEED, numRuns: 100 });
  });
});
