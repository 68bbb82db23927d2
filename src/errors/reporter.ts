// One policy for errors and warnings, in every container and both directions.
import {
  type GeoJsonError,
  type GeoJsonWarning,
  kindOf,
  type Place,
  type Problem,
  type WarningCode,
  warningOf,
} from "./errors.js";
import type { Reason } from "./reason.js";
import { skippedError } from "./skipped.js";

/** Where errors and warnings go. */
export interface Handlers {
  /** Gets each feature that is invalid or does not fit, and each broken record, which is then skipped. */
  readonly onError?: ((error: GeoJsonError) => void) | undefined;
  /** Gets every warning. Without it, one that changes what the data means goes to `console.warn`, once for each kind. */
  readonly onWarning?: ((warning: GeoJsonWarning) => void) | undefined;
}

const MOST_LOGGED = 20;

/** A sign that the input is one page of several. */
export interface Page {
  readonly reason: Reason;
  readonly place: Place;
  /** How many features all the pages have, where the server says. */
  readonly total?: number | undefined;
}

export class Reporter {
  /** Set when several inputs are joined. Warnings of an incomplete page then wait here, since the next may follow. */
  heldPages: Page[] | undefined = undefined;
  private readonly warned = new Set<string>();
  private logged: Set<string> | undefined = undefined;

  constructor(private readonly handlers: Handlers) {}

  /** True if there is an `onWarning`. Only then are repairs, winding and range reported. */
  get hearsAll(): boolean {
    return this.handlers.onWarning !== undefined;
  }

  get skips(): boolean {
    return this.handlers.onError !== undefined;
  }

  warn(code: WarningCode, reason: Reason | string, place: Place): void {
    const { onWarning } = this.handlers;
    if (onWarning) return onWarning(warningOf(code, reason, place));
    this.logged ??= new Set();
    const warning = warningOf(code, reason, place);
    const { size } = this.logged;
    if (size < MOST_LOGGED && this.logged.add(kindOf(warning)).size > size)
      console.warn(`geojson-serde: ${warning.message}`);
  }

  /** As `warn`, for the first reason with this summary in each column. */
  warnOnce(code: WarningCode, reason: Reason, place: Place): void {
    const key = `${reason.summary} ${place.path}`;
    if (!this.warned.has(key)) this.warn(code, reason, place);
    this.warned.add(key);
  }

  warnOfPage(page: Page): void {
    if (this.heldPages) this.heldPages.push(page);
    else this.warn("incomplete", page.reason, page.place);
  }

  /** The error for a problem that `onError` may skip. */
  errorOf(problem: Problem, place: Place): GeoJsonError {
    return this.skips ? skippedError(problem, place) : problem.at(place);
  }

  /** For a struct that a writer has refused. Throws unless it is to be skipped. */
  skipStruct(error: GeoJsonError): void {
    const { onError } = this.handlers;
    if (!onError) throw error;
    onError(error);
  }

  /**
   * For a problem that is confined to one record of the input. A wrong encoding is never skipped, since it would cost
   * every record that is not ASCII, and neither is a limit, which is there to end the work.
   */
  skipRecord(problem: Problem, place: Place): void {
    if (problem.code === "encoding" || problem.code === "limit") throw problem.at(place);
    this.skipStruct(this.errorOf(problem, place));
  }
}
