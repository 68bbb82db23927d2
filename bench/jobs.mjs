// The jobs. Each loads and prepares what it needs, and returns the work that is timed. The work returns a tally of what
// it saw, which must agree with the yardstick's.
import { execFileSync } from "node:child_process";
import { createReadStream, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { scratchPath } from "./sets.mjs";

/** Counts features, and sums a field of each so that none can be skipped. */
class Tally {
  count = 0;
  sum = 0;
  add(fields) {
    this.count++;
    this.sum += (fields.name ?? fields.place).length;
  }
}

function tallyOf(features) {
  const tally = new Tally();
  for (const feature of features) tally.add(feature.properties);
  return tally;
}

const ours = async (struct) => [await import("geojson-serde"), (await import("./structs.mjs")).STRUCTS[struct]];
const schemaOf = async (struct) => (await import("./structs.mjs")).featureSchema(struct);

function parseWhole(file) {
  const text = readFileSync(file, "utf8");
  return file.endsWith("l")
    ? text
        .trimEnd()
        .split("\n")
        .map((line) => JSON.parse(line))
    : JSON.parse(text).features;
}

/** Times the example as a whole. One thread needs neither the split nor a worker. */
async function inThreads(input, threads) {
  const part = scratchPath("large.geojsonl");
  process.on("exit", () => rmSync(part, { force: true }));
  if (threads === 1)
    return { count: (await (await import("../examples/parallel/part.mjs")).writePart({ input, part })).count };
  const example = fileURLToPath(new URL("../examples/parallel/threads.mjs", import.meta.url));
  return {
    count: Number.parseInt(execFileSync(process.execPath, [example, input, part, threads], { encoding: "utf8" }), 10),
  };
}

export const JOBS = {
  "JSON.parse": (file) => () => tallyOf(parseWhole(file)),

  async typed(file, struct) {
    const [{ readFeatures }, Struct] = await ours(struct);
    return async () => {
      const tally = new Tally();
      // A skipped feature is counted too, but has no name to add.
      for await (const value of readFeatures(file, Struct, { onError: () => tally.count++ })) tally.add(value);
      return tally;
    };
  },

  async batches(file, struct) {
    const [{ readFeatures }, Struct] = await ours(struct);
    return async () => {
      const tally = new Tally();
      for await (const batch of readFeatures(file, Struct).batches()) for (const value of batch) tally.add(value);
      return tally;
    };
  },

  async plain(file) {
    const { readFeatures } = await import("geojson-serde");
    return async () => {
      const tally = new Tally();
      for await (const feature of readFeatures(file)) tally.add(feature.properties);
      return tally;
    };
  },

  async "JSON.parse + Zod"(file, struct) {
    const schema = await schemaOf(struct);
    return () => {
      const tally = new Tally();
      for (const feature of parseWhole(file)) tally.add(schema.parse(feature).properties);
      return tally;
    };
  },

  // It works only because these files have one feature a line, but shows what JSON.parse can do in little memory.
  async "JSON.parse by line + Zod"(file, struct) {
    const schema = await schemaOf(struct);
    return async () => {
      const tally = new Tally();
      let rest = "";
      for await (const text of createReadStream(file, { encoding: "utf8", highWaterMark: 1 << 18 })) {
        const lines = text.split("\n");
        lines[0] = rest + lines[0];
        rest = lines.pop();
        for (const line of lines)
          if (line.startsWith('{"type":"Feature",'))
            tally.add(schema.parse(JSON.parse(line.endsWith(",") ? line.slice(0, -1) : line)).properties);
      }
      return tally;
    };
  },

  async "stream-json + Zod"(file, struct) {
    const schema = await schemaOf(struct);
    const { jsonParser } = await import("stream-json/core/parser.js");
    const { Assembler } = await import("stream-json/core/assembler.js");
    // Its synchronous core with packed values, which is far faster than its stream pipeline.
    return async () => {
      const tally = new Tally();
      const tokenize = jsonParser({ streamValues: false });
      const assembler = new Assembler();
      for await (const text of createReadStream(file, "utf8")) {
        for (const token of tokenize(text).values ?? []) {
          assembler.consume(token);
          if (token.name === "endObject" && assembler.depth === 2)
            tally.add(schema.parse(assembler.current.pop()).properties);
        }
      }
      return tally;
    };
  },

  async "@streamparser/json"(file) {
    const { JSONParser } = await import("@streamparser/json");
    return async () => {
      const tally = new Tally();
      const parser = new JSONParser({ paths: ["$.features.*"], keepStack: false });
      parser.onValue = ({ value }) => tally.add(value.properties);
      for await (const chunk of createReadStream(file)) parser.write(chunk);
      return tally;
    };
  },

  async "loaders.gl"(file) {
    const { parseInBatches } = await import("@loaders.gl/core");
    const { _GeoJSONLoader, GeoJSONLoader = _GeoJSONLoader } = await import("@loaders.gl/json");
    return async () => {
      const tally = new Tally();
      for await (const batch of await parseInBatches(createReadStream(file), GeoJSONLoader))
        for (const feature of batch.features ?? batch.data ?? []) tally.add(feature.properties);
      return tally;
    };
  },

  // It reads into a sum and writes nothing else. Its own process's memory is not seen from here.
  ogr2ogr: (file, struct) => () => {
    const layer = file.replace(/.*\/|\..*/g, "");
    const sql = `SELECT COUNT(${struct === "quake" ? "place" : "name"}) FROM "${layer}"`;
    const csv = execFileSync("ogr2ogr", ["-f", "CSV", "/vsistdout/", file, "-sql", sql], {
      encoding: "utf8",
      stdio: ["ignore", "pipe", "ignore"],
    });
    return { count: Number(/(\d+)"?\s*$/.exec(csv)[1]), foreign: true };
  },

  async "JSON.stringify"(file, struct) {
    const keys = Object.keys((await ours(struct))[1].shape).filter((key) => key !== "geometry");
    const features = parseWhole(file).map(({ geometry, properties }) => ({
      type: "Feature",
      geometry,
      properties: Object.fromEntries(keys.map((key) => [key, properties[key]])),
    }));
    return () => {
      const { length } = Buffer.from(JSON.stringify({ type: "FeatureCollection", features }));
      return { count: features.length, sum: length, bytes: length };
    };
  },

  async write(file, struct) {
    const [{ encodeFeatures, readFeatures }, Struct] = await ours(struct);
    const structs = await readFeatures(file, Struct).toArray();
    return async () => {
      let bytes = 0;
      for await (const chunk of encodeFeatures(structs, Struct)) bytes += chunk.length;
      // But for its line feeds, the output is as long as the yardstick's.
      return { count: structs.length, sum: bytes - structs.length - 2, bytes };
    };
  },

  async copy(file, struct) {
    const [{ readFeatures, writeFeatures, otherMembers }, Struct] = await ours(struct);
    const Whole = Struct.extend({ members: otherMembers() });
    const target = scratchPath("copy.geojson");
    process.on("exit", () => rmSync(target, { force: true }));
    return async () => ({ count: (await writeFeatures(target, readFeatures(file, Whole), Whole)).count });
  },

  "one thread": (file) => () => inThreads(file, 1),
  "two threads": (file) => () => inThreads(file, 2),

  async split(file) {
    const { splitFeatures } = await import("geojson-serde");
    return async () => ({ ranges: (await splitFeatures(file, 2)).length });
  },

  async keep(file, struct) {
    const [{ readFeatures }, Struct] = await ours(struct);
    return async () => {
      const kept = [];
      let count = 0;
      globalThis.gc();
      const before = process.memoryUsage().heapUsed;
      for await (const { place } of readFeatures(file, Struct)) if (count++ % 1000 === 0) kept.push(place);
      globalThis.gc();
      return { count, retained: process.memoryUsage().heapUsed - before, kept: kept.length };
    };
  },
};
