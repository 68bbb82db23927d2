// The built package: its manifest, what it loads, its size in a browser, and its API.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "rolldown";
import { afterAll, expect, test } from "vitest";
import { apiOf, entries } from "../../scripts/declarations.mjs";
import { referencePages } from "../../scripts/reference.mjs";
import { createProject, pack, ROOT } from "../support/project.js";

const project = createProject();
afterAll(() => rmSync(project, { recursive: true }));

async function bundle(code, platform, external) {
  const input = join(project, "entry.js");
  writeFileSync(input, code);
  const { output } = await build({ input, platform, external, write: false, output: { minify: true } });
  expect(output).toHaveLength(1);
  return output[0];
}

test("publint and arethetypeswrong find nothing", () => {
  const tarball = pack(project);
  const run = (tool, ...args) => execFileSync(join(ROOT, "node_modules/.bin", tool), args, { encoding: "utf8" });
  expect(run("publint", "run", tarball, "--strict")).toContain("All good");
  // Every entry, and package.json, is tried under node10 too. The rule is about CommonJS, which the package has none of.
  const table = run("attw", tarball, "--ignore-rules", "cjs-resolves-to-esm", "--format", "ascii");
  expect(table.match(/^node10: 🟢/gm)).toHaveLength(entries.length + 1);
});

test("importing the core loads zod and no other package", async () => {
  const isPackage = (id) => /^[\w@]/.test(id) && id !== "geojson-serde";
  const { imports, dynamicImports } = await bundle('export * from "geojson-serde"', "node", isPackage);
  const packages = [...imports, ...dynamicImports].filter(
    (id) => /^(?!node:)[\w@]/.test(id) && !id.endsWith("entry.js"),
  );
  expect(packages.sort()).toEqual(["zod"]);
});

test("importing the core loads no table of reference systems", () => {
  const loaded = new Set([join(ROOT, "dist/index.js")]);
  for (const file of loaded)
    for (const [, path] of readFileSync(file, "utf8").matchAll(/^import .*"(\..+)";$/gm))
      loaded.add(join(file, "..", path));
  expect([...loaded].reduce((sum, file) => sum + readFileSync(file).length, 0)).toBeLessThan(500_000);
});

// docs/performance.md gives the sizes. These are the budgets, in KiB gzipped, without zod.
test.each([
  ["reading", "{ readFeatures, geometry, property, Point }", 69],
  ["writing", "{ writeFeatures, geometry, property, Point }", 45],
  ["everything", "*", 100],
])("a browser bundle for %s has no node: import, and keeps to its budget", async (_, names, budget) => {
  const { code, imports } = await bundle(`export ${names} from "geojson-serde"`, "browser", ["zod"]);
  const size = gzipSync(code, { level: 9 }).length / 1024;
  expect([imports, code.match(/["'`]node:/)]).toEqual([["zod"], null]);
  expect(size).toBeLessThan(budget);
  expect(code.includes("the stream has sent already"), "it holds editFeatures").toBe(names === "*");
});

// The snapshot shows what a change does to the API. Whatever breaks a program needs its step in CHANGELOG.md.
test.each(entries)("the API of %s is as released, and documented", async (path, { types }) => {
  const { names, exported, all } = apiOf(types);
  expect(new Set(exported.map(({ name }) => name))).toEqual(new Set(names));
  expect(names.filter((name) => !exported.find((declaration) => declaration.name === name).comment)).toEqual([]);
  const text = `// Exports: ${[...new Set(names)].sort().join(", ")}\n\n${all.map(({ code }) => code).join("\n")}\n`;
  await expect(text).toMatchFileSnapshot(`../api/${path.slice(2) || "index"}.txt`);
});

test("docs/api is what the doc comments say; `npm run reference` writes it", () => {
  const folder = join(ROOT, "docs/api");
  const written = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]);
  expect(Object.fromEntries(written)).toEqual(Object.fromEntries(referencePages()));
});
