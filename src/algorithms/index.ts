export type { GeometryLike } from "./input.js";
export { interpolatePoint, locatePoint, segmentize } from "./lines/along.js";
export { densify } from "./lines/densify.js";
export { explode } from "./lines/explode.js";
export { type SimplifyOptions, simplify } from "./lines/simplify.js";
export { smooth } from "./lines/smooth.js";
export { area, signedArea } from "./measures/area.js";
export {
  type DistanceMatrixOptions,
  distance,
  distanceMatrix,
  frechetDistance,
  hausdorffDistance,
} from "./measures/distance.js";
export { length } from "./measures/length.js";
export { bearing, destination, intermediatePoint } from "./measures/navigate.js";
export type { Metric, MetricOptions } from "./metric.js";
export { type RotateOptions, rotate, translate } from "./sets/affine.js";
export { type JstsClasses, useJsts } from "./sets/jsts.js";
export { cast, combine, expand } from "./sets/parts.js";
export {
  contains,
  containsSparse,
  type IntersectionMatrix,
  intersects,
  intersectsSparse,
  relate,
  within,
  withinSparse,
} from "./sets/relate.js";
export { union } from "./sets/union.js";
export { boundingRect, type Extremes, extremes, minimumRotatedRect } from "./shape/bounds.js";
export { centroid } from "./shape/centroid.js";
export { type ClosestPointOptions, closestPoint } from "./shape/closest.js";
export { type ConcaveHullOptions, concaveHull } from "./shape/concave.js";
export { boundaryDimensions, coordCount, type Dimensions, dimensions } from "./shape/dimensions.js";
export { convexHull } from "./shape/hull.js";
export { type PointPosition, pointPosition } from "./shape/position.js";
export { type ConvexOptions, isConvex, type WindingOrder, windingOrder } from "./shape/winding.js";
