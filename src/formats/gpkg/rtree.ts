// A new layer's spatial index. Its nodes are packed here, in the layout that SQLite's R-tree module documents, since
// inserting boxes one by one costs several times as much as all the rest of a write.

import { type Box, emptyBox } from "../../geometry/box.js";
import { Batch } from "./batch.js";
import { indexName } from "./catalog.js";
import { type Database, named } from "./database.js";
import { declareExtension } from "./standard.js";

type Id = number | bigint;

/** The most boxes of a level that are held and sorted at a time. */
const RUN = 1 << 19;
const ROOT = 1;
/** An id and four floats. */
const ENTRY_BYTES = 24;

const float = new Float32Array(1);
const bits = new Int32Array(float.buffer);

/** The greatest float of 32 bits that is not above `value`. */
function floor32(value: number): number {
  float[0] = value;
  if (float[0] > value) bits[0] += value > 0 ? -1 : 1;
  return float[0];
}

/** Sorts entries by the centres of their boxes. Each is two words: its index in `boxes`, and room for its rank. */
function sort(entries: Uint32Array, boxes: number[], axis: number): void {
  for (let i = 0; i < entries.length; i += 2) {
    const at = entries[i] * 4 + axis;
    float[0] = (boxes[at] + boxes[at + 2]) / 2;
    entries[i + 1] = bits[0] < 0 ? ~bits[0] : bits[0] | 0x80000000;
  }
  new BigUint64Array(entries.buffer, entries.byteOffset, entries.length / 2).sort();
}

/** Creates the R-tree. It is complete after `finish`. */
export function treePacker(db: Database, name: string): { add(id: Id, box: Box): void; finish(): void } {
  db.run(`CREATE VIRTUAL TABLE ${named(name)} USING rtree(id, minx, maxx, miny, maxy)`);
  const nodeBytes = db.value(`SELECT length(data) FROM ${named(`${name}_node`)}`) as number;
  const capacity = Math.floor((nodeBytes - 4) / ENTRY_BYTES);
  const [nodes, rowids, parents] = ["node", "rowid", "parent"].map((part) => new Batch(db, `${name}_${part}`));
  /** From the leaves up: the entries that are in no node yet, each with four numbers in `boxes`. */
  const levels: { readonly ids: Id[]; readonly boxes: number[] }[] = [];
  let lastNode = ROOT;

  function add(id: Id, box: Box, height = 0): void {
    levels[height] ??= { ids: [], boxes: [] };
    const { ids, boxes } = levels[height];
    if (ids.length === RUN) pack(height, false);
    ids.push(id);
    boxes.push(floor32(box[0]), floor32(box[1]), -floor32(-box[2]), -floor32(-box[3]));
  }

  function finish(): void {
    // Packing a level adds to the level above it, until one node holds all.
    for (const [height, { ids }] of levels.entries())
      pack(height, height === levels.length - 1 && ids.length <= capacity);
    for (const batch of [nodes, rowids, parents]) batch.flush();
  }

  /** Empties a level by sort-tile-recursive: strips from west to east, each cut into nodes from south to north. */
  function pack(height: number, isRoot: boolean): void {
    const { ids, boxes } = levels[height];
    const order = new Uint32Array(2 * ids.length);
    for (let i = 0; i < ids.length; i++) order[2 * i] = i;
    sort(order, boxes, 0);
    const strip = 2 * capacity * Math.ceil(Math.sqrt(ids.length / capacity));
    for (let from = 0; from < order.length; from += strip) sort(order.subarray(from, from + strip), boxes, 1);
    const homes = new Uint32Array(ids.length);
    for (let from = 0; from < ids.length; from += capacity) {
      const number = isRoot ? ROOT : ++lastNode;
      const count = Math.min(capacity, ids.length - from);
      const [data, box] = [new Uint8Array(nodeBytes), emptyBox()];
      const view = new DataView(data.buffer);
      view.setUint16(0, isRoot ? height : 0);
      view.setUint16(2, count);
      for (let i = 0, at = 4; i < count; i++, at += ENTRY_BYTES) {
        const entry = order[2 * (from + i)];
        homes[entry] = number;
        const id = ids[entry];
        // Making a bigint of each id would cost more than the rest of the loop.
        if (typeof id === "number" && id === id >>> 0) view.setUint32(at + 4, id);
        else view.setBigInt64(at, BigInt(id));
        for (let axis = 0; axis < 2; axis++) {
          const [low, high] = [boxes[4 * entry + axis], boxes[4 * entry + axis + 2]];
          view.setFloat32(at + 8 + 8 * axis, low);
          view.setFloat32(at + 12 + 8 * axis, high);
          if (low < box[axis]) box[axis] = low;
          if (high > box[axis + 2]) box[axis + 2] = high;
        }
      }
      if (isRoot) db.run(`DELETE FROM ${named(`${name}_node`)} WHERE nodeno = ${ROOT}`);
      else add(number, box, height + 1);
      nodes.add([number, data]);
    }
    for (let i = 0; i < ids.length; i++) (height === 0 ? rowids : parents).add([ids[i], homes[i]]);
    ids.length = boxes.length = 0;
  }

  return { add, finish };
}

