// `--from-crs` and `--to-crs`.
import { misuse, quote } from "../errors/errors.js";
import { option } from "../errors/reason.js";
import { codeOfName } from "../geometry/crs.js";
import { epsgOf, isDefinition, label, WGS_84 } from "../proj/names.js";
import type { Transform } from "../stream/options.js";
import type { Flags } from "./flags.js";

/** proj4 and its table are loaded only where something is reprojected. */
export async function transformOf(flags: Flags): Promise<Transform | undefined> {
  const { fromCrs, toCrs } = flags;
  checkLabel(flags);
  refuseFile(fromCrs, "from");
  refuseFile(toCrs, "to");
  if (toCrs !== undefined) return (await import("../proj/index.js")).reproject({ from: fromCrs, to: toCrs });
  if (fromCrs === undefined) return undefined;
  const from = fromCrs.trim();
  if (epsgOf(from) || codeOfName(from) || isDefinition(from)) return label(from);
  throw misuse({ expected: "an EPSG code, a PROJ string, WKT or PROJJSON", found: quote(from) }, option("from"));
}

/** GDAL takes the name of a file in this place. */
function refuseFile(text: string | undefined, name: "from" | "to"): void {
  if (text === undefined || isDefinition(text) || !/\.(prj|qpj|wkt|(proj)?json)$/i.test(text)) return;
  const reason = { expected: "a code or a definition", found: `the name of a file, ${quote(text, 200)}` };
  throw misuse({ ...reason, fix: 'pass its text, as with "$(cat FILE)"' }, option(name));
}

/** The code that `--from-crs` gives where it only labels, unless that is WGS 84. */
export function labelOf({ fromCrs, toCrs, members }: Flags): number | undefined {
  const code = fromCrs !== undefined && toCrs === undefined && members ? epsgOf(fromCrs.trim()) : undefined;
  return code === WGS_84 ? undefined : code;
}

/** `--srs` labels the output, and is easily taken to name the input's system. */
function checkLabel({ fromCrs, toCrs, srs }: Flags): void {
  const code = epsgOf((toCrs ?? fromCrs ?? "").trim());
  if (srs === undefined || code === undefined || code === epsgOf(String(srs))) return;
  const advice = "leave it out; --from-crs names the input's system";
  throw new Error(`--srs would label the output EPSG:${srs}, but it is in EPSG:${code} (${advice})`);
}
