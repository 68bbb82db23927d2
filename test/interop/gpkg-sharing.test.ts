// A GeoPackage that other programs use too, on each engine: Node 20 has only the one in memory.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, copyFileSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { openGeoPackage } from "geojson-serde/gpkg";
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { projectWithRuntimes } from "../support/runtimes.js";

const PYTHON = "/usr/bin/python3";
const FEATURE = {
  type: "Feature",
  geometry: { type: "Point", coordinates: [1, 2] },
  properties: { s: "x".repeat(999) },
};
/** Runs one statement with Python's SQLite, and waits for no lock. */
const SQL =
  "import sqlite3, sys; print(*sqlite3.connect('a.gpkg', 0, isolation_level=None).execute(sys.argv[1]).fetchone() or ())";
const PRELUDE = `
  import * as fs from "node:fs";
  import { spawnSync } from "node:child_process";
  import { readFeatures, writeFeatures } from "geojson-serde";
  import { openGeoPackage } from "geojson-serde/gpkg";
  const open = (options) => openGeoPackage("a.gpkg", options);
  const rows = (count) => Array(count).fill(${JSON.stringify(FEATURE)});
  const outsider = (sql) => spawnSync("${PYTHON}", ["-c", ${JSON.stringify(SQL)}, sql]).status === 0;
  const append = (file, rows) => file.write("a", rows, { ifExists: "append" });
  const failure = (error) => error.message;`;
/** Has the file open, and adds a row for each line of its input. */
const GDAL = `
import sys
from osgeo import gdal, ogr
gdal.UseExceptions()
file = ogr.Open("a.gpkg", 1)
file.ReleaseResultSet(file.ExecuteSQL("PRAGMA journal_mode = " + sys.argv[1]))
layer = file.GetLayer("a")
print(layer.GetFeatureCount(), flush=True)
for line in sys.stdin:
    layer.CreateFeature(ogr.Feature(layer.GetLayerDefn()))
    print("added", flush=True)
layer = file = None`;

let [project, cwd] = ["", ""];
const sql = (text) => execFileSync(PYTHON, ["-c", SQL, text], { cwd, encoding: "utf8" }).trim();
const state = (layer = "a") => `${sql("PRAGMA integrity_check")} ${sql(`SELECT count(*) FROM ${layer}`)}`;
const beside = () => readdirSync(cwd).filter((name) => name !== "a.gpkg" && name !== "one.json");

async function heldByGdal(mode) {
  const gdal = spawn(PYTHON, ["-c", GDAL, mode], { cwd, stdio: ["pipe", "pipe", "inherit"] });
  onTestFinished(() => void gdal.kill());
  const lines = createInterface(gdal.stdout)[Symbol.asyncIterator]();
  expect((await lines.next()).value).toBe("2000");
  return {
    async addAndClose() {
      gdal.stdin.end("\n");
      expect(await once(gdal, "exit")).toEqual([0, null]);
    },
  };
}

beforeAll(async () => {
  project = projectWithRuntimes(["node20", "node22", "node24"], "@sqlite.org/sqlite-wasm@3.55.0-build1");
  chmodSync(project, 0o755);
  const file = await openGeoPackage(join(project, "a.gpkg"));
  await file.write("a", Array(2000).fill(FEATURE), { index: false });
  await file.close();
});
afterAll(() => rmSync(project, { recursive: true, force: true }));
beforeEach(() => {
  cwd = mkdtempSync(join(project, "case-"));
  writeFileSync(join(cwd, "one.json"), JSON.stringify(FEATURE));
  copyFileSync(join(project, "a.gpkg"), join(cwd, "a.gpkg"));
});

