// Tells the features whose bytes can be copied from those that a reader has to put in order.

import type { Geometry } from "../../geometry/index.js";
import { OPEN_BRACE, QUOTE } from "../../json/tokens.js";
import { type JsonObject, put } from "../../json/values.js";
import { Entries, opens } from "../../json/walk.js";
import * as L from "../../kernel/layout.js";
import { isBBox, modelOf } from "../../kernel/model.js";
import type { Projection } from "../../kernel/scanner.js";
import type { Tape } from "../../kernel/tape.js";
import { EVERYTHING } from "../../mapping/feature.js";
import { OUTSIDE } from "../../read/builder.js";
import { textAt } from "../../read/document/span.js";
import type { Settings } from "../../read/options.js";
import type { Builder, FromParser, Parser } from "../../read/parser.js";
import { EVERY_KEY, NO_KEY } from "../../read/tape/projection.js";
import type { Selector } from "../select/selector.js";
import { Patched, Spliced, Verbatim } from "./verbatim.js";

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
export function copierOf(settings: Settings, selection: Selector | undefined, reshapes: boolean): Builder {
  return new Copier(settings, selection, reshapes);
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
  private readonly isGeneral: boolean;

  constructor(
    settings: Settings,
    private readonly selection: Selector | undefined,
    private readonly reshapes: boolean,
  ) {
    const { mode, geometry } = settings;
    this.projection = this.selection ? WITH_PROPERTIES : OWN_MEMBERS;
    // Strict mode has more to check than the tape shows at a glance, and the next two change the feature.
    this.isGeneral = mode === "strict" || geometry !== undefined || selection?.axes !== undefined;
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
    const { selection } = this;
    if (system.awaitsUnlabelled) parser.checker.checkCrsOnTape(tape, record, this);
    const moves = system.project !== undefined;
    // A selection has to see the whole feature as it is after a move.
    if (moves && selection) return this.fromValue(parser);
    if (selection && !selection.keeps(tape.value(record + PROPERTIES), () => parser.value() as JsonObject))
      return OUTSIDE;
    if (!this.reshapes && !moves) return this.unchanged(parser, given, undefined);

    // The model is quicker to make and to write, but has no bbox.
    const hasBox = tape.member(record + GEOMETRY, "bbox") !== 0;
    const geometry = moves ? given && system.move(given) : hasBox ? tape.value(record + GEOMETRY) : given;
    if (given && tape.tag(record + BBOX) === L.ABSENT && !selection?.narrowJson) return spliced(parser, geometry);
    const json = this.narrowed(jsonAt(parser), parser.propertiesAt);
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
    const whole = parser.check(value);
    const checked = whole && this.selection ? this.selection.pass(whole, true) : whole;
    if (!checked) return OUTSIDE;
    const isChanged = this.reshapes || checked !== value || parser.span?.repairs.length;
    if (!isChanged && !isAmbiguous(jsonAt(parser).bytes)) return this.unchanged(parser, checked.geometry, checked.crs);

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
    const json = this.narrowed(jsonAt(parser), parser.propertiesAt);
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
function isAmbiguous(json: Uint8Array, open = 0, names = IN_FEATURE): boolean {
  if (!opens(json[open])) return false;
  const object = new Entries().find(json, open);
  const starts = object.starts.slice(0, object.count);
  if (json[open] !== OPEN_BRACE) return starts.some((start) => isAmbiguous(json, start, names));
  const inner = names === IN_FEATURE ? "geometry" : "geometries";
  return object.keys.some(
    (key, i) =>
      (names.includes(key) && object.indexOf(key) !== i) ||
      (key === inner && isAmbiguous(json, starts[i], IN_GEOMETRY)),
  );
}
