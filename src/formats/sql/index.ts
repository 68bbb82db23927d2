// geojson-serde/sql: structs as the rows of any database driver.
import * as z from "zod";
import type * as geojson from "../../../schemas/index.js";
import { describe } from "../../errors/errors.js";
import { isObject } from "../../json/values.js";
import { reported } from "../../mapping/adapters.js";
import { planAndOptions } from "../../mapping/plan.js";
import { RowColumns } from "./columns.js";
import { type RowOptions, settingsOf } from "./options.js";
import { rowDecoder } from "./read.js";
import { rowEncoder } from "./write.js";

export type { RowOptions };

/** What {@link rowOf} returns: a codec between a row, by column name, and a `T`. */
export type RowCodec<T> = z.ZodCodec<z.ZodType<Record<string, unknown>, Record<string, unknown>>, z.ZodType<T, T>>;

/**
 * A codec between a database driver's row and a struct. `.decode(row)` takes geometry as WKT, WKB or GeoJSON, and
 * converts each cell by its field's type. `.encode(struct)` gives every column, in the same order each time, so
 * `Object.values` of it are the parameters of an INSERT. It fails with Zod's errors, whose paths start at a column.
 *
 * @example
 * const Row = rowOf(City, { geometry: "geom" });
 * const cities = z.array(Row).decode((await client.query("SELECT * FROM cities")).rows);
 */
export function rowOf<S extends z.core.$ZodType>(Struct: S, options?: RowOptions): RowCodec<z.output<S>>;
/** A codec between a row and a plain Feature. The column `id` is its id, and the rest are geometry and properties. */
export function rowOf(options?: RowOptions): RowCodec<geojson.Feature>;
export function rowOf(first?: z.core.$ZodType | RowOptions, second?: RowOptions): RowCodec<unknown> {
  const [plan, options] = planAndOptions<RowOptions>(first, second);
  const table = new RowColumns(plan, settingsOf(options));
  const decode = rowDecoder(table);
  // Made on first use, since a struct with a one-way transform can still be read.
  let encode: ReturnType<typeof rowEncoder> | undefined;
  const row = z.custom<Record<string, unknown>>(isObject, {
    error: ({ input }) => `expected a row as an object with a key for each column, found ${describe(input)}`,
  });
  // The struct runs inside the two steps, where its geometry stays in the model and so keeps an M that has no Z.
  return z.codec(row, z.unknown(), {
    decode: (value, context) => reported(context, () => decode(value)),
    encode: (value, context) =>
      reported(context, () => {
        encode ??= rowEncoder(table);
        return encode(value);
      }),
  });
}
