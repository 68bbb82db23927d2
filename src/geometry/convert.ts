// Between plain GeoJSON and the model.

import type * as geojson from "../../schemas/index.js";
import { inside, Problem } from "../errors/errors.js";
import { fix, inCode } from "../errors/reason.js";
import { allocate, type Flat } from "./flat.js";
import { type Geometry, LineString, MultiPoint, ofParts, Point } from "./index.js";

/** The model value of a valid plain geometry. Throws a Problem for a position that the model cannot hold. */
export function toModel(plain: geojson.Geometry): Geometry {
  switch (plain.type) {
    case "Point":
      strideOf([plain.coordinates]);
      return new Point(plain.coordinates);
    case "MultiPoint":
      return new MultiPoint(...flatOf(plain.coordinates));
    case "LineString":
      return lineOf(plain.coordinates);
    case "MultiPolygon":
      return ofParts(plain.type, plain.coordinates.map(polygonOf));
    case "GeometryCollection":
      return ofParts(plain.type, plain.geometries.map(memberOf));
    default:
      return ofParts(plain.type, plain.coordinates.map(lineOf));
  }
}

/** The plain geometry of a model value. Throws a Problem where that would lose an M. */
export function toPlain(model: Geometry): geojson.Geometry {
  model.eachRun((flat, stride) => {
    for (let at = 0; stride === 4 && at < flat.length; at += 4) {
      if (!Number.isNaN(flat[at + 2]) || Number.isNaN(flat[at + 3])) continue;
      const summary = "a position has an M but no Z, which GeoJSON cannot hold";
      const advice = inCode("use mapCoords() to give it a Z or to drop the M", "drop the M with --dimensions xyz");
      throw new Problem("invalid", { summary, found: `[${flat[at]}, ${flat[at + 1]}]`, fix: fix`${advice}` });
    }
  });
  return model.toJSON();
}

const lineOf = (positions: geojson.Position[]): LineString => new LineString(...flatOf(positions));
const polygonOf = (rings: geojson.Position[][]): Geometry => ofParts("Polygon", rings.map(lineOf));

const memberOf = (member: geojson.Geometry, i: number): Geometry => inside(["geometries", i], () => toModel(member));

function strideOf(positions: geojson.Position[]): number {
  let stride = 2;
  for (const position of positions) stride = Math.max(stride, position.length);
  if (stride <= 4) return stride;
  const advice = fix`${inCode('to keep them all, use Geometry from "geojson-serde/schemas" as the field', "drop all but three with --dimensions xyz")}`;
  const reason = { expected: "four numbers at most in a position", found: `${stride}`, fix: advice };
  throw new Problem("schema", reason, ["coordinates"]);
}

function flatOf(positions: geojson.Position[]): [Flat, number] {
  const stride = strideOf(positions);
  const flat = allocate(positions.length * stride);
  let at = 0;
  for (const position of positions)
    for (let axis = 0; axis < stride; axis++) flat[at++] = axis < position.length ? position[axis] : Number.NaN;
  return [flat, stride];
}
