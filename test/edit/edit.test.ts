// editFeatures changes the bytes that it must, and no others.
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import {
  editFeatures,
  epochMillis,
  geometry,
  LineString,
  member,
  otherMembers,
  otherProperties,
  Point,
  property,
  readFeatures,
} from "geojson-serde";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { fuzzOne } from "../fuzz/edit.js";
import { never, scratch } from "../support/io.js";

const POINT = '{"type":"Point","coordinates":[1.0,2.0]}';
const feature = (properties, rest = "", shape = POINT) =>
  `{"type":"Feature",${rest}"geometry":${shape},"properties":${properties}}`;
const collection = (features, head = "", tail = "") =>
  `{"type":"FeatureCollection",${head}"features":[${features}]${tail}}`;
const Named = z.object({ name: z.string().optional() });
const Placed = z.object({ geometry: geometry().nullable() });
const at = (x, y) => `{"type":"Point","coordinates":[${x},${y}]}`;

function fileOf(content, name = "a.geojson") {
  const path = scratch(name);
  writeFileSync(path, content);
  return path;
}

async function edited(input, Struct, change, options) {
  const path = fileOf(input);
  await editFeatures(path, path, Struct, change, { onWarning() {}, ...options });
  return readFileSync(path, "utf8");
}

async function streamed(input, Struct, change) {
  const chunks = [];
  await editFeatures([input], new WritableStream({ write: (chunk) => void chunks.push(chunk) }), Struct, change);
  return Buffer.concat(chunks).toString();
}

test("generated documents come out as if the edited values had been printed in their style", async () => {
  const verdicts = new Set();
  for (let seed = 0; seed < 600; seed++) verdicts.add(await fuzzOne(seed));
  expect([...verdicts].sort()).toEqual(["edited", "emptied", "same"]);
});

test.each([
  ["null", "null", Named, () => ({ name: "a" }), '{"name":"a"}'],
  ["empty", "{}", Named, () => ({ name: "a" }), '{"name":"a"}'],
  ["the only key", '{ "name": "a" }', Named, () => ({}), "{}"],
  ["a repeated key, set", '{"name":"a","name":"b"}', Named, () => ({ name: "c" }), '{"name":"a","name":"c"}'],
  ["a repeated key, removed", '{"name":"a","n":1,"name":"b"}', Named, () => ({}), '{"n":1}'],
  ["an escaped key", '{"n\\u0061me":"a"}', Named, () => ({ name: "b" }), '{"n\\u0061me":"b"}'],
  [
    "a default beside a change",
    "null",
    Named.extend({ n: z.int().default(1) }),
    (v) => ({ ...v, name: "a" }),
    '{"name":"a"}',
  ],
  ["a field of another name", '{"N":1}', z.object({ n: property("N", z.int()) }), () => ({ n: 2 }), '{"N":2}'],
  ["a Date changed in place", '{"t":0}', z.object({ t: epochMillis() }), ({ t }) => void t.setTime(5), '{"t":5}'],
  ["a float", '{"a":1}', z.object({ n: z.float64().optional() }), () => ({ n: 1 }), '{"a":1,"n":1.0}'],
  ["a bigint", '{"n":1}', z.object({ n: z.bigint() }), () => ({ n: 2n ** 63n }), '{"n":9223372036854775808}'],
  [
    "other properties",
    '{"a":2.0, "b":1}',
    z.object({ rest: otherProperties() }),
    ({ rest: { a } }) => ({ rest: { a, c: [1, 2] } }),
    '{"a":2.0, "c":[1, 2]}',
  ],
  ["a loose object", '{"a":2.0}', z.looseObject({}), (v) => ({ ...v, b: null }), '{"a":2.0,"b":null}'],
  [
    "a key __proto__",
    '{"__proto__":1}',
    z.object({ p: property("__proto__", z.int()) }),
    () => ({ p: 2 }),
    '{"__proto__":2}',
  ],
  [
    "another struct of a union",
    '{"k":"a","a":1,"x":1.0}',
    z.discriminatedUnion("k", [
      z.object({ k: z.literal("a"), a: z.int() }),
      z.object({ k: z.literal("b"), b: z.int() }),
    ]),
    () => ({ k: "b", b: 2 }),
    '{"k":"b","x":1.0,"b":2}',
  ],
  [
    "an element changed while another goes",
    '{"l":[{"id":1,"n":1,"x":1.0},{"id":2,"n":2,"x":2.0}]}',
    z.object({ l: z.array(z.object({ id: z.int(), n: z.int() })) }),
    () => ({ l: [{ id: 2, n: 3 }] }),
    '{"l":[{"id":2,"n":3,"x":2.0}]}',
  ],
])("properties: %s", async (_, before, Struct, change, after) => {
  expect(await edited(feature(before), Struct, change)).toBe(feature(after));
});

