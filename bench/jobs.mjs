// The jobs. Each loads and prepares what it needs, and returns the work that is timed. The work returns a tally of what
// it saw, which must agree with the yardstick's.
import { execFile } from "node:child_process";
import { createReadStream, readFileSync } from "node:fs";
import { promisify } from "node:util";
import { CODEC_JOBS } from "./codecs.mjs";
import { COLUMNAR_JOBS } from "./columnar.mjs";
import { FORMAT_JOBS } from "./formats.mjs";
import { PEER_JOBS } from "./peers.mjs";
import { REQUEST_JOBS } from "./requests.mjs";
import { eachLine, scratchPath } from "./sets.mjs";
import { Tally } from "./tally.mjs";

async function ours(struct) {
  const { serde } = await import("./library.mjs");
  return [serde, (await import("./structs.mjs")).STRUCTS[struct]];
}

const byLine = (use) => (file) => async () => {
  const tally = new Tally();
  await eachLine(createReadStream(file, { encoding: "utf8", highWaterMark: 1 << 18 }), (line) =>
    use(tally, JSON.parse(line)),
  );
  return tally;
};

/** A read of structs, in which `use` adds each geometry to the tally. */
const typed = (use, options) => async (file, struct) => {
  const [{ readFeatures }, Struct] = await ours(struct);
  return async () => {
    const tally = new Tally();
    for await (const value of readFeatures(file, Struct, options)) {
      tally.feature(value);
      use(tally, value.geometry);
    }
    return tally;
  };
};
const useModel = (tally, geometry) => tally.model(geometry);

async function featuresOf(file) {
  const features = [];
  await eachLine(createReadStream(file, "utf8"), (line) => features.push(JSON.parse(line)));
  return features;
}

/** Like the writer, it makes UTF-8 in chunks. */
const stringifyEach = (features) => () => {
  let [text, bytes] = ["", 0];
  for (const feature of features) {
    text += `${JSON.stringify(feature)}\n`;
    if (text.length < 1 << 16) continue;
    bytes += Buffer.from(text).length;
    text = "";
  }
  return { count: features.length, bytes: bytes + Buffer.from(text).length };
};

async function lengthOf(chunks) {
  let bytes = 0;
  for await (const chunk of chunks) bytes += chunk.length;
  return bytes;
}

const rewritten = (change) => (file) => async () => {
  let [count, text] = [0, ""];
  await eachLine(createReadStream(file, { encoding: "utf8", highWaterMark: 1 << 18 }), (line) => {
    const feature = JSON.parse(line);
    change(feature, count++);
    text += `${JSON.stringify(feature)}\n`;
    if (text.length > 1 << 16) text = Buffer.from(text).toString("utf8", 0, 0);
  });
  return { count };
};

const SUM = new URL("sum.mjs", import.meta.url);

