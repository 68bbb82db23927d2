// The worker of the workerd benchmark. The path names how the body is read, and the struct.
import * as serde from "geojson-serde";
import * as z from "zod";
import { structsOf } from "./fields.mjs";
import { Tally } from "./tally.mjs";

const { parseFeatures, readFeatures } = serde;
const [STRUCTS, PREPARED] = [0, 1].map(() => structsOf(z, serde));
for (const Struct of Object.values(PREPARED)) parseFeatures("[]", Struct);

async function typed(request, tally, Struct) {
  for await (const struct of readFeatures(request, Struct)) {
    tally.feature(struct);
    tally.model(struct.geometry);
  }
}

const READS = {
  async json(request, tally) {
    for (const feature of (await request.json()).features) tally.plain(feature);
  },
  typed: (request, tally, struct) => typed(request, tally, STRUCTS[struct]),
  prepared: (request, tally, struct) => typed(request, tally, PREPARED[struct]),
};

export default {
  async fetch(request) {
    const [, read, struct] = new URL(request.url).pathname.split("/");
    const tally = new Tally();
    await READS[read](request, tally, struct);
    return Response.json(tally);
  },
};