test.each([
  [({ l }) => void l.reverse().map((item) => (item.n += "!")), ["c! 3", "a! 2", "a! 1"]],
  [({ l }) => void (l.shift() && l.push({ n: "new" })), ["a 2", "c 3", "new undefined"]],
  [
    ({ l }) => void (l.unshift({ n: "new" }) && Object.assign(l[1], { n: "A" })),
    ["new undefined", "A 1", "a 2", "c 3"],
  ],
  [({ l }) => ({ l: l.map(({ n }) => ({ n: n + n })) }), ["aa 1", "aa 2", "cc 3"]],
  [({ l }) => ({ l: l.slice(1).map(({ n }) => ({ n: n + n })) }), /not clear which old element/],
  [(value) => ({ ...value, other: 1 }), /no field "other"/],
])("an element keeps its own unnamed keys: %#", async (change, expected) => {
  const input = feature('{"l":[{"n":"a","x":1},{"n":"a","x":2},{"n":"c","x":3}]}');
  const result = edited(input, z.object({ l: z.array(z.object({ n: z.string() })) }), change);
  if (expected instanceof RegExp) await expect(result).rejects.toThrow(expected);
  else expect(JSON.parse(await result).properties.l.map(({ n, x }) => `${n} ${x}`)).toEqual(expected);
});

test("the positions that stay keep their text", async () => {
  const line = (first) => feature("{}", "", `{"type":"LineString","coordinates":[[${first},2.0],[3.10,4e0]]}`);
  const move = ({ geometry }) => ({ geometry: geometry.mapCoords(({ x, y }) => [x === 1 ? 5 : x, y]) });
  expect(await edited(line(1), Placed, move)).toBe(line(5));
});

test("a lone Feature is not removed from its file", async () => {
  await expect(edited(feature("{}"), Named, () => null)).rejects.toThrow("no GeoJSON without it");
  expect(await edited(feature("{}"), Named, () => null, { format: "ndjson" })).toBe("");
});

test("a signal ends an edit whose function has stalled", async () => {
  await expect(edited(feature("{}"), Named, never, { signal: AbortSignal.timeout(20) })).rejects.toThrow(/timeout/);
});

test("members are edited in the letter case that the file has", async () => {
  const Struct = z.object({ id: z.int(), title: member("title", z.string().optional()), name: z.string() });
  const input = `{"Type":"Feature","ID":1,"Geometry":null,"Properties":{"name":"a"}}`;
  expect(await edited(input, Struct, () => ({ id: 2, title: "t", name: "b" }))).toBe(
    `{"Type":"Feature","ID":2,"Geometry":null,"Properties":{"name":"b"},"title":"t"}`,
  );
});

