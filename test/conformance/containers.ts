// Every container that the conformance tests run over. A new format is one line of CONTAINERS.
import { readFeatures, writeFeatures } from "geojson-serde";
import { readArrow, writeArrow } from "geojson-serde/arrow";
import { readCsv, writeCsv } from "geojson-serde/csv";
import { openGeoPackage } from "geojson-serde/gpkg";
import { readParquet, writeParquet } from "geojson-serde/parquet";
import { onTestFinished } from "vitest";
import { scratch } from "../support/io.js";

/** So that a test can find text in the file, and so that a stream that stalls has had a whole batch. */
const [UNPACKED, SMALL] = [{ compression: "none" }, { batchSize: 500 }];

/**
 * - `read` and `write` take the arguments of `readFeatures` and `writeFeatures`. `read` may give a promise.
 * - `streams`: it reads from a stream as the bytes come, and writes to one.
 * - `labelsEach`: it names the reference system in each feature, and not once.
 */
export const CONTAINERS = [
  { name: "a collection", file: "a.geojson", read: readFeatures, write: writeFeatures, streams: true },
  {
    name: "a sequence",
    file: "a.ndjson",
    read: readFeatures,
    write: given(writeFeatures, { format: "ndjson" }),
    streams: true,
    labelsEach: true,
  },
  { name: "CSV", file: "a.csv", read: readCsv, write: writeCsv, streams: true, labelsEach: true },
  { name: "GeoPackage", file: "a.gpkg", read: readLayer, write: writeLayer },
  { name: "GeoParquet", file: "a.parquet", read: readParquet, write: given(writeParquet, UNPACKED) },
  { name: "an Arrow file", file: "a.arrow", read: readArrow, write: writeArrow },
  {
    name: "an Arrow stream",
    file: "a.arrows",
    read: readArrow,
    write: given(writeArrow, SMALL),
    streams: true,
  },
].map((container) => ({
  ...container,
  /** The path of a new file that holds the structs. */
  async fileOf(structs, Struct, options) {
    const path = scratch(container.file);
    await container.write(path, structs, Struct, options);
    return path;
  },
  readAll: async (source, Struct, options) => (await container.read(source, Struct, options)).toArray(),
}));

function given(write, own) {
  return (sink, structs, Struct, options) => write(sink, structs, Struct, { ...own, ...options });
}

async function readLayer(source, Struct, options) {
  const file = await openGeoPackage(source, { readOnly: true });
  onTestFinished(() => file.close());
  return file.read("a", Struct, options);
}

async function writeLayer(path, structs, Struct, options) {
  const file = await openGeoPackage(path);
  try {
    return await file.write("a", structs, Struct, { ifExists: "replace", ...options });
  } finally {
    await file.close();
  }
}
