// Tells the features whose bytes can be copied from those that a reader has to put in order.

import type { Geometry } from "../../geometry/index.js";
import { COMMA, OPEN_BRACE, QUOTE } from "../../json/tokens.js";
import { type JsonObject, put } from "../../json/values.js";
import { Entries, opens } from "../../json/walk.js";
import * as L from "../../kernel/layout.js";
import { isBBox, modelOf } from "../../kernel/model.js";
import type { Projection } from "../../kernel/scanner.js";
import type { Tape } from "../../kernel/tape.js";
import { type Asked, EVERYTHING } from "../../mapping/feature.js";
import { OUTSIDE } from "../../read/builder.js";
import { textAt } from "../../read/document/span.js";
import type { Settings } from "../../read/options.js";
import type { FromParser, Parser } from "../../read/parser.js";
import { EVERY_KEY, NO_KEY } from "../../read/tape/projection.js";
import type { Selector } from "../select/selector.js";
import { Patched, Spliced, Verbatim } from "./writer.js";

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

/** Shared by all readers, since nothing waits between a `find` and the use of what it found. */
const [members, properties] = [new Entries(), new Entries()];

function membersOf(json: Verbatim): JsonObject {
  const { count, keys, starts, ends } = members.find(json.bytes, 0);
  const texts: JsonObject = {};
  for (let i = 0; i < count; i++) put(texts, keys[i], json.part(starts[i], ends[i]));
  return texts;
}

type Copy = Verbatim | Patched | Spliced;

/** The bytes of the parser's feature, repaired. */
export function jsonAt({ span, cursor: { window }, start, end }: Parser<unknown>): Verbatim {
  if (!span?.repairs.length) return new Verbatim(window, start, end);
  return Verbatim.of(new TextEncoder().encode(textAt(window, span)));
}

/** Gives a feature that needs no change as a Verbatim, and any other as Spliced or Patched. */
export class Copier implements FromParser<Copy> {
  readonly kind = "parser";
  readonly projection: Projection;
  readonly asked: Asked = EVERYTHING;
  readonly guardsCrs = true;
  private readonly isGeneral: boolean;

  /** With `reshapes`, the writer is to change geometries or boxes. */
  constructor(
    settings: Settings,
    private readonly selector: Selector | undefined,
    private readonly reshapes: boolean,
  ) {
    const { mode, geometry } = settings;
    this.projection = this.selector ? WITH_PROPERTIES : OWN_MEMBERS;
    // Strict mode checks more than the tape shows, and flat rows and `--dimensions` change the feature.
    this.isGeneral = mode === "strict" || geometry !== undefined || selector?.axes !== undefined;
  }

  geometryCell(_tape: Tape, record: number): number {
    return record + GEOMETRY;
  }

  /** The kernel declines a feature that has a `crs`, so no record has one. */
  crsCell(): number {
    return 0;
  }

  take(parser: Parser<Copy>): Copy | typeof OUTSIDE {
    const isInside = parser.isInside();
    if (isInside === false) return OUTSIDE;
    if (!isInside || this.isGeneral || !isPlain(parser.tape, parser.record)) return this.fromValue(parser);
    const { tape, record } = parser;
    const geometry = tape.tag(record + GEOMETRY) === L.NULL ? null : modelOf(tape, record + GEOMETRY);
    return geometry === undefined ? this.fromValue(parser) : this.fromTape(parser, geometry);
  }

  private fromTape(parser: Parser<Copy>, given: Geometry | null): Copy | typeof OUTSIDE {
    const { tape, record } = parser;
    const { system } = parser.cursor;
    const { selector } = this;
    if (system.awaitsUnlabelled) parser.checker.checkCrsOnTape(tape, record, this);
    const moves = system.project !== undefined;
    // A selector has to see the whole feature as it is after a move.
    if (moves && selector) return this.fromValue(parser);
    if (selector && !selector.keeps(tape.value(record + PROPERTIES), () => parser.value() as JsonObject))
      return OUTSIDE;
    if (!this.reshapes && !moves) return this.unchanged(parser, given, undefined);

    // The model is quicker to make and to write, but has no bbox.
    const hasBox = tape.member(record + GEOMETRY, "bbox") !== 0;
    const geometry = moves ? given && system.move(given) : hasBox ? tape.value(record + GEOMETRY) : given;
    if (given && tape.tag(record + BBOX) === L.ABSENT && !selector?.list) return spliced(parser, geometry);
    const feature = membersOf(this.narrowed(jsonAt(parser), parser.propertiesAt));
    feature.geometry = geometry;
    if (moves) delete feature.bbox;
    else if (feature.bbox) feature.bbox = tape.value(record + BBOX);
    return new Patched(feature);
  }

