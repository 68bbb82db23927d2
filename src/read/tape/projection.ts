// Tells the kernel which keys a plan asks for, and where on the tape to put them.
import * as L from "../../kernel/layout.js";
import type { Projection } from "../../kernel/scanner.js";
import type { Tape } from "../../kernel/tape.js";
import { type Asked, EVERYTHING, NOT_IN_FEATURE } from "../../mapping/feature.js";
import type { Field, Layout } from "../../mapping/plan.js";

const GEOMETRY_NAMES = ["type", "coordinates", "geometries", "bbox"];

function slotAt(index: number): number {
  return L.RECORD_SLOTS + index * L.CELL_SIZE;
}

export const TYPE_SLOT: number = slotAt(0);
export const GEOMETRY_SLOT: number = slotAt(1);
export const PROPERTIES_SLOT: number = slotAt(2);

function role(action: number, scope: number = L.IN_VALUE, slot = 0): number {
  return action | (scope << L.SCOPE_SHIFT) | (slot << L.SLOT_SHIFT);
}

/** The guard bit of a key that may need the general path: `features` at the root, `crs`, and JSON-FG's `place`. */
function guardOf(scope: number, name: string): number {
  if (scope === L.IN_FEATURE && name.toLowerCase() === "features") return L.GUARD_ROOT;
  if (scope === L.IN_FEATURE && name === "place") return L.GUARD_ALWAYS;
  return name === "crs" && (scope === L.IN_FEATURE || scope === L.IN_GEOMETRY) ? L.GUARD_CRS : 0;
}

function isMisspelt(name: string, names: readonly string[]): boolean {
  return !names.includes(name) && names.includes(name.toLowerCase());
}

/** Keeps every value, as `JSON.parse` would. */
export const EVERY_KEY: Projection = {
  slots: 0,
  roleOf(scope, name) {
    if (scope !== L.IN_FEATURE && scope !== L.IN_GEOMETRY) return role(L.KEEP);
    if (scope === L.IN_FEATURE && name === "properties") return role(L.KEEP, L.IN_PROPERTIES);
    const inner = name === "geometry" || name === "geometries" ? L.IN_GEOMETRY : L.IN_VALUE;
    return role(name === "type" ? L.KEEP_WORD : L.KEEP, inner) | guardOf(scope, name);
  },
};

/** Only finds where features start. */
export const NO_KEY: Projection = { slots: 0, roleOf: (scope, name) => role(L.SKIP) | guardOf(scope, name) };

function keepsOtherProperties(layout: Layout): boolean {
  return Boolean(layout.otherProperties ?? layout.undeclared);
}

function keysIn(layouts: readonly Layout[], home: "properties" | "members"): Set<string> {
  return new Set(layouts.flatMap((layout) => [...layout[home].keys()]));
}

/**
 * Whether one set of slots serves every struct of a union. It does not where one struct's field is among another's
 * "others", which must keep the file's order.
 */
export function canShareSlots(layouts: readonly Layout[]): boolean {
  const properties = keysIn(layouts, "properties");
  const members = keysIn(layouts, "members").add("geometry");
  return layouts.every(
    (layout) =>
      (!keepsOtherProperties(layout) || layout.properties.size === properties.size) &&
      (!layout.otherMembers || keysIn([layout], "members").add("geometry").size === members.size) &&
      layout.discriminators.every(([field]) => field.home.key !== undefined && field !== layout.geometry),
  );
}

function isFeature(tape: Tape, record: number): boolean {
  const properties = record + PROPERTIES_SLOT;
  const tag = tape.tag(properties);
  const fits = tag === L.OBJECT || tag === L.ABSENT || tag === L.NULL || (tag === L.ARRAY && tape.b(properties) === 0);
  return fits && tape.wordIn(record + TYPE_SLOT) === "Feature";
}

/** Gives a slot to each key that a field names. The other members and properties stay linked in their objects. */
export class PlanProjection implements Projection {
  readonly slots: number;
  /** The parts that are kept and checked, whether or not a field takes them. */
  readonly checked: Asked;
  /** Whether a record is one whose slots can be used: a Feature, or a flat row that cannot be taken for one. */
  readonly takes: (tape: Tape, record: number) => boolean;
  /** The offset in a record of the object that holds the properties which no field names. */
  readonly others: number;
  private readonly properties = new Map<string, number>();
  private readonly members = new Map([["geometry", GEOMETRY_SLOT]]);
  private readonly discriminators: ReadonlySet<number>;

