// Tells the features whose bytes can be copied from those that a reader has to put in order.

import type { Geometry } from "../geometry/index.js";
import { type JsonObject, put } from "../json.js";
import * as L from "../kernel/layout.js";
import { isBBox, modelOf } from "../kernel/model.js";
import type { Projection } from "../kernel/scanner.js";
import type { Tape } from "../kernel/tape.js";
import { EVERYTHING } from "../mapping/feature.js";
import { type Selection, selectionIn } from "../stream/selection.js";
import { Patched, Spliced, Verbatim } from "../stream/verbatim.js";
import { type Builder, type FromParser, OUTSIDE } from "./builder.js";
import { Entries } from "./json/entries.js";
import { QUOTE } from "./json/tokens.js";
import { textAt } from "./json/values.js";
import type { Settings } from "./options.js";
import type { Parser } from "./parser.js";
import { EVERY_KEY, linkedCell, NO_KEY } from "./tape/projection.js";

const IN_FEATURE = EVERYTHING.names;
const IN_GEOMETRY = ["type", "coordinates", "bbox", "geometries"];

const slotOf = (name: string): number => L.RECORD_SLOTS + IN_FEATURE.indexOf(name) * L.CELL_SIZE;
const [TYPE, GEOMETRY, PROPERTIES, ID, BBOX] = ["type", "geometry", "properties", "id", "bbox"].map(slotOf);

/** A slot for each of a Feature's own members. Properties and foreign members are only checked as JSON. */
const OWN_MEMBERS: Projection = {
  slots: IN_FEATURE.length,
  roleOf(scope, name) {
    if (scope === L.IN_PROPERTIES) return L.SKIP;
    if (scope !== L.IN_FEATURE) return EVERY_KEY.roleOf(scope, name);
    if (!IN_FEATURE.includes(name))
      return IN_FEATURE.includes(name.toLowerCase()) ? L.GUARD_ALWAYS : NO_KEY.roleOf(scope, name);
    const role = name === "properties" ? L.KEEP | (L.IN_PROPERTIES << L.SCOPE_SHIFT) : EVERY_KEY.roleOf(scope, name);
    return role | (slotOf(name) << L.SLOT_SHIFT);
  },
};

const WITH_PROPERTIES: Projection = {
  ...OWN_MEMBERS,
  roleOf: (scope, name) => (scope === L.IN_PROPERTIES ? EVERY_KEY : OWN_MEMBERS).roleOf(scope, name),
};

/** The members that the writer needs as values. */
const LOOKED_AT = ["geometry", "bbox", "crs"];

/** One serves all readers, since nothing waits between a `find` and the use of what it found. */
const entries = new Entries();
const memberOf = (json: Verbatim, i: number): Verbatim => json.part(entries.starts[i], entries.ends[i]);

type Copy = Verbatim | Patched | Spliced;

/** With `reshapes`, the writer is to change geometries or boxes. */
export function copierOf(settings: Settings, reshapes = false): Builder {
  return new Copier(settings, reshapes);
}

/** The bytes of the parser's feature, repaired. */
export function jsonAt({ span, cursor: { window }, start, end }: Parser<unknown>): Verbatim {
  if (!span?.repairs.length) return new Verbatim(window, start, end);
  return Verbatim.of(new TextEncoder().encode(textAt(window, span)));
}

/** Gives a feature that needs no change as a Verbatim, and any other as Spliced or Patched. */
class Copier implements FromParser<Copy> {
  readonly kind = "parser";
  readonly projection: Projection;
  readonly asked = EVERYTHING;
  readonly guardsCrs = true;
  private readonly selection: Selection | undefined;
  /** Whether a transform moves positions, which leaves a `bbox` stale. */
  private readonly moves: boolean;
  private readonly isGeneral: boolean;

  constructor(
    settings: Settings,
    private readonly reshapes: boolean,
  ) {
    const { mode, transform, geometry, axes } = settings;
    this.selection = selectionIn(settings);
    this.projection = this.selection ? WITH_PROPERTIES : OWN_MEMBERS;
    this.moves = transform !== undefined && !transform.keepsBoxes;
    // Strict mode has more to check than the tape shows at a glance, and the next two change the feature. A selection
    // has to see the whole feature as it is after a move.
    this.isGeneral =
      mode === "strict" || geometry !== undefined || axes !== undefined || (this.moves && this.selection !== undefined);
  }

  geometryCell(_tape: Tape, record: number): number {
    return record + GEOMETRY;
  }

  /** The kernel declines a feature that has one. */
  crsCell(): number {
    return 0;
  }

  take(parser: Parser<Copy>): Copy | typeof OUTSIDE {
    const isInside = parser.isInside();
    if (isInside === false) return OUTSIDE;
    const geometry = isInside && !this.isGeneral ? geometryIfPlain(parser.tape, parser.record) : undefined;
    return geometry === undefined ? this.fromValue(parser) : this.fromTape(parser, geometry);
  }

  private fromTape(parser: Parser<Copy>, given: Geometry | null): Copy | typeof OUTSIDE {
    const { tape, record } = parser;
    const { system } = parser.cursor;
    const { selection, moves } = this;
    if (system.awaitsUnlabelled) parser.checker.checkCrsOnTape(tape, record, this);
    if (selection && !selection.keeps(tape.value(record + PROPERTIES), () => parser.value() as JsonObject))
      return OUTSIDE;
    if (!this.reshapes && !moves) return this.unchanged(parser, given, undefined);

    // The model is quicker to make and to write, but has no bbox.
    const hasBox = linkedCell(tape, record + GEOMETRY, "bbox") !== 0;
    const geometry = moves ? given && system.move(given) : hasBox ? tape.value(record + GEOMETRY) : given;
    if (given && tape.tag(record + BBOX) === L.ABSENT && !selection?.narrowJson) return spliced(parser, geometry);
    const json = this.narrowed(jsonAt(parser));
    const { count, keys } = entries.find(json.bytes, 0);
    const feature: JsonObject = {};
    for (let i = 0; i < count; i++) {
      if (keys[i] === "geometry") feature.geometry = geometry;
      else if (keys[i] !== "bbox") put(feature, keys[i], memberOf(json, i));
      else if (!moves) feature.bbox = tape.value(record + BBOX);
    }
    return new Patched(feature);
  }

