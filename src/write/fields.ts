// The fields of an encoded struct as members of a JSON object, by generated code where that is allowed.

import { within } from "../errors/errors.js";
import { generate } from "../json/generate.js";
import type { JsonObject } from "../json/values.js";
import { checkId } from "../mapping/feature.js";
import { type Field, pathOf } from "../mapping/plan.js";
import { hasFloats, type ValueType } from "../mapping/value-type.js";
import { type Bytes, Literal } from "./bytes.js";
import { writeValue } from "./value.js";

/** Returns the float type if the input had real numbers, such as 2.0, under this key. */
export type RealOf = (key: string | number) => ValueType | undefined;

/** Whether the input, and not the type, decides if a whole number is written as a real one. */
export function mayBeReal(type: ValueType | undefined): boolean {
  return !type || type.kind === "number" || type.kind === "any" || type.options?.some(mayBeReal) === true;
}

/** Throws a Problem. */
export type WriteFields = (out: Bytes, encoded: JsonObject, realOf?: RealOf) => void;

const IS_PLAIN_NUMBER = "Number.isFinite(value) && !(realOf && Number.isInteger(value))";

/** Writes `opening`, and then each field that is present, followed by a comma. */
export function fieldsWriter(opening: string, fields: readonly Field[]): WriteFields {
  const start = new Literal(opening);
  const keys = fields.map(({ key }) => new Literal(`${JSON.stringify(key)}:`));

  // A type matters only for writing floats. The others are dropped, since following a type into a value takes time.
  const types = fields.map(({ type }) => (hasFloats(type) ? type : undefined));

  function writeField(out: Bytes, i: number, given: unknown, realOf: RealOf | undefined): void {
    const field = fields[i];
    const value = field.key === "id" && field.home.in === "member" ? idOf(given) : given;
    if (value === undefined) return;
    out.literal(keys[i]);
    try {
      writeValue(out, value, (typeof value === "number" && mayBeReal(field.type) && realOf?.(field.key)) || types[i]);
    } catch (thrown) {
      throw within(thrown, ...pathOf(field));
    }
    out.byte(0x2c);
  }

  // A string, or a number that needs no ".0", is written on the spot. Each write leaves room for the comma.
  const steps = fields.map(({ name, type }, i) => {
    const isString = type.kind !== "number" && type.kind !== "integer";
    const [test, write] = isString ? ['typeof value === "string"', "string"] : [IS_PLAIN_NUMBER, "number"];
    const general = `writeField(out, ${i}, value, realOf);`;
    const fastPath = `if (${test}) { ${copying(keys[i])} out.${write}(value); out.bytes[out.at++] = 0x2c; } else`;
    return `value = encoded[${JSON.stringify(name)}]; ${types[i] ? "" : fastPath} ${general}`;
  });
  return (
    generate(
      { writeField },
      `(out, encoded, realOf) => { let value, at, view; ${copying(start)}\n${steps.join("\n")} }`,
    ) ??
    ((out, encoded, realOf) => {
      out.literal(start);
      for (let i = 0; i < fields.length; i++) writeField(out, i, encoded[fields[i].name], realOf);
    })
  );
}

/** Source code that does `out.literal(literal)`. It holds only numbers, so no key can inject code. */
function copying({ length, words }: Literal): string {
  const stores = words.map((word, i) => `view.setFloat64(at + ${8 * i}, ${word}, true);`);
  return `out.reserve(${length}); ({ at, view } = out); ${stores.join(" ")} out.at = at + ${length};`;
}

function idOf(id: unknown): unknown {
  return id instanceof Date ? id : checkId({ id }, { mode: "write" }).id;
}
