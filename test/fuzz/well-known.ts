// Reads mutated WKT and WKB. The outcome must be a placed GeoJsonError, or a geometry that both formats give back.
import assert from "node:assert/strict";
import fc from "fast-check";
import { fromWkb, toWkb } from "../../src/formats/wkb/index.js";
import { fromWkt, toWkt } from "../../src/formats/wkt/index.js";
import { GeoJsonError } from "../../src/index.js";
import * as arbitrary from "../support/arbitraries.js";
import { mutate } from "./mutate.js";

const GEOMETRIES = fc.sample(arbitrary.geometry, { seed: arbitrary.SEED, numRuns: 300 }).flatMap((plain) => {
  const model = fromWkt(toWkt(plain));
  return [model, model.mapCoords(({ x, y }) => ({ x, y })), model.mapCoords(({ x, y }) => ({ x, y, m: y }))];
});
const FORMS = [{}, { extended: true }, { srid: 4326 }];

function target(write, pieces, read, compare = (_bytes, _geometry) => {}) {
  function inputOf(seed) {
    const random = arbitrary.randomOf(seed);
    const pick = (list) => list[Math.floor(random() * list.length)];
    return { bytes: mutate(Buffer.from(write(pick(GEOMETRIES), pick(FORMS), pick)), pieces, random) };
  }
  function fuzzOne(seed) {
    const { bytes } = inputOf(seed);
    let geometry = GEOMETRIES[0];
    try {
      geometry = read(bytes, seed);
    } catch (error) {
      if (!(error instanceof GeoJsonError)) throw error;
      assert.ok(error.offset >= 0 && error.offset <= Buffer.byteLength(bytes.toString("latin1")));
      return error.code;
    }
    const form = FORMS[seed % FORMS.length];
    for (const back of [fromWkt(toWkt(geometry, form)), fromWkb(toWkb(geometry, form))]) {
      assert.ok(back.equals(geometry));
      assert.equal(toWkt(back), toWkt(geometry));
    }
    compare(bytes, geometry);
    return "read";
  }
  return { inputOf, fuzzOne };
}

/** Every number of the text is in the geometry, in order, as JavaScript itself reads it. */
function hasSameNumbers(bytes, geometry) {
  const text = bytes.toString("latin1").replace(/^.*;/s, "");
  const numbers = (text.match(/[^\s(),]+/g) ?? []).map(Number).filter((value) => !Number.isNaN(value));
  if (!/\(\s*[-+]?nan/i.test(text)) assert.deepEqual(geometry.coords().flatMap(Object.values), numbers);
}

export const wkt = target(
  toWkt,
  [
    ..."(),;.-+e 09\n",
    ..."EMPTY|,EMPTY| Z | M |ZM|NaN| NaN|1e999|1e-999|-0|.5|SRID=1;|POINT|TIN|GEOMETRYCOLLECTION(|,1 2".split("|"),
  ],
  (bytes) => fromWkt(bytes.toString("latin1")),
  hasSameNumbers,
);

export const wkb = target(
  (geometry, form, pick) => toWkb(geometry, { ...form, byteOrder: pick(["little", "big"]) }),
  "00 01 07 20 40 80 e903 d107 00000000 01000000 ffffffff f87f f07f 7ff8 000000000000f87f 010700000001000000"
    .split(" ")
    .map((hex) => Buffer.from(hex, "hex")),
  (bytes, seed) => fromWkb(seed % 4 === 0 ? bytes.toString("hex") : bytes),
);
