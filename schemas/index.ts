export { Feature, FeatureCollection } from "./feature.js";
export {
  Geometry,
  GeometryCollection,
  LineString,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
  Point,
  Polygon,
} from "./geometry.js";
export { BBox, Position } from "./position.js";
