// What the compiler says of common mistakes: what it underlines, and in which words.
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { compile, createProject } from "../support/project.js";

const PRELUDE = `import * as z from "zod";
import { createFeatureWriter, decodeFeatures, encodeFeatures, featureOf, geometry, Point, parseFeatures, readFeatures,
  stringifyFeatures, writeFeatures } from "geojson-serde";
import { readCsv, writeCsv } from "geojson-serde/csv";
import type { GeoPackage } from "geojson-serde/gpkg";
import { readArrow, toRecordBatches, writeArrow } from "geojson-serde/arrow";
import { readParquet, writeParquet } from "geojson-serde/parquet";
import { rowOf } from "geojson-serde/sql";
const Quake = z.object({ geometry: geometry(Point), mag: z.number() });
declare const [point, file]: [Point, GeoPackage];
const [quakes, texts] = [[{ geometry: point, mag: 5 }], [{ geometry: point, mag: "5" }]];`.split("\n");

const READERS = [
  'readFeatures("a"',
  'parseFeatures("a"',
  "decodeFeatures([]",
  'readCsv("a"',
  'readArrow("a"',
  'readParquet("a"',
  'file.read("a"',
];
const WRITERS = [
  'writeFeatures("a",',
  "encodeFeatures(",
  "stringifyFeatures(",
  'writeCsv("a",',
  'writeArrow("a",',
  'writeParquet("a",',
  "toRecordBatches(",
  'file.write("a",',
  'file.update("a",',
];
const MISSPELT = /'onEror' does not exist in type .*Options.*Did you mean to write 'onError'/;
const NO_NUMBER = /Type 'string' is not assignable to type 'number'/;

// ^ stands before what must be underlined.
const CASES = [
  ...[...READERS, 'createFeatureWriter("a"'].flatMap((call) => [
    [`${call}, Quake, { ^onEror() {} })`, MISSPELT],
    [`${call}, { ^onEror() {} })`, MISSPELT],
  ]),
  ...WRITERS.flatMap((call) => [
    [`${call} quakes, Quake, { ^onEror() {} })`, MISSPELT],
    [`${call} [], { ^onEror() {} })`, MISSPELT],
    [`${call} ^texts, Quake)`, /Types of property 'mag' are incompatible/],
    [`${call} ^texts, Quake, {})`, NO_NUMBER],
    [`${call} ^quakes)`, /missing the following properties .*: type, properties/],
  ]),
  ...WRITERS.filter((call) => call !== "stringifyFeatures(").map((call) => [
    `${call} ^readFeatures("a", Quake).map((quake) => ({ ...quake, mag: "5" })), Quake)`,
    /Types of property 'mag' are incompatible/,
  ]),
  ['writeFeatures("a", [{ geometry: point, mag: 5, ^depth: 1 }], Quake)', /'depth' does not exist in type/],
  ['readFeatures("a", Quake, { ^mode: "strct" })', /Type '"strct"' is not assignable .* Did you mean '"strict"'/],
  ['readFeatures("a", { ^mode: "strct" })', /Type '"strct"' is not assignable .* Did you mean '"strict"'/],
  ['writeFeatures("a", quakes, Quake, { ^precision: "6" })', NO_NUMBER],
  ['writeFeatures("a", [{ geometry: point, ^mag: "5" }], Quake)', NO_NUMBER],
  ['writeFeatures("a", [^{ geometry: point }], Quake)', /Property 'mag' is missing/],
  ['readFeatures("a", { ^mag: z.number() })', /'mag' does not exist in type/],
  ["readFeatures(^5, Quake)", /type 'number' is not assignable to parameter of type 'Source'/],
  ['rowOf(Quake, { ^geometri: "geom" })', /Did you mean to write 'geometry'/],
  ['featureOf(Quake).encode({ geometry: point, ^mag: "5" })', NO_NUMBER],
  [
    "featureOf(Quake).encode(quakes[0]).properties.^magg",
    /does not exist on type '{ mag: number; }'. Did you mean 'mag'/,
  ],
];

let complaints = [];

beforeAll(() => {
  const project = createProject();
  const lines = CASES.map(([code]) => `${code.replace("^", "")};`);
  writeFileSync(join(project, "a.ts"), [...PRELUDE, ...lines].join("\n"));
  complaints = compile(project, ["a.ts"]).split(/^(?=a\.ts\()/m);
  rmSync(project, { recursive: true });
}, 120_000);

test("each mistake gets one complaint, and nothing else gets any", () => expect(complaints).toHaveLength(CASES.length));

test.each(CASES.map((each, i) => [...each, PRELUDE.length + i + 1]))("%s", (code, words, line) => {
  const complaint = complaints.find((text) => text.startsWith(`a.ts(${line},`));
  expect(complaint).toMatch(words);
  expect(complaint).toContain(`a.ts(${line},${code.indexOf("^") + 1})`);
  if (code.includes("Quake")) expect(complaint).not.toMatch(/type 'undefined'|"Feature"/);
});
