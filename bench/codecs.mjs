// The codecs for Features in memory, against compiled Zod on the same Features.
import { readFileSync } from "node:fs";

const textOf = (file) => readFileSync(file, "utf8");

async function prepared(struct) {
  const [{ serde }, { STRUCTS, featureSchema }] = await Promise.all([import("./library.mjs"), import("./structs.mjs")]);
  return {
    serde,
    Struct: STRUCTS[struct],
    codec: serde.featureCollectionOf(STRUCTS[struct]),
    peer: featureSchema(struct),
  };
}

export const CODEC_JOBS = {
  async "compiled Zod, in memory"(file, struct) {
    const [{ peer }, { features }] = [await prepared(struct), JSON.parse(textOf(file))];
    return () => ({ count: features.map((feature) => peer.parse(feature)).length });
  },

  async "codec decode"(file, struct) {
    const [{ codec }, collection] = [await prepared(struct), JSON.parse(textOf(file))];
    return () => ({ count: codec.decode(collection).length });
  },

  async decodeFeatures(file, struct) {
    const [{ serde, Struct }, { features }] = [await prepared(struct), JSON.parse(textOf(file))];
    return async () => ({ count: (await serde.decodeFeatures(features, Struct).toArray()).length });
  },

  async "codec encode"(file, struct) {
    const { serde, Struct, codec } = await prepared(struct);
    const structs = await serde.readFeatures(file, Struct).toArray();
    return () => ({ count: codec.encode(structs).features.length });
  },

  "JSON.parse, whole and unused": (file) => () => ({ count: JSON.parse(textOf(file)).features.length }),

  async "read and encode"(file, struct) {
    const { serde, Struct, codec } = await prepared(struct);
    return async () => ({ count: codec.encode(await serde.readFeatures(file, Struct).toArray()).features.length });
  },
};
