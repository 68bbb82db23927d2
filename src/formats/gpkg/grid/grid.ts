// Gridded coverages (OGC 17-066), as users see them.

import type { Handlers } from "../../../errors/reporter.js";
import type { Limits } from "../../../stream/options.js";
import type { Srs } from "../srs.js";

export type GridValues =
  | Float32Array
  | Float64Array
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array;

/** One number for each cell of a rectangle, such as a height. */
export interface Grid {
  /** In cells. */
  readonly width: number;
  readonly height: number;
  /** `[west, south, east, north]`: the outer edges of the outer cells. */
  readonly bbox: readonly number[];
  /** By rows from the north-west corner, with `NaN` for no data. */
  readonly values: GridValues;
  /** An EPSG code, or any system. The default is WGS 84, or undefined Cartesian if `bbox` cannot be degrees. */
  readonly srs?: number | Srs | undefined;
}

/** Options of `GeoPackage.writeGrid`. */
export interface GridWriteOptions extends Pick<Handlers, "onWarning"> {
  /** A value that stands for no data, as `NaN` does. */
  readonly noData?: number | undefined;
  /** What to do if there is a layer of this name. The default is `"error"`. */
  readonly ifExists?: "error" | "replace" | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** Options of `GeoPackage.readGrid`. */
export interface GridReadOptions {
  /** `[west, south, east, north]`, in the layer's system: only the cells that it covers some part of. */
  readonly bbox?: readonly number[] | undefined;
  /** `featureBytes` bounds the values of the result, and those of each tile. */
  readonly limits?: Limits | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** A position, a Coord or a Point, which may be plain GeoJSON. `null`, as for a feature with no geometry, has no value. */
export type GridPosition =
  | readonly number[]
  | { readonly x: number; readonly y: number }
  | { readonly type: "Point"; readonly coordinates: readonly number[] }
  | null;