describe.each([20, 22, 24])("on Node %d", (version) => {
  const isInPlace = version > 20;
  const node = (args, options = {}) =>
    spawnSync(join(project, `node_modules/node${version}/bin/node`), ["--no-warnings", ...args], {
      cwd,
      encoding: "utf8",
      ...options,
    });
  const command = (line) => node([join(project, "node_modules/geojson-serde/dist/cli.js"), ...line.split(" ")]);
  /** What the body of an async function returns, or the message of what it throws. */
  function script(body, options = {}) {
    const code = `${PRELUDE} console.log(JSON.stringify(await (async () => { ${body} })().catch(failure) ?? null));`;
    const { stdout, stderr } = node(["--input-type=module", "-e", code], options);
    expect(stderr).toBe("");
    return JSON.parse(stdout);
  }
  const count = (options, how = {}) =>
    script(`return (await (await open(${JSON.stringify(options)})).read("a").toArray()).length`, how);

  test.each(["DELETE", "TRUNCATE", "PERSIST", "MEMORY", "WAL", "OFF"])(
    "while GDAL has a file open in %s mode, it is read, changed only in place, and not replaced",
    async (mode) => {
      const gdal = await heldByGdal(mode);
      expect([count({ readOnly: true }), count({ inMemory: true })]).toEqual([2000, 2000]);
      const change = (options, ifExists, rows) =>
        script(`const file = await open(${options});
          await file.write("a", rows(${rows}), { ifExists: "${ifExists}", index: false });
          await file.close();`);
      const refusal = expect.stringContaining("is in use, so it is not replaced");
      expect(change("{ inMemory: true }", "append", 5)).toEqual(refusal);
      expect(command("convert one.json a.gpkg --force")).toMatchObject({ status: 2, stderr: refusal });
      expect([change("", "replace", 100), change("", "append", 10)]).toEqual(Array(2).fill(isInPlace ? null : refusal));
      await gdal.addAndClose();
      expect(state()).toBe(isInPlace ? "ok 111" : "ok 2001");
      expect(change("{ inMemory: true }", "append", 5)).toBe(null);
      expect(state()).toBe(isInPlace ? "ok 116" : "ok 2006");
      expect(command("convert one.json a.gpkg --force").status).toBe(0);
      expect(state()).toBe("ok 1");
    },
  );

  test("reading a file in WAL mode leaves nothing beside it, and replacing it keeps its mode", () => {
    execFileSync("sqlite3", ["a.gpkg", "PRAGMA page_size = 1024; VACUUM; PRAGMA journal_mode = WAL"], { cwd });
    chmodSync(join(cwd, "a.gpkg"), 0o640);
    expect([command("info a.gpkg").status, beside(), count({ readOnly: true }), beside()]).toEqual([0, [], 2000, []]);
    expect([command("convert one.json a.gpkg --force").stderr, beside(), state()]).toEqual(["", [], "ok 1"]);
    expect(statSync(join(cwd, "a.gpkg")).mode & 0o777).toBe(0o640);
  });

  test("a change that fills the disk is undone in the file", () => {
    const code = `${PRELUDE} const file = await open();
      console.log(await append(file, rows(9000)).then(() => "kept", () => "failed"));`;
    const binary = join(project, `node_modules/node${version}/bin/node`);
    const limited = ["-c", 'ulimit -f 8000; exec "$@"', "sh", binary, "--input-type=module", "-e", code];
    expect(spawnSync("sh", limited, { cwd, encoding: "utf8" }).stdout).toBe("failed\n");
    expect([beside(), count({ readOnly: true })]).toEqual([[], 2000]);
  });

  test("query gives text with a NUL whole, and rows in their order", () => {
    const query = "SELECT fid, 'a' || char(0) || ? AS s FROM a WHERE fid < 3 ORDER BY fid DESC;";
    expect(script(`return (await open()).query("${query}", ["b"])`)).toEqual([2, 1].map((fid) => ({ fid, s: "a\0b" })));
  });

  test("--force replaces what is no database", () => {
    writeFileSync(join(cwd, "a.gpkg"), "junk ".repeat(999));
    expect([command("convert one.json a.gpkg --force").stderr, state()]).toEqual(["", "ok 1"]);
  });

  test.each(["DELETE", "WAL"])("in %s mode, a layer is copied within its file, but not over the others", (mode) => {
    sql(`PRAGMA journal_mode = ${mode}`);
    expect(command("convert a.gpkg ./a.gpkg --append --layer a --output-layer b").stderr).toBe("");
    expect(command("convert a.gpkg a.gpkg --force --layer b --output-layer c").stderr).toContain("would lose data");
    expect([beside(), state("a"), state("b")]).toEqual([[], "ok 2000", "ok 2000"]);
  });

  test.each(["DELETE", "WAL"])("in %s mode, a read is a snapshot", (mode) => {
    sql(`PRAGMA journal_mode = ${mode}`);
    const found = script(`let [count, wasChanged] = [0];
      for await (const _ of (await open()).read("a")) if (count++ === 0) wasChanged = outsider("DELETE FROM a WHERE fid > 1000");
      return [count, wasChanged, outsider("DELETE FROM a")];`);
    expect(found).toEqual([2000, mode === "WAL" || !isInPlace, true]);
  });

  test("a file in WAL mode is read in a folder that cannot be written to", () => {
    sql("PRAGMA journal_mode = WAL");
    chmodSync(cwd, 0o555);
    onTestFinished(() => chmodSync(cwd, 0o755));
    const nobody = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};
    const counts = [{ readOnly: true }, {}, { inMemory: true }].map((options) => count(options, nobody));
    expect([counts, beside()]).toEqual([[2000, 2000, 2000], []]);
  });

  test("after a killed write, the error says how to recover, and that works", () => {
    const killed =
      "import os, sqlite3; db = sqlite3.connect('a.gpkg'); db.execute('PRAGMA cache_size = 5'); db.execute('UPDATE a SET s = s || s'); os._exit(0)";
    execFileSync(PYTHON, ["-c", killed], { cwd });
    expect(command("info a.gpkg").stderr).toContain('sqlite3 a.gpkg "PRAGMA quick_check"');
    execFileSync("sqlite3", ["a.gpkg", "PRAGMA quick_check"], { cwd });
    expect([count({ readOnly: true }), beside(), sql("SELECT max(length(s)) FROM a")]).toEqual([2000, [], "999"]);
  });

  describe.runIf(isInPlace)("in place", () => {
    test.each([
      ["a second connection", "(await open({ readOnly: true })).close()"],
      ["a copy in memory", "open({ inMemory: true })"],
      ["a reader of GeoJSON", 'readFeatures("a.gpkg").toArray()'],
      ["a writer of GeoJSON", 'writeFeatures("a.gpkg", [])'],
    ])("%s does not drop the locks of a change", (_, intrusion) => {
      const found = script(`const file = await open();
        await file.transaction(async () => {
          await append(file, rows(10));
          await (async () => ${intrusion})().catch(failure);
          if (outsider("DELETE FROM a")) throw new Error("the lock was lost");
        });
        await file.close();`);
      expect([found, state()]).toEqual([null, "ok 2010"]);
    });

    test("a reader throws if another's change shows through one of our own", () => {
      sql("PRAGMA journal_mode = WAL");
      const found = script(`const file = await open();
        for await (const { id } of file.read("a"))
          if (id === 1 && outsider("DELETE FROM a WHERE fid > 1000")) await file.delete("a", [1]);`);
      expect(found).toContain("changed by someone else while it was read");
    });

    test("a layer larger than the cache is copied from one connection to another", () => {
      const found = script(`const [from, to] = [await open(), await open()];
        await append(to, rows(6000));
        return to.write("b", from.read("a"));`);
      expect([found, state("b")]).toEqual([{ count: 8000 }, "ok 8000"]);
    });

    test("a save from memory goes through SQLite, so a connection that only reads sees it", () => {
      const found = script(`const [reader, file] = [await open({ readOnly: true }), await open({ inMemory: true })];
        await append(file, rows(1));
        await file.close();
        return reader.layers()[0].count;`);
      expect(found).toBe(2001);
    });

    test("a file is not changed under a second name, or after it was moved", () => {
      sql("PRAGMA journal_mode = WAL");
      const found = script(`const file = await open();
        fs.renameSync("a.gpkg", "b.gpkg");
        return [await openGeoPackage("b.gpkg").catch(failure), await append(file, rows(1)).catch(failure)];`);
      expect(found).toEqual([expect.stringContaining("is open already as"), expect.stringContaining("has been moved")]);
    });

    test("an unused new file stays for a second connection", () => {
      const found = script(`fs.rmSync("a.gpkg");
        const [first, second] = [await open(), await open()];
        await first.close();
        await append(second, rows(3));`);
      expect([found, state()]).toEqual([null, "ok 3"]);
    });
  });
});