  /** With a `rowKey`, records are flat rows whose geometry has that key. */
  constructor(
    private readonly layouts: readonly Layout[],
    asked: Asked,
    readonly isStrict: boolean,
    private readonly rowKey?: string,
  ) {
    // Strict mode takes no name in another letter case.
    this.checked = isStrict ? { ...EVERYTHING, names: [] } : asked;
    let slots = 3;
    for (const key of keysIn(layouts, "properties")) this.properties.set(key, slotAt(slots++));
    for (const key of keysIn(layouts, "members")) if (key !== "geometry") this.members.set(key, slotAt(slots++));
    this.slots = slots;
    this.discriminators = new Set(layouts.flatMap((layout) => layout.discriminators.map(([f]) => this.slotOf(f))));
    const own = [...this.properties].flatMap(([key, slot]) => (EVERYTHING.names.includes(key) ? [] : slot));
    const isRow = (tape: Tape, record: number): boolean =>
      tape.tag(record + PROPERTIES_SLOT) === L.ABSENT && own.some((slot) => tape.tag(record + slot) !== L.ABSENT);
    this.takes = rowKey === undefined ? isFeature : isRow;
    this.others = rowKey === undefined ? PROPERTIES_SLOT : L.RECORD_ROOT;
  }

  slotOf({ home, key }: Field): number {
    return (home.in === "property" ? this.properties : this.members).get(key) as number;
  }

  /** Finds a member that is kept, in its slot or among the others. It gives 0 for one that is not there. */
  finderOf(name: string): (tape: Tape, record: number) => number {
    const slot = this.members.get(name);
    if (slot) return (tape, record) => (tape.tag(record + slot) === L.ABSENT ? 0 : record + slot);
    return (tape, record) => tape.member(record + L.RECORD_ROOT, name);
  }

  roleOf(scope: number, name: string): number {
    if (scope === L.IN_FEATURE && this.rowKey !== undefined)
      return this.roleInRow(name) | (guardOf(scope, name) & L.GUARD_ROOT);
    if (scope === L.IN_FEATURE) return this.roleInFeature(name) | guardOf(scope, name);
    if (scope === L.IN_PROPERTIES)
      return this.roleOfKey(this.properties.get(name), this.layouts.some(keepsOtherProperties));
    const misspelt = scope === L.IN_GEOMETRY && isMisspelt(name, GEOMETRY_NAMES);
    return misspelt ? L.GUARD_ALWAYS : EVERY_KEY.roleOf(scope, name);
  }

  private roleInRow(name: string): number {
    if (name.toLowerCase() === "properties") return role(L.KEEP, L.IN_VALUE, PROPERTIES_SLOT);
    if (name === this.rowKey) return role(L.KEEP, L.IN_GEOMETRY, GEOMETRY_SLOT);
    const id = name === "id" && !this.properties.has(name) && this.members.get(name);
    return id ? role(L.KEEP, L.IN_VALUE, id) : this.roleOf(L.IN_PROPERTIES, name);
  }

  private roleInFeature(name: string): number {
    const { checked } = this;
    if (name === "type") return role(L.KEEP_WORD, L.IN_VALUE, TYPE_SLOT);
    if (name === "geometry") return checked.geometry ? role(L.KEEP, L.IN_GEOMETRY, GEOMETRY_SLOT) : role(L.SKIP);
    if (name === "properties")
      return checked.properties ? role(L.KEEP, L.IN_PROPERTIES, PROPERTIES_SLOT) : role(L.SKIP);
    if (this.isStrict && NOT_IN_FEATURE.includes(name)) return L.GUARD_ALWAYS;
    if (isMisspelt(name, checked.names) && checked[name.toLowerCase() as "id"] !== false) return L.GUARD_ALWAYS;
    const isLookedAt = name === "crs" || ((name === "id" || name === "bbox") && checked[name]);
    return this.roleOfKey(this.members.get(name), isLookedAt || this.layouts.some((layout) => layout.otherMembers));
  }

  private roleOfKey(slot: number | undefined, isLinked: boolean): number {
    if (slot) return role(this.discriminators.has(slot) ? L.KEEP_WORD : L.KEEP, L.IN_VALUE, slot);
    return role(isLinked ? L.KEEP : L.SKIP);
  }
}
