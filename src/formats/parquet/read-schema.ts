// From Parquet's schema to the types of its columns, and to the functions that put their cells together from leaves.
import type { SchemaElement } from "hyparquet";
import { damaged } from "../columnar/bounds.js";
import { halfOf, integerOf } from "../columnar/numbers.js";
import type { ColumnType, Field } from "../table/types.js";
import { Cursor } from "./cursor.js";

/** A column, or a part of one. */
export interface Node {
  readonly field: Field;
  readonly element: SchemaElement;
  readonly cursors: readonly Cursor[];
  /** The next cell. Throws a Problem. */
  read(): unknown;
}

const MOST_DEPTH = 100;

/** The columns at the top. Throws a Problem. */
export function columnsOf(schema: readonly SchemaElement[], checkRow: (entries: number) => void): Node[] {
  let next = 1;
  let leaves = 0;

  function childrenOf({ num_children: count = 0 }: SchemaElement, ...levels: [number, number, number]): Node[] {
    if (levels[2] > MOST_DEPTH || !(count >= 0 && count <= schema.length)) throw damaged("its schema is not a tree");
    return Array.from({ length: count }, () => nodeOf(...levels));
  }

  function nodeOf(definition: number, repetition: number, depth: number, list?: SchemaElement): Node {
    const element = schema[next++];
    if (typeof element?.name !== "string") throw damaged("its schema is not a tree");
    const { name, repetition_type: mode = "REQUIRED", num_children: count } = element;
    if (count !== undefined && !Number.isInteger(count)) throw damaged("its schema is not a tree");
    if (mode !== "REQUIRED") definition++;
    if (mode === "REPEATED") repetition++;
    const marking = element.logical_type?.type ?? element.converted_type;
    let node: Node;
    if (!count) {
      const cursor = new Cursor({ element, maxDefinition: definition, maxRepetition: repetition }, leaves++, checkRow);
      node = leafOf(element, cursor);
    } else if (count === 1 && schema[next]?.repetition_type === "REPEATED" && /^(LIST|MAP)/.test(marking ?? "")) {
      if (depth > MOST_DEPTH) throw damaged("its schema is not a tree");
      node = nodeOf(definition, repetition, depth + 1, marking === "LIST" ? element : undefined);
      const { type } = node.field;
      const isMap =
        marking !== "LIST" && type.kind === "list" && schema[schema.indexOf(element) + 1].num_children === 2;
      node = { ...node, element, field: { ...node.field, name, type: isMap ? { ...type, kind: "map" } : type } };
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
  const marking = element.logical_type?.type;
  const type: ColumnType =
    marking === "VARIANT"
      ? { kind: "unread", name: marking }
      : { kind: "struct", fields: children.map((c) => c.field) };
  return {
    field: { name: element.name, type, nullable: true },
    element,
    cursors: children.flatMap(({ cursors }) => cursors),
    read: () => children.map((child) => child.read()),
  };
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

type Mend = (stored: never) => unknown;

function leafOf(element: SchemaElement, cursor: Cursor): Node {
  const [type, mend] = typeOf(element);
  const mended = (): unknown => {
    const stored = cursor.take();
    return stored === null ? null : mend?.(stored as never);
  };
  const field = { name: element.name, type, nullable: true };
  return { field, element, cursors: [cursor], read: mend ? mended : () => cursor.take() };
}

/** A marking that does not go with the stored type is ignored, as the standard says. */
function typeOf({
  type,
  logical_type: logical,
  converted_type: converted,
  ...rest
}: SchemaElement): [ColumnType, Mend?] {
  const marking: string = logical?.type ?? converted ?? "";
  const { scale, precision } = logical?.type === "DECIMAL" ? logical : rest;
  const decimal = { kind: "decimal", digits: scale ?? 0, precision: precision ?? 38 } as const;
  if (marking === "DECIMAL" && !(Math.abs(decimal.digits) <= 1000)) throw damaged("a decimal has no sound scale");
  if (type === "BYTE_ARRAY" || type === "FIXED_LEN_BYTE_ARRAY") {
    if (marking === "DECIMAL") return [decimal, (bytes: Uint8Array) => integerOf(bytes, false)];
    if (marking === "FLOAT16") return [{ kind: "float" }, (bytes: Uint8Array) => halfOf(bytes[0] | (bytes[1] << 8))];
    if (marking === "INTERVAL") return [{ kind: "unread", name: marking }];
    if (marking === "UUID" || marking === "JSON") return [{ kind: marking === "UUID" ? "uuid" : "json" }];
    return [{ kind: ["STRING", "UTF8", "ENUM"].includes(marking) ? "text" : "bytes" }];
  }
  if (type === "INT96") {
    const nanoseconds = (bits: bigint): bigint =>
      ((bits >> 64n) - EPOCH) * 86_400n * 10n ** 9n + BigInt.asIntN(64, bits);
    return [{ kind: "timestamp", digits: 9, zone: "UTC" }, nanoseconds];
  }
  if (!type) throw damaged("a column has no type");
  if (type !== "INT32" && type !== "INT64") return [{ kind: PLAIN[type] }];
  if (marking === "DECIMAL") return [decimal];
  if (marking === "DATE" && type === "INT32") return [{ kind: "day" }];
  if (marking.startsWith("TIME")) {
    const timed = logical && "unit" in logical ? logical : undefined;
    const digits = DIGITS[timed?.unit ?? (marking.endsWith("MILLIS") ? "MILLIS" : "MICROS")];
    const isUtc = timed?.isAdjustedToUTC ?? true;
    return [
      marking.startsWith("TIMESTAMP")
        ? { kind: "timestamp", digits, zone: isUtc ? "UTC" : undefined }
        : { kind: "time", digits },
    ];
  }
  if (!(logical?.type === "INTEGER" ? !logical.isSigned : marking.startsWith("UINT"))) return [{ kind: PLAIN[type] }];
  return [
    { kind: "uint64" },
    type === "INT32" ? (bits: number) => bits >>> 0 : (bits: bigint) => BigInt.asUintN(64, bits),
  ];
}
