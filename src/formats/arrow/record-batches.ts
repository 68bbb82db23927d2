// From batches of columns to apache-arrow's record batches, which take over their memory.

import type * as arrow from "apache-arrow";
import { WGS_84 } from "../../crs/crs.js";
import type { OutputSystem } from "../../crs/output.js";
import { CRS84 } from "../../crs/projjson.js";
import type { Batch } from "../columnar/batches.js";
import type { Vector } from "../columnar/builder.js";
import { metadataOf, singlesMetadata, type WrittenCrs, writtenCrs } from "../columnar/metadata.js";
import { type Field, fieldsOf } from "../table/types.js";

export type Arrow = typeof arrow;

export function loadArrow(): Promise<Arrow> {
  return import("apache-arrow").catch((cause) => {
    throw new Error("making Arrow needs the optional package apache-arrow (npm install apache-arrow)", { cause });
  });
}

/** The first batch gives the schema of all. */
export function batchMaker(system: OutputSystem): (batch: Batch) => Promise<arrow.RecordBatch> {
  let lib: Arrow;
  let schema: arrow.Schema;
  return async (batch) => {
    const { length, vectors, geometries } = batch;
    if (!schema) {
      const crs = geometries ? system.fix() : WGS_84;
      lib = await loadArrow();
      schema = schemaOf(lib, batch, await writtenCrs(crs));
    }
    const columns = geometries ? [...vectors, geometries.vector] : vectors;
    const children = columns.map((vector, i) => dataOf(lib, vector, schema.fields[i].type));
    const data = lib.makeData({ type: new lib.Struct(schema.fields), length, nullCount: 0, children });
    return new lib.RecordBatch(schema, data, singlesMetadata(geometries?.singles ?? [], length));
  };
}

function schemaOf(lib: Arrow, batch: Batch, crs: WrittenCrs): arrow.Schema {
  const fields = batch.vectors.map(({ field }) => fieldOf(lib, field));
  if (batch.geometries) {
    const { vector, encoding } = batch.geometries;
    // To GeoArrow, no crs is an unknown one.
    const { projjson = CRS84, name } = crs;
    const system = JSON.stringify(projjson ? { crs: projjson, crs_type: "projjson" } : { crs: name });
    fields.push(fieldOf(lib, vector.field, extension(`geoarrow.${encoding.toLowerCase()}`, system)));
  }
  return new lib.Schema(fields, metadataOf(batch, crs));
}

function extension(name: string, metadata: string): Map<string, string> {
  return new Map(Object.entries({ "ARROW:extension:name": name, "ARROW:extension:metadata": metadata }));
}

function fieldOf(lib: Arrow, field: Field, metadata?: Map<string, string>): arrow.Field {
  const { kind } = field.type;
  if (kind === "json" || kind === "uuid") metadata = extension(`arrow.${kind}`, "");
  return new lib.Field(field.name, typeOf(lib, field), field.nullable, metadata);
}

/** The classes of the types that have no parameters. Any other kind is text. */
const CLASSES = {
  boolean: "Bool",
  int32: "Int32",
  integer: "Int64",
  int64: "Int64",
  uint64: "Uint64",
  float: "Float32",
  double: "Float64",
  day: "DateDay",
  bytes: "Binary",
} as const;

function typeOf(lib: Arrow, { type }: Field): arrow.DataType {
  const children = fieldsOf(type).map((field) => fieldOf(lib, field));
  if (type.kind === "timestamp") return new lib.Timestamp(type.digits / 3, type.zone);
  if (type.kind === "time") return new lib.Time(type.digits / 3, 64);
  if (type.kind === "decimal") return new lib.Decimal(type.digits, type.precision, 128);
  if (type.kind === "uuid") return new lib.FixedSizeBinary(16);
  if (type.kind === "struct") return new lib.Struct(children);
  if (type.kind === "map") return new lib.Map_(children[0]);
  if (type.kind === "list")
    return type.size ? new lib.FixedSizeList(type.size, children[0]) : new lib.List(children[0]);
  return new (lib[CLASSES[type.kind as keyof typeof CLASSES]] ?? lib.Utf8)();
}

function dataOf(lib: Arrow, vector: Vector, type: arrow.DataType): arrow.Data {
  const { field, length, nulls, bytes, offsets: valueOffsets } = vector;
  // Arrow asks for room in multiples of eight bytes.
  const bitmap = (): Uint8Array => new Uint8Array(((length + 63) >> 6) << 3);
  const nullBitmap = nulls.length > 0 ? bitmap().fill(0xff) : undefined;
  if (nullBitmap) for (const at of nulls) nullBitmap[at >> 3] &= ~(1 << (at & 7));
  const data = field.type.kind === "boolean" ? bitmap() : bytes;
  if (data !== bytes) for (let at = 0; at < length; at++) data[at >> 3] |= bytes[at] << (at & 7);
  const children = vector.children.map((child, i) => dataOf(lib, child, type.children[i].type));
  const parts = { length, nullCount: nulls.length, nullBitmap, data, valueOffsets, children, child: children[0] };
  return lib.makeData({ type, ...parts });
}
