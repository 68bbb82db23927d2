import { expect, test } from "vitest";
import { collection, feature, point, workspace } from "../support/cli.js";

const ENV = { GEOJSON_SERDE_PART_BYTES: "1000", GEOJSON_SERDE_QUEUE: "100", NODE_DEBUG: "geojson-serde" };
const CRS = '"crs":{"type":"name","properties":{"name":"EPSG:25832"}}';
const STRUCT =
  'import * as z from "zod"; import { geometry } from "geojson-serde"; export default z.object({ at: geometry() });';
const many = (make) => Array.from({ length: 200 }, (_, n) => feature("{}", make(n)));
const late = (features) => `{"type":"FeatureCollection","features":[${features.join(",\n")}],${CRS}}`;
const METRES = many((n) => (n === 120 || n === 170 ? point(500_000 + n, 5_800_000) : point()));

/** All that a command gives, which must be the same with one job and with three. */
async function outputOf(text, command) {
  const { run } = workspace({ in: text, "struct.mjs": STRUCT }, ENV);
  const results = await Promise.all([1, 3].map((jobs) => run(`${command} --jobs ${jobs}`)));
  const [, leapt, size] = /workers read (\d+) of (\d+)/.exec(results[1].stderr);
  const [alone, shared] = results.map(({ stdout, stderr }) => stdout + stderr.replace(/^GEOJSON-SERDE.*\n/gm, ""));
  expect([shared, results[1].code, leapt / size > 0.7]).toEqual([alone, 0, true]);
  return alone;
}

test.each(["convert in -", "convert in - --precision 3", "info in", "validate in", "validate in --schema struct.mjs"])(
  "%s warns of coordinates that do not look like their system",
  async (command) => {
    const index = command.startsWith("convert") ? "feature 120: " : "";
    const warnings = (await outputOf(collection(METRES), command)).match(/warning: .*/g);
    expect(warnings).toEqual([expect.stringMatching(`${index}geometry: .*cannot be degrees.*500120.*--from-crs`)]);
    expect(await outputOf(late(METRES), command)).not.toContain("degrees");
    expect(await outputOf(late(many(() => point())), command)).toContain("look like degrees");
  },
  30_000,
);

test("--cut-antimeridian cuts, and mends the collection's bbox", async () => {
  const lines = many((n) => `{"type":"LineString","coordinates":[[170,0],[${n === 120 ? -170 : 171},2]]}`);
  const { bbox, features } = JSON.parse(
    await outputOf(collection(lines, '"bbox":[-170,0,171,2],'), "convert in - --cut-antimeridian"),
  );
  expect([bbox, features[119].geometry.type, features[120].geometry.type]).toEqual([
    [-180, 0, 180, 2],
    "LineString",
    "MultiLineString",
  ]);
  const { stdout } = await workspace().run("convert - - --format csv --cut-antimeridian", lines[120]);
  expect(stdout).toContain("MULTILINESTRING((170 0,180 1),(-180 1,-170 2))");
});
