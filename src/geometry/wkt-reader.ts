// From WKT to the model, by recursive descent.

import { type ErrorCode, GeoJsonError, Problem, quote } from "../errors/errors.js";
import { mismatch } from "../errors/problems.js";
import { type Fix, fix, inCode, type Reason } from "../errors/reason.js";
import { isDigit, isLetter } from "../json/tokens.js";
import { type Geometry, LineString, MultiPoint, Point } from "./index.js";
import { decimalOf, POWERS } from "./round.js";
import { AN_SRID, AXES, CURVE_POLYGON, EMPTY_MEMBER, KINDS, M, MEMBERS, STRIDES, WIDTHS, Z } from "./well-known.js";
import { WellKnownReader } from "./well-known-reader.js";

const [OPEN, CLOSE, PLUS, COMMA, MINUS, DOT, ZERO] = Array.from("()+,-.0", (char) => char.charCodeAt(0));
const NUMBER = /[-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|nan|null)/iy;
const SRID = /\s*SRID\s*(=\s*([-+]?\d+(?![\w.])\s*)?)?/iy;
const TOKEN = /[^\s(),;]{1,41}|./suy;
/** A shapefile's missing M is the least double, which GDAL prints rounded to what no double holds. */
const MISSING_M = /^-1\.7976931348623\d*e\+?308$/i;
const UNKNOWN = -1;
const LINEAR_RING = -1;

/** Each name of a kind, alone and with its axes joined on, as in PostGIS's POINTM. Made at first use. */
let names: Map<string, readonly [kind: number, axes: number]> | undefined;

function namesOfKinds(): NonNullable<typeof names> {
  const kinds = [...KINDS.entries(), [7, "GEOMCOLLECTION"], [LINEAR_RING, "LINEARRING"]] as const;
  return new Map(kinds.slice(1).flatMap(([kind, name]) => AXES.map((tag, axes) => [name + tag, [kind, axes]])));
}

/** A problem in WKT. In a cell of a table it is a Problem like any other, whose reason says where in the cell. */
export class WktProblem extends Problem {
  constructor(
    code: ErrorCode,
    private readonly bare: Reason,
    private readonly before: string,
  ) {
    super(code, { ...bare, note: `, at character ${before.length + 1} of the WKT` });
  }

  /** The error for a text that stands by itself. */
  alone(): GeoJsonError {
    const lines = this.before.split(/\r\n?|\n/);
    const offset = new TextEncoder().encode(this.before).length;
    const column = lines[lines.length - 1].length + 1;
    return new GeoJsonError(this.code, this.bare, { line: lines.length, column, offset });
  }
}

/** The geometry of WKT or EWKT. Throws a Problem. */
export function readWkt(text: string): Geometry {
  return new Parser(text).document();
}

/** The SRID in front of EWKT. Throws a Problem. */
export function readWktSrid(text: string): number | undefined {
  return new Parser(text).srid();
}

/** With no Z or M after a geometry's name, its axes are UNKNOWN until its first position settles them. */
class Parser extends WellKnownReader {
  private at = 0;
  /** Whether a third number is a Z or an M, for a geometry whose name does not say. A collection's name decides it. */
  private third = Z;
  private isAtM = false;

  constructor(private readonly text: string) {
    super();
  }

  document(): Geometry {
    this.srid();
    const geometry = this.geometry(0, Z);
    if (this.next() < this.text.length) throw this.expected("the end of the text");
    return geometry;
  }

  srid(): number | undefined {
    if ((this.peek() | 0x20) !== 0x73) return undefined;
    SRID.lastIndex = this.at;
    const match = SRID.exec(this.text);
    if (!match) return undefined;
    const [, equals, digits = ""] = match;
    const srid = Number.parseInt(digits, 10);
    this.at = SRID.lastIndex - digits.length;
    if (!equals) throw this.expected('"=" after SRID');
    if (!AN_SRID[1](srid)) throw this.expected("an SRID, which is an integer of 32 bits");
    this.at += digits.length;
    if (!this.take(0x3b)) throw this.expected('";" after the SRID');
    return srid | 0;
  }

  private geometry(depth: number, third: number): Geometry {
    const name = this.name(depth);
    if (!name) throw this.expected("a kind of geometry such as POINT", depth === 0 ? hintFor(this.text) : undefined);
    const kind = name[0];
    const tagged = name[1] || this.tag();
    this.axes = tagged;
    this.third = third;
    this.sawNaN = false;

    if (kind !== 7) return this.withAxes(this.body(kind), this.axes);
    const inherited = tagged === UNKNOWN ? third : tagged === M ? M : Z;
    const members = this.list(() => this.geometry(depth + 1, inherited));
    const collection = this.ofParts(kind, members);
    return collection.isEmpty() ? this.withAxes(collection, tagged) : collection;
  }

