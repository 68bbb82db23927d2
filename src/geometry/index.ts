export type { Geometry } from "./collections.js";
export { GeometryCollection, isGeometry, MultiLineString, MultiPoint, MultiPolygon, ofParts } from "./collections.js";
export type { Coord, CoordLike, Flat } from "./flat.js";
export { ADOPT, Line, LineString, Point, Polygon, Rect, Triangle } from "./primitives.js";
