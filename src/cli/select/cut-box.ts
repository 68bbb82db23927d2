// `--filter-bbox` with `--cut-antimeridian`. A reader would take a line from 170 to -170 for one through Greenwich.
import type * as geojson from "../../../schemas/index.js";
import { cutGeometry } from "../../geometry/antimeridian.js";
import { type Box, emptyBox, meets } from "../../geometry/box.js";
import { extendByGeometry } from "../../geometry/runs.js";
import type { Flags } from "../flags.js";

/** The box, where it is the selector's to apply and not the reader's. */
export function boxAfterCut(flags: Flags): readonly number[] | undefined {
  return flags.cutAntimeridian ? flags.filterBbox : undefined;
}

/** For a checked geometry. What is cut has a box for each part, since together they span every longitude. */
export function meetsOnceCut(geometry: unknown, sides: readonly Box[]): boolean {
  if (!geometry) return false;
  const cut = cutGeometry(geometry as geojson.Geometry);
  return (cut === geometry ? [cut] : partsOf(cut)).some((part) => {
    const box = emptyBox();
    return !extendByGeometry(box, part) || meets(box, sides);
  });
}

/** The points, lines and polygons of a checked geometry, at any depth. */
export function partsOf(geometry: geojson.Geometry): { type: string; coordinates: unknown }[] {
  if (geometry.type === "GeometryCollection") return geometry.geometries.flatMap(partsOf);
  const type = geometry.type.replace("Multi", "");
  return type === geometry.type ? [geometry] : geometry.coordinates.map((coordinates) => ({ type, coordinates }));
}
