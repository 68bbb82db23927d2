// Structs in, bytes out, with no I/O: the frame of a collection or a sequence around the features.

import type * as geojson from "../../schemas/index.js";
import { crsOfMember, memberOf, WGS_84 } from "../crs/crs.js";
import { OutputSystem, type Seen } from "../crs/output.js";
import { GeoJsonError, Problem, placing } from "../errors/errors.js";
import { attempt } from "../errors/problems.js";
import { fix, writerOption } from "../errors/reason.js";
import { Reporter } from "../errors/reporter.js";
import { Extent } from "../geometry/extent.js";
import { laidOut } from "../json/layout.js";
import type { JsonObject } from "../json/values.js";
import { textOf } from "../json/walk.js";
import type { Plan } from "../mapping/plan.js";
import { CHUNK, type Encoder } from "../stream/encoded.js";
import { Intake } from "../stream/intake.js";
import { checkIterable } from "../stream/structs.js";
import { Bytes, Literal } from "./bytes.js";
import { featureWriterOf, type WriteFeature, writePlain } from "./feature.js";
import type { RealOf } from "./fields.js";
import { checkedBox, GeometryWriter } from "./geometry.js";
import type { Settings } from "./options.js";

import { Totals } from "./totals.js";
import { REAL, writeEntries } from "./value.js";

export interface SerializerSettings extends Settings {
  /** Replaces the default writer of plain Features. */
  readonly writePlain?: WriteFeature | undefined;
  /** True to write only the features. Another serializer then puts the collection around them. */
  readonly isPart?: boolean;
}

/** Features that another serializer has written, with `isPart`. It is plain data, so it can come from another thread. */
export interface SerializedParts {
  readonly bytes: Uint8Array;
  /** How many structs it was given, and how many of them it took. */
  readonly given: number;
  readonly count: number;
  readonly extent: Extent;
  readonly seen: Seen;
}

export class Serialized {
  constructor(readonly parts: SerializedParts) {}
}

const [ON_A_LINE, AFTER_A_COMMA, NOTHING] = ["\n", ",\n", ""].map((text) => new Literal(text));

/** The usual separators are encoded only once, which matters for a small document. */
function literalOf(text: string): Literal {
  return text === "\n" ? ON_A_LINE : text === ",\n" ? AFTER_A_COMMA : text === "" ? NOTHING : new Literal(text);
}

export class Serializer implements Encoder<unknown> {
  private count = 0;
  private readonly totals: Totals;
  private readonly writeFeature: WriteFeature;
  private readonly geometries: GeometryWriter;
  private readonly isCollection: boolean;
  /** Copies of the settings that `add` reads, since the settings' hidden class differs from writer to writer. */
  private readonly indent: string;
  private readonly hasBoxes: boolean;
  private readonly spelling: Settings["spelling"];
  /** What goes before the first feature, and before each later one. */
  private readonly first: Literal;
  private readonly later: Literal;
  /** The JSON of each member that has been written. */
  private readonly members = new Map<string, string>();
  private hasStarted: boolean;
  /** Chunks that go before the bytes in `out`. The output of another serializer is queued here, not copied. */
  private readonly ahead: Uint8Array[] = [];
  private aheadLength = 0;
  /** The extent of a collection's features so far: of all if boxes are computed, and otherwise of the cut ones. */
  readonly extent: Extent = new Extent();
  readonly system: OutputSystem;

  constructor(
    plan: Plan | undefined,
    private readonly settings: SerializerSettings,
    private readonly reporter: Reporter,
    private readonly out: Bytes = Bytes.take(),
  ) {
    const { format, indent } = settings;
    this.writeFeature = plan ? featureWriterOf(plan) : (settings.writePlain ?? writePlain);
    this.isCollection = format === "collection";
    this.totals = new Totals(settings, !plan || plan.layouts.every((layout) => layout.geometry));
    this.indent = indent;
    this.spelling = settings.spelling;
    this.hasBoxes = Boolean(settings.bbox);
    const lead = this.isCollection ? `\n${indent}${indent}` : format === "seq" ? "\x1e" : "";
    this.first = literalOf(lead);
    this.later = this.isCollection ? literalOf(`,${lead}`) : this.first;
    this.system = new OutputSystem(settings);
    this.hasStarted = settings.isPart === true;
    this.geometries = new GeometryWriter(out, settings, this.system);
  }

  get length(): number {
    return this.aheadLength + this.out.length;
  }

  /** Refuses a bad `bbox` among the members now, and not after all the features have been written. */
  start(): void {
    const { members, bbox } = this.settings;
    if (this.isCollection && !bbox) this.givenBox(members?.bbox);
  }

  add(struct: unknown, index: number): void {
    if (struct instanceof Serialized) return this.join(struct, index);
    const { out, indent, geometries } = this;
    const before = out.at;
    try {
      out.literal(this.count === 0 ? this.first : this.later);
      const start = out.at;
      this.writeFeature(out, struct, geometries, this.spelling?.hasAnyReals ? this.realOf : undefined);
      if (!this.isCollection && geometries.hasGeometry) this.labelFeature();
      if (indent) out.text(laidOut(this.retract(start), indent, `\n${indent.repeat(this.isCollection ? 2 : 0)}`));
      if (!this.isCollection) out.byte(0x0a);
      const { collapse } = geometries;
      if (collapse) this.reporter.warn("collapsed", collapse.reason, { index, path: collapse.path });
    } catch (thrown) {
      out.at = before;
      throw thrown;
    }
    geometries.keep(index);
    if (this.isCollection && !this.hasStarted) this.open();
    if (this.isCollection && (this.hasBoxes || geometries.isCut)) this.extent.merge(geometries.extent);
    if (this.totals.extent) geometries.measure(this.totals.extent);
    this.count++;
  }

