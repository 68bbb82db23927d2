// JavaScript values from the cells that a scan left. A cell is named by its address.
import { generate, keyLiteral } from "../json/generate.js";
import { type JsonObject, numberOf, put } from "../json/values.js";
import * as L from "./layout.js";
import { Text } from "./text.js";

/** Gives `undefined` for an object with other keys than those it was compiled for. */
type Build = (tape: Tape, first: number) => JsonObject | undefined;

/** A list of keys, as a node in the tree of all lists met. */
class Outline {
  longer: Map<number, Outline> | undefined = undefined;
  /** For a list of one key: the number of branches in the tree below it. */
  forks = 0;
  uses = 0;
  build: Build | undefined = undefined;
}

/** An object literal gives all objects of an outline one hidden class. Compiling it pays after this many uses. */
const USES_TO_COMPILE = 48;
const MOST_LITERAL_KEYS = 400;
const MOST_OUTLINES = 20_000;
/** With more branches than this below their first key, objects are built as dictionaries, as suits OSM's tags. */
const MOST_FORKS = 64;

/** An empty object that V8 keeps as a hash table. Otherwise it makes hidden classes for each new list of keys. */
function dictionary(): JsonObject {
  const object: JsonObject = { a: 0, b: 0 };
  delete object.a;
  delete object.b;
  return object;
}

export class Tape {
  words: Int32Array = new Int32Array(0);
  doubles: Float64Array = new Float64Array(0);
  readonly text: Text = new Text();
  /** By the number of the key. */
  names: string[] = [""];
  /** How many numbers have been made from their digits, and so may be bigints. */
  digitsRead = 0;
  private outlines = new Outline();
  private outlineCount = 0;
  /** The builder that was last used, by the number of an object's first key. */
  private guesses: (Build | undefined)[] = [];

  attach(buffer: ArrayBuffer): void {
    this.words = new Int32Array(buffer);
    this.doubles = new Float64Array(buffer);
    this.text.attach(buffer);
  }

  forgetKeys(): void {
    this.names = [""];
    this.outlines = new Outline();
    this.outlineCount = 0;
    this.guesses = [];
  }

  word(address: number): number {
    return this.words[address >> 2];
  }
  tag(cell: number): number {
    return this.words[(cell + L.CELL_HEAD) >> 2] & 0xff;
  }
  key(cell: number): number {
    return this.words[(cell + L.CELL_HEAD) >> 2] >> L.KEY_SHIFT;
  }
  next(cell: number): number {
    return this.words[(cell + L.CELL_NEXT) >> 2];
  }
  a(cell: number): number {
    return this.words[(cell + L.CELL_A) >> 2];
  }
  b(cell: number): number {
    return this.words[(cell + L.CELL_B) >> 2];
  }

  /** The text of a WORD; "" for any other cell, and for none. */
  wordIn(cell: number): string {
    return cell !== 0 && this.tag(cell) === L.WORD ? this.names[this.a(cell)] : "";
  }

  /** The cell of a member that is linked in an object, or 0. As in JSON, the last of its name counts. */
  member(object: number, name: string): number {
    let found = 0;
    if (this.tag(object) === L.OBJECT)
      for (let cell = this.a(object); cell; cell = this.next(cell))
        if (this.names[this.key(cell)] === name) found = cell;
    return found;
  }

  /** What `JSON.parse` gives, but a bigint for an integer beyond 2^53, and `undefined` for an empty slot. */
  value(cell: number): unknown {
    const { words } = this;
    const tag = words[(cell + L.CELL_HEAD) >> 2] & 0xff;
    if (tag === L.ASCII) return this.text.ascii(words[(cell + L.CELL_A) >> 2], words[(cell + L.CELL_B) >> 2]);
    if (tag === L.NUMBER) return this.doubles[(cell + L.CELL_A) >> 3];
    return this.otherValue(cell, tag);
  }

  private otherValue(cell: number, tag: number): unknown {
    const a = this.a(cell);
    const b = this.b(cell);
    switch (tag) {
      case L.ABSENT:
        return undefined;
      case L.NULL:
        return null;
      case L.FALSE:
        return false;
      case L.TRUE:
        return true;
      case L.DIGITS:
        this.digitsRead++;
        return numberOf(this.text.ascii(a, b));
      case L.WIDE:
        return this.text.wide(a, b);
      case L.WORD:
        return this.names[a];
      case L.OBJECT:
        return this.object(a, b);
      case L.ARRAY:
        return this.array(a, b);
      case L.NUMBERS:
        return this.numbers(a >> 3, b);
      default:
        return this.positions(a >> 3, b, tag - L.POSITIONS);
    }
  }

