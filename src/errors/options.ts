// A mistake in an option is refused at once, since a misspelt one that is ignored changes results in silence.
import { describe, misuse } from "./errors.js";
import { option, type Term } from "./reason.js";

/** What an option must be, in words, and the test of it. */
export type Expectation = readonly [string, (value: unknown) => boolean];

const isObject = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const A_FUNCTION: Expectation = ["a function", (value) => typeof value === "function"];
export const A_BOOLEAN: Expectation = ["true or false", (value) => typeof value === "boolean"];
export const A_STRING: Expectation = ["a string", (value) => typeof value === "string"];
export const AN_OBJECT: Expectation = ["an object", isObject];
export const A_SIGNAL: Expectation = ["an AbortSignal", (value) => isObject(value) && "aborted" in value];

export function oneOf(values: readonly string[]): Expectation {
  return [values.map((value) => `"${value}"`).join(" or "), (value) => values.includes(value as string)];
}

export function anInteger(least: number, most: number = Infinity): Expectation {
  const range = most === Infinity ? `of ${least} or more` : `from ${least} to ${most}`;
  const isWhole = (value: unknown): value is number => Number.isInteger(value) || value === Infinity;
  return [`an integer ${range}`, (value) => isWhole(value) && value >= least && value <= most];
}

export function checkOptions(
  options: object,
  expectations: Record<string, Expectation>,
  termOf: (name: string) => Term = option,
  common?: Record<string, Expectation>,
): void {
  if (!isObject(options)) throw new TypeError(`expected a struct or an object of options, found ${describe(options)}`);
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const expectation = [expectations, common].find((known) => known && Object.hasOwn(known, name))?.[name];
    if (!expectation) {
      const known = Object.keys({ ...expectations, ...common }).join(", ");
      throw new TypeError(`there is no option "${termOf(name).words}" (there are ${known})`);
    }
    const [expected, test] = expectation;
    if (!test(value)) throw misuse({ expected, found: describe(value) }, termOf(name));
  }
}
