// Points against segments and rings, on the plane or the globe.

import { orient2d } from "robust-predicates";
import type { Coord, LineString } from "../../geometry/index.js";
import { MEAN_RADIUS, RADIANS, type Ruler } from "../metric.js";
import { positionInArea } from "../shape/position.js";

/** Metres. Geodesics are computed to about 15 nm, so anything nearer than this is touching. */
export const TOUCHING = 5e-8;

export function span(a: Coord, b: Coord, ruler: Ruler): number {
  return ruler.distance(a.x, a.y, b.x, b.y);
}

/** The position at `fraction` of the way from a to b. It has a Z or an M if both ends have one. */
export function coordBetween(a: Coord, b: Coord, fraction: number, ruler: Ruler): Coord {
  const mix = (p?: number, q?: number) => (p === undefined || q === undefined ? undefined : p + (q - p) * fraction);
  const [x, y] = ruler.between(a.x, a.y, b.x, b.y, fraction);
  return { x, y, z: mix(a.z, b.z), m: mix(a.m, b.m) };
}

function heading(a: Coord, b: Coord, ruler: Ruler): number {
  return ruler.bearing(a.x, a.y, b.x, b.y) * RADIANS;
}

/** The distance between the segments ab and cd. A point is a segment with one object at both ends. */
export function segmentGap(a: Coord, b: Coord, c: Coord, d: Coord, ruler: Ruler): number {
  const to = ruler.metric === "euclidean" ? toStraight : toGeodesic;
  if (a === b) return c === d ? span(a, c, ruler) : to(a, c, d, ruler);
  if (c === d) return to(c, a, b, ruler);
  // All four must agree, or the two would cross only on the far side of the globe.
  const turn = side(a, b, d, ruler);
  if (turn !== 0 && side(a, b, c, ruler) === -turn && side(c, d, a, ruler) === turn && side(c, d, b, ruler) === -turn)
    return 0;
  return Math.min(to(a, c, d, ruler), to(b, c, d, ruler), to(c, a, b, ruler), to(d, a, b, ruler));
}

function side(a: Coord, b: Coord, p: Coord, ruler: Ruler): number {
  if (ruler.metric === "euclidean") return Math.sign(orient2d(a.x, a.y, b.x, b.y, p.x, p.y));
  const sine = Math.sin(heading(a, p, ruler) - heading(a, b, ruler));
  return Math.abs(sine) * Math.min(span(a, b, ruler), span(a, p, ruler)) < TOUCHING ? 0 : Math.sign(sine);
}

function toStraight(p: Coord, a: Coord, b: Coord, ruler: Ruler): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  if ((p.x - a.x) * dx + (p.y - a.y) * dy <= 0) return span(p, a, ruler);
  if ((p.x - b.x) * dx + (p.y - b.y) * dy >= 0) return span(p, b, ruler);
  return Math.abs(orient2d(a.x, a.y, b.x, b.y, p.x, p.y)) / span(a, b, ruler);
}

const toGeodesic: typeof toStraight = (p, a, b, ruler) => footOnGeodesic(a, b, p, ruler)[1];

/**
 * How far from a to b the perpendicular from p lands, as a fraction, and the distance from p to the segment. It steps
 * along the segment to where that foot would be on a sphere, until it stops moving.
 */
export function footOnGeodesic(a: Coord, b: Coord, p: Coord, ruler: Ruler): [fraction: number, distance: number] {
  const whole = span(a, b, ruler);
  const azimuth = ruler.bearing(a.x, a.y, b.x, b.y);
  let least = span(p, b, ruler);
  let [foot, along] = [a, 0];
  for (let round = 0; round < 20; round++) {
    const gap = span(foot, p, ruler);
    least = Math.min(least, gap);
    const ahead = along < whole / 2 ? heading(foot, b, ruler) : heading(foot, a, ruler) + Math.PI;
    const arc = gap / MEAN_RADIUS;
    const step = MEAN_RADIUS * Math.atan2(Math.sin(arc) * Math.cos(heading(foot, p, ruler) - ahead), Math.cos(arc));
    const next = Math.max(0, Math.min(whole, along + step));
    if (Math.abs(next - along) <= Math.max(TOUCHING / 5, gap * 1e-8)) break;
    along = next;
    const [x, y] = ruler.destination(a.x, a.y, azimuth, along);
    foot = { x, y };
  }
  return [along / whole, least < TOUCHING ? 0 : least];
}

/** Whether a point is inside an exterior and outside its holes. For a point on a ring, either answer may come. */
export function areaEncloses(rings: readonly LineString[], point: Coord, ruler: Ruler): boolean {
  if (ruler.metric === "euclidean") return positionInArea(rings, point) === "inside";
  return rings.every((ring, i) => enclosesOnGlobe(ring, point, ruler) === (i === 0));
}

function enclosesOnGlobe({ flat, stride }: LineString, { x, y }: Coord, ruler: Ruler): boolean {
  // Triangles from the point's antipode to each edge add up to the side of the ring that the point is not on.
  let [half, lastArc, lastAzimuth] = [0, 0, 0];
  for (let at = 0; at < flat.length; at += stride) {
    const arc = ruler.distance(x, y, flat[at], flat[at + 1]) / MEAN_RADIUS / 2;
    const azimuth = ruler.bearing(x, y, flat[at], flat[at + 1]) * RADIANS;
    const [sines, cosines] = [Math.sin(arc) * Math.sin(lastArc), Math.cos(arc) * Math.cos(lastArc)];
    const angle = azimuth - lastAzimuth;
    if (at > 0) half += Math.atan2(cosines * Math.sin(angle), sines + cosines * Math.cos(angle));
    [lastArc, lastAzimuth] = [arc, azimuth];
  }
  return Math.abs(half) > Math.PI;
}
