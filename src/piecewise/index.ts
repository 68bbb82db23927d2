export { type PiecewiseLinearAdapter, piecewiseLinear } from "./adapter.js";
export { type ExpandDomainOptions, type Inflection, PiecewiseLinear, type PointsLike } from "./function.js";
export { type FitOptions, type FitProblem, fitLogisticLogit, LogisticLogit } from "./logistic.js";
export type { AtOptions, BoundsOptions, Interval } from "./numbers.js";
export { type ElevationProfileOptions, elevationProfile } from "./profile.js";
export { type FocusedScale, type IntervalScalesOptions, intervalScale, intervalScales } from "./scales.js";