  private fromValue(parser: Parser<Copy>): Copy | typeof OUTSIDE {
    const value = parser.value() as JsonObject;
    const checked = parser.check(value);
    if (!checked) return OUTSIDE;
    const isChanged = this.reshapes || this.moves || checked !== value || parser.span?.repairs.length;
    if (!isChanged && !isAmbiguous(parser.text())) return this.unchanged(parser, checked.geometry, checked.crs);

    const json = jsonAt(parser);
    entries.find(json.bytes, 0);
    const feature = { ...checked };
    for (const [key, member] of Object.entries(checked)) {
      const spelt = Object.hasOwn(value, key) ? key : Object.keys(value).findLast((own) => own.toLowerCase() === key);
      if (!LOOKED_AT.includes(key) && spelt !== undefined && value[spelt] === member)
        put(feature, key, memberOf(json, entries.indexOf(spelt)));
    }
    if (!(feature.properties instanceof Verbatim)) return new Patched(this.selection?.narrow(feature) ?? feature);
    feature.properties = this.narrowed(feature.properties, 0);
    return new Patched(feature);
  }

  private unchanged(parser: Parser<Copy>, geometry: unknown, crs: unknown): Verbatim {
    const json = this.narrowed(jsonAt(parser));
    json.geometry = geometry;
    json.crs = crs;
    return json;
  }

  /** With only the properties that are selected. */
  private narrowed(json: Verbatim, properties?: number): Verbatim {
    const { selection } = this;
    return selection?.narrowJson ? Verbatim.of(selection.narrowJson(json.bytes, properties)) : json;
  }
}

/** For a plain record with a geometry and no `bbox`. */
function spliced(parser: Parser<Copy>, geometry: unknown): Spliced {
  const { window } = parser.cursor;
  // Back to the first quote of the key, which has no other however it is spelt.
  let key = parser.offsetIn(L.RECORD_GEOMETRY_START);
  for (let quotes = 0; quotes < 2; ) if (window.byte(--key) === QUOTE) quotes++;
  const after = new Verbatim(window, parser.offsetIn(L.RECORD_GEOMETRY_END), parser.end);
  return new Spliced(new Verbatim(window, parser.start, key), geometry, after);
}

/** The geometry, if the tape alone shows that the feature is valid and in order, and otherwise `undefined`. */
function geometryIfPlain(tape: Tape, record: number): Geometry | null | undefined {
  if (!isPlain(tape, record)) return undefined;
  return tape.tag(record + GEOMETRY) === L.NULL ? null : modelOf(tape, record + GEOMETRY);
}

function isPlain(tape: Tape, record: number): boolean {
  if (tape.tag(record + TYPE) !== L.WORD || tape.names[tape.a(record + TYPE)] !== "Feature") return false;
  const [properties, id] = [tape.tag(record + PROPERTIES), tape.tag(record + ID)];
  return (
    (properties === L.OBJECT || properties === L.NULL) &&
    (id === L.ABSENT || id === L.NUMBER || id === L.ASCII || id === L.WIDE) &&
    isPlainBox(tape, record + BBOX) &&
    (tape.tag(record + GEOMETRY) === L.NULL || isPlainGeometry(tape, record + GEOMETRY))
  );
}

function isPlainBox(tape: Tape, cell: number): boolean {
  return tape.tag(cell) !== L.NULL && isBBox(tape, cell);
}

function isPlainGeometry(tape: Tape, cell: number): boolean {
  if (tape.tag(cell) !== L.OBJECT) return false;
  let seen = 0;
  for (let member = tape.a(cell); member; member = tape.next(member)) {
    const name = tape.names[tape.key(member)];
    const bit = name === "type" ? 1 : name === "coordinates" ? 2 : name === "bbox" && isPlainBox(tape, member) ? 4 : 0;
    if (bit === 0 || seen & bit) return false;
    seen |= bit;
  }
  return true;
}

/** Whether a Feature or its geometry repeats one of GeoJSON's members. Only the last was checked, so only it may go on. */
function isAmbiguous(json: string): boolean {
  // For each open object, the names that GeoJSON defines in it, and its keys so far.
  const open: { readonly names: readonly string[]; readonly seen: string[] }[] = [];
  const tokens = /\\.|["{}]/g;
  const colon = /\s*:/y;
  let stringStart = -1;
  for (let token = tokens.exec(json); token; token = tokens.exec(json)) {
    const object = open.at(-1);
    if (stringStart >= 0) {
      if (token[0] !== '"') continue;
      colon.lastIndex = tokens.lastIndex;
      if (object?.names.length && colon.test(json)) {
        const key = JSON.parse(json.slice(stringStart, tokens.lastIndex));
        if (object.names.includes(key) && object.seen.includes(key)) return true;
        object.seen.push(key);
      }
      stringStart = -1;
    } else if (token[0] === '"') stringStart = token.index;
    else if (token[0] === "}") open.pop();
    else {
      const holdsGeometry = object?.seen.at(-1) === (open.length === 1 ? "geometry" : "geometries");
      open.push({ names: !object ? IN_FEATURE : holdsGeometry ? IN_GEOMETRY : [], seen: [] });
    }
  }
  return false;
}