/** Declares the index, and adds the triggers by which any program keeps it right (GeoPackage Annex F.3). */
export function attachIndex(db: Database, table: string, key: string, geometry: string): void {
  const name = indexName(table, geometry);
  const [tree, id, column] = [name, key, geometry].map(named);
  const has = (row: string): string => `(${row}.${column} NOTNULL AND NOT ST_IsEmpty(${row}.${column}))`;
  const hasNone = (row: string): string => `(${row}.${column} ISNULL OR ST_IsEmpty(${row}.${column}))`;
  const [stays, moves] = ["=", "!="].map((test) => `OLD.${id} ${test} NEW.${id}`);
  const sides = ["MinX", "MaxX", "MinY", "MaxY"].map((side) => `ST_${side}(NEW.${column})`);
  const entry = `INTO ${tree} VALUES (NEW.${id}, ${sides.join(", ")});`;
  const put = `INSERT OR REPLACE ${entry}`;
  const remove = `DELETE FROM ${tree} WHERE id = OLD.${id};`;
  const reshape = `UPDATE OF ${column}`;
  const move = ["UPDATE", `${moves} AND ${has("NEW")}`, `${remove} ${put}`];
  const set = ["minx", "maxx", "miny", "maxy"].map((side, i) => `${side} = ${sides[i]}`).join(", ");
  const reshaped = `${stays} AND ${has("NEW")}`;
  const triggers = {
    insert: ["INSERT", has("NEW"), put],
    delete: ["DELETE", `OLD.${column} NOT NULL`, remove],
    update2: [reshape, `${stays} AND ${hasNone("NEW")}`, remove],
    update4: ["UPDATE", `${moves} AND ${hasNone("NEW")}`, `DELETE FROM ${tree} WHERE id IN (OLD.${id}, NEW.${id});`],
    ...((db.value("PRAGMA user_version") as number) < 10400
      ? { update1: [reshape, reshaped, put], update3: move }
      : {
          update5: move,
          update6: [reshape, `${reshaped} AND ${has("OLD")}`, `UPDATE ${tree} SET ${set} WHERE id = NEW.${id};`],
          update7: [reshape, `${reshaped} AND ${hasNone("OLD")}`, `INSERT ${entry}`],
        }),
  };
  for (const [suffix, [event, when, body]] of Object.entries(triggers))
    db.run(
      `CREATE TRIGGER ${named(`${name}_${suffix}`)} AFTER ${event} ON ${named(table)} WHEN ${when} BEGIN ${body} END`,
    );
  declareExtension(db, "gpkg_rtree_index", table, geometry);
}
