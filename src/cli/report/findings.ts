// What `validate` finds in one file: each problem by its kind, with the place and the text of the faulty value.
import type { GeoJsonError, GeoJsonWarning } from "../../errors/errors.js";
import { skippedError } from "../../errors/skipped.js";
import { MOST_ISSUES } from "../../mapping/zod.js";
import { type Excerpt, excerptOf, type Spot, spotOf } from "./excerpt.js";
import { pathInJson, problemsOf, type Reading } from "./feature-problems.js";
import { Groups, type Report } from "./groups.js";
import { type BytesAt, valueAt } from "./input-text.js";
import { reasonFor } from "./messages.js";
import { MOST_PROBLEMS } from "./rule-problems.js";

/** Looking into a feature costs many times as much as reading it, so it ends after this many errors. */
const MOST_EXAMINED = 10_000;
/** Finding a value takes a pass over its feature. Past this many bytes in one feature, its start is the place. */
const MOST_SEARCHED = 32 << 20;

export class Findings {
  readonly errors: Groups = new Groups();
  readonly warnings: Groups = new Groups();
  invalidFeatures = 0;
  /** Features that may have more problems than were counted. */
  unexamined = 0;
  /** The offset of the last feature in which values were looked for, and the bytes that this took. */
  private searched = { offset: -1, bytes: 0 };
  /** Of the reports that are listed. */
  private readonly sights = new Map<Report, { readonly at: Spot; readonly excerpt: Excerpt | undefined }>();

  constructor(
    private readonly reading: Reading,
    private readonly bytesAt: BytesAt,
  ) {}

  readonly onError = (error: GeoJsonError): void => {
    this.invalidFeatures++;
    if (this.errors.count >= MOST_EXAMINED) {
      this.unexamined++;
      return this.add(this.errors, error);
    }
    const json = this.jsonOf(error);
    const problems = problemsOf(error, json, this.reading);
    if (problems.length >= MOST_PROBLEMS || problems.filter(({ code }) => code === "schema").length >= MOST_ISSUES)
      this.unexamined++;
    for (const problem of problems) this.add(this.errors, skippedError(problem, error), json);
  };

  readonly onWarning = (warning: GeoJsonWarning): void => this.add(this.warnings, warning);

  /** For the error that has ended the reading. */
  addFatal(error: GeoJsonError): void {
    this.add(this.errors, error, undefined, true);
  }

  /** In the order of the file. `line`, `column` and `offset` are the reader's, and `at` has those of the value. */
  list(): Listed[] {
    const placeOf = (report: Report): ListedPlace => {
      const { line, column, offset, index } = report;
      return { line, column, offset, index, at: this.sights.get(report)?.at };
    };
    const listed = (groups: Groups, severity: Listed["severity"]): Listed[] =>
      [...groups.byKind.values()].map(({ reports: [first, ...others], count }) => ({
        severity,
        code: first.code,
        ...placeOf(first),
        path: first.path,
        reason: reasonFor(first),
        excerpt: this.sights.get(first)?.excerpt,
        count,
        repeats: others.map(placeOf),
      }));
    const order = ({ at, offset }: Listed): number => at?.offset ?? offset ?? Number.MAX_SAFE_INTEGER;
    return [...listed(this.errors, "error"), ...listed(this.warnings, "warning")].sort((a, b) => order(a) - order(b));
  }

  private add(groups: Groups, report: Report, json?: Buffer, isFatal = false): void {
    const { line, column, offset, path } = report;
    const rank = groups.add(report, isFatal);
    if (rank === undefined || this.reading.isTable) return;
    if (line === undefined || column === undefined || offset === undefined) return;
    const start = { line, column, offset };
    if (this.searched.offset !== offset) this.searched = { offset, bytes: 0 };
    const feature = path.length > 0 && this.searched.bytes < MOST_SEARCHED ? (json ?? this.jsonOf(report)) : undefined;
    this.searched.bytes += feature?.length ?? 0;
    const at = feature ? spotOf(feature, start, pathInJson(feature, path)) : start;
    this.sights.set(report, { at, excerpt: rank === 0 ? excerptOf(this.bytesAt, at.offset) : undefined });
  }

  /** The text of the report's feature. An error in the text itself has the offset of its byte. */
  private jsonOf({ code, index, offset }: Report): Buffer | undefined {
    if (this.reading.isTable || index === undefined || offset === undefined || IN_TEXT.includes(code)) return undefined;
    return valueAt(this.bytesAt, offset);
  }
}

const IN_TEXT = ["syntax", "truncated", "encoding", "limit"];

interface ListedPlace extends Pick<Report, "line" | "column" | "offset" | "index"> {
  readonly at: Spot | undefined;
}

export interface Listed extends ListedPlace, Pick<Report, "code" | "path" | "reason"> {
  readonly severity: "error" | "warning";
  readonly excerpt: Excerpt | undefined;
  readonly count: number;
  readonly repeats: readonly ListedPlace[];
}
