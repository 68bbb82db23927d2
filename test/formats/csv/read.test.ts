import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { GeoJsonError, geometry, otherMembers, otherProperties, Point, property } from "geojson-serde";
import { readCsv, writeCsv } from "geojson-serde/csv";
import { toWkb } from "geojson-serde/wkb";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { chunksOf, drain } from "../../support/io.js";

const PATH = "fixtures/csv/towns.csv";
const TEXT = readFileSync(PATH, "utf8");
const Town = z.object({
  id: z.int(),
  geometry: geometry(Point),
  name: z.string(),
  zip: z.string(),
  population: z.int(),
  area: z.number(),
  founded: z.date(),
  capital: z.boolean(),
});
const TOWNS = [
  {
    id: 1,
    geometry: new Point(18.9553, 69.6492),
    name: "Tromsø",
    zip: "0150",
    population: 77544,
    area: 2520.83,
    founded: new Date("2024-03-31"),
    capital: false,
  },
  {
    id: 2,
    geometry: new Point(-77.0369, 38.9072),
    name: "Washington, D.C.",
    zip: "20001",
    population: 689545,
    area: 177.5,
    founded: new Date("1990-07-16"),
    capital: true,
  },
];
const divided = (delimiter) => TEXT.replace(/,(?! D)/g, delimiter);
const GERMAN = divided(";").replace(/(\d)\.(\d)/g, "$1,$2");

const read = (text, ...rest) => readCsv([text], ...rest).toArray();
async function faultOf(text, ...rest) {
  const { error } = await drain(readCsv([text], ...rest));
  expect(error).toBeInstanceOf(GeoJsonError);
  return error;
}
const oneCell = (cell, schema, options) => [`k;v\n1;${cell}\n`, z.object({ k: z.int(), v: schema }), options];

describe("files as people save them", () => {
  test.each(
    Object.entries({
      "a BOM before a quoted name": `\ufeff"id"${TEXT.slice(2)}`,
      "UTF-16 with tabs": Buffer.from(`\ufeff${divided("\t")}`, "utf16le"),
      gzip: gzipSync(TEXT),
      CRLF: TEXT.replaceAll("\n", "\r\n"),
      "CR, and none at the end": TEXT.trim().replaceAll("\n", "\r"),
      "semicolons and decimal commas": GERMAN,
      "a sep= line": `sep=;\r\n${GERMAN}`,
      "a title": `Towns, "by size"\n"Source:\nthe census",,\n\n${TEXT}`,
      "blank rows": TEXT.replaceAll("\n", "\n,,,,,,,,\n \n"),
      "another case, and spaces": TEXT.replace(
        /.*/,
        "ID, Name,ZIP ,Population,AREA,Founded,Capital,Longitude,Latitude",
      ),
      "a space after each comma": divided(", "),
      "a delimiter at the end of each line": TEXT.replaceAll("\n", ",\n"),
      "groups of digits": GERMAN.replace("77544", "77\u00a0544")
        .replace("2520,83", "2.520,83")
        .replace("-77", "\u221277"),
      "local dates and truths": GERMAN.replace("2024-03-31", "31.03.2024").replace("true", "WAHR"),
    }),
  )("%s gives the clean result, in chunks of any size", async (_, file) => {
    const bytes = Buffer.from(file);
    for (const size of [1, 2, 7, 1000]) expect(await readCsv(chunksOf(bytes, size), Town).toArray()).toEqual(TOWNS);
  });

  test("a legacy code page is an error that names encoding", async () => {
    const bytes = Buffer.from(TEXT, "latin1");
    expect(await faultOf(bytes, Town)).toMatchObject({
      code: "encoding",
      line: 2,
      reason: expect.stringMatching(/encoding option/),
    });
    expect(await read(bytes, Town, { encoding: "windows-1252" })).toEqual(TOWNS);
  });

  test("a file with no header is read with the names given", async () => {
    const [names, ...rows] = TEXT.split("\n");
    expect((await faultOf(rows.join("\n"), Town)).message).toMatch(/pass header/);
    expect(await read(rows.join("\n"), Town, { header: names.split(",") })).toEqual(TOWNS);
    expect(await read(`"open\n${TEXT}`, Town, { header: names.split(","), skipLines: 2 })).toEqual(TOWNS);
  });
});

