import type { Line } from "../../geometry/index.js";
import { type GeometryLike, modelOf } from "../input.js";

/**
 * Each segment of each line and ring, in order, with its Z and M. Nothing is measured, so it suits any coordinates.
 * Points and empty geometries have none; a repeated position gives a Line of no length.
 */
export function explode(geometry: GeometryLike): Line[] {
  const model = modelOf(geometry);
  if (model.kind === "GeometryCollection") return model.parts.flatMap(explode);
  return "lines" in model ? model.lines() : [];
}
