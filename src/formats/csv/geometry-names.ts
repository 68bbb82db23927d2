// The geometry's columns in a header that has none of the plain names: those with a prefix, a suffix or a unit.

const set = (words: string): ReadonlySet<string> => new Set(words.split(" "));

const LONGITUDE =
  /longitude?|longitudine|l(?:ä|ae)nge(?:ngrad)?|lengdegrad|lengtegraad|long|lon|lng|经度|経度|долгота/g;
const LATITUDE = /latitudine|latitude?|breite(?:ngrad)?|breddegrad|breedtegraad|lat|纬度|緯度|широта/g;
const EASTING = set("x easting eastings rechtswert xcoord xcoordinate xcoor coordx xkoord utmx utme pointx");
const NORTHING = set("y northing northings hochwert ycoord ycoordinate ycoor coordy ykoord utmy utmn pointy");
/** Units of degrees. West and south are left out, since such a column counts the other way. */
const UNITS = set("deg degree degrees dd dec decimal n e north east");
const ENCODINGS = set("wkt ewkt wkb ewkb geojson");
const SHAPES = set("geom geometry geometrie geometria geography geoshape astext asewkt asgeojson asbinary");
/** Beside an axis, these make it a quantity or a bound, as in `lat_error`, or give it a unit other than degrees. */
const QUANTITIES = set(
  "error err delta diff difference offset shift std stdev stddev sd sigma var variance accuracy acc accel acceleration uncertainty precision resolution res span range size width step speed velocity vel force min max sin cos rad radian radians index idx bin count south west",
);
/** Beside a bare `x`, or `Länge`, these say that it is a coordinate. */
const OF_COORDINATES =
  /^(?:\d{4,5}|co+rd.*|koord.*|geo.*|point|punkt|centroid|utm|wgs|epsg|etrs|nad|osgb|bng|gk|lv|rd|lambert|mercator|proj|projected|gps|gis|grad|dezimal.*|deg|degrees?|dd|lon|long|lng|lat|longitude|latitude)$/;

