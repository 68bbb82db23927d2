// Files that change while they are read.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { gzipSync } from "node:zlib";
import { GeoJsonError, readFeatures, writeFeatures } from "geojson-serde";
import { readArrow, writeArrow } from "geojson-serde/arrow";
import { readCsv, writeCsv } from "geojson-serde/csv";
import { readParquet, writeParquet } from "geojson-serde/parquet";
import { describe, expect, test } from "vitest";
import { featureAt, lines, scratch } from "../support/io.js";

const COUNT = 4000;
/** Text that does not compress, so that every file has several chunks. */
const noise = (id) => createHash("shake256", { outputLength: 900 }).update(String(id)).digest("base64");
const edition = (name, count = COUNT) =>
  Array.from({ length: count }, (_, id) => featureAt(id, { edition: name, text: `x${noise(id)}` }));
const OLD = edition("old");

const CONTAINERS = {
  "a.ndjson": [readFeatures, writeFeatures],
  "a.ndjson.gz": [readFeatures, (path, list) => fs.writeFileSync(path, gzipSync(lines(list), { level: 0 }))],
  "a.csv": [readCsv, writeCsv],
  "a.arrow": [readArrow, (path, list) => writeArrow(path, list, { batchSize: 500 })],
  "a.parquet": [readParquet, (path, list) => writeParquet(path, list, { rowGroupSize: 500 })],
};

describe.each(Object.entries(CONTAINERS))("%s", (name, [read, write]) => {
  async function bytesOf(list) {
    const path = scratch(name);
    await write(path, list);
    return fs.readFileSync(path);
  }

  /** Calls `change` at the first feature. */
  async function readWhile(change) {
    const path = scratch(name);
    await write(path, OLD);
    fs.utimesSync(path, 1, 1);
    const editions = [];
    try {
      for await (const { properties } of read(path, { onError() {} }))
        if (editions.push(properties.edition) === 1) await change(path);
    } catch (error) {
      return { editions, error };
    }
    return { editions };
  }

  const overwrite = (path, bytes) => fs.writeFileSync(path, bytes, { flag: "r+" });

  test.each([
    ["emptied", (path) => fs.truncateSync(path, 0)],
    ["cut short", (path) => fs.truncateSync(path, fs.statSync(path).size - 2000)],
    ["rewritten at the same size", async (path) => overwrite(path, await bytesOf(edition("new")))],
    ["rewritten longer", async (path) => overwrite(path, await bytesOf(edition("new", COUNT + 9)))],
    [
      // Only the sample can show this change, so it has to be in most blocks.
      "rewritten throughout and given its old time",
      (path) => {
        overwrite(path, fs.readFileSync(path).reverse());
        fs.utimesSync(path, 1, 1);
      },
    ],
    ["changed in one byte", (path) => overwrite(path, fs.readFileSync(path).fill("!", 3_000_000, 3_000_001))],
  ])("a file that is %s is an error, and gives nothing of the new content", async (_, change) => {
    const { editions, error } = await readWhile(change);
    expect(error).toBeInstanceOf(GeoJsonError);
    expect(error).toMatchObject({ code: "truncated", message: expect.stringMatching(/a\..*while it was read/) });
    expect(new Set(editions)).toEqual(new Set(["old"]));
  });

  test.each([
    ["appended to", (path) => fs.appendFileSync(path, "more")],
    [
      "replaced by a rename",
      async (path) => {
        fs.writeFileSync(`${path}.next`, await bytesOf(edition("new", 9)));
        fs.renameSync(`${path}.next`, path);
      },
    ],
    ["deleted", (path) => fs.rmSync(path)],
    ["given another mode", (path) => fs.chmodSync(path, 0o400)],
  ])("a file that is %s is read as it was", async (_, change) => {
    expect(await readWhile(change)).toEqual({ editions: Array(COUNT).fill("old") });
  });
});
