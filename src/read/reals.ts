// Finds the properties of a feature whose number is whole, but spelt as a real one. For the rest, the kernel does.
import { OPEN_BRACE } from "../json/tokens.js";
import { Entries, isReal, textOf } from "../json/walk.js";

const [members, properties] = [/* @__PURE__ */ new Entries(), /* @__PURE__ */ new Entries()];

/** Gives `visit` each key of the properties in a Feature's JSON, in order. */
export function eachProperty(json: Uint8Array, visit: (key: string, isWholeReal: boolean) => void): void {
  const at = json[0] === OPEN_BRACE ? members.find(json, 0).indexOfName("properties") : -1;
  if (at < 0 || json[members.starts[at]] !== OPEN_BRACE) return;
  const { count, keys, starts, ends } = properties.find(json, members.starts[at]);
  for (let i = 0; i < count; i++)
    visit(keys[i], isReal(json, starts[i], ends[i]) && Number.isInteger(Number(textOf(json, starts[i], ends[i]))));
}