/** `stopLat (°N)` is `stop`, `lat` and `n`. */
export function wordsOf(name: string): string[] {
  // A sentence is a title, and a name with a delimiter in it is a row that was divided by another.
  if (name.length > 80 || /[,;|"\t]/.test(name)) return [];
  const spaced = name.normalize("NFC").replace(/(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})/gu, "$1$3 $2$4");
  return spaced.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
}

/** A name without its unit and its axis, once for each word that may be the axis. Two names of one stem are a pair. */
type Stems = (words: string[], axis: 0 | 1) => string[];

const around: Stems = (words, axis) => {
  const text = words.filter((word) => !UNITS.has(word)).join("");
  const matches = [...text.matchAll(axis === 0 ? LONGITUDE : LATITUDE)];
  return matches.map(({ index, 0: word }) => `${text.slice(0, index)} ${text.slice(index + word.length)}`);
};

/** For `Xlong` and `Latitude (Y)`, which name their axis twice. */
const lettered: Stems = (words, axis) => (around(words, axis).some((stem) => stem.trim() === "xy"[axis]) ? [""] : []);

/** A letter counts only as a word of its own, or `max` and `may` would be a pair. */
const beside: Stems = (words, axis) => {
  const names = axis === 0 ? EASTING : NORTHING;
  // `X (Easting)` names its axis twice.
  const stemAt = (i: number): string[] => words.with(i, " ").filter((other) => other === words[i] || !names.has(other));
  return words.flatMap((word, i) => (names.has(word) ? stemAt(i).join("") : []));
};

function pairsIn(header: readonly string[], stemsOf: Stems): number[][] {
  const words = header.map(wordsOf);
  const ys = new Map(words.flatMap((name, at) => stemsOf(name, 1).map((stem) => [stem, at] as const)));
  return words.flatMap((name, x) => {
    const places = stemsOf(name, 0).map((stem) => ys.get(stem));
    const y = places.find((at) => at !== undefined && at !== x);
    return y === undefined ? [] : [[x, y]];
  });
}

/** Each pair holds the places of a longitude and a latitude. */
export function degreePairs(header: readonly string[]): number[][] {
  const pairs = pairsIn(header, around);
  return pairs.length > 0 ? pairs : pairsIn(header, lettered);
}

export function planePairs(header: readonly string[]): number[][] {
  const pairs = pairsIn(header, beside);
  const [east, north, west, south] = ["east", "north", "west", "south"].map((word) =>
    header.findIndex((n) => n.toLowerCase() === word),
  );
  // With a west or a south, they are the sides of a box, or regions.
  return pairs.length === 0 && east >= 0 && north >= 0 && west < 0 && south < 0 ? [[east, north]] : pairs;
}

/** Whether the name of a pair's first column can hardly mean anything but a coordinate. `size_x` can, as can `Länge`. */
function isPlainCoordinate(name: string): boolean {
  const words = wordsOf(name);
  if (words.some((word) => QUANTITIES.has(word))) return false;
  const isBare = words.some((word) => word === "x" || /l(?:ä|ae)nge$/.test(word));
  if (!isBare || name.includes("°")) return true;
  return words.some((word) => word !== "x" && (OF_COORDINATES.test(word) || EASTING.has(word)));
}

/** The pairs that may hold the minutes of other columns' degrees, as `lon_min,lat_min` may, and those for seconds. */
export function partPairs(header: readonly string[]): number[][][] {
  // In brackets, an m is metres.
  const pairs = degreePairs(header).filter(([x]) => !/[([]m[)\]]/i.test(header[x]));
  return [/^m(?:ins?|inut\p{L}+)?$/u, /^s(?:e[ck]s?|e[ckg][ou]nd\p{L}*)?$/u].map((part) =>
    pairs.filter(([x]) => part.test(wordsOf(header[x]).at(-1) ?? "")),
  );
}

/** The folded names of a column of E and W, and of a column of N and S: `EW`, `lat_dir`, `GPSLatitudeRef`. */
export const HEMISPHERE_NAMES: readonly RegExp[] = [
  /^(?:e\/?w|w\/?e|east\/?west)(?:indicator)?$|^hemi(?:sphere)?$|(?:lon|long|lng|longitude)(?:e\/?w|h|hem.*|dir|direction|ref)$|^hem.*lon/,
  /^(?:n\/?s|north\/?south)(?:indicator)?$|^hemi(?:sphere)?$|(?:lat|latitude)(?:n\/?s|h|hem.*|dir|direction|ref)$|^hem.*lat/,
];

/** The pairs whose names can hardly mean anything but coordinates: those in degrees, and the others. */
export function plainPairs(header: readonly string[]): number[][][] {
  const parts = new Set(partPairs(header).flat(2));
  const isPlain = ([x]: number[]): boolean => isPlainCoordinate(header[x]) && !parts.has(x);
  return [degreePairs(header).filter(isPlain), planePairs(header).filter(isPlain)];
}

/** Columns such as `geojson`, `footprintWKT` or `st_astext`, but not `geometry_type`. */
export function shapeColumns(header: readonly string[]): number[][] {
  return header.flatMap((name, at) => {
    const words = wordsOf(name);
    const isPlain = name === ".geo" || [ENCODINGS, SHAPES].some((names) => names.has(words.join("")));
    const ends = [words.slice(-1).join(""), words.slice(-2).join("")];
    const isMarked = ends.some((end) => ENCODINGS.has(end) || SHAPES.has(end)) || ENCODINGS.has(words[0]);
    return isPlain || (isMarked && header.length > 1 && words.length <= 4) ? [[at]] : [];
  });
}

/** Whether the name of an x says latitude and that of a y longitude, or the like. */
export function seemSwapped(x: string, y: string): boolean {
  return degreePairs([x, y])[0]?.[0] === 1 || planePairs([x, y])[0]?.[0] === 1;
}

/** The usual names of a cell that holds both coordinates. */
export const PAIR_NAMES: readonly string[] =
  "coordinates coords location position geolocation latlon latlng latlong lonlat lnglat geopoint geopoint2d".split(" ");
