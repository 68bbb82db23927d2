// Tables as Excel, pandas, R, GDAL and portals save them.
import fc from "fast-check";
import { geometry, Point } from "geojson-serde";
import { readCsv } from "geojson-serde/csv";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { chunksOf, drain } from "../../support/io.js";

/** Lines are parted by "|". The result must not depend on the chunks. */
async function read(lines, options = {}, Struct = undefined) {
  const bytes = Buffer.from(`${lines.replaceAll("|", "\n")}\n`);
  const results = [];
  for (const size of [bytes.length, bytes.length > 1000 ? 501 : 3]) {
    const warnings = [];
    const onWarning = ({ message }) => warnings.push(message);
    const { values, error } = await drain(readCsv(chunksOf(bytes, size), Struct, { ...options, onWarning }));
    results.push({ values, warnings, error: error?.message });
  }
  expect(results[1]).toEqual(results[0]);
  const [{ values, warnings, error }] = results;
  const rows = values.map((value) => value.properties ?? value);
  return { rows, v: rows.map(({ v }) => v), at: values.map((f) => f.geometry?.coordinates ?? null), warnings, error };
}

/** A table with a column of names, which is out of quotes as this library never writes it. */
const column = (cells, mark = ",") =>
  ["name,v,lon,lat".replaceAll(",", mark), ...cells.map((cell) => ["a", cell, 1, 2].join(mark))].join("|");
const saying = (pattern) => [expect.stringMatching(pattern)];

