// From a cell as it is stored to its value. Nothing is rounded: what a type cannot keep is text, or else a Problem.
//
// A stored cell is null, a boolean, a number, a bigint, bytes, or text as bytes or a string. A list is an array of its
// items, a struct an array of its fields, and a union the pair of its option's index and that option's cell.
import * as z from "zod";
import { Problem, quote, within } from "../../errors/errors.js";
import { fix, inCode } from "../../errors/reason.js";
import { generate, objectSource } from "../../json/generate.js";
import { hiddenSlot } from "../../json/hidden.js";
import { type JsonObject, numberOf, put, remembered } from "../../json/values.js";
import { isNumeric, type ValueKind, type ValueType } from "../../mapping/value-type.js";
import { toHex } from "../wkb/hex.js";
import { withBytes } from "./bytes-text.js";
import { fromJsonCell } from "./json-text.js";
import type { ColumnType, Field } from "./types.js";

const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const encoder = new TextEncoder();

/** Throws a Problem. */
export function textOf(bytes: Uint8Array | string): string {
  if (typeof bytes === "string") return bytes;
  // A decoder costs more to call than a short text does to make.
  if (bytes.length <= 12) {
    let text = "";
    for (let i = 0; i < bytes.length && bytes[i] < 0x80; i++) text += String.fromCharCode(bytes[i]);
    if (text.length === bytes.length) return text;
  }
  try {
    return utf8.decode(bytes);
  } catch {
    throw new Problem("encoding", { expected: "UTF-8", found: "other bytes" });
  }
}

/** A cell's size for `limits.featureBytes`. Without `isExact` it is an upper bound: three bytes for each character. */
export function sizeOf(cell: unknown, isExact = true): number {
  if (typeof cell === "string") return isExact ? encoder.encode(cell).length : 3 * cell.length;
  if (typeof cell !== "object" || cell === null) return 8;
  if (!Array.isArray(cell)) return (cell as Uint8Array).length;
  let size = 0;
  for (let i = 0; i < cell.length; i++) size += sizeOf(cell[i], isExact);
  return size;
}

/** The shortest decimal that is this float32, so that 0.1 stays 0.1. */
export function shortestFloat(float: number): number {
  for (let digits = 6; digits < 9 && float; digits++) {
    const short = Number(float.toPrecision(digits));
    if (Math.fround(short) === float) return short;
  }
  return float && Number(float.toPrecision(9));
}

function takes(wanted: ValueType | undefined, kind: ValueKind): boolean {
  return wanted?.kind === kind || (wanted?.options?.some((option) => takes(option, kind)) ?? false);
}

/** Throws a Problem. What does not fit `wanted` is left for Zod to refuse. */
export function valueOfCell(cell: unknown, type: ColumnType, wanted: ValueType | undefined): unknown {
  if (cell === null) return null;
  switch (type.kind) {
    case "text": {
      const text = textOf(cell as Uint8Array);
      return wanted?.kind === "object" || wanted?.kind === "array" ? fromJsonCell(text) : text;
    }
    case "list":
      return (cell as unknown[]).map((item, i) => inside(item, type.fields[0], typeAt(wanted, i), i));
    case "struct":
      return objectOf(cell as unknown[], type.fields, wanted);
    case "json": {
      const value = fromJsonCell(textOf(cell as Uint8Array));
      return wanted ? withBytes(value, [wanted]) : value;
    }
    case "boolean":
      return Boolean(cell);
    case "float":
      return shortestFloat(cell as number);
    case "int64":
    case "uint64":
      // As in GeoJSON, an integer is a bigint only if it must be, or if its field says so.
      return Number.isSafeInteger(Number(cell)) ? Number(cell) : cell;
    case "bytes":
      return bytesFor(cell as Uint8Array, wanted);
    case "uuid":
      return toHex(cell as Uint8Array)
        .toLowerCase()
        .replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
    case "decimal":
      return decimalFor(decimalText(BigInt(cell as bigint), type.digits), wanted);
    case "day": {
      const date = dateAt((cell as number) * 86_400_000);
      return takes(wanted, "date") ? date : date.toISOString().split("T")[0];
    }
    case "timestamp":
      return momentFor(BigInt(cell as bigint), type.digits, type.zone !== undefined, wanted);
    case "time": {
      const [date, finer] = momentOf(BigInt(cell as bigint), type.digits);
      const time = (date.toISOString().slice(11, -1) + finer).replace(/\.?0*$/, "");
      if (date.getTime() < 0 || date.getTime() > 86_400_000) throw new Problem("invalid", "a time is not in a day");
      return date.getTime() === 86_400_000 ? `24${time.slice(2)}` : time;
    }
    case "duration":
      return `PT${shortened(decimalText(BigInt(cell as bigint), type.digits))}S`.replace("PT-", "-PT");
    case "map":
      return mapOf(cell as unknown[][], (type.fields[0].type as typeof type).fields, wanted);
    case "union":
      return valueOfCell((cell as unknown[])[1], type.fields[(cell as number[])[0]].type, wanted);
    case "unread": {
      const advice = fix`cast it where it is written, or leave it out with ${inCode("a struct", "--drop or a --schema")}`;
      throw new Problem("schema", { summary: `a column of the type ${type.name} cannot be read`, fix: advice });
    }
    default:
      return cell;
  }
}

function inside(cell: unknown, { type }: Field, wanted: ValueType | undefined, key: string | number): unknown {
  try {
    return valueOfCell(cell, type, wanted);
  } catch (thrown) {
    throw within(thrown, key);
  }
}

