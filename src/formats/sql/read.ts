// From a driver's row to a struct.

import { crsOfStored, isWgs84 } from "../../crs/crs.js";
import { labelWithin } from "../../crs/label.js";
import { inside, Problem, quote } from "../../errors/errors.js";
import { mismatch } from "../../errors/problems.js";
import { noteUnsafe } from "../../json/rounded.js";
import { type JsonObject, numberOf } from "../../json/values.js";
import { checkMembers } from "../../mapping/encode-feature.js";
import { hasBigints, isNumeric, type ValueType } from "../../mapping/value-type.js";
import { asBytes } from "../table/bytes-text.js";
import { type Column, cellOf, columnNamed, inRow, PREFIXES, setCell } from "../table/columns.js";
import { significant } from "../table/from-cell.js";
import { fromJsonCell } from "../table/json-text.js";
import { geometryOfCell } from "../table/read-geometry.js";
import { bigintOf, firstChoice, fits, recordOfRow } from "../table/read-row.js";
import { recordDecoder } from "../table/records.js";
import { namesText, Search } from "../table/search.js";
import { clash, holdsJson, type RowColumns, USUAL_NAMES } from "./columns.js";
import { fold } from "./options.js";

const DECIMAL = /^-?(?=\.?\d)(\d*)(?:\.(\d*))?(e[+-]?\d+)?$/i;
const TRUTHS = new Map<unknown, boolean>([
  ...[1, 1n, "1", "t", "true"].map((cell) => [cell, true] as const),
  ...[0, 0n, "0", "f", "false"].map((cell) => [cell, false] as const),
]);

/** The function throws a Problem, whose path starts at a column. */
export function rowDecoder(table: RowColumns): (row: JsonObject) => unknown {
  const { plan, settings } = table;
  const decode = recordDecoder(plan);
  const { srid = 4326 } = settings;
  const crs = crsOfStored(String(srid));
  // The rows of one result have the same columns.
  let last: ReturnType<typeof bind> | undefined;

  function valueIn(row: JsonObject, column: Column, type: ValueType | undefined): unknown {
    const cell = row[column.name] ?? null;
    if (holdsJson(type === column.type ? column : { ...column, type }, settings))
      return typeof cell === "string" ? inside(column.name, () => fromJsonCell(cell)) : cell;
    return typeof cell === "string" && type?.kind === "string" ? cell : inside(column.name, () => fromCell(cell, type));
  }

  return (row) => {
    const names = Object.keys(row);
    if (last?.names.length !== names.length || last.names.some((name, i) => name !== names[i]))
      last = bind(table, names);
    const { declared, others, geometry } = last;
    const record = recordOfRow(plan, declared, row, valueIn);
    // These are read even if the struct drops them, since the message for a missing field suggests the nearest name.
    for (const column of others) {
      if (cellOf(record, column) !== undefined)
        throw clash(`another column holds ${quote(column.key)} too`, column.name);
      setCell(record, column, valueIn(row, column, undefined));
    }
    if (table.hasGeometry && geometry !== undefined)
      record.geometry = inside(geometry, () => geometryOfCell(row[geometry], srid));
    try {
      // With no struct, nothing else would look at the id and the bbox.
      const struct = decode(plan ? record : checkMembers(record));
      if (!isWgs84(crs)) labelWithin(struct, crs, plan?.geometryField);
      return struct;
    } catch (thrown) {
      throw inRow(thrown, geometry, [...declared, ...others]);
    }
  };
}

