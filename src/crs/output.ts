// The reference system of one output, whatever its container. All coordinates must be in it, and should look so.
import { GeoJsonError, misuse, Problem } from "../errors/errors.js";
import { type Fix, fix, inCode, type Reason, type Term, writerOption } from "../errors/reason.js";
import type { Reporter } from "../errors/reporter.js";
import { DECIMAL_COMMAS, hasDecimalCommas } from "../geometry/check.js";
import type { Flat } from "../geometry/flat.js";
import { Point, Shape } from "../geometry/primitives.js";
import { canBeDegrees, firstOutside } from "../geometry/rules.js";
import { eachRunOf, type VisitRun } from "../geometry/runs.js";
import type { JsonObject } from "../json/values.js";
import { type Crs, crsOfMember, crsText, isWgs84, UNKNOWN, WGS_84 } from "./crs.js";
import { labelOf } from "./label.js";

/** What the features so far have shown. It has no methods, so it survives a structured clone. */
export class Seen {
  /** The first system that a geometry was read in, or that a `crs` member of a feature or a geometry named. */
  crs: Crs | undefined = undefined;
  /** Whether some features have a `crs` member, and whether some have no system at all. */
  hasMembers = false;
  hasUnlabelled = false;
  hasPositions = false;
  /** Whether a geometry that has no system looks like degrees, while another has a system. */
  hasDegrees = false;
  /** The first position that cannot be degrees. */
  stray: { readonly position: readonly number[]; readonly index: number | undefined } | undefined = undefined;
}

export interface SystemOptions {
  /** The writer's option. Its `crs`, if it has that key, overrules every other source. */
  readonly members?: Readonly<JsonObject> | undefined;
  /** The members of the reader that the features come from. They may grow until it ends. */
  readonly carried?: JsonObject | undefined;
  readonly antimeridian?: "cut" | undefined;
}

/** What a container knows of the output's system. */
export interface Container {
  /** The system that an option of the container names, and that option. */
  readonly crs?: Crs | undefined;
  readonly option?: Term;
  /** The system where nothing else gives one, as that of a layer which is added to. */
  readonly otherwise?: Crs | undefined;
  /** Whether it can say that its system is not known. */
  readonly hasUnknown?: boolean;
}

const MEMBERS = inCode("members: { crs }", "--from-crs");
const AS_LABELLED = "as the output is labelled";
const REPROJECT = inCode("give the reader a transform", "use --to-crs");

export class OutputSystem {
  readonly seen: Seen = new Seen();
  /** Of the feature between `check` and `add`: its system, and whether a member of its own says so. */
  private own: Crs | undefined = undefined;
  hasOwnMember = false;
  /** What the output has been labelled with, once that cannot be taken back. */
  private fixed: Crs | undefined = undefined;
  private index: number | undefined = undefined;
  readonly isOverruled: boolean;

  constructor(
    private readonly options: SystemOptions,
    private readonly container: Container = {},
  ) {
    const { members, carried } = options;
    this.isOverruled = members !== undefined && members !== carried && "crs" in members;
    const [{ crs, option }, member] = [container, this.isOverruled ? crsOfMember(members?.crs) : undefined];
    // The container's option may give a code to a system that has none.
    if (crs && member?.code && member.code !== crs.code) {
      const summary = `${option?.words} gives ${crsText(crs)}, but members.crs is ${crsText(member)}`;
      throw misuse({ summary, fix: "make them the same, or leave one out" });
    }
  }

  /** The system by all that is known so far, the feature that has just been checked included. */
  get crs(): Crs {
    const { container, seen } = this;
    const isUnknown = container.hasUnknown && seen.stray && !isWgs84(this.fixed ?? UNKNOWN);
    return this.named ?? container.otherwise ?? (isUnknown ? UNKNOWN : WGS_84);
  }

  /** Gives `crs` to a container that is about to label what it writes. Any other system is refused from then on. */
  fix(): Crs {
    this.fixed ??= this.crs;
    return this.fixed;
  }

  /** Whether to cut the geometry that has just been checked. Projected coordinates have no antimeridian. */
  get cuts(): boolean {
    return this.options.antimeridian !== undefined && !this.crs.isProjected;
  }

