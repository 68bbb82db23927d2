// The parts of WKB that reading and writing both know.

import { type ErrorCode, Problem } from "../../errors/errors.js";
import type { Reason } from "../../errors/reason.js";

/** The flags that PostGIS's extended form adds to a type number. */
export const HAS_Z = 0x80000000;
export const HAS_M = 0x40000000;
export const HAS_SRID = 0x20000000;

/** A problem in WKB. In a cell of a table it is a Problem like any other, whose reason says where in the cell. */
export class WkbProblem extends Problem {
  constructor(
    code: ErrorCode,
    reason: Reason,
    readonly offset: number,
  ) {
    super(code, { ...reason, note: `, at byte ${offset} of the WKB` });
  }
}

/** The fix for a geometry in a database's own format. MySQL puts latitude first, unless it is asked not to. */
export const SELECT_AS_WKB = "select it with ST_AsBinary; in MySQL, ST_AsBinary(geom, 'axis-order=long-lat')";
