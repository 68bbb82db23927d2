// Odd geometries come back from every container as they went in.
import { geometry, parseFeatures, stringifyFeatures } from "geojson-serde";
import { toWkt } from "geojson-serde/wkt";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { SHAPES } from "../support/shapes.js";
import { CONTAINERS } from "./containers.js";

const Shape = z.object({ geometry: geometry().nullable(), n: z.number() });
const ALL = [...SHAPES, null].map((shape, n) => ({ geometry: shape, n }));
const plain = (structs) => structs.map((struct) => ({ ...struct, geometry: struct.geometry?.toJSON() ?? null }));

const isMixed = ({ geometry }) => geometry && toWkt(geometry).includes("NaN");

describe.each(CONTAINERS)("$name", ({ name, fileOf, readAll }) => {
  const STRUCTS = ALL.filter((struct) => name !== "CSV" || !isMixed(struct));

  test.runIf(name === "CSV").each(ALL.filter(isMixed))(
    "refuses a Z on only some positions, of $geometry",
    async (struct) => {
      await expect(fileOf([struct], Shape)).rejects.toThrow(/only some positions.*mapCoords/);
    },
  );

  test.each(STRUCTS.map((struct) => [String(struct.geometry), struct]))("keeps %s", async (_, struct) => {
    expect(plain(await readAll(await fileOf([struct], Shape), Shape))).toEqual(plain([struct]));
  });

  test("keeps them all in one file, as plain Features", async () => {
    // With ids, since a GeoPackage gives one to each row that has none.
    const features = parseFeatures(stringifyFeatures(STRUCTS, Shape)).map((each, id) => ({ ...each, id }));
    expect(await readAll(await fileOf(features))).toEqual(features);
  });
});
