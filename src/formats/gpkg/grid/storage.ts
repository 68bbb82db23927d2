// How a grid's values go into tiles, so that each comes back as it was, here and in GDAL.
import { GeoJsonError } from "../../../errors/errors.js";
import { mismatch } from "../../../errors/problems.js";
import type { Grid, GridValues } from "./grid.js";

export interface Storage {
  readonly datatype: "integer" | "float";
  /** A value is its sample plus this. */
  readonly offset: number;
  /** The value that stands for no data besides NaN, as the grid's array holds it. */
  readonly absent: number | undefined;
  /** The sample that stands for no data. */
  readonly dataNull: number | null;
}

const SAMPLES = 1 << 16;
const LEAST_INT16 = -32768;
const LEAST_FLOAT = -3.4028234663852886e38;

/** The name of a typed array's class. Unlike `instanceof`, this works for an array from another realm. */
export const kindOf = (values: unknown): string | undefined =>
  ArrayBuffer.isView(values) ? (values as GridValues)[Symbol.toStringTag] : undefined;

export function storageOf(grid: Grid, noData: number | undefined, source: string): Storage {
  const { values } = grid;
  const absent = noData !== undefined && kindOf(values) === "Float32Array" ? Math.fround(noData) : noData;
  return (values.BYTES_PER_ELEMENT <= 2 && asIntegers(values, absent)) || asFloats(grid, absent, source);
}

/** `undefined` if no sample is free to stand for no data. */
function asIntegers(values: GridValues, absent: number | undefined): Storage | undefined {
  const offset = kindOf(values)?.startsWith("Int") ? LEAST_INT16 : 0;
  let dataNull: number | null = null;
  if (absent !== undefined && !Number.isNaN(absent)) {
    const isUsed = new Uint8Array(SAMPLES);
    for (const value of values) if (value !== absent) isUsed[value - offset] = 1;
    dataNull = isUsed.lastIndexOf(0);
    // In signed tiles, GDAL honours a no-data sample only from 32768 up, and reports it as -32768, which must be free.
    if (dataNull < -offset || (offset < 0 && isUsed[0])) return undefined;
  }
  return { datatype: "integer", offset, absent, dataNull };
}

function asFloats({ values, width }: Grid, absent: number | undefined, source: string): Storage {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if ((Math.fround(value) === value && Number.isFinite(value)) || Number.isNaN(value) || value === absent) continue;
    const reason = Number.isFinite(Math.fround(value))
      ? mismatch("a number that a float of 32 bits holds", value, "round them all with Float32Array.from(values)")
      : mismatch("a finite number within the range of a float of 32 bits", value, "use NaN for no data");
    const note = `, in column ${i % width} of row ${Math.floor(i / width)}`;
    throw new GeoJsonError("invalid", { ...reason, note }, { source, path: ["values", i] });
  }
  // The standard allows no NaN in a tile.
  const dataNull = Number.isFinite(absent) && Math.fround(absent as number) === absent ? absent : unusedFloat(values);
  return { datatype: "float", offset: 0, absent, dataNull };
}

function unusedFloat(values: GridValues): number {
  const used = new Set(values.filter((value) => value < LEAST_FLOAT / 2 ** 64));
  let value = LEAST_FLOAT;
  while (used.has(value)) value = Math.fround(value * (1 - 2 ** -20));
  return value;
}
