// What is compared, by its name on the command line. A row's `job` and `yardstick` are in jobs.mjs, its `variant` of
// the data in sets.mjs, and the `suffix` of its struct in structs.mjs. `bar` is its label in the chart.

/** Each set and its struct, in groups. Nothing is tuned to the held-out sets: they are only measured, and last. */
export const GROUPS = {
  real: { cities: "city", counties: "area", countries: "area", quakes: "quake" },
  synthetic: { parcels: "parcel", tags: "way", nested: "shop", addresses: "address", tracks: "track" },
  "held-out": { zipcodes: "zipcode", strikes: "strike", boroughs: "area", railways: "railway" },
};
export const SETS = Object.assign({}, ...Object.values(GROUPS));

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

const CODECS = {
  encode: { label: "`featureCollectionOf().encode`", job: "codec encode", yardstick: ZOD },
  decode: { label: "`featureCollectionOf().decode`", job: "codec decode", yardstick: ZOD },
  "for-map": { label: "read, then `.encode`", job: "read and encode", yardstick: "JSON.parse, whole and unused" },
};

const row = (label, job, yardstick, variant) => ({ label, job, yardstick, variant });

/** Everything that users call, each against the fastest other way to do its job. */
export const INTERFACES = {
  typed: READS.typed,
  plain: READS.plain,
  gzip: row("typed read of gzip", "gzip", "JSON.parse, gunzipped"),
  pick: row("`pick` in a search reply", "pick", "JSON.parse, hits", "hits"),
  flat: row("flat rows", "flat", "JSON.parse, flat rows", "flat"),
  "parse-1k": row("`parseFeatures`, 1 KB", "parse 1 KB", "JSON.parse and Zod, 1 KB"),
  "parse-100k": row("`parseFeatures`, 100 KB", "parse 100 KB", "JSON.parse and Zod, 100 KB"),
  "write-typed": WRITES["write-typed"],
  "write-each": row("`createFeatureWriter`", "write one by one", FIELDS),
  "write-plain": WRITES["write-plain"],
  "stringify-1k": row("`stringifyFeatures`, 1 KB", "stringify 1 KB", "Zod and JSON.stringify, 1 KB"),
  "round-trip": row("read and write back", "round trip", "JSON.parse and stringify"),
  "edit-add": row("`editFeatures`, adding a property", "edit", "JSON.parse, add and stringify"),
  ...CODECS,
  "decode-features": row("`decodeFeatures`", "decodeFeatures", ZOD),
  "read-csv": row("`readCsv`", "readCsv", "uDSV"),
  "read-parquet": row("`readParquet`", "readParquet", "hyparquet"),
  "read-arrow": row("`readArrow`", "readArrow", "apache-arrow"),
  "read-gpkg": row("reading a GeoPackage", "read GeoPackage", "SQLite"),
  "row-of": row("`rowOf().decode`", "rowOf", "Zod and WKB"),
  "to-wkt": row("`toWkt`", "toWkt", "betterknown, writing"),
  "from-wkt": row("`fromWkt`", "fromWkt", "betterknown, reading"),
  "from-wkb": row("`fromWkb`", "fromWkb", "wkx"),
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