describe("a column of no type", () => {
  test.each([
    [["12.50", "1e-05", ".5", "+5", "−3", "1.5E+03", " 7 ", "5."], ",", [12.5, 1e-5, 0.5, 5, -3, 1500, 7, 5]],
    [["1 234,5", "830", "1.520"], ";", [1234.5, 830, 1520]],
    [['"1,520"', '"1,234.5"', "830"], ",", [1520, 1234.5, 830]],
    [['"1,520"', '"1,234,567"'], ",", [1520, 1234567]],
    [["1,520", "0,5"], "\t", [1.52, 0.5]],
    [["1.520", "2"], ",", [1.52, 2]],
    [["1'234", "9007199254740993"], ",", [1234, 9007199254740993n]],
    [["1.5", '""', " ", ""], ",", [1.5, null, null, null]],
    [["TRUE", "False"], ",", [true, false]],
    [["5003", "0150"], ",", ["5003", "0150"]],
    [["+4791234567", "+4791234568"], ",", ["+4791234567", "+4791234568"]],
    [["192.168.100.200"], ",", ["192.168.100.200"]],
    [["12345678901234567890.5", "1"], ",", ["12345678901234567890.5", "1"]],
    [["1e999", "1"], ",", ["1e999", "1"]],
    [['"12"', '"13"'], ",", ["12", "13"]],
    [['="0150"', '"=""5003"""'], ",", ["0150", "5003"]],
    [["４５４．１２", "－３"], ",", [454.12, -3]],
    [["０１５０"], ",", ["０１５０"]],
    [["1", "true"], ",", ["1", "true"]],
    [["[1]", "none of them"], ",", ["[1]", "none of them"]],
  ])("%j has one type", async (cells, mark, v) => {
    expect(await read(column(cells, mark))).toMatchObject({ v, warnings: [], error: undefined });
  });

  test.each([
    [
      ["1.5", "NA", "#DIV/0!"],
      /line 3: v: .*"NA".*nulls: \["NA","#DIV\/0!"\]/,
      { nulls: ["NA", "#DIV/0!"] },
      [1.5, null, null],
    ],
    [["TRUE", "NA"], /nulls/, { nulls: ["NA"] }, [true, null]],
    [["1", "2", "<0.5"], /"<0.5"/, { nulls: ["<0.5"] }, [1, 2, null]],
    [["3", "<Null>"], /nulls: \["<Null>"\]/, { nulls: ["<Null>"] }, [3, null]],
    [['" 1,234.00 "', " -   "], /nulls: \["-"\]/, { nulls: ["-"] }, [1234, null]],
    [['"x"', "NA"], /nulls/, { nulls: ["NA"] }, ["x", null]],
    [['"1,520"', "830"], /1520 or 1.520.*decimal/, { decimal: "." }, [1520, 830]],
  ])("%j stays text, with a warning whose option settles it", async (cells, pattern, options, v) => {
    const asText = cells.map((cell) => cell.replaceAll('"', ""));
    expect(await read(column(cells))).toMatchObject({ v: asText, warnings: saying(pattern) });
    expect(await read(column(cells), options)).toMatchObject({ v, warnings: [] });
  });

  test("a plain number has the value that JavaScript gives it", async () => {
    const parts = fc.tuple(fc.constantFrom("", "-"), fc.nat(), fc.stringMatching(/^\d{0,18}$/));
    const cells = fc.sample(parts, { seed: 15, numRuns: 2000 }).map(([sign, whole, decimals], i) => {
      return `${sign}${String(whole).slice(0, 1 + (i % 9))}${decimals && `.${decimals}`}`;
    });
    const { v, at } = await read(["v,x,y", ...cells.map((cell) => `${cell},${cell},0`)].join("|"));
    expect([v, at]).toEqual([cells.map(Number), cells.map((cell) => [Number(cell), 0])]);
  });

  test.each(["id", "parcel_id", "OBJECTID", "EAN"])("%s, which Excel has rounded, is refused", async (name) => {
    const table = (...cells) => column(cells).replace(",v,", `,${name},`);
    expect((await read(table("7", "1.23457E+17"))).error).toMatch(`line 3: feature 1: ${name}: a spreadsheet seems`);
    expect((await read(table(...Array(1000).fill("7"), "1.2E+11"))).error).toMatch(/line 1002: .*"1.2E\+11"/);
    expect(await read(table("1.23456789012E+11"))).toMatchObject({ warnings: [], error: undefined });
  });

  test("a measure with an exponent is a number, with one warning if it has Excel's six digits", async () => {
    const measures = ["6.02E+23", "6.02214E+23", "3.5E+12", "1.23457e+17"];
    expect(await read(column(measures))).toMatchObject({ v: measures.map(Number), warnings: [] });
    const rounded = column(["2,14277E+13", "1,23457E+17"], ";");
    const v = [2.14277e13, 1.23457e17];
    expect(await read(rounded)).toMatchObject({ v, warnings: saying(/line 2: v: .*digits are lost/) });
    expect(await read(rounded, {}, z.object({ v: z.number() }))).toMatchObject({ v, warnings: [] });
    expect((await read(rounded, {}, z.object({ v: z.string() }))).v).toEqual(["2,14277E+13", "1,23457E+17"]);
  });

  test("an apostrophe before a sign is a guard in any program's file, but not in a database's", async () => {
    const table = column(["'+31", "'s-Hertogenbosch"]);
    expect((await read(table)).v).toEqual(["+31", "'s-Hertogenbosch"]);
    expect((await read(table, { dialect: "database" })).v).toEqual(["'+31", "'s-Hertogenbosch"]);
  });

  test("a number that a spreadsheet has dressed is named as such", async () => {
    expect(await read(column(["$12.50", "$3"]))).toMatchObject({ v: ["$12.50", "$3"], warnings: saying(/currency/) });
    expect((await read(column(["(3)"]), {}, z.object({ v: z.number() }))).error).toMatch(/minus sign/);
    expect((await read(column(["45382"]), {}, z.object({ v: z.date() }))).error).toMatch(/count of days/);
  });

  test.each([
    [
      ["101", "12E3"],
      ["101", "12E3"],
    ],
    [
      ["12e3", "7"],
      ["12e3", "7"],
    ],
    [
      ["0.5", "12E3"],
      [0.5, 12000],
    ],
    [
      ["1E-3", "2E3"],
      [0.001, 2000],
    ],
    [
      ["1e21", "7"],
      [1e21, 7],
    ],
  ])("in %j, an E makes a code unless other cells are real numbers", async (cells, v) => {
    expect(await read(column(cells))).toMatchObject({ v, warnings: [] });
  });

  test("a code with an E stays text however late it comes, unless a field asks for a number", async () => {
    expect((await read(column([...Array(1200).fill("101"), "12E3"]))).v.at(-1)).toBe("12E3");
    expect((await read(column(["12E3"]), {}, z.object({ v: z.number() }))).v).toEqual([12000]);
  });

  test("pandas' booleans are read, and its lists are refused by their cause", async () => {
    expect((await read(column(["1.0", "0.0"]), {}, z.object({ v: z.boolean() }))).v).toEqual([true, false]);
    expect((await read(column(["['a']"]), {}, z.object({ v: z.array(z.string()) }))).error).toMatch(/list as JSON/);
  });

  test("two decimal marks are questioned", async () => {
    expect(await read(column(["1.5", "2,5"], ";"))).toMatchObject({ v: ["1.5", "2,5"], warnings: saying(/mark/) });
    expect(await read('n,v,lon,lat|a,"1,2",10.5,2')).toMatchObject({ v: ["1,2"], warnings: saying(/list/) });
  });

  test("on a stream, a late cell that breaks the type is named", async () => {
    const { v, warnings } = await read(column([...Array(1200).fill("90210"), "01500", "x"]));
    expect([v[0], v[1200], warnings]).toEqual([90210, "01500", saying(/line 1202: v: .*"01500"/)]);
  });
});