  /** Takes the name of a kind, if one is next, and gives the kind and the axes that are joined on. */
  private name(depth: number): readonly [kind: number, axes: number] | undefined {
    const start = this.next();
    names ??= namesOfKinds();
    const name = names.get(this.word());
    if (name) this.checkKind(name[0], depth, start);
    else this.at = start;
    return name;
  }

  /** Takes a Z, an M or a ZM that stands apart from the name, and gives those axes. */
  private tag(): number {
    if (this.peek() === OPEN) return UNKNOWN;
    const start = this.at;
    const axes = AXES.indexOf(this.word());
    if (axes > 0) return axes;
    this.at = start;
    return UNKNOWN;
  }

  private body(kind: number): Geometry {
    if (kind === 1) return this.point();
    if (kind === 2 || kind === LINEAR_RING) return this.line(kind === LINEAR_RING);
    if (kind === 4) return this.multiPoint();
    if (kind > 7) return this.curve(kind);
    const parts = this.list(() => (kind === 6 ? this.body(3) : this.line(kind === 3)));
    return this.ofParts(kind, parts);
  }

  private curve(kind: number): Geometry {
    const at = this.next();
    const parts = this.list(() => {
      const start = this.next();
      const part = this.body(this.memberKind(kind));
      return kind === CURVE_POLYGON ? this.checked(part as LineString, true, start) : part;
    });
    return this.ofParts(kind, parts, at);
  }

  /** Reads the name of a curve type's member, and gives its kind. A LINESTRING or POLYGON may go without a name. */
  private memberKind(whole: number): number {
    const allowed = MEMBERS[whole] as readonly number[];
    const start = this.at;
    const name = this.name(0);
    if (!name || !allowed.includes(name[0])) {
      this.at = start;
      return allowed[0];
    }
    const tagged = name[1] || this.tag();
    if (this.axes === UNKNOWN) this.axes = tagged;
    if (tagged === UNKNOWN || tagged === this.axes) return name[0];
    throw this.problem("invalid", mismatch(`the axes of the whole, XY${AXES[this.axes]}`, `XY${AXES[tagged]}`), start);
  }

  private point(): Point {
    if (!this.open()) return new Point();
    const flat: number[] = [];
    this.position(flat, true);
    this.close();
    if (Number.isNaN(flat[0])) return new Point();
    return flat.length === 2 ? new Point(flat[0], flat[1]) : this.pointOf(flat[0], flat[1], flat[2], flat[3]);
  }

  private line(isRing: boolean): LineString {
    const start = this.next();
    if (!this.open()) return new LineString();
    const flat: number[] = [];
    do this.position(flat, false);
    while (this.more());
    return this.lineOf(flat, isRing, start);
  }

  private multiPoint(): MultiPoint {
    if (!this.open()) return new MultiPoint();
    const flat: number[] = [];
    do {
      const wrapped = this.take(OPEN);
      const start = this.at;
      if (!wrapped && this.word() === "EMPTY") throw this.problem("invalid", EMPTY_MEMBER, start);
      this.at = start;
      this.position(flat, false);
      if (wrapped) this.close();
    } while (this.more());
    return new MultiPoint(flat, STRIDES[this.axes]);
  }

  private list<Item>(item: () => Item): Item[] {
    const items: Item[] = [];
    if (!this.open()) return items;
    do items.push(item());
    while (this.more());
    return items;
  }

  /** Adds a position to `flat`, in the model's layout. Where it `mayBeEmpty`, x and y may both be NaN. */
  private position(flat: number[], mayBeEmpty: boolean): void {
    const start = this.next();
    const x = this.number();
    const y = this.number();
    if (Number.isNaN(x) || Number.isNaN(y)) {
      const isNull = /null/i.test(this.text.slice(start, this.at));
      if (isNull || !mayBeEmpty || !Object.is(x, y))
        throw this.problem("invalid", mismatch("a finite x and y", isNull ? "NULL" : "NaN"), start);
    }
    flat.push(x, y);
    let width = 2;
    for (; width < 4 && startsNumber(this.peek()); width++) {
      this.isAtM = width === 3 || this.axes === M || (this.axes === UNKNOWN && this.third === M);
      flat.push(this.number());
    }
    this.isAtM = false;

    if (this.axes === UNKNOWN) this.axes = width === 2 ? 0 : width === 3 ? this.third : Z | M;
    const expected = WIDTHS[this.axes];
    if (width !== expected || (width === 4 && startsNumber(this.peek()))) {
      if (this.at >= this.text.length) throw this.expected(width < expected ? "a number" : '")"');
      const found = startsNumber(this.peek()) ? "more" : width;
      const reason = mismatch(`${expected} numbers in an XY${AXES[this.axes]} position`, found);
      throw this.problem("syntax", width < expected ? reason : { ...reason, fix: "is a comma missing?" }, start);
    }
    if (this.axes === M) {
      flat.push(flat[flat.length - 1]);
      flat[flat.length - 2] = Number.NaN;
    }
  }

