// The command's messages: the user's data as it is, and advice that can be followed in a shell.
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { collection, feature, point, workspace } from "../support/cli.js";

const struct = (fields) => `import * as z from "zod"; export default z.object({ ${fields} });`;

test.each(["convert a.json -", "convert a.json - --skip-invalid", "validate a.json", "validate a.json --json"])(
  "%s quotes data that looks like an option as it is",
  async (args) => {
    const files = {
      "a.json": feature('{"lookAhead":"skipLines limits.depth"}'),
      "s.mjs": struct("lookAhead: z.int()"),
    };
    const { stdout, stderr } = await workspace(files).run(`${args} --schema s.mjs`);
    expect(stdout + stderr).toMatch(/lookAhead.*found the string \\?"skipLines limits\.depth/);
    expect(stdout + stderr).not.toMatch(/--look-ahead|--skip-lines|--limit-depth/);
  },
);

test("a value from the file is quoted for a shell", async () => {
  const { stderr } = await workspace({ "a.json": `{"it's $HOME":${collection([feature()])}}` }).run("info a.json");
  expect(stderr).toContain(`--at '["it'\\''s $HOME"]'`);
});

const FILES = {
  "a.json": collection([feature('{"a":1}'), feature('{"b":[[1]]}')]),
  "crs.json": collection([feature("{}", point(5e5, 6e6))], '"crs":{"type":"name","properties":{"name":"EPSG:3857"}},'),
  "sqlite.json": "SQLite format 3\0",
  "table.json": "name,lon,lat\na,1,2\n",
  "empty.json": "",
  "latin.json": Buffer.from(feature('{"a":"é"}'), "latin1"),
  "wide.geojsonl": Buffer.from(`\ufeff${feature()}\n`, "utf16le"),
  "packed.geojsonl": gzipSync(feature()),
  "json.gpkg": feature(),
  "json.csv": collection([feature()]),
  "bare.csv": "500000,6600000\n",
  "m.csv": "name,wkt\na,POINT M (1 2 3)\n",
  "cells.csv": 'n,day,lon,lat\nNA,03/04/2024,1,2\n"1,234",2024-01-01,1,2\n1,03/04/2024,1,2\n',
  "cells.mjs": struct("n: z.number(), day: z.date()"),
};
/** A call, an entry point, an option with its value, or an option's name in camel case. */
const LIBRARY =
  /\w\(\)|geojson-serde\/|\b(read|write|parse|open)[A-Z]|\b[a-z]\w+: (["[{]|true|false)|the \w+ option|limits\.|\b(skipLines|lookAhead|dateOrder|ifExists|onError)\b/;

test.each([
  "info sqlite.json",
  "info table.json",
  "info empty.json",
  "info latin.json",
  "info json.gpkg",
  "info json.csv",
  "info bare.csv",
  "info a.json --limit-depth 2",
  "info m.csv --limit-feature-bytes 3",
  "convert m.csv -",
  "convert cells.csv - --schema cells.mjs --skip-invalid",
  "convert a.json - --format csv --look-ahead 1",
  "convert a.json b.geojsonl --indent 2",
  "convert a.json b.json --append",
  "convert a.json wide.geojsonl --append",
  "convert a.json packed.geojsonl --append",
  "convert crs.json b.csv",
  "convert bare.csv b.gpkg --header x,y",
])("%s advises no call or option of the library", async (args) => {
  const { stderr } = await workspace(FILES).run(args);
  expect(stderr).toMatch(/^(error|warning|skipped): /);
  expect(stderr).not.toMatch(LIBRARY);
});