  finish(): void {
    const { indent, bbox } = this.settings;
    this.system.finish(this.reporter);
    if (!this.isCollection) return;
    if (!this.hasStarted) this.open();
    const all = this.totals.finish(this.count);
    all.bbox = bbox ? this.extent.bbox : this.widened(this.givenBox(all.bbox));
    const late = this.newMembers(all);
    this.out.text(`${this.count === 0 ? "" : `\n${indent}`}]${late}${indent ? "\n" : ""}}\n`);
  }

  take(): Uint8Array {
    const chunk = this.ahead.shift();
    this.aheadLength -= chunk?.length ?? 0;
    return chunk ?? this.out.drain();
  }

  takeText(): string {
    return textOf(this.retract(this.out.start));
  }

  release(): void {
    this.out.release();
  }

  private readonly realOf: RealOf = (key) => (this.spelling?.hasReals(key as string) ? REAL : undefined);

  /** Puts the head of the collection before the first feature. It waits, since that feature may decide the `crs`. */
  private open(): void {
    const { out, indent } = this;
    const [line, space] = indent ? [`\n${indent}`, " "] : ["", ""];
    const early = this.newMembers(this.totals.start());
    out.prepend(`{${line}"type":${space}"FeatureCollection"${early},${line}"features":${space}[`);
    this.hasStarted = true;
  }

  /** The output's reference system as a `crs` member. An equivalent `members.crs` is kept as it is written. */
  private crsOf(members: JsonObject): unknown {
    const { system } = this;
    const isSame = (crsOfMember(members.crs) ?? WGS_84).key === system.crs.key;
    const crs = system.isOverruled ? (members.crs ?? undefined) : isSame ? members.crs : memberOf(system.crs);
    if (crsOfMember(crs)) system.fix();
    return crs;
  }

  /** A sequence has no head, so each feature gets its own `crs`. */
  private labelFeature(): void {
    const { out, system } = this;
    const crs = system.fix();
    if (crs === WGS_84 || system.hasOwnMember) return;
    out.bytes[out.at - 1] = 0x2c;
    writeEntries(out, { crs: memberOf(crs) });
    out.close(0x7d);
  }

  private join({ parts: { bytes, count, extent, seen } }: Serialized, index: number): void {
    if (count === 0) return;
    const { out } = this;
    this.system.merge(seen, index);
    if (this.isCollection && !this.hasStarted) this.open();
    if (this.isCollection && this.count > 0) out.byte(0x2c);
    for (const chunk of [out.drain(), bytes].filter(({ length }) => length > 0)) {
      this.ahead.push(chunk);
      this.aheadLength += chunk.length;
    }
    this.extent.merge(extent);
    this.count += count;
  }

  /** The collection's bbox from `members`, checked and rounded. */
  private givenBox(bbox: unknown): geojson.BBox | undefined {
    if (bbox === undefined) return undefined;
    const box = attempt(() => checkedBox(bbox, this.settings.precision));
    if (!(box instanceof Problem)) return box;
    throw box.with({ fix: fix`in the collection's members; ${writerOption("bbox", true)} computes a new one` }).at();
  }

  /** Widens a given box to hold the cut geometries, which reach the antimeridian and perhaps a pole. */
  private widened(box: geojson.BBox | undefined): geojson.BBox | undefined {
    const cut = this.extent.bbox;
    if (!box || !cut) return box;
    const [wide, east] = [[...box], box.length / 2];
    if (box[0] <= box[east]) [wide[0], wide[east]] = [Math.min(box[0], -180), Math.max(box[east], 180)];
    wide[1] = Math.min(box[1], cut[1]);
    wide[east + 1] = Math.max(box[east + 1], cut[cut.length / 2 + 1]);
    return wide as geojson.BBox;
  }

  /** The JSON of the new or changed members, each after a comma. Of a repeated key, readers take the last. */
  private newMembers(members: JsonObject): string {
    members.crs = this.crsOf(members);
    const { type = "FeatureCollection" } = members;
    const { out, indent } = this;
    if (type !== "FeatureCollection" || members.features !== undefined)
      throw new GeoJsonError("invalid", 'the members option cannot set "type" or "features"');
    let text = "";
    for (const key of Object.keys(members)) {
      const value = members[key];
      if (value === undefined || key === "type") continue;
      const start = out.at;
      placing(() => writeEntries(out, { [key]: value }));
      const json = laidOut(this.retract(start).subarray(0, -1), indent, `\n${indent}`);
      if (this.members.get(key) === json) continue;
      this.members.set(key, json);
      text += indent ? `,\n${indent}${json}` : `,${json}`;
    }
    return text;
  }

  /** Takes back what was written from `start` on. The result is valid until the next write. */
  private retract(start: number): Uint8Array {
    const written = this.out.bytes.subarray(start, this.out.at);
    this.out.at = start;
    return written;
  }
}

export function stringify(structs: unknown, plan: Plan | undefined, settings: Settings, out?: Bytes): string {
  const reporter = new Reporter(settings);
  const serializer = new Serializer(plan, settings, reporter, out);
  const intake = new Intake(serializer, reporter);
  try {
    let text = "";
    for (const struct of checkIterable(structs)) {
      intake.add(struct);
      if (serializer.length > CHUNK) text += serializer.takeText();
    }
    serializer.finish();
    return text + serializer.takeText();
  } finally {
    serializer.release();
  }
}