describe("quotes", () => {
  test.each([
    ['"v","lon","lat"|"12","1.5","2"|"","1.5","2"', [12, null]],
    ['v,lon,lat|"12","1.5","2"', [12]],
    ['"v","wkt"|"12.50","POINT (1 2)"', [12.5]],
    ['"v","lon","lat"|"0150","1.5","2"', ["0150"]],
    ['"","v","lon","lat"|"1","12",1.5,2', ["12"]],
    ['v,geometry|"12","POINT(1 2)"', ["12"]],
    ['v,x,y|"1,234.500000","500,123.250000","6,600,000.000000"', [1234.5]],
    ['X,Y,name,v|1,2,Oslo,"709037"', [709037]],
    ['WKT,v|"POINT (1 2)","-7"', [-7]],
    ['WKT,v|"POINT (1 2)","5003"|"POINT (1 2)","0150"', ["5003", "0150"]],
    ['WKT,v|"POINT (1 2)","1.10"', ["1.10"]],
    ['WKT,v|"POINT(1 2)","5003"', ["5003"]],
    ['X,Y,name,v|1,2,"Oslo","5003"', ["5003"]],
  ])("in %j mark text only if they mean something", async (lines, v) => {
    expect(await read(lines)).toMatchObject({ v, warnings: [] });
  });

  test("a stray one is an error that names the option which ignores it", async () => {
    const lines = 'v\tlat\tlon|"north side\t52\t12|marsh\t54\t14|pier"\t53\t13';
    expect((await read(lines, { onError() {} })).error).toMatch(/line 2: .*or rows.*quote: false.*quote: true/);
    expect((await read(lines, { quote: true })).at).toEqual([[13, 53]]);
    expect((await read(lines, { quote: false })).v).toEqual(['"north side', "marsh", 'pier"']);
    expect((await read('v\tlat\tlon|"open\t52\t12')).error).toMatch(/quote: false/);
    expect((await read('v\tlat\tlon|"The" pier\t52\t12')).error).toMatch(/quote: false/);
    expect((await read('v,lat,lon|"1 Main St|Town, State",52,12')).warnings).toEqual([]);
  });

  test.each([
    ['lon,lat,v|1,2,"5 in|3,4,6 in"', {}],
    ['lon,lat,v|1,2,"5 in|,,6 in"', {}],
    ['v,lon,lat,w|"a,1,2,b|c,3,4,d"', {}],
    ['v,wkt|"a,POINT (1 2)|b",POINT (3 4)', {}],
    ['lon,lat,v,w|1,2,"a,b"', {}],
    ['v,n|"a,1|b,2|c",3', { geometry: false }],
    ['v,w|"a,x|b,y|c",z', { geometry: false }],
  ])("the stray ones in %j never join rows or cells", async (lines, options) => {
    expect(await read(lines, options)).toMatchObject({ rows: [], error: expect.stringMatching(/quote: false/) });
    expect((await read(lines, { ...options, quote: false })).rows).toHaveLength(lines.split("|").length - 1);
  });

  test.each([
    ['lon,lat,v|1,2,"Flat 1|2, High St, Leeds"', {}],
    ['v,lon,lat|"a, b, c|d, e, f|g",1,2', {}],
    ['lon,lat,v,w|1,2,"Washington, D.C."', {}],
    ['n,v|1,"Dear all|well, hello"', { geometry: false }],
    ['v,w|"a","b|c,d"', { geometry: false }],
  ])("those in %j hold one cell", async (lines, options) => {
    expect(await read(lines, options)).toMatchObject({ rows: [{}], error: undefined });
  });
});

