import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { crc32, gzipSync } from "node:zlib";
import { GeoJsonError, geometry, Point, property } from "geojson-serde";
import { readArrow, writeArrow } from "geojson-serde/arrow";
import { readParquet } from "geojson-serde/parquet";
import { parquetMetadata } from "hyparquet";
import { ByteWriter } from "hyparquet-writer";
import { writeMetadata } from "hyparquet-writer/src/metadata.js";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as z from "zod";
import * as web from "../../../src/io/platform-web.js";
import { randomOf } from "../../support/arbitraries.js";
import { drain, features, scratch } from "../../support/io.js";
import { ARROW_FILE, ARROW_STREAM, FORMATS, fixture, PARQUET, readerOf } from "./formats.js";

const SOME = features(6, { name: "Ørje", tags: ["a", "b"], in: { n: 1.5 } });
const quiet = { onWarning() {} };

describe.each(FORMATS)("$name", ({ read, write, bytesOf }) => {
  test("a file that is cut anywhere is an error", async () => {
    const bytes = await bytesOf(SOME, undefined, { rows: 2 });
    for (let size = 0; size < bytes.length; size += size < 32 || size > bytes.length - 32 ? 1 : 8) {
      const { values, error } = await drain(read(bytes.slice(0, size)));
      expect(values).toEqual(SOME.slice(0, values.length));
      expect(error?.code, `${size} bytes`).toMatch(size < 6 ? /truncated|not_geojson/ : /truncated/);
    }
  });

  test("a changed bit gives all the rows, or a GeoJsonError", async () => {
    const [whole, random] = [await bytesOf(SOME, undefined, { rows: 3 }), randomOf(7)];
    for (let i = 0; i < 1500; i++) {
      const [bytes, at] = [whole.slice(), Math.floor(random() * whole.length)];
      bytes[at] ^= 1 << Math.floor(random() * 8);
      const bbox = i % 2 ? [-180, -90, 180, 90] : undefined;
      const { values, error } = await drain(read(bytes, { ...quiet, bbox }));
      if (error) expect(error, `byte ${at}: ${error.stack}`).toBeInstanceOf(GeoJsonError);
      else if (!bbox) expect(values, `byte ${at}`).toHaveLength(SOME.length);
    }
  });

  test.skipIf(process.platform === "win32")("an abort before the first row leaves no file open", async () => {
    const path = scratch("a.bin");
    writeFileSync(path, await bytesOf(SOME));
    const before = readdirSync("/dev/fd").length;
    for (let i = 0; i < 20; i++) {
      const controller = new AbortController();
      const reading = read(path, { signal: controller.signal }).toArray();
      controller.abort();
      await expect(reading).rejects.toMatchObject({ name: "AbortError" });
    }
    await read(path).toArray();
    expect(readdirSync("/dev/fd").length).toBeLessThan(before + 5);
  });

  test.each([
    ['{"type":"FeatureCollection"', /found JSON.*read it as GeoJSON/],
    ["<!doctype html>", /found HTML/],
    ["version https://git-lfs", /Git LFS/],
    ["SQLite format 3\0", /GeoPackage/],
    ["PARE\0\0\0\0", /encrypted/],
    ["", /an empty file/],
  ])("a file that starts with %j is named for what it is", async (text, message) => {
    const path = scratch("a.bin");
    writeFileSync(path, text);
    await expect(read(path).toArray()).rejects.toMatchObject({ source: path, message: expect.stringMatching(message) });
  });

  test("a damaged input leaves the output as it was", async () => {
    const path = scratch("a.out");
    writeFileSync(path, "before");
    const input = (await ARROW_STREAM.bytesOf(SOME, undefined, { rows: 2 })).slice(0, -30);
    await expect(write(path, readArrow(input), { lookAhead: 1 })).rejects.toThrow("cut short");
    expect([readFileSync(path, "utf8"), readdirSync(dirname(path))]).toEqual(["before", ["a.out"]]);
  });

  test("what is larger than the limit is refused, and the option is named", async () => {
    const bytes = await bytesOf(features(1, { text: "x".repeat(200_000) }));
    await expect(read(bytes, { limits: { featureBytes: 1000 } }).toArray()).rejects.toMatchObject({
      code: "limit",
      message: expect.stringMatching(/needs more than.*limits\.featureBytes/),
    });
  });
});

test("each format names the other", async () => {
  await expect(readArrow(await PARQUET.bytesOf(SOME)).toArray()).rejects.toThrow("read it as Parquet");
  await expect(readParquet(await ARROW_FILE.bytesOf(SOME)).toArray()).rejects.toThrow("read it as Arrow");
  await expect(readParquet(gzipSync(await PARQUET.bytesOf(SOME))).toArray()).rejects.toThrow("found gzip");
});

test("a stream with no mark at its end is read only on request", async () => {
  const bytes = (await ARROW_STREAM.bytesOf(SOME)).slice(0, -8);
  await expect(readArrow(bytes).toArray()).rejects.toMatchObject({ code: "truncated", fix: { option: "openEnded" } });
  expect(await readArrow(bytes, { openEnded: true }).toArray()).toEqual(SOME);
});

