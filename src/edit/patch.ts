// From two values, and the JSON of the first, to the least replacements of text that make it the second.

import { inside, Problem, within } from "../errors/errors.js";
import { attempt } from "../errors/problems.js";
import { OPEN_BRACE, OPEN_BRACKET } from "../json/tokens.js";
import { type JsonObject, numberText, own } from "../json/values.js";
import { Entries, isReal, textOf } from "../json/walk.js";
import type { ValueType } from "../mapping/value-type.js";
import { printed } from "../write/bytes.js";
import { isFloat, REAL, writeValue } from "../write/value.js";
import { COMPACT, type Style, styled, styleOf, stylesAt } from "./style.js";
import { isRecord, isSame, ORIGINS } from "./values.js";

export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Stands for an old value whose text is all to be replaced. It differs from every other value. */
export const WHOLE: unique symbol = Symbol("whole");

/** How many of an array's leftover objects are looked at, for the one that a new object was made of. */
const NEARBY = 32;
const utf8 = new TextEncoder();
/** An Entries for each depth, used again so that the keys which it last met need no decoding. */
const levels: Entries[] = [];

type Around = () => Style;
type Inside = ValueType["inside"];

const compact: Around = () => COMPACT;

/** A member of an object that differs. `undefined` stands for a key that is absent. */
export interface MemberChange {
  readonly key: string;
  readonly before: unknown;
  readonly after: unknown;
  readonly type: ValueType | undefined;
}

export class Patch {
  /** They do not overlap, and are in no order. */
  private readonly replacements: Replacement[] = [];

  constructor(
    private readonly json: Uint8Array,
    private depth = 0,
  ) {}

  /** Changes the object at `open`. Keys that neither value has stay. Throws a Problem for what JSON cannot hold. */
  object(open: number, before: JsonObject, after: JsonObject, typeAt: Inside, around?: Around): void {
    const changes = Object.keys({ ...after, ...before })
      .map((key) => ({ key, before: own(before, key), after: own(after, key), type: typeAt?.(key) }))
      .filter((change) => !isSame(change.before, change.after));
    this.members(open, changes, around);
  }

  /** As `object`, for a caller that knows which members differ. */
  members(open: number, changes: readonly MemberChange[], around: Around = compact): void {
    const { json } = this;
    levels[this.depth] ??= new Entries();
    const entries = levels[this.depth++].find(json, open);
    let known: Style | undefined;
    const style = (): Style => (known ??= styleOf(json, entries, around));
    let added = "";
    let gone: Set<string> | undefined;
    for (const { key, before, after, type } of changes) {
      const i = entries.indexOf(key);
      try {
        if (after === undefined) gone = (gone ?? new Set()).add(key);
        else if (i >= 0) this.value(entries.starts[i], entries.ends[i], before, after, type, style);
        else {
          const { comma, colon } = style();
          added += `${added && comma}${JSON.stringify(key)}${colon}${this.textOf(after, type, undefined, style)}`;
        }
      } catch (thrown) {
        throw within(thrown, key);
      }
    }
    const kept = gone ? this.remove(entries, gone) : entries.count;
    if (added && entries.count === 0) this.replace(open + 1, entries.close, style().open + added + style().close);
    else if (added) {
      const end = entries.ends[entries.count - 1];
      this.replace(end, end, kept > 0 ? style().comma + added : added);
    } else if (kept === 0 && entries.count > 0) {
      this.replace(open + 1, entries.heads[0], "");
      this.replace(entries.ends[entries.count - 1], entries.close, "");
    }
    this.depth--;
  }

  /** Changes the value from `start` to `end`. */
  value(start: number, end: number, before: unknown, after: unknown, type?: ValueType, around: Around = compact): void {
    const { json } = this;
    if (json[start] === OPEN_BRACE && isRecord(before) && isRecord(after))
      return this.object(start, before, after, type?.inside, around);
    const isList = json[start] === OPEN_BRACKET && Array.isArray(before) && Array.isArray(after) && after.length > 0;
    const text =
      (isList && this.array(start, before, after, type?.inside, around)) ||
      this.textOf(after, typeof after === "number" && isReal(json, start, end) ? REAL : type, start, around);
    if (text.length > end - start || text !== textOf(json, start, end)) this.replace(start, end, text);
  }

  /** The text from `start` to `end`, which holds all the replacements, with those made. */
  applied(start: number, end: number): string {
    let text = "";
    for (const replacement of this.inOrder()) {
      text += textOf(this.json, start, replacement.start) + replacement.text;
      start = replacement.end;
    }
    return text + textOf(this.json, start, end);
  }

  inOrder(): Replacement[] {
    const { replacements } = this;
    return replacements.length > 1 ? replacements.sort((a, b) => a.start - b.start || a.end - b.end) : replacements;
  }

  private replace(start: number, end: number, text: string): void {
    this.replacements.push({ start, end, text });
  }

