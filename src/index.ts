export type { CrsMember } from "./crs/crs.js";
export { type EditOptions, type EditResult, editFeatures } from "./edit/edit.js";
export { type ErrorCode, GeoJsonError, type GeoJsonWarning, type WarningCode } from "./errors/errors.js";
export type { Fix } from "./errors/reason.js";
export type { Mode } from "./geometry/check.js";
export {
  type Coord,
  type CoordLike,
  type Geometry,
  GeometryCollection,
  Line,
  LineString,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
  Point,
  Polygon,
  Rect,
  Triangle,
} from "./geometry/index.js";
export type { Format } from "./io/format.js";
export type { Sink, Source } from "./io/types.js";
export { getGeometry, getProperty, takeProperty, toGeometry } from "./mapping/access.js";
export { type GeometryAdapter, type GeometryClass, type GeometryOptions, geometry } from "./mapping/adapters.js";
export { type FeatureCodec, featureCollectionOf, featureOf } from "./mapping/codecs.js";
export { epochMillis } from "./mapping/dates.js";
export { featureCollectionSchema, featureSchema } from "./mapping/feature-schema.js";
export type { FeatureOf } from "./mapping/feature-type.js";
export { member, otherMembers, otherProperties, property } from "./mapping/markers.js";
export { type DecodeOptions, decodeFeatures } from "./read/decode.js";
export type { FeatureRange, ParseOptions, ReadOptions } from "./read/options.js";
export { parseFeatures, readFeatures } from "./read/read.js";
export { type SplitOptions, splitFeatures } from "./read/split.js";
export { concatFeatures } from "./stream/concat.js";
export type { Limits, Progress } from "./stream/options.js";
export type { FeatureReader, VerbOptions } from "./stream/reader.js";
export type { FeatureWriter, WriteResult } from "./stream/writer.js";
export type { StringifyOptions, WriteOptions } from "./write/options.js";
export { createFeatureWriter, encodeFeatures, stringifyFeatures, writeFeatures } from "./write/write.js";
