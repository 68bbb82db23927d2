// A new layer's spatial index. Its nodes are packed here, in the layout that SQLite's R-tree module documents, since
// inserting boxes one by one costs several times as much as all the rest of a write.

import { type Box, emptyBox, extend } from "../../geometry/box.js";
import { Batch } from "./batch.js";
import { indexName } from "./catalog.js";
import { type Database, named } from "./database.js";
import { declareExtension } from "./standard.js";

type Id = number | bigint;

/** The most boxes sorted at a time. It bounds the memory, and lets a box's index and its 32-bit rank share a double. */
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

/** An unsigned integer that sorts as `value` does. */
function rank(value: number): number {
  float[0] = value;
  return (bits[0] < 0 ? ~bits[0] : bits[0] | 0x80000000) >>> 0;
}

/** The entries of one level that are in no node yet. */
interface Level {
  readonly ids: Id[];
  boxes: Float32Array;
}

export class TreePacker {
  private readonly levels: Level[] = [];
  private readonly nodeBytes: number;
  private readonly capacity: number;
  private readonly batches: Record<"node" | "rowid" | "parent", Batch>;
  private lastNode = ROOT;

  /** Creates the R-tree. */
  constructor(
    private readonly db: Database,
    readonly name: string,
  ) {
    db.run(`CREATE VIRTUAL TABLE ${named(name)} USING rtree(id, minx, maxx, miny, maxy)`);
    this.nodeBytes = db.value(`SELECT length(data) FROM ${named(`${name}_node`)}`) as number;
    this.capacity = Math.floor((this.nodeBytes - 4) / ENTRY_BYTES);
    const batch = (part: string): Batch => new Batch(db, `${name}_${part}`, 2);
    this.batches = { node: batch("node"), rowid: batch("rowid"), parent: batch("parent") };
  }

  add(id: Id, box: Box, height = 0): void {
    this.levels[height] ??= { ids: [], boxes: new Float32Array(1024) };
    const level = this.levels[height];
    if (level.ids.length === RUN) this.pack(height);
    const at = level.ids.length * 4;
    if (at === level.boxes.length) {
      const larger = new Float32Array(at * 2);
      larger.set(level.boxes);
      level.boxes = larger;
    }
    level.ids.push(id);
    level.boxes[at] = floor32(box[0]);
    level.boxes[at + 1] = floor32(box[1]);
    level.boxes[at + 2] = -floor32(-box[2]);
    level.boxes[at + 3] = -floor32(-box[3]);
  }

  finish(): void {
    for (let height = 0; height < this.levels.length; height++) {
      const { ids } = this.levels[height];
      if (height + 1 < this.levels.length || ids.length > this.capacity) this.pack(height);
      else {
        const { data } = this.node(height, [...ids.keys()]);
        new DataView(data.buffer).setUint16(0, height);
        this.db.run(`UPDATE ${named(`${this.name}_node`)} SET data = ? WHERE nodeno = ${ROOT}`, data);
        this.link(height, () => ROOT);
      }
    }
    for (const batch of Object.values(this.batches)) batch.flush();
  }

  /** Sort-tile-recursive: strips from west to east, each cut into nodes from south to north. */
  private pack(height: number): void {
    const { ids, boxes } = this.levels[height];
    const { capacity } = this;
    const order = new Float64Array(ids.length).map((_, i) => i);
    const sort = (part: Float64Array, axis: number): void => {
      for (let i = 0; i < part.length; i++) {
        const at = part[i] * 4 + axis;
        part[i] += rank((boxes[at] + boxes[at + 2]) / 2) * RUN;
      }
      part.sort();
      for (let i = 0; i < part.length; i++) part[i] -= Math.floor(part[i] / RUN) * RUN;
    };
    sort(order, 0);
    const strip = Math.ceil(Math.sqrt(ids.length / capacity)) * capacity;
    for (let from = 0; from < ids.length; from += strip) sort(order.subarray(from, from + strip), 1);
    const homes = new Uint32Array(ids.length);
    for (let from = 0; from < ids.length; from += capacity) {
      const entries = order.subarray(from, from + capacity);
      const number = ++this.lastNode;
      const { data, box } = this.node(height, entries);
      for (let i = 0; i < entries.length; i++) homes[entries[i]] = number;
      this.batches.node.add([number, data]);
      this.add(number, box, height + 1);
    }
    this.link(height, (entry) => homes[entry]);
  }

  private node(height: number, entries: ArrayLike<number>): { data: Uint8Array; box: Box } {
    const { ids, boxes } = this.levels[height];
    const view = new DataView(new ArrayBuffer(this.nodeBytes));
    const box = emptyBox();
    view.setUint16(2, entries.length);
    for (let i = 0, at = 4; i < entries.length; i++, at += ENTRY_BYTES) {
      const from = entries[i] * 4;
      const id = ids[entries[i]];
      if (typeof id === "number" && id === id >>> 0) view.setUint32(at + 4, id);
      else view.setBigInt64(at, BigInt(id));
      view.setFloat32(at + 8, boxes[from]);
      view.setFloat32(at + 12, boxes[from + 2]);
      view.setFloat32(at + 16, boxes[from + 1]);
      view.setFloat32(at + 20, boxes[from + 3]);
      extend(box, [boxes[from], boxes[from + 1], boxes[from + 2], boxes[from + 3]]);
    }
    return { data: new Uint8Array(view.buffer), box };
  }

  /** Notes which node each entry of the level is in, and empties the level. */
  private link(height: number, homeOf: (entry: number) => number): void {
    const { ids } = this.levels[height];
    const batch = height === 0 ? this.batches.rowid : this.batches.parent;
    for (let i = 0; i < ids.length; i++) batch.add([ids[i], homeOf(i)]);
    ids.length = 0;
  }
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