/** What the columns of one result are, under the row's own names. Throws a Problem. */
function bind(table: RowColumns, names: readonly string[]) {
  const { geometry: named } = table.settings;
  const search = new Search(names, fold, "rename one in the query");
  const loose = ({ name, in: place, key }: Column) => (place === "member" ? [name, PREFIXES.member + key] : [name]);
  const declared = search.fields(table.columns, ({ name }) => [name], loose);
  const place = named === false ? undefined : search.geometry(table.plan, named, USUAL_NAMES);
  if (search.ambiguity) throw search.ambiguity;
  if (place === undefined && table.hasGeometry) {
    const advice = named ? "select it" : "name it with the option geometry, or pass { geometry: false }";
    throw new Problem("schema", mismatch(`the geometry's column ${quote(table.geometry)}`, namesText(names), advice));
  }
  const others = [...search.free].map((i) =>
    columnNamed(names[i], (home) => (home === "member" ? table.takesMembers : table.needsPrefix(names[i]))),
  );
  return { names, geometry: place === undefined ? undefined : names[place], declared, others };
}

/** From a driver's cell to what a field expects. Throws a Problem. What does not fit is left for `conform` and Zod. */
function fromCell(cell: unknown, type: ValueType | undefined): unknown {
  if (cell === null) return null;
  if (type?.kind === "any" && typeof cell === "string") return asBytes(cell, type);
  // As in GeoJSON, an untyped integer is a bigint only if it must be.
  if (!type || type.kind === "any") return typeof cell === "bigint" ? numberOf(String(cell)) : cell;
  if (typeof cell === "object" && hasBigints(type)) noteUnsafe(cell);
  if (type.options) return toOneOf(cell, type.options);
  if (isNumeric(type.kind)) return typeof cell === "string" ? toNumber(cell) : cell;
  switch (type.kind) {
    case "string":
      return toText(cell);
    case "bigint":
      return typeof cell === "number" ? unrounded(cell) : typeof cell === "string" ? (bigintOf(cell) ?? cell) : cell;
    case "boolean":
      return TRUTHS.get(typeof cell === "string" ? cell.toLowerCase() : cell) ?? cell;
    case "array":
    case "object":
      if (typeof cell === "string") return fromJsonCell(cell);
      // The elements of an SQL array come as cells do: those of an `int8[]` as text.
      return Array.isArray(cell) ? cell.map((item, i) => inside(i, () => fromCell(item, type.inside?.(i)))) : cell;
    default:
      return cell;
  }
}

/** A cell that one of the choices takes as it is stays as it is, so text is never a number where it may be text. */
function toOneOf(cell: unknown, options: readonly ValueType[]): unknown {
  if (options.some((option) => fits(cell, option))) return cell;
  const value = firstChoice(options, (option) => {
    const value = fromCell(cell, option);
    return fits(value, option) ? value : undefined;
  });
  return value === undefined ? cell : value;
}

function toNumber(text: string): unknown {
  const match = DECIMAL.exec(text);
  if (!match) return text;
  const [, whole, fraction = "", exponent] = match;
  const number = Number(text);
  const digits = significant(whole + fraction);
  // Only a double is printed with an exponent, and not every database prints its shortest digits.
  const isDouble = exponent !== undefined && digits.length <= 17 && number !== 0;
  if (Number.isFinite(number) && (isDouble || digits === significant(number.toExponential()))) return number;
  const fix = /[1-9]/.test(fraction) ? "use z.string(), or round it with a cast to double precision" : "use z.bigint()";
  throw new Problem("schema", { summary: "a number cannot keep the digits", found: quote(text), fix });
}

/** Whether a DECIMAL comes as text or as a number depends on the driver, and for some on its size. */
function toText(cell: unknown): unknown {
  if (typeof cell === "bigint") return String(cell);
  if (typeof cell === "number" && Number.isFinite(cell)) return String(unrounded(cell));
  return cell instanceof Date ? (cell.toJSON() ?? cell) : cell;
}

function unrounded(number: number): number {
  if (!Number.isInteger(number) || Number.isSafeInteger(number)) return number;
  const fix = "have it deliver text or bigints, or cast the column to text";
  const summary = "the driver gave a number whose last digits may be lost already";
  throw new Problem("schema", { summary, found: String(number), fix });
}
