// What browser.mjs runs in the page.
import * as z from "zod";
import * as serde from "../dist/index.js";
import { structsOf } from "./fields.mjs";

const WAYS = {
  json: (response) => response.json(),
  recipe: async (response, Struct) =>
    serde.featureCollectionOf(Struct).encode(await serde.readFeatures(response, Struct).toArray()),
};

export async function time(way, set, struct) {
  const Struct = structsOf(z, serde)[struct];
  const start = performance.now();
  const { features } = await WAYS[way](await fetch(`/${set}`), Struct);
  return { ms: performance.now() - start, count: features.length };
}
