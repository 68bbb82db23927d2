// `infer`: a struct for a file.
import { basename } from "node:path";
import { printable } from "../../errors/errors.js";
import type { Flags } from "../flags.js";
import { optionsOf, refuseIdleFlags } from "../formats/formats.js";
import { inspect, openInput } from "../formats/input.js";
import { moduleText } from "../infer/module-text.js";
import { structNameOf } from "../infer/names.js";
import { Survey } from "../infer/survey.js";
import { Notices } from "../report/notices.js";
import { counted, print } from "../report/terminal.js";

type InferFlags = Flags & { name?: string; sample?: number; plain?: boolean };

export async function infer(file: string, flags: InferFlags): Promise<void> {
  for (const line of (await moduleFor(file, flags)).split("\n")) print(line);
}

export async function moduleFor(file: string, flags: InferFlags): Promise<string> {
  const { name = structNameOf(file), sample } = flags;
  const [survey, notices] = [new Survey(), new Notices(flags.skipInvalid)];
  refuseIdleFlags([inspect(file, flags).format], "reading", flags);
  const input = await openInput(file, flags, { hooks: notices.hooks, onText: (text) => survey.addText(text) });
  const { reader, format } = input;
  survey.declare(input.declared);
  const features = sample === undefined ? reader : reader.take(sample);
  for await (const batch of features.batches()) for (const feature of batch) survey.add(feature);
  notices.sumUp();
  survey.settle([input]);

  const sampled = survey.count === sample;
  const origin = file === "-" ? "standard input" : printable(JSON.stringify(basename(file)));
  const notes = [`Inferred from ${sampled ? "the first " : ""}${counted(survey.count, "feature")} of ${origin}.`];
  if (notices.counts.skipped > 0) notes.push(`That leaves out ${counted(notices.counts.skipped, "invalid feature")}.`);
  const mode = flags.mode === "repair" ? flags.mode : undefined;
  const needed = JSON.stringify({ ...optionsOf(format, "reading", flags), mode, layer: undefined });
  if (needed !== "{}") notes.push(`Read it with the options ${printable(needed)}.`);
  return moduleText(survey, { name, typescript: !flags.js, plain: flags.plain, sampled, notes });
}
