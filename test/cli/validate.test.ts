// Where `validate` points, and that it finds every problem of a feature.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

import { Problem, pathText } from "../../src/errors/errors.js";
import { attempt } from "../../src/errors/problems.js";
import { checkFeature, EVERYTHING } from "../../src/mapping/feature.js";
import { collection, feature, point, workspace } from "../support/cli.js";
import { ROOT } from "../support/project.js";

const indented = (value, indent = 2) => JSON.stringify(value, null, indent);
const plain = (geometry, more) => ({ type: "Feature", geometry, properties: {}, ...more });
const struct = (fields) =>
  `import * as z from "zod"; import { geometry } from "geojson-serde";
  export default z.object({ ${fields} });`;
const BAD_POINT = { type: "Point", coordinates: [1, "x"] };

async function outcomeOf(text, flags = "", files = {}, env = {}) {
  const { stdout } = await workspace({ in: text, ...files }, env).run(`validate in --json ${flags}`.trim());
  return JSON.parse(stdout);
}
const pathsOf = ({ problems }) => problems.map(({ path }) => pathText(path));

/** What the text has at the line and column of each problem, which must be where its offset is too. */
function valuesAt(text, { problems }) {
  return problems.map(({ at: { line, column, offset } }) => {
    const rest = [...text.split("\n")[line - 1]].slice(column - 1).join("");
    expect(String(Buffer.from(text).subarray(offset)).startsWith(rest)).toBe(true);
    return /^("[^"]*"|\w+|.)/.exec(rest)[0];
  });
}

test("an indented file gets the lines that the manual shows", async () => {
  const features = [{ type: "Feature", id: true, ...plain(BAD_POINT) }, plain(BAD_POINT)];
  const { run } = workspace({ "a.json": indented({ type: "FeatureCollection", features }) });
  const [, shown] = /```text\n(a\.json:.*?)```/s.exec(readFileSync(join(ROOT, "docs/cli.md"), "utf8"));
  expect(await run("validate a.json")).toMatchObject({ code: 1, stdout: shown });
});

describe("the place is the value's", () => {
  const tricky = { type: "Feature", 'é"]}': ["😀\\", { geometry: 1 }], properties: 3, geometry: BAD_POINT };
  const far = { type: "LineString", coordinates: [...Array(150_000).fill([1, 2]), [1, "x"]] };
  test.each([
    ["on one line", JSON.stringify([plain(null), tricky]), ["3", '"x"']],
    ["with tabs and CRLF", indented([plain(null), tricky], "\t").replaceAll("\n", "\r\n"), ["3", '"x"']],
    ["in a bare geometry", indented(BAD_POINT), ['"x"']],
    ["under a key in capitals", indented(plain({ Type: "Point", COORDINATES: [1, "x"] })), ['"x"']],
    ["under the last of a repeated key", `{"type":"Feature","id":1,\n"id":false,"geometry":null}`, ["false"]],
    ["megabytes into a feature", indented(plain(far)), ['"x"']],
  ])("%s", async (_, text, values) => {
    expect(valuesAt(text, await outcomeOf(text))).toEqual(values);
  });

  test("for a warning too, while line and offset stay the feature's", async () => {
    const text = indented([plain({ type: "Point", coordinates: [1, "2"] })]);
    const outcome = await outcomeOf(text, "--mode repair");
    expect([valuesAt(text, outcome), outcome.problems]).toMatchObject([['"2"'], [{ line: 2, offset: 4 }]]);
  });
});

describe("with a struct", () => {
  const files = { "s.mjs": struct("geometry: geometry(), n: z.int(), name: z.string()") };
  const misfit = { properties: { n: "two", name: 5 } };

  test("its fields are judged beside a faulty geometry, on any number of threads", async () => {
    const good = plain(JSON.parse(point()), { properties: { n: 1, name: "a" } });
    const text = indented([
      ...Array(60).fill(good),
      plain(BAD_POINT, misfit),
      { ...good, ...misfit },
      ...Array(40).fill(good),
    ]);
    const [alone, shared] = await Promise.all(
      [1, 3].map((jobs) =>
        outcomeOf(text, `--schema s.mjs --jobs ${jobs}`, files, {
          GEOJSON_SERDE_PART_BYTES: "1000",
          GEOJSON_SERDE_QUEUE: "100",
        }),
      ),
    );
    expect(valuesAt(text, alone)).toEqual(['"x"', '"two"', "5"]);
    expect(alone).toMatchObject({ errors: 5, invalidFeatures: 2, validFeatures: 100 });
    expect([shared, JSON.stringify(alone).includes("more in this feature")]).toEqual([alone, false]);
  });

  test("a member that it does not ask for is no problem", async () => {
    const text = indented(plain(BAD_POINT, { id: true, ...misfit }));
    const outcome = await outcomeOf(text, "--schema s.mjs", { "s.mjs": struct("n: z.int(), name: z.string()") });
    expect(pathsOf(outcome)).toEqual(["properties.n", "properties.name"]);
  });

  test("it sees a feature no more often than in a conversion, since it may remember", async () => {
    const telling = struct('n: z.int().refine(() => process.stderr.write("seen ")), name: z.string(), size: z.int()');
    const { run } = workspace({ in: feature('{"n":1,"name":5}'), "s.mjs": telling });
    const results = await Promise.all(["validate in", "convert in -"].map((args) => run(`${args} --schema s.mjs`)));
    const [validating, converting] = results.map(({ stderr }) => stderr.match(/seen/g).length);
    expect([validating, results[0].stdout.includes("2 errors in 1 feature")]).toEqual([converting, true]);
  });

  test.each([
    ["CSV", "n,name,lon,lat\nx,a,1,2\n", "--input-format csv"],
    ["flat rows", '[{"n":"x","name":"a","g":"POINT(1 2)"}]', "--geometry g"],
  ])("every column of %s is judged", async (_, text, flags) => {
    const own = { "s.mjs": struct("geometry: geometry(), n: z.int(), name: z.string().min(2)") };
    expect(pathsOf(await outcomeOf(text, `--schema s.mjs ${flags}`, own))).toEqual(["n", "name"]);
  });
});