export const JOBS = {
  ...PEER_JOBS,
  ...COLUMNAR_JOBS,
  ...CODEC_JOBS,
  ...FORMAT_JOBS,
  ...REQUEST_JOBS,

  "JSON.parse": byLine((tally, feature) => tally.plain(feature)),
  "JSON.parse, ranked only": byLine(
    (tally, feature) => typeof feature.properties.rank === "number" && tally.plain(feature),
  ),
  "JSON.parse, hits": byLine((tally, hit) => tally.plain(hit._source)),
  "JSON.parse, flat rows": byLine((tally, row) => tally.plain({ properties: row, geometry: row.geom })),
  "JSON.parse, whole file": (file) => () => {
    const tally = new Tally();
    for (const feature of JSON.parse(readFileSync(file, "utf8")).features) tally.plain(feature);
    return tally;
  },

  "JSON.parse and stringify": rewritten(() => {}),
  "JSON.parse, add and stringify": rewritten((feature, rank) => {
    feature.properties.rank = rank;
  }),

  async "round trip"(file, struct) {
    const [{ readFeatures, writeFeatures, otherMembers, otherProperties }, Struct] = await ours(struct);
    const Whole = Struct.extend({ others: otherProperties(), members: otherMembers() });
    return async () => ({ count: (await writeFeatures(new WritableStream(), readFeatures(file, Whole), Whole)).count });
  },

  async edit(file) {
    const { serde, z } = await import("./library.mjs");
    const Ranked = z.object({ rank: z.int().optional() });
    return async () => {
      const { changed } = await serde.editFeatures(file, new WritableStream(), Ranked, (_, rank) => ({ rank }));
      return { count: changed };
    };
  },

  typed: typed(useModel),
  strict: typed(useModel, { mode: "strict" }),
  skipping: typed(useModel, { onError() {} }),
  coordinates: typed((tally, geometry) => tally.coordinates(geometry)),
  coords: typed((tally, geometry) => tally.coords(geometry)),
  toJSON: typed((tally, geometry) => tally.coordinates(geometry.toJSON())),
  mapCoords: typed((tally, geometry) => tally.model(geometry.mapCoords(({ x, y }) => [y, x]))),
  boundingRect: typed((tally, geometry) => {
    tally.model(geometry);
    tally.width = geometry.boundingRect()?.width;
  }),

  pick: typed(useModel, { pick: ["hits", "hits", "*", "_source"] }),
  flat: typed(useModel, { geometry: "geom" }),
  bbox: (file, struct) => typed(useModel, { bbox: [-180, -90, Number(process.env.EAST), 90] })(file, struct),

  // It builds every feature, and uses only those that `bbox` keeps.
  async "bbox by hand"(file, struct) {
    const [{ readFeatures }, Struct] = await ours(struct);
    const east = Number(process.env.EAST);
    return async () => {
      const tally = new Tally();
      for await (const value of readFeatures(file, Struct)) {
        if ((value.geometry.x ?? value.geometry.boundingRect().min.x) > east) continue;
        tally.feature(value);
        tally.model(value.geometry);
      }
      return tally;
    };
  },

  async "filter and map"(file, struct) {
    const [{ readFeatures }, Struct] = await ours(struct);
    return async () => {
      const tally = new Tally();
      const labels = readFeatures(file, Struct)
        .filter(({ geometry }) => geometry !== null)
        .map(({ geometry, name, place }) => ({ geometry, name: name ?? place }));
      for await (const label of labels) {
        tally.feature(label);
        tally.model(label.geometry);
      }
      return tally;
    };
  },

  async batches(file, struct) {
    const [{ readFeatures }, Struct] = await ours(struct);
    return async () => {
      const tally = new Tally();
      for await (const batch of readFeatures(file, Struct).batches())
        for (const value of batch) {
          tally.feature(value);
          tally.model(value.geometry);
        }
      return tally;
    };
  },

  async plain(file) {
    const [{ readFeatures }] = await ours();
    return async () => {
      const tally = new Tally();
      for await (const feature of readFeatures(file)) tally.plain(feature);
      return tally;
    };
  },

  async scan(file) {
    const [{ readFeatures }, Nothing] = await ours("nothing");
    return async () => {
      let count = 0;
      for await (const batch of readFeatures(file, Nothing).batches()) count += batch.length;
      return { count };
    };
  },

  "JSON.stringify": async (file) => stringifyEach(await featuresOf(file)),

  async "JSON.stringify, the struct's fields"(file, struct) {
    const keys = Object.keys((await ours(struct))[1].shape).filter((key) => key !== "geometry");
    const features = (await featuresOf(file)).map(({ geometry, properties }) => ({
      type: "Feature",
      geometry,
      properties: Object.fromEntries(keys.map((key) => [key, properties[key]])),
    }));
    return stringifyEach(features);
  },

  async write(file, struct) {
    const [{ encodeFeatures, readFeatures }, Struct] = await ours(struct);
    const structs = await readFeatures(file, Struct).toArray();
    return async () => ({ bytes: await lengthOf(encodeFeatures(structs, Struct, { format: "ndjson" })) });
  },

  async "write one by one"(file, struct) {
    const [{ createFeatureWriter, readFeatures }, Struct] = await ours(struct);
    const structs = await readFeatures(file, Struct).toArray();
    return async () => {
      let bytes = 0;
      const sink = new WritableStream({
        write(chunk) {
          bytes += chunk.length;
        },
      });
      const writer = createFeatureWriter(sink, Struct, { format: "ndjson" });
      for (const value of structs) await writer.write(value);
      await writer.close();
      return { bytes };
    };
  },

  async "write plain"(file) {
    const [{ encodeFeatures }] = await ours();
    const features = await featuresOf(file);
    return async () => ({ bytes: await lengthOf(encodeFeatures(features, { format: "ndjson" })) });
  },

  // Its text is not the yardstick's, so its lines are counted.
  async "write reshaped"(file, struct) {
    const [{ encodeFeatures, readFeatures }, Struct] = await ours(struct);
    const structs = await readFeatures(file, Struct).toArray();
    const encode = () =>
      encodeFeatures(structs, Struct, {
        format: "ndjson",
        precision: 5,
        rewind: "rfc7946",
        bbox: true,
        onWarning() {},
      });
    let count = 0;
    for await (const chunk of encode())
      for (let at = chunk.indexOf(0x0a); at >= 0; at = chunk.indexOf(0x0a, at + 1)) count++;
    return async () => ({ count, written: await lengthOf(encode()) });
  },

  async copy(file, struct) {
    const [{ readFeatures, writeFeatures, otherMembers }, Struct] = await ours(struct);
    const Whole = Struct.extend({ members: otherMembers() });
    const target = scratchPath("copy.geojson");
    return async () => ({ count: (await writeFeatures(target, readFeatures(file, Whole), Whole)).count });
  },

  "one thread": (path) => async () => (await import(SUM)).default({ path }),
  "two threads": (path) => async () => {
    const parts = await (await import("../dist/parallel.js")).mapParts(path, SUM, { jobs: 2 });
    return { count: parts[0].count + parts[1].count, sum: parts[0].sum + parts[1].sum };
  },
  "two processes": (path) => async () => {
    const [{ splitFeatures }] = await ours();
    const source = `console.log((await (await import("${SUM}")).default(JSON.parse(process.argv[1]))).count)`;
    const run = (range) =>
      promisify(execFile)(process.execPath, ["--input-type=module", "-e", source, JSON.stringify({ path, range })]);
    const runs = await Promise.all((await splitFeatures(path, 2, { quick: true })).map(run));
    return { count: Number(runs[0].stdout) + Number(runs[1].stdout) };
  },
  "async map": async (file, struct) => {
    const [{ readFeatures }, Struct] = await ours(struct);
    const later = (value) => new Promise((resolve) => setImmediate(resolve, value));
    return async () => {
      let count = 0;
      for await (const batch of readFeatures(file, Struct).map(later, { concurrency: 64 }).batches())
        count += batch.length;
      return { count };
    };
  },

  async split(file) {
    const [{ splitFeatures }] = await ours();
    return async () => ({ ranges: (await splitFeatures(file, 2, { quick: true })).length });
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
