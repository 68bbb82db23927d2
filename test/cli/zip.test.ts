// A zip file as the command's input.
import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import { ZipFile } from "yazl";
import { workspace } from "../support/cli.js";
import { featureAt, lines } from "../support/io.js";

const ONE = lines([featureAt(1, { name: "a" })]);

function zipOf(files, options) {
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), name, options);
  zip.end();
  return buffer(zip.outputStream);
}

test.each(["geojsonl", "csv", "parquet", "gpkg", "geojson.gz"])(
  "its one file of data is read: %s",
  async (extension) => {
    const { run, read, write } = workspace({ "in.geojsonl": ONE });
    await run(`convert in.geojsonl a.${extension}`);
    write(
      "a.zip",
      await zipOf({ "README.md": "", "__MACOSX/._a.csv": "", [`data/a.${extension}`]: read(`a.${extension}`) }),
    );
    expect(JSON.parse((await run("convert a.zip - --format ndjson")).stdout)).toEqual(JSON.parse(ONE));
  },
);

test("several are listed, and --entry picks one", async () => {
  const { run } = workspace({ "a.zip": await zipOf({ "a.csv": "x,y\n1,2\n", "b.geojsonl": ONE }) });
  expect(await run("info a.zip")).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/"a.csv", "b.geojsonl".*--entry/),
  });
  expect(JSON.parse((await run("info a.zip --entry b.geojsonl --json")).stdout).features).toBe(1);
});

test.each([
  ["a Shapefile", () => zipOf({ "a.shp": "", "a.dbf": "" }), /a Shapefile.*ogr2ogr/],
  ["a file that is cut short", async () => (await zipOf({ "a.geojsonl": ONE })).subarray(0, 99), /cannot be unpacked/],
  [
    "a changed byte",
    async () =>
      Buffer.from(
        (await zipOf({ "a.geojsonl": ONE }, { compress: false })).toString("latin1").replace("1.5", "1.6"),
        "latin1",
      ),
    /checksum/,
  ],
  [
    "a feature past the limit",
    () => zipOf({ "a.geojsonl": lines([featureAt(1, { a: "x".repeat(1e7) })]) }),
    /--limit-feature-bytes/,
  ],
])("%s is refused, and nothing is written", async (_, make, message) => {
  const { run, list } = workspace({ "a.zip": await make() });
  const { code, stderr } = await run("convert a.zip b.geojson --limit-feature-bytes 1000");
  expect([code, stderr, list()]).toEqual([1, expect.stringMatching(message), ["a.zip"]]);
});