describe("dates", () => {
  const Day = z.object({ v: z.date() });
  const days = async (lines, options) => (await read(lines, options, Day)).v.map((day) => day.toJSON().slice(0, 10));

  test("one settles the order of its own column", async () => {
    expect(await days("v|04.11.2023|31.03.2024")).toEqual(["2023-11-04", "2024-03-31"]);
    expect(await days("v|4/11/2023|3/31/2024", { decimal: "." })).toEqual(["2023-04-11", "2024-03-31"]);
    expect((await read("v|31/3/2024|3/31/2024|4/11/2023", {}, Day)).error).toMatch(/line 4.*dateOrder/);
    expect((await read("v,w|4/11/2023,31/3/2024", {}, Day.extend({ w: z.date() }))).error).toMatch(/dateOrder/);
  });

  test("GTFS's have no separators", async () => {
    expect(await days("v|20240331|19991201")).toEqual(["2024-03-31", "1999-12-01"]);
    for (const cell of ["20240230", "31032024", "01022012"])
      expect((await read(`v|${cell}`, {}, Day)).error).toMatch(/expected date/);
  });

  test("years of two digits are read on request", async () => {
    expect((await read("v|31.03.24", {}, Day)).error).toMatch(/yearsFrom: 1950/);
    const options = { yearsFrom: 1950 };
    expect(await days("v|31.03.49|1.2.50|4-Mar-24", options)).toEqual(["2049-03-31", "1950-02-01", "2024-03-04"]);
    expect((await read("v|24-03-31", options, Day)).error).toMatch(/dateOrder/);
  });
});

