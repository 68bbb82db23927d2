// Where reading stops, and what it says.
import { GeoJsonError, parseFeatures, readFeatures } from "geojson-serde";
import { expect, test } from "vitest";
import * as z from "zod";
import { collection, errorOf, feature, outcome, read, shape } from "../support/read.js";

const good = feature('{"n":1,"s":"é東🗺"}');
const Counted = z.object({ n: z.int() });

// The offending byte follows the "▸".
test.each([
  ["▸None", /found "None" \(write null\)/],
  ["tru▸", /found "tru"/],
  ["0▸07", /leading zeros/],
  ["1.▸", /a number looks like/],
  ["▸'a'", /straight double quotes/],
  ['"a"▸b"', /a quote inside a string/],
  ['"C:\\▸dir"', /a backslash itself/],
  ['"\\u12▸g4"', /four hex digits/],
  ['"é▸\t"', /U\+0009/],
  ["▸\u00a01", /invisible character/],
  ["[1 ▸2]", /expected "," or "]", found "2"/],
  ["[1▸}", /expected "," or "]"/],
  ["{▸a:1}", /a key in double quotes/],
  ['{"a"▸=1}', /":" after the key/],
  ["[1,▸]", /no comma before a closing bracket/],
])("the syntax error in %s is explained at its byte", (value, reason) => {
  const [before, after] = collection(good, feature(`{"n":2,"é":${value}}`)).split("▸");
  const { values, error } = read(before + after, Counted);
  expect(values).toHaveLength(1);
  const column = [...before.split("\n")[2]].length + 1;
  expect(error).toMatchObject({ code: "syntax", index: 1, line: 3, column, offset: Buffer.byteLength(before) });
  expect(error.reason).toMatch(reason);
});

test.each([[[0xe9]], [[0xc0, 0x80]], [[0xed, 0xa0, 0x80]], [[0xf4, 0x90, 0x80, 0x80]], [[0xe2, 0x82]]])(
  "the bytes %j are no UTF-8",
  (bytes) => {
    const [before, after] = feature('{"n":1,"unused":"▸"}').split("▸");
    const input = Buffer.concat([before, bytes, after].map((part) => Buffer.from(part)));
    expect(errorOf(input, Counted)).toMatchObject({ code: "encoding", offset: before.length });
  },
);

test("a place far into a file counts every line and character before it", () => {
  const [lines, last] = [Array(3000).fill(good), feature("{}")];
  expect(errorOf(collection(...lines, last), Counted)).toMatchObject({ index: 3000, line: 3002, column: 1 });
  const before = `\ufeff[${lines.join(",")},`;
  expect(errorOf(`${before}${last}]`, Counted)).toMatchObject({
    line: 1,
    column: [...before].length,
    offset: Buffer.byteLength(before),
  });
});

test.each([
  ['{"objectIdFieldName":"a","features":[]}', /Esri JSON.*f=geojson/],
  ['{"features":[{"attributes":{},"geometry":{"x":1,"y":2}}]}', /Esri JSON/],
  ['{"arcs":[],"type":"Topology"}', /TopoJSON/],
  ["\n<html><head><title>Sign in</title>", /an HTML page: "Sign in"/],
  ['<?xml version="1.0"?><ServiceExceptionReport><ServiceException code="x">No layer<', /XML.*"No layer"/],
  ["PK\x03\x04", /a zip file/],
  [Uint8Array.of(0xff, 0xff, 0xff, 0xff, 0xa8, 2, 0, 0, 0x10), /found Arrow/],
  [`${"a.csv".padEnd(257, "\0")}ustar\0a,b\n1,2\n3,4\n`, /an archive/],
  [`name,n\n${"a".repeat(249)}mustard,1\n`, /a table/],
  ["id,name\n{6F96-19FF},a\n", /a table/],
  ['{"error":{"code":400,"message":"Bad query","details":["where"]}}', /error reply: "Bad query; where"/],
  ['{"type":"about:blank","title":"Gone","status":410}', /error reply: "Gone"/],
  [`${good}\n{"error":"timed out"}\n`, /feature 1: .*error reply: "timed out"/],
  [`show(${good})`, /JavaScript/],
  [JSON.stringify(good), /encoded twice/],
  ['[{"lat":1,"lon":2}]', /its keys: "lat", "lon"/],
  ["parks.geojson", /the name of a file/],
  ["null", /the value "null"/],
])("%s is named, onError or not", (text, message) => {
  const error = errorOf(text, undefined, { skip: true });
  expect([error.code, error.message]).toEqual(["not_geojson", expect.stringMatching(message)]);
});

test.each([
  ["a sequence", `${good}\n${good}\n`],
  ["indented text", JSON.stringify(JSON.parse(good), null, 2)],
])("%s below a line of text is not taken for a table", (_, text) => {
  for (const above of ["```json", "Exported parks"])
    expect(errorOf(`${above}\n${text}`).message).toMatch(/expected GeoJSON, which starts with "\{"/);
});

