// Finds the properties that are whole numbers spelt as reals, such as `3.0`. On the fast path, the kernel finds them.
import { OPEN_BRACE } from "../json/tokens.js";
import { Entries, isReal, textOf } from "../json/walk.js";

const [members, properties] = [/* @__PURE__ */ new Entries(), /* @__PURE__ */ new Entries()];

/** Visits the properties in a Feature's JSON, in order. `open` is the index of their brace, if it is known. */
export function eachProperty(
  json: Uint8Array,
  open: number | undefined,
  visit: (key: string, isWholeReal: boolean) => void,
): void {
  open ??= json[0] === OPEN_BRACE ? members.starts[members.find(json, 0).indexOfName("properties")] : -1;
  if (json[open] !== OPEN_BRACE) return;
  const { count, keys, starts, ends } = properties.find(json, open);
  for (let i = 0; i < count; i++)
    visit(keys[i], isReal(json, starts[i], ends[i]) && Number.isInteger(Number(textOf(json, starts[i], ends[i]))));
}
