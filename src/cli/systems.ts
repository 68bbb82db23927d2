// `--from-crs` and `--to-crs`.

import { createRequire } from "node:module";
import { isDefinition, isWgs84 } from "../crs/crs.js";
import type { Transform } from "../crs/input.js";
import { misuse, quote } from "../errors/errors.js";
import { option } from "../errors/reason.js";
import type * as Proj from "../proj/index.js";
import { crsOfOption, outputMemberOf } from "../proj/names.js";
import type { Flags } from "./flags.js";

/** proj4 and its table are loaded only where something is reprojected. */
export async function transformOf(flags: Flags): Promise<Transform | undefined> {
  const { fromCrs, toCrs } = flags;
  checkLabel(flags);
  refuseFile(fromCrs, "from");
  refuseFile(toCrs, "to");
  if (toCrs !== undefined) return (await import("../proj/index.js")).reproject({ from: fromCrs, to: toCrs });
  const from = fromCrs === undefined ? undefined : crsOfOption(fromCrs);
  if (from && !from.code && !from.definition)
    throw misuse(
      { expected: "an EPSG code, a PROJ string, WKT or PROJJSON", found: quote(fromCrs as string) },
      option("from"),
    );
  // A sequence is in WGS 84, as GDAL writes it.
  if (flags.format === "ndjson" || flags.format === "seq") return { crs: undefined, from, open: toWgs84 };
  return from && { crs: outputMemberOf(from), from, open: () => undefined };
}

/** The input's system is known only in the middle of a read, which cannot wait for an import. */
const toWgs84: Transform["open"] = (from, reporter, place) => {
  if (isWgs84(from)) return undefined;
  const { reproject }: typeof Proj = createRequire(import.meta.url)("geojson-serde/proj");
  return reproject().open(from, reporter, place);
};

/** GDAL takes the name of a file in this place. */
function refuseFile(text: string | undefined, name: "from" | "to"): void {
  if (text === undefined || isDefinition(text) || !/\.(prj|qpj|wkt|(proj)?json)$/i.test(text)) return;
  const reason = { expected: "a code or a definition", found: `the name of a file, ${quote(text, 200)}` };
  throw misuse({ ...reason, fix: 'pass its text, as with "$(cat FILE)"' }, option(name));
}

/** `--srs` labels the output, and is easily taken to name the input's system. */
function checkLabel({ fromCrs, toCrs, srs }: Flags): void {
  const { code } = crsOfOption(toCrs ?? fromCrs ?? "");
  if (srs === undefined || code === undefined || code === crsOfOption(String(srs)).code) return;
  const advice = "leave it out; --from-crs names the input's system";
  throw new Error(`--srs would label the output EPSG:${srs}, but it is in EPSG:${code} (${advice})`);
}
