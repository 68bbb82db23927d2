// Errors and warnings of the commands whose result is something else than a list of them.
import { OutputSystem, type Seen } from "../../crs/output.js";
import { type GeoJsonError, type GeoJsonWarning, kindOf, messageOf } from "../../errors/errors.js";
import { type Handlers, Reporter } from "../../errors/reporter.js";
import { hasDecimalCommas } from "../../geometry/check.js";
import type { JsonObject } from "../../json/values.js";
import type { Flags } from "../flags.js";
import { reasonFor } from "./messages.js";
import { counted, tell } from "./terminal.js";

export type Report = GeoJsonError | GeoJsonWarning;

/** Reports of further kinds are only counted, which bounds the memory. */
export const MOST_KINDS = 100;

/** Tells the first report of each kind, and at the end how many there were. */
export class Notices {
  readonly counts: Record<"skipped" | "warning", number> = { skipped: 0, warning: 0 };
  private readonly told = { skipped: new Set<string>(), warning: new Set<string>() };
  readonly hooks: Handlers;

  constructor(skipInvalid = false) {
    const noting = (label: "skipped" | "warning") => (report: Report) => {
      const [kinds, kind] = [this.told[label], kindOf(report)];
      this.counts[label]++;
      if (kinds.has(kind) || kinds.size === MOST_KINDS) return;
      kinds.add(kind);
      tell(["yellow", label], `: ${messageOf(reasonFor(report), report)}`);
    };
    this.hooks = { onError: skipInvalid ? noting("skipped") : undefined, onWarning: noting("warning") };
  }

  sumUp(): void {
    const { skipped, warning } = this.counts;
    if (warning > this.told.warning.size) tell(`${counted(warning, "warning")} in all`);
    if (skipped > 0) tell(`${counted(skipped, "feature")} skipped`);
  }
}

/** What a command that writes nothing has seen of the coordinates, and the members that name their system. */
export interface Coordinates {
  readonly seen: Seen;
  readonly members: JsonObject;
}

/** Says what a writer would of coordinates that do not look like their system. */
export function warnOfCoordinates(
  { seen, members }: Coordinates,
  flags: Flags,
  hooks: Handlers,
  source?: string,
): void {
  // Strict mode has warned of each position that is not in degrees.
  if (flags.mode === "strict" && seen.stray && !hasDecimalCommas(seen.stray.position)) return;
  const system = new OutputSystem({ carried: members });
  system.merge(seen);
  system.warn(new Reporter(hooks), source);
}