  private number(): number {
    const { text } = this;
    const negative = this.peek() === MINUS;
    let at = negative ? this.at + 1 : this.at;
    // The first nine digits and the next nine each fit an integer of 32 bits, which is faster to build than a double.
    let head = 0;
    let tail = 0;
    let digits = 0;
    let point = -1;
    for (; at < text.length; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit >= 0 && digit <= 9) {
        if (digits++ < 9) head = (head * 10 + digit) | 0;
        else tail = (tail * 10 + digit) | 0;
      } else if (digit === DOT - ZERO && point < 0) point = digits;
      else break;
    }
    if (digits === 0 || !this.endsNumber(at)) return this.unusualNumber();
    if (digits > 18) return this.converted(at);
    const shift = Math.max(0, digits - 9);
    const decimals = point < 0 ? 0 : digits - point;
    // Up to 15 digits and their power of ten are both exact, so one division rounds correctly.
    const value =
      digits > 15 ? decimalOf(head, tail, shift, decimals) : (head * POWERS[shift] + tail) / POWERS[decimals];
    if (Number.isNaN(value)) return this.converted(at);
    this.at = at;
    return negative ? -value : value;
  }

  private unusualNumber(): number {
    NUMBER.lastIndex = this.at;
    if (!NUMBER.test(this.text) || !this.endsNumber(NUMBER.lastIndex)) throw this.expected("a number");
    return this.converted(NUMBER.lastIndex);
  }

  private converted(end: number): number {
    const digits = this.text.slice(this.at, end);
    let value = Number(digits);
    if (value === -Infinity && this.isAtM && MISSING_M.test(digits)) value = Number.NaN;
    if (Number.isNaN(value)) this.sawNaN = true;
    else if (!Number.isFinite(value))
      throw this.problem("invalid", mismatch("a number that fits a double", quote(digits)), this.at);
    this.at = end;
    return value;
  }

  /** Without this, `1-2` and `1.2.3` would each be two numbers. */
  private endsNumber(at: number): boolean {
    if (at >= this.text.length) return true;
    const char = this.text.charCodeAt(at);
    return char === COMMA || char === CLOSE || isSpace(char);
  }

  /** Takes "(" and gives true, or takes EMPTY. */
  private open(): boolean {
    if (this.take(OPEN)) return true;
    const start = this.at;
    if (this.word() === "EMPTY") return false;
    this.at = start;
    throw this.expected('"(" or EMPTY');
  }

  private close(): void {
    if (!this.take(CLOSE)) throw this.expected('")"');
  }

  /** Takes "," and gives true, or takes ")". */
  private more(): boolean {
    if (this.take(COMMA)) return true;
    if (this.take(CLOSE)) return false;
    throw this.expected('"," or ")"');
  }

  private take(char: number): boolean {
    if (this.peek() !== char) return false;
    this.at++;
    return true;
  }

  /** Steps over white space, and gives the next character, or -1 at the end. */
  private peek(): number {
    for (const { text } = this; this.at < text.length; this.at++) {
      const char = text.charCodeAt(this.at);
      if (!isSpace(char)) return char;
    }
    return -1;
  }

  /** Steps over white space, and gives the place of the next character. */
  private next(): number {
    this.peek();
    return this.at;
  }

  private word(): string {
    const start = this.at;
    while (isLetter(this.text.charCodeAt(this.at))) this.at++;
    return this.text.slice(start, this.at).toUpperCase();
  }

  private expected(expected: string, hint?: Fix | string): WktProblem {
    TOKEN.lastIndex = this.next();
    const token = TOKEN.exec(this.text)?.[0];
    if (token === undefined) return this.problem("truncated", { expected, found: "the end of the text" }, this.at);
    return this.problem("syntax", { expected, found: quote(token), fix: hint }, this.at);
  }

  protected problem(code: ErrorCode, reason: Reason, at: number): WktProblem {
    return new WktProblem(code, reason, this.text.slice(0, at));
  }
}

/** A no-break space comes with text that is copied from a page, and a BOM with text from a file. */
function isSpace(char: number): boolean {
  return char === 0x20 || (char >= 0x09 && char <= 0x0d) || char === 0xa0 || char === 0xfeff;
}

function startsNumber(char: number): boolean {
  return isDigit(char) || char === MINUS || char === DOT || char === PLUS || (char | 0x20) === 0x6e;
}

function hintFor(text: string): Fix | string | undefined {
  if (/^\s*(\\x|0x)?0[01][\da-f]{8}/i.test(text)) return fix`this looks like hex WKB${inCode(": use fromWkb")}`;
  if (/^\s*\{/.test(text))
    return fix`this looks like JSON${inCode(": for GeoJSON, use geometry().decode(JSON.parse(text))")}`;
  if (/^\s*[a-z_]+CR?S\s*\[/i.test(text)) return "this is the WKT of a coordinate system, not of a geometry";
  return undefined;
}
