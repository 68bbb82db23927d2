// Every `ts` block of the README and docs/ is a module of its own. All are compiled under `tsc --strict`, and run in
// order in one folder a page, beside the files of fixtures/docs and the data that the recipes name. What a block prints
// must be its `// => ` comments, if it has any. A block marked `ts no-run` needs a server or a browser, and is only
// compiled.
import { execFile } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { feature } from "topojson-client";
import { afterAll, beforeAll, expect, test } from "vitest";
import { compile, createProject, ROOT } from "../support/project.js";

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const examples = pages.flatMap((page) => {
  const text = readFileSync(join(ROOT, page), "utf8");
  return [...text.matchAll(/^```ts( no-run)?\n(.*?)^```/gms)].map(({ 1: skip, 2: code, index }) => {
    const line = text.slice(0, index).split("\n").length;
    const folder = page.replace(/\W/g, "-");
    return { name: `${page}:${line}`, folder, file: `${folder}/line-${line}`, code, runs: !skip };
  });
});

let project = "";
let complaints = "";

beforeAll(() => {
  project = createProject();
  const atlas = JSON.parse(readFileSync(join(ROOT, "node_modules/us-atlas/counties-10m.json"), "utf8"));
  const counties = JSON.stringify(feature(atlas, atlas.objects.counties));
  for (const folder of new Set(examples.map((example) => example.folder))) {
    cpSync(join(ROOT, "fixtures/docs"), join(project, folder), { recursive: true });
    cpSync(join(ROOT, "node_modules/vega-datasets/data/earthquakes.json"), join(project, folder, "quakes.geojson"));
  }
  const recipes = join(project, "docs-recipes-md");
  cpSync(join(ROOT, "node_modules/vega-datasets/data/unemployment.tsv"), join(recipes, "unemployment.tsv"));
  writeFileSync(join(recipes, "counties.geojson"), counties);
  for (const { file, code } of examples) writeFileSync(join(project, `${file}.ts`), code);
  complaints = compile(
    project,
    examples.map(({ file }) => `${file}.ts`),
  );
}, 60_000);

afterAll(() => rmSync(project, { recursive: true }));

test("the examples compile", () => expect(complaints).toBe(""));

test.each(examples.filter(({ runs }) => runs))("$name runs", async ({ folder, file, code }) => {
  const { stdout } = await promisify(execFile)(process.execPath, [join(project, `${file}.js`)], {
    cwd: join(project, folder),
  });
  const promised = [...code.matchAll(/\/\/ => (.*)/g)].map((match) => match[1]);
  const squeeze = (text) => text.replace(/\s+/g, " ").trim();
  if (promised.length > 0) expect(squeeze(stdout)).toBe(squeeze(promised.join("\n")));
});

test.each(pages)("the links of %s lead somewhere", (page) => {
  const links = [...readFileSync(join(ROOT, page), "utf8").matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map((match) =>
    join(ROOT, page, "..", match[1]),
  );
  expect(links.filter((path) => !existsSync(path))).toEqual([]);
});

test("the demo runs", async () => {
  const { stdout } = await promisify(execFile)(process.execPath, [join(ROOT, "examples/demo.mjs")]);
  expect(stdout).toMatch(/^Read 1707 earthquakes, wrote the 39 of .* read 39 back/);
});
