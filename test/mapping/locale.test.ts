import { parseFeatures } from "geojson-serde";
import { afterEach, describe, expect, test } from "vitest";
import * as z from "zod";

function messageOf(schema, value) {
  const text = JSON.stringify({ type: "Feature", geometry: null, properties: { v: value } });
  try {
    parseFeatures(text, z.object({ v: schema }));
  } catch (error) {
    return error.message;
  }
}

afterEach(() => void z.config({ ...z.locales.en(), customError: undefined }));

describe.each(["en", "de", "ja"])("with Zod's locale %s", (locale) => {
  test.each([
    [z.number(), "a", 'expected number, found the string "a"'],
    [z.coerce.number(), "a", 'expected number, found the string "a"'],
    [z.coerce.date(), "a", 'expected date, found the string "a"'],
    [z.enum(["a", "b"]), "c", 'expected "a" or "b", found the string "c"'],
    [z.union([z.string(), z.object({ n: z.number() })]), { n: true }, "v.n: expected number, found true"],
    [z.strictObject({}), { a: 1 }, '"a": not in the struct'],
    [z.number().min(5), 3, "expected number to be >=5, found 3"],
    [z.string().length(2), "a", "expected string to have exactly 2 characters"],
    [z.date().max(new Date(0)), "2020-01-01", "expected 1970-01-01T00:00:00.000Z or earlier"],
    [z.number().refine(() => false), 1, "a refinement failed"],
    [z.number("Invalid input: give a count"), "a", "Invalid input: give a count"],
    [z.number().min(5, "Too few: five at least"), 3, "Too few: five at least"],
    [z.number().refine(() => false, "Invalid option here"), 1, "Invalid option here"],
  ])("Zod's message is replaced, and the author's is kept (%#)", (schema, value, expected) => {
    z.config(z.locales[locale]());
    expect(messageOf(schema, value)).toContain(expected);
  });
});

test("a message from a global error map is kept", () => {
  z.config({ customError: () => "not what we store" });
  expect(messageOf(z.number(), "a")).toContain("not what we store");
});
