// From Arrow's schema to the types of its columns, and to how each is laid out in buffers. The numbers of types and
// slots are those of Arrow's Schema.fbs.
import { Problem } from "../../errors/errors.js";
import type { ColumnType, Field } from "../table/types.js";
import type { Table } from "./flatbuffer.js";
import { type GeometryFacts, parsed, type Stored } from "./metadata.js";

/** How cells are stored. `width` is the bytes of a value or of an offset, or the items of a list. */
export interface Storage {
  readonly form:
    | ("null" | "bits" | "signed" | "unsigned" | "float" | "fixed" | "bytes" | "views")
    | ("list" | "list views" | "fixed list" | "struct" | "dense" | "sparse" | "runs" | "indexes");
  readonly width: number;
  readonly children: readonly Storage[];
  /** For a union. */
  readonly ids?: readonly number[];
  /** Whether its cells may be strings. */
  readonly isText?: boolean;
  /** For indexes. */
  readonly dictionary?: number;
}

export interface ArrowSchema extends Stored {
  readonly storages: readonly Storage[];
  readonly dictionaries: ReadonlyMap<number, Storage>;
}

type Described = readonly [type: ColumnType, form: Storage["form"], width?: number];

const MOST_DEPTH = 64;
const NAME = "ARROW:extension:name";

/** Throws a Problem, or an Error for damage. */
export function schemaOf(schema: Table | undefined): ArrowSchema {
  if (!schema) throw new Error("there is no schema");
  if (schema.integer(0, 2) !== 0) throw new Problem("not_geojson", "a big-endian Arrow file cannot be read");
  const dictionaries = new Map<number, Storage>();
  const geometries = new Map<string, GeometryFacts>();

  function columnOf(table: Table, depth: number): [Field, Storage] {
    if (depth > MOST_DEPTH) throw new Error("its types are nested too deep");
    const [name, metadata] = [table.text(0), table.pairs(6)];
    const children = table.tables(5).map((child) => columnOf(child, depth + 1));
    const [stored, form, width = 0] = described(
      table.integer(2, 1),
      table.table(3),
      children.map(([field]) => field),
    );
    if (!(Number.isInteger(width) && width >= 0)) throw new Error(`a type has a width of ${width}`);
    const extension = metadata.get(NAME) ?? "";
    if (depth === 0 && /^(geoarrow\.|ogc\.wkb$)/.test(extension)) {
      const { crs, edges, epoch } = parsed(metadata.get("ARROW:extension:metadata"), "GeoArrow's metadata");
      geometries.set(name, {
        encoding: extension.split(".")[1],
        crs: crs ?? (extension === "ogc.wkb" ? undefined : null),
        edges,
        epoch,
      });
    }
    let type = stored;
    if (extension === "arrow.json" && stored.kind === "text") type = { kind: "json" };
    if (extension === "arrow.uuid" && stored.kind === "bytes") type = { kind: "uuid" };
    if (extension === "arrow.bool8" && width === 1) type = { kind: "boolean" };
    const field = { name, type, nullable: true };
    const [ids, isText] = ["ids" in type ? type.ids : [], depth === 0 && type.kind === "text"];
    const storage = { form, width, children: children.map(([, child]) => child), ids, isText };
    const encoding = table.table(4);
    if (!encoding) return [field, storage];
    const dictionary = encoding.integer(0, 8);
    dictionaries.set(dictionary, storage);
    return [field, { form: "indexes", width: (encoding.table(1)?.integer(0, 4) ?? 32) / 8, children: [], dictionary }];
  }

  const columns = schema.tables(1).map((table) => columnOf(table, 0));
  const [fields, storages] = [columns.map(([field]) => field), columns.map(([, storage]) => storage)];
  return { fields, storages, dictionaries, geometries, metadata: schema.pairs(2) };
}

function described(id: number, type: Table | undefined, fields: readonly Field[]): Described {
  const slot = (index: number, size: 1 | 2 | 4, otherwise = 0): number =>
    type?.integer(index, size, otherwise) ?? otherwise;
  const container = (kind: "list" | "map", size?: number): ColumnType => {
    const [item] = fields;
    const isSound =
      fields.length === 1 && (kind === "list" || (item.type.kind === "struct" && item.type.fields.length === 2));
    if (!isSound) throw new Error(`a ${kind} has no type for its items`);
    return { kind, fields, size };
  };
  /** From a unit of seconds to one of nanoseconds. */
  const digits = (otherwise: number): number => 3 * (slot(0, 2, otherwise) & 3);
  switch (id) {
    case 1:
      return [{ kind: "null" }, "null"];
    case 2:
      return [
        { kind: slot(0, 4) < (slot(1, 1) ? 64 : 32) ? "int32" : slot(0, 4) === 64 && !slot(1, 1) ? "uint64" : "int64" },
        slot(1, 1) ? "signed" : "unsigned",
        slot(0, 4) / 8,
      ];
    case 3:
      return [{ kind: slot(0, 2) === 2 ? "double" : "float" }, "float", 2 << (slot(0, 2) & 3)];
    case 4:
    case 5:
      return [{ kind: id === 4 ? "bytes" : "text" }, "bytes", 4];
    case 6:
      return [{ kind: "boolean" }, "bits"];
    case 7:
      if (Math.abs(slot(1, 4)) > 1000) throw new Error("a decimal has no sound scale");
      return [{ kind: "decimal", digits: slot(1, 4), precision: slot(0, 4) }, "signed", slot(2, 4, 128) / 8];
    case 8:
      return slot(0, 2, 1)
        ? [{ kind: "timestamp", digits: 3, zone: undefined }, "signed", 8]
        : [{ kind: "day" }, "signed", 4];
    case 9:
      return [{ kind: "time", digits: digits(1) }, "signed", slot(1, 4, 32) / 8];
    case 10:
      return [{ kind: "timestamp", digits: digits(0), zone: type?.text(1) || undefined }, "signed", 8];
    case 11:
      return [{ kind: "unread", name: "interval" }, "fixed", 4 << (slot(0, 2) & 3)];
    case 12:
    case 21:
      return [container("list"), "list", id === 12 ? 4 : 8];
    case 13:
      return [{ kind: "struct", fields }, "struct"];
    case 14: {
      const given = type?.structs(1, 4).flat() ?? [];
      const ids = fields.map((_, i) => given[i] ?? i);
      return [{ kind: "union", fields, ids }, slot(0, 2) ? "dense" : "sparse"];
    }
    case 15:
      return [{ kind: "bytes" }, "fixed", slot(0, 4)];
    case 16:
      return [container("list", slot(0, 4)), "fixed list", slot(0, 4)];
    case 17:
      return [container("map"), "list", 4];
    case 18:
      return [{ kind: "duration", digits: digits(1) }, "signed", 8];
    case 19:
    case 20:
      return [{ kind: id === 19 ? "bytes" : "text" }, "bytes", 8];
    case 22:
      return [{ kind: "unread", name: "run-end encoded" }, "runs"];
    case 23:
    case 24:
      return [{ kind: id === 23 ? "bytes" : "text" }, "views"];
    case 25:
    case 26:
      return [container("list"), "list views", id === 25 ? 4 : 8];
    default:
      throw new Problem("not_geojson", { summary: "a column has a type that is not known", found: `number ${id}` });
  }
}
