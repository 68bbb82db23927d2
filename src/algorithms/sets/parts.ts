// Putting geometries together, taking them apart and changing their kind. No position is computed here.

import { GeoJsonError } from "../../errors/errors.js";
import { oneOf } from "../../errors/options.js";
import type { Geometry, GeometryCollection, Line, MultiPolygon } from "../../geometry/index.js";
import { LineString, MultiLineString, MultiPoint, ofParts, Point, Polygon } from "../../geometry/index.js";
import { simpleOf } from "../../geometry/well-known.js";
import { checkArgument, type GeometryLike, type GeometryList, mapModels, modelOf } from "../input.js";

export type Single = Point | LineString | Polygon;

/** The points, lines and polygons that are not empty, at any depth. */
export function singlesOf(geometry: Geometry): Single[] {
  if (geometry.isEmpty()) return [];
  const simple = simpleOf(geometry);
  if (simple.kind === "Point" || simple.kind === "LineString" || simple.kind === "Polygon") return [simple];
  return [...simple].flatMap(singlesOf);
}

/**
 * The geometries as one, with nothing dissolved: a MultiPoint, MultiLineString or MultiPolygon when they are all of one
 * family, and otherwise a flat GeometryCollection. Empty parts are left out, and with nothing left the answer is an
 * empty GeometryCollection. Z and M are kept, and the plane plays no part.
 */
export function combine(geometries: GeometryList): MultiPoint | MultiLineString | MultiPolygon | GeometryCollection {
  const parts = mapModels(geometries, "geometries", singlesOf).flat();
  const isOneFamily = parts.length > 0 && parts.every(({ kind }) => kind === parts[0].kind);
  return ofParts(isOneFamily ? `Multi${parts[0].kind}` : "GeometryCollection", parts) as ReturnType<typeof combine>;
}

/**
 * The components, one level down: the members of a collection or Multi geometry, the rings of a polygon, the Points of
 * a line. A Point gives itself, and an empty geometry nothing. Z and M are kept, and the plane plays no part.
 */
export function expand(geometry: GeometryLike): Geometry[] {
  const model = simpleOf(modelOf(geometry));
  if (model.isEmpty()) return [];
  return model.kind === "Point" || model.kind === "LineString" ? model.points() : [...model];
}

/**
 * Each segment of each line and ring, in order, with its Z and M. Nothing is measured, so it suits any coordinates.
 * Points and empty geometries have none; a repeated position gives a Line of no length.
 */
export function explode(geometry: GeometryLike): Line[] {
  const model = modelOf(geometry);
  if (model.kind === "GeometryCollection") return model.parts.flatMap(explode);
  return "lines" in model ? model.lines() : [];
}

type CastKind = "Point" | "MultiPoint" | "LineString" | "MultiLineString" | "Polygon" | "MultiPolygon";

/**
 * The same positions as another kind. Points are joined in order, lines are closed into rings, and rings become lines.
 * A polygon cast to a LineString gives its exterior alone. Empty stays empty, Z and M are kept, and the plane plays no
 * part. Several parts for a single kind, or too few positions, are a GeoJsonError. Crossings are not checked.
 */
export function cast<Kind extends CastKind>(geometry: GeometryLike, to: Kind): Extract<Geometry, { kind: Kind }>;
export function cast(geometry: GeometryLike, to: CastKind): Geometry {
  checkArgument("to", to, oneOf(["Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon"]));
  const model = modelOf(geometry);
  if (model.kind === to) return model;
  if (to === "MultiPoint") return new MultiPoint(model.coords());

  const invalid = (expected: string, found: string): GeoJsonError =>
    new GeoJsonError("invalid", `to cast a ${model.kind} to a ${to}, expected ${expected}, found ${found}`);
  const only = <T>(items: T[], item: string): T | undefined => {
    if (items.length > 1) throw invalid(`one ${item}`, `${items.length} (cast it to a Multi${to})`);
    return items[0];
  };
  const atLeast = (least: number, line: LineString): LineString => {
    if (line.length < least) throw invalid(`${least} positions or more`, `${line.length}`);
    return line;
  };
  if (to === "Point") return only(model.points(), "position") ?? new Point();

  const parts = singlesOf(model.kind === "MultiPoint" ? new LineString(model.coords()) : model).map((part) =>
    part.kind === "Point" ? new LineString([part]) : part,
  );
  if (to === "MultiLineString")
    return new MultiLineString(parts.flatMap((part) => (part.kind === "Polygon" ? [...part] : [atLeast(2, part)])));
  if (to === "LineString") {
    const part = only(parts, "part");
    return part ? atLeast(2, part.kind === "Polygon" ? part.exterior : part) : new LineString();
  }
  const polygons = parts.map((part) => (part.kind === "Polygon" ? part : new Polygon(atLeast(4, part.close()))));
  return to === "Polygon" ? (only(polygons, "part") ?? new Polygon()) : ofParts(to, polygons);
}
