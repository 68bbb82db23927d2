// The README's first example, in a new project that installs the package as users do.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { compile, emptyProject, npm, pack, ROOT } from "../support/project.js";

test.each([
  ["npm pack", pack],
  ["a git URL", () => `git+${pathToFileURL(ROOT)}`],
])("installed from %s, the first example compiles under tsc --strict and runs", (_, locate) => {
  const folder = emptyProject();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  npm(folder, "install", locate(folder), "zod@4", "@types/node@20");

  writeFileSync(join(folder, "main.ts"), /```ts\n(.*?)```/s.exec(readFileSync(join(ROOT, "README.md"), "utf8"))[1]);
  cpSync(join(ROOT, "node_modules/vega-datasets/data/earthquakes.json"), join(folder, "quakes.geojson"));
  expect(compile(folder, ["main.ts"])).toBe("");
  execFileSync(process.execPath, ["main.js"], { cwd: folder });
  expect(JSON.parse(readFileSync(join(folder, "strong.geojson"), "utf8")).features).toHaveLength(39);
});