describe("cells", () => {
  test.each([
    ["1,234", z.number(), { decimal: "." }, 1234],
    ["1,234", z.number(), { decimal: "," }, 1.234],
    ["1.234", z.int(), { decimal: "," }, 1234],
    ["03/04/2024", z.date(), { dateOrder: "dmy" }, new Date("2024-04-03")],
    ["3/4/2024 1:05 PM", z.date(), { dateOrder: "mdy" }, new Date("2024-03-04T13:05Z")],
    ["NA", z.number().nullable(), { nulls: ["NA"] }, null],
  ])("%s is an error that names the option which settles it", async (cell, schema, options, value) => {
    const error = await faultOf(...oneCell(cell, schema));
    expect(error).toMatchObject({ code: "schema", index: 0, line: 2, path: ["v"] });
    expect(error.reason).toContain(Object.keys(options)[0]);
    expect(await read(...oneCell(cell, schema, options))).toEqual([{ k: 1, v: value }]);
  });

  test.each([
    ["1,234,567.5", z.number(), 1234567.5],
    ["1'234.5", z.number(), 1234.5],
    ["12,34,567", z.int(), 1234567],
    ["0,125", z.number(), 0.125],
    [" +1,5E3 ", z.number(), 1500],
    ["9007199254740993", z.bigint(), 9007199254740993n],
    ["4 Mar 2024", z.date(), new Date("2024-03-04")],
    ["Mar 4, 2024", z.date(), new Date("2024-03-04")],
    ["2024/3/4 12:00 AM", z.date(), new Date("2024-03-04")],
    ['5" pipe', z.string(), '5" pipe'],
    ['"say ""a;b"""', z.string(), 'say "a;b"'],
    ["", z.string(), ""],
    ["", z.string().nullable(), null],
    ["", z.number().default(7), 7],
    ["0150", z.union([z.number(), z.string()]), "0150"],
  ])("%j is read by its field's type", async (cell, schema, value) => {
    expect(await read(...oneCell(cell, schema))).toEqual([{ k: 1, v: value }]);
  });

  test.each([
    ["9007199254740993", z.number(), /z\.bigint/],
    ["1.23457E+15", z.bigint(), /spreadsheet seems to have rounded/],
    ["1.23457E+11", z.int(), /spreadsheet seems to have rounded/],
    ["1.23457e15", z.bigint(), /expected bigint/],
    ["0x10", z.number(), /expected number/],
    ["1,23,4", z.number(), /expected number/],
    ["31/02/2024", z.date(), /expected date/],
    ["13/04/24", z.date(), /century/],
  ])("%s is refused", async (cell, schema, reason) => {
    expect((await faultOf(...oneCell(cell, schema))).reason).toMatch(reason);
  });

  test("a number settles the mark of its own column, and never makes thousands in another", async () => {
    const Struct = z.object({ a: z.number(), b: z.number() });
    expect(await read("a;b\n1,234;1.234\n2;0,5", Struct)).toEqual([
      { a: 1.234, b: 1234 },
      { a: 2, b: 0.5 },
    ]);
    expect((await faultOf("a;b\n1.234;1\n2;0,5", Struct)).reason).toMatch(/decimal/);
    expect((await faultOf('a,b\n1.234,1\n2,"0,5"', Struct)).reason).toMatch(/decimal/);
  });

  test("a column with no name is kept", async () => {
    expect((await read(",a,x,y\n0,b,1,2"))[0].properties).toEqual({ column_1: 0, a: "b" });
  });
});

describe("geometry", () => {
  const Place = z.object({ geometry: geometry().nullable() });
  const point = new Point(1.5, 2);

  test.each([
    ["WKT\nPOINT (1.5 2)", {}],
    [`the_geom\n${toWkb(point, { hex: true, srid: 4326 })}`, {}],
    ['geom\n"{""type"":""Point"",""coordinates"":[1.5,2]}"', {}],
    ["Lat;Lng\n2;1,500", {}],
    ["n,e\n2,1.5", { geometry: ["e", "n"] }],
    ["wkt,shape\n,POINT(1.5 2)", { geometry: "shape" }],
  ])("is found in %j", async (text, options) => {
    expect(await read(text, Place, options)).toEqual([{ geometry: point }]);
  });

  test.each([
    ["a,b\n1,2", /geometry: false/],
    ["wkt,geom\n,", /could both be meant/],
    ["lon,lat\n1,", /lat: expected a coordinate/],
    ["lon,lat\n59.9,110", /swapped or projected/],
    ["wkt\nPOINT(1)", /feature 0: wkt: .* at character 8 of the WKT/],
    ["wkt\nSRID=4326;POINT(1 2)\nSRID=3857;POINT(1 2)", /expected SRID 4326/],
  ])("%j is an error", async (text, message) => {
    expect((await faultOf(text, Place)).message).toMatch(message);
  });

  test("an SRID comes out as the crs, with a warning", async () => {
    const warnings = [];
    const reader = readCsv(["wkt\nSRID=3857;POINT(1 2)\nSRID=3857;POINT(3 4)"], {
      onWarning: ({ code }) => warnings.push(code),
    });
    await reader.toArray();
    expect([reader.members.crs.properties.name, warnings]).toEqual(["urn:ogc:def:crs:EPSG::3857", ["crs"]]);
  });
});

