// Vincenty's inverse formula (1975), on WGS 84.
import { GeoJsonError } from "../../errors/errors.js";

export const EQUATORIAL_RADIUS = 6378137;

export function vincenty(x1: number, y1: number, x2: number, y2: number): number {
  const f = 1 / 298.257223563;
  const radians = Math.PI / 180;
  const u1 = Math.atan((1 - f) * Math.tan(y1 * radians));
  const u2 = Math.atan((1 - f) * Math.tan(y2 * radians));
  const [sin1, cos1, sin2, cos2] = [Math.sin(u1), Math.cos(u1), Math.sin(u2), Math.cos(u2)];
  const east = (x2 - x1 - 360 * Math.round((x2 - x1) / 360)) * radians;
  let lambda = east;
  for (let round = 0; round < 200; round++) {
    const sin = Math.hypot(cos2 * Math.sin(lambda), cos1 * sin2 - sin1 * cos2 * Math.cos(lambda));
    const cos = sin1 * sin2 + cos1 * cos2 * Math.cos(lambda);
    if (sin === 0 && cos > 0) return 0;
    const sigma = Math.atan2(sin, cos);
    const sinAlpha = (cos1 * cos2 * Math.sin(lambda)) / sin;
    const cos2Alpha = 1 - sinAlpha * sinAlpha;
    const mid = cos2Alpha === 0 ? 0 : cos - (2 * sin1 * sin2) / cos2Alpha;
    const c = (f / 16) * cos2Alpha * (4 + f * (4 - 3 * cos2Alpha));
    const before = lambda;
    lambda = east + (1 - c) * f * sinAlpha * (sigma + c * sin * (mid + c * cos * (2 * mid * mid - 1)));
    if (Math.abs(lambda - before) <= 1e-12) {
      const u = cos2Alpha * (1 / (1 - f) ** 2 - 1);
      const a = 1 + (u / 16384) * (4096 + u * (u * (320 - 175 * u) - 768));
      const b = (u / 1024) * (256 + u * (u * (74 - 47 * u) - 128));
      const inner = cos * (2 * mid * mid - 1) - (b / 6) * mid * (4 * sin * sin - 3) * (4 * mid * mid - 3);
      return EQUATORIAL_RADIUS * (1 - f) * a * (sigma - b * sin * (mid + (b / 4) * inner));
    }
  }
  throw new GeoJsonError(
    "invalid",
    `Vincenty's formula does not converge between [${x1}, ${y1}] and [${x2}, ${y2}], which are nearly opposite ` +
      'on the globe (pass metric: "geodesic")',
  );
}
