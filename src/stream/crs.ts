// What every writer says about a reference system other than WGS 84.

import { type Fix, fix, writerOption } from "../errors/reason.js";
import { otherSystem } from "../geometry/crs.js";
import type { WriterOptions } from "./options.js";
import type { Reporter } from "./reporter.js";

/** For a writer whose output names no system. `keep` is how it could be kept. */
export function warnOfDroppedCrs(
  reporter: Reporter,
  members: WriterOptions["members"],
  why: string,
  keep: Fix | string,
): void {
  const system = otherSystem(members?.crs);
  if (!system) return;
  const advice = fix`${keep}, or reproject to WGS 84 first; ${writerOption("members", {})} drops the crs`;
  reporter.warn("crs", { summary: `the coordinates are in ${system}, and ${why}`, fix: advice }, { path: ["crs"] });
}
