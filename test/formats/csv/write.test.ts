import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { geometry, otherProperties, Point, property, readFeatures } from "geojson-serde";
import { readCsv, writeCsv } from "geojson-serde/csv";
import { fromWkt, toWkt } from "geojson-serde/wkt";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { chunksOf, featureAt, features, scratch, webSink } from "../../support/io.js";

async function written(structs, Struct, options) {
  const sink = webSink();
  await writeCsv(sink.stream, structs, Struct, options);
  return sink.text();
}

async function roundTrip(structs, Struct, options) {
  const bytes = Buffer.from(await written(structs, Struct, options));
  return readCsv(chunksOf(bytes, 13), Struct, options).toArray();
}

describe("a property that is named like a column of geometry", () => {
  const GEOMETRIES = [undefined, "WKT", "geom", ["lon", "lat"], ["Longitude", "Latitude"], ["x", "y"], ["x", "y", "z"]];
  const properties = { wkt: "POINT(7 7)", the_geom: "a", lat: 9, lon: 8, Latitude: 6, lng: 5, x: 4, y: 3, z: 2 };
  const shape = Object.fromEntries(Object.keys(properties).map((key) => [key, z.union([z.string(), z.number()])]));
  const Place = z.object({ geometry: geometry(Point), ...shape });

  test.each(GEOMETRIES.map((columns) => [columns]))(
    "is not taken for %j, with no option to say so",
    async (columns) => {
      const feature = featureAt(1, properties, { type: "Point", coordinates: [10, 20] });
      const plain = await written([feature], undefined, { geometry: columns });
      expect(await readCsv([plain]).toArray()).toEqual([feature]);
      const place = { geometry: new Point(10, 20), ...properties };
      expect(await readCsv([await written([place], Place, { geometry: columns })], Place).toArray()).toEqual([place]);
    },
  );

  test("keeps its name where the geometry's column is found first", async () => {
    const feature = featureAt(1, { lat: 9, x: 4 }, { type: "Point", coordinates: [10, 20] });
    const headerFor = async (geometry) => (await written([feature], undefined, { geometry })).split("\n")[0];
    expect(await headerFor("WKT")).toBe("id,lat,x,WKT");
    expect(await headerFor(["lon", "lat"])).toBe("id,properties.lat,x,lon,lat");
  });
});

const TRICKY = [
  "",
  " ",
  "=1+1",
  "-5",
  "+49 30",
  "@a",
  "\tx",
  " =a",
  "'",
  "'=a",
  "''+",
  "'s-Hertogenbosch",
  "0150",
  "12",
  "true",
  "[1]",
  "'[1]",
  '{"a":1}',
  'a"b',
  "a,b;c",
  "a\r\nb",
  "\r",
  "\ufeffa",
  "＝1",
  "id",
  "geometry",
  "Geometry",
  "wkt",
  "properties.id",
  "members.bbox",
  "__proto__",
  "sep=;",
  "é🌍",
];
const texts = fc.oneof(
  fc.constantFrom(...TRICKY),
  fc.string(),
  fc.string({ unit: fc.constantFrom(..."\"', ;\n\r\t=[]1") }),
);
const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });
const DIALECTS = [{}, { dialect: "database" }, { delimiter: ";", decimal: "," }, { delimiter: "\t" }];

