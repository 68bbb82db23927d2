// Reading the other formats, and WKT and WKB by themselves, each beside the library that people use for it.
import { createReadStream, readFileSync, writeFileSync } from "node:fs";
import { createGunzip, gzipSync } from "node:zlib";
import { derivedFile, eachLine } from "./sets.mjs";
import { Tally, tallyOf } from "./tally.mjs";

async function prepared(file, struct, name) {
  const [{ serde, entry }, structs] = [await import("./library.mjs"), await import("./structs.mjs")];
  const [Struct, format] = [structs.STRUCTS[struct], name && (await entry(name))];
  return { ...serde, ...structs, ...format, Struct, read: () => serde.readFeatures(file, Struct) };
}

/** Points have a column for each coordinate, and the others WKT. */
async function asCsv(file, struct) {
  const all = await prepared(file, struct, "csv");
  const geometry = struct === "quake" ? ["lon", "lat", "z"] : all.isPoints(struct) ? ["lon", "lat"] : "wkt";
  const write = (path) => all.writeCsv(path, all.read(), all.Struct, { geometry });
  return { ...all, path: await derivedFile(file, "csv", write) };
}

async function asParquet(file, struct) {
  const all = await prepared(file, struct, "parquet");
  return { ...all, path: await derivedFile(file, "parquet", (path) => all.writeParquet(path, all.read(), all.Struct)) };
}

async function asArrow(file, struct) {
  const all = await prepared(file, struct, "arrow");
  const write = (path) => all.writeArrow(path, all.read(), all.Struct, { geometryEncoding: "wkb" });
  await import("apache-arrow");
  return { ...all, path: await derivedFile(file, "arrow", write) };
}

async function asGeoPackage(file, struct) {
  const all = await prepared(file, struct, "gpkg");
  const path = await derivedFile(file, "gpkg", async (path) => {
    const made = await all.openGeoPackage(path);
    await made.write("layer", all.read(), all.Struct);
    await made.close();
  });
  return { ...all, path };
}

const asGzip = (file) => derivedFile(file, "geojson.gz", (path) => writeFileSync(path, gzipSync(readFileSync(file))));

/** The fastest reader of WKB that we found is hyparquet's. */
async function wkbReader() {
  const { wkbToGeojson } = await import("hyparquet/src/wkb.js");
  return (bytes, offset = 0) => wkbToGeojson({ view: new DataView(bytes.buffer, bytes.byteOffset), offset });
}

/** The columns that hold JSON as text. */
const nestedColumns = (Struct) =>
  Object.keys(Struct.shape).filter((key) => ["array", "object"].includes(Struct.shape[key].def.type));

/** The job that does `work` on a list which `listOf` makes beforehand. */
const onEach = (name, listOf, workOf) => async (file, struct) => {
  const all = await prepared(file, struct, name);
  const [list, work] = [listOf(await all.read().toArray(), all), await workOf(all)];
  return () => {
    const tally = new Tally();
    for (const item of list) work(item, tally);
    return { ...tally, count: list.length, sum: tally.sum || undefined };
  };
};
const models = (structs) => structs.map(({ geometry }) => geometry);
const plains = (structs) => structs.map(({ geometry }) => geometry.toJSON());
const texts = (structs, { toWkt }) => models(structs).map((geometry) => toWkt(geometry));
const blobs = (structs, { toWkb }) => models(structs).map((geometry) => Buffer.from(toWkb(geometry)));
/** As a driver gives them: with every column, with JSON parsed, and with WKB. */
function rows(structs, { rowOf, Struct }) {
  const Row = rowOf(Struct, { geometry: "geom", geometryFormat: "wkb" });
  const parsed = (row) => Object.fromEntries(nestedColumns(Struct).map((key) => [key, JSON.parse(row[key])]));
  return structs.map((struct) => Row.encode(struct)).map((row) => Object.assign(row, parsed(row)));
}
const printed = (print) => (geometry, tally) => {
  tally.written = (tally.written ?? 0) + Buffer.byteLength(print(geometry));
};

