// The fields of an encoded struct as members of a JSON object, by generated code where that is allowed.
import { within } from "../errors/errors.js";
import { generate } from "../json/generate.js";
import type { JsonObject } from "../json/values.js";
import { checkId } from "../mapping/feature.js";
import { type Field, pathOf } from "../mapping/plan.js";
import { hasFloats } from "../mapping/value-type.js";
import { type Bytes, Literal } from "./bytes.js";
import { writeValue } from "./value.js";

/** Throws a Problem. */
export type WriteFields = (out: Bytes, encoded: JsonObject) => void;

/** Writes `opening`, and then each field that is present, followed by a comma. */
export function fieldsWriter(opening: string, fields: readonly Field[]): WriteFields {
  const start = new Literal(opening);
  const keys = fields.map(({ key }) => new Literal(`${JSON.stringify(key)}:`));

  function writeField(out: Bytes, i: number, given: unknown): void {
    const field = fields[i];
    const value = field.key === "id" && field.home.in === "member" ? idOf(given) : given;
    if (value === undefined) return;
    out.literal(keys[i]);
    try {
      writeValue(out, value, field.type);
    } catch (thrown) {
      throw within(thrown, ...pathOf(field));
    }
    out.byte(0x2c);
  }

  // A string, or a number that needs no ".0", is written on the spot. Each write leaves room for the comma.
  const steps = fields.map(({ name, type }, i) => {
    const isString = type.kind !== "number" && type.kind !== "integer";
    const [test, write] = isString ? ['typeof value === "string"', "string"] : ["Number.isFinite(value)", "number"];
    const general = `writeField(out, ${i}, value);`;
    const fastPath = `if (${test}) { ${copying(keys[i])} out.${write}(value); out.bytes[out.at++] = 0x2c; } else`;
    return `value = encoded[${JSON.stringify(name)}]; ${hasFloats(type) ? "" : fastPath} ${general}`;
  });
  return (
    generate({ writeField }, `(out, encoded) => { let value, at, view; ${copying(start)}\n${steps.join("\n")} }`) ??
    ((out, encoded) => {
      out.literal(start);
      for (let i = 0; i < fields.length; i++) writeField(out, i, encoded[fields[i].name]);
    })
  );
}

/** The source of `out.literal(literal)`, which holds only numbers. */
function copying({ length, words }: Literal): string {
  const stores = words.map((word, i) => `view.setFloat64(at + ${8 * i}, ${word}, true);`);
  return `out.reserve(${length}); ({ at, view } = out); ${stores.join(" ")} out.at = at + ${length};`;
}

function idOf(id: unknown): unknown {
  return id instanceof Date ? id : checkId({ id }, { mode: "write" }).id;
}
