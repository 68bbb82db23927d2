// The expressions of `--where` and `--set`. Only the user's own text is compiled: a property reaches it as a value, by a getter.

import { InvalidArgumentError } from "commander";
import { Problem, quote } from "../../errors/errors.js";
import { type JsonObject, own } from "../../json/values.js";
import { nearest } from "../../mapping/explain.js";
import { json } from "../flags.js";

/** Matches an expression's variables, and also words in strings or after dots, whose getters are never called. */
const WORD = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
const CONSTANTS = ["undefined", "NaN", "Infinity"];
/** The reserved words that are likely names of properties. */
const KEYWORDS = ["case", "class", "default", "enum", "export", "import", "return", "switch", "var"];
const STRING = /(["'`])(?:\\.|(?!\1)[^\\])*\1/g;
const CHAIN = /(?<![<>=])[<>]=?\s*[\p{ID_Continue}$.[\]]+\s*[<>](?![<>])/u;
const LONG_WAY = /\bfeature\.properties(?:\??\.([\p{ID_Continue}$]+)|(?:\?\.)?\[\s*(["'])([^"'\\]*)\2\s*\])/gu;

const wordsOf = (text: string): string[] => [...new Set(text.match(WORD))];

/** Parses the flag's value. Several must all hold. */
export function parseWhere(text: string, before?: string): string {
  checkExpression(text);
  return before === undefined ? text : `(${before}\n) && (${text}\n)`;
}

export type Assignment = readonly [name: string, expression: string];

/** Parses `NAME = EXPRESSION`. A name that holds `=` stands in double quotes. */
export function parseSet(text: string, before: Assignment[] = []): Assignment[] {
  const [, quoted, bare, expression] = /^\s*(?:("(?:[^"\\]|\\.)*")\s*|([^="]+))=(?!=)(.*)$/s.exec(text) ?? [];
  const name = quoted ? json("a name")(quoted) : bare?.trim();
  if (!name) throw new InvalidArgumentError("Expected NAME = EXPRESSION, such as 'density = population / area'");
  if (bare && /[.[]|^geometry$/.test(name as string))
    throw new InvalidArgumentError(
      "It sets one whole property. For a property of this very name, put that in double quotes",
    );
  checkExpression(expression);
  return [...before, [name as string, expression]];
}

function checkExpression(text: string): void {
  try {
    if (text.trim() === "") throw new SyntaxError("It is empty");
    // Only one whole expression fits both.
    new Function(`(${text}\n)`);
    new Function(`[${text}\n]`);
  } catch (error) {
    throw new InvalidArgumentError(`${(error as Error).message}. ${adviceFor(text)}`);
  }
  const bare = text.replace(STRING, "_");
  // `4 < mag < 5` compares a boolean with 5, and so always holds. A pattern such as /<b>/ is no comparison.
  if (!/\/.*\//s.test(bare) && CHAIN.test(bare))
    throw new InvalidArgumentError("Comparisons do not chain in JavaScript: for 1 < n < 5, write 1 < n && n < 5");
}

function adviceFor(text: string): string {
  const words = wordsOf(text.replace(STRING, '""').replace(/\.\s*\w+/g, ""));
  const keyword = words.find((word) => KEYWORDS.includes(word));
  if (keyword) return `${keyword} is a word of JavaScript's own, so write feature.properties.${keyword}`;
  if (words.some((word) => /^(and|or|not|like|is)$/i.test(word)))
    return "It is JavaScript, not SQL: write &&, ||, !, == and name.startsWith(…)";
  return 'Expected a JavaScript expression, such as population > 1000 && feature.properties["Town name"] == "Ulm"';
}

/** `Date.parse(day)` means JavaScript's Date, but `Date > "2020"` means a property, even where that is absent. */
function builtIn(word: string, text: string): unknown {
  if (!Object.hasOwn(globalThis, word)) return undefined;
  const use = `\\b${word}\\s*[.(]|\\b(new|instanceof)\\s+${word}\\b|\\.(map|filter|some|every|find)\\(\\s*${word}\\s*\\)`;
  return new RegExp(use).test(text) ? Reflect.get(globalThis, word) : undefined;
}

/** `n = 1` is SQL's way to compare, and would hold for every feature. */
class AssignmentError extends Error {}

function refuseChange(key: string | symbol): never {
  throw new AssignmentError(`it assigns to ${quote(String(key))} (compare with ==)`);
}

const READ_ONLY: ProxyHandler<object> = {
  get: (target, key) => readOnly(Reflect.get(target, key)),
  set: (_, key) => refuseChange(key),
  deleteProperty: (_, key) => refuseChange(key),
};

/** An assignment may also be made deeper, as in `feature.geometry.type = "Point"`, and would change the output too. */
function readOnly(value: unknown): unknown {
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return value;
  // The methods of a Date or a BLOB do not work through a proxy.
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return isPlain ? new Proxy(value, READ_ONLY) : value;
}

/** `nearest` allows no typo in a short name, so a longer key is also tried against the name. */
export const nearMatch = (name: string, keys: string[]): string | undefined =>
  nearest(name, keys) ?? keys.find((key) => nearest(key, [name]));

function adviceForMissed(name: string, properties: JsonObject): string {
  const near = nearMatch(name, Object.keys(properties));
  const advice = near === undefined ? "?. passes over what is absent" : `did you mean ${quote(near, 200)}?`;
  return `it has no property ${quote(name, 200)}; ${advice}`;
}

export class Expression {
  /** The names of the properties that it may ask for. */
  readonly names: string[];
  /** The names that it has asked for, and that a feature lacked. */
  readonly missed: Set<string>;
  /** The last name that it missed in the current feature. */
  private lastMissed: string | undefined;
  private readonly run: () => unknown;
  private properties: JsonObject = {};
  private whole: () => JsonObject = () => ({});
  private feature: unknown;

  constructor(
    text: string,
    readonly flag: string = "--where",
  ) {
    const scope = Object.create(null);
    const words = wordsOf(text).filter((word) => !CONSTANTS.includes(word));
    for (const word of words) {
      const set = (): never => refuseChange(word);
      Object.defineProperty(scope, word, { get: this.getterOf(word, builtIn(word, text)), set });
    }
    const spelledOut = [...text.matchAll(LONG_WAY)].map((match) => match[1] ?? match[3]);
    this.missed = new Set(spelledOut.filter((name) => !(name in Object.prototype)));
    this.names = [...words, ...spelledOut];
    this.run = new Function(`with (this) return () => (${text}\n);`).call(scope);
  }

  /** Throws a Problem. */
  valueFor(properties: JsonObject, whole: () => JsonObject): unknown {
    this.properties = properties;
    this.whole = whole;
    this.feature = this.lastMissed = undefined;
    try {
      return this.run();
    } catch (error) {
      if (error instanceof AssignmentError) throw new Error(`${this.flag}: ${error.message}`);
      const found = quote(error instanceof Error ? `${error.name}: ${error.message}` : String(error), 300).slice(1, -1);
      const advice = this.lastMissed === undefined ? "" : ` (${adviceForMissed(this.lastMissed, properties)})`;
      throw new Problem("schema", { summary: `${this.flag} failed`, note: `: ${found}${advice}` });
    }
  }

  private getterOf(word: string, fallback: unknown): () => unknown {
    if (word === "feature") return () => (this.feature ??= readOnly({ ...this.whole(), properties: this.properties }));
    return () => {
      const value = own(this.properties, word);
      if (value !== undefined) return readOnly(value);
      if (fallback === undefined) {
        this.missed.add(word);
        this.lastMissed = word;
      }
      return fallback;
    };
  }
}
