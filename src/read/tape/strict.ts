// Strict mode's rules on the tape. They only accept or decline, and `geometry/check.ts` explains a declined feature.
import type { Dimensions } from "../../geometry/dimensions.js";
import { faultOfRun, firstOutside, isInRange, windingOf } from "../../geometry/rules.js";
import * as L from "../../kernel/layout.js";
import type { Tape } from "../../kernel/tape.js";
import { isId } from "../../mapping/feature.js";
import { GEOMETRY_SLOT, type PlanProjection, PROPERTIES_SLOT } from "./projection.js";

/** Bit n says that there is a position of n numbers, from 2 to 4. The findings of parts are joined by `|`. */
export type Findings = number;

/** The geometry is valid, but a position is out of range or a ring is wound the wrong way. */
export const WARNS: Findings = 1;
/** The feature is not plainly valid. Every bit is set, so the result of any `|` stays DECLINED. */
export const DECLINED: Findings = -1;

/** Checks a record that is known to be a Feature. WARNS is looked for only if `findsWarnings`. */
export type CheckStrictly = (tape: Tape, record: number, findsWarnings: boolean) => Findings;

export function strictCheckOf(projection: PlanProjection): CheckStrictly {
  const findId = projection.finderOf("id");
  const findBox = projection.finderOf("bbox");
  return (tape, record, findsWarnings) => {
    const properties = tape.tag(record + PROPERTIES_SLOT);
    if (properties !== L.OBJECT && properties !== L.NULL) return DECLINED;
    const id = findId(tape, record);
    if (id && tape.tag(id) !== L.ASCII && tape.tag(id) !== L.NUMBER && !isId(tape.value(id))) return DECLINED;
    const geometry = record + GEOMETRY_SLOT;
    const findings = tape.tag(geometry) === L.NULL ? 0 : checkGeometry(tape, geometry, findsWarnings);
    return withBox(tape, findBox(tape, record), findings);
  };
}

export function addLengths(dimensions: Dimensions, findings: Findings): void {
  for (let length = 2; length <= 4; length++) if (findings & (1 << length)) dimensions.addLength(length);
}

/** Adds the check of a bbox. It must have as many axes as some position has, unless there are no positions. */
function withBox(tape: Tape, cell: number, findings: Findings): Findings {
  if (!cell) return findings;
  const count = tape.b(cell);
  if (tape.tag(cell) !== L.NUMBERS || (count !== 4 && count !== 6 && count !== 8)) return DECLINED;
  const axes = count >> 1;
  const south = tape.doubles[(tape.a(cell) >> 3) + 1];
  const north = tape.doubles[(tape.a(cell) >> 3) + axes + 1];
  const fits = (findings & ~WARNS) === 0 || (findings & (1 << axes)) !== 0;
  return fits && -90 <= south && south <= north && north <= 90 ? findings : DECLINED;
}

export function checkGeometry(tape: Tape, cell: number, findsWarnings: boolean): Findings {
  if (tape.tag(cell) !== L.OBJECT) return DECLINED;
  let type = "";
  let coordinates = 0;
  let geometries = 0;
  let bbox = 0;
  for (let member = tape.a(cell); member; member = tape.next(member)) {
    const name = tape.names[tape.key(member)];
    if (name === "type") type = tape.wordIn(member);
    else if (name === "coordinates") coordinates = member;
    else if (name === "geometries") geometries = member;
    else if (name === "bbox") bbox = member;
    else if (name === "geometry" || name === "properties" || name === "features") return DECLINED;
  }
  const check = type === "Point" ? checkPoint : CONTENTS.get(type);
  const content = type === "GeometryCollection" ? geometries : coordinates;
  if (!check || !content) return DECLINED;
  const isEmpty = tape.tag(content) === L.ARRAY && tape.b(content) === 0;
  return withBox(tape, bbox, isEmpty ? 0 : check(tape, content, findsWarnings));
}

type Check = (tape: Tape, cell: number, findsWarnings: boolean) => Findings;

const CONTENTS = new Map<string, Check>([
  ["MultiPoint", checkPositions],
  ["LineString", checkLine],
  ["MultiLineString", (tape, cell, findsWarnings) => checkEach(tape, cell, findsWarnings, checkLine)],
  ["Polygon", checkPolygon],
  ["MultiPolygon", (tape, cell, findsWarnings) => checkEach(tape, cell, findsWarnings, checkPolygon)],
  ["GeometryCollection", (tape, cell, findsWarnings) => checkEach(tape, cell, findsWarnings, checkGeometry)],
]);

function checkEach(tape: Tape, cell: number, findsWarnings: boolean, check: Check): Findings {
  if (tape.tag(cell) !== L.ARRAY) return DECLINED;
  let findings = 0;
  for (let part = tape.a(cell); part; part = tape.next(part)) findings |= check(tape, part, findsWarnings);
  return findings;
}

function checkPoint(tape: Tape, cell: number, findsWarnings: boolean): Findings {
  const count = tape.b(cell);
  if (tape.tag(cell) !== L.NUMBERS || count < 2 || count > 4) return DECLINED;
  return (1 << count) | (findsWarnings ? checkRange(tape, cell, count) : 0);
}

function checkPositions(tape: Tape, cell: number, findsWarnings: boolean): Findings {
  const stride = tape.tag(cell) - L.POSITIONS;
  return stride <= 0 ? DECLINED : (1 << stride) | (findsWarnings ? checkRange(tape, cell, stride) : 0);
}

function checkRange(tape: Tape, cell: number, stride: number): Findings {
  const start = tape.a(cell) >> 3;
  return firstOutside(tape.doubles, start, start + tape.b(cell), stride, isInRange) < 0 ? 0 : WARNS;
}

/** Checks a line, or a ring if `turn` is given: 1 for an outer ring and -1 for a hole. */
function checkLine(tape: Tape, cell: number, findsWarnings: boolean, turn = 0): Findings {
  const findings = checkPositions(tape, cell, findsWarnings);
  const { doubles } = tape;
  const stride = tape.tag(cell) - L.POSITIONS;
  const start = tape.a(cell) >> 3;
  const end = start + tape.b(cell);
  if (findings === DECLINED || faultOfRun(doubles, start, end, stride, turn !== 0)) return DECLINED;
  return findsWarnings && turn && windingOf(doubles, start, end, stride) * turn < 0 ? findings | WARNS : findings;
}

function checkPolygon(tape: Tape, cell: number, findsWarnings: boolean): Findings {
  if (tape.tag(cell) !== L.ARRAY) return DECLINED;
  let findings = 0;
  for (let ring = tape.a(cell), turn = 1; ring; ring = tape.next(ring), turn = -1)
    findings |= checkLine(tape, ring, findsWarnings, turn);
  return findings;
}