  /** Takes a feature's geometry and its `crs`, before it is written. Throws a Problem if they are in another system. */
  check(geometry: unknown, member: unknown): void {
    const inner = geometry instanceof Shape ? undefined : (geometry as JsonObject | null | undefined)?.crs;
    this.own = undefined;
    this.hasOwnMember = false;
    if (member != null) this.admit(crsOfMember(member), ["crs"]);
    if (inner != null) this.admit(crsOfMember(inner), ["geometry", "crs"]);
    this.hasOwnMember = this.own !== undefined;
    const label = labelOf(geometry);
    if (label && !this.isOverruled && !this.own) this.admit(label, ["geometry"]);
  }

  /** Counts the feature that `check` took, once it is written. `flat` has its positions, if the writer has flattened them. */
  add(geometry: unknown, index?: number, flat?: { values: Flat; stride: number; length: number }): void {
    const { seen, own } = this;
    if (own) {
      seen.hasDegrees ||= !seen.crs && seen.hasPositions && !seen.stray;
      seen.crs ??= own;
      seen.hasMembers ||= this.hasOwnMember;
    } else if (geometry) {
      seen.hasUnlabelled = true;
      if (seen.crs) eachRunOf(geometry, this.noteDegrees);
    }
    if (seen.stray) return;
    this.index = index;
    if (flat) this.addRun(flat.values, 0, flat.length, flat.stride);
    else if (geometry instanceof Point && canBeDegrees(geometry.x, geometry.y)) seen.hasPositions = true;
    else if (geometry instanceof Shape) geometry.eachRun(this.addWhole);
    else eachRunOf(geometry, this.addRun);
  }

  /** Takes what another OutputSystem has seen of the features from `index` on. */
  merge({ crs, hasMembers, hasUnlabelled, hasPositions, stray }: Seen, index?: number): void {
    const { seen } = this;
    seen.crs ??= crs;
    seen.hasMembers ||= hasMembers;
    seen.hasUnlabelled ||= hasUnlabelled;
    seen.hasPositions ||= hasPositions;
    seen.stray ??= stray && { ...stray, index: index === undefined ? index : index + (stray.index ?? 0) };
  }

  /** At the end of a write, when a `crs` that follows the features is known too. */
  finish(reporter: Reporter, source?: string): void {
    this.own = undefined;
    const { seen, fixed, container, crs } = this;
    const read = this.isOverruled ? undefined : (seen.crs ?? this.carried);
    const [place, option] = [{ source, path: ["crs"] }, container.option ?? MEMBERS];
    // What was read in WGS 84 has no label, and so cannot be told from what the program has made.
    const isMixed = seen.hasDegrees && !this.stated && !this.carried && !isWgs84(crs);
    const mixed = (): Reason => ({
      summary: `some geometries were read in ${crsText(crs)}, and others have no system and look like degrees`,
      fix: fix`reproject them to one system first; if all are in that one, say so with ${MEMBERS}`,
    });
    const refusal = (reason: Reason): GeoJsonError => new GeoJsonError("invalid", reason, place);
    if (seen.hasMembers && seen.hasUnlabelled && !this.stated && (this.carried ?? WGS_84).key !== crs.key)
      throw refusal(conflict(this.carried, "like the features that have no crs", crs));
    if (isMixed && crs.isProjected) throw refusal(mixed());
    if (read && seen.hasPositions && !this.takes(crs, read))
      throw refusal(conflict(crs, AS_LABELLED, read, fix`${option} only labels; to reproject, ${REPROJECT}`));
    if (fixed && fixed.key !== crs.key && seen.hasPositions)
      throw refusal(
        conflict(fixed, "as the first features were labelled", crs, fix`name it beforehand, with ${MEMBERS}`),
      );
    if (isMixed) reporter.warn("crs", mixed(), place);
    this.warn(reporter, source);
  }