test.each([0, 2])("an Arrow footer that lists %i of 3 batches is refused", async (count) => {
  const bytes = Buffer.from(await ARROW_FILE.bytesOf(SOME, undefined, { rows: 2 }));
  const list = Buffer.alloc(12);
  list.writeUInt32LE(3);
  list.writeUInt32LE(16 + bytes.readUInt32LE(12), 4);
  bytes[bytes.lastIndexOf(list)] = count;
  await expect(readArrow(bytes).toArray()).rejects.toThrow("does not list all its batches");
});

test("a changed value in a Parquet page fails its checksum", async () => {
  const bytes = Buffer.from(await PARQUET.bytesOf(SOME, undefined, { compression: "none" }));
  bytes[bytes.indexOf("rje")] ^= 1;
  await expect(readParquet(bytes).toArray()).rejects.toThrow("a page of name does not match its checksum");
});

test("the checksum is the same in a browser", () => {
  for (const bytes of [Uint8Array.of(), readFileSync(fixture("types.parquet"))])
    expect(web.crc32(bytes)).toBe(crc32(bytes));
});

test("a page whose size has another type is refused", async () => {
  const bytes = await PARQUET.bytesOf(SOME);
  bytes[bytes.indexOf(0x15, 8)] = 0x16;
  await expect(readParquet(bytes).toArray()).rejects.toThrow("no sound header");
});

/** A file of ours whose footer has been changed. */
async function withFooter(change, rows = SOME) {
  const bytes = await PARQUET.bytesOf(rows);
  const footer = parquetMetadata(bytes.buffer, { geoparquet: false });
  change(footer, footer.row_groups[0].columns[0].meta_data);
  for (const { meta_data } of footer.row_groups[0].columns) meta_data.statistics = undefined;
  const out = new ByteWriter();
  out.appendBytes(bytes.subarray(0, bytes.length - 8 - footer.metadata_length));
  writeMetadata(out, footer);
  out.appendBytes(bytes.subarray(0, 4));
  return out.getBytes();
}

test.each([
  ["an unknown codec", (_, chunk) => Object.assign(chunk, { codec: "LZO" }), /codec cannot be unpacked.*LZO.*zstd/],
  ["a column beyond the file", (_, chunk) => Object.assign(chunk, { total_compressed_size: 1n << 40n }), /outside/],
  ["more rows than its groups", (footer) => Object.assign(footer, { num_rows: 7n }), /do not add up/],
  [
    "more rows than its columns",
    (footer) => [footer, footer.row_groups[0]].map((part) => Object.assign(part, { num_rows: 1n << 40n })),
    /fewer rows/,
  ],
  [
    "geo metadata that is no JSON",
    (footer) => Object.assign(footer, { key_value_metadata: [{ key: "geo", value: "{" }] }),
    /geo metadata/,
  ],
])("a footer with %s is refused", async (_, change, message) => {
  await expect(readParquet(await withFooter(change)).toArray()).rejects.toThrow(message);
});

test.each([
  [
    "a short line",
    "LineString",
    [
      [10, 50],
      [10.1, 50.05],
    ],
    true,
  ],
  [
    "a meridian",
    "LineString",
    [
      [10, 0],
      [10, 80],
    ],
    true,
  ],
  [
    "far points",
    "MultiPoint",
    [
      [-70, 50],
      [0, 50],
    ],
    true,
  ],
  [
    "a parallel of one degree",
    "LineString",
    [
      [10, 50],
      [11, 50],
    ],
    false,
  ],
  [
    "a line over the antimeridian",
    "LineString",
    [
      [179, 0],
      [-179, 0],
    ],
    false,
  ],
])(
  "with spherical edges, %s is read only if it is straight, or on request",
  async (_, type, coordinates, isStraight) => {
    const rows = [{ type: "Feature", properties: {}, geometry: { type, coordinates } }];
    const bytes = await withFooter(({ key_value_metadata: [geo] }) => {
      geo.value = geo.value.replace('"encoding"', '"edges":"spherical","encoding"');
    }, rows);
    const { values, error } = await drain(readParquet(bytes));
    expect([values, error?.fix.option]).toEqual(isStraight ? [rows, undefined] : [[], "edges"]);
    expect(await readParquet(bytes, { edges: "straight" }).toArray()).toEqual(rows);
  },
);

