// Errors and warnings on their way from a worker, which knows their offsets but not their lines or numbers.
import {
  type ErrorCode,
  GeoJsonError,
  type Place,
  reasonOf,
  type WarningCode,
  warningOf,
} from "../../errors/errors.js";
import { type Fix, fix, fixOf, type Reason } from "../../errors/reason.js";
import type { Handlers } from "../../errors/reporter.js";
import type { Report } from "../report/groups.js";

export interface SentReport {
  readonly isError: boolean;
  /** A writer numbers only the features that it is given. */
  readonly ofWriter: boolean;
  readonly code: string;
  readonly reason: Reason;
  /** A clone would leave these out of the fix. */
  readonly advice: Fix["parts"] | undefined;
  readonly place: Place;
}

/** A part with more is left to the main thread, which holds none of them. */
const MOST_REPORTS = 50_000;

/** Handlers that add to `reports`. */
export function collecting(reports: SentReport[], skips: boolean, ofWriter: boolean): Handlers {
  const collect = (isError: boolean) => (report: Report) => {
    if (reports.length === MOST_REPORTS) throw new RangeError("too many reports");
    const { code, source, index, path, line, column, offset } = report;
    const reason = reasonOf(report) as Reason;
    const place = { source, index, path, line, column, offset };
    reports.push({
      isError,
      ofWriter,
      code,
      reason: { ...reason, fix: undefined },
      advice: fixOf(reason)?.parts,
      place,
    });
  };
  return { onError: skips ? collect(true) : undefined, onWarning: collect(false) };
}

export function replay({ isError, code, reason, advice }: SentReport, place: Place, handlers: Handlers): void {
  const whole = { ...reason, fix: advice && fix(Array(advice.length).fill(""), ...advice) };
  if (isError) handlers.onError?.(new GeoJsonError(code as ErrorCode, whole, place));
  // The main thread has the struct too, and has said what there is to say of it.
  else if (code !== "struct") handlers.onWarning?.(warningOf(code as WarningCode, whole, place));
}
