// `convert`: from one format to another.
import { quote } from "../errors.js";
import type { FeatureReader, WriteOptions } from "../index.js";
import type { ReadFlags } from "./flags.js";
import { loadStruct } from "./schema.js";
import { openSource } from "./source.js";
import { Notices } from "./tally.js";
import { targetFormat, writeTarget } from "./target.js";
import { counted, hideProgress, sizeText, tell } from "./terminal.js";

export interface ConvertFlags
  extends ReadFlags,
    Pick<WriteOptions, "format" | "precision" | "rewind" | "bbox" | "indent" | "append"> {
  readonly schema?: string;
  readonly members: boolean;
  readonly force?: boolean;
}

export async function convert(input: string, output: string, flags: ConvertFlags): Promise<number> {
  const { format = targetFormat(output), precision, rewind, bbox, indent, append, force = false } = flags;
  const Struct = flags.schema === undefined ? undefined : await loadStruct(flags.schema);
  const notices = new Notices(flags.skipInvalid);
  // A bar would be drawn among the features.
  const progress = flags.progress && !(output === "-" && process.stdout.isTTY);
  let reader: FeatureReader<unknown> | undefined;
  const open = (signal?: AbortSignal): FeatureReader<unknown> => {
    reader = openSource<unknown>(input, { ...flags, progress }, { Struct, signal, ...notices.hooks }).reader;
    return reader;
  };
  const members = flags.members ? undefined : {};
  const options = { format, precision, rewind, bbox, indent, append, members, force, ...notices.hooks };
  const { count, bytes } = await writeTarget(output, open, Struct, options);
  hideProgress();

  // The writer speaks for a crs that matters, and a bbox can be computed again.
  const dropped = Object.keys(reader?.members ?? {}).filter((name) => name !== "crs" && name !== "bbox");
  if (format !== "collection" && flags.members && dropped.length > 0) {
    const names = dropped.slice(0, 8).map((name) => quote(name));
    const what = `the collection's ${names.join(", ")}${dropped.length > 8 ? ", …" : ""}`;
    tell(["yellow", "warning"], `: a sequence has no place for ${what} (write a collection, or say --no-members)`);
  }
  notices.sumUp();
  if (process.stderr.isTTY && output !== "-") tell(`${output}: ${counted(count, "feature")}, ${sizeText(bytes)}`);
  return 0;
}
