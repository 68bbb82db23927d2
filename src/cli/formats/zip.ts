// A zip file as an input: its one file of data, unpacked as it is read.
import { crc32 } from "node:zlib";
import type { Entry, ZipFile } from "yauzl";
import { GeoJsonError, quote } from "../../errors/errors.js";
import { byRecipe } from "../../errors/problems.js";
import { listKeys } from "../../read/document/diagnose.js";
import { findFormat } from "./formats.js";

const entries = new Map<string, { readonly zip: ZipFile; readonly entry: Entry }>();
/** What macOS adds to an archive, and hidden files. */
const LITTER = /(^|\/)(__MACOSX\/|\.)/;

/** An error of the system stays as it is. */
function damaged(source: string, error: Error): Error {
  if ("syscall" in error) return error;
  return new GeoJsonError("syntax", `the zip file cannot be unpacked: ${error.message}`, { source });
}

/** Finds the file of data, which is `wanted` if that is given. `entryOf` and `unzipped` depend on this call. */
export async function openZip(file: string, wanted: string | undefined): Promise<void> {
  const { openPromise } = await import("yauzl");
  const all: Entry[] = [];
  let zip: ZipFile;
  try {
    zip = await openPromise(file, { autoClose: false });
    for await (const entry of zip.eachEntry()) if (!entry.fileName.endsWith("/")) all.push(entry);
  } catch (error) {
    throw damaged(file, error as Error);
  }
  const isData = (name: string): boolean => !LITTER.test(name) && findFormat(name, undefined) !== undefined;
  const found = all.filter(({ fileName }) => (wanted === undefined ? isData(fileName) : fileName === wanted));
  if (found.length === 1) return void entries.set(file, { zip, entry: found[0] });
  const names = listKeys((found.length > 0 ? found : all).map(({ fileName }) => fileName)) || "nothing";
  if (wanted !== undefined || found.length > 0) {
    const what = wanted === undefined ? "several files of data" : `no single ${quote(wanted, 200)}`;
    throw new Error(`${file} has ${what}: it holds ${names} (pick one with --entry)`);
  }
  const isShapefile = all.some(({ fileName }) => /\.shp$/i.test(fileName));
  const fix = isShapefile ? byRecipe("shapefile") : "pick one with --entry";
  const reason = { expected: "a file of data", found: isShapefile ? "a Shapefile" : names, fix };
  throw new GeoJsonError("not_geojson", reason, { source: file });
}

/** The name of the file that is read, if `file` is a zip file. */
export function entryOf(file: string): string | undefined {
  return entries.get(file)?.entry.fileName;
}

export async function* unzipped(file: string): AsyncIterable<Uint8Array> {
  const { zip, entry } = entries.get(file) as { zip: ZipFile; entry: Entry };
  let sum = 0;
  try {
    for await (const chunk of await zip.openReadStreamPromise(entry)) {
      sum = crc32(chunk, sum);
      yield chunk;
    }
  } catch (error) {
    throw damaged(file, error as Error);
  }
  if (sum !== entry.crc32) throw damaged(file, new Error("its checksum is wrong"));
}
