// The command `edit`.
import { expect, test } from "vitest";
import { workspace } from "../support/cli.js";

const town = (properties) => `{ "type": "Feature", "id": 7, "properties": { ${properties} }, "geometry": null }\n`;
const TOWNS = town('"name": "a", "pop": 2.0') + town('"name": "b", "pop": 4.0');

test.each([
  [["--where", 'name == "b"', "--set", "pop = pop * 2"], TOWNS.replace("4.0", "8.0"), 1],
  [
    ["--set", "Town name = name", "--drop", "name"],
    town('"pop": 2.0, "Town name": "a"') + town('"pop": 4.0, "Town name": "b"'),
    2,
  ],
  [["--where", "pop < 3", "--set", '"a=b" = [feature.id, `"`]'], TOWNS.replace("2.0", '2.0, "a=b": [ 7, "\\"" ]'), 1],
])("%j", async (flags, expected, changed) => {
  const { run, read } = workspace({ "a.geojsonl": TOWNS });
  const { code, stderr } = await run(["edit", "a.geojsonl", ...flags]);
  expect([code, stderr]).toEqual([0, `a.geojsonl: ${changed} of 2 features changed\n`]);
  expect(String(read("a.geojsonl"))).toBe(expected);
});

test.each([
  [["--set", "pop == 1"], 2, "NAME = EXPRESSION"],
  [["--set", "pop = 1 +"], 2, "Unexpected"],
  [["--set", "pop = pops + 1 || 0"], 2, 'did you mean "pop"'],
  [["--drop", "nothing"], 2, "no feature that was read"],
  [["--set", "pop = pop / 0"], 1, "properties.pop: JSON cannot hold Infinity"],
  [["--set", "pop = name.a.b"], 1, "--set failed"],
  [["--set", "name.first = 1"], 2, "one whole property"],
  [["b.csv", "--drop", "pop"], 2, "only GeoJSON"],
  [["--where", "pop > 1"], 2, "nothing to do"],
  [["other.geojsonl", "--drop", "pop"], 2, "exists already"],
])("%j is refused, and the file stays", async (flags, status, message) => {
  const { run, read } = workspace({ "a.geojsonl": TOWNS, "other.geojsonl": "" });
  const { code, stderr } = await run(["edit", "a.geojsonl", ...flags]);
  expect([code, stderr, String(read("a.geojsonl"))]).toEqual([status, expect.stringContaining(message), TOWNS]);
});

test("the result may go to standard output", async () => {
  const { run } = workspace({ "a.geojsonl": TOWNS });
  expect((await run("edit a.geojsonl - --drop pop")).stdout).toBe(town('"name": "a"') + town('"name": "b"'));
});
