export type { GeometryLike } from "./input.js";
export * from "./lines/index.js";
export * from "./measures/index.js";
export * from "./sets/index.js";
export * from "./shape/index.js";
