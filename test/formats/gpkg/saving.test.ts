// A path that is held in memory, in a program that never closes it.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { openGeoPackage } from "geojson-serde/gpkg";
import { expect, onTestFinished, test, vi } from "vitest";
import { featureAt, scratch } from "../../support/io.js";
import { ROOT } from "../../support/project.js";

function run(ending) {
  const path = scratch("a.gpkg");
  const code = `import { openGeoPackage } from "geojson-serde/gpkg";
    const path = ${JSON.stringify(path)};
    const file = await openGeoPackage(path, { inMemory: true });
    const row = ${JSON.stringify(featureAt(undefined, { text: "x".repeat(999) }))};
    const add = (count = 1) => file.write("a", Array(count).fill(row), { ifExists: "append" });
    const stay = () => new Promise((done) => setTimeout(done, 9000));
    for (let n = 0; n < 20; n++) await add();
    ${ending}`;
  const args = ["--no-warnings", "--input-type=module", "-e", code];
  return { path, ...spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" }) };
}

async function countIn(path) {
  const file = await openGeoPackage(readFileSync(path));
  onTestFinished(file.close);
  expect(file.query("PRAGMA integrity_check")).toEqual([{ integrity_check: "ok" }]);
  return file.layers()[0].count;
}

test.each([
  ["runs out", "", 0, 20],
  ["exits after a query", 'file.query("DELETE FROM a WHERE fid = 1"); process.exit(3)', 3, 19],
  ["throws", 'throw new Error("no")', 1, 20],
  ["exits in a large transaction", "await file.transaction(() => add(5000).then(() => process.exit()))", 0, 20],
  ["is interrupted", 'process.kill(process.pid, "SIGINT"); await stay()', "SIGINT", 20],
  [
    "handles a signal",
    'process.once("SIGTERM", () => add().then(() => process.exit(4))); process.kill(process.pid); await stay()',
    4,
    21,
  ],
])("a program that %s leaves the changes that resolved", async (_, ending, end, count) => {
  const { path, status, signal } = run(ending);
  expect([status ?? signal, await countIn(path), readdirSync(dirname(path))]).toEqual([end, count, ["a.gpkg"]]);
});

test("a last save that fails is reported, and fails the program", () => {
  const { status, stderr } = run(
    'const fs = await import("node:fs"); file.query("DELETE FROM a"); fs.writeFileSync(path, "")',
  );
  expect([status, stderr]).toEqual([1, expect.stringMatching(/were not saved: .* changed by someone else/)]);
});

test("many small changes share a few saves, and the last follows by itself", async () => {
  const path = scratch("a.gpkg");
  const file = await openGeoPackage(path, { inMemory: true });
  onTestFinished(file.close);
  await file.write("a", [featureAt(0, { text: "x".repeat(5_000_000) })]);
  expect(await countIn(path)).toBe(1);
  const versions = new Set();
  for (let id = 1; id < 200; id++) {
    await file.write("a", [featureAt(id)], { ifExists: "append" });
    versions.add(statSync(path).mtimeMs);
  }
  expect(versions.size).toBeLessThan(50);
  await vi.waitFor(async () => expect(await countIn(path)).toBe(200), { timeout: 9000, interval: 200 });
});