describe("writing and then reading", () => {
  test.each(DIALECTS)("gives the same structs with %j", async (options) => {
    const Struct = z.object({
      id: z.string(),
      geometry: geometry(Point).nullable(),
      own: property("id", z.string().nullable()),
      formula: property("=cmd()", z.string().optional()),
      big: z.bigint(),
      real: z.float64(),
      at: z.date(),
      on: z.boolean().nullable(),
      either: z.union([z.string(), z.number()]),
      nested: z.object({ list: z.array(z.string()), at: z.date() }),
    });
    const dates = fc.date({ min: new Date("0001-01-01"), max: new Date("9999-01-01"), noInvalidDate: true });
    const fields = {
      id: texts,
      geometry: fc.option(fc.tuple(doubles, doubles).map(([x, y]) => new Point(x, y))),
      own: fc.option(texts),
      formula: texts,
      big: fc.bigInt(),
      real: doubles,
      at: dates,
      on: fc.option(fc.boolean()),
      either: fc.oneof(texts, doubles),
      nested: fc.record({ list: fc.array(texts), at: dates }, { noNullPrototype: true }),
    };
    const requiredKeys = Object.keys(fields).filter((key) => key !== "formula");
    const structs = fc.sample(fc.record(fields, { requiredKeys, noNullPrototype: true }), { seed: 1, numRuns: 400 });
    expect(await roundTrip(structs, Struct, options)).toStrictEqual(structs);
  });

  test("gives the same plain Features, whatever their keys and values", async () => {
    const values = fc.oneof(texts, doubles, fc.boolean(), fc.constantFrom(null, 2n ** 60n, [1, "a"], { a: null }));
    const table = fc.uniqueArray(texts, { maxLength: 5 }).chain((keys) => {
      const properties = fc
        .tuple(...keys.map(() => values))
        .map((row) => Object.fromEntries(keys.map((key, i) => [key, row[i]])));
      return fc.array(
        fc.tuple(fc.oneof(texts, fc.integer()), properties).map((parts) => featureAt(...parts)),
        { maxLength: 4 },
      );
    });
    await fc.assert(
      fc.asyncProperty(table, async (list) => void expect(await roundTrip(list)).toEqual(list)),
      { seed: 2, numRuns: 400 },
    );
  });

  test("keeps a Feature's bbox and foreign members", async () => {
    const list = [{ ...featureAt(1, { bbox: "mine" }), bbox: [1.5, 2, 1.5, 2], title: "=1" }];
    expect(await roundTrip(list)).toEqual(list);
  });

  test.each(DIALECTS)("keeps a record that has no values with %j", async (options) => {
    const Struct = z.object({ a: z.string().nullable(), b: z.int().optional() });
    expect(await roundTrip([{ a: null }, { a: "" }], Struct, options)).toStrictEqual([{ a: null }, { a: "" }]);
    expect(await roundTrip([{ a: null }], Struct.pick({ a: true }), options)).toStrictEqual([{ a: null }]);
  });

  test("gives each struct of a union its own types", async () => {
    const Struct = z.discriminatedUnion("kind", [
      z.strictObject({ kind: z.literal("a"), v: z.string() }),
      z.strictObject({ kind: z.literal("b"), v: z.int(), w: z.date().nullable() }),
    ]);
    const structs = [
      { kind: "a", v: "[1]" },
      { kind: "b", v: 1, w: null },
    ];
    expect(await roundTrip(structs, Struct)).toStrictEqual(structs);
  });

  test("makes null of an absent value where the field takes both", async () => {
    expect(await roundTrip([{ k: 1 }], z.object({ k: z.int(), v: z.int().nullish() }))).toEqual([{ k: 1, v: null }]);
  });
});