test.each([
  [`{"type":"FeatureCollection","features":[],"features":[${good}]}`, /a second "features"/],
  [`{"type":"Feature","features":[${good}]}`, /expected "FeatureCollection" beside "features"/],
  [`{"features":[${good}],"type":"Layer"}`, /found "Layer"/],
  [collection(collection(good)), /collections do not nest/],
  [feature("{}", shape("MultiPolygon", "[[[0,0],[1,1],[1,0],[0,0]]]")), /arrays 4 deep.*found 3 deep/],
  [feature("{}", shape("Point", "[1e999,0]")), /finite/],
  [feature("[1]"), /properties: expected an object or null/],
])("%s is invalid", (text, message) => {
  const error = errorOf(text);
  expect([error.code, error.message]).toEqual(["invalid", expect.stringMatching(message)]);
});

test("a message holds no control character and no long value", () => {
  const { message } = errorOf(
    feature(JSON.stringify({ "\x1b[2J\x9b": 1, n: `\x9b\u202e${"x".repeat(9000)}` })),
    Counted.strict(),
  );
  expect(message).toMatch(/^[ -~…]{50,300}$/);
});

test("a feature of just the limit is read, and one byte more is not", () => {
  const featureBytes = Buffer.byteLength(good);
  for (const text of [collection(good, good), `${good}\n${good}`]) {
    expect(read(text, Counted, { limits: { featureBytes } }).values).toHaveLength(2);
    expect(errorOf(text, Counted, { limits: { featureBytes: featureBytes - 1 }, skip: true }).message).toMatch(
      /limits\.featureBytes/,
    );
  }
});

test("the size limit is for each member", () => {
  const text = (length) =>
    `{"a":"${"x".repeat(length)}","b":"${"x".repeat(length)}","type":"FeatureCollection","features":[]}`;
  const options = { limits: { featureBytes: 1000 } };
  expect([read(text(990), undefined, options).error, errorOf(text(1010), undefined, options).code]).toEqual([
    undefined,
    "limit",
  ]);
});

test("depth counts from the feature, and can be raised past the kernel's", () => {
  const nested = (depth) => collection(feature(`{"n":1,"a":${"[".repeat(depth - 2)}${"]".repeat(depth - 2)}}`));
  expect([read(nested(512), Counted).error, errorOf(nested(513), Counted).code]).toEqual([undefined, "limit"]);
  expect(outcome(nested(50_000), Counted, { limits: { depth: 50_000 } }).values).toEqual([{ n: 1 }]);
});

test.each([
  ["a string", '[{"type":"Feature","properties":{"a":"', "x"],
  ["a root Feature", '{"geometry":{"coordinates":[', "[1,2],"],
  ["a member before the features", '{"type":"FeatureCollection","a":[', "1,"],
  ["a member after the features", '{"type":"FeatureCollection","features":[],"a":"', "x"],
])("%s that never ends is refused at the limit", async (_, head, unit) => {
  let sent = 0;
  function* endless() {
    for (yield head; ; sent += 6e4) yield unit.repeat(6e4 / unit.length);
  }
  await expect(readFeatures(endless(), { limits: { featureBytes: 3e6 } }).toArray()).rejects.toMatchObject({
    code: "limit",
  });
  expect(sent).toBeLessThan(3.1e6);
});

test("a long member is read", () => {
  const list = Array(400_000).fill("]}");
  const text = JSON.stringify({ list, type: "FeatureCollection", features: [], text: list.join() });
  expect(outcome(text, undefined, {}, [1e5, 15e5, 3e6]).members).toEqual({ list, text: list.join() });
});

test("an integer of very many digits is past a limit", () => {
  expect(errorOf(feature(`{"v":${"9".repeat(10_001)}}`)).code).toBe("limit");
});

test("an error that a refinement throws passes through", () => {
  const failure = new RangeError("mine");
  const Throwing = Counted.refine(() => {
    throw failure;
  });
  expect(() => parseFeatures(good, Throwing, { onError() {} })).toThrow(failure);
});

test("a mistake in the arguments is a TypeError that says what to do", () => {
  expect(() => readFeatures(good)).toThrow(/a string source is a path/);
  expect(() => parseFeatures(good, { mod: "strict" })).toThrow(/no option "mod"/);
  expect(() => parseFeatures(good, { mode: "lax" })).toThrow(/mode: expected "tolerant" or/);
  expect(() => parseFeatures(good, { limits: { depth: 0 } })).toThrow(/limits\.depth/);
  expect(() => parseFeatures(JSON.parse(good))).toThrow(/featureCollectionOf/);
  expect(() => parseFeatures("{")).toThrow(GeoJsonError);
});

test("a row's geometry that is broken JSON text is an error at its key", () => {
  expect(() => parseFeatures(JSON.stringify([{ geom: '{"type":' }]), { geometry: "geom" })).toThrow(
    /feature 0: geom: expected a geometry as GeoJSON or WKT, found the string/,
  );
});

test("an unknown encoding is refused by name", () => {
  expect(() => parseFeatures("{}", { encoding: "klingon" })).toThrow(/^encoding: expected a name .* "klingon"/);
});

test("the message of a skipped error can be replaced before it is read", () => {
  const errors: GeoJsonError[] = [];
  parseFeatures('{"type":"FeatureCollection","features":[1]}', { onError: (error) => errors.push(error) });
  errors[0].message = "mine";
  expect(errors[0]).toMatchObject({ message: "mine", code: "invalid", index: 0, found: "1" });
});
