export type { Metric, MetricOptions } from "../metric.js";
export { area, signedArea } from "./area.js";
export {
  type DistanceMatrixOptions,
  distance,
  distanceMatrix,
  frechetDistance,
  hausdorffDistance,
} from "./distance.js";
export { length } from "./length.js";
export { bearing, destination, intermediatePoint } from "./navigate.js";
