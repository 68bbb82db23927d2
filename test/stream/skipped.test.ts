import assert from "node:assert/strict";
import { inspect, types } from "node:util";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { kindOf } from "../../src/errors/errors.js";
import { encodeFeatures, GeoJsonError, parseFeatures } from "../../src/index.js";
import { collection, feature, outcome } from "../support/read.js";

const Ranked = z.object({ rank: z.int() });
const good = Array.from({ length: 200 }, (_, rank) => feature(`{"rank":${rank}}`));

describe.each([
  ["a wrong type", feature('{"rank":"n/a"}')],
  ["a misspelt field", feature('{"Rank":1}')],
  ["a misspelt field in a long feature", feature(`{"Rank":1,"text":"${"x".repeat(20_000)}"}`)],
  ["a feature that is not valid", feature("7")],
])("the error that onError gets for %s", (_, bad) => {
  const text = collection(good[0], bad, ...good);
  const cuts = Array.from({ length: text.length >> 8 }, (_, i) => (i + 1) << 8);
  const thrown = outcome(text, Ranked, { kernel: false }).error;
  // It is first looked at when its bytes are long gone.
  const skipped = () => outcome(text, Ranked, { skip: true }, cuts).skipped[0];

  test("is a GeoJsonError that equals the one that would be thrown", () => {
    expect(skipped()).toBeInstanceOf(GeoJsonError);
    expect(types.isNativeError(skipped())).toBe(true);
    expect(skipped()).toStrictEqual(thrown);
    assert.deepStrictEqual(skipped(), thrown);
    expect(kindOf(skipped())).toBe(kindOf(thrown));
  });

  test("can be spread, made into JSON and logged", () => {
    expect({ ...skipped() }).toStrictEqual({ ...thrown });
    expect(JSON.stringify(skipped())).toBe(JSON.stringify(thrown));
    expect(String(skipped())).toBe(String(thrown));
    expect(skipped().stack).toContain(thrown.message);
    expect(inspect(skipped())).toContain(thrown.message);
    expect(inspect(skipped())).not.toContain("Getter");
  });

  test("can be frozen, changed and rethrown", () => {
    expect(Object.freeze(skipped()).message).toBe(thrown.message);
    expect(Object.assign(skipped(), { message: "mine" })).toMatchObject({ message: "mine", reason: thrown.reason });
    const onError = (error) => {
      throw error;
    };
    expect(() => parseFeatures(text, Ranked, { onError })).toThrow(thrown);
  });
});

test("a message is made only when it is read, and once", () => {
  let worded = 0;
  const Struct = z.object({ rank: z.int({ error: () => `no rank (${++worded})` }) });
  const [error] = outcome(feature('{"rank":"n/a"}'), Struct, { skip: true }).skipped;
  expect([error.code, error.index, error.line, worded]).toEqual(["schema", 0, 1, 0]);
  expect([error.message, error.reason]).toEqual(Array(2).fill(expect.stringContaining("no rank (1)")));
});

test("a refinement runs twice at most on a skipped feature, and not when its error is read", () => {
  let runs = 0;
  const Struct = z.object({ rank: z.int().refine(() => ++runs < 0) });
  const [error] = outcome(feature('{"rank":1}'), Struct, { skip: true }).skipped;
  const before = runs;
  expect(error.reason).toContain("a refinement failed");
  expect(runs).toBe(before);
  expect(runs).toBeLessThanOrEqual(2);
});

test("skipping leaves the length of other stack traces alone", () => {
  const { stackTraceLimit } = Error;
  expect(outcome(feature("{}"), Ranked, { skip: true }).skipped).toHaveLength(1);
  expect(Error.stackTraceLimit).toBe(stackTraceLimit);
});

test("a writer's error tells of the struct as it was when it was refused", async () => {
  const struct = { rank: 1.5 };
  const errors = [];
  for await (const _ of encodeFeatures([struct], Ranked, { onError: (error) => errors.push(error) }));
  struct.rank = 2;
  expect(errors).toMatchObject([{ index: 0, found: "1.5" }]);
});