  /** Takes out every member with one of these keys, and its comma. Returns how many members stay. */
  private remove({ count, keys, heads, ends }: Entries, gone: ReadonlySet<string>): number {
    let kept = 0;
    for (let i = 0; i < count; i++) {
      if (!gone.has(keys[i])) kept++;
      else if (kept > 0) this.replace(ends[i - 1], ends[i], "");
      else this.replace(heads[i], i + 1 < count ? heads[i + 1] : ends[i], "");
    }
    return kept;
  }

  /** The new text of an array, in which kept elements keep their text. `undefined` if the file's has another length. */
  private array(open: number, before: unknown[], after: unknown[], typeAt: Inside, around: Around): string | undefined {
    const { json } = this;
    const entries = new Entries().find(json, open);
    const { count, starts, ends } = entries;
    if (count !== before.length || count === 0) return undefined;
    const style = styleOf(json, entries, around);
    const { origins, unclear } = originsOf(before, after);
    const hasUnnamed = (i: number): boolean =>
      isRecord(before[i]) &&
      new Entries().find(json, starts[i]).keys.some((key) => !Object.hasOwn(before[i] as object, key));
    if (unclear.some(hasUnnamed)) {
      const summary =
        "it is not clear which old element a new one stands for, and they have keys that the struct does not name";
      throw new Problem("schema", { summary, fix: "change the elements in place, or use z.looseObject() for them" });
    }
    const textAt = (from: number | undefined, i: number): string => {
      if (from === undefined) return this.textOf(after[i], typeAt?.(i), starts[0], () => style);
      const patch = new Patch(json, this.depth);
      if (!isSame(before[from], after[i]))
        patch.value(starts[from], ends[from], before[from], after[i], typeAt?.(i), () => style);
      return patch.applied(starts[from], ends[from]);
    };
    const texts = origins.map((from, i) => inside(i, () => textAt(from, i)));
    const gapBefore = (i: number): string => (i < count ? textOf(json, ends[i - 1], starts[i]) : style.comma);
    return `[${style.open}${texts.map((text, i) => (i > 0 ? gapBefore(i) + text : text)).join("")}${style.close}]`;
  }

  /** An array or an object is laid out like the value at `model`, or else like what is around it. */
  private textOf(value: unknown, type: ValueType | undefined, model: number | undefined, around: Around): string {
    if (typeof value === "string" || typeof value === "boolean") return JSON.stringify(value);
    if (Number.isFinite(value) && !isFloat(value as number, type)) return numberText(value as number);
    const text = printed((out) => writeValue(out, value, type));
    return typeof value === "object" ? styled(utf8.encode(text), stylesAt(this.json, model, around())) : text;
  }
}

/**
 * For each element of `after`, its place in `before`: that of the same object, of an equal one, or of the one that it was
 * most likely made of. `unclear` are the places of those that may have gone, or may have been made into a new one.
 */
function originsOf(before: unknown[], after: unknown[]): { origins: (number | undefined)[]; unclear: number[] } {
  const known = ORIGINS.get(after) ?? [];
  const left = new Set(before.keys());
  for (const from of known) left.delete(from as number);
  const origins = after.map(
    (item, i) => known[i] ?? (left.has(i) && isSame(before[i], item) && left.delete(i) ? i : undefined),
  );
  const keyOf = (item: unknown): string => printed((out) => writeValue(out, item ?? null));
  const equals = new Map<string, number[]>();
  for (const i of [...left].reverse()) {
    const key = keyOf(before[i]);
    if (!equals.get(key)?.push(i)) equals.set(key, [i]);
  }
  const claim = (i: number, from: number | undefined): void => {
    origins[i] = from;
    left.delete(from as number);
  };
  const unmatched = (): number[] => [...after.keys()].filter((i) => origins[i] === undefined);
  for (const i of unmatched()) claim(i, equals.get(attempt(() => keyOf(after[i])) as string)?.pop());
  for (const i of unmatched()) claim(i, likeliest(after[i], before, left));
  // In an array that has kept its length, what is left was changed where it stood.
  for (const i of before.length === after.length ? unmatched() : []) if (left.has(i)) claim(i, i);
  const isRebuilt = known.every((from) => from === undefined) && unmatched().some((i) => isRecord(after[i]));
  return { origins, unclear: isRebuilt ? [...left] : [] };
}

/** The place among `places` of the object that has most in common with `item`, if any has something. */
function likeliest(item: unknown, before: unknown[], places: Set<number>): number | undefined {
  let [best, most, seen]: [number | undefined, number, number] = [undefined, 0, 0];
  for (const place of isRecord(item) ? places : []) {
    const old = Object(before[place]);
    const common = Object.entries(item as JsonObject).filter(([key, value]) => isSame(own(old, key), value)).length;
    if (common > most) [best, most] = [place, common];
    if (++seen === NEARBY) break;
  }
  return best;
}
