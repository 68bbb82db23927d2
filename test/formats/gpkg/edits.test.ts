// Appending to, updating and replacing a layer whose keys, names and types are not quite those of the rows.
import { geometry } from "geojson-serde";
import { openGeoPackage } from "geojson-serde/gpkg";
import { fromWkt, toWkt } from "geojson-serde/wkt";
import { describe, expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import { collection, feature, workspace } from "../../support/cli.js";
import { featureAt, features } from "../../support/io.js";

const rowsOf = (...list) => list.map((properties) => featureAt(undefined, properties, null));

/** A file with a layer "a": of these structs, or made by these statements. It must be sound when the test ends. */
async function layerOf(made, Struct) {
  const file = await openGeoPackage();
  onTestFinished(async () => {
    expect(file.query("PRAGMA integrity_check")).toEqual([{ integrity_check: "ok" }]);
    expect(file.query("SELECT name FROM sqlite_master WHERE sql LIKE '%pending%'")).toEqual([]);
    await file.close();
  });
  if (typeof made[0] === "string") {
    for (const sql of made) file.query(sql);
    file.query("INSERT INTO gpkg_contents (table_name, data_type, identifier) VALUES ('a', 'attributes', 'Title')");
  } else await file.write("a", made, Struct);
  const warnings = [];
  const onWarning = ({ code, reason }) => warnings.push(`${code}: ${reason}`);
  return {
    file,
    warnings,
    append: (rows, options) => file.write("a", rows, Struct, { ifExists: "append", onWarning, ...options }),
    update: (rows) => file.update("a", rows, Struct, { onWarning }),
    types: () => Object.fromEntries(file.layers()[0].columns.map((c) => [c.name, c.json ? "JSON" : c.type])),
    values: async (key) => (await file.read("a").toArray()).map(({ properties }) => properties[key]),
  };
}
const table = (columns, ...more) => layerOf([`CREATE TABLE a (fid INTEGER PRIMARY KEY, ${columns})`, ...more]);

test("limits.featureBytes counts text in bytes of UTF-8", async () => {
  const { file } = await layerOf(rowsOf({ name: "aé€😀".repeat(10) }));
  const read = (featureBytes) => file.read("a", { limits: { featureBytes } }).toArray();
  // The key and the NULL geometry count 8 each.
  expect(await read(116)).toHaveLength(1);
  await expect(read(115)).rejects.toMatchObject({ code: "limit" });
});

test("a system's name and definition travel with the reader's crs, unseen", async () => {
  const { file } = await layerOf(rowsOf({ n: 1 }));
  const srs = { organization: "EPSG", code: 25832, name: "Mine", definition: 'PROJCS["Mine"]' };
  await file.write("b", [featureAt(1, {})], { srs });
  const reader = file.read("b", { onWarning() {} });
  const copy = await openGeoPackage();
  onTestFinished(() => copy.close());
  await copy.write("b", reader);
  expect(copy.layers()[0].srs).toEqual(srs);
  expect(reader.members.crs).toStrictEqual({ type: "name", properties: { name: "urn:ogc:def:crs:EPSG::25832" } });
});

describe("ids", () => {
  test("those that are taken are renumbered with one warning, and free ones are kept", async () => {
    const { file, append, warnings } = await layerOf([featureAt(1, { n: 1 }), featureAt(2, { n: 2 })]);
    expect(await append([1, 2, 9].map((id) => featureAt(id, { n: -id })))).toEqual({ count: 3 });
    const back = await file.read("a", { bbox: [0, 0, 9, 9] }).toArray();
    expect(back.map(({ id, properties }) => `${id}:${properties.n}`)).toEqual(["1:1", "2:2", "3:-1", "4:-2", "9:-9"]);
    expect(warnings).toEqual(["renumbered: 2 rows got new ids, since theirs were taken: 1 became 3, and so on"]);
  });

  test("a layer can be appended to itself", async () => {
    const { file, append } = await layerOf(features(1200));
    expect(await append(file.read("a"))).toEqual({ count: 1200 });
    expect(file.layers()[0].count).toBe(2400);
  });

  test("text goes in the column where GDAL keeps it", async () => {
    const { file, append } = await table("id TEXT");
    await append([featureAt("a7", {}, null)]);
    expect(file.query("SELECT * FROM a")).toEqual([{ fid: 1, id: "a7" }]);
  });
});

describe("names", () => {
  test("a property goes in the column that differs from it in case", async () => {
    const { append, update, values, types } = await layerOf(rowsOf({ name: "a", n: 1 }));
    await append(rowsOf({ NAME: "b", N: 2.5 }, { Name: "c" }));
    await update([featureAt(1, { NAME: "z" }, null)]);
    expect([await values("name"), types()]).toEqual([["z", "b", "c"], { name: "TEXT", n: "REAL" }]);
  });

  test.each([[{ NAME: "x", name: "y" }], [{ Name: "y", NAME: "x" }]])("both of %j are kept", async (properties) => {
    const { append, values } = await layerOf(rowsOf({ name: "a" }));
    await append(rowsOf(properties));
    expect([await values("name"), await values("NAME")]).toEqual([
      ["a", "y"],
      [null, "x"],
    ]);
  });

  test("a property that would end up in two columns is refused", async () => {
    const { append, values } = await layerOf(rowsOf({ name: "a" }));
    await expect(append(rowsOf({ NAME: "b" }, { NAME: "c", name: "d" }))).rejects.toThrow("has both names");
    expect(await values("name")).toEqual(["a"]);
  });
});

describe("types", () => {
  test.each([
    [[2], [2.5], "REAL"],
    [[2 ** 53 - 1], [1e300, 3], "REAL"],
    [[null], [3], "INTEGER"],
    [[null], [null, 3, 0.5], "REAL"],
    [[null], [true], "BOOLEAN"],
    [[null], [Uint8Array.of(1)], "BLOB"],
    [[null], [{ a: 1 }], "JSON"],
    [[null], [3, "3"], "JSON"],
  ])("after %o, the values %o make the column %s", async (first, second, type) => {
    const { append, values, types, warnings } = await layerOf(rowsOf(...first.map((v) => ({ v }))));
    await append(rowsOf(...second.map((v) => ({ v }))));
    expect([await values("v"), types()]).toEqual([[...first, ...second], { v: type }]);
    expect(warnings).toEqual([expect.stringMatching(`^widened: .*"v" became ${type}`)]);
  });

  test("an update widens too, and a small integer type grows", async () => {
    const { update, types, file } = await table("a MEDIUMINT, b TINYINT, c TEXT(80)", "INSERT INTO a (a) VALUES (1)");
    await update([featureAt(1, { a: 2 ** 40, b: 0.5, c: 7 }, null)]);
    expect(types()).toEqual({ a: "INTEGER", b: "REAL", c: "INTEGER" });
    expect(file.query("SELECT a, b, c FROM a")).toEqual([{ a: 2 ** 40, b: 0.5, c: 7 }]);
  });

  test.each([
    ["v INTEGER", "9007199254740993", 0.5],
    ["v INTEGER", "1", "1"],
    ["v TEXT", "'x'", 1],
    ["v TEXT DEFAULT 'x'", "NULL", 1],
    ["v INTEGER, w AS (v / 2) STORED", "1", 0.5],
    ["v INTEGER CHECK (v / 2 <> 0.5)", "1", 2.5],
    ["v DATE", "NULL", "2024-03-01T12:00Z"],
    ["v DATETIME", "NULL", "2024-02-30"],
  ])("%s holding %s refuses %j, and the file stays as it was", async (column, held, v) => {
    const { file, append } = await table(column, `INSERT INTO a (v) VALUES (${held})`);
    const before = file.toBytes();
    await expect(append(rowsOf({ v }))).rejects.toMatchObject({ code: "schema" });
    expect(Buffer.compare(file.toBytes(), before)).toBe(0);
  });

  test("a STRICT table and a layer with no rows keep their types", async () => {
    const strict = await layerOf(["CREATE TABLE a (fid INTEGER PRIMARY KEY, v INTEGER) STRICT"]);
    await expect(strict.append(rowsOf({ v: 0.5 }))).rejects.toThrow("cannot keep the value, found 0.5");
    await expect((await table("v TEXT")).append(rowsOf({ v: 1 }))).rejects.toThrow("cannot keep the value, found 1");
  });

  test("a refused row and a failed write widen nothing", async () => {
    const { append, types, values } = await layerOf(rowsOf({ a: 1, b: null, c: "x" }));
    await append(rowsOf({ a: 0.5, b: 1, c: 1 }), { onError() {} });
    await expect(append(rowsOf({ a: 0.5, b: 1 }, { c: 1 }))).rejects.toThrow("cannot keep the value, found 1");
    await append(rowsOf({ b: "007" }));
    expect([types(), await values("b")]).toEqual([{ a: "INTEGER", b: "TEXT", c: "TEXT" }, [null, "007"]]);
  });

  test("indexes, triggers, views and constraints outlast a widening, however the table is spelt", async () => {
    const { file, append, types } = await table(
      `/* n INT, */ [x,(] DECIMAL(9, 2) DEFAULT (max(1, 2)), -- it's "n"
       "n""" UNSIGNED BIG INT NOT NULL CHECK ("n""" > 0), \`m\`varchar(9)UNIQUE, UNIQUE ("n""", m)`,
      `INSERT INTO a ("n""") VALUES (3)`,
      `CREATE INDEX halves ON a ("n""" / 2)`,
      "CREATE TABLE log (what)",
      "CREATE TRIGGER added AFTER INSERT ON a BEGIN INSERT INTO log VALUES (NEW.m); END",
      "CREATE TRIGGER changed AFTER UPDATE ON a BEGIN INSERT INTO log VALUES ('changed'); END",
      `CREATE VIEW v AS SELECT fid FROM a INDEXED BY halves WHERE "n""" / 2 = 1.5`,
    );
    await append(rowsOf({ 'n"': 2.5, m: 7 }));
    expect(types()).toEqual({ "x,(": "DECIMAL(9, 2)", 'n"': "REAL", m: "INTEGER" });
    expect([file.query("SELECT * FROM v"), file.query("SELECT * FROM log")]).toEqual([[{ fid: 1 }], [{ what: 7 }]]);
    await expect(append(rowsOf({ 'n"': -1 }))).rejects.toThrow("CHECK constraint failed");
    await expect(append(rowsOf({ 'n"': 1, m: 7 }))).rejects.toThrow("UNIQUE constraint failed");
  });

  test("a column widens while its rows come from a view in the same file", async () => {
    const { file, append, values } = await layerOf(rowsOf({ v: null, w: 1 }));
    await file.write("b", features(1500, { v: 1, w: 0.5 }));
    file.query("CREATE VIEW c AS SELECT w, v FROM b");
    await append(file.read("c"));
    expect(await values("v")).toEqual([null, ...Array(1500).fill(1)]);
  });
});

describe("dates", () => {
  test.each([
    ["DATETIME", "2024-03-01 12:30+02:00", "2024-03-01T10:30:00.000Z"],
    ["DATETIME", "2024-03-01", "2024-03-01T00:00:00.000Z"],
    ["DATETIME", "2024/03/01 12:30:05+00", "2024-03-01T12:30:05.000Z"],
    ["DATETIME", "2024-03-01t12:30:05,1234560z", "2024-03-01T12:30:05.123456Z"],
    ["DATE", "2024/03/01", "2024-03-01"],
    ["DATE", "2024-03-01T00:00:00Z", "2024-03-01"],
  ])("a %s stores %j as %j, on appending, copying and replacing", async (type, loose, exact) => {
    const { file, append, values, types } = await table(`v ${type}`, `INSERT INTO a (v) VALUES ('${loose}')`);
    await append(rowsOf({ v: loose }));
    expect(await values("v")).toEqual([loose, exact]);
    await file.write("b", file.read("a"));
    expect(file.query("SELECT DISTINCT v FROM b")).toEqual([{ v: exact }]);
    await file.drop("b");
    await file.write("a", rowsOf({ v: loose }), { ifExists: "replace" });
    expect([await values("v"), types()]).toEqual([[exact], { v: type }]);
  });

  test("a column that turns out to be text keeps every spelling", async () => {
    const { file, values, types } = await table("v DATETIME");
    await file.write("a", rowsOf({ v: "2024-03-01 12:30" }, { v: "soon" }), { ifExists: "replace" });
    expect([await values("v"), types()]).toEqual([["2024-03-01 12:30", "soon"], { v: "TEXT" }]);
  });
});

describe("geometries", () => {
  const Shape = z.object({ geometry: geometry() });
  const shapes = (...texts) => texts.map((text) => ({ geometry: fromWkt(text) }));
  const textsOf = async (reader) => (await reader.toArray()).map(({ geometry }) => toWkt(geometry));
  const PAIRS = [
    ["POINT M (1 2 3)", "MULTIPOINT M ((1 2 3))"],
    ["LINESTRING Z (0 0 1, 1 1 2)", "MULTILINESTRING Z ((0 0 1, 1 1 2))"],
    ["POLYGON ((0 0, 1 0, 1 1, 0 0))", "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)))"],
    ["POINT EMPTY", "MULTIPOINT EMPTY"],
    ["POLYGON Z EMPTY", "MULTIPOLYGON Z EMPTY"],
  ].map((pair) => pair.map((text) => toWkt(fromWkt(text))));
  async function declared(text) {
    const layer = await layerOf(shapes(text), Shape);
    layer.file.query("UPDATE gpkg_geometry_columns SET geometry_type_name = ?", [/\w+/.exec(text)[0]]);
    return layer;
  }

  test.each(PAIRS)("%s goes into a layer of %s as one", async (single, multi) => {
    const { file, append, warnings } = await declared(multi);
    await append(shapes(single));
    expect([await textsOf(file.read("a", Shape)), warnings]).toEqual([[multi, multi], []]);
  });

  test.each(PAIRS)("a layer of %s is opened to every kind for %s", async (single, multi) => {
    const { file, append, warnings } = await declared(single);
    await append(shapes(multi));
    expect(await textsOf(file.read("a", Shape))).toEqual([single, multi]);
    expect([file.layers()[0].geometry.type, warnings.length]).toEqual(["GEOMETRY", 1]);
  });

  test("a layer that holds a kind against its declaration takes more of it", async () => {
    const [single, multi] = PAIRS[2];
    const { file, append, warnings } = await layerOf(shapes(single, multi), Shape);
    file.query("UPDATE gpkg_geometry_columns SET geometry_type_name = 'POLYGON'");
    await append(shapes(multi));
    expect(await textsOf(file.read("a", Shape, { bbox: [0, 0, 1, 1] }))).toEqual([single, multi, multi]);
    expect([file.layers()[0].geometry.type, warnings]).toEqual(["POLYGON", []]);
  });
});

test.each([[[4, 7]], [[7, 4]], [["x", 1]]])(
  "replacing with the ids %j keeps the key's name and the identifier",
  async (ids) => {
    const { file, types } = await layerOf(["CREATE TABLE a (id INTEGER PRIMARY KEY, r REAL, n INTEGER)"]);
    const all = ids.map((id) => featureAt(id, { r: 2, n: null, fid: 1 }));
    await file.write("a", all, { ifExists: "replace" });
    await file.update("a", [all[0]]);
    expect(await file.read("a", { bbox: [0, 0, 9, 9] }).toArray()).toEqual(all);
    expect([file.layers()[0].key, types()]).toMatchObject(["id", { r: "REAL", n: "INTEGER", fid: "INTEGER" }]);
    expect(file.query("SELECT identifier FROM gpkg_contents")).toEqual([{ identifier: "Title" }]);
  },
);

test("the command merges two files, and says what it changed", async () => {
  const { run } = workspace({
    "a.json": collection([feature('{"name":"a","area":2,"felt":null}')]),
    "b.json": collection([feature('{"NAME":"b","area":2.5,"felt":3}')]),
  });
  for (const name of "ab") await run(`convert ${name}.json ${name}.gpkg`);
  const { code, stderr } = await run("convert b.gpkg a.gpkg --append --output-layer a");
  expect([code, stderr]).toEqual([0, expect.stringMatching(/"area" became REAL.*1 became 2/s)]);
  expect(JSON.parse((await run("convert a.gpkg -")).stdout).features).toMatchObject([
    { id: 1, properties: { name: "a", area: 2, felt: null } },
    { id: 2, properties: { name: "b", area: 2.5, felt: 3 } },
  ]);
});

test("ids that are not keys have an index, also after the layer is replaced", async () => {
  const { file } = await layerOf([featureAt(1), featureAt(2)]);
  const indexes = () => file.query("SELECT name FROM pragma_index_list('a')");
  expect(indexes()).toEqual([]);
  await file.write("a by id", [featureAt(1)]);
  for (const ids of [
    ["b", "a"],
    [2, 1],
  ]) {
    await file.write(
      "a",
      ids.map((id) => featureAt(id)),
      { ifExists: "replace" },
    );
    expect(file.query("EXPLAIN QUERY PLAN SELECT * FROM a WHERE id = 1")[0].detail).toMatch(/USING INDEX/);
    expect(await file.delete("a", [ids[0]])).toEqual({ count: 1 });
    expect(indexes()).toHaveLength(1);
  }
});
