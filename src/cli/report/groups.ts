// Counts errors and warnings by kind, in bounded memory however many there are.
import { type GeoJsonError, type GeoJsonWarning, kindOf, messageOf } from "../../errors/errors.js";
import type { Handlers } from "../../errors/reporter.js";
import { reasonFor } from "./messages.js";
import { counted, tell } from "./terminal.js";

export type Report = GeoJsonError | GeoJsonWarning;

const MOST_GROUPS = 100;
const MOST_PLACES = 4;

export class Groups {
  count = 0;
  /** Those of kinds for which there was no room. */
  unlisted = 0;
  /** The first few of each kind, and how many there were. */
  readonly byKind: Map<string, { readonly reports: Report[]; count: number }> = new Map();

  /** Its number among those of its kind, if it is kept. One that is `fatal` is always listed, by itself. */
  add(report: Report, fatal = false): number | undefined {
    this.count++;
    const kind = fatal ? "" : kindOf(report);
    const group = this.byKind.get(kind);
    if (group) {
      if (group.count++ < MOST_PLACES) return group.reports.push(report) - 1;
    } else if (fatal || this.byKind.size < MOST_GROUPS) {
      this.byKind.set(kind, { reports: [report], count: 1 });
      return 0;
    } else this.unlisted++;
    return undefined;
  }
}

/** For the commands whose result is something else: tells the first report of each kind, and at the end how many. */
export class Notices {
  readonly skipped: Groups = new Groups();
  private readonly warnings = new Groups();
  readonly hooks: Handlers;

  constructor(skipInvalid = false) {
    const noting = (groups: Groups, label: string) => (report: Report) => {
      if (groups.add(report) === 0) tell(["yellow", label], `: ${messageOf(reasonFor(report), report)}`);
    };
    const onError = skipInvalid ? noting(this.skipped, "skipped") : undefined;
    this.hooks = { onError, onWarning: noting(this.warnings, "warning") };
  }

  sumUp(): void {
    const { skipped, warnings } = this;
    if (warnings.count > warnings.byKind.size) tell(`${counted(warnings.count, "warning")} in all`);
    if (skipped.count > 0) tell(`${counted(skipped.count, "feature")} skipped`);
  }
}
