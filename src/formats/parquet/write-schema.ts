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
export interface Leaf {
  readonly vector: Vector;
  readonly path: string[];
  readonly maxDefinition: number;
  readonly maxRepetition: number;
  /** Each entry's place in the vector, or -1. These three are absent if there is a value in each row, and nothing else. */
  readonly places?: Int32Array;
  readonly definitions?: Uint8Array;
  readonly repetitions?: Uint8Array;
}

/** The leaves of a column, or of the part of one that `above` has the entries of. */
export function leavesOf(above: Leaf): Leaf[] {
  const { vector, path } = above;
  const node = vector.field.nullable ? withNulls(above) : above;
  const { kind } = vector.field.type;
  if (vector.children.length === 0) return [node];
  if (kind === "struct")
    return vector.children.flatMap((child) => leavesOf({ ...node, vector: child, path: [...path, child.field.name] }));
  return leavesOf({ ...itemsOf(node), path: [...path, ...(kind === "map" ? ["key_value"] : ["list", "element"])] });
}

export function definitionsOf({ definitions, vector, maxDefinition }: Leaf): Uint8Array {
  return definitions ?? new Uint8Array(vector.length).fill(maxDefinition);
}

function withNulls(node: Leaf): Leaf {
  const { vector, places: before } = node;
  const maxDefinition = node.maxDefinition + 1;
  if (!before && vector.nulls.length === 0) return { ...node, maxDefinition };
  const isNull = new Uint8Array(vector.length);
  for (const at of vector.nulls) isNull[at] = 1;
  const definitions = definitionsOf(node).slice();
  const places = new Int32Array(definitions.length);
  for (let i = 0; i < places.length; i++) {
    const place = before ? before[i] : i;
    places[i] = place < 0 || isNull[place] ? -1 : place;
    if (places[i] >= 0) definitions[i]++;
  }
  return { ...node, maxDefinition, places, definitions };
}

function itemsOf(list: Leaf): Omit<Leaf, "path"> {
  const { offsets, children } = list.vector;
  const [outer, maxDefinition, maxRepetition] = [definitionsOf(list), list.maxDefinition + 1, list.maxRepetition + 1];
  const most = outer.length + children[0].length;
  const [places, definitions, repetitions] = [new Int32Array(most), new Uint8Array(most), new Uint8Array(most)];
  let to = 0;
  for (let i = 0; i < outer.length; i++) {
    const place = list.places ? list.places[i] : i;
    const count = place < 0 ? 0 : offsets[place + 1] - offsets[place];
    for (let item = 0; item < (count || 1); item++, to++) {
      places[to] = count > 0 ? offsets[place] + item : -1;
      definitions[to] = count > 0 ? maxDefinition : outer[i];
      repetitions[to] = item > 0 ? maxRepetition : (list.repetitions?.[i] ?? 0);
    }
  }
  const levels = { definitions: definitions.subarray(0, to), repetitions: repetitions.subarray(0, to) };
  return { vector: children[0], maxDefinition, maxRepetition, places: places.subarray(0, to), ...levels };
}
