import fc from "fast-check";
import {
  geometry,
  LineString,
  member,
  otherMembers,
  otherProperties,
  Point,
  Polygon,
  parseFeatures,
  property,
  readFeatures,
  stringifyFeatures,
} from "geojson-serde";
import { openGeoPackage } from "geojson-serde/gpkg";
import { fromWkt, toWkt } from "geojson-serde/wkt";
import { describe, expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import { drain, featureAt, features, never } from "../../support/io.js";

async function fresh(options) {
  const file = await openGeoPackage(undefined, options);
  onTestFinished(() => file.close());
  return file;
}

/** Writes a layer "a", and reads it back from the file's bytes. */
async function roundTrip(structs, Struct, options) {
  const first = await fresh();
  await first.write("a", structs, Struct, options);
  const file = await openGeoPackage(first.toBytes());
  onTestFinished(() => file.close());
  expect(file.query("PRAGMA integrity_check")).toEqual([{ integrity_check: "ok" }]);
  const [layer] = file.layers();
  const types = Object.fromEntries(layer.columns.map(({ name, type, json }) => [name, json ? "JSON" : type]));
  return { file, layer, types, back: await file.read("a", Struct).toArray() };
}

const point = (id, x, y) => featureAt(id, {}, { type: "Point", coordinates: [x, y] });
const idsOf = async (reader) => (await reader.toArray()).map(({ id }) => id);
const crsNamed = (name) => ({ type: "name", properties: { name } });
const Town = z.object({ id: z.int(), geometry: geometry(Point), name: z.string(), note: z.string().optional() });
const TOWNS = [
  { id: 3, geometry: new Point(1, 2), name: "Ely", note: "fen" },
  { id: 8, geometry: new Point(5, 6), name: "Rye" },
];

describe("structs", () => {
  test("every type of field reads back as it does from GeoJSON", async () => {
    const Site = z.object({
      id: z.string(),
      geometry: geometry([Point, Polygon]).nullable(),
      text: z.string(),
      count: z.int(),
      height: z.number(),
      serial: z.bigint(),
      open: z.boolean(),
      seen: z.date(),
      visits: z.array(z.object({ on: z.date(), n: z.bigint() })),
      either: z.union([z.string(), z.number()]),
      absent: z.string().optional(),
      empty: z.string().nullable(),
      title: member("title", z.string()),
    });
    const seen = new Date("2021-03-04T05:06:07.089Z");
    const site = { id: "007", geometry: new Point(1, 2, 3), text: "\ufeff東京\0😀\ufffd", count: 2 ** 40, height: 0.1 };
    const rest = { serial: 2n ** 63n - 1n, open: true, seen, visits: [{ on: seen, n: 2n ** 70n }], empty: null };
    const sites = [
      { ...site, ...rest, either: "1", title: "t" },
      { ...site, ...rest, geometry: null, text: "", serial: -5n, open: false, either: 1, title: "", absent: "0150" },
    ];
    const { back, types } = await roundTrip(sites, Site);
    expect(back).toStrictEqual(parseFeatures(stringifyFeatures(sites, Site), Site));
    expect(types).toMatchObject({ id: "TEXT", serial: "INTEGER", open: "BOOLEAN", seen: "DATETIME", visits: "JSON" });
  });

  test("a layer is listed with its columns, geometry, SRS, extent and count", async () => {
    const { layer } = await roundTrip(TOWNS, Town, { description: "Towns" });
    expect(layer).toMatchObject({ name: "a", kind: "features", description: "Towns", count: 2, key: "fid" });
    expect(layer).toMatchObject({ extent: [1, 2, 5, 6], srs: { organization: "EPSG", code: 4326 } });
    expect(layer.geometry).toEqual({ column: "geom", type: "POINT", z: false, m: false, indexed: true });
    expect(layer.columns.map(({ name }) => name)).toEqual(["name", "note"]);
  });

  test("a struct without geometry makes a table of attributes, and bytes are a blob", async () => {
    const rows = [{ photo: Uint8Array.of(0, 255) }, { photo: new Uint8Array() }];
    const { back, layer, types } = await roundTrip(rows, z.object({ photo: z.instanceof(Uint8Array) }));
    expect([back, layer.kind, layer.srs, types]).toEqual([rows, "attributes", undefined, { photo: "BLOB" }]);
  });

  test("the structs of a union share a table", async () => {
    const Pet = z.discriminatedUnion("kind", [
      z.strictObject({ kind: z.literal("cat"), lives: z.int() }),
      z.strictObject({ kind: z.literal("dog"), good: z.boolean() }),
    ]);
    const pets = [
      { kind: "cat", lives: 9 },
      { kind: "dog", good: true },
    ];
    expect((await roundTrip(pets, Pet)).back).toStrictEqual(pets);
  });

  test.each([
    ["rising integers are the key", [0, 7, 2n ** 60n], false],
    ["falling ones keep their order", [7, 9, 3], true],
    ["repeated ones are all kept", [1, 1], true],
    ["text and numbers stay apart", [1, "1", 1.5], true],
    ["an absent one stays absent", [undefined, 5, undefined], true],
    ["a negative one is no key", [-1], true],
  ])("ids: %s", async (_, ids, hasColumn) => {
    const structs = ids.map((id) => ({ members: id === undefined ? {} : { id } }));
    const { back, types } = await roundTrip(structs, z.object({ members: otherMembers() }));
    expect([back, "id" in types]).toEqual([structs, hasColumn]);
  });

  test("any name can be a property's, a layer's or a geometry column's", async () => {
    const names = ["fid", "FID", "id", "Name", "name", "name_2", "", "a\0b", "\ud800", "__proto__", '"; DROP --', "$&"];
    const all = [featureAt("x", Object.fromEntries([...names, "geom"].map((name, i) => [name, i])))];
    expect((await roundTrip(all)).back).toEqual(all);
    const file = await fresh();
    await file.write(`a"; DROP 'b`, all, { geometryColumn: '"$&' });
    expect(await file.read(`a"; DROP 'b`, { bbox: [0, 0, 9, 9] }).toArray()).toEqual(all);
  });

  test.each([
    [[1, 2], "INTEGER"],
    [[null, 1, 2.5], "REAL"],
    [[1, 2n ** 60n], "INTEGER"],
    [[2n ** 60n, 0.5], "JSON"],
    [[1, 2n ** 64n], "JSON"],
    [[true, null, 1], "JSON"],
    [["0150", 150, "null", { a: [1] }], "JSON"],
    [["1e3", "2"], "TEXT"],
    [[null], "TEXT"],
  ])("the values %o widen their column to %s", async (values, type) => {
    const all = values.map((value, id) => featureAt(id, { value }));
    const { back, types } = await roundTrip(all);
    expect([back, types]).toEqual([all, { value: type }]);
  });

  test("any JSON in any property comes back, with null for what was absent", async () => {
    const value = fc.oneof(fc.integer(), fc.jsonValue({ maxDepth: 1 })).map((v) => JSON.parse(JSON.stringify(v)));
    const rows = fc.array(fc.dictionary(fc.constantFrom("a", "A", "b"), value), { maxLength: 80, size: "max" });
    const Any = z.object({ rest: otherProperties() });
    const holds = async (all) => {
      const nulls = Object.fromEntries(all.flatMap(Object.keys).map((key) => [key, null]));
      const structs = all.map((rest) => ({ rest }));
      expect((await roundTrip(structs, Any)).back).toEqual(all.map((rest) => ({ rest: { ...nulls, ...rest } })));
    };
    await fc.assert(fc.asyncProperty(rows, holds), { seed: 1, numRuns: 25 });
  });

  test("kinds, Z, M and emptiness are kept geometry by geometry", async () => {
    const texts = ["POINT M (1 2 3)", "POINT EMPTY", "LINESTRING ZM (0 0 1 2, 1 1 3 4)", "POLYGON Z EMPTY"];
    const shapes = [...texts, "GEOMETRYCOLLECTION (MULTIPOINT ((7 8)))"].map((text) => ({ geometry: fromWkt(text) }));
    const { back, layer } = await roundTrip(shapes, z.object({ geometry: geometry() }));
    expect(back.map(({ geometry }) => toWkt(geometry))).toEqual(shapes.map(({ geometry }) => toWkt(geometry)));
    expect(layer).toMatchObject({ extent: [0, 0, 7, 8], geometry: { type: "GEOMETRY", z: true, m: true } });
  });

  test("another program's columns are read by the field's type", async () => {
    const file = await fresh();
    file.query("CREATE TABLE t (n INTEGER PRIMARY KEY, id TEXT, ok INTEGER, tags TEXT, day DATE)");
    file.query("INSERT INTO gpkg_contents (table_name, data_type) VALUES ('t', 'attributes')");
    file.query("INSERT INTO t VALUES (4, 'x', 1, '[1]', '2020-02-03')");
    const T = z.object({ id: z.string(), n: z.int(), ok: z.boolean(), tags: z.array(z.int()), day: z.date() });
    const row = { id: "x", n: 4, ok: true, tags: [1], day: new Date("2020-02-03") };
    await file.write("t", [{ ...row, n: 9 }], T, { ifExists: "append" });
    expect(await file.read("t", T).toArray()).toEqual([row, { ...row, n: 9 }]);
    const Both = z.object({ id: z.int(), code: property("id", z.string()) });
    expect((await file.read("t", Both).toArray())[0]).toEqual({ id: 4, code: "x" });
    await file.write("copy", file.read("t"));
    expect(file.layers()[1]).toMatchObject({ kind: "attributes", columns: file.layers()[0].columns });
  });

  test("in another program's table an integer id is the key, and a text id is the column of that name", async () => {
    const file = await fresh();
    file.query("CREATE TABLE t (fid INTEGER PRIMARY KEY, id TEXT)");
    file.query("INSERT INTO gpkg_contents (table_name, data_type) VALUES ('t', 'attributes')");
    file.query("INSERT INTO t VALUES (1, '2'), (2, '1'), (3, 'x')");
    expect(await idsOf(file.read("t", z.object({ id: z.int() })))).toEqual([1, 2, 3]);
    expect(await idsOf(file.read("t", z.object({ id: z.string() })))).toEqual(["2", "1", "x"]);
    expect(await file.delete("t", ["1", 3])).toEqual({ count: 2 });
    expect(file.query("SELECT * FROM t")).toEqual([{ fid: 1, id: "2" }]);
  });

  test("a field finds its column in any case, but its own spelling first", async () => {
    const { file } = await roundTrip([featureAt(1, { NAME: "old", A: 1, a: 2 })]);
    const T = z.object({ id: z.int(), name: z.string().optional(), a: z.int() });
    expect(await file.read("a", T).toArray()).toEqual([{ id: 1, name: "old", a: 2 }]);
    await file.update("a", [{ id: 1, name: "new", a: 3 }], T);
    await file.write("a", [{ id: 2, name: "more", a: 4 }], T, { ifExists: "append" });
    expect((await file.read("a").toArray()).map(({ properties }) => properties)).toEqual([
      { NAME: "new", A: 1, a: 3 },
      { NAME: "more", A: null, a: 4 },
    ]);
  });

  test("SQLite's names for the key can be those of properties and members", async () => {
    const feature = { ...featureAt(1, { OID: 7, oid: 8, rowid: "a", _rowid_: true }), ROWID: 9 };
    expect((await roundTrip([feature])).back).toEqual([feature]);
  });

  test("a view is read whole, even where its first column repeats", async () => {
    const { file } = await roundTrip(features(600));
    file.query("CREATE VIEW v AS SELECT a.fid FROM a, (SELECT 1 UNION SELECT 2 UNION SELECT 3)");
    file.query("INSERT INTO gpkg_contents (table_name, data_type) VALUES ('v', 'attributes')");
    expect(await idsOf(file.read("v"))).toHaveLength(1800);
    await expect(file.delete("v", [1])).rejects.toThrow("is a view");
  });
});

describe("faults in rows", () => {
  test.each([
    ["name = NULL", "schema", "properties.name: expected string, found null"],
    ["name = CAST(x'e9' AS TEXT)", "encoding", "properties.name: expected UTF-8"],
    ["geom = x'0102'", "invalid", 'geometry: expected a GeoPackage geometry, which starts with "GP"'],
    ["geom = x'47500001e6100000010800000000000000'", "invalid", "found a CIRCULARSTRING"],
    ["geom = x'47500003e610000000'", "invalid", "expected a geometry of 45 bytes"],
  ])("%s is placed, and onError skips it unless it is a wrong encoding", async (change, code, message) => {
    const { file } = await roundTrip(TOWNS, Town, { index: false });
    file.query(`UPDATE a SET ${change} WHERE fid = 8`);
    const { values, error } = await drain(file.read("a", Town));
    expect([values, error.code, error.index]).toEqual([[TOWNS[0]], code, 1]);
    expect(error.message).toContain(message);
    expect(error.message).toContain("whose fid is 8");
    const errors = [];
    const ids = idsOf(file.read("a", Town, { onError: (e) => errors.push(e) }));
    if (code === "encoding") return expect(ids).rejects.toEqual(error);
    expect(await ids).toEqual([3]);
    expect(errors).toEqual([error]);
  });

  test("a refused feature leaves no column and no wider type behind", async () => {
    const errors = [];
    const all = [
      featureAt(1, { a: 1 }),
      featureAt("x", { a: "s", b: 1, c: Number.NaN }),
      featureAt(2, { a: "\ud800" }),
    ];
    const { back, types } = await roundTrip(all, undefined, { onError: (error) => errors.push(error) });
    expect([back, types]).toEqual([[all[0]], { a: "INTEGER" }]);
    expect(errors.map(({ index, path }) => `${index} ${path}`)).toEqual(["1 properties,c", "2 properties,a"]);
  });

  test("a wrong name or option says what is right", async () => {
    const file = await fresh();
    await file.write("towns", TOWNS, Town);
    expect(() => file.read("twons")).toThrow(/no layer "twons".*"towns"/);
    expect(() => file.read("towns", { bbox: [0, 5, 1, 4] })).toThrow("south not beyond north");
    await expect(file.write("gpkg_x", [])).rejects.toThrow("cannot start with");
    await expect(file.write("b", [], { append: true })).rejects.toThrow('no option "append"');
    await expect(file.delete("towns", "38")).rejects.toThrow("a list of ids");
  });
});

describe("bbox", () => {
  test.each([true, false])("gives what a plain filter gives (index: %s)", async (index) => {
    const places = fc.sample(fc.tuple(fc.nat(36e6), fc.nat(18e6)), { seed: 2, numRuns: 4000, unbiased: true });
    const all = places.map(([x, y], id) => point(id, x / 1e5 - 180, y / 1e5 - 90));
    const { file } = await roundTrip([...all, featureAt(9999, {}, null)], undefined, { index });
    if (index) expect(file.query("SELECT rtreecheck('rtree_a_geom') AS tree")).toEqual([{ tree: "ok" }]);
    const [x, y] = all[77].geometry.coordinates;
    for (const bbox of [
      [-20, -10, 30, 40],
      [170, -50, -170, 50],
      [x, y, x, y],
      [x + 1e-12, y, x + 1, y],
    ]) {
      const [west, south, east, north] = bbox;
      const inside = ([x, y]) =>
        y >= south && y <= north && (west > east ? x >= west || x <= east : x >= west && x <= east);
      const expected = all.filter(({ geometry }) => inside(geometry.coordinates));
      expect(await file.read("a", { bbox }).toArray()).toEqual(expected);
    }
  });

  test.each(["1.3", "1.4"])("follows every kind of change in version %s", async (version) => {
    const file = await fresh({ version });
    await file.write("a", [point(1, 0, 0), point(2, 0, 0), featureAt(3, {}, null), point(4, 0, 0), point(5, 9, 9)]);
    await file.update("a", [point(1, 9, 9), featureAt(2, {}, null), point(3, 9, 9)]);
    await file.write("a", [point(6, 9, 9)], { ifExists: "append" });
    await file.delete("a", [5]);
    file.query("UPDATE a SET fid = 40 WHERE fid = 4");
    expect(await idsOf(file.read("a", { bbox: [8, 8, 10, 10] }))).toEqual([1, 3, 6]);
    expect(file.query("SELECT id FROM rtree_a_geom WHERE minx < 1")).toEqual([{ id: 40 }]);
    expect(file.query("SELECT count(*) AS n, rtreecheck('rtree_a_geom') AS tree FROM rtree_a_geom")).toEqual([
      { n: 4, tree: "ok" },
    ]);
  });
});

describe("changes", () => {
  test("a layer that exists is kept, added to or replaced, as asked", async () => {
    const { file } = await roundTrip(TOWNS, Town);
    await expect(file.write("A", [], Town)).rejects.toThrow('there is a layer "a" already');
    await file.write("a", [featureAt(undefined, { name: "Lee", size: 1 })], { ifExists: "append" });
    expect(await idsOf(file.read("a"))).toEqual([3, 8, 9]);
    expect(file.layers()[0].columns.at(-1)).toMatchObject({ name: "size", type: "INTEGER" });
    file.query("CREATE VIEW v AS SELECT name FROM a");
    const replace = (...Struct) =>
      file.write(
        "a",
        file.read("a", ...Struct, { bbox: [0, 0, 9, 9] }).filter(({ id }) => id === 8),
        ...Struct,
        { ifExists: "replace" },
      );
    await expect(replace(Town)).rejects.toThrow("no place for properties.size");
    await replace();
    expect(await file.read("a", Town, { bbox: [0, 0, 9, 9] }).toArray()).toEqual([TOWNS[1]]);
    expect(file.query("SELECT * FROM v")).toEqual([{ name: "Rye" }]);
    expect(file.query("SELECT name FROM sqlite_master WHERE sql LIKE '%pending%'")).toEqual([]);
  });

  test.each([
    [featureAt("x"), "ids are integers"],
    [featureAt(20, { name: 5 }), 'the TEXT column "name" cannot keep the value, found 5'],
    [featureAt(20, { name: "Ely" }), "UNIQUE constraint failed"],
    [featureAt(20, {}, new LineString([])), "expected this layer's POINT"],
  ])("adding %j fails, and leaves the file as it was", async (feature, message) => {
    const { file } = await roundTrip(TOWNS, Town);
    file.query("CREATE UNIQUE INDEX names ON a (name)");
    const before = file.toBytes();
    await expect(file.write("a", [featureAt(10, { more: 1 }), feature], { ifExists: "append" })).rejects.toThrow(
      message,
    );
    expect(Buffer.compare(file.toBytes(), before)).toBe(0);
  });

  test("update sets the struct's fields only, and needs one row for each id", async () => {
    const { file } = await roundTrip(TOWNS, Town);
    const Note = Town.pick({ id: true, note: true });
    expect(await file.update("a", [{ id: 3 }, { id: 8, note: "port" }], Note)).toEqual({ count: 2 });
    expect(await file.read("a", Town).toArray()).toEqual([
      { ...TOWNS[0], note: undefined },
      { ...TOWNS[1], note: "port" },
    ]);
    await expect(file.update("a", [{ id: 4 }], Note)).rejects.toThrow(
      "expected one row with this id, found 0 whose id is 4",
    );
  });

  test("ids in a column of their own are the ones that update and delete go by", async () => {
    const { file } = await roundTrip([featureAt("1", { n: 1 }), featureAt(1, { n: 2 }), featureAt("c", { n: 3 })]);
    await file.update("a", [featureAt("1", { n: 9 })]);
    expect(await file.delete("a", [1, "none"])).toEqual({ count: 1 });
    expect(await file.read("a").toArray()).toEqual([featureAt("1", { n: 9 }), featureAt("c", { n: 3 })]);
  });

  test("a layer can be read while another is written, or while it grows", async () => {
    const { file } = await roundTrip(features(1200, { n: 1 }));
    await file.write("b", file.read("a"));
    const Bare = z.object({ n: z.int() });
    await file.write("a", file.read("a", Bare), Bare, { ifExists: "append" });
    expect(file.layers().map(({ count }) => count)).toEqual([2400, 1200]);
    const stale = file.read("a");
    await file.write("a", [], { ifExists: "replace" });
    await expect(stale.toArray()).rejects.toThrow("was replaced while it was read");
  });

  test("a transaction is undone whole, and a failed write inside one alone", async () => {
    const { file } = await roundTrip(TOWNS, Town);
    const doomed = async () => {
      await file.drop("a");
      await file.write("b", TOWNS, Town);
      throw new Error("no");
    };
    await expect(file.transaction(doomed)).rejects.toThrow("no");
    await file.transaction(async () => {
      await file.delete("a", [3]);
      await expect(file.write("c", [TOWNS[0], {}], Town)).rejects.toThrow("feature 1");
    });
    expect(file.layers().map(({ name, count }) => [name, count])).toEqual([["a", 1]]);
  });

  test("drop leaves no trace of a layer, and other tables alone", async () => {
    const { file } = await roundTrip([featureAt("x", { list: [] })]);
    file.query("CREATE TABLE mine AS SELECT 1 AS one");
    await expect(file.write("mine", [], { ifExists: "replace" })).rejects.toThrow("is taken");
    await file.drop("a");
    const left = file.query("SELECT name FROM sqlite_master WHERE name NOT GLOB 'gpkg*' AND name NOT GLOB 'sqlite*'");
    expect([left, file.layers(), file.query("PRAGMA foreign_key_check")]).toEqual([[{ name: "mine" }], [], []]);
  });

  test("a signal ends a write whose source has stalled or never pauses, and a read", async () => {
    const { file } = await roundTrip(TOWNS, Town);
    async function* stalled() {
      yield TOWNS[0];
      await never();
    }
    function* endless() {
      for (;;) yield TOWNS[0];
    }
    for (const source of [stalled(), endless()]) {
      const writing = file.write("b", source, Town, { signal: AbortSignal.timeout(5) });
      await expect(writing).rejects.toMatchObject({ name: "TimeoutError" });
    }
    expect(file.layers()).toHaveLength(1);
    await expect(file.read("a", { signal: AbortSignal.abort("stop") }).toArray()).rejects.toBe("stop");
  });
});

describe("reference systems", () => {
  const MERCATOR = crsNamed("urn:ogc:def:crs:EPSG::3857");

  test("a crs that follows the features labels the layer and every geometry", async () => {
    const text = JSON.stringify({ type: "FeatureCollection", features: features(600), crs: MERCATOR });
    const { file, layer } = await roundTrip(readFeatures([text]));
    expect(layer.srs).toMatchObject({ code: 3857, name: "WGS 84 / Pseudo-Mercator" });
    expect(file.query("SELECT DISTINCT ST_SRID(geom) AS id FROM a")).toEqual([{ id: 3857 }]);
    expect(file.read("a").members).toEqual({ crs: MERCATOR });
  });

  test.each([
    [{ code: 27700, definition: 'PROJCS["British"]' }],
    [{ organization: "NONE", code: 100001, definition: 'LOCAL_CS["Mine"]' }],
    [{ organization: "ESRI", code: 4326, definition: 'GEOGCS["Other"]' }],
    [{ organization: "NONE", code: -1 }],
  ])("%j goes with a reader to another file", async (srs) => {
    const { file, layer } = await roundTrip(TOWNS, Town, { srs });
    expect(layer.srs).toMatchObject(srs);
    expect((await roundTrip(file.read("a"))).layer.srs).toEqual(layer.srs);
  });

  test.each([
    [{ members: { crs: crsNamed("http://www.opengis.net/def/crs/EPSG/0/27700") } }, 500_000, 27700, []],
    [{ members: { crs: { type: "EPSG", properties: { code: 32631 } } } }, 500_000, 32631, []],
    [{ members: { crs: crsNamed("urn:ogc:def:crs:OGC:1.3:CRS84") } }, 0, 4326, []],
    [{}, 500_000, -1, ["range"]],
  ])("%j with x = %d gives %d, and the warnings %j", async (options, x, code, expected) => {
    const codes = [];
    const { layer } = await roundTrip([point(1, x, 0)], undefined, {
      ...options,
      onWarning: (w) => codes.push(w.code),
    });
    expect([layer.srs.code, codes]).toEqual([code, expected]);
  });

  test("coordinates are never relabelled", async () => {
    const { file } = await roundTrip(TOWNS, Town, { srs: 3857 });
    const degrees = readFeatures([JSON.stringify(featureAt(50))]);
    await expect(file.write("a", degrees, { ifExists: "append" })).rejects.toThrow("in EPSG:3857, found EPSG:4326");
    await expect(file.write("b", [], { members: { crs: crsNamed("my grid") } })).rejects.toThrow("the srs option");
    await file.write("a", TOWNS, Town, { ifExists: "replace" });
    expect(file.layers()).toMatchObject([{ count: 2, srs: { code: 3857 } }]);
  });
});

describe("query", () => {
  test("binds values, and knows geometries", async () => {
    const { file } = await roundTrip(TOWNS, Town);
    const sql = "SELECT geom, ST_MinX(geom) x, ST_MaxY(geom) y, ST_MaxZ(geom) z, ST_GeometryType(geom) t FROM a";
    expect(file.query(`${sql} WHERE name = :name -- :not?`, { name: "Rye" })).toEqual([
      { geom: new Point(5, 6), x: 5, y: 6, z: null, t: "POINT" },
    ]);
    expect(file.query("SELECT ? a, '?' b, ? c, ?1 d, ? e;", ["' --", 2n ** 62n, true])).toEqual([
      { a: "' --", b: "?", c: 2n ** 62n, d: "' --", e: 1 },
    ]);
  });

  test.each([
    ["SELECT ?, ?", [1], "?2: expected"],
    ["SELECT ?", [1, 2], "expected 1 parameters"],
    ["SELECT :a", { b: 1 }, ":a: expected"],
    ["SELECT 1; SELECT 2", [], "one SQL statement"],
    ["SELECT 1 a, 2 a", [], "two columns"],
    ["/**/ begin", [], "use transaction()"],
    ["SELECT nope", [], "no such column"],
    ["SELECT ST_MinX('a')", [], "expected a GeoPackage geometry"],
  ])("refuses %s with %j", async (sql, parameters, message) => {
    const file = await fresh();
    expect(() => file.query(sql, parameters)).toThrow(message);
  });
});

test("tiles are written, replaced, listed and read", async () => {
  const file = await fresh();
  const matrices = [0, 1].map((zoom) => ({ zoom, columns: 2 ** zoom, rows: 2 ** zoom, tileWidth: 8, tileHeight: 8 }));
  await file.createTiles("map", { bbox: [0, 0, 10, 10], srs: 3857, matrices });
  const tile = (column, last) => ({ zoom: 1, column, row: 0, data: Uint8Array.of(0x89, 0x50, 0x4e, 0x47, last) });
  await file.writeTiles("map", [tile(0, 1), tile(1, 2), tile(0, 3)]);
  await expect(file.writeTiles("map", [tile(1, 4), tile(2, 4)])).rejects.toThrow(
    "column: expected an integer from 0 to 1",
  );
  await expect(file.writeTiles("map", [{ ...tile(0, 0), data: new Uint8Array(9) }])).rejects.toThrow("PNG or JPEG");
  expect([...file.tiles("map")]).toEqual([tile(0, 3), tile(1, 2)]);
  expect([file.tile("map", tile(1)), file.tile("map", tile(5))]).toEqual([tile(1, 2), undefined]);
  expect(file.layers()).toMatchObject([{ kind: "tiles", count: 2, pyramid: { bbox: [0, 0, 10, 10], matrices } }]);
  expect(() => file.read("map")).toThrow("use tiles()");
});
