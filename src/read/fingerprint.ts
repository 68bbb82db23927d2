// A range holds checksums of the file that was split. A faithful copy matches them, and a changed file does not.
import { misuse } from "../errors/errors.js";
import { option } from "../errors/reason.js";
import type { Input, RegularFile } from "../io/types.js";
import type { FeatureRange } from "./options.js";

/** A quick split does not read a range's bytes, so it notes when the file was modified in place of their checksum. */
export async function fingerprintOf(
  file: RegularFile,
  { start, end, guess }: FeatureRange,
  signal: AbortSignal | undefined,
): Promise<FeatureRange["fingerprint"]> {
  const sample = file.sampleChecksum();
  if (guess) return { sample, file: file.identity, modified: file.modified };
  return { sample, bytes: await file.checksum(start, end, signal) };
}

/** Throws if the file has changed since the split. A range without a fingerprint knows only the size. */
export async function checkRange(range: FeatureRange, source: Input): Promise<void> {
  const file = await source.file?.();
  const { name, size } = source;
  const refusal = (summary: string) => misuse({ summary, fix: "split it again" }, option("range"));
  if (size !== range.size) throw refusal(`it is from a file of ${range.size} bytes, and ${name} has ${size}`);
  if (!file || !range.fingerprint) return;
  const { sample, bytes, file: identity, modified } = range.fingerprint;
  if (
    sample !== file.sampleChecksum() ||
    (identity === file.identity && modified !== file.modified) ||
    (bytes !== undefined && bytes !== (await file.checksum(range.start, Math.min(range.end, size))))
  )
    throw refusal(`${name} has changed since it was split, or is another file`);
}