  private fromValue(parser: Parser<Copy>): Copy | typeof OUTSIDE {
    const value = parser.value() as JsonObject;
    const whole = parser.check(value);
    const checked = whole && this.selector ? this.selector.pass(whole, true) : whole;
    if (!checked) return OUTSIDE;
    const isChanged = this.reshapes || checked !== value || parser.span?.repairs.length;
    if (!isChanged && !isAmbiguous(jsonAt(parser).bytes)) return this.unchanged(parser, checked.geometry, checked.crs);

    const texts = membersOf(jsonAt(parser));
    const feature = { ...checked };
    for (const [key, member] of Object.entries(checked)) {
      const spelt = Object.hasOwn(value, key) ? key : Object.keys(value).findLast((own) => own.toLowerCase() === key);
      if (!LOOKED_AT.includes(key) && spelt !== undefined && value[spelt] === member) put(feature, key, texts[spelt]);
    }
    if (!(feature.properties instanceof Verbatim)) return new Patched(this.selector?.narrow(feature) ?? feature);
    feature.properties = this.narrowed(feature.properties, 0);
    return new Patched(feature);
  }

  private unchanged(parser: Parser<Copy>, geometry: unknown, crs: unknown): Verbatim {
    const json = this.narrowed(jsonAt(parser), parser.propertiesAt);
    json.geometry = geometry;
    json.crs = crs;
    return json;
  }

  /** With only the properties that are selected, whose bytes stay. `open` is where they start, if that is known. */
  private narrowed(json: Verbatim, open?: number): Verbatim {
    const { list, selects } = this.selector ?? {};
    if (!list) return json;
    const { bytes } = json;
    open ??= members.starts[members.find(bytes, 0).indexOf("properties")];
    if (bytes[open] !== OPEN_BRACE) return json;
    const { count, keys, heads, ends, close } = properties.find(bytes, open);
    const out = Buffer.allocUnsafe(bytes.length);
    out.set(bytes.subarray(0, open + 1));
    let length = open + 1;
    for (let n = 0; n < (selects ? list.length : count); n++) {
      const i = selects ? properties.indexOf(list[n]) : list.includes(keys[n]) ? -1 : n;
      if (i < 0) continue;
      if (length > open + 1) out[length++] = COMMA;
      for (let at = heads[i]; at < ends[i]; ) out[length++] = bytes[at++];
    }
    out.set(bytes.subarray(close), length);
    return Verbatim.of(new Uint8Array(out.buffer, out.byteOffset, length + bytes.length - close));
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

/** Whether the tape alone shows that a feature needs no repair, but for its coordinates. */
function isPlain(tape: Tape, record: number): boolean {
  if (tape.tag(record + TYPE) !== L.WORD || tape.names[tape.a(record + TYPE)] !== "Feature") return false;
  const [propertiesTag, id] = [tape.tag(record + PROPERTIES), tape.tag(record + ID)];
  return (
    (propertiesTag === L.OBJECT || propertiesTag === L.NULL) &&
    (id === L.ABSENT || id === L.NUMBER || id === L.ASCII || id === L.WIDE) &&
    isPlainBox(tape, record + BBOX) &&
    (tape.tag(record + GEOMETRY) === L.NULL || isPlainGeometry(tape, record + GEOMETRY))
  );
}

const isPlainBox = (tape: Tape, cell: number): boolean => tape.tag(cell) !== L.NULL && isBBox(tape, cell);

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
