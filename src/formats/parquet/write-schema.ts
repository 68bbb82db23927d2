import type { SchemaElement } from "hyparquet";
import type { Vector } from "../columnar/builder.js";
import { type ColumnType, type Field, fieldsOf } from "../table/types.js";

const ELEMENTS: Partial<Record<ColumnType["kind"], Omit<SchemaElement, "name">>> = {
  boolean: { type: "BOOLEAN" },
  int32: { type: "INT32" },
  integer: { type: "INT64" },
  int64: { type: "INT64" },
  uint64: { type: "INT64", converted_type: "UINT_64" },
  float: { type: "FLOAT" },
  double: { type: "DOUBLE" },
  bytes: { type: "BYTE_ARRAY" },
  text: { type: "BYTE_ARRAY", converted_type: "UTF8", logical_type: { type: "STRING" } },
  json: { type: "BYTE_ARRAY", converted_type: "JSON", logical_type: { type: "JSON" } },
  day: { type: "INT32", converted_type: "DATE", logical_type: { type: "DATE" } },
  uuid: { type: "FIXED_LEN_BYTE_ARRAY", type_length: 16, logical_type: { type: "UUID" } },
};

function elementOf(type: ColumnType): Omit<SchemaElement, "name"> | undefined {
  if (type.kind === "decimal") {
    const sizes = { scale: type.digits, precision: type.precision };
    const marks = { converted_type: "DECIMAL", logical_type: { type: "DECIMAL", ...sizes } } as const;
    return { type: "FIXED_LEN_BYTE_ARRAY", type_length: 16, ...marks, ...sizes };
  }
  if (type.kind !== "timestamp" && type.kind !== "time") return ELEMENTS[type.kind] ?? ELEMENTS.text;
  const unit = type.digits === 3 ? "MILLIS" : type.digits === 6 ? "MICROS" : "NANOS";
  const isAdjustedToUTC = type.kind === "timestamp" && type.zone !== undefined;
  const logical = { type: type.kind === "time" ? "TIME" : "TIMESTAMP", isAdjustedToUTC, unit } as const;
  const converted = isAdjustedToUTC && unit !== "NANOS" ? (`TIMESTAMP_${unit}` as const) : undefined;
  return { type: "INT64", converted_type: converted, logical_type: logical };
}

/** A field's elements, depth first. */
export function elementsOf({ type, nullable, ...field }: Field, name: string = field.name): SchemaElement[] {
  const own = { name, repetition_type: nullable ? "OPTIONAL" : "REQUIRED" } as const;
  const fields = fieldsOf(type);
  if (fields.length === 0) return [{ ...own, ...elementOf(type) }];
  if (type.kind === "struct") return [{ ...own, num_children: fields.length }, ...fields.flatMap((f) => elementsOf(f))];
  const marking = type.kind === "map" ? "MAP" : "LIST";
  const outer = { ...own, num_children: 1, converted_type: marking, logical_type: { type: marking } } as const;
  if (type.kind === "list")
    return [outer, { name: "list", repetition_type: "REPEATED", num_children: 1 }, ...elementsOf(fields[0], "element")];
  const [entry, ...rest] = elementsOf(fields[0], "key_value");
  return [outer, { ...entry, repetition_type: "REPEATED" }, ...rest];
}

/** A leaf has an entry for each value, and for each null or empty list on the way to it. */
interface Entries {
  /** Each one's place in the vector, or -1. */
  readonly places: Int32Array;
  readonly definitions: Uint8Array;
  readonly repetitions: Uint8Array;
}

export interface Leaf {
  readonly vector: Vector;
  readonly path: string[];
  readonly maxDefinition: number;
  readonly maxRepetition: number;
  /** None if there is a value in each row, and nothing else. */
  readonly entries: Entries | undefined;
}

export function leavesOf(vector: Vector): Leaf[] {
  return descend({ vector, path: [vector.field.name], maxDefinition: 0, maxRepetition: 0, entries: undefined });
}

function descend(above: Leaf): Leaf[] {
  const { vector, path } = above;
  const node = vector.field.nullable ? withNulls(above) : above;
  const { kind } = vector.field.type;
  if (vector.children.length === 0) return [node];
  if (kind === "struct")
    return vector.children.flatMap((child) => descend({ ...node, vector: child, path: [...path, child.field.name] }));
  return descend({
    vector: vector.children[0],
    path: [...path, ...(kind === "map" ? ["key_value"] : ["list", "element"])],
    maxDefinition: node.maxDefinition + 1,
    maxRepetition: node.maxRepetition + 1,
    entries: itemsOf(node),
  });
}

function blank(count: number): Entries {
  return { places: new Int32Array(count), definitions: new Uint8Array(count), repetitions: new Uint8Array(count) };
}

function entriesOf({ entries, vector, maxDefinition }: Leaf): Entries {
  if (entries) return entries;
  const all = blank(vector.length);
  for (let i = 0; i < vector.length; i++) all.places[i] = i;
  all.definitions.fill(maxDefinition);
  return all;
}

function withNulls(node: Leaf): Leaf {
  const { vector } = node;
  const maxDefinition = node.maxDefinition + 1;
  if (!node.entries && vector.nulls.length === 0) return { ...node, maxDefinition };
  const isNull = new Uint8Array(vector.length);
  for (const at of vector.nulls) isNull[at] = 1;
  const before = entriesOf(node);
  const [places, definitions] = [before.places.slice(), before.definitions.slice()];
  for (let i = 0; i < places.length; i++) {
    if (places[i] < 0) continue;
    if (isNull[places[i]]) places[i] = -1;
    else definitions[i]++;
  }
  return { ...node, maxDefinition, entries: { ...before, places, definitions } };
}

function itemsOf(list: Leaf): Entries {
  const { places, definitions, repetitions } = entriesOf(list);
  const { offsets } = list.vector;
  const countAt = (place: number): number => (place < 0 ? 0 : offsets[place + 1] - offsets[place]);
  const items = blank(places.reduce((sum, place) => sum + (countAt(place) || 1), 0));
  for (let i = 0, to = 0; i < places.length; i++) {
    const count = countAt(places[i]);
    for (let item = 0; item < (count || 1); item++, to++) {
      items.places[to] = count > 0 ? offsets[places[i]] + item : -1;
      items.definitions[to] = definitions[i] + (count > 0 ? 1 : 0);
      items.repetitions[to] = item > 0 ? list.maxRepetition + 1 : repetitions[i];
    }
  }
  return items;
}
