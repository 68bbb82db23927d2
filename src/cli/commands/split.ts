// `split`: ranges for `convert --range`, or for the library's `range` option.

import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { GeoJsonError, reasonOf } from "../../errors/errors.js";
import type { Format } from "../../io/format.js";
import type { FeatureRange } from "../../read/options.js";
import { type SplitOptions, splitFeatures } from "../../read/split.js";
import type { Flags } from "../flags.js";
import { inspect, nameOf, readOptionsOf } from "../formats/input.js";
import { withTemporaryFile } from "../formats/output.js";
import { print } from "../report/terminal.js";

export async function split(file: string, parts: number, flags: Flags): Promise<void> {
  const { format } = inspect(file, flags);
  if (format.content !== "json") throw new Error("only GeoJSON can be split (convert the file first)");
  const options = { ...readOptionsOf(format, flags), format: format.name as Format };
  const ranges = await (file === "-" ? splitInput(parts, options) : splitFeatures(file, parts, options));
  for (const range of ranges) print(JSON.stringify(range));
}

/** Where to cut depends on the size, which a pipe tells only at its end. So the bytes wait on disk. */
function splitInput(parts: number, options: SplitOptions): Promise<FeatureRange[]> {
  return withTemporaryFile(async (copy, signal) => {
    await pipeline(process.stdin, createWriteStream(copy), { signal });
    return splitFeatures(copy, parts, { ...options, signal }).catch((error) => {
      if (!(error instanceof GeoJsonError)) throw error;
      throw new GeoJsonError(error.code, reasonOf(error) ?? error.reason, { ...error, source: nameOf("-") });
    });
  });
}
