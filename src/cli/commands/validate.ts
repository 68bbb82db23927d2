// `validate`: lists what is wrong with files.
import { closeSync, openSync } from "node:fs";
import { OutputSystem } from "../../crs/output.js";
import { GeoJsonError, messageOf } from "../../errors/errors.js";
import type { ReadOptions } from "../../index.js";
import type { JsonObject } from "../../json/values.js";
import { planOf } from "../../mapping/plan.js";
import type { Schema } from "../../mapping/zod.js";
import type { Flags } from "../flags.js";
import { optionsOf, refuseIdleFlags } from "../formats/formats.js";
import { type InputOptions, inspect, nameOf, openInput } from "../formats/input.js";
import { checkStandardInput } from "../formats/inputs.js";
import { isLarge } from "../jobs/dispatcher.js";
import { Findings, type Occurrence } from "../report/findings.js";
import { type Excerpt, InputText } from "../report/input-text.js";
import { BAD_DATA, BAD_USE, messageFor } from "../report/messages.js";
import { type Coordinates, warnOfCoordinates } from "../report/notices.js";
import { counted, print, type Span, tell, widthOf } from "../report/terminal.js";
import { loadStruct } from "../schema.js";

type Outcome = Awaited<ReturnType<typeof check>>;

export async function validate(files: string[], flags: Flags): Promise<void> {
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
  if (valid < files.length) process.exitCode = unread > 0 ? BAD_USE : BAD_DATA;
}

/** Reads the features, on the main thread and in a worker. `valid` has their count even after a fatal error. */
export async function readValid(
  file: string,
  flags: Flags,
  options: InputOptions,
  valid: { count: number },
): Promise<Coordinates & typeof valid> {
  const system = new OutputSystem({});
  const merge = (part: Coordinates & typeof valid): void => {
    valid.count += part.count;
    system.merge(part.seen);
  };
  const { reader } = await openInput(file, flags, { ...options, job: { task: "validate", merge } });
  const layouts = options.Struct && planOf(options.Struct).layouts;
  const names = [...new Set(layouts?.flatMap(({ geometry }) => geometry?.name ?? []) ?? ["geometry"])];
  for await (const batch of reader.batches()) {
    for (const struct of batch) for (const name of names) system.add((struct as JsonObject | null)?.[name]);
    valid.count += batch.length;
  }
  return { count: valid.count, seen: system.seen, members: reader.members };
}

/** What `--json` prints, once each excerpt is cut down to its text. */
async function check(file: string, flags: Flags, Struct: Schema | undefined) {
  const { format, size } = inspect(file, flags);
  refuseIdleFlags([format], "reading", flags);
  const isTable = format.content !== "json";
  const { mode = "tolerant", geometry } = optionsOf(format, "reading", flags) as ReadOptions;
  // Excerpts are taken after the reader has closed too, when the path may lead to another file.
  const descriptor = !isTable && file !== "-" && isLarge(size) ? openSync(file, "r") : undefined;
  const [text, valid] = [new InputText(descriptor), { count: 0 }];
  const findings = new Findings({ plan: Struct && planOf(Struct), mode, rowKey: geometry, isTable }, text);
  const hooks = { onError: findings.onError, onWarning: findings.onWarning };
  let complete = true;
  try {
    const coordinates = await readValid(file, flags, { hooks, Struct, onText: text.add }, valid);
    warnOfCoordinates(coordinates, flags, hooks, nameOf(file));
  } catch (error) {
    if (!(error instanceof GeoJsonError)) throw error;
    complete = false;
    findings.add("error", error, { isFatal: true });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  const { counts, invalidFeatures, unlisted, unexamined } = findings;
  return {
    file: nameOf(file),
    valid: counts.error === 0,
    complete,
    validFeatures: valid.count,
    invalidFeatures,
    errors: counts.error,
    warnings: counts.warning,
    unlisted,
    unexamined,
    problems: findings.list(),
  };
}

function placeText(place: Occurrence): string {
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
