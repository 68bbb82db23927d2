// What is compared, by its name on the command line. A row's `job` and `yardstick` are in jobs.mjs, its `variant` of
// the data in sets.mjs, and the `suffix` of its struct in structs.mjs. `bar` is its label in the chart.

/** Each set, and its struct. */
export const SETS = { cities: "city", counties: "area", countries: "area", quakes: "quake" };

export const READS = {
  typed: { label: "typed read, through `forEachCoord`", job: "typed", bar: "geojson-serde, typed" },
  coordinates: { label: "typed read, through `.coordinates`", job: "coordinates" },
  "plain-geometry": { label: "a plain GeoJSON geometry field", job: "coordinates", suffix: "-plain" },
  plain: { label: "plain Features", job: "plain", bar: "geojson-serde, plain Features" },
  strict: { label: "typed, strict mode", job: "strict" },
  union: { label: "a discriminated union of structs", job: "typed", suffix: "-union", variant: "marked" },
  skipping: {
    label: "typed, one in ten skipped by `onError`",
    job: "skipping",
    suffix: "-ranked",
    variant: "marked",
    yardstick: "JSON.parse, ranked only",
  },
  batches: { label: "typed, in `batches()`", job: "batches" },
  scan: { label: "an empty struct, which only checks the text", job: "scan" },
};

export const GEOMETRY = Object.fromEntries(
  ["coords", "toJSON", "mapCoords", "boundingRect"].map((job) => [job, { label: `typed read and \`${job}()\``, job }]),
);

const FIELDS = "JSON.stringify, the struct's fields";

export const WRITES = {
  "write-typed": { label: "typed write", job: "write", yardstick: FIELDS },
  "write-plain": { label: "write of plain Features", job: "write plain", yardstick: "JSON.stringify" },
  "write-precision": {
    label: "typed write with `precision: 5`, `rewind` and `bbox`",
    job: "write reshaped",
    yardstick: FIELDS,
  },
};

const ZOD = "compiled Zod, in memory";

export const CODECS = {
  encode: { label: "`featureCollectionOf().encode`", job: "codec encode", yardstick: ZOD },
  decode: { label: "`featureCollectionOf().decode`", job: "codec decode", yardstick: ZOD },
  "for-map": { label: "read, then `.encode`", job: "read and encode", yardstick: "JSON.parse, whole and unused" },
};

export const EDITS = {
  "edit-add": { label: "`editFeatures`, adding a property", job: "edit", yardstick: "JSON.parse and stringify" },
};

/** A label, a file, a struct, and a yardstick where the usual one cannot read the file. */
export const CLIFFS = [
  ["indented text (the yardstick parses the whole file)", "indented", "area", "JSON.parse, whole file"],
  ["sorted keys", "sorted", "city"],
  ["names in `\\u` escapes", "escapes", "city"],
  ["names in Chinese characters", "non-latin", "city"],
  ["3D positions", "3d", "area"],
  ["foreign members, kept by `otherMembers()`", "foreign", "wholeCity"],
  ["NDJSON", "ndjson", "city"],
  ["22 properties in `otherProperties()`", "quakes", "wholeQuake"],
  ["checks and a refinement", "cities", "checkedCity"],
];