describe("what is written", () => {
  const Note = z.object({ text: property("@note", z.string().nullable()), n: z.float64() });
  const notes = [
    { text: "=1+1", n: -5 },
    { text: "", n: 0.5 },
    { text: null, n: 1e21 },
  ];

  test("a formula stays text in a spreadsheet, and is raw for a database", async () => {
    expect(await written(notes, Note)).toBe(`'@note,n\n"'=1+1",-5.0\n"",0.5\n,1e+21\n`);
    expect(await written(notes, Note, { dialect: "database" })).toBe('@note,n\n"=1+1",-5.0\n"",0.5\n,1e+21\n');
  });

  test("another parser finds the same text", async () => {
    const text = await written(
      TRICKY.map((v) => ({ v })),
      z.object({ v: z.string() }),
      { dialect: "database" },
    );
    expect(parse(text).flat()).toEqual(["v", ...TRICKY]);
  });

  test("every geometry is the WKT of toWkt", async () => {
    const ring = "(0 0,1e-7 0,-0 1e+300,0 0)";
    const long = `LINESTRING(${Array.from({ length: 5000 }, (_, i) => `${i / 7} ${-i}`)})`;
    const structs = [
      "POINT EMPTY",
      "POINT M (1 2 3)",
      "POINT(0.1 -2)",
      long,
      "LINESTRING Z (1 2 3,4 5 6)",
      `POLYGON(${ring},${ring})`,
      `MULTIPOLYGON((${ring}),EMPTY)`,
      `MULTIPOLYGON((${ring}),(${ring}))`,
      `MULTILINESTRING(${ring})`,
      "MULTIPOINT(1 2,3 4)",
      "GEOMETRYCOLLECTION(POINT(1 2))",
    ].map((wkt) => ({ geometry: fromWkt(wkt) }));
    const text = await written(structs, z.object({ geometry: geometry() }));
    expect(parse(text).flat().slice(1)).toEqual(structs.map((struct) => toWkt(struct.geometry)));
  });

  test("columns of coordinates refuse what they cannot hold", async () => {
    const reasons = [];
    const structs = ["POINT(1.5 -2)", "POINT Z (1 2 3)", "POINT M (1 2 3)", "POINT EMPTY", "LINESTRING(0 0,1 1)"].map(
      (wkt) => ({ geometry: fromWkt(wkt) }),
    );
    const options = { geometry: ["lon", "lat"], onError: ({ reason }) => reasons.push(reason) };
    expect(await written(structs, z.object({ geometry: geometry() }), options)).toBe("lon,lat\n1.5,-2\n");
    expect(reasons.join()).toMatch(/has a Z.*an M.*an empty Point.*a LineString/);
  });

  test("Exasol gets its timestamps, and neither a Z nor an empty string", async () => {
    const Struct = z.object({ tag: z.string(), on: z.boolean(), at: z.date(), geometry: geometry() });
    const struct = { tag: "#1", on: true, at: new Date("2024-03-31T12:00:00.5Z"), geometry: new Point(1, 2) };
    const options = { dialect: "exasol" };
    expect(await written([struct], Struct, options)).toBe(
      'tag,on,at,geometry\n"#1",true,2024-03-31 12:00:00.500,"POINT(1 2)"\n',
    );
    expect(await roundTrip([struct], Struct, options)).toEqual([struct]);
    await expect(written([{ ...struct, geometry: new Point(1, 2, 3) }], Struct, options)).rejects.toThrow(
      /2D geometry only, found one with Z/,
    );
    await expect(written([{ ...struct, tag: "" }], Struct, options)).rejects.toThrow(/empty string/);
  });

  test("a crs is written as an SRID", async () => {
    const source = [
      JSON.stringify({
        type: "FeatureCollection",
        features: features(1).map((one) => ({ ...one, geometry: { type: "Point", coordinates: [1500, 2] } })),
        crs: { type: "name", properties: { name: "EPSG:3857" } },
      }),
    ];
    const codes = [];
    const onWarning = ({ code }) => codes.push(code);
    expect(await written(readFeatures(source), { onWarning, srid: 3857 })).toContain("SRID=3857;POINT(1500 2)");
    expect(codes).toEqual([]);
    expect(await written(readFeatures(source), { onWarning })).toContain("SRID=3857;POINT(1500 2)");
    const members = { crs: { type: "name", properties: { name: "EPSG:25832" } } };
    await expect(written([], { srid: 3857, members })).rejects.toThrow(/the srid option gives .*but members.crs is/);
  });

  test("a path's extension picks tabs and gzip, and bom marks the start", async () => {
    const path = scratch("out.tsv.gz");
    expect(await writeCsv(path, features(1), { bom: true })).toEqual({ count: 1, bytes: 32 });
    expect(gunzipSync(readFileSync(path)).toString()).toBe('\ufeffid\tgeometry\n0\t"POINT(1.5 2)"\n');
  });
});

describe("columns that no field names", () => {
  const Open = z.object({ rest: otherProperties() });
  const structs = [{ a: 1 }, { b: 2 }, { c: 3, a: 4 }].map((rest) => ({ rest }));

  test("are found in the first records", async () => {
    expect(await written(structs, Open)).toBe("a,b,c\n1,,\n,2,\n4,,3\n");
  });

  test("a key that comes late is a column of a file, and an error in a stream", async () => {
    const path = scratch("out.csv");
    await writeCsv(path, structs, Open, { lookAhead: 2 });
    expect(readFileSync(path, "utf8")).toBe(await written(structs, Open));
    await expect(written(structs, Open, { lookAhead: 2 })).rejects.toThrow(
      /feature 2: properties.c: .*columns.*lookAhead/,
    );
    await expect(written([...features(10_000), featureAt(0, { late: 1 })])).rejects.toThrow(/properties.late/);
  });

  test("may be listed", async () => {
    expect(await written(structs, Open, { columns: ["c", "b", "a"] })).toBe("c,b,a\n,,1\n,2,\n3,,4\n");
    await expect(written(structs, Open, { columns: ["a"] })).rejects.toThrow(/add "b" to columns/);
  });

  test("a refused record leaves no cell and no column", async () => {
    const paths = [];
    const list = [featureAt(1, { a: 1, b: Number.NaN }), featureAt(2, { c: "\ud800" }), featureAt(3, { d: 1 })];
    expect(await written(list, { onError: ({ path }) => paths.push(path[1]) })).toBe(
      'id,d,geometry\n3,1,"POINT(1.5 2)"\n',
    );
    expect(paths).toEqual(["b", "c"]);
  });
});
