import type * as z from "zod";
import { standard } from "./standard.js";

/** Longitude, latitude and, optionally, altitude and more (RFC 7946 §3.1.1). Ranges are not checked. */
export type Position = number[];
/** Longitude, latitude and, optionally, altitude and more (RFC 7946 §3.1.1). Ranges are not checked. */
export const Position: z.ZodArray<z.ZodNumber> = standard("Position");

/** The south-west corner, then the north-east (RFC 7946 §5). West exceeds east across the antimeridian. */
export type BBox = [number, number, number, number] | [number, number, number, number, number, number];
/** The south-west corner, then the north-east (RFC 7946 §5). West exceeds east across the antimeridian. */
export const BBox: z.ZodType<BBox, BBox> = standard("BBox");
