import {
  chmodSync,
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { openGeoPackage } from "geojson-serde/gpkg";
import { build } from "rolldown";
import { expect, test } from "vitest";
import { chunksOf, features, scratch } from "../../support/io.js";
import { ROOT } from "../../support/project.js";

const ALL = features(3, { name: "x" });
const IN_MEMORY = { inMemory: true };

async function saved() {
  const path = scratch("a.gpkg");
  const file = await openGeoPackage(path);
  await file.write("a", ALL);
  await file.close();
  return path;
}

async function contentOf(source, options) {
  const file = await openGeoPackage(source, { readOnly: true, ...options });
  return file.read("a").toArray().finally(file.close);
}

test("a GeoPackage opens from a path, bytes, a Blob or chunks", async () => {
  const path = await saved();
  const bytes = readFileSync(path);
  for (const source of [path, bytes, new Blob([bytes]), chunksOf(bytes, 999)])
    expect(await contentOf(source)).toEqual(ALL);
  expect(readdirSync(dirname(path))).toEqual(["a.gpkg"]);
});

test("a missing file is an error to read, and is not made by a write that fails", async () => {
  const path = scratch("none.gpkg");
  await expect(contentOf(path)).rejects.toMatchObject({ code: "ENOENT" });
  const file = await openGeoPackage(path);
  await expect(file.write("a", [...ALL, 5])).rejects.toThrow("feature 3");
  await file.close();
  expect(existsSync(path)).toBe(false);
});

test("a file is saved only if something changed, by query() too", async () => {
  const path = await saved();
  const before = statSync(path).mtimeMs;
  let file = await openGeoPackage(path);
  await expect(file.write("b", [...ALL, 5])).rejects.toThrow();
  await file.delete("a", [99]);
  file.query("PRAGMA table_info(a)");
  await file.close();
  expect(statSync(path).mtimeMs).toBe(before);
  file = await openGeoPackage(path);
  file.query("DELETE FROM a WHERE fid > 0");
  await file.close();
  expect(await contentOf(path)).toEqual([ALL[0]]);
});

test("a read-only GeoPackage refuses changes, and a closed one everything", async () => {
  const file = await openGeoPackage(readFileSync(await saved()), { readOnly: true });
  await expect(file.drop("a")).rejects.toThrow("reading only");
  expect(() => file.query("DELETE FROM a")).toThrow("readonly");
  const reader = file.read("a")[Symbol.asyncIterator]();
  await reader.next();
  await Promise.all([file.close(), file.close()]);
  await expect(reader.next()).rejects.toThrow("has been closed");
  expect(() => file.layers()).toThrow("has been closed");
});

test("saving does not undo what someone else wrote meanwhile", async () => {
  const path = await saved();
  const file = await openGeoPackage(path, IN_MEMORY);
  file.query("DELETE FROM a WHERE fid = 0");
  writeFileSync(path, "theirs");
  await expect(file.delete("a", [1])).rejects.toThrow("changed by someone else");
  await expect(file.close()).rejects.toThrow("changed by someone else");
  expect([readFileSync(path, "utf8"), await contentOf(file.toBytes())]).toEqual(["theirs", ALL.slice(1)]);
});

test("a file in WAL mode is read, but never without its pending log", async () => {
  const path = await saved();
  writeFileSync(path, readFileSync(path).fill(2, 18, 20));
  writeFileSync(`${path}-wal`, "");
  expect(await contentOf(path, IN_MEMORY)).toEqual(ALL);
  writeFileSync(`${path}-wal`, Uint8Array.of(0x37, 0x7f, 0x06, 0x82));
  await expect(contentOf(path, IN_MEMORY)).rejects.toThrow("-wal holds changes");
});

test.each([
  ["GeoJSON", () => '{"type":"Feature"}', "not_geojson", "readFeatures"],
  ["a zip file", () => "PK\x03\x04", "not_geojson", "unpack"],
  ["half a file", (bytes) => bytes.subarray(0, bytes.length / 2), "truncated", "bytes or more"],
  ["a damaged file", (bytes) => bytes.fill(0xff, 100, 300), "invalid", "damaged"],
])("%s is refused, and left alone", async (_, spoil, code, message) => {
  const path = await saved();
  writeFileSync(path, spoil(readFileSync(path)));
  const before = readFileSync(path);
  await expect(openGeoPackage(path)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
  expect(readFileSync(path).equals(before)).toBe(true);
});

test("another SQLite database is no GeoPackage", async () => {
  const file = await openGeoPackage();
  file.query("DROP TABLE gpkg_contents");
  await expect(openGeoPackage(file.toBytes())).rejects.toThrow("an SQLite database without");
  await file.close();
});

test("a browser bundle has no node: import", async () => {
  const external = ["zod", "@sqlite.org/sqlite-wasm"];
  const { output } = await build({ input: `${ROOT}dist/gpkg.js`, platform: "browser", external, write: false });
  expect([output[0].imports.filter((id) => !id.endsWith(".js")), output[0].code.match(/["'`]node:/)]).toEqual([
    ["zod"],
    null,
  ]);
});

test("saving keeps the file's mode, and a link to it", async () => {
  const path = await saved();
  chmodSync(path, 0o640);
  symlinkSync("a.gpkg", `${path}.link`);
  const file = await openGeoPackage(`${path}.link`, IN_MEMORY);
  await file.delete("a", [0]);
  await file.close();
  expect([statSync(path).mode & 0o777, await contentOf(path)]).toEqual([0o640, ALL.slice(1)]);
  expect(readdirSync(dirname(path))).toEqual(["a.gpkg", "a.gpkg.link"]);
});

test("a new file is made where a dangling link leads", async () => {
  const link = scratch("link.gpkg");
  symlinkSync("real.gpkg", link);
  const file = await openGeoPackage(link);
  await file.write("a", ALL);
  await file.close();
  expect(await contentOf(`${dirname(link)}/real.gpkg`)).toEqual(ALL);
});

test.runIf(process.platform === "linux")("a file is not saved over until its writer has closed it", async () => {
  const path = await saved();
  const file = await openGeoPackage(path, IN_MEMORY);
  const theirs = openSync(path, "r+");
  await expect(file.delete("a", [1])).rejects.toThrow("is in use, so it is not replaced");
  closeSync(theirs);
  await file.delete("a", [0]);
  await file.close();
  expect(await contentOf(path)).toEqual(ALL.slice(1));
});

test("a file that is cut within its last page is refused", async () => {
  const path = await saved();
  writeFileSync(path, readFileSync(path).subarray(0, -9));
  await expect(openGeoPackage(path)).rejects.toMatchObject({ code: "truncated" });
});