test("what is no Feature at all has one problem", async () => {
  expect(await outcomeOf(collection([feature(), '{"id":true}', point(1, '"x"')]), "--mode strict")).toMatchObject({
    errors: 2,
  });
});

test("past 10,000 errors only the first of a feature is counted, and the summary says so", async () => {
  const { stdout } = await workspace().run("validate -", collection(Array(5003).fill(feature("3", "4"))));
  expect(stdout).toMatch(/10,003 errors in 5,003 features.*there may be more in 3 invalid/);
});

describe("the rules, one part at a time", () => {
  const square = () => [0, 1, 2, 3, 0].map((n) => [n >> 1, Number(n === 1 || n === 2)]);
  const sound = () =>
    plain(
      {
        type: "GeometryCollection",
        geometries: [
          { type: "Point", coordinates: [1, 2, 3] },
          { type: "MultiLineString", coordinates: [square(), square()], bbox: [0, 0, 1, 1] },
          { type: "MultiPolygon", coordinates: [[square(), square()], [square()], [square()]] },
          { type: "Point", coordinates: [1, 2] },
        ],
      },
      { id: 1, bbox: [0, 0, 1, 2] },
    );
  const inMember = (n, ...path) => ["geometry", "geometries", n, ...path];
  /** None lies in another. */
  const FAULTS = [
    [["type"], "Featur"],
    [["id"], true],
    [["bbox"], [1]],
    [["properties"], 3],
    [inMember(0, "coordinates", 0), "1"],
    [inMember(0, "coordinates", 2), null],
    [inMember(1, "bbox"), "box"],
    [inMember(1, "coordinates", 0), [[1, 2]]],
    [inMember(1, "coordinates", 1, 2), [1]],
    [inMember(2, "coordinates", 0, 0, 0, 0), "0"],
    [inMember(2, "coordinates", 0, 0, 4, 1), "x"],
    [inMember(2, "coordinates", 0, 1), square().slice(1)],
    [inMember(2, "coordinates", 1), 5],
    [inMember(2, "coordinates", 2, 0, 0), null],
    [inMember(3, "type"), "Pt"],
  ];
  function broken(faults) {
    const value = sound();
    for (const [path, wrong] of faults)
      path.slice(0, -1).reduce((parent, step) => parent[step], value)[path.at(-1)] = wrong;
    return value;
  }
  const told = ({ path, reason }) => `${pathText(path)}: ${reason.summary ?? reason.expected}`;

  test.each(["tolerant", "strict"])("find together just what a %s reader finds of each fault alone", (mode) => {
    const alone = (fault) => attempt(() => checkFeature(broken([fault]), { mode }, EVERYTHING));
    expect(FAULTS.map(alone).every((result) => result instanceof Problem)).toBe(true);
    const property = fc.property(fc.subarray(FAULTS), (faults) => {
      const rules = { mode, problems: [] };
      checkFeature(broken(faults), rules, EVERYTHING);
      expect(rules.problems.map(told).sort()).toEqual(faults.map(alone).map(told).sort());
    });
    fc.assert(property, { seed: 16, numRuns: 300 });
  });
});

describe("the excerpt", () => {
  const shown = async (line) => {
    const text = `{\n  "type": "Feature",\n  ${line}\n}`;
    return (await workspace({ "a.json": text }).run("validate a.json")).stdout.split("\n").slice(1, -2);
  };

  test("is the whole of a line that a person wrote, with its number", async () => {
    expect(await shown('"geometry": { "type": "Point", "coordinates": [1, "x"] }')).toEqual([
      "    1 | {",
      '    2 |   "type": "Feature",',
      '    3 |   "geometry": { "type": "Point", "coordinates": [1, "x"] }',
      "      |                                                     ^",
    ]);
  });

  test.each([
    ["東京タワー", 10],
    ["e\u0301", 1],
  ])("has its caret under the value after %s", async (name, width) => {
    const caret = (await shown(`"n": "${name}", "id": true`)).at(-1);
    expect(caret.indexOf("^")).toBe('    3 |   "n": "", "id": '.length + width);
  });
});