describe("coordinates", () => {
  test.each([
    "stop_lat,stop_lon",
    "Latitude (°N),Longitude (°E)",
    "latitude (degrees_north),longitude (degrees_east)",
    "LAT_DD,LONG_DD",
    "INTPTLAT,INTPTLONG",
    "location.lat,location.lng",
    "Breitengrad,Längengrad",
    "POINT_Y,POINT_X",
    "Y Coordinate,X Coordinate",
    "Northing (m),Easting (m)",
    "ycoord,xcoord",
    "Ylat,Xlong",
    "Y_LAT,X_LON",
    "Latitude (Y),Longitude (X)",
    "North,East",
  ])("are found under %s", async (names) => {
    const result = await read(`max,may,${names}|1,2,59.5,10.75`);
    expect(result).toMatchObject({ at: [[10.75, 59.5]], warnings: [] });
    expect(result.rows).toEqual([{ max: 1, may: 2 }]);
  });

  test.each([
    "Geogr. Breite,Geogr. Länge",
    "Breite (°),Länge (°)",
    "utm_y,utm_x",
    "Y_2154,X_2154",
    "Y (Northing),X (Easting)",
  ])("%s plainly are coordinates", async (names) => {
    expect(await read(`${names}|59.5,10.75`)).toMatchObject({ at: [[10.75, 59.5]], warnings: [] });
  });

  test.each([
    "size_x,size_y",
    "Länge,Breite",
    "Länge (m),Breite (m)",
    "Dachlänge,Dachbreite",
    "lon_error,lat_error",
    "x1,y1",
  ])("%s may be none, which is an error that either option ends", async (names) => {
    const lines = `v,${names}|a,1,2`;
    expect((await read(lines)).error).toContain(`geometry: ${JSON.stringify(names.split(","))} if those are`);
    expect(await read(lines, { geometry: names.split(",") })).toMatchObject({ at: [[1, 2]], warnings: [] });
    expect(await read(lines, { geometry: false })).toMatchObject({ at: [null], warnings: [] });
    for (const plain of ["Rechtswert,Hochwert", "stop_lon,stop_lat"])
      expect(await read(`${names},${plain}|1,2,3,4`)).toMatchObject({ at: [[3, 4]], warnings: [] });
  });

  test.each(["geojson", "footprintWKT", "st_astext", ".geo", "Geo Shape"])(
    "a geometry is found under %s",
    async (name) => {
      expect((await read(`geometry_type,${name}|Point,POINT (1 2)`)).at).toEqual([[1, 2]]);
    },
  );

  test.each([
    [`59°54'36"N`, `10°45'W`],
    ["N 59° 54.6′", "W010° 45′ 00″"],
    ["59.91° N", "-10.75°"],
    ["59 54 36 N", "10.75W"],
    ["59:54:36", "-10:45"],
    ["59d54m36s", "10d45m0sW"],
  ])("%s and %s are read", async (lat, lon) => {
    expect((await read(`lat;lon|${lat};${lon}`)).at).toEqual([[-10.75, 59.91]]);
  });

  test.each(["59.91, 10.75", "(59.91,10.75)", "59,91; 10,75", "59.91 10.75", "59°54.6'N 10°45'E"])(
    "the pair %s is read in the order that is given",
    async (pair) => {
      const lines = `v,Location|a,"${pair}"`;
      expect((await read(lines)).error).toMatch(/geometry: "Location" with coordinateOrder: "latlon"/);
      expect((await read(lines, { geometry: "Location" })).error).toMatch(/coordinateOrder/);
      expect((await read(lines, { coordinateOrder: "latlon" })).at).toEqual([[10.75, 59.91]]);
    },
  );

  test.each([
    ["start_lat,start_lng,end_lat,end_lng|1,2,3,4", /\["start_lng","start_lat"\] or .*\["end_lng","end_lat"\]/],
    ["lat_x,lon_x,lat_y,lon_y|1,2,3,4", /\["lon_x","lat_x"\] or .*\["lon_y","lat_y"\]/],
    ["Länge,Breite,site_x,site_y|1,2,3,4", /if those are coordinates/],
    ["x,y,stop_lon,stop_lat|1,2,3,4", /\["x","y"\] or .*\["stop_lon","stop_lat"\]/],
    ["x,y,z,Easting,Northing|1,2,3,4,5", /could both be meant/],
    ["v,stop_lon,stop_lat,x,y|a,1,2,3,4", /line 1: .*could both be meant/],
    ["stop_lon,stop_lat,x,y|1,2,3,4", /could both be meant/],
    ["x,y,geojson|1,2,", /could both be meant/],
    [`v,geometry|a,"{'type': 'Point', 'coordinates': [1, 2]}"`, /Python dict.*json.dumps/],
    ["lat_deg,lat_min,lon_deg,lon_min|59,75,10,45", /up to 60 in "lat_min"/],
    ["north,east,south|1,2,3", /expected a header with/],
    ["north,east,south,west|1,2,3,4", /expected a header with/],
    ["v,Site|1,|2,POINT (1 2)", /geometry: "Site"/],
    ["lat;lon|59.913.868;10.752.245", /decimal point for a mark of thousands/],
    ['"name" "lon" "lat"|"a" 1 2', /divided by spaces/],
    ['"name","geometry"|"a",c(1.5, 2)', /st_as_text/],
    ['name,geometry|a,"c(1.5, 2)"', /st_as_text/],
    ["Latitude (N),Longitude (W)|1,2", /expected a header with/],
    ["lat,lon|10°E,59°N", /lon: expected a longitude.*swapped/],
    ["lat,lon|59°61'N,10", /lat: expected a coordinate/],
    ["lat,lon|-59°S,10", /lat: expected a coordinate/],
    ["lat,lon|-999,-999", /nulls: \["-999"\]/],
    ["lat,lon|NA,NA", /nulls: \["NA"\]/],
    ["v,wkt|1,NULL", /nulls: \["NULL"\]/],
    ["geometry,lon,lat|Point,1,2", /only the name of its type.*geometry: \["lon","lat"\]/],
    ["x,y,z|1,2,high", /z: .*geometry: \["x","y"\]/],
    ["v,Site|1,POINT (1 2)", /geometry: "Site"/],
    ["Sites, 2024||name,v,w|a,1,2", /line 3: .*found "name", "v", "w".*geometry: false/],
  ])("%j is refused by its cause", async (lines, pattern) => {
    expect((await read(lines)).error).toMatch(pattern);
  });

  test.each([
    [
      "lat,NS,lon,EW|33.9,S,74,W|1,N,2,E",
      [
        [-74, -33.9],
        [2, 1],
      ],
    ],
    ["lat,ns,lon,ew|-10,S,-20,W", [[-20, -10]]],
    ["lat_dir,lon_dir,lat,lon|South,West,10,20", [[-20, -10]]],
    ["lat,lon,Hemisphere|10,20,S", [[20, -10]]],
    ["easting,northing,hemisphere|500000,6000000,S", [[500000, 6000000]]],
    [
      "lon,lat,size|10,20,S|10,20,M",
      [
        [10, 20],
        [10, 20],
      ],
    ],
    ['NS,lon,lat|"S",10,20', [[10, 20]]],
    ["lat_deg,lat_min,lon_deg,lon_min|-33,30,-0,15", [[-0.25, -33.5]]],
    ["lat,lat_minutes,lon,lon_minutes|33,30,18,15", [[18.25, 33.5]]],
    ["lat_deg,lat_minutes,lon_deg,lon_minutes|33,30,18,15", [[18.25, 33.5]]],
    ["LatD,LatM,LatS,NS,LonD,LonM,LonS,EW|59,54,36,N,10,45,0,W", [[-10.75, 59.91]]],
    ["lat,lat_min,lon,lon_min|59.9,59,10.7,10", [[10.7, 59.9]]],
  ])("in %j, hemispheres and minutes in columns of their own count where they are meant", async (lines, at) => {
    expect(await read(lines)).toMatchObject({ at, warnings: [] });
  });

  test.each([
    ["lat,a,lon,b|10,N,20,W", /"b" may give the hemisphere/],
    ["a,b,lat,lon|S,E,10,20", /"a" may give the hemisphere/],
    ["lat,lat_min,lon,lon_min|10,9,20,19", /"lon_min" may give the minutes/],
  ])("%j has two readings, and naming the coordinates takes them as they are", async (lines, pattern) => {
    expect((await read(lines)).error).toMatch(pattern);
    expect((await read(lines, { geometry: ["lon", "lat"] })).at).toEqual([[20, 10]]);
  });

  test("an empty geometry beside coordinates is an error, unless this library may have written it", async () => {
    const lines = "the_geom,lon,lat|POINT (3 4),3,4|,,|,1,2";
    expect((await read(lines)).error).toMatch(/line 4: .*empty.*\["lon","lat"\].*geometry: "the_geom"/);
    expect((await read(lines, { geometry: "the_geom" })).at).toEqual([[3, 4], null]);
    expect(await read('v,lon,lat,geometry|"a",1,2,')).toMatchObject({ at: [null], warnings: saying(/empty/) });
  });

  test("an option that names the latitude first is an error, unless the order is given too", async () => {
    const geometry = ["lat", "lon"];
    expect((await read("lat,lon|50,10", { geometry })).error).toMatch(/swaps the axes.*\["lon","lat"\]/);
    expect((await read("lat,lon|50,10", { geometry, coordinateOrder: "lonlat" })).at).toEqual([[50, 10]]);
  });

  test("a portal's address above its pair of coordinates stays a property", async () => {
    const lines = 'v,Location|a,"12 Elm St|Town, ST|(41.88, -87.63)"|b,"1 Oak St|Town, ST"|c,"(1.5, 2.5)"';
    expect((await read(lines)).error).toMatch(/geometry: "Location" with coordinateOrder/);
    const { rows, at, warnings } = await read(lines, { coordinateOrder: "latlon" });
    expect([at, warnings]).toEqual([[[-87.63, 41.88], null, [2.5, 1.5]], []]);
    expect(rows.map((row) => row.Location)).toEqual(["12 Elm St\nTown, ST", "1 Oak St\nTown, ST", undefined]);
  });
});

