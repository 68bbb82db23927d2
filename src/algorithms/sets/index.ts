export { type RotateOptions, rotate, translate } from "./affine.js";
export { type JstsClasses, useJsts } from "./jsts.js";
export { cast, combine, expand } from "./parts.js";
export {
  contains,
  containsSparse,
  type IntersectionMatrix,
  intersects,
  intersectsSparse,
  relate,
  within,
  withinSparse,
} from "./relate.js";
export { union } from "./union.js";
