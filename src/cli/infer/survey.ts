// One pass over a file, for `infer` and `info`.

import type { Feature, Geometry } from "../../../schemas/index.js";
import { declaredType } from "../../formats/table/types.js";
import type { JsonObject } from "../../json/values.js";
import { spellingOf } from "../../stream/spelling.js";
import { type Budget, type DeclaredColumn, type Kind, LONGEST_KEY, ValueStats } from "./value-stats.js";

const MOST_KEYS = 1000;
const MOST_STATS = 20_000;
/** A number such as `2.0`, alone or first in an array, and its key. The point comes first, as that is quickest to find. */
const WHOLE_REAL = /\.0+(?=[\s,}\]])(?<=("[^"]{0,1000}")\s*:[\s[]*-?\d+\.0+)/g;

/** The properties of all features, or their members. */
export class KeyStats {
  readonly byKey: Map<string, ValueStats> = new Map();
  /** Whether there were keys that `byKey` has no room for. */
  overflowed = false;

  constructor(private readonly budget: Budget) {}

  /** `undefined` where there is no room for the key. */
  statsOf(key: string): ValueStats | undefined {
    const known = this.byKey.get(key);
    if (known) return known;
    if (this.byKey.size === MOST_KEYS || key.length > LONGEST_KEY) this.overflowed = true;
    else this.byKey.set(key, new ValueStats(this.budget));
    return this.byKey.get(key);
  }
}

export class Survey {
  count = 0;
  private readonly budget: Budget = { left: MOST_STATS };
  readonly ids: ValueStats = new ValueStats(this.budget);
  readonly properties: KeyStats = new KeyStats(this.budget);
  /** `bbox` and foreign members. */
  readonly members: KeyStats = new KeyStats(this.budget);
  readonly geometries: Map<Geometry["type"] | "null", number> = new Map();
  /** Whether a geometry has what the model has no room for. */
  longPositions = false;
  geometryMembers = false;
  /** Keys, at any depth, whose value was spelt like 2.0. A reader notes only those of the properties themselves. */
  readonly realKeys: Set<string> = new Set();
  /** The end of the last piece of text, with a character for each byte. */
  private tail = "";

  add(feature: Feature): void {
    this.count++;
    const { geometry, properties } = feature;
    const kind = geometry?.type ?? "null";
    this.geometries.set(kind, (this.geometries.get(kind) ?? 0) + 1);
    if (geometry) this.addGeometry(geometry);
    if (properties) for (const key of Object.keys(properties)) this.properties.statsOf(key)?.add(properties[key]);
    for (const key of Object.keys(feature)) {
      if (key === "id") this.ids.add(feature.id);
      else if (key !== "type" && key !== "geometry" && key !== "properties")
        this.members.statsOf(key)?.add((feature as JsonObject)[key]);
    }
  }

  /** Adds what `info` shows of the features that come next. `other` may be a clone, and is not overflowed. */
  mergeCounts(other: Survey): void {
    this.count += other.count;
    for (const [kind, count] of other.geometries) this.geometries.set(kind, (this.geometries.get(kind) ?? 0) + count);
    this.ids.mergeCounts(other.ids);
    for (const [key, stats] of other.properties.byKey) this.properties.statsOf(key)?.mergeCounts(stats);
    for (const key of other.realKeys) if (this.realKeys.size < MOST_STATS) this.realKeys.add(key);
  }

  /** Takes the types that a table gives its columns, before any feature. */
  declare(columns: readonly DeclaredColumn[] = []): void {
    for (const column of columns) {
      const stats = this.properties.statsOf(column.key);
      if (stats) stats.declared = column;
    }
  }

  /** Adds what the inputs' readers know of the types and the order of the properties. Call it after the last feature. */
  settle(inputs: readonly { readonly reader: unknown; readonly format: { readonly content: string } }[]): void {
    const spellings = inputs.map(({ reader }) => spellingOf(reader));
    const { byKey } = this.properties;
    for (const key of byKey.keys()) if (spellings.some((spelling) => spelling?.hasReals(key))) this.realKeys.add(key);
    const only = inputs.length === 1 ? spellings[0] : undefined;
    for (const key of only?.keysOf(Object.fromEntries(byKey)) ?? []) {
      const stats = byKey.get(key) as ValueStats;
      // Each goes to the end in turn, since an object has put a key such as "2020" first.
      byKey.delete(key);
      byKey.set(key, stats);
      const type = declaredType(only, key);
      if (type) stats.declared ??= { key, kind: type.kind, isRequired: false };
      if (type?.kind === "list" && /double|float/.test(type.fields[0].type.kind)) this.realKeys.add(key);
      if (type?.kind === "map") stats.forgetKeys();
    }
    const { kinds } = this.ids;
    if (spellings.some((spelling) => spelling?.hasRealIds))
      [kinds.float, kinds.integer] = [kinds.float + kinds.integer, 0];
    if (inputs.every(({ format }, i) => format.content === "text" && !spellings[i]?.mayMix)) this.settleCells();
  }

  /** Unless quotes mark the text of a CSV file, a column with any that is no number, say, is a column of text. */
  private settleCells(): void {
    for (const stats of [this.ids, ...this.properties.byKey.values()]) {
      const { count, kinds } = stats;
      const filled = count - kinds.null;
      const numbers = kinds.integer + kinds.float + kinds.bigint;
      const families = [kinds.string, kinds.date, kinds.boolean, kinds.array + kinds.object, numbers];
      if (families.includes(filled)) continue;
      for (const kind of Object.keys(kinds) as Kind[])
        if (kind !== "null") kinds[kind] = kind === "string" ? filled : 0;
      stats.words = undefined;
    }
  }

  /** Finds `realKeys`. Keys of one name at different depths are not told apart. That only makes an integer a float. */
  addText(piece: Uint8Array): void {
    const text = this.tail + Buffer.from(piece.buffer, piece.byteOffset, piece.length).toString("latin1");
    this.tail = text.slice(-2 * LONGEST_KEY);
    for (const key of new Set(Array.from(text.matchAll(WHOLE_REAL), ([, key]) => key)))
      try {
        if (this.realKeys.size < MOST_STATS) this.realKeys.add(JSON.parse(Buffer.from(key, "latin1").toString()));
      } catch {
        // The match was inside a string.
      }
  }

  private addGeometry(geometry: Geometry): void {
    this.geometryMembers ||= Object.keys(geometry).length > 2;
    if (geometry.type === "GeometryCollection") for (const part of geometry.geometries) this.addGeometry(part);
    else this.longPositions ||= hasLongPosition(geometry.coordinates);
  }
}

function hasLongPosition(coordinates: unknown[]): boolean {
  return typeof coordinates[0] === "number"
    ? coordinates.length > 4
    : (coordinates as unknown[][]).some(hasLongPosition);
}
