import { openGeoPackage } from "geojson-serde/gpkg";
import { afterAll, expect, test } from "vitest";
import * as z from "zod";
import { featureAt } from "../../support/io.js";

const ids = Array.from({ length: 3000 }, (_, id) => id);
const file = await openGeoPackage();
afterAll(() => file.close());
await file.write(
  "a",
  ids.map((id) => featureAt(id, { rest: id % 3, name: `it's (${id}` }, { type: "Point", coordinates: [id / 100, 0] })),
);
file.query("CREATE VIEW v AS SELECT fid, rest FROM a");
const idsOf = async (layer, options) =>
  (await file.read(layer, z.object({ id: z.int() }), options).toArray()).map(({ id }) => id);

test.each(["a", "v"])("in %s, where may name a column that the struct lacks, over several pages", async (layer) => {
  const found = await idsOf(layer, { where: "rest = ? OR rest = ? -- a comment", parameters: [2, 0] });
  expect(found).toEqual(ids.filter((id) => id % 3 !== 1));
});

test.each([[[10, 30, 31]], [[30, 10, 31]], [["b", "a", "31"]]])(
  "id = ? finds a row among the ids %j",
  async (given) => {
    const own = await openGeoPackage();
    await own.write(
      "a",
      given.map((id, n) => featureAt(id, { n }, { type: "Point", coordinates: [n, 0] })),
    );
    for (const bbox of [undefined, [-1, -1, 9, 1]]) {
      const found = await own.read("a", { where: "id = ?", parameters: ["31"], bbox }).toArray();
      expect(found.map(({ id }) => id)).toEqual([given[2]]);
    }
    await own.close();
  },
);

test("where and bbox both hold", async () => {
  const options = { where: "rest = :n OR fid = :n", parameters: { n: 1 }, bbox: [0.995, -1, 1.065, 1] };
  expect(await idsOf("a", options)).toEqual([100, 103, 106]);
});

test("a value stays a value, and a bracket in quotes is text", async () => {
  expect(await idsOf("a", { where: "name = ?", parameters: ["it's (7"] })).toEqual([7]);
  expect(await idsOf("a", { where: "name = ?", parameters: ["' OR 1 = 1 --"] })).toEqual([]);
  expect(await idsOf("a", { where: "name = 'it''s (8'" })).toEqual([8]);
});

test.each([
  [{ where: "nmae = 1" }, /^where: .*no such column.*did you mean "name"/],
  [{ where: '"nmae" = 1' }, /no such column/],
  [{ where: "rest = ?" }, /the parameter \?1/],
  [{ where: "rest = 1", parameters: [1] }, /expected 0 parameters/],
  [{ where: "0) OR (1" }, /one SQL condition/],
  [{ where: "1; DROP TABLE a" }, /one SQL condition/],
  [{ where: " " }, /one SQL condition/],
  [{ parameters: [1] }, /no where/],
])("%o is refused at once", (options, message) => expect(() => file.read("a", options)).toThrow(message));

test("tables that are no layers are listed on request", () => {
  file.query("CREATE TABLE notes AS SELECT 'x' AS text");
  file.query("CREATE VIEW broken AS SELECT * FROM gone");
  const listed = (options?) => file.layers(options).map(({ name, kind, count }) => `${name} ${kind} ${count}`);
  expect(listed()).toEqual(["a features 3000"]);
  expect(listed({ unregistered: true })).toEqual(["a features 3000", "notes unregistered 1", "v unregistered 3000"]);
});