describe("faults", () => {
  const Pair = z.object({ a: z.int(), b: property("B", z.string()) });

  test("each has its index, line, offset and column, whatever the chunks, and onError skips it", async () => {
    const bytes = Buffer.from('A,b\r\n1,"é\r\ny"\r\nno,z\r\n2\r\n3,p,q\r\n4,"r"s\r\n5,t,\r\n6,u');
    for (const size of [1, 3, 100]) {
      const errors = [];
      const onError = ({ code, index, line, offset, path }) => errors.push([code, index, line, offset, ...path]);
      expect(await readCsv(chunksOf(bytes, size), Pair, { onError, onWarning() {} }).toArray()).toEqual([
        { a: 1, b: "é\r\ny" },
        { a: 2, b: "" },
        { a: 6, b: "u" },
      ]);
      expect(errors).toEqual([
        ["schema", 1, 4, 16, "A"],
        ["invalid", 3, 6, 25],
        ["syntax", 4, 7, 32],
        ["invalid", 5, 8, 40],
      ]);
    }
  });

  test.each([
    ['2,"open\n3,c\n', "truncated"],
    ['2,"open\n3,"c"\n', "syntax"],
    [`2,${"x".repeat(100)}\n`, "limit"],
  ])("%j ends reading in spite of onError, after the rows before it", async (rest, code) => {
    const { values, error } = await drain(
      readCsv([`a,b\n1,a\n${rest}`], Pair, { onError() {}, limits: { featureBytes: 50 } }),
    );
    expect(values).toEqual([{ a: 1, b: "a" }]);
    expect(error).toMatchObject({ code, index: 1, line: 3 });
  });

  test.each([
    ["", /no rows/],
    ["PK\x03\x04", /workbook/],
    ['{"type":"FeatureCollection"}', /readFeatures/],
    ["nmae,x\n1,2", /property\("nmae"/],
  ])("%j has no header that will do", async (text, message) => {
    expect((await faultOf(text, z.object({ name: z.string(), rest: otherProperties() }))).message).toMatch(message);
  });
});

test.each(["", "lon,lat\n1,2\n"])("an endless row of commas after %j is refused at once", async (start) => {
  let chunks = 0;
  function* source() {
    yield start;
    for (; ; chunks++) yield ",".repeat(50_000);
  }
  await expect(readCsv(source()).toArray()).rejects.toMatchObject({
    code: "limit",
    message: expect.stringMatching(/65536 cells/),
  });
  expect(chunks).toBeLessThan(10);
});

test("a row that is too wide to be read is not written", async () => {
  const properties = Object.fromEntries(Array.from({ length: 65_536 }, (_, i) => [`k${i}`, 1]));
  const writing = writeCsv(new WritableStream(), [{ type: "Feature", geometry: null, properties }]);
  await expect(writing).rejects.toMatchObject({ code: "limit" });
});

test("a cell that is kept does not keep its row in memory", () => {
  const program = `import { readCsv } from "geojson-serde/csv";
    function* rows() { yield "code,text\\n"; for (let n = 0; n < 500; n++) yield "a-rather-long-code-" + n + "," + "x".repeat(20000) + "\\n"; }
    const used = () => (gc(), process.memoryUsage().heapUsed);
    const codes = await readCsv(rows(), { geometry: false }).map(({ properties }) => properties.code).toArray();
    const held = used();
    codes.length = 0;
    console.log(held - used());`;
  const freed = execFileSync(process.execPath, ["--expose-gc", "--input-type=module", "-e", program]);
  expect(Number.parseInt(freed, 10)).toBeLessThan(2e6);
});

test("notes beside the table are a column with no name, unless only their rows are that wide", async () => {
  const text = "name,lat,lon,,\na,1,2,,\nb,1,2,check this,\n";
  const features = await readCsv([text]).toArray();
  expect(features.map(({ properties }) => properties)).toEqual([{ name: "a" }, { name: "b", column_4: "check this" }]);
  const Named = z.object({ name: z.string() });
  expect(await readCsv([text], Named, { decimal: "." }).toArray()).toEqual([{ name: "a" }, { name: "b" }]);
  await expect(readCsv(["name,lat,lon,\na,1,2\nb,3,1,2\n"]).toArray()).rejects.toThrow(/needs quotes, and a column/);
});

test.each([undefined, z.object({ members: otherMembers() })])(
  "a bbox that no field names is checked",
  async (Struct) => {
    const reader = readCsv(["lon,lat,members.bbox\n1,2,5\n"], Struct);
    await expect(reader.toArray()).rejects.toMatchObject({ line: 2, path: ["members.bbox"] });
  },
);
