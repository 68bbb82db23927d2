// The kernel remembers where the digits of a position stood, and reads the next of that form by comparison alone.
import { expect, test } from "vitest";
import * as z from "zod";
import { feature, outcome, valuesOf } from "../support/read.js";

const POSITIONS = [
  "[-114.051904,36.843274]",
  "[0.5,-0]",
  "[ 12.25, -3.5 ]",
  "[10,20,30.5]",
  "[-122.41941550000001,37.774929499999995]",
  "[12345678.1234567890123456,-12345678.123456789]",
  `[\n${" ".repeat(30)}10.5,\n${" ".repeat(30)}-20.25\n]`,
];

function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return "syntax";
  }
}

test.each(POSITIONS)("after %j, the same with any one byte changed is read as JSON.parse reads it", (position) => {
  const wrong = [];
  for (const separator of [",", ", "])
    for (let at = 0; at < position.length; at++)
      for (const byte of '\0\t !"+,-./0159:E[]e') {
        const odd = position.slice(0, at) + byte + position.slice(at + 1);
        const run = `[${[position, position, odd, position].join(separator)}]`;
        const kept = outcome(feature(`{"v":${run}}`));
        const skipped = outcome(feature(`{"v":${run}}`), z.object({}));
        const expected = parsed(run);
        // What is too large for a double, or a whole number beyond 2^53, has rules of its own.
        if (expected !== "syntax" && expected.flat().some((value) => Math.abs(value) > 2 ** 53)) continue;
        const read = kept.error ? "syntax" : kept.values[0].properties.v;
        if (JSON.stringify(read) !== JSON.stringify(expected) || Boolean(skipped.error) !== (expected === "syntax"))
          wrong.push(run);
      }
  expect(wrong).toEqual([]);
});

test.each([
  ["a third axis in the last", "[[1,2],[3,4],[5,6,7]]"],
  ["a third axis in the middle", "[[1,2],[3,4],[5,6,7],[8,9],[1,2]]"],
  ["a third axis in the first", "[[1,2,3],[3,4],[5,6]]"],
  ["one axis", "[[1,2],[3,4],[5],[6,7]]"],
  ["an exponent", "[[1,2],[3,4],[5e1,6],[6,7],[8,9]]"],
  ["a deeper array", "[[1,2],[3,4],[[5,6],[7,8]],[9,0]]"],
  ["the same digits, pointed otherwise", "[[1.2,3],[1,2.3],[1,2,3],[1.2,3],[1, 2],[1,-2],[1, 2]]"],
  ["zeros with signs", "[[0,0],[-0,0],[0,-0],[-0.0,0.0]]"],
])("a run of positions with %s keeps its shape", (_, run) => {
  expect(valuesOf(feature(`{"v":${run}}`))[0].properties.v).toEqual(JSON.parse(run));
});

test("a run that outgrows the kernel's memory is read whole", () => {
  const run = Array.from({ length: 900_000 }, (_, i) => [i % 10, i % 7]);
  const { values } = outcome(feature(JSON.stringify({ run })));
  expect(JSON.stringify(values[0].properties.run) === JSON.stringify(run)).toBe(true);
});