describe("another geometry", () => {
  const line = () => ({
    geometry: new LineString([
      [1.234, 2],
      [3, 4],
    ]),
  });

  test("has the file's style and the precision, and keeps the old one's members", async () => {
    const shape = (type, box, coordinates) =>
      `{ "type": "${type}", "bbox": ${box}, "coordinates": ${coordinates}, "x": 1.0 }`;
    const input = feature("{}", '"bbox": [ 1, 2, 1, 2 ], ', shape("Point", "[ 1, 2, 1, 2 ]", "[ 1, 2 ]"));
    const box = "[ 1.2, 2, 3, 4 ]";
    const output = feature("{}", `"bbox": ${box}, `, shape("LineString", box, "[ [ 1.2, 2 ], [ 3, 4 ] ]"));
    expect(await edited(input, Placed, line, { precision: 1 })).toBe(output);
    expect(
      await edited(input, Placed.extend({ rest: otherMembers() }), (v) => ({ ...v, ...line() }), { precision: 1 }),
    ).toBe(output);
  });

  test("may be none, or the first", async () => {
    expect(await edited(feature("{}", '"bbox":[1,2,1,2],'), Placed, () => ({ geometry: null }))).toBe(
      feature("{}", "", "null"),
    );
    expect(await edited(feature("{}", "", "null"), Placed, () => ({ geometry: new Point(1, 2) }))).toBe(
      feature("{}", "", at(1, 2)),
    );
  });

  test("that is equal changes nothing", async () => {
    expect(await edited(feature("{}"), Placed, () => ({ geometry: new Point(1, 2) }))).toBe(feature("{}"));
  });

  test("replaces one that has no Feature, which can take no property", async () => {
    expect(await edited(POINT, Placed, () => ({ geometry: new Point(5, 6) }))).toBe(at("5.0", "6.0"));
    await expect(edited(POINT, Named, () => ({ name: "a" }))).rejects.toThrow("no Feature around it");
  });

  test("must be valid, and in the file's system", async () => {
    await expect(edited(feature("{}"), Placed, () => ({ geometry: new LineString([[1, 2]]) }))).rejects.toMatchObject({
      index: 0,
      line: 1,
    });
    const other = collection(
      [feature("{}", "", at(5e5, 6e6))],
      '"crs":{"type":"name","properties":{"name":"EPSG:25832"}},',
    );
    const [far] = await readFeatures([other], Placed, { onWarning() {} }).toArray();
    await expect(edited(feature("{}"), Placed, () => far)).rejects.toThrow("EPSG:25832");
    expect(await edited(other, Placed, () => ({ geometry: new Point(6e5, 6e6) }))).toBe(
      other.replace("500000", "600000"),
    );
  });
});

describe("a collection's box and counts", () => {
  const three = [1, 2, 3].map((n) => feature(`{"name":"${n}"}`, "", at(n, n)));
  const totals = (box, count) => `"bbox":[${box}],"numberReturned":${count},"metadata":{"count":${count},"v":1.0}`;
  const dropLast = ({ name }) => (name === "3" ? null : undefined);

  test("are made true in a file, each of its own features", async () => {
    const whole = collection(three, `${totals("1,1,3,3", 3)},`);
    const less = collection(three.slice(0, 2), `${totals("1,1,2,2", 2)},`);
    expect(await edited(whole, Named, dropLast)).toBe(less);
    expect(await edited(`${whole}\n${whole}`, Named, (_, index) => (index === 5 ? null : undefined))).toBe(
      `${whole}\n${less}`,
    );
  });

  test("are made true at the end of a stream, and are an error at its head", async () => {
    const move = (_, index) => (index === 0 ? { geometry: new Point(0, 0) } : index === 1 ? null : undefined);
    expect(await streamed(collection(three, "", `,${totals("1,1,3,3", 3)}`), Placed, move)).toBe(
      collection([three[0].replace("1,1", "0,0"), three[2]], "", `,${totals("0,0,3,3", 2)}`),
    );
    await expect(streamed(collection(three, '"bbox":[1,1,3,3],'), Placed, move)).rejects.toThrow(/bbox.*sent already/);
    await expect(streamed(collection(three, '"numberReturned":3,'), Named, dropLast)).rejects.toThrow("sent already");
  });
});

test.each(["a.geojson.gz", "a.geojson"])("gzip stays gzip in %s", async (name) => {
  const path = fileOf(gzipSync(collection([feature("{}"), feature("{}")], '"bbox":[0,0,9,9],')), name);
  await editFeatures(path, path, Named, (_, index) => (index ? null : { name: "a" }));
  expect(gunzipSync(readFileSync(path)).toString()).toBe(collection([feature('{"name":"a"}')], '"bbox":[1,2,1,2],'));
});

test("a file that does not change is not replaced", async () => {
  const path = fileOf(feature("{}"));
  const { ino } = statSync(path);
  expect(await editFeatures(path, path, Named, () => {})).toMatchObject({ count: 1, changed: 0, removed: 0 });
  expect([statSync(path).ino, readdirSync(dirname(path))]).toEqual([ino, ["a.geojson"]]);
});

