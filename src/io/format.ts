import { Problem } from "../errors/errors.js";

/**
 * How features are laid out in a file.
 * - `collection`: one FeatureCollection.
 * - `ndjson`: one Feature a line.
 * - `seq`: RFC 8142, with a record separator before each Feature.
 */
export type Format = "collection" | "ndjson" | "seq";

export const FORMATS: readonly Format[] = ["collection", "ndjson", "seq"];

export const EXTENSIONS: Record<Format, readonly string[]> = {
  collection: ["geojson", "json"],
  ndjson: ["geojsonl", "ndjson", "jsonl", "geojsonld", "geojsonnl", "ndgeojson"],
  seq: ["geojsons", "geojsonseq"],
};

/** In lower case, and without a final `.gz`. */
export function extensionOf(name: string | undefined): string {
  return /\.(\w+)(\.gz)?$/.exec(name?.toLowerCase() ?? "")?.[1] ?? "";
}

/** The format of a sequence, if the file's extension names one. */
export function formatOf(name: string | undefined): Format | undefined {
  const extension = extensionOf(name);
  return FORMATS.slice(1).find((format) => EXTENSIONS[format].includes(extension));
}

export function isGzipName(name: string): boolean {
  return /\.gz$/i.test(name);
}

export function isGzip(head: Uint8Array): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

export function gzipProblem(failure: unknown, atEnd: boolean): Problem {
  // Node's web streams may tell of damage only when they are ended.
  const { code, cause } = (failure ?? {}) as { code?: string; cause?: { code?: string } };
  const fix = "fetch or copy it again";
  if (atEnd && (cause?.code ?? code) !== "Z_DATA_ERROR")
    return new Problem("truncated", { summary: "the gzip data ends early", fix: `the file was cut off: ${fix}` });
  return new Problem("encoding", { summary: `the gzip data is damaged: ${(failure as Error)?.message}`, fix });
}
