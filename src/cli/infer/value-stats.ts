// What the values in one place of a file have been, in bounded memory.
import type { ColumnType } from "../../formats/table/types.js";
import type { JsonObject } from "../../json/values.js";
import { parseDate } from "../../mapping/dates.js";

/**
 * `date` is a Date, a string that one writes back letter for letter, or one in a column of dates. `infinite` is a number
 * such as 1e999.
 */
export type Kind = keyof ValueStats["kinds"];

/** How many more ValueStats may be made, shared by all of one file. */
export interface Budget {
  left: number;
}

/** What a table says of a property. SQLite does not hold the values to it. */
export interface DeclaredColumn {
  readonly key: string;
  readonly kind: ColumnType["kind"];
  readonly isRequired: boolean;
}

export const LONGEST_KEY = 1000;
const MOST_DEPTH = 8;
/** An object with more keys than this is a map. */
const MOST_KEYS = 200;
const MOST_WORDS = 12;
const WORD = /^\p{L}[\p{L}\p{N} _/-]{0,31}$/u;
const TIMESTAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;

function kindOf(value: unknown): Kind {
  if (typeof value === "string")
    return value.length === 24 && TIMESTAMP.test(value) && new Date(value).toJSON() === value ? "date" : "string";
  if (Number.isNaN(value)) return "nan";
  if (typeof value === "number")
    return Number.isSafeInteger(value) ? "integer" : Number.isFinite(value) ? "float" : "infinite";
  if (value === null) return "null";
  if (value instanceof Date) return "date";
  if (value instanceof Uint8Array) return "bytes";
  return Array.isArray(value) ? "array" : (typeof value as Kind);
}

/** `undefined` where the column's type says nothing of the text. */
function kindOfText(text: string, { kind }: DeclaredColumn): Kind | undefined {
  if (kind === "day") return text.length === 10 && parseDate(text) ? "date" : "string";
  if (kind === "timestamp") return parseDate(text) ? "date" : "string";
  return kind === "text" ? "string" : undefined;
}

export class ValueStats {
  declared: DeclaredColumn | undefined;
  count = 0;
  readonly kinds = {
    string: 0,
    date: 0,
    integer: 0,
    float: 0,
    bigint: 0,
    infinite: 0,
    nan: 0,
    boolean: 0,
    bytes: 0,
    array: 0,
    object: 0,
    null: 0,
  };
  /** How often each string came, for as long as they might be an enum. */
  words: Map<string, number> | undefined = new Map();
  /** Of arrays. */
  items: ValueStats | undefined;
  /** Of objects, until they turn out to be maps. Then `values` stands for all keys. */
  readonly fields: Map<string, ValueStats> = new Map();
  values: ValueStats | undefined;
  /** The insides are not described: they are too deep or too many, or have a key that Zod cannot hold. */
  opaque = false;

  constructor(
    private readonly budget: Budget,
    private readonly depth = 0,
  ) {
    budget.left--;
  }

  add(value: unknown): void {
    const kind = (this.declared && typeof value === "string" && kindOfText(value, this.declared)) || kindOf(value);
    this.count++;
    this.kinds[kind]++;
    if (kind === "string") this.addWord(value as string, 1);
    else if (kind === "array") for (const item of value as unknown[]) this.itemStats()?.add(item);
    else if (kind === "object")
      for (const key of Object.keys(value as JsonObject)) this.fieldStats(key)?.add((value as JsonObject)[key]);
  }

  /** From now on, objects here are maps. */
  forgetKeys(): void {
    this.values ??= new ValueStats(this.budget, this.depth + 1);
    for (const field of this.fields.values()) this.values.merge(field);
    this.fields.clear();
  }

  mergeCounts(other: ValueStats): void {
    this.count += other.count;
    for (const kind of Object.keys(this.kinds) as Kind[]) this.kinds[kind] += other.kinds[kind];
  }

  private merge(other: ValueStats): void {
    this.mergeCounts(other);
    if (!other.words) this.words = undefined;
    for (const [word, count] of other.words ?? []) this.addWord(word, count);
    this.opaque ||= other.opaque;
    if (other.items) this.itemStats()?.merge(other.items);
    for (const [key, field] of other.fields) this.fieldStats(key)?.merge(field);
    if (other.values) {
      this.forgetKeys();
      this.values?.merge(other.values);
    }
  }

  private addWord(word: string, count: number): void {
    const { words } = this;
    if (!words) return;
    const before = words.get(word) ?? 0;
    if (before === 0 && (words.size === MOST_WORDS || !WORD.test(word))) this.words = undefined;
    else words.set(word, before + count);
  }

  private child(): ValueStats | undefined {
    this.opaque ||= this.depth >= MOST_DEPTH || this.budget.left <= 0;
    return this.opaque ? undefined : new ValueStats(this.budget, this.depth + 1);
  }

  private itemStats(): ValueStats | undefined {
    this.items ??= this.child();
    return this.items;
  }

  private fieldStats(key: string): ValueStats | undefined {
    let field = this.fields.get(key);
    if (field) return field;
    // Zod drops __proto__, and finds an absent `constructor` on the prototype.
    this.opaque ||= key in Object.prototype;
    if (this.fields.size === MOST_KEYS || key.length > LONGEST_KEY) this.forgetKeys();
    if (this.values) return this.values;
    field = this.child();
    if (field) this.fields.set(key, field);
    return field;
  }
}
