// A geometry in a cell: a header with the SRS and an envelope, then WKB (GeoPackage §2.1.3).

import { describe, Problem } from "../../errors/errors.js";
import type { Box } from "../../geometry/box.js";
import type { Geometry } from "../../geometry/index.js";
import { boxOf } from "../../geometry/runs.js";
import { KINDS } from "../../geometry/well-known.js";
import { readWkb } from "../wkb/read.js";
import { writeWkb } from "../wkb/write.js";
import type { Cell } from "./engine.js";

const [LITTLE_ENDIAN, XY_ENVELOPE, EMPTY, EXTENDED] = [1, 2, 16, 32];
/** By the envelope's code. */
const HEADER_BYTES = [8, 40, 56, 56, 72];
/** An envelope has both x before both y. */
const SIDES = [0, 2, 1, 3];
const ISO = {};

// Headers pass through here, which costs less than making a DataView of each.
const head = new Uint8Array(80);
const view = new DataView(head.buffer);

export function toBlob(geometry: Geometry, axes: number, box: Box | undefined, srsId: number): Uint8Array {
  // A point is its own envelope.
  const envelope = geometry.kind === "Point" ? undefined : box;
  const blob = writeWkb(geometry, ISO, HEADER_BYTES[envelope ? 1 : 0], axes);
  blob[0] = 0x47;
  blob[1] = 0x50;
  blob[3] = LITTLE_ENDIAN | (envelope ? XY_ENVELOPE : 0) | (box ? 0 : EMPTY);
  if (envelope) {
    for (let i = 0; i < 4; i++) view.setFloat64(i * 8, envelope[SIDES[i]], true);
    for (let i = 0; i < 32; i++) blob[8 + i] = head[i];
  }
  return labelled(blob, srsId);
}

/** Sets the SRS of a blob that was made here. */
export function labelled(blob: Uint8Array, srsId: number): Uint8Array {
  for (let i = 0; i < 4; i++) blob[4 + i] = srsId >> (8 * i);
  return blob;
}

export function isBlob(cell: Cell): boolean {
  return cell instanceof Uint8Array && cell.length >= 8 && cell[0] === 0x47 && cell[1] === 0x50;
}

/** Where the WKB starts. Throws a Problem, as all that follow do. */
function startOf(cell: Cell): number {
  const bad = (expected: string, found: string | number): Problem =>
    new Problem("invalid", { expected, found: `${found}` });
  if (!(cell instanceof Uint8Array) || !isBlob(cell)) {
    const found = cell instanceof Uint8Array ? `${cell.length} other bytes` : describe(cell);
    throw bad('a GeoPackage geometry, which starts with "GP"', found);
  }
  if (cell[2] !== 0) throw bad("version 0 of the geometry's header", cell[2]);
  if (cell[3] & EXTENDED) throw bad("a standard geometry", "one of a vendor's extension");
  const code = (cell[3] >> 1) & 7;
  if (code >= HEADER_BYTES.length) throw bad("an envelope code from 0 to 4", code);
  const start = HEADER_BYTES[code];
  if (cell.length < start + 5) throw bad(`a geometry of ${start + 5} bytes or more`, cell.length);
  return start;
}

export function fromBlob(cell: Cell): Geometry {
  return readWkb(cell as Uint8Array, startOf(cell));
}

/** What can be told without reading the positions. `kind` is a name such as POINT. */
export function headerOf(cell: Cell): { srsId: number; kind: string; isEmpty: boolean; envelope: Box | undefined } {
  const start = startOf(cell);
  for (let i = 0; i < start + 5; i++) head[i] = (cell as Uint8Array)[i];
  const little = (head[3] & LITTLE_ENDIAN) !== 0;
  const side = (i: number): number => view.getFloat64(8 + i * 8, little);
  return {
    srsId: view.getInt32(4, little),
    kind: KINDS[(view.getUint32(start + 1, head[start] === 1) & 0xffff) % 1000],
    isEmpty: (head[3] & EMPTY) !== 0,
    envelope: start > 8 && side(0) <= side(1) ? [side(0), side(2), side(1), side(3)] : undefined,
  };
}

/** `undefined` when empty. */
export function envelopeOf(cell: Cell): Box | undefined {
  const { isEmpty, envelope } = headerOf(cell);
  return isEmpty ? undefined : (envelope ?? boxOf(fromBlob(cell)));
}
