import fc from "fast-check";
import { expect, test } from "vitest";
import { Bytes } from "../../src/write/bytes.js";
import { SEED } from "../support/arbitraries.js";

const text = fc.string({ unit: fc.constantFrom(" ", '"', "\\", "\n", "é", "a", "bcdefgh"), maxLength: 12 });
const value = fc.array(fc.oneof(text, fc.integer(), fc.dictionary(text, text)), { maxLength: 6 });
const gap = fc.constantFrom("", "", "", "", " ", "\r\n\t");

test.each([
  ["the kernel", Bytes.take()],
  ["no kernel", new Bytes(undefined)],
])("with %s, white space goes from between tokens and stays in strings", (name, out) => {
  expect(out.hasKernel).toBe(name === "the kernel");
  const holds = fc.property(value, fc.infiniteStream(gap), (given, gaps) => {
    const compact = JSON.stringify(given);
    const spaced = compact.replace(/"(\\.|[^"\\])*"|[[\]{}:,]/g, (token) => token + gaps.next().value);
    out.compact(new TextEncoder().encode(spaced));
    expect(new TextDecoder().decode(out.drain())).toBe(compact);
  });
  fc.assert(holds, { seed: SEED, numRuns: 2000 });
});