const MANY = collection(Array(20_000).fill(feature('{"name":"a"}')));
const last = (change) => (value, index) => (index < 19_999 ? { name: "b" } : change(value));

test.each([
  [
    "a value that does not fit",
    MANY,
    last(() => ({ name: 5 })),
    { code: "schema", index: 19_999, path: ["properties", "name"] },
  ],
  ["a function that rejects", MANY, last(() => Promise.reject(new Error("no"))), { message: "no" }],
  ["an input that is cut short", MANY.slice(0, -9), () => ({ name: "b" }), { code: "truncated" }],
  ["UTF-16", Buffer.from(`\ufeff${MANY}`, "utf16le"), () => ({ name: "b" }), { code: "encoding" }],
])("after %s the file is as it was", async (_, input, change, error) => {
  const path = fileOf(input);
  await expect(editFeatures(path, path, Named, change)).rejects.toMatchObject(error);
  expect([readFileSync(path).equals(Buffer.from(input)), readdirSync(dirname(path))]).toEqual([true, ["a.geojson"]]);
});

test("what onError skips, before or after the change, and what lies outside bbox is copied", async () => {
  const input = collection([
    feature('{"name":5}'),
    feature('{"name":"a"}'),
    feature('{"name":"b"}'),
    feature('{"name":"c"}', "", at(9, 9)),
  ]);
  const errors = [];
  const options = { onError: ({ index }) => errors.push(index), bbox: [0, 0, 5, 5] };
  expect(await edited(input, Named, ({ name }) => ({ name: name === "a" ? 1 : "x" }), options)).toBe(
    input.replace('"b"', '"x"'),
  );
  expect(errors).toEqual([0, 1]);
});

test("a feature that pick finds under a key can be changed, but not removed", async () => {
  const input = `{"hits":[{"score":1.0,"source":${feature("{}")}}]}`;
  const options = { pick: ["hits", "*", "source"] };
  expect(await edited(input, Named, () => ({ name: "a" }), options)).toBe(input.replace("{}", '{"name":"a"}'));
  await expect(edited(input, Named, () => null, options)).rejects.toThrow("cannot be removed");
});

test("a signal ends an edit whose source has stalled", async () => {
  async function* stalled() {
    yield MANY.slice(0, 1000);
    await never();
  }
  const path = scratch("a.geojson");
  await expect(editFeatures(stalled(), path, Named, () => {}, { signal: AbortSignal.timeout(20) })).rejects.toThrow(
    /timeout/,
  );
  expect(readdirSync(dirname(path))).toEqual([]);
});

test.each([{ mode: "repair" }, { encoding: "latin1" }, { precision: -1 }])("%j is refused", async (options) => {
  await expect(edited(feature("{}"), Named, () => {}, options)).rejects.toThrow(TypeError);
});

test("a function that changes its value and returns null is refused", async () => {
  const Struct = z.object({ a: z.int().nullable() });
  const input = [feature('{"a":1}'), feature('{"a":2}')].join("\n");
  await expect(edited(input, Struct, (v) => (v.a = null))).rejects.toThrow(/^feature 0: .* returned null/);
});

test("a URL can be changed in place, and an instance with hidden state can be removed", async () => {
  class Money {
    toJSON = () => 1;
  }
  const Struct = z.object({
    a: z.codec(z.string(), z.instanceof(URL), { decode: (text) => new URL(text), encode: String }),
    b: z.codec(z.int(), z.instanceof(Money), { decode: () => new Money(), encode: () => 1 }),
  });
  const input = [feature('{"a":"x:/1","b":1}'), feature('{"a":"x:/2","b":1}')].join("\n");
  function change({ a }, index) {
    if (index === 0) return null;
    a.pathname = "/3";
  }
  expect(await edited(input, Struct, change)).toBe(feature('{"a":"x:/3","b":1}'));
});

test("a new object in an indented file is indented one level deeper", async () => {
  const textOf = (properties) => JSON.stringify({ type: "Feature", geometry: null, properties }, null, "\t");
  const added = { b: { c: [1, 2] } };
  expect(await edited(textOf({ a: 1 }), z.looseObject({}), (v) => ({ ...v, ...added }))).toBe(
    textOf({ a: 1, ...added }),
  );
});
