// JSON with the digits of each number, from stream-json's tokens. Node 20's `JSON.parse` does not show them.
import type * as Parser from "stream-json/core/parser.js";
import { parseWithSource } from "./exact-json.js";
import { loadPackage } from "./node-load.js";

/** Text goes to the tokenizer in steps, so that the tokens of a large feature never exist all at once. */
const STEP = 1 << 16;

interface Token {
  readonly name: string;
  readonly value?: unknown;
}

let jsonParser: typeof Parser.jsonParser | undefined;

function* tokensOf(text: string): Generator<Token> {
  jsonParser ??= loadPackage<typeof Parser>("stream-json/core/parser.js").jsonParser;
  const tokenize = jsonParser({ streamValues: false, maxDepth: Infinity, maxPackedLength: Infinity });
  for (let at = 0; at < text.length; at += STEP) {
    const tokens = tokenize(text.slice(at, at + STEP)) as { values?: Token[] };
    yield* tokens.values ?? [];
  }
}

/** As `parseWithSource`, on any version of Node. */
export function parseExact(text: string, numberOf: (digits: string) => unknown): unknown {
  // `rawJSON` came to the language together with the source text for revivers.
  if ("rawJSON" in JSON) return parseWithSource(text, numberOf);
  // Each open array or object gathers entries, and waits under the key that it will have.
  const open: { key: string; entries: [string, unknown][] }[] = [];
  let key = "";
  let value: unknown;
  // Inside an array, every value has an end that the tokenizer sees.
  for (const token of tokensOf(`[${text}]`)) {
    if (token.name === "keyValue") key = token.value as string;
    else if (token.name.startsWith("start")) open.push({ key, entries: [] });
    else {
      const closed = token.name.startsWith("end") ? open.pop() : undefined;
      if (!closed) value = token.name === "numberValue" ? numberOf(token.value as string) : token.value;
      else
        value =
          token.name === "endObject" ? Object.fromEntries(closed.entries) : closed.entries.map(([, item]) => item);
      open.at(-1)?.entries.push([closed?.key ?? key, value]);
    }
  }
  return (value as unknown[])[0];
}
