// What a worker does with the features of a part. Each task opens its input as its command does.

import { type Handlers, Reporter } from "../../errors/reporter.js";
import { planOf } from "../../mapping/plan.js";
import type { Schema } from "../../mapping/zod.js";
import { CHUNK } from "../../stream/encoded.js";
import { Intake } from "../../stream/intake.js";
import { batchesOf } from "../../stream/structs.js";
import { Bytes } from "../../write/bytes.js";
import { settingsOf } from "../../write/options.js";
import type { SerializedParts } from "../../write/serializer.js";
import { Serializer } from "../../write/serializer.js";
import { openFeatures, writeOptionsOf } from "../commands/convert.js";
import { factsOf } from "../commands/info.js";
import { readValid } from "../commands/validate.js";
import { conversionWriter } from "../copy/writer.js";
import type { Flags } from "../flags.js";
import type { FileFormat } from "../formats/format.js";
import { findFormat } from "../formats/formats.js";
import type { InputOptions } from "../formats/input.js";
import { Inputs } from "../formats/inputs.js";
import type { OutputBuffer } from "./output-buffer.js";
import type { Assignment } from "./part.js";

/** `writing` are the handlers for a writer. A task that throws leaves the part to the main thread. */
type Task = (
  file: string,
  flags: Flags,
  options: InputOptions,
  writing: Handlers,
  buffer: OutputBuffer,
) => Promise<unknown>;

const WRITE_PLAIN = conversionWriter();

/** A function of its own, since the task's objects are new for each part, and V8 would compile the loop each time. */
function serialize(batch: Iterable<unknown>, intake: Intake, out: Bytes, buffer: OutputBuffer): void {
  for (const struct of batch) {
    intake.add(struct);
    if (out.length >= CHUNK) unload(out, buffer);
  }
}

function unload(out: Bytes, buffer: OutputBuffer): void {
  buffer.add(out.written);
  out.at = out.start;
}

export const TASKS: Record<Assignment["task"], Task> = {
  validate: (file, flags, options) => readValid(file, flags, options, { count: 0 }),

  async info(file, flags, options) {
    const facts = await factsOf(new Inputs([file], flags), options);
    // Which keys there is room for depends on the parts before.
    if (facts.survey.properties.overflowed) throw new RangeError("too many keys");
    return facts;
  },

  async convert(file, flags, options, writing, buffer) {
    const format = findFormat("", flags.format as string) as FileFormat;
    const { reader } = await openFeatures(file, flags, format, options);
    const own = { ...writeOptionsOf(format, flags), ...writing, format: format.name };
    const plan = options.Struct && planOf(options.Struct as Schema);
    const reporter = new Reporter(writing);
    const settings = { ...settingsOf(own as Handlers, reader), writePlain: WRITE_PLAIN, isPart: true };
    const out = Bytes.take();
    const serializer = new Serializer(plan, settings, reporter, out);
    // Only the features: the main thread writes what is around them.
    const intake = new Intake({ add: (struct, index) => serializer.add(struct, index) }, reporter);
    try {
      for await (const batch of batchesOf(reader)) serialize(batch, intake, out, buffer);
      unload(out, buffer);
      const { extent, system } = serializer;
      // The reader holds the file to one system, but whether a struct's agrees depends on the parts before.
      if (plan && system.seen.hasMembers) throw new RangeError("the struct gives a crs");
      const { index: given, count } = intake;
      return { bytes: buffer.content, given, count, extent, seen: system.seen } satisfies SerializedParts;
    } finally {
      serializer.release();
    }
  },
};
