// The README's first example, in a new project that installs the package as users do.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { compile, ROOT } from "../support/project.js";

const npm = (cwd, ...args) => execFileSync("npm", args, { cwd, encoding: "utf8", stdio: "pipe" });

test.each([
  [
    "npm pack",
    (folder) => `./${npm(ROOT, "pack", "--silent", "--pack-destination", folder).trim().split("\n").at(-1)}`,
  ],
  ["a git URL", () => `git+${pathToFileURL(ROOT)}`],
])("installed from %s, the first example compiles under tsc --strict and runs", (_, locate) => {
  const folder = mkdtempSync(join(tmpdir(), "geojson-serde-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "package.json"), '{"type":"module"}');
  npm(folder, "install", locate(folder), "zod@4", "@types/node@20");

  writeFileSync(join(folder, "main.ts"), /```ts\n(.*?)```/s.exec(readFileSync(join(ROOT, "README.md"), "utf8"))[1]);
  cpSync(join(ROOT, "node_modules/vega-datasets/data/earthquakes.json"), join(folder, "quakes.geojson"));
  expect(compile(folder, ["main.ts"])).toBe("");
  execFileSync(process.execPath, ["main.js"], { cwd: folder });
  expect(JSON.parse(readFileSync(join(folder, "strong.geojson"), "utf8")).features).toHaveLength(39);
});
