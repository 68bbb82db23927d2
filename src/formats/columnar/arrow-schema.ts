// From Arrow's schema to the types of its columns, and to how each is laid out in buffers. The numbers of types and
// slots are those of Arrow's Schema.fbs.
import { Problem } from "../../errors/errors.js";
import type { ColumnType, Field } from "../table/types.js";
import { damaged } from "./bounds.js";
import type { Table } from "./flatbuffer.js";
import { type GeometryFacts, parsed, type Stored } from "./metadata.js";

/**
 * A field, and how its cells are stored. `width` is the bytes of a value or of an offset, or the items of an `array`,
 * which is a list of fixed length. `slices` are Arrow's list views.
 */
export interface ArrowField extends Field {
  readonly form:
    | ("null" | "bits" | "signed" | "unsigned" | "float" | "fixed" | "bytes" | "views")
    | ("list" | "slices" | "array" | "struct" | "dense" | "sparse" | "runs" | "indexes");
  readonly width: number;
  readonly children: readonly ArrowField[];
  /** For indexes. */
  readonly dictionary?: number;
}

export interface ArrowSchema extends Stored {
  readonly fields: readonly ArrowField[];
  readonly dictionaries: ReadonlyMap<number, ArrowField>;
}

type Described = readonly [type: ColumnType, form: ArrowField["form"], width?: number];

const MOST_DEPTH = 64;

/** Throws a Problem, or an Error for damage. */
export function schemaOf(schema: Table | undefined): ArrowSchema {
  if (!schema) throw new Error("there is no schema");
  if (schema.integer(0, 2) !== 0) throw new Problem("not_geojson", "a big-endian Arrow file cannot be read");
  const dictionaries = new Map<number, ArrowField>();
  const geometries = new Map<string, GeometryFacts>();

  function fieldOf(table: Table, depth: number): ArrowField {
    if (depth > MOST_DEPTH) throw new Error("its types are nested too deep");
    const [name, metadata] = [table.text(0), table.pairs(6)];
    const children = table.tables(5).map((child) => fieldOf(child, depth + 1));
    const [stored, form, width = 0] = described(table.integer(2, 1), table.table(3), children);
    if (!(Number.isInteger(width) && width >= 0)) throw new Error(`a type has a width of ${width}`);
    const extension = metadata.get("ARROW:extension:name") ?? "";
    if (depth === 0 && /^(geoarrow\.|ogc\.wkb$)/.test(extension)) {
      const { crs, edges, epoch } = parsed(metadata.get("ARROW:extension:metadata"), "GeoArrow's metadata");
      const encoding = extension.split(".")[1];
      geometries.set(name, { encoding, crs: crs ?? (extension === "ogc.wkb" ? undefined : null), edges, epoch });
    }
    let type = stored;
    if (extension === "arrow.json" && stored.kind === "text") type = { kind: "json" };
    if (extension === "arrow.uuid" && stored.kind === "bytes") type = { kind: "uuid" };
    if (extension === "arrow.bool8" && width === 1) type = { kind: "boolean" };
    const field = { name, type, nullable: true, form, width, children };
    const encoding = table.table(4);
    if (!encoding) return field;
    const dictionary = encoding.integer(0, 8);
    dictionaries.set(dictionary, field);
    return { ...field, form: "indexes", width: (encoding.table(1)?.integer(0, 4) ?? 32) / 8, children: [], dictionary };
  }

  const fields = schema.tables(1).map((table) => fieldOf(table, 0));
  return { fields, dictionaries, geometries, metadata: schema.pairs(2) };
}

function described(id: number, type: Table | undefined, fields: readonly Field[]): Described {
  const slot = (index: number, size: 1 | 2 | 4, otherwise = 0) => type?.integer(index, size, otherwise) ?? otherwise;
  const container = (kind: "list" | "map", size?: number): ColumnType => {
    const isPair = fields[0]?.type.kind === "struct" && fields[0].type.fields.length === 2;
    if (fields.length !== 1 || (kind === "map" && !isPair)) throw new Error(`a ${kind} has no type for its items`);
    return { kind, fields, size };
  };
  /** From a unit of seconds to one of nanoseconds. */
  const digits = (otherwise: number): number => 3 * (slot(0, 2, otherwise) & 3);
  // In the order of their numbers, from 1.
  const types: Record<string, () => Described> = {
    Null: () => [{ kind: "null" }, "null"],
    Int() {
      const [bits, isSigned] = [slot(0, 4), slot(1, 1)];
      const kind = bits < (isSigned ? 64 : 32) ? "int32" : bits === 64 && !isSigned ? "uint64" : "int64";
      return [{ kind }, isSigned ? "signed" : "unsigned", bits / 8];
    },
    FloatingPoint: () => [{ kind: slot(0, 2) === 2 ? "double" : "float" }, "float", 2 << (slot(0, 2) & 3)],
    Binary: () => [{ kind: "bytes" }, "bytes", 4],
    Utf8: () => [{ kind: "text" }, "bytes", 4],
    Bool: () => [{ kind: "boolean" }, "bits"],
    Decimal: () => [decimalOf(slot(1, 4), slot(0, 4)), "signed", slot(2, 4, 128) / 8],
    Date: () =>
      slot(0, 2, 1) ? [{ kind: "timestamp", digits: 3, zone: undefined }, "signed", 8] : [{ kind: "day" }, "signed", 4],
    Time: () => [{ kind: "time", digits: digits(1) }, "signed", slot(1, 4, 32) / 8],
    Timestamp: () => [{ kind: "timestamp", digits: digits(0), zone: type?.text(1) || undefined }, "signed", 8],
    Interval: () => [{ kind: "unread", name: "interval" }, "fixed", 4 << (slot(0, 2) & 3)],
    List: () => [container("list"), "list", 4],
    Struct: () => [{ kind: "struct", fields }, "struct"],
    Union() {
      const given = type?.structs(1, 4).flat() ?? [];
      return [{ kind: "union", fields, ids: fields.map((_, i) => given[i] ?? i) }, slot(0, 2) ? "dense" : "sparse"];
    },
    FixedSizeBinary: () => [{ kind: "bytes" }, "fixed", slot(0, 4)],
    FixedSizeList: () => [container("list", slot(0, 4)), "array", slot(0, 4)],
    Map: () => [container("map"), "list", 4],
    Duration: () => [{ kind: "duration", digits: digits(1) }, "signed", 8],
    LargeBinary: () => [{ kind: "bytes" }, "bytes", 8],
    LargeUtf8: () => [{ kind: "text" }, "bytes", 8],
    LargeList: () => [container("list"), "list", 8],
    RunEndEncoded: () => [{ kind: "unread", name: "run-end encoded" }, "runs"],
    BinaryView: () => [{ kind: "bytes" }, "views"],
    Utf8View: () => [{ kind: "text" }, "views"],
    ListView: () => [container("list"), "slices", 4],
    LargeListView: () => [container("list"), "slices", 8],
  };
  const describe = Object.values(types)[id - 1];
  if (describe) return describe();
  throw new Problem("not_geojson", { summary: "a column has a type that is not known", found: `number ${id}` });
}

/** Throws a Problem. */
export function decimalOf(digits: number, precision: number): ColumnType {
  if (!(Math.abs(digits) <= 1000)) throw damaged("a decimal has no sound scale");
  return { kind: "decimal", digits, precision };
}
