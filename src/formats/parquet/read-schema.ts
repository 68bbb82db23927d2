// From Parquet's schema to the types of its columns, and to the functions that put their cells together from leaves.
import type { SchemaElement } from "hyparquet";
import { decimalOf } from "../columnar/arrow-schema.js";
import { damaged, viewOf } from "../columnar/bounds.js";
import { halfOf, integerOf } from "../columnar/cells.js";
import { type ColumnType, type Field, fieldsOf } from "../table/types.js";
import { Cursor } from "./cursor.js";
import type { LeafType } from "./read-values.js";

/** A column, or a part of one. */
export interface Node {
  readonly field: Field;
  readonly element: SchemaElement;
  readonly cursors: readonly Cursor[];
  /** The next cell. Throws a Problem. */
  read(): unknown;
}

const MOST_DEPTH = 100;
const NO_TREE = "its schema is not a tree";

/** The columns at the top. Throws a Problem. */
export function columnsOf(schema: readonly SchemaElement[]): Node[] {
  let next = 1;
  let leaves = 0;

  function childrenOf({ num_children: count = 0 }: SchemaElement, ...levels: [number, number, number]): Node[] {
    if (!(Number.isInteger(count) && count >= 0 && count <= schema.length)) throw damaged(NO_TREE);
    return Array.from({ length: count }, () => nodeOf(...levels));
  }

  function nodeOf(definition: number, repetition: number, depth: number, list?: SchemaElement): Node {
    const element = schema[next++];
    if (typeof element?.name !== "string" || depth > MOST_DEPTH) throw damaged(NO_TREE);
    const { name, repetition_type: mode = "REQUIRED", num_children: count = 0 } = element;
    if (mode !== "REQUIRED") definition++;
    if (mode === "REPEATED") repetition++;
    const marking = element.logical_type?.type ?? element.converted_type;
    let node: Node;
    if (count === 0) {
      const [type, mend] = typeOf(element);
      const leaf = { element, kind: type.kind, index: leaves++, maxDefinition: definition, maxRepetition: repetition };
      const cursor = new Cursor({ ...leaf, mend });
      node = { field: { name, type, nullable: true }, element, cursors: [cursor], read: () => cursor.take() };
    } else if (count === 1 && schema[next]?.repetition_type === "REPEATED" && /^(LIST|MAP)/.test(marking ?? "")) {
      const kind = marking !== "LIST" && schema[next].num_children === 2 ? "map" : "list";
      node = nodeOf(definition, repetition, depth + 1, marking === "LIST" ? element : undefined);
      node = { ...node, element, field: { name, type: { kind, fields: fieldsOf(node.field.type) }, nullable: true } };
    } else {
      const children = childrenOf(element, definition, repetition, depth + 1);
      // A list's repeated group only wraps its item, except in the forms of old writers.
      const isWrapper = list && count === 1 && name !== "array" && name !== `${list.name}_tuple`;
      node = isWrapper ? children[0] : structOf(element, children);
    }
    if (mode === "REPEATED") return repeated(node, name, definition, repetition);
    return mode === "OPTIONAL" && count ? optional(node, definition) : node;
  }

  return childrenOf(schema[0] ?? { name: "" }, 0, 0, 0);
}

function structOf(element: SchemaElement, children: Node[]): Node {
  const fields = children.map(({ field }) => field);
  const isVariant = element.logical_type?.type === "VARIANT";
  const type: ColumnType = isVariant ? { kind: "unread", name: "VARIANT" } : { kind: "struct", fields };
  const [field, cursors] = [{ name: element.name, type, nullable: true }, children.flatMap(({ cursors }) => cursors)];
  return { field, element, cursors, read: () => children.map((child) => child.read()) };
}

function optional(node: Node, definition: number): Node {
  const { cursors } = node;
  return { ...node, read: () => (cursors[0].definition < definition ? pass(cursors, null) : node.read()) };
}

function repeated(item: Node, name: string, definition: number, repetition: number): Node {
  const { cursors } = item;
  const [first] = cursors;
  function read(): unknown[] {
    if (first.definition < definition) return pass(cursors, []);
    const items = [item.read()];
    while (first.repetition === repetition) items.push(item.read());
    return items;
  }
  const field = { name, type: { kind: "list", fields: [item.field] }, nullable: true } as const;
  return { field, element: { name }, cursors, read };
}

/** What is null or empty has one entry in each of its leaves. */
function pass<T>(cursors: readonly Cursor[], cell: T): T {
  for (const cursor of cursors) cursor.take();
  return cell;
}

const DIGITS = { MILLIS: 3, MICROS: 6, NANOS: 9 };
const PLAIN = { BOOLEAN: "boolean", INT32: "int32", INT64: "int64", FLOAT: "float", DOUBLE: "double" } as const;
/** The Julian day of 1 January 1970. */
const EPOCH = 2_440_588n;

/** From Spark's timestamp of 96 bits: the nanoseconds of the day, and the Julian day. */
function nanosecondsOf(bytes: Uint8Array): bigint {
  const view = viewOf(bytes);
  return (BigInt(view.getInt32(8, true)) - EPOCH) * 86_400n * 10n ** 9n + view.getBigInt64(0, true);
}

/** A marking that does not go with the stored type is ignored, as the standard says. */
function typeOf(element: SchemaElement): [ColumnType, LeafType["mend"]?] {
  const { type, logical_type: logical, converted_type: converted } = element;
  const marking: string = logical?.type ?? converted ?? "";
  const { scale, precision } = logical?.type === "DECIMAL" ? logical : element;
  const decimal = marking === "DECIMAL" && decimalOf(scale ?? 0, precision ?? 38);
  if (type === "BYTE_ARRAY" || type === "FIXED_LEN_BYTE_ARRAY") {
    if (decimal) return [decimal, integerOf];
    if (marking === "FLOAT16") return [{ kind: "float" }, (bytes) => halfOf(bytes[0] | (bytes[1] << 8))];
    if (marking === "INTERVAL") return [{ kind: "unread", name: marking }];
    if (marking === "UUID" || marking === "JSON") return [{ kind: marking === "UUID" ? "uuid" : "json" }];
    return [{ kind: ["STRING", "UTF8", "ENUM"].includes(marking) ? "text" : "bytes" }];
  }
  if (type === "INT96") return [{ kind: "timestamp", digits: 9, zone: "UTC" }, nanosecondsOf];
  if (!type) throw damaged("a column has no type");
  if (type !== "INT32" && type !== "INT64") return [{ kind: PLAIN[type] }];
  if (decimal) return [decimal];
  if (marking === "DATE" && type === "INT32") return [{ kind: "day" }];
  if (marking.startsWith("TIME")) {
    const timed = logical && "unit" in logical ? logical : undefined;
    const digits = DIGITS[timed?.unit ?? (marking.endsWith("MILLIS") ? "MILLIS" : "MICROS")];
    const zone = (timed?.isAdjustedToUTC ?? true) ? "UTC" : undefined;
    return [marking.startsWith("TIMESTAMP") ? { kind: "timestamp", digits, zone } : { kind: "time", digits }];
  }
  const isUnsigned = logical?.type === "INTEGER" ? !logical.isSigned : marking.startsWith("UINT");
  return [{ kind: isUnsigned ? "uint64" : PLAIN[type] }];
}