  /** Warns if the coordinates so far do not fit their system. */
  warn(reporter: Reporter, source?: string): void {
    const { crs, seen } = this;
    const { option = MEMBERS } = this.container;
    const isBare = this.isOverruled && this.options.members?.crs === null;
    if (seen.stray && !isBare && isWgs84(this.named ?? this.container.otherwise)) {
      const { position, index } = seen.stray;
      const [x, y] = position;
      const [place, expected] = [{ source, index, path: ["geometry"] }, "a longitude and a latitude"];
      if (hasDecimalCommas(position)) {
        const advice = fix`${DECIMAL_COMMAS}; if it is not in degrees, name its system with ${option}`;
        throw new GeoJsonError("invalid", { expected, found: `[${x}, ${y}, …]`, fix: advice }, place);
      }
      const swap = canBeDegrees(y, x) ? "if latitude comes first, swap them; otherwise " : "";
      const summary = isWgs84(crs)
        ? "the coordinates are taken for WGS 84, but cannot be degrees"
        : "the coordinates cannot be degrees, so their system is written as unknown";
      const advice = fix`${swap}name their system with ${option}`;
      reporter.warn("range", { summary, expected, found: `[${x}, ${y}]`, fix: advice }, place);
    }
    if (!seen.hasPositions || !crs.isProjected) return;
    if (this.options.antimeridian) {
      const summary = `the coordinates are in ${crsText(crs)}, which has no antimeridian, so nothing is cut`;
      const advice = fix`reproject to WGS 84, or leave out ${writerOption("antimeridian")}`;
      reporter.warn("crs", { summary, fix: advice }, { source });
    }
    if (seen.stray) return;
    const summary = `${crsText(crs)} is in metres or feet, but the coordinates all look like degrees`;
    reporter.warn("range", { summary, fix: fix`if they are, name WGS 84 (EPSG:4326) with ${option}` }, { source });
  }

  /** The system that an option names. */
  private get stated(): Crs | undefined {
    return this.container.crs ?? (this.isOverruled ? (crsOfMember(this.options.members?.crs) ?? WGS_84) : undefined);
  }

  private get carried(): Crs | undefined {
    const { members, carried } = this.options;
    // Members that were passed by hand may be a reader's, and get their crs later.
    return crsOfMember(carried?.crs ?? members?.crs);
  }

  private get named(): Crs | undefined {
    return this.stated ?? this.seen.crs ?? this.own ?? this.carried;
  }

  /** Whether coordinates in `crs` may be labelled `label`. A container's option can give a code to a system with none. */
  private takes(label: Crs, crs: Crs): boolean {
    if (label.key === crs.key) return true;
    return label === this.container.crs && (crs.code === undefined || crs.code === label.code);
  }

  private admit(crs: Crs | undefined, path: string[]): void {
    if (!crs) return;
    const { own, seen } = this;
    if (own || crs.key !== seen.crs?.key) {
      const holdTo = (other: Crs | undefined, why: string): void => {
        if (other && !this.takes(other, crs)) throw new Problem("invalid", conflict(other, why, crs), path);
      };
      holdTo(this.stated ?? this.fixed, AS_LABELLED);
      holdTo(seen.crs, "like those before");
      holdTo(own, "like their feature");
    }
    this.own = crs;
  }

  private readonly addRun: VisitRun = (flat, start, end, stride) => {
    const at = firstOutside(flat, start, end, stride, canBeDegrees);
    this.seen.hasPositions ||= start < end;
    if (at >= 0 && Number.isFinite(flat[at] + flat[at + 1]))
      this.seen.stray ??= { position: [...flat.slice(at, at + stride)], index: this.index };
  };

  private readonly noteDegrees: VisitRun = (flat, start) => {
    this.seen.hasDegrees ||= canBeDegrees(flat[start], flat[start + 1]);
  };

  private readonly addWhole = (flat: Flat, stride: number): void => this.addRun(flat, 0, flat.length, stride);
}

function conflict(expected: Crs | undefined, why: string, found: Crs, advice?: Fix): Reason {
  const reason = { expected: `coordinates in ${crsText(expected)}, ${why}`, found: crsText(found) };
  return { ...reason, fix: advice ?? "reproject them to one system first" };
}

/** For a container that has no way to name this system. */
export function cannotLabel(container: string, crs: Crs, other: Fix | string = ""): GeoJsonError {
  const summary = `the coordinates are in ${crsText(crs)}, and ${container} has no place to say so`;
  const drop = inCode("members: { crs: null }", "naming their system with --from-crs");
  const advice = fix`${other}to reproject, ${REPROJECT}; ${drop} writes them with no label`;
  return new GeoJsonError("invalid", { summary, fix: advice }, { path: ["crs"] });
}
