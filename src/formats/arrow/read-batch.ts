// From the buffers of a record batch to the cells of its chosen columns. The others are neither fetched nor unpacked.
import { Problem } from "../../errors/errors.js";
import type { Limits } from "../../stream/options.js";
import type { Storage } from "../columnar/arrow-schema.js";
import { checkBlock, damaged, decoding, viewOf } from "../columnar/bounds.js";
import { exact, type Unpack, unpackerOf } from "../columnar/codecs.js";
import type { Table } from "../columnar/flatbuffer.js";
import { halfOf, integerOf } from "../columnar/numbers.js";
import { unpackLz4Frame } from "./lz4.js";

/** The cell at an index. Throws a Problem, or a RangeError if its buffer is too short. */
export type Get = (index: number) => unknown;

export interface Cells {
  readonly length: number;
  readonly get: Get;
}

export interface Body {
  readonly length: number;
  read(start: number, length: number): Promise<Uint8Array>;
}

export interface Context {
  readonly limits: Limits | undefined;
  readonly dictionaries: ReadonlyMap<number, Cells>;
  /** The items that the row in hand has so far, since lists may share theirs and so hold more than the batch. */
  items: number;
}

interface Part {
  readonly storage: Storage;
  readonly length: number;
  readonly nulls: number;
  readonly regions: readonly number[][];
  readonly children: readonly Part[];
}

/** How many each form has, that of validity included. Any other has two. */
const BUFFERS: Partial<Record<Storage["form"], number>> = {
  null: 0,
  runs: 0,
  struct: 1,
  "fixed list": 1,
  sparse: 1,
  bytes: 3,
  "list views": 3,
};

