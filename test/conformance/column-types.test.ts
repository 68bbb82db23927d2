// A column keeps its type and its values from every table format to every other, however late its first value comes.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import * as arrow from "apache-arrow";
import { readArrow } from "geojson-serde/arrow";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/io.js";
import { CONTAINERS } from "./containers.js";

const NULLS = 20_000;
const TABLES = CONTAINERS.slice(2);
const field = (name, type) => new arrow.Field(name, type, true);
const BYTES = Uint8Array.of(0, 255);

/** The type in Arrow, the value as it is stored there and as it is read, and the kind in Arrow and in a GeoPackage. */
const COLUMNS = {
  flag: [new arrow.Bool(), true, true, "boolean", "boolean"],
  small: [new arrow.Int32(), -7, -7, "int32", "int32"],
  large: [new arrow.Int64(), 2n ** 60n, 2n ** 60n, "int64", "integer"],
  whole: [new arrow.Float64(), 2, 2, "double", "double"],
  single: [new arrow.Float32(), 0.1, 0.1, "float", "float"],
  text: [new arrow.Utf8(), "007", "007", "text", "text"],
  bytes: [new arrow.Binary(), BYTES, BYTES, "bytes", "bytes"],
  day: [new arrow.DateDay(), new Date("2016-08-14"), "2016-08-14", "day", "day"],
  moment: [new arrow.TimestampMillisecond("UTC"), 1e12 + 1, new Date(1e12 + 1), "timestamp", "timestamp"],
  wall: [new arrow.TimestampMicrosecond(), 1.5, "1970-01-01T00:00:00.001500", "timestamp", "text"],
  time: [new arrow.TimeMicrosecond(), 3_600_000_001n, "01:00:00.000001", "time", "text"],
  price: [new arrow.Decimal(2, 9, 128), Uint32Array.of(1250, 0, 0, 0), 12.5, "decimal", "double"],
  list: [new arrow.List(field("item", new arrow.Float64())), [1, 2], [1, 2], "list", "json"],
  struct: [new arrow.Struct([field("a", new arrow.Int32())]), { a: 1 }, { a: 1 }, "struct", "json"],
  map: [
    new arrow.Map_(
      new arrow.Field(
        "entries",
        new arrow.Struct([new arrow.Field("key", new arrow.Utf8()), field("value", new arrow.Int32())]),
      ),
    ),
    new Map([["k", 1]]),
    { k: 1 },
    "map",
    "json",
  ],
};
const each = (of) => Object.fromEntries(Object.entries(COLUMNS).map(([name, column]) => [name, of(column, name)]));
const SOURCE = arrow.tableToIPC(
  new arrow.Table(each(([type, stored]) => arrow.vectorFromArray([...Array(NULLS).fill(null), stored], type))),
);
const QUIET = { onWarning() {} };

/** CSV has no type for a moment or for bytes, and a GeoPackage gives a moment as the text that it stores. */
function expected(value, hasText, endsInLayer) {
  if (value instanceof Date && (hasText || endsInLayer)) return value.toISOString();
  return value instanceof Uint8Array && hasText ? [...value] : value;
}

describe.each(TABLES)("from $name", (first) => {
  test.each(TABLES)("to $name", async (second) => {
    const path = await first.fileOf(readArrow(SOURCE, { geometry: false }), undefined, QUIET);
    const copy = await second.fileOf(await first.read(path), undefined, QUIET);
    const reader = await second.read(copy);
    const rows = await reader.toArray();
    const [hasText, hasLayer] = ["CSV", "GeoPackage"].map((name) => [first.name, second.name].includes(name));
    expect(rows).toHaveLength(NULLS + 1);
    expect(rows[NULLS].properties).toEqual(
      each(([, , value]) => expected(value, hasText, second.name === "GeoPackage")),
    );
    if (hasText) return;
    const kindOf = (name) => reader.origin.spelling.typeOf(name).kind.replace("int64", "integer");
    expect(each((_, name) => kindOf(name))).toEqual(
      each((column) => column[hasLayer ? 4 : 3].replace("int64", "integer")),
    );
  });
});

describe.each(TABLES)("$name, with types from the values", ({ file, write, fileOf, readAll }) => {
  const featureOf = (properties) => ({ type: "Feature", geometry: null, properties });
  const LATE = [{ n: 12.5, list: [0.5] }, { n: "many", added: true }, { last: { a: [1] } }];
  const all = [...Array(NULLS).fill({ n: 1, list: [1] }), ...LATE];
  const withoutNulls = ({ properties }) =>
    Object.fromEntries(Object.entries(properties).filter(([, value]) => value !== null));

  test("a late key and a late wider value do not stop a write to a path", async () => {
    const path = await fileOf(all.map(featureOf).values(), undefined, QUIET);
    const read = (await readAll(path, undefined, QUIET)).map(withoutNulls);
    // A GeoPackage has no column for numbers and text together, so it makes both text.
    const loosely = (rows) => rows.map((row) => (file.endsWith("gpkg") && row.n ? { ...row, n: String(row.n) } : row));
    expect(loosely(read)).toEqual(loosely(all));
    expect(readdirSync(dirname(path)).filter((name) => name.includes(".tmp"))).toEqual([]);
  });

  test.skipIf(file.endsWith("gpkg"))("a failure after that leaves the old file, and no other", async () => {
    const path = scratch(file);
    writeFileSync(path, "old");
    const before = readdirSync(dirname(path));
    function* failing() {
      for (const properties of [...all, ...all, ...all, ...all]) yield featureOf(properties);
      throw new Error("the source broke");
    }
    await expect(write(path, failing(), undefined, QUIET)).rejects.toThrow("the source broke");
    expect([readFileSync(path, "utf8"), readdirSync(dirname(path))]).toEqual(["old", before]);
  });
});

describe.each(TABLES)("to $name", ({ name, fileOf, read, readAll }) => {
  test("a decimal with more digits than its column has is still a number", async () => {
    const halved = readArrow(SOURCE, { geometry: false }).map(({ properties: { price }, ...rest }, i) => ({
      ...rest,
      properties: { price: i === 0 ? 1.5 : price && price / 4 },
    }));
    const reader = await read(await fileOf(halved));
    expect((await reader.toArray()).flatMap(({ properties }) => properties.price ?? [])).toEqual([1.5, 3.125]);
    if (name !== "CSV") expect(reader.origin.spelling.typeOf("price").kind).toBe("double");
  });

  test("a table with no rows keeps its columns", async () => {
    const path = await fileOf(readArrow(SOURCE, { geometry: false }).filter(() => false));
    expect(await readAll(path)).toEqual([]);
    for (const column of ["flag", "moment", "struct"]) expect(readFileSync(path, "latin1")).toContain(column);
  });
});