  /** `count` doubles from index `at`. */
  numbers(at: number, count: number): number[] {
    const { doubles } = this;
    if (count === 2) return [doubles[at], doubles[at + 1]];
    if (count === 3) return [doubles[at], doubles[at + 1], doubles[at + 2]];
    const numbers = new Array<number>(count);
    for (let i = 0; i < count; i++) numbers[i] = doubles[at + i];
    return numbers;
  }

  private positions(at: number, count: number, stride: number): number[][] {
    const positions = new Array<number[]>(count / stride);
    const { doubles } = this;
    for (let i = 0; i < positions.length; i++, at += stride)
      positions[i] = stride === 2 ? [doubles[at], doubles[at + 1]] : this.numbers(at, stride);
    return positions;
  }

  private array(first: number, count: number): unknown[] {
    const array = new Array<unknown>(count);
    for (let i = 0, cell = first; i < count; i++, cell = this.next(cell)) array[i] = this.value(cell);
    return array;
  }

  /** The object whose first member is `first`. It most likely has the keys of the last one that started as it does. */
  object(first: number, count: number): JsonObject {
    return (first !== 0 && this.guesses[this.key(first)]?.(this, first)) || this.unexpectedObject(first, count);
  }

  private unexpectedObject(first: number, count: number): JsonObject {
    const outline = count > 0 && count <= MOST_LITERAL_KEYS ? this.outlineOf(first) : undefined;
    if (outline && ++outline.uses === USES_TO_COMPILE) outline.build = this.compile(first);
    if (outline?.build) {
      const key = this.key(first);
      while (this.guesses.length <= key) this.guesses.push(undefined);
      this.guesses[key] = outline.build;
      return outline.build(this, first) as JsonObject;
    }
    const object = outline || count < 3 ? {} : dictionary();
    for (let cell = first; cell; cell = this.next(cell)) put(object, this.names[this.key(cell)], this.value(cell));
    return object;
  }

  private outlineOf(first: number): Outline | undefined {
    let outline = this.outlines;
    let start: Outline | undefined;
    for (let cell = first; cell; cell = this.next(cell)) {
      const key = this.key(cell);
      let longer = outline.longer?.get(key);
      if (!longer) {
        if (this.outlineCount === MOST_OUTLINES) return undefined;
        this.outlineCount++;
        if (start && outline.longer) start.forks++;
        longer = new Outline();
        outline.longer ??= new Map();
        outline.longer.set(key, longer);
      }
      outline = longer;
      start ??= outline;
      if (start.forks > MOST_FORKS) return undefined;
    }
    return outline;
  }

  /** Compiles a builder for objects with this object's keys. A value with the same tag as here is read inline. */
  private compile(first: number): Build | undefined {
    const checks: string[] = [];
    const members: string[] = [];
    for (let cell = first, i = 0; cell; cell = this.next(cell), i++) {
      const key = this.key(cell);
      const word = (field: number): string => `words[(c${i} + ${field}) >> 2]`;
      checks.push(`const h${i} = ${word(L.CELL_HEAD)}, c${i + 1} = ${word(L.CELL_NEXT)};`);
      checks.push(`if (h${i} >> ${L.KEY_SHIFT} !== ${key} || c${i + 1} ${this.next(cell) ? "===" : "!=="} 0) return;`);
      const tag = this.tag(cell);
      const short = inlineValue(tag, `c${i}`, word(L.CELL_A), word(L.CELL_B));
      const value = `${short ? `(h${i} & 0xff) === ${tag} ? ${short} : ` : ""}tape.value(c${i})`;
      members.push(`${keyLiteral(this.names[key])}: ${value}`);
    }
    const body = `const { words, doubles } = tape; ${checks.join(" ")} return { ${members.join(", ")} };`;
    return generate<Build>({}, `(tape, c0) => { ${body} }`);
  }
}

/** Source for what `value` does with the commonest tags. */
function inlineValue(tag: number, cell: string, a: string, b: string): string | undefined {
  const sources: Record<number, string> = {
    [L.NULL]: "null",
    [L.NUMBER]: `doubles[(${cell} + ${L.CELL_A}) >> 3]`,
    [L.ASCII]: `tape.text.ascii(${a}, ${b})`,
    [L.WORD]: `tape.names[${a}]`,
    [L.OBJECT]: `tape.object(${a}, ${b})`,
    [L.NUMBERS]: `tape.numbers(${a} >> 3, ${b})`,
  };
  return sources[tag];
}
