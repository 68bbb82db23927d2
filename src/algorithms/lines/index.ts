export { interpolatePoint, locatePoint, segmentize } from "./along.js";
export { densify } from "./densify.js";
export { explode } from "./explode.js";
export { type SimplifyOptions, simplify } from "./simplify.js";
export { smooth } from "./smooth.js";
