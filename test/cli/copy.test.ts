import fc from "fast-check";
import { readFeatures } from "geojson-serde";
import { expect, test } from "vitest";
import * as arbitrary from "../support/arbitraries.js";
import { collection, feature, point, workspace } from "../support/cli.js";

async function converted(text, flags = "") {
  const { stdout, stderr } = await workspace().run(`convert - - --format ndjson ${flags}`.trim(), text);
  return { lines: stdout.split("\n").slice(0, -1), stderr };
}

const IN_ORDER = [
  '{"properties":{"b":2.0,"1":1E3,"a":"\\u00e9 \\" \\\\"},"geometry":{"coordinates":[1.50,2.0],"type":"Point"},"type":"Feature"}',
  feature("null", "null", '"id":9007199254740993,"bbox":[0.0,0,1,1],"title":{"type":1,"type":2},'),
  feature('{"n":9007199254740993.0}', `{"type":"GeometryCollection","geometries":[${point("1.0")},${point()}],"x":1}`),
];

test.each(["tolerant", "strict", "repair"])("in %s mode, a feature that is in order keeps its bytes", async (mode) => {
  expect(await converted(collection(IN_ORDER), `--mode ${mode}`)).toEqual({ lines: IN_ORDER, stderr: "" });
});

test("white space is dropped between tokens, and kept in strings", async () => {
  const spread = IN_ORDER.map((text) => text.replace(/[{[:,]/g, "$& \r\n\t"));
  expect((await converted(collection(spread))).lines).toEqual(IN_ORDER);
});

test("a feature that has to be put in order is written anew", async () => {
  const at = point("1.0");
  const untidy = [
    feature("{}", at).replace("Feature", "feature"),
    feature("{}", at).replace("properties", "Properties"),
    feature("{}", at).replace("Point", "POINT"),
    feature("{}", at).replace("coordinates", "Coordinates"),
    `{"type":"Feature","geometry":${at}}`,
    feature("[]", at),
    feature("{}", at, '"id":null,'),
    feature("{}", at, '"bbox":null,'),
    feature("{}", at.replace("}", ',"bbox":null}')),
    feature("{}", at, '"geometry":5,'),
    feature("{}", at, '"geo\\u006detry":5,'),
    feature("{}", at.replace(",", ',"coordinates":"x",')),
    feature("{/* */}", at),
    feature("{}", point('"1.0"')),
    at,
  ];
  expect((await converted(untidy.join("\n"), "--mode repair")).lines).toEqual(untidy.map(() => feature()));
});

test("a change that is asked for is made", async () => {
  expect((await converted(feature('{"a":2.0}', point("1.26")), "--precision 1")).lines).toEqual([
    feature('{"a":2.0}', point(1.3)),
  ]);
});

test("a changed geometry takes the place of the old one, however the members around it are laid out", async () => {
  const members = ['"type":"Feature"', '"properties":{"geometry":{"a":"} \\""}}', '"geometries":[{"x":1}]', '"7":2.0'];
  const texts = (own) => [0, 1, 2, 3, 4].map((at) => `{${members.toSpliced(at, 0, own)}}`);
  const given = ['"geometry":', '"geo\\u006detry" :\t'].flatMap((key) => texts(` ${key}${point(1.26)}\n`));
  const expected = texts(`"bbox":[1.3,2,1.3,2],"geometry":${point(1.3)}`);
  expect((await converted(collection(given), "--precision 1 --bbox")).lines).toEqual([...expected, ...expected]);
});

const SPELT = '{"z":2.0,"2020":1,"10":[3.0,{"2":1E2,"1":"}\\""}],"\\u00e9":-0.0}';

test.each(["--precision 3", "--rewind rfc7946", "--bbox", "--dimensions xy", "--bbox --mode strict"])(
  "with %s, all but the geometry is copied",
  async (flags) => {
    const box = flags.includes("bbox") ? '"bbox":[1,2,1,2],' : "";
    const text = (bbox) =>
      `{"properties":${SPELT},"id":1.0,${bbox}"geometry":${point()},"__proto__":2.0,"type":"Feature"}`;
    const spread = text("").replace(/[{[,](?!\\)/g, "$& \n");
    expect(await converted(collection([text(""), spread]), flags)).toEqual({
      lines: [text(box), text(box)],
      stderr: "",
    });
  },
);

test.each(["--precision 3", "--dimensions xy"])(
  "with %s, the properties that are selected keep theirs",
  async (flag) => {
    const { lines } = await converted(feature(SPELT), `${flag} --select 2020,z`);
    expect(lines).toEqual([feature('{"2020":1,"z":2.0}')]);
  },
);

test("a bbox is written anew in its place, before or after the geometry", async () => {
  const text = (bbox) => [feature("{}", point(), `"bbox":${bbox},`), `${feature().slice(0, -1)},"bbox":${bbox}}`];
  expect((await converted(collection(text("[0,0,9,9]")), "--bbox")).lines).toEqual(text("[1,2,1,2]"));
  expect((await converted(collection(text("[0,0,9,9]")), "--precision 1")).lines).toEqual(text("[0,0,9,9]"));
});

test("indenting and repairing keep the spelling too", async () => {
  const { stdout } = await workspace().run("convert - - --indent 2", feature(SPELT));
  expect(stdout.replace(/\s/g, "")).toContain(SPELT);
  const untidy = feature(SPELT.replace("{", "{/**/")).replace("properties", "Properties");
  expect((await converted(untidy, "--mode repair")).lines).toEqual([feature(SPELT)]);
});

test("copying refuses what reading refuses, and keeps the values of the rest", async () => {
  const shapes = [
    "[]",
    "[1]",
    "[1,2]",
    "[1,2,3,4,5]",
    "[1,1e999]",
    "[[]]",
    "[[1,2]]",
    "[[1,2],[3,4,5]]",
    "[[1,2],[3]]",
    "[[[]]]",
  ]
    .concat([
      "[[0,0],[1,0],[0,0]]",
      "[[0,0],[1,0],[1,1],[0,1]]",
      "[[0,0],[1,0],[1,1],[0,0]]",
      "[[0,0],[1,0],[1,1],[0,0,0]]",
      "[[0,0,0],[1,0],[1,1],[0,0]]",
    ])
    .flatMap((run) => [run, `[${run}]`, `[[${run}]]`]);
  const types = ["Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon", "Circle"];
  const geometries = types.flatMap((type) => shapes.map((shape) => `{"type":"${type}","coordinates":${shape}}`));
  const members = ['"id":true,', '"id":[],', '"bbox":[1,2,3],', '"bbox":[1,2,3,1e999],', '"bbox":"x",'];
  const generated = fc.sample(arbitrary.document, { seed: arbitrary.SEED, numRuns: 60 }).map(({ text }) => text);
  const text = [
    ...geometries.map((geometry) => feature("{}", geometry)),
    ...members.map((member) => feature("{}", point(), member)),
    ...["5", '"x"', "[1]"].map((properties) => feature(properties)),
    ...generated,
  ].join("\n");
  let refused = 0;
  const values = await readFeatures([text], { onError: () => refused++, onWarning() {} }).toArray();
  const { lines, stderr } = await converted(text, "--skip-invalid --no-members");
  expect(stderr).toContain(`${refused} features skipped`);
  expect(await readFeatures([lines.join("\n")], { onWarning() {} }).toArray()).toEqual(values);
});
