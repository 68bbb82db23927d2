// Between plain GeoJSON and the model.
import type * as geojson from "../../schemas/index.js";
import { Problem, within } from "../errors/errors.js";
import { fix, inCode } from "../errors/reason.js";
import { allocate, type Flat, positionOf } from "./flat.js";
import {
  ADOPT,
  type Geometry,
  GeometryCollection,
  LineString,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
  Point,
  Polygon,
} from "./index.js";

/** The model value of a valid plain geometry. Throws a Problem for a position that the model cannot hold. */
export function toModel(plain: geojson.Geometry): Geometry {
  if (plain.type === "GeometryCollection") {
    const members = plain.geometries.map((member, i) => {
      try {
        return toModel(member);
      } catch (thrown) {
        throw within(thrown, "geometries", i);
      }
    });
    return new GeometryCollection(members);
  }
  switch (plain.type) {
    case "Point":
      strideOf([plain.coordinates]);
      return new Point(plain.coordinates);
    case "MultiPoint":
      return new MultiPoint(...flatOf(plain.coordinates));
    case "LineString":
      return lineOf(plain.coordinates);
    case "MultiLineString":
      return new MultiLineString(plain.coordinates.map(lineOf), ADOPT);
    case "Polygon":
      return polygonOf(plain.coordinates);
    case "MultiPolygon":
      return new MultiPolygon(plain.coordinates.map(polygonOf), ADOPT);
  }
}

/** The plain geometry of a model value. Throws a Problem where that would lose an M. */
export function toPlain(model: Geometry): geojson.Geometry {
  model.eachRun((flat, stride) => {
    for (let at = 0; stride === 4 && at < flat.length; at += 4)
      if (Number.isNaN(flat[at + 2]) && !Number.isNaN(flat[at + 3])) {
        const position = positionOf({ x: flat[at], y: flat[at + 1] }).join(", ");
        const reason = { summary: "a position has an M but no Z, which GeoJSON cannot hold", found: `[${position}]` };
        throw new Problem("invalid", {
          ...reason,
          fix: fix`${inCode("use mapCoords() to give it a Z or to drop the M", "drop the M with --dimensions xyz")}`,
        });
      }
  });
  return model.toJSON();
}

function lineOf(positions: geojson.Position[]): LineString {
  return new LineString(...flatOf(positions));
}

function polygonOf(rings: geojson.Position[][]): Polygon {
  return new Polygon(rings.map(lineOf), ADOPT);
}

function strideOf(positions: geojson.Position[]): number {
  let stride = 2;
  for (const position of positions) stride = Math.max(stride, position.length);
  if (stride <= 4) return stride;
  const advice = fix`${inCode('to keep them all, use Geometry from "geojson-serde/schemas" as the field', "drop all but three with --dimensions xyz")}`;
  throw new Problem("schema", { expected: "four numbers at most in a position", found: `${stride}`, fix: advice }, [
    "coordinates",
  ]);
}

function flatOf(positions: geojson.Position[]): [Flat, number] {
  const stride = strideOf(positions);
  const flat = allocate(positions.length * stride);
  let at = 0;
  for (const position of positions)
    for (let axis = 0; axis < stride; axis++) flat[at++] = axis < position.length ? position[axis] : Number.NaN;
  return [flat, stride];
}
