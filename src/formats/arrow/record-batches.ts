// From batches of columns to apache-arrow's record batches, which take over their memory.

import type * as arrow from "apache-arrow";
import { WGS_84 } from "../../crs/crs.js";
import type { OutputSystem } from "../../crs/output.js";
import { CRS84 } from "../../crs/projjson.js";
import type { Batch } from "../columnar/batches.js";
import type { Vector } from "../columnar/builder.js";
import { metadataOf, type WrittenCrs, writtenCrs } from "../columnar/metadata.js";
import { type Field, fieldsOf } from "../table/types.js";
import { SINGLES, singlesText } from "./singles.js";

export type Arrow = typeof arrow;

const PACKAGE = "apache-arrow";

export function loadArrow(): Promise<Arrow> {
  return import("apache-arrow").catch((cause) => {
    throw new Error(`making Arrow needs the optional package ${PACKAGE} (npm install ${PACKAGE})`, { cause });
  });
}

export class RecordBatches {
  private known: { readonly lib: Arrow; readonly schema: arrow.Schema } | undefined;

  constructor(private readonly system: OutputSystem) {}

  async of(batch: Batch): Promise<arrow.RecordBatch> {
    const { length, vectors, geometries } = batch;
    if (!this.known) {
      const crs = geometries ? this.system.fix() : WGS_84;
      const lib = await loadArrow();
      this.known = { lib, schema: schemaOf(lib, batch, await writtenCrs(crs)) };
    }
    const { lib, schema } = this.known;
    const columns = geometries ? [...vectors, geometries.vector] : vectors;
    const children = columns.map((vector, i) => dataOf(lib, vector, schema.fields[i].type));
    const data = lib.makeData({ type: new lib.Struct(schema.fields), length, nullCount: 0, children });
    const singles = geometries?.singles.length ? singlesText(geometries.singles, length) : undefined;
    return new lib.RecordBatch(schema, data, new Map(singles ? [[SINGLES, singles]] : []));
  }
}

function schemaOf(lib: Arrow, batch: Batch, crs: WrittenCrs): arrow.Schema {
  const fields = batch.vectors.map(({ field }) => fieldOf(lib, field));
  if (batch.geometries) {
    const { vector, encoding } = batch.geometries;
    // To GeoArrow, no crs is an unknown one.
    const { projjson = CRS84, name } = crs;
    const system = projjson ? { crs: projjson, crs_type: "projjson" } : { crs: name };
    const metadata = new Map([
      ["ARROW:extension:name", `geoarrow.${encoding.toLowerCase()}`],
      ["ARROW:extension:metadata", JSON.stringify(system)],
    ]);
    fields.push(fieldOf(lib, vector.field, metadata));
  }
  return new lib.Schema(fields, metadataOf(batch, crs));
}

function fieldOf(lib: Arrow, field: Field, metadata = new Map<string, string>()): arrow.Field {
  if (field.type.kind === "json" || field.type.kind === "uuid")
    metadata.set("ARROW:extension:name", `arrow.${field.type.kind}`).set("ARROW:extension:metadata", "");
  return new lib.Field(field.name, typeOf(lib, field), field.nullable, metadata);
}

function typeOf(lib: Arrow, { type }: Field): arrow.DataType {
  const children = fieldsOf(type).map((field) => fieldOf(lib, field));
  switch (type.kind) {
    case "boolean":
      return new lib.Bool();
    case "int32":
      return new lib.Int32();
    case "integer":
    case "int64":
      return new lib.Int64();
    case "uint64":
      return new lib.Uint64();
    case "double":
      return new lib.Float64();
    case "timestamp":
      return new lib.Timestamp(type.digits / 3, type.zone);
    case "time":
      return new lib.Time(type.digits / 3, 64);
    case "day":
      return new lib.DateDay();
    case "float":
      return new lib.Float32();
    case "decimal":
      return new lib.Decimal(type.digits, type.precision, 128);
    case "uuid":
      return new lib.FixedSizeBinary(16);
    case "bytes":
      return new lib.Binary();
    case "struct":
      return new lib.Struct(children);
    case "map":
      return new lib.Map_(children[0]);
    case "list":
      return type.size ? new lib.FixedSizeList(type.size, children[0]) : new lib.List(children[0]);
    default:
      return new lib.Utf8();
  }
}

function dataOf(
  lib: Arrow,
  { field, length, nulls, bytes, offsets, ...vector }: Vector,
  type: arrow.DataType,
): arrow.Data {
  // Arrow asks for room in multiples of eight bytes.
  const bitmap = (): Uint8Array => new Uint8Array(((length + 63) >> 6) << 3);
  const nullBitmap = nulls.length > 0 ? bitmap().fill(0xff) : undefined;
  if (nullBitmap) for (const at of nulls) nullBitmap[at >> 3] &= ~(1 << (at & 7));
  let data: Uint8Array = bytes;
  if (field.type.kind === "boolean") {
    data = bitmap();
    for (let at = 0; at < length; at++) data[at >> 3] |= bytes[at] << (at & 7);
  }
  const children = vector.children.map((child, i) => dataOf(lib, child, type.children[i].type));
  const parts = {
    length,
    nullCount: nulls.length,
    nullBitmap,
    data,
    valueOffsets: offsets,
    children,
    child: children[0],
  };
  return lib.makeData({ type, ...parts });
}