/** For the `places` among the `storages`. Throws a Problem. */
export async function columnsIn(
  batch: Table,
  body: Body,
  storages: readonly Storage[],
  places: readonly number[],
  context: Context,
): Promise<{ rows: number; columns: Get[] }> {
  const { rows, parts, codec } = decoding("a batch's metadata", () => layoutOf(batch, storages));
  let unpack: Unpack | undefined;
  if (codec === 0) unpack = exact(unpackLz4Frame);
  else if (codec !== undefined) unpack = await unpackerOf(codec === 1 ? "ZSTD" : `number ${codec}`);
  let size = 0;
  const claim = (bytes: number): void => {
    size += bytes < 0 ? Number.NaN : bytes;
    checkBlock("a batch", size, context.limits, rows);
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

  async function load(part: Part): Promise<Get> {
    const buffers: Uint8Array[] = [];
    const children: Get[] = [];
    for (const region of part.regions) buffers.push(await bufferAt(region));
    for (const child of part.children) children.push(await load(child));
    const get = getterOf(part.storage, buffers, children, context);
    const { form } = part.storage;
    const valid =
      part.nulls !== 0 && !["null", "runs", "dense", "sparse"].includes(form) ? viewOf(buffers[0]) : undefined;
    return (index) => {
      if (!(index >= 0 && index < part.length)) throw damaged("an offset lies outside its column");
      return valid && !bitAt(valid, index) ? null : get(index);
    };
  }

  const columns: Get[] = [];
  for (const place of places) columns.push(await load(parts[place]));
  return { rows, columns };
}

function layoutOf(
  batch: Table,
  storages: readonly Storage[],
): { rows: number; parts: Part[]; codec?: number | undefined } {
  const [nodes, regions, extras] = [batch.structs(1, 8, 8), batch.structs(2, 8, 8), batch.structs(4, 8)];
  let [node, region, extra] = [0, 0, 0];
  function partOf(storage: Storage): Part {
    const [length, nulls] = nodes[node++] ?? [];
    const start = region;
    region += (BUFFERS[storage.form] ?? 2) + (storage.form === "views" ? Math.max(0, extras[extra++]?.[0]) : 0);
    return { storage, length, nulls, regions: regions.slice(start, region), children: storage.children.map(partOf) };
  }
  const parts = storages.map(partOf);
  const rows = batch.integer(0, 8);
  if (node !== nodes.length || region !== regions.length || parts.some(({ length }) => length !== rows))
    throw new Error("it does not go with the schema");
  return { rows, parts, codec: batch.table(3)?.integer(0, 1) };
}

function bitAt(view: DataView, index: number): boolean {
  return (view.getUint8(index >>> 3) & (1 << (index & 7))) !== 0;
}

function slice(bytes: Uint8Array | undefined, start: number, end: number): Uint8Array {
  if (bytes && start >= 0 && start <= end && end <= bytes.length) return bytes.subarray(start, end);
  throw damaged("a value lies outside its buffer");
}

function integers(bytes: Uint8Array, width: number, isSigned: boolean): (index: number) => number | bigint {
  const view = viewOf(bytes);
  if (width === 1) return isSigned ? (i) => view.getInt8(i) : (i) => view.getUint8(i);
  if (width === 2) return isSigned ? (i) => view.getInt16(2 * i, true) : (i) => view.getUint16(2 * i, true);
  if (width === 4) return isSigned ? (i) => view.getInt32(4 * i, true) : (i) => view.getUint32(4 * i, true);
  if (width === 8) return isSigned ? (i) => view.getBigInt64(8 * i, true) : (i) => view.getBigUint64(8 * i, true);
  if (width !== 16 && width !== 32) throw damaged(`an integer has ${width} bytes`);
  return (i) => integerOf(slice(bytes, i * width, (i + 1) * width), true);
}

function offsets(bytes: Uint8Array, width: number): (index: number) => number {
  const get = integers(bytes, width, true);
  return width === 8 ? (index) => Number(get(index)) : (get as (index: number) => number);
}

function getterOf(storage: Storage, buffers: Uint8Array[], children: Get[], context: Context): Get {
  const { form, width } = storage;
  const [, data = new Uint8Array(), more] = buffers;
  const view = viewOf(data);
  const items = (start: number, count: number): unknown[] => {
    context.items += count < 0 ? Number.NaN : count;
    checkBlock("a row", context.items, context.limits, 1);
    checkBlock("a row", 8 * context.items, context.limits);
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
      return (i) => bitAt(view, i);
    case "signed":
    case "unsigned":
      return integers(data, width, form === "signed");
    case "float":
      if (width === 2) return (i) => halfOf(view.getUint16(2 * i, true));
      return width === 4 ? (i) => view.getFloat32(4 * i, true) : (i) => view.getFloat64(8 * i, true);
    case "fixed":
      return (i) => slice(data, i * width, (i + 1) * width);
    case "bytes": {
      const at = offsets(data, width);
      return (i) => slice(more, at(i), at(i + 1));
    }
    case "views":
      return (i) => {
        const [length, start] = [view.getInt32(16 * i, true), view.getInt32(16 * i + 12, true)];
        if (length <= 12) return slice(data, 16 * i + 4, 16 * i + 4 + length);
        return slice(buffers[2 + view.getUint32(16 * i + 8, true)], start, start + length);
      };
    case "list":
    case "list views": {
      const [at, count] = [offsets(data, width), more && offsets(more, width)];
      return (i) => items(at(i), count ? count(i) : at(i + 1) - at(i));
    }
    case "fixed list":
      return (i) => items(i * width, width);
    case "struct":
      return (i) => children.map((child) => child(i));
    case "dense":
    case "sparse":
      return (i) => {
        const option = storage.ids?.indexOf(buffers[0][i]) ?? -1;
        if (option < 0) throw damaged("a union has a type that it does not list");
        const cell = children[option](form === "dense" ? view.getInt32(4 * i, true) : i);
        return cell === null ? null : [option, cell];
      };
    case "indexes": {
      const [at, dictionary] = [integers(data, width, false), context.dictionaries.get(storage.dictionary ?? 0)];
      return (i) => {
        if (!dictionary) throw new Problem("syntax", "a batch comes before its dictionary");
        return dictionary.get(Number(at(i)));
      };
    }
  }
}
