// `validate`: lists what is wrong with files.
import { closeSync, openSync } from "node:fs";
import { OutputSystem, type Seen } from "../../crs/output.js";
import { GeoJsonError, messageOf } from "../../errors/errors.js";
import type { ReadOptions } from "../../index.js";
import { planOf } from "../../mapping/plan.js";
import type { Schema } from "../../mapping/zod.js";
import type { Flags } from "../flags.js";
import { optionsOf } from "../formats/formats.js";
import { inspect, nameOf, type OpenedInput, openInput } from "../formats/input.js";
import { checkStandardInput } from "../formats/inputs.js";
import { isLarge, isLargeText, type Job } from "../jobs/job.js";
import { lookerOf, warnOfCoordinates } from "../report/coordinates.js";
import type { Excerpt } from "../report/excerpt.js";
import { Findings, type Listed } from "../report/findings.js";
import { bytesOfFile, RecentText } from "../report/input-text.js";
import { BAD_DATA, BAD_USE, messageFor } from "../report/messages.js";
import { counted, print, type Span, tell, widthOf } from "../report/terminal.js";
import { loadStruct } from "../schema.js";

type Outcome = Awaited<ReturnType<typeof check>>;

export async function validate(files: string[], flags: Flags): Promise<number> {
  checkStandardInput(files);
  const Struct = await loadStruct(flags.schema);
  let [valid, unread] = [0, 0];
  for (const file of files) {
    try {
      const outcome = await check(file, flags, Struct);
      if (outcome.valid) valid++;
      if (flags.json)
        print(JSON.stringify(outcome, (key, value) => (key === "excerpt" ? value?.text.trimStart() : value)));
      else list(outcome);
    } catch (error) {
      unread++;
      const failure = messageFor(error, nameOf(file));
      if (flags.json) print(JSON.stringify({ file: nameOf(file), valid: false, failure }));
      tell(["red", "error"], `: ${failure}`);
    }
  }
  if (files.length > 1 && !flags.json) print(["bold", `${valid} of ${files.length} files are valid`]);
  if (unread > 0) return BAD_USE;
  return valid < files.length ? BAD_DATA : 0;
}

/** What `--json` prints, once each excerpt is cut down to its text. */
async function check(file: string, flags: Flags, Struct: Schema | undefined) {
  const recent = new RecentText();
  let [validFeatures, complete] = [0, true];
  let input: OpenedInput | undefined;
  // The text of the parts that other threads read does not pass by here.
  const isOnDisk = (): boolean => descriptor !== undefined && input !== undefined && isLargeText(input.bytes);
  const { format, size } = inspect(file, flags);
  const isTable = format.content !== "json";
  const { mode = "tolerant", geometry } = optionsOf(format, "reading", flags) as ReadOptions;
  // Excerpts are taken after the reader has closed too, when the path may lead to another file.
  const descriptor = !isTable && file !== "-" && isLarge(size) ? openSync(file, "r") : undefined;
  const findings = new Findings(
    { plan: Struct && planOf(Struct), mode, rowKey: isTable ? undefined : geometry, isTable },
    (from, to) => (isOnDisk() ? bytesOfFile(descriptor as number, from, to) : recent.bytesAt(from, to)),
  );
  try {
    const hooks = { onError: findings.onError, onWarning: findings.onWarning };
    const system = new OutputSystem({
      get carried() {
        return input?.reader.members;
      },
    });
    const merge = (part: { count: number; seen: Seen }): void => {
      validFeatures += part.count;
      system.merge(part.seen);
    };
    const job: Job = { task: "validate", hooks, merge };
    input = await openInput(file, flags, { ...hooks, Struct, job, onText: (piece) => isOnDisk() || recent.add(piece) });
    const look = lookerOf(system, Struct);
    for await (const batch of input.reader.batches()) validFeatures += look(batch);
    warnOfCoordinates(system, hooks, nameOf(file), flags);
  } catch (error) {
    if (!(error instanceof GeoJsonError)) throw error;
    complete = false;
    findings.addFatal(error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  const { errors, warnings, invalidFeatures, unexamined } = findings;
  return {
    file: nameOf(file),
    valid: errors.count === 0,
    complete,
    validFeatures,
    invalidFeatures,
    errors: errors.count,
    warnings: warnings.count,
    unlisted: errors.unlisted + warnings.unlisted,
    unexamined,
    problems: findings.list(),
  };
}

function placeText(place: Listed["repeats"][number]): string {
  const { line, column } = place.at ?? place;
  return [line, column].filter((part) => part !== undefined).join(":");
}

function show({ text, at, above }: Excerpt, line: number, colour: "red" | "yellow"): void {
  const gutter = (number: number | ""): Span =>
    above.length > 0 ? ["dim", `${String(number).padStart(4 + String(line).length)} | `] : "    ";
  for (const [i, other] of above.entries()) print(gutter(line - above.length + i), ["dim", other]);
  print(gutter(line), text);
  print(gutter(""), " ".repeat(widthOf(text.slice(0, at))), [colour, "^"]);
}

function list(outcome: Outcome): void {
  const { file, valid, complete, validFeatures, invalidFeatures, errors, warnings, unlisted, unexamined } = outcome;
  for (const problem of outcome.problems) {
    const { severity, at, index, path, reason, excerpt, count, repeats } = problem;
    const colour = severity === "error" ? "red" : "yellow";
    const place = [file, placeText(problem)].filter(Boolean).join(":");
    print(["bold", place], ": ", [colour, severity], `: ${messageOf(reason, { index, path })}`);
    if (excerpt && at) show(excerpt, at.line, colour);
    // A row of a database has only its number.
    const places = new Set(repeats.map((other) => placeText(other) || `feature ${other.index}`));
    const more = `    and ${(count - 1).toLocaleString("en-US")} more like it, at ${[...places].join(", ")}`;
    if (count > 1) print(["dim", count - 1 > repeats.length ? `${more}, …` : more]);
  }
  const facts = [counted(validFeatures, valid ? "feature" : "valid feature")];
  if (warnings > 0) facts.push(counted(warnings, "warning"));
  if (unlisted > 0) facts.push(`${unlisted.toLocaleString("en-US")} of further kinds not listed`);
  if (unexamined > 0) facts.push(`there may be more in ${counted(unexamined, "invalid feature")}`);
  if (!complete) facts.push("reading stopped at the last error");
  const spread = complete && errors > invalidFeatures ? ` in ${counted(invalidFeatures, "feature")}` : "";
  print(`${file}: `, valid ? ["green", "valid"] : ["red", counted(errors, "error") + spread], `, ${facts.join(", ")}`);
}
