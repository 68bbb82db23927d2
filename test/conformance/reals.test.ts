// A property that was a real number stays one from a reader, through its verbs, to any writer.
import { readFileSync } from "node:fs";
import { concatFeatures, otherProperties, readFeatures } from "geojson-serde";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { CONTAINERS } from "./containers.js";

const row = (rest = "") => `{"type":"Feature",${rest}"geometry":null,"properties":{"real":2.0,"whole":3}}\n`;
const STRUCTS = {
  "plain Features": undefined,
  "z.number()": z.object({ real: z.number(), whole: z.number().optional() }),
  "otherProperties()": z.object({ rest: otherProperties() }),
};
const copied = (reader) => reader.filter(() => true).map((value) => ({ ...value }));
const [COLLECTION] = CONTAINERS;

describe.each(Object.entries(STRUCTS))("with %s", (name, Struct) => {
  test.each(CONTAINERS)("by way of $name", async ({ fileOf, read }) => {
    const path = await fileOf(copied(readFeatures([row().repeat(100)], Struct)), Struct);
    const text = readFileSync(await COLLECTION.fileOf(copied(await read(path, Struct)), Struct), "utf8");
    expect(text.match(/"real":2\.0,/g)).toHaveLength(100);
    if (name !== "z.number()") expect(text.match(/"whole":3}/g)).toHaveLength(100);
  });

  test("also where the kernel declines the feature, and in no other reading", async () => {
    const written = async (text) =>
      readFileSync(await COLLECTION.fileOf(readFeatures([text], Struct, { onWarning() {} }), Struct), "utf8");
    expect(await written(row('"place":null,'))).toContain('"real":2.0,"whole":3}');
    expect(await written(row())).toContain('"real":2.0,"whole":3}');
    expect(await written(row().replace("2.0", "2"))).toContain('"real":2,"whole":3}');
  });
});

test("readers that are joined keep theirs too", async () => {
  const joined = concatFeatures([readFeatures([row()]), readFeatures([row()])]);
  expect(readFileSync(await COLLECTION.fileOf(joined), "utf8").match(/"real":2\.0/g)).toHaveLength(2);
});

test.each(CONTAINERS)("through a generator, the reader's members keep it real in $name", async ({ fileOf, read }) => {
  const reader = readFeatures([row().repeat(3)]);
  async function* own() {
    yield* reader;
  }
  const path = await fileOf(own(), undefined, { members: reader.members });
  expect(readFileSync(await COLLECTION.fileOf(await read(path)), "utf8").match(/"real":2\.0,"whole":3}/g)).toHaveLength(
    3,
  );
});