/** The type inside `parent` at `key`. A union with only one container among its options counts as that container. */
function typeAt(parent: ValueType | undefined, key: string | number): ValueType | undefined {
  const containers = parent?.options?.filter((option) => option.inside);
  return (containers?.length === 1 ? containers[0] : parent)?.inside?.(key);
}

type Make = (cells: unknown[]) => JsonObject;

const MAKERS = hiddenSlot<Map<ValueType | undefined, Make>>();

function objectOf(cells: unknown[], fields: readonly Field[], wanted: ValueType | undefined): JsonObject {
  return (MAKERS.get(fields)?.get(wanted) ?? newMaker(fields, wanted))(cells);
}

/** Generates code where allowed, since a store by a variable key costs more than reading the cell. */
function newMaker(fields: readonly Field[], wanted: ValueType | undefined): Make {
  const types = fields.map(({ name }) => typeAt(wanted, name));
  const valueAt = (cells: unknown[], i: number): unknown =>
    cells[i] === null && types[i]?.optional && !types[i].nullable
      ? undefined
      : inside(cells[i], fields[i], types[i], fields[i].name);
  const plain: Make = (cells) =>
    Object.fromEntries(
      fields.map(({ name }, i) => [name, valueAt(cells, i)]).filter(([, value]) => value !== undefined),
    );
  const values = fields.map((_, i) => `const v${i} = valueAt(cells, ${i});`).join("\n");
  const entries = fields.map(({ name }, i) => [name, `v${i}`] as const);
  const source = `(cells) => { ${values} ${objectSource("object", entries)} return object; }`;
  const make = fields.some(({ name }) => name === "__proto__") ? plain : (generate<Make>({ valueAt }, source) ?? plain);
  remembered(MAKERS, fields, () => new Map()).set(wanted, make);
  return make;
}

/** An object, or pairs where that would lose a key. */
function mapOf(entries: unknown[][], [key, value]: readonly Field[], wanted: ValueType | undefined): unknown {
  const keys = entries.map((entry) => valueOfCell(entry[0], key.type, undefined));
  const names = keys.map(String);
  if (wanted?.kind === "array" || keys.some((key) => typeof key === "object") || new Set(names).size < names.length)
    return entries.map((entry, i) => [keys[i], inside(entry[1], value, undefined, i)]);
  const object: JsonObject = {};
  for (const [i, name] of names.entries()) put(object, name, inside(entries[i][1], value, typeAt(wanted, name), name));
  return object;
}

function bytesFor(cell: Uint8Array, wanted: ValueType | undefined): unknown {
  // Older programs store text as plain bytes.
  if (wanted?.kind === "string") return textOf(cell);
  const bytes = new Uint8Array(cell);
  // A field may ask for Node's subclass.
  if (wanted?.kind !== "any" || z.safeParse(wanted.schema, bytes).success) return bytes;
  return globalThis.Buffer?.from(bytes.buffer) ?? bytes;
}

function decimalText(units: bigint, digits: number): string {
  if (digits <= 0) return String(units * 10n ** BigInt(-digits));
  const text = String(units < 0n ? -units : units).padStart(digits + 1, "0");
  return `${units < 0n ? "-" : ""}${text.slice(0, -digits)}.${text.slice(-digits)}`;
}

function shortened(decimal: string): string {
  return decimal.includes(".") ? decimal.replace(/\.?0*$/, "") : decimal;
}

/** The digits of a number's text, without the zeros at either end. */
export function significant(text: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(text.replace(/e.*|\D/g, ""))?.[0] ?? "";
}

function decimalFor(text: string, wanted: ValueType | undefined): unknown {
  if (wanted?.kind === "string") return text;
  const short = shortened(text);
  if (!short.includes(".")) return numberOf(short);
  const number = Number(short);
  if (significant(number.toExponential()) === significant(short)) return number;
  if (!wanted || !isNumeric(wanted.kind)) return text;
  const summary = "a number cannot keep the digits";
  throw new Problem("schema", { summary, found: quote(text), fix: "use z.string()" });
}

function dateAt(milliseconds: number): Date {
  const date = new Date(milliseconds);
  if (!Number.isNaN(date.getTime())) return date;
  throw new Problem("invalid", { expected: "a date within 100 million days of 1970", found: "one further off" });
}

/** The Date, and the digits of the second that it has no room for. */
function momentOf(units: bigint, digits: number): [Date, string] {
  if (digits <= 3) return [dateAt(Number(units) * 10 ** (3 - digits)), ""];
  const each = 10n ** BigInt(digits - 3);
  const finer = ((units % each) + each) % each;
  return [dateAt(Number((units - finer) / each)), finer === 0n ? "" : String(finer).padStart(digits - 3, "0")];
}

function momentFor(units: bigint, digits: number, isUtc: boolean, wanted: ValueType | undefined): unknown {
  const [date, finer] = momentOf(units, digits);
  // A time in no zone is no Date, unless a field asks for one.
  if (!finer && (takes(wanted, "date") || (isUtc && !takes(wanted, "string")))) return date;
  const text = date.toISOString().slice(0, -1) + finer + (isUtc ? "Z" : "");
  if (!takes(wanted, "date")) return text;
  const summary = "a Date cannot keep what is finer than a millisecond";
  throw new Problem("schema", { summary, found: quote(text), fix: "use z.string()" });
}
