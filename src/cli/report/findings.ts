// What `validate` finds in one file: each problem by its kind, with the place and the text of the faulty value.
import { type GeoJsonError, type GeoJsonWarning, kindOf, type Path } from "../../errors/errors.js";
import { skippedError } from "../../errors/skipped.js";
import { MOST_PROBLEMS } from "../../geometry/check.js";
import { startOfValue } from "../../json/walk.js";
import { MOST_ISSUES } from "../../mapping/zod.js";
import type { Location } from "../../read/window.js";
import { problemsOf, type Reading } from "./feature-problems.js";
import type { Excerpt, InputText } from "./input-text.js";
import { reasonFor } from "./messages.js";
import { MOST_KINDS, type Report } from "./notices.js";

type Severity = "error" | "warning";

/** The reader's place for a report, and as `at` the place of the faulty value. */
export interface Occurrence extends Pick<Report, "line" | "column" | "offset" | "index"> {
  readonly at: Location | undefined;
}

/** The first report of a kind, how many there were, and the places of the next few. */
export interface Group extends Occurrence, Pick<Report, "code" | "path" | "reason"> {
  readonly severity: Severity;
  readonly excerpt: Excerpt | undefined;
  count: number;
  readonly repeats: Occurrence[];
}

const MOST_REPEATS = 3;
/** Looking into a feature costs many times as much as reading it, so it ends after this many errors. */
const MOST_EXAMINED = 10_000;
/** Finding a value takes a pass over its feature. Past this many bytes in one feature, its start is the place. */
const MOST_SEARCHED = 32 << 20;
/** Errors with these codes have the offset of their byte, not of their feature. */
const IN_TEXT = ["syntax", "truncated", "encoding", "limit"];

export class Findings {
  readonly counts: Record<Severity, number> = { error: 0, warning: 0 };
  /** Reports of kinds for which there was no room. */
  unlisted = 0;
  invalidFeatures = 0;
  /** Features that may have more problems than were counted. */
  unexamined = 0;
  private readonly groups = { error: new Map<string, Group>(), warning: new Map<string, Group>() };
  /** The offset of the last feature in which values were looked for, and the bytes that this took. */
  private searched = { offset: -1, bytes: 0 };

  constructor(
    private readonly reading: Reading,
    private readonly text: InputText,
  ) {}

  readonly onError = (error: GeoJsonError): void => {
    this.invalidFeatures++;
    if (this.counts.error >= MOST_EXAMINED) {
      this.unexamined++;
      return this.add("error", error);
    }
    const json = this.jsonOf(error);
    const problems = problemsOf(error, json, this.reading);
    if (problems.length >= MOST_PROBLEMS || problems.filter(({ code }) => code === "schema").length >= MOST_ISSUES)
      this.unexamined++;
    for (const problem of problems) this.add("error", skippedError(problem, error), { json });
  };

  readonly onWarning = (warning: GeoJsonWarning): void => this.add("warning", warning);

  /** An error that `isFatal`, and so has ended the reading, is always listed, and by itself. */
  add(severity: Severity, report: Report, { json, isFatal }: { json?: Buffer | undefined; isFatal?: true } = {}): void {
    this.counts[severity]++;
    const [groups, kind] = [this.groups[severity], isFatal ? "" : kindOf(report)];
    const group = groups.get(kind);
    if (group) {
      if (group.count++ <= MOST_REPEATS) group.repeats.push(this.occurrenceOf(report, json));
    } else if (isFatal || groups.size < MOST_KINDS) {
      const [{ code, path }, first] = [report, this.occurrenceOf(report, json)];
      const excerpt = first.at && this.text.excerptAt(first.at.offset);
      groups.set(kind, { severity, code, ...first, path, reason: reasonFor(report), excerpt, count: 1, repeats: [] });
    } else this.unlisted++;
  }

  /** In the order of the file. */
  list(): Group[] {
    const order = ({ at, offset }: Group): number => at?.offset ?? offset ?? Number.MAX_SAFE_INTEGER;
    return [...this.groups.error.values(), ...this.groups.warning.values()].sort((a, b) => order(a) - order(b));
  }

  private occurrenceOf(report: Report, json: Buffer | undefined): Occurrence {
    const { line, column, offset, index, path } = report;
    if (this.reading.isTable || line === undefined || column === undefined || offset === undefined)
      return { line, column, offset, index, at: undefined };
    if (this.searched.offset !== offset) this.searched = { offset, bytes: 0 };
    const feature = path.length > 0 && this.searched.bytes < MOST_SEARCHED ? (json ?? this.jsonOf(report)) : undefined;
    this.searched.bytes += feature?.length ?? 0;
    const start = { line, column, offset };
    return { ...start, index, at: feature ? locate(feature, start, path) : start };
  }

  /** The text of the report's feature. */
  private jsonOf({ code, index, offset }: Report): Buffer | undefined {
    if (this.reading.isTable || index === undefined || offset === undefined || IN_TEXT.includes(code)) return undefined;
    return this.text.valueAt(offset);
  }
}

/** The place of the value at `path` in a feature that starts at `start`. Lines and columns count as a reader's do. */
function locate(feature: Buffer, start: Location, path: Path): Location {
  const has = (steps: Path): boolean => startOfValue(feature, steps) > 0;
  // A bare geometry has no Feature around it.
  const isBare = path[0] === "geometry" && !has(["geometry"]) && has(path.slice(1, 2));
  const index = startOfValue(feature, isBare ? path.slice(1) : path);
  let { line, column } = start;
  for (let i = 0; i < index; i++)
    if (feature[i] === 0x0a) [line, column] = [line + 1, 1];
    else if ((feature[i] & 0xc0) !== 0x80) column++;
  return { line, column, offset: start.offset + index };
}
