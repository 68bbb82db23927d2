// Run-time code generation. Every caller has a plain way to do the same, for where a policy forbids it.
import * as z from "zod";

let forbidden = false;

/** False under a content security policy, or after `z.config({ jitless: true })`. */
export function canGenerate(): boolean {
  return !forbidden && !z.config().jitless;
}

/** The value of the expression `source`, which sees `scope` by name; `undefined` where that is forbidden. */
export function generate<T>(scope: Record<string, unknown>, source: string): T | undefined {
  if (!canGenerate()) return undefined;
  try {
    return new Function(...Object.keys(scope), `"use strict"; return ${source};`)(...Object.values(scope));
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    forbidden = true;
    return undefined;
  }
}

/** A name from a file or a struct as a key in an object literal, where it stays data. */
export function keyLiteral(name: string): string {
  return name === "__proto__" ? '["__proto__"]' : JSON.stringify(name);
}

/**
 * Statements that declare `name` as an object of the entries whose variable is not `undefined`. Where all are there it
 * is a literal, which is several times as fast. No key may be `__proto__`.
 */
export function objectSource(name: string, entries: (readonly [key: string, variable: string])[]): string {
  const quoted = entries.map(([key, variable]) => [JSON.stringify(key), variable]);
  return `let ${name};
    if (${quoted.map(([, variable]) => `${variable} !== undefined && `).join("")}true)
      ${name} = { ${quoted.map((entry) => entry.join(": ")).join(", ")} };
    else {
      ${name} = {};
      ${quoted.map(([key, variable]) => `if (${variable} !== undefined) ${name}[${key}] = ${variable};`).join("\n")}
    }`;
}
