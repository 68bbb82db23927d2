// The SQL functions that the standard's triggers call, and that queries may.
import { placing } from "../../errors/errors.js";
import { envelopeOf, fromBlob, headerOf } from "./blob.js";
import type { Cell, Engine } from "./engine.js";

/** Whether a column of one kind may hold a geometry of another, by their names. */
export function isAssignable(column: string, kind: string): boolean {
  const wider: Record<string, string[]> = {
    LINESTRING: ["CURVE"],
    POLYGON: ["CURVEPOLYGON", "SURFACE"],
    MULTIPOINT: ["GEOMETRYCOLLECTION"],
    MULTILINESTRING: ["GEOMETRYCOLLECTION", "MULTICURVE"],
    MULTIPOLYGON: ["GEOMETRYCOLLECTION", "MULTISURFACE"],
  };
  return column === kind || column === "GEOMETRY" || (wider[kind]?.includes(column) ?? false);
}

function extreme(cell: Cell, axis: "z" | "m", pick: (a: number, b: number) => number): Cell {
  const values = fromBlob(cell)
    .coords()
    .flatMap((coord) => coord[axis] ?? []);
  return values.length === 0 ? null : values.reduce((a, b) => pick(a, b));
}

const OF_A_GEOMETRY: Record<string, (cell: Cell) => Cell | undefined> = {
  ST_MinX: (cell) => envelopeOf(cell)?.[0],
  ST_MinY: (cell) => envelopeOf(cell)?.[1],
  ST_MaxX: (cell) => envelopeOf(cell)?.[2],
  ST_MaxY: (cell) => envelopeOf(cell)?.[3],
  ST_MinZ: (cell) => extreme(cell, "z", Math.min),
  ST_MaxZ: (cell) => extreme(cell, "z", Math.max),
  ST_MinM: (cell) => extreme(cell, "m", Math.min),
  ST_MaxM: (cell) => extreme(cell, "m", Math.max),
  ST_IsEmpty: (cell) => (envelopeOf(cell) ? 0n : 1n),
  ST_SRID: (cell) => BigInt(headerOf(cell).srsId),
  ST_GeometryType: (cell) => headerOf(cell).kind,
};

export function defineFunctions(engine: Engine): void {
  for (const [name, body] of Object.entries(OF_A_GEOMETRY))
    engine.define(name, (cell) => (cell === null ? null : (placing(() => body(cell), { source: name }) ?? null)));
  const upper = (cell: Cell): string => String(cell).toUpperCase();
  engine.define("GPKG_IsAssignable", (column, kind) =>
    kind === null ? null : BigInt(isAssignable(upper(column), upper(kind))),
  );
}
