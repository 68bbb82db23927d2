// Facts about an input's properties that JavaScript's values lose: 2.0 becomes 2, and the key "2020" moves first.
import { remembered } from "../json/values.js";

/** Keys may be data, and differ in every feature. */
const MOST_KEYS = 10_000;

/** A reader shows it as `origin.spelling`. It covers at least the features that have been given. */
export interface Spelling {
  /** The keys of a feature's properties, in the input's order. */
  keysOf(properties: object): string[];
  /** Whether the whole number at this key was written as a real number, such as 2.0. */
  isReal(properties: object, key: string): boolean;
  /** Whether any feature may have had such a number at this key. */
  hasReals(key: string): boolean;
  readonly hasAnyReals: boolean;
  /** The `ColumnType` that a table gives the property, and the keys that have one. */
  typeOf(key: string): unknown;
  readonly typedKeys?: Iterable<string>;
  readonly hasRealIds?: boolean;
  /** Whether the cells of a table of text each have a type of their own. */
  readonly mayMix?: boolean;
}

export class SpellingNotes implements Spelling {
  hasRealIds = false;
  mayMix = false;
  private readonly ranks = new Map<string, number>();
  private hasIntegerKeys = false;
  /** For each feature's properties, the keys whose whole numbers were written as real ones. */
  private readonly cells = new WeakMap<object, Set<string>>();
  private readonly reals = new Set<string>();
  /** The keys at which every number counts as a real one. */
  private readonly realKeys = new Set<string>();
  private readonly types = new Map<string, object>();

  get hasAnyReals(): boolean {
    return this.reals.size > 0;
  }

  get typedKeys(): Iterable<string> {
    return this.types.keys();
  }

  /** Notes a typed column. If its type is a float, all its numbers are real. */
  declare(key: string, type: { readonly kind: string }): void {
    this.noteKey(key);
    if (type.kind === "double" || type.kind === "float") this.noteRealKey(key);
    this.types.set(key, type);
  }

  typeOf(key: string): unknown {
    return this.types.get(key);
  }

  noteKey(key: string, hasReals = false): void {
    const { ranks } = this;
    if (hasReals) this.reals.add(key);
    if (ranks.has(key) || ranks.size >= MOST_KEYS) return;
    ranks.set(key, ranks.size);
    this.hasIntegerKeys ||= /^\d+$/.test(key);
  }

  /** For a source that does not tell which of the numbers at this key were real. */
  noteRealKey(key: string): void {
    if (this.realKeys.size < MOST_KEYS) for (const keys of [this.reals, this.realKeys]) keys.add(key);
  }

  noteReal(properties: object, key: string): void {
    if (this.ranks.has(key)) this.reals.add(key);
    remembered(this.cells, properties, () => new Set()).add(key);
  }

  /** Passes the notes on `properties` to a feature that has a copy of them. */
  carry(properties: object, feature: unknown): void {
    const keys = this.reals.size > 0 && this.cells.get(properties);
    const copy = keys && (feature as { properties?: unknown } | undefined)?.properties;
    if (keys && copy && typeof copy === "object") this.cells.set(copy, keys);
  }

  keysOf(properties: object): string[] {
    const keys = Object.keys(properties);
    const rankOf = (key: string): number => this.ranks.get(key) ?? MOST_KEYS;
    return this.hasIntegerKeys ? keys.sort((a, b) => rankOf(a) - rankOf(b)) : keys;
  }

  isReal(properties: object, key: string): boolean {
    return this.realKeys.has(key) || this.cells.get(properties)?.has(key) === true;
  }

  hasReals(key: string): boolean {
    return this.reals.has(key);
  }
}

/** The spelling of concatenated readers. No batch spans two, so the values being written are from the latest. */
export class JoinedSpelling implements Spelling {
  private last: Spelling | undefined = undefined;
  /** Up to 16 earlier spellings that had real numbers. */
  private readonly earlier: Spelling[] = [];

  follow(next: Spelling | undefined): void {
    if (this.last?.hasAnyReals && this.earlier.length < 16) this.earlier.push(this.last);
    this.last = next;
  }

  keysOf(properties: object): string[] {
    return this.last?.keysOf(properties) ?? Object.keys(properties);
  }

  isReal(properties: object, key: string): boolean {
    return this.last?.isReal(properties, key) === true;
  }

  hasReals(key: string): boolean {
    return this.last?.hasReals(key) || this.earlier.some((spelling) => spelling.hasReals(key));
  }

  get hasAnyReals(): boolean {
    return this.last?.hasAnyReals || this.earlier.length > 0;
  }

  typeOf(key: string): unknown {
    return this.last?.typeOf(key);
  }
}

type Spelt = { readonly origin?: { readonly spelling?: Spelling } | undefined };

/** Finds the reader that a `members` object came from. */
export const READERS: WeakMap<object, object> = new WeakMap();

/** The spelling noted by the reader being written. If a writer's input is no reader, its `members` may lead to one. */
export function spellingOf(reader: unknown, members?: object): Spelling | undefined {
  const source = (reader as Spelt | undefined)?.origin ? reader : members && READERS.get(members);
  return (source as Spelt | undefined)?.origin?.spelling;
}
