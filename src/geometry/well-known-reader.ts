// What the readers of WKT and WKB do alike: from kinds, axes and numbers to the model.
import type { ErrorCode, Problem } from "../errors/errors.js";
import { mismatch } from "../errors/problems.js";
import type { Reason } from "../errors/reason.js";
import { TYPES } from "./check.js";
import { type Coord, type Flat, type Geometry, LineString, ofParts, Point } from "./index.js";
import { COMPOUND_CURVE, declareAxes, KINDS, MOST_DEPTH, STRIDES, TOO_DEEP, whyInvalidRun } from "./well-known.js";

/** A curve type with no arc in it is its plain kind: a COMPOUNDCURVE is a LINESTRING, and a MULTISURFACE a MULTIPOLYGON. */
function plainKind(kind: number): number {
  return kind < COMPOUND_CURVE || kind > 12 ? kind : [2, 3, 5, 6][kind - COMPOUND_CURVE];
}

export abstract class WellKnownReader {
  /** The axes of the geometry being read. */
  protected axes = 0;
  protected sawNaN = false;

  protected abstract problem(code: ErrorCode, reason: Reason, at: number): Problem;

  protected checkKind(kind: number, depth: number, at: number): void {
    if (kind === 7 && depth >= MOST_DEPTH) throw this.problem("limit", TOO_DEEP, at);
    if (plainKind(kind) <= 7) return;
    const fix =
      kind >= 15
        ? "convert it first, as with ogr2ogr -nlt MULTIPOLYGON"
        : "turn curves into lines first, as with ST_CurveToLine or ogr2ogr -nlt CONVERT_TO_LINEAR";
    throw this.problem("invalid", mismatch("one of GeoJSON's seven kinds of geometry", `a ${KINDS[kind]}`, fix), at);
  }

  /** A Z or an M is NaN where there is none. */
  protected pointOf(x: number, y: number, z: number, m: number): Point {
    return new Point(x, y, Number.isNaN(z) ? undefined : z, Number.isNaN(m) ? undefined : m);
  }

  protected lineOf(flat: Flat, isRing: boolean, at: number): LineString {
    return this.checked(new LineString(flat, STRIDES[this.axes]), isRing, at);
  }

  /** The one line of a COMPOUNDCURVE's pieces, each of which starts where the last has ended. */
  private joined(pieces: LineString[], at: number): LineString {
    const coords: Coord[] = [];
    for (const piece of pieces) {
      const [end, own] = [coords.at(-1), piece.coords()];
      if (end && own.length > 0 && (end.x !== own[0].x || end.y !== own[0].y)) {
        const found = `a gap from (${end.x} ${end.y}) to (${own[0].x} ${own[0].y})`;
        throw this.problem("invalid", mismatch("a COMPOUNDCURVE whose pieces meet", found), at);
      }
      // A joint is one position, unless the pieces give it a Z or an M each.
      const isSame = end && end.z === own[0]?.z && end.m === own[0]?.m;
      for (let i = isSame ? 1 : 0; i < own.length; i++) coords.push(own[i]);
    }
    return new LineString(coords);
  }

  protected checked(line: LineString, isRing: boolean, at: number): LineString {
    const reason = whyInvalidRun(line.flat, line.stride, isRing);
    if (reason) throw this.problem("invalid", reason, at);
    return line;
  }

  /** A geometry of a kind from 3 up, which takes over the array. A curve type becomes its plain kind. */
  protected ofParts(kind: number, parts: Geometry[], at = 0): Geometry {
    if (kind === COMPOUND_CURVE) return this.joined(parts as LineString[], at);
    return ofParts(TYPES[plainKind(kind) - 1], parts);
  }

  /** Notes the axes on a geometry whose positions may not show them. */
  protected withAxes(geometry: Geometry, axes: number): Geometry {
    if (axes > 0 && (this.sawNaN || geometry.isEmpty())) declareAxes(geometry, axes);
    return geometry;
  }
}
