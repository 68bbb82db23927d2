// Many small documents, each parsed or stringified by a call of its own, as in a server.
import { readFileSync } from "node:fs";
import { Tally } from "./tally.mjs";

/** Collections of at most `size` characters, from the features among a set's first 8 MB that fit. */
function documentsOf(file, size) {
  const lines = readFileSync(file).toString("utf8", 0, 8e6).split("\n").slice(1, -1);
  const groups = [[]];
  let length = 0;
  for (const line of lines.filter((line) => line.length <= size)) {
    if (length + line.length > size) [groups[groups.length], length] = [[], 0];
    groups.at(-1).push(line.replace(/,$/, ""));
    length += line.length;
  }
  // Each is decoded from bytes, as a request's body is.
  const texts = groups.map((group) => String(Buffer.from(`{"type":"FeatureCollection","features":[${group}]}`)));
  const times = Math.ceil(16e6 / texts.join("").length);
  return Array.from({ length: times }, () => texts).flat();
}

async function prepared(file, struct, size) {
  const [{ serde }, { STRUCTS, collectionSchema }] = [await import("./library.mjs"), await import("./structs.mjs")];
  return { ...serde, Struct: STRUCTS[struct], peer: collectionSchema(struct), texts: documentsOf(file, size) };
}

/** Both sides end with UTF-8, so neither leaves a string unjoined. */
function sent(documents, stringify) {
  let written = 0;
  for (const document of documents) written += Buffer.byteLength(stringify(document));
  return { count: documents.length, written };
}

const jobsOf = (label, size) => ({
  async [`JSON.parse and Zod, ${label}`](file, struct) {
    const { peer, texts } = await prepared(file, struct, size);
    return () => {
      const tally = new Tally();
      for (const text of texts) for (const feature of peer.parse(JSON.parse(text)).features) tally.plain(feature);
      return tally;
    };
  },

  async [`parse ${label}`](file, struct) {
    const { parseFeatures, Struct, texts } = await prepared(file, struct, size);
    return () => {
      const tally = new Tally();
      for (const text of texts) for (const value of parseFeatures(text, Struct)) tally.struct(value);
      return tally;
    };
  },

  async [`Zod and JSON.stringify, ${label}`](file, struct) {
    const { peer, texts } = await prepared(file, struct, size);
    const documents = texts.map((text) => peer.parse(JSON.parse(text)));
    return () => sent(documents, (collection) => JSON.stringify(peer.parse(collection)));
  },

  async [`stringify ${label}`](file, struct) {
    const { parseFeatures, stringifyFeatures, Struct, texts } = await prepared(file, struct, size);
    const documents = texts.map((text) => parseFeatures(text, Struct));
    return () => sent(documents, (structs) => stringifyFeatures(structs, Struct));
  },
});

export const REQUEST_JOBS = { ...jobsOf("1 KB", 1000), ...jobsOf("100 KB", 100_000) };
