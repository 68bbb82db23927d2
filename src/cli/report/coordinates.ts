// For the commands that write nothing: what a writer would say of coordinates that do not look like their system.

import type { OutputSystem } from "../../crs/output.js";
import type { Handlers } from "../../errors/reporter.js";
import { Reporter } from "../../errors/reporter.js";
import { hasDecimalCommas } from "../../geometry/check.js";
import type { JsonObject } from "../../json/values.js";
import { planOf } from "../../mapping/plan.js";
import type { Schema } from "../../mapping/zod.js";
import type { Flags } from "../flags.js";

/** The function shows `system` the geometries of a batch of structs, or of Features, and gives their number. */
export function lookerOf(system: OutputSystem, Struct: Schema | undefined): (batch: unknown[]) => number {
  const plan = Struct && planOf(Struct);
  const names = plan ? [...new Set(plan.layouts.flatMap(({ geometry }) => geometry?.name ?? []))] : ["geometry"];
  return (batch) => {
    for (const struct of batch) for (const name of names) system.add((struct as JsonObject | null)?.[name]);
    return batch.length;
  };
}

export function warnOfCoordinates(
  system: OutputSystem,
  hooks: Handlers,
  source: string | undefined,
  flags: Flags,
): void {
  // Strict mode has warned of each position that is not in degrees.
  const { stray } = system.seen;
  if (flags.mode !== "strict" || !stray || hasDecimalCommas(stray.position)) system.warn(new Reporter(hooks), source);
}
