// Names what the input is, when it is not GeoJSON.

import { describe, type Path, Problem, quote } from "../../errors/errors.js";
import { byRecipe } from "../../errors/problems.js";
import { type Fix, fix, inCode, option, type Reason } from "../../errors/reason.js";
import { isGeometryType, properType, seemsGeometry, typeOf } from "../../geometry/check.js";
import { isObject, type JsonObject } from "../../json/values.js";

/** How much of a file's start is used to name its format. */
export const HEAD_BYTES = 2048;

const SAVE_AS_CSV = "save the sheet as CSV";

const SIGNATURES: [signature: RegExp, found: string, fix: Fix | string][] = [
  [/^PK\W{2}.*(\[Content_Types\]|xl\/|_rels\/|docProps\/|opendocument)/s, "a workbook", SAVE_AS_CSV],
  [/^\ufffd{2}.\u0871/, "a workbook", SAVE_AS_CSV],
  [/^PK\W{2}/, "a zip file or a workbook", `unpack it, and read the GeoJSON inside, or ${SAVE_AS_CSV}`],
  [/^SQLite format 3/, "a GeoPackage or another SQLite database", /* @__PURE__ */ byEntry("gpkg", "open")],
  // The version of dBASE, a date, and the reserved bytes before the first field.
  [
    // biome-ignore lint/suspicious/noControlCharactersInRegex: the header is binary
    /^[\x03\x04\x30\x31\ufffd].[\x01-\x0c][\x01-\x1f].{4,8}\0\0/s,
    "a dBASE table (.dbf), which holds the properties of a Shapefile",
    /* @__PURE__ */ byRecipe("shapefile", "convert the .shp file beside it with ogr2ogr -f GeoJSON"),
  ],
  [/^fgb/, "FlatGeobuf", /* @__PURE__ */ byRecipe("flatgeobuf")],
  [/^PAR1/, "Parquet", /* @__PURE__ */ byEntry("parquet")],
  [/^(ARROW1|\ufffd{4}.{1,3}\0)/s, "Arrow", /* @__PURE__ */ byEntry("arrow")],
  [/^(BZh\d|.7zXZ|\(.\/.|7z..'|.{257}ustar *\0)/s, "an archive, of which only gzip is read", "unpack it first"],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer", "get the file itself with git lfs pull"],
];

/** The fix for a format that another entry point reads. */
function byEntry(format: string, verb = "read"): Fix {
  return fix`${verb} it with ${inCode(`"geojson-serde/${format}"`, `--input-format ${format}`)}`;
}

function notGeoJson(found: string, advice?: Fix | string): Problem {
  return new Problem("not_geojson", { expected: "GeoJSON", found, fix: advice });
}

/** For input that starts with neither "{" nor "[". */
export function diagnoseText(head: string): Problem | undefined {
  const known = SIGNATURES.find(([signature]) => signature.test(head));
  if (known) return notGeoJson(known[1], known[2]);
  if (head.startsWith("<")) {
    const said = /<(?:title|(?:\w+:)?(?:ServiceException|ExceptionText|Message))(?:\s[^<>]*)?>\s*([^<]+)/i.exec(head);
    const text = said ? `: ${quote(said[1].trim(), 200)}` : "";
    const advice = "it may be an error page, or the page about the file: fetch the raw file";
    if (/<(!doctype html|html|head|body)\b/i.test(head)) return notGeoJson(`an HTML page${text}`, advice);
    return notGeoJson(`XML or HTML${text}`, "if it is KML, GML or GPX, convert it with ogr2ogr -f GeoJSON");
  }
  if (/^"\s*[{[]\s*\\/.test(head))
    return notGeoJson("JSON inside a string", "it was encoded twice: parse it once first");
  if (/^((var|let|const|export default)\s|[\w$.]+\s*[(=]\s*[{[])/.test(head))
    return notGeoJson("JavaScript around it", 'remove what stands before the first "{" and after the last "}"');
  if (/^[^\n]{1,300}\.(geo|nd)?json[ls]?(\.gz)?$/i.test(head))
    return notGeoJson(`the name of a file, ${quote(head, 200)}`, fix`${inCode("readFeatures() takes a path")}`);
  if (isTable(head)) return notGeoJson("a table", byEntry("csv"));
  const isScalar = /^(null|true|false|-?\d+(\.\d+)?|"[^"\n]*")\s*$/.test(head);
  return isScalar ? notGeoJson(`the value ${quote(head.trim(), 200)}`) : undefined;
}

/** Whether two lines in a row have the same number of one delimiter. */
function isTable(head: string): boolean {
  const lines = head.replace(/"[^"]*"/g, "").split(/[\r\n]+/, 12);
  // Lines of JSON have equal numbers of commas too, so nothing after the first such line is compared.
  const json = lines.findIndex((line) => /^\s*[[{]/.test(line));
  if (json >= 0) lines.splice(json + 1);
  return (
    !/[{}]/.test(lines[0]) &&
    [",", ";", "\t", "|"].some((delimiter) => {
      const widths = lines.map((line) => line.split(delimiter).length);
      // A very wide header may fill `head`, and leave no second line to compare.
      return widths.some((width, i) => width > 1 && (width === widths[i + 1] || (i === 0 && width > 20)));
    })
  );
}

/** Whether an object is an Esri feature or feature set. */
export function isEsri(object: JsonObject): boolean {
  if (typeof object.geometryType === "string" && object.geometryType.startsWith("esri")) return true;
  return (
    "objectIdFieldName" in object || (isObject(object.attributes) && !("type" in object || "properties" in object))
  );
}

/** Names a known kind of JSON from an object, or from its members before `features`. `outer` is the path to it. */
export function diagnoseObject(object: JsonObject, outer: Readonly<Path> = []): Problem | undefined {
  if (properType(object.type)) return undefined;
  if (object.type === "Topology")
    return notGeoJson("TopoJSON", byRecipe("topojson-client", "convert it with topo2geo or ogr2ogr"));
  if (isEsri(object) || "spatialReference" in object)
    return notGeoJson("Esri JSON", fix`ask the server for f=geojson, or ${byRecipe("@terraformer/arcgis")}`);
  if (isOverpass(object)) return notGeoJson("Overpass JSON", "convert it with osmtogeojson");
  const path = findGeoJson(object, 4)?.map(cutShort);
  if (path) {
    const way = [...outer, ...path];
    return notGeoJson("an envelope around it", fix`read it with ${option(way.includes("*") ? "pick" : "at", way)}`);
  }
  const reply = serverReply(object);
  return reply && new Problem("not_geojson", { expected: "GeoJSON", ...reply });
}

function isOverpass({ elements, osm3s, generator }: JsonObject): boolean {
  if (!Array.isArray(elements)) return false;
  const isOsm = ["node", "way", "relation"].includes(elements[0]?.type);
  return isOsm || osm3s !== undefined || (typeof generator === "string" && /overpass|openstreetmap/i.test(generator));
}

const NOT_READY =
  /^(esriJob)?(pending|processing|queued|accepted|submitted|running|executing|generating|in.?progress|not.?ready|(exporting|paging).?data)$/i;

/** Describes a reply that a server sent in place of the data: an error, or word that the data is not ready. */
export function serverReply(object: unknown): Reason | undefined {
  if (!isObject(object) || "geometry" in object || "properties" in object) return undefined;
  const said = errorText(object, 4);
  const status = object.status ?? object.jobStatus ?? object.state;
  if (typeof status !== "string" || !NOT_READY.test(status))
    return said === undefined ? undefined : { found: `a server's error reply: ${quote(said, 300)}` };
  const found = `a server's reply that the data is not ready: ${quote(said ?? status, 300)}`;
  return { found, fix: "it is still being made: wait, and download it again" };
}

/** Describes the first value of the input, when it is not GeoJSON and `diagnoseObject` cannot name it. */
export function diagnoseUnknown(value: unknown): Problem | undefined {
  if (!isObject(value)) return notGeoJson(`an array that starts with ${describe(value)}`);
  const keys = Object.keys(value);
  const geometry = keys.includes("properties") ? undefined : keys.find((key) => seemsGeometry(value[key]));
  if (geometry !== undefined && !properType(value.type))
    return notGeoJson("a flat row", fix`name the key of its geometry, with ${option("geometry", cutShort(geometry))}`);
  if (keys.some((key) => /^(geometry|coordinates|geometries|properties)$/i.test(key))) return undefined;
  if (typeof value.type === "string") return notGeoJson(`an object of type ${quote(value.type)}`);
  return notGeoJson(`an object with no GeoJSON "type"${keys.length > 0 ? ` (its keys: ${listKeys(keys)})` : ""}`);
}

export function listKeys(keys: string[]): string {
  const shown = keys.slice(0, 8).map((key) => quote(key));
  return shown.join(", ") + (keys.length > 8 ? ", …" : "");
}

function cutShort(step: string | number): string | number {
  return typeof step === "string" ? step.slice(0, 100) : step;
}

/** The path to a collection, a Feature or an array of Features, with "*" where there may be many. */
function findGeoJson(value: unknown, depth: number): Path | undefined {
  const type = typeOf(Array.isArray(value) ? value[0] : value);
  if (type && !isGeometryType(type)) return Array.isArray(value) && type !== "Feature" ? ["*"] : [];
  if (depth === 0 || typeof value !== "object" || value === null) return undefined;
  const entries = Array.isArray(value) ? [...value.slice(0, 3).entries()] : Object.entries(value);
  const ways = entries.flatMap(([key, item]) => {
    const rest = findGeoJson(item, depth - 1);
    return rest ? [{ key, rest }] : [];
  });
  const [first, second] = ways;
  // An array with a single match, such as one search hit, still gets a "*".
  const isOneOfMany = first?.key === 0 || (second && String(second.rest) === String(first.rest));
  return first && [isOneOfMany ? "*" : first.key, ...first.rest];
}

const ERROR_KEYS = /^(errors?|error_?(message|description|msg)|exceptions?|message|msg|details?|reason|problem)$/i;

/** The text of an error reply in the style of ArcGIS, OGC API, RFC 9457 or GraphQL. */
export function errorText(object: JsonObject, depth: number): string | undefined {
  if ("geometry" in object || "properties" in object) return undefined;
  const hasStatus = "code" in object || "status" in object;
  const texts = Object.entries(object).flatMap(([key, value]) => {
    if (!ERROR_KEYS.test(key) && !(hasStatus && /^(title|description|text)$/i.test(key))) return [];
    const items = Array.isArray(value) ? value.slice(0, 3) : [value];
    return items.flatMap((item) =>
      typeof item === "string" ? item : (isObject(item) && depth > 0 && errorText(item, depth - 1)) || [],
    );
  });
  return texts.length > 0 ? texts.join("; ") : undefined;
}
