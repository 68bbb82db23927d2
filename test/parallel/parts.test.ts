// mapParts gives each feature to one job, whatever the guesses, and leaves nothing running.
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { GeoJsonError } from "../../dist/index.js";
import { mapParts } from "../../dist/parallel.js";
import writePart, { joinParts } from "../../examples/parallel/part.mjs";
import { writeCities } from "../support/cities.js";
import { features, scratch } from "../support/io.js";
import { ROOT } from "../support/project.js";

const IDS = [...Array(20_000).keys()];
const FEATURES = JSON.stringify(features(IDS.length)).replaceAll("},{", "},\n{");
const PLAIN = `{"type":"FeatureCollection","features":${FEATURES}}`;
/** Half of it is a member that looks like more features. */
const DECOYS = `${PLAIN.slice(0, -1)},"before":${FEATURES}}`;

function run(text, body, options) {
  const [path, job] = [scratch("a.geojson"), scratch("job.mjs")];
  writeFileSync(path, text);
  const head = `import { readFeatures } from ${JSON.stringify(join(ROOT, "dist/index.js"))};`;
  writeFileSync(job, `${head} export default async ({ path, range, index, data }) => { ${body} };`);
  return mapParts(path, job, { jobs: 2, parts: 4, ...options });
}
const READER = "readFeatures(path, { range }).map(({ id }) => id)";

test.each([PLAIN, DECOYS])("each feature is given once, in order (%#)", async (text) => {
  expect((await run(text, `return ${READER}.toArray()`)).flat()).toEqual(IDS);
});

test("a job that stops early never gives a result from a wrong guess", async () => {
  const firsts = (await run(DECOYS, `return ${READER}.take(1).toArray()`)).flat();
  expect([firsts.length, firsts]).toEqual([2, firsts.toSorted((a, b) => a - b)]);
});

test("a fault in the data is a GeoJsonError with its place in the whole file", async () => {
  const error = await run(PLAIN.replace('"id":19000', '"id":[]'), `await ${READER}.toArray()`).catch(
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(GeoJsonError);
  expect(error).toMatchObject({ code: "invalid", index: 19_000, line: 19_001, path: ["id"] });
});

const STALL = "await new Promise(() => setInterval(() => {}, 1000))";

test.each([
  [
    `if (index === 1) throw Object.assign(new RangeError(data), { code: 7 }); ${STALL}`,
    { name: "RangeError", message: "no", code: 7 },
  ],
  ["process.exit(3)", { message: expect.stringContaining("code 3") }],
  ["return () => {}", { message: expect.stringContaining("could not be cloned") }],
  ["}; syntax error {", { name: "SyntaxError" }],
])("%s ends the work, and leaves no worker", async (body, error) => {
  await expect(run(PLAIN, body, { data: "no" })).rejects.toMatchObject(error);
  expect(process.report.getReport().workers).toEqual([]);
});

test("a signal ends jobs that never would", async () => {
  await expect(run(PLAIN, STALL, { signal: AbortSignal.timeout(300) })).rejects.toMatchObject({ name: "TimeoutError" });
});

test("the example's job writes in parts what it writes whole", async () => {
  const path = scratch("in");
  const data = dirname(path);
  await writeCities(path, 20_000);
  const whole = await writePart({ path, index: "whole", data });
  const parts = await mapParts<{ part: string }>(path, join(ROOT, "examples/parallel/part.mjs"), { parts: 3, data });
  await joinParts(
    parts.map(({ part }) => part),
    join(data, "joined"),
  );
  expect([whole.count, readFileSync(join(data, "joined"), "utf8")]).toEqual([2000, readFileSync(whole.part, "utf8")]);
});
