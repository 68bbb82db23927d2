// From the buffers of a record batch to the cells of its chosen columns. The others are neither fetched nor unpacked.
import { Problem } from "../../errors/errors.js";
import type { ArrowField } from "../columnar/arrow-schema.js";
import { checkBlock, damaged, decoding, viewOf } from "../columnar/bounds.js";
import { bitsIn, cutterOf, floatsIn, type Get, integersIn, slice } from "../columnar/cells.js";
import { unpackerOf } from "../columnar/codecs.js";
import type { Table } from "../columnar/flatbuffer.js";
import type { Scan } from "../columnar/read.js";

export interface Body {
  readonly length: number;
  read(start: number, length: number): Promise<Uint8Array>;
}

export type Dictionaries = Map<number, { readonly length: number; readonly get: Get }>;

/** How many buffers each form has, that of validity included. Any other form has two. */
const BUFFERS: Record<string, number> = { null: 0, runs: 0, struct: 1, array: 1, sparse: 1, bytes: 3, slices: 3 };
const MISMATCH = "a batch does not go with the schema";

/** For the `places` among the `fields`. Throws a Problem. */
export async function columnsIn(
  batch: Table,
  body: Body,
  fields: readonly ArrowField[],
  places: readonly number[],
  scan: Scan,
  dictionaries: Dictionaries,
): Promise<{ rows: number; columns: Get[] }> {
  const [rows, nodes, regions, extras, codec] = decoding("a batch's metadata", () => {
    const lists = [batch.structs(1, 8, 8), batch.structs(2, 8, 8), batch.structs(4, 8)] as const;
    return [batch.integer(0, 8), ...lists, batch.table(3)?.integer(0, 1)] as const;
  });
  const unpack = codec === undefined ? undefined : await unpackerOf(["LZ4_FRAME", "ZSTD"][codec] ?? `number ${codec}`);
  let size = 0;
  const claim = (bytes: number): void => {
    size += bytes < 0 ? Number.NaN : bytes;
    checkBlock("a batch", size, scan.options.limits, rows);
  };
  claim(0);

  async function bufferAt([start, length]: number[]): Promise<Uint8Array> {
    if (!(start >= 0 && start + length <= body.length)) throw damaged("a buffer lies outside its batch");
    claim(length);
    const bytes = await body.read(start, length);
    if (!unpack || length === 0) return bytes;
    const whole = decoding("a buffer", () => Number(viewOf(bytes).getBigInt64(0, true)));
    if (whole === -1) return bytes.subarray(8);
    size -= length;
    claim(whole);
    return unpack(bytes.subarray(8), whole);
  }

  let [node, region, extra] = [0, 0, 0];
  /** Takes the column's nodes and buffers off the lists, and gives the function that fetches them. */
  function loaderOf(field: ArrowField, due?: number): () => Promise<Get> {
    const { form, dictionary } = field;
    const [length, nulls] = nodes[node++] ?? [];
    if (due !== undefined && length !== due) throw damaged(MISMATCH);
    const start = region;
    region += (BUFFERS[form] ?? 2) + (form === "views" ? Math.max(0, extras[extra++]?.[0]) : 0);
    const [own, loaders] = [regions.slice(start, region), field.children.map((child) => loaderOf(child))];
    return async () => {
      const buffers = await Promise.all(own.map(bufferAt));
      const children = await Promise.all(loaders.map((load) => load()));
      // Indexes point into their dictionary, as a list's offsets do into its items.
      if (dictionary !== undefined) children.push(dictionaries.get(dictionary)?.get ?? noDictionary);
      const get = getterOf(field, buffers, children, scan);
      const isValid =
        nulls === 0 || ["null", "runs", "dense", "sparse"].includes(form) ? undefined : bitsIn(buffers[0]);
      return (index) => {
        if (!(index >= 0 && index < length)) throw damaged("an offset lies outside its column");
        return isValid && !isValid(index) ? null : get(index);
      };
    };
  }

  const loaders = fields.map((field) => loaderOf(field, rows));
  if (node !== nodes.length || region !== regions.length) throw damaged(MISMATCH);
  return { rows, columns: await Promise.all(places.map((place) => loaders[place]())) };
}

function offsets(bytes: Uint8Array, width: number, isSigned = true): Get<number> {
  const get = integersIn(bytes, width, isSigned);
  return width > 4 ? (index) => Number(get(index)) : (get as Get<number>);
}

function noDictionary(): never {
  throw new Problem("syntax", "a batch comes before its dictionary");
}

function getterOf({ form, width, type }: ArrowField, buffers: Uint8Array[], children: Get[], scan: Scan): Get {
  const [, data = new Uint8Array(), more] = buffers;
  const view = viewOf(data);
  const items = (start: number, count: number): unknown[] => {
    scan.items += count < 0 ? Number.NaN : count;
    checkBlock("a row", scan.items, scan.options.limits, 1);
    checkBlock("a row", 8 * scan.items, scan.options.limits);
    const list = [];
    for (let i = 0; i < count; i++) list.push(children[0](start + i));
    return list;
  };
  switch (form) {
    case "null":
      return () => null;
    case "runs":
      return () => 0;
    case "bits":
      return bitsIn(data);
    case "signed":
    case "unsigned":
      return integersIn(data, width, form === "signed");
    case "float":
      return floatsIn(data, width);
    case "fixed":
      return (i) => slice(data, i * width, (i + 1) * width);
    case "bytes": {
      const [at, cut] = [offsets(data, width), cutterOf(more, type.kind === "text")];
      return (i) => cut(at(i), at(i + 1));
    }
    case "views":
      return (i) => {
        const [length, start] = [view.getInt32(16 * i, true), view.getInt32(16 * i + 12, true)];
        if (length <= 12) return slice(data, 16 * i + 4, 16 * i + 4 + length);
        return slice(buffers[2 + view.getUint32(16 * i + 8, true)], start, start + length);
      };
    case "list":
    case "slices": {
      const [at, count] = [offsets(data, width), more && offsets(more, width)];
      return (i) => items(at(i), count ? count(i) : at(i + 1) - at(i));
    }
    case "array":
      return (i) => items(i * width, width);
    case "struct":
      return (i) => children.map((child) => child(i));
    case "dense":
    case "sparse":
      return (i) => {
        const option = "ids" in type ? type.ids.indexOf(buffers[0][i]) : -1;
        if (option < 0) throw damaged("a union has a type that it does not list");
        const cell = children[option](form === "dense" ? view.getInt32(4 * i, true) : i);
        return cell === null ? null : [option, cell];
      };
    case "indexes": {
      const at = offsets(data, width, false);
      return (i) => children[0](at(i));
    }
  }
}
