export {
  type Geometry,
  GeometryCollection,
  isGeometry,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
} from "./collections.js";
export type { Coord, CoordLike, Flat } from "./flat.js";
export { ADOPT, Line, LineString, Point, Polygon, Rect, Triangle } from "./primitives.js";