export const FORMAT_JOBS = {
  async "JSON.parse, gunzipped"(file) {
    const path = await asGzip(file);
    return async () => {
      const tally = new Tally();
      const text = createReadStream(path).pipe(createGunzip({ chunkSize: 1 << 18 }));
      await eachLine(text.setEncoding("utf8"), (line) => tally.plain(JSON.parse(line)));
      return tally;
    };
  },
  async gzip(file, struct) {
    const [{ readFeatures, Struct }, path] = [await prepared(file, struct), await asGzip(file)];
    return () => tallyOf(readFeatures(path, Struct));
  },

  // It is told each column's type, and leaves WKT to betterknown.
  async uDSV(file, struct) {
    const { path, Struct } = await asCsv(file, struct);
    const [{ inferSchema, initParser }, { wktToGeoJSON }] = [await import("udsv"), await import("betterknown")];
    const kinds = { string: "s", enum: "s", number: "n", boolean: "b:true", array: "j", object: "j" };
    const kindOf = (field) => kinds[field.def.type] ?? kindOf(field.def.innerType);
    return async () => {
      const tally = new Tally();
      const take = (row) => {
        tally.feature(row);
        if (row.wkt) tally.coordinates(wktToGeoJSON(row.wkt));
        else tally.sum += row.lon + row.lat;
      };
      let parser;
      for await (const text of createReadStream(path, { encoding: "utf8", highWaterMark: 1 << 18 })) {
        if (!parser) {
          const schema = inferSchema(text);
          for (const column of schema.cols)
            if (column.name in Struct.shape) column.type = kindOf(Struct.shape[column.name]);
          parser = initParser(schema);
        }
        parser.chunk(text, parser.typedObjs, take);
      }
      parser.end();
      return tally;
    };
  },
  async readCsv(file, struct) {
    const { readCsv, path, Struct } = await asCsv(file, struct);
    return () => tallyOf(readCsv(path, Struct));
  },

  async hyparquet(file, struct) {
    const [{ path, Struct }, hyparquet] = [await asParquet(file, struct), await import("hyparquet")];
    const { compressors } = await import("hyparquet-compressors");
    return async () => {
      const tally = new Tally();
      const options = { file: await hyparquet.asyncBufferFromFile(path), columns: Object.keys(Struct.shape) };
      for (const row of await hyparquet.parquetReadObjects({ ...options, compressors }))
        tally.plain({ properties: row, geometry: row.geometry });
      return tally;
    };
  },
  async readParquet(file, struct) {
    const { readParquet, path, Struct } = await asParquet(file, struct);
    return () => tallyOf(readParquet(path, Struct));
  },

  // Its rows are proxies, so it is faster by column. It leaves lists and structs as views.
  async "apache-arrow"(file, struct) {
    const [{ path }, { tableFromIPC }, fromWkb] = [
      await asArrow(file, struct),
      await import("apache-arrow"),
      await wkbReader(),
    ];
    return () => {
      const tally = new Tally();
      for (const batch of tableFromIPC(readFileSync(path)).batches) {
        const columns = batch.schema.fields.map(({ name }) => [name, batch.getChild(name)]);
        for (let i = 0; i < batch.numRows; i++) {
          const row = {};
          for (const [name, column] of columns) row[name] = column.get(i);
          tally.plain({ properties: row, geometry: fromWkb(row.geometry) });
        }
      }
      return tally;
    };
  },
  async readArrow(file, struct) {
    const { readArrow, path, Struct } = await asArrow(file, struct);
    return () => tallyOf(readArrow(path, Struct));
  },

  // The same SQLite as ours: Node's own where it has one.
  async SQLite(file, struct) {
    const [{ path, Struct }, fromWkb] = [await asGeoPackage(file, struct), await wkbReader()];
    const native = process.getBuiltinModule("node:sqlite");
    const wasm = native ? undefined : await (await import("@sqlite.org/sqlite-wasm")).default();
    const [sql, nested] = ["SELECT * FROM layer", nestedColumns(Struct)];
    return () => {
      const tally = new Tally();
      const take = (row) => {
        for (const key of nested) row[key] = JSON.parse(row[key]);
        tally.plain({ properties: row, geometry: fromWkb(row.geom, [8, 40, 56, 56, 72][(row.geom[3] >> 1) & 7]) });
      };
      if (native) for (const row of new native.DatabaseSync(path).prepare(sql).iterate()) take(row);
      else {
        const [database, bytes] = [new wasm.oo1.DB(), new Uint8Array(readFileSync(path))];
        const [pointer, flags] = [wasm.wasm.allocFromTypedArray(bytes), wasm.capi.SQLITE_DESERIALIZE_FREEONCLOSE];
        wasm.capi.sqlite3_deserialize(database, "main", pointer, bytes.length, bytes.length, flags);
        database.exec({ sql, rowMode: "object", callback: take }).close();
      }
      return tally;
    };
  },
  async "read GeoPackage"(file, struct) {
    const { openGeoPackage, path, Struct } = await asGeoPackage(file, struct);
    return async () => {
      const opened = await openGeoPackage(path);
      const tally = await tallyOf(opened.read("layer", Struct));
      await opened.close();
      return tally;
    };
  },

  "Zod and WKB": (file, struct) =>
    onEach("sql", rows, async ({ propertiesOf }) => {
      const [{ z }, fromWkb] = [await import("./library.mjs"), await wkbReader()];
      const orNull = ([key, field]) => [key, field.def.type === "optional" ? field.nullable() : field];
      const peer = z.compile(z.object(Object.fromEntries(Object.entries(propertiesOf(struct).shape).map(orNull))));
      return (row, tally) => tally.plain({ properties: peer.parse(row), geometry: fromWkb(row.geom) });
    })(file, struct),
  rowOf: onEach("sql", rows, ({ rowOf, Struct }) => {
    const Row = rowOf(Struct, { geometry: "geom" });
    return (row, tally) => tally.struct(Row.decode(row));
  }),

  "betterknown, writing": onEach("wkt", plains, async () => printed((await import("betterknown")).geoJSONToWkt)),
  toWkt: onEach("wkt", models, ({ toWkt }) => printed(toWkt)),
  "betterknown, reading": onEach("wkt", texts, async () => {
    const { wktToGeoJSON } = await import("betterknown");
    return (text, tally) => tally.coordinates(wktToGeoJSON(text));
  }),
  fromWkt: onEach(
    "wkt",
    texts,
    ({ fromWkt }) =>
      (text, tally) =>
        tally.model(fromWkt(text)),
  ),
  wkx: onEach("wkb", blobs, async () => {
    const { Geometry } = (await import("wkx")).default;
    return (bytes, tally) => tally.coordinates(Geometry.parse(bytes).toGeoJSON());
  }),
  fromWkb: onEach(
    "wkb",
    blobs,
    ({ fromWkb }) =>
      (bytes, tally) =>
        tally.model(fromWkb(bytes)),
  ),
};