describe("a table with no column marked as geometry", () => {
  const tableOf = (properties) =>
    withFooter(
      (footer) => {
        footer.key_value_metadata = undefined;
        footer.schema.find(({ name }) => name === "geometry").name = "shape";
        footer.schema.find(({ name }) => name === "bbox").name = "box";
      },
      [{ type: "Feature", geometry: null, properties }],
    );
  const firstOf = async (properties, options) => (await readParquet(await tableOf(properties), options).toArray())[0];

  test("has Points if it has a longitude and a latitude", async () => {
    expect((await firstOf({ Lat: 2.5, lng: 1.5 })).geometry.coordinates).toEqual([1.5, 2.5]);
    expect(await firstOf({ Lat: 2.5, lng: 1.5 }, { geometry: false })).toMatchObject({
      geometry: null,
      properties: { Lat: 2.5 },
    });
  });

  test.each([
    { lon: 15000000, lat: 25000000 },
    { lon: 1.5, lng: 3.5, lat: 2.5 },
  ])("is refused if it has %j", async (properties) => {
    await expect(firstOf(properties)).rejects.toThrow('pass geometry: ["lon","lat"], or geometry: false');
  });

  test("is refused if its bytes are WKB, and read if they are not", async () => {
    const wkb = Uint8Array.of(1, 1, ...Array(19).fill(0));
    await expect(firstOf({ wkb_: wkb })).rejects.toThrow('pass geometry: "wkb_"');
    expect((await firstOf({ hash: Uint8Array.of(1, 2) })).properties.hash).toEqual(Uint8Array.of(1, 2));
  });
});

test.each([
  ["rows-views.arrow", 3016, 0xdb, "only one symbol"],
  ["rows-v2.parquet", 2229, 0x02, "longer than it says"],
])("compressed data in %s that could keep a decoder busy is refused", async (name, at, bits, message) => {
  const bytes = readFileSync(fixture(name));
  bytes[at] ^= bits;
  await expect(readerOf(name)(bytes).toArray()).rejects.toThrow(message);
});

test("a buffer that is said to unpack to a terabyte is refused before it is unpacked", async () => {
  const bytes = readFileSync(fixture("rows-lz4.feather"));
  bytes.writeBigInt64LE(1n << 40n, bytes.indexOf(Uint8Array.of(0x04, 0x22, 0x4d, 0x18)) - 8);
  await expect(readArrow(bytes).toArray()).rejects.toMatchObject({ code: "limit" });
});

// These files have no checksums, so a changed value may pass. Nothing else may happen than that or our own error.
test.each(readdirSync(fixture("")).filter((name) => /^(rows|types|native-multipolygon)/.test(name)))(
  "%s with a changed byte is read, or is a GeoJsonError",
  async (name) => {
    const [whole, random] = [readFileSync(fixture(name)), randomOf(name.length)];
    let refused = 0;
    for (let i = 0; i < 40; i++) {
      const bytes = new Uint8Array(whole);
      const at = Math.floor(random() * bytes.length);
      bytes[at] ^= 1 + Math.floor(random() * 255);
      const { error } = await drain(readerOf(name)(bytes, quiet));
      if (error === undefined) continue;
      refused++;
      expect(error, `byte ${at}: ${error.stack}`).toBeInstanceOf(GeoJsonError);
    }
    expect(refused).toBeGreaterThan(0);
  },
);

test("a table with no geometry is refused by a struct that needs one", async () => {
  const reader = readParquet(fixture("types.parquet"), z.object({ geometry: geometry(Point) }));
  await expect(reader.toArray()).rejects.toThrow(/a column of geometry.*geometry option/);
});

test("a column that a field claims is not guessed to be the geometry", async () => {
  const Struct = z.object({ geometry: geometry().nullable(), bytes: property("geometry", z.instanceof(Uint8Array)) });
  const [row] = await readParquet(fixture("rows-snappy.parquet"), Struct).toArray();
  expect([row.geometry, row.bytes.length]).toEqual([null, 21]);
});

test("a column with no size is refused, and not searched for ever", async () => {
  const bytes = await withFooter((_, chunk) => Object.assign(chunk, { total_compressed_size: undefined }));
  await expect(readParquet(bytes).toArray()).rejects.toThrow("damaged");
});

test("without apache-arrow, writing names the install command and leaves the output, and reading works", async () => {
  vi.doMock("apache-arrow", () => Promise.reject(new Error("Cannot find package")));
  onTestFinished(() => vi.doUnmock("apache-arrow"));
  const path = scratch("a.arrow");
  writeFileSync(path, "before");
  await expect(writeArrow(path, SOME)).rejects.toThrow("npm install apache-arrow");
  expect([readFileSync(path, "utf8"), readdirSync(dirname(path))]).toEqual(["before", ["a.arrow"]]);
  expect(await readArrow(fixture("types.arrow")).toArray()).toHaveLength(1);
});

test("where WebAssembly is forbidden, Parquet is still compressed", async () => {
  const refusal = vi.spyOn(WebAssembly, "Module").mockImplementation(() => {
    throw new WebAssembly.CompileError("forbidden");
  });
  onTestFinished(() => refusal.mockRestore());
  const long = features(1, { text: "x".repeat(100_000) });
  const bytes = await PARQUET.bytesOf(long);
  expect([refusal.mock.calls.length > 0, bytes.length < 10_000]).toEqual([true, true]);
  expect(await readParquet(bytes).toArray()).toEqual(long);
});