describe("rows", () => {
  test("a short one ends in nulls, and a repeated name gets a number", async () => {
    expect(await read("lon,lat,v|1,2,x|3,4")).toMatchObject({
      v: ["x", null],
      warnings: saying(/line 3: a short row/),
    });
    expect(await read("v,v,v_2,lon,lat|1,2,3,4,5")).toMatchObject({
      rows: [{ v: 1, v_3: 2, v_2: 3 }],
      warnings: saying(/two columns are named "v"/),
    });
  });

  test.each([
    ["1,2,3,4|,,,|Source: survey,,,", /line 4: a footer/],
    ["1,2,3,4|Source: survey, 2024", /a footer/],
    ["1,2,3,4||Figures are rounded", /a footer/],
    ["1,2,3,4|(1 row)", /a footer/],
    ["1,2,3,4|Total,2,,", /a row of totals/],
    [",m,degrees_east,degrees_north|1,2,3,4", /line 2: a row of units/],
    ["1,2,3,4|n,v,lon,lat", /a second header/],
  ])("in %j, what is no record is named and left out", async (lines, pattern) => {
    expect(await read(`n,v,lon,lat|${lines}`)).toMatchObject({ rows: [{ n: 1, v: 2 }], warnings: saying(pattern) });
    const Struct = z.object({ geometry: geometry(Point), n: z.int() });
    expect(await read(`n,v,lon,lat|${lines}`, {}, Struct)).toMatchObject({ rows: [{ n: 1 }], error: undefined });
  });

  test("R's names of rows, which have no cell in the header, are read with the options that the error names", async () => {
    const lines = '"v","lon","lat"|"first","a",1,2';
    expect((await read(lines)).error).toMatch(/write\.table, pass header: \["row","v","lon","lat"\] and skipLines: 1/);
    const options = { header: ["row", "v", "lon", "lat"], skipLines: 1 };
    expect(await read(lines, options)).toMatchObject({ rows: [{ row: "first", v: "a" }], at: [[1, 2]] });
  });

  test("totals are known where the coordinates have been summed too", async () => {
    const lines = "v,lon,lat|a,1.5,2|b,3,4|Total,4.5,6";
    expect(await read(lines)).toMatchObject({ v: ["a", "b"], warnings: saying(/totals/) });
  });

  test.each([1, 999, 1200])("rows like notes between two records are records, after %i rows", async (count) => {
    const lines = `v,n,lon,lat|${"a,5,1,2|".repeat(count)}Total,7,,|Source: Old Mill,,,|b,2,3,4|Total,9,,`;
    const { v, warnings } = await read(lines);
    expect([v.slice(count), warnings]).toEqual([["Total", "Source: Old Mill", "b"], saying(/totals.*Total,9/)]);
  });

  test("a run of rows like notes that is too long for a footer is read as records", async () => {
    const { v } = await read(`v,n,lon,lat|a,5,1,2|${"Total,7,,|".repeat(1500)}b,2,3,4`);
    expect(v).toHaveLength(1502);
  });

  test.each([
    "n,v,lon,lat|a,1,10,50|b,2,11,51|,3,,",
    "n,v,lon,lat|a,1,10,50|b,2,11,51|c,3,,",
    "n,v,lon,lat|a,1,10,50|,1,,",
    "id,x,y|1,1,1|2,2,2|3,3,3|4,,",
    "id,x,y|1,1,1|2,2,2|3,,",
    'n,v,lon,lat|"a",1,10,50|"b",2,11,51|,3,,',
  ])("%j has no totals", async (lines) => {
    expect(await read(lines)).toMatchObject({ warnings: [], error: undefined });
  });

  test("a record that only resembles one is kept", async () => {
    expect((await read("v,n,lon,lat|Shell,1,1,2|Total,2,3,4|Esso,,,")).v).toEqual(["Shell", "Total", "Esso"]);
    expect((await read("v,n,lon,lat|a,1,1,2|Total,2,,", { keepNotes: true })).v).toEqual(["a", "Total"]);
    expect(await read("v,n|a,1|Total,1", { geometry: false })).toMatchObject({ v: ["a", "Total"], warnings: [] });
  });

  test.each(["Sites 2024||", "Sites 2024|", "Sites, 2024|by size||", "Sites;;|;;|"])(
    "the title %j above a table with no geometry is left out",
    async (title) => {
      const table = "name,v,w|a,1,2".replaceAll(",", title.includes(";") ? ";" : ",");
      const result = await read(title + table, { geometry: false });
      expect(result).toMatchObject({ rows: [{ name: "a", v: 1, w: 2 }], warnings: saying(/title/) });
    },
  );

  test("a title that ends in empty cells is no header, even with too few rows below it to show that", async () => {
    expect(await read("Sites,,|v,w", { geometry: false })).toMatchObject({ rows: [], error: undefined });
  });

  test("the name of a lone column is no title", async () => {
    expect((await read("v|Smith, J|Doe, K", { geometry: false })).error).toMatch(/needs quotes/);
    expect((await read("v|a|b", { geometry: false })).v).toEqual(["a", "b"]);
  });
});

test("a header that two delimiters divide equally well is refused", async () => {
  expect((await read("a,b;c|1,2;3", { geometry: false })).error).toMatch(/divided by "," or by ";"/);
});

test("a date that is valid only in the other order is refused", async () => {
  const { error } = await read(column(["31.03.2024"]), { dateOrder: "mdy" }, z.object({ v: z.date() }));
  expect(error).toMatch(/day and month the other way round.*31\.03\.2024/);
});

test("a union without text takes the first choice that can read the cell", async () => {
  const Struct = z.object({ v: z.union([z.boolean(), z.date(), z.number()]) });
  const { v } = await read(column(["yes", "31.03.2024", "1 234"]), {}, Struct);
  expect(v).toEqual([true, new Date("2024-03-31"), 1234]);
});
