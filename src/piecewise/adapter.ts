import * as z from "zod";
import { GeoJsonError } from "../errors/errors.js";
import { LineString } from "../geometry/index.js";
import { type GeometryAdapter, geometry } from "../mapping/adapters.js";
import { notAFunction, PiecewiseLinear } from "./function.js";

/** What {@link piecewiseLinear} returns: a codec from a GeoJSON LineString to a function. */
export type PiecewiseLinearAdapter = z.ZodCodec<
  GeometryAdapter<LineString>,
  z.ZodType<PiecewiseLinear, PiecewiseLinear>
>;

/**
 * A field that holds the Feature's LineString as a {@link PiecewiseLinear}, and writes it back. A line whose x does not
 * rise strictly, or that has a Z, is a `schema` error.
 *
 * @example
 * z.object({ name: z.string(), curve: piecewiseLinear() })
 */
export function piecewiseLinear(): PiecewiseLinearAdapter {
  const isFunction = z.custom<PiecewiseLinear>((value) => value instanceof PiecewiseLinear, {
    error: ({ input }) => notAFunction(input),
  });
  return z.codec(geometry(LineString), isFunction, {
    decode(line, context) {
      try {
        return new PiecewiseLinear(line);
      } catch (thrown) {
        if (!(thrown instanceof GeoJsonError)) throw thrown;
        const path = ["coordinates", ...thrown.path];
        context.issues.push({ code: "custom", message: thrown.reason, path, input: line });
        return z.NEVER;
      }
    },
    encode: (value) => value.toLineString(),
  });
}
