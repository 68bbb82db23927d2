// A geometry in a cell: a header with the SRS and an envelope, then WKB (GeoPackage §2.1.3).

import { describe, inside, Problem } from "../../errors/errors.js";
import { type Box, emptyBox, extend } from "../../geometry/box.js";
import type { Geometry } from "../../geometry/index.js";
import { boxOf } from "../../geometry/runs.js";
import { axesOf, KINDS, M, Z } from "../../geometry/well-known.js";
import { readWkb } from "../wkb/read.js";
import { putWkb, wkbSize } from "../wkb/write.js";
import type { Cell } from "./engine.js";

/** "GP" and version 0, with a byte left for the flags. */
const MAGIC = 0x47500000;
const [LITTLE_ENDIAN, XY_ENVELOPE, EMPTY, EXTENDED] = [1, 2, 16, 32];
/** The length of the header, by the code of its envelope. */
const HEADER_BYTES = [8, 40, 56, 56, 72];
/** An envelope has both x before both y. */
const SIDES = [0, 2, 1, 3];
/** Blobs are cut from a buffer of this size, since allocating each costs more than filling it. */
const POOL_BYTES = 1 << 16;

let pool = { bytes: new Uint8Array(), view: new DataView(new ArrayBuffer(0)), used: 0 };
// Headers are read from here, which costs less than making a DataView of each.
const head = new Uint8Array(80);
const view = new DataView(head.buffer);

/** A blob, and what the catalog and the R-tree need to know of it. `type` is as GeoJSON names it. */
export interface GeometryCell {
  readonly blob: Uint8Array;
  readonly box: Box | undefined;
  readonly axes: number;
  readonly type: string;
}

/** Throws a Problem. */
export function toBlob(geometry: Geometry, srsId: number, axes: number = checkedAxes(geometry)): GeometryCell {
  const box = boxOf(geometry);
  // A point is its own envelope.
  const envelope = geometry.kind === "Point" ? undefined : box;
  const header = HEADER_BYTES[envelope ? 1 : 0];
  const size = header + wkbSize(geometry, axes);
  if (pool.used + size > pool.bytes.length) {
    const bytes = new Uint8Array(Math.max(size, POOL_BYTES));
    pool = { bytes, view: new DataView(bytes.buffer), used: 0 };
  }
  const { bytes, view, used } = pool;
  view.setUint32(used, MAGIC | LITTLE_ENDIAN | (envelope ? XY_ENVELOPE : 0) | (box ? 0 : EMPTY));
  view.setInt32(used + 4, srsId, true);
  if (envelope) for (let i = 0; i < 4; i++) view.setFloat64(used + 8 + i * 8, envelope[SIDES[i]], true);
  putWkb(view, used + header, geometry, axes);
  pool.used += size;
  return { blob: bytes.subarray(used, used + size), box, axes, type: geometry.type };
}

/** `axesOf`, with the path of a Problem starting at the Feature. */
export function checkedAxes(geometry: Geometry): number {
  return inside("geometry", () => axesOf(geometry));
}

/** Changes the SRS of a blob that `toBlob` made. */
export function relabelled(blob: Uint8Array, srsId: number): Uint8Array {
  new DataView(blob.buffer, blob.byteOffset).setInt32(4, srsId, true);
  return blob;
}

/** Gathers the extent, the kind and the axes of the geometries that are written. */
export class Survey {
  private readonly box = emptyBox();
  /** `null` when there are several. */
  private type: string | null | undefined;
  private some = 0;
  private all = Z | M;

  add({ box, axes, type }: GeometryCell): void {
    if (box) extend(this.box, box);
    if (type !== this.type) this.type = this.type === undefined ? type : null;
    this.some |= axes;
    this.all &= axes;
  }

  /** The kind that all the geometries have, or else GEOMETRY. */
  get kind(): string {
    return this.type?.toUpperCase() ?? "GEOMETRY";
  }

  get extent(): Box | undefined {
    return this.box[0] <= this.box[2] ? [...this.box] : undefined;
  }

  /** The `z` or `m` of gpkg_geometry_columns. `before` is the layer's flag before this write. */
  flag(axis: number, before?: number): number {
    if (this.type === undefined) return before ?? 0;
    const flag = this.all & axis ? 1 : this.some & axis ? 2 : 0;
    return before === undefined || before === flag ? flag : 2;
  }
}

export function isBlob(cell: Cell): boolean {
  return cell instanceof Uint8Array && cell.length >= 8 && cell[0] === 0x47 && cell[1] === 0x50;
}

/** Where the WKB starts. This and the functions below throw a Problem for a cell that is no geometry. */
function startOf(cell: Cell): number {
  const bad = (expected: string, found: string | number) => new Problem("invalid", { expected, found: `${found}` });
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
