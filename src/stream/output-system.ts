// The reference system of one output, whatever its container: it has one, and the coordinates should look like it.
import { GeoJsonError, Problem } from "../errors/errors.js";
import { type Fix, fix, inCode, type Reason, type Term, writerOption } from "../errors/reason.js";
import { DECIMAL_COMMAS, hasDecimalCommas } from "../geometry/check.js";
import { codeOfName, crsName, isSameSystem, otherSystem } from "../geometry/crs.js";
import type { Flat } from "../geometry/flat.js";
import { Point, Shape } from "../geometry/primitives.js";
import { isProjected } from "../geometry/projected.js";
import { canBeDegrees, firstOutside } from "../geometry/rules.js";
import { eachRunOf, type VisitRun } from "../geometry/runs.js";
import type { JsonObject } from "../json/values.js";
import type { WriterOptions } from "./options.js";
import type { Reporter } from "./reporter.js";
import type { Membership } from "./structs.js";

/** What the features so far have shown. It survives a structured clone. */
export interface Seen {
  /** The first `crs` that a feature or a geometry had. */
  own: unknown;
  hasUnlabelled: boolean;
  hasPositions: boolean;
  /** The first position that cannot be degrees. */
  stray:
    | { readonly x: number; readonly y: number; readonly hasCommas: boolean; readonly index: number | undefined }
    | undefined;
}

/** What a container says of its system, beyond `members`. */
export interface Label {
  /** It overrides `members`. `null` is WGS 84. */
  readonly crs?: unknown;
  /** The `crs` where nothing else gives one, as that of a layer which is added to. */
  readonly otherwise?: unknown;
  /** The option that names a system. */
  readonly option?: Term;
}

/** A geometry's positions, where a writer has them in a row already. They are quicker to go through than its arrays. */
interface FlatPositions {
  readonly values: Flat;
  readonly stride: number;
  readonly length: number;
}

const MEMBERS = inCode("members: { crs }", "--from-crs");

export class OutputSystem {
  readonly seen: Seen = { own: undefined, hasUnlabelled: false, hasPositions: false, stray: undefined };
  private readonly mayCut: boolean;
  private index: number | undefined = undefined;
  /** The name of the last `crs` that has passed. */
  private passed: string | undefined = undefined;
  private cutting: { readonly name?: string | undefined; readonly cuts: boolean } = { cuts: true };

  constructor(
    private readonly options: Pick<WriterOptions, "members" | "antimeridian"> & Partial<Pick<Membership, "carried">>,
    private readonly label: Label = {},
  ) {
    this.mayCut = Boolean(options.antimeridian);
  }

  /** The option, with the features' own `crs` if it has none. */
  get members(): WriterOptions["members"] {
    const { members } = this.options;
    return members?.crs == null && this.seen.own ? { ...members, crs: this.seen.own } : members;
  }

  /** Whether to cut a geometry whose own `crs`, if any, is this. Projected coordinates have no antimeridian. */
  cuts(own: unknown): boolean {
    if (!this.mayCut) return false;
    const name = crsName(own ?? this.crs);
    if (name !== this.cutting.name) this.cutting = { name, cuts: !isProjected(name) };
    return this.cutting.cuts;
  }

  /** Gives the feature's `crs` or its geometry's, for `add`. Throws a Problem for one that is not the output's. */
  check(geometry: unknown, crs: unknown): unknown {
    const own = geometry instanceof Shape ? undefined : (geometry as JsonObject | null | undefined)?.crs;
    if (crs != null) this.compare(crs, undefined, ["crs"]);
    if (own != null) this.compare(own, crs, ["geometry", "crs"]);
    return own ?? crs;
  }

  /** For a feature that has been taken. What is no geometry, of the model or plain, is passed over. */
  add(geometry: unknown, own: unknown, index?: number, flat?: FlatPositions): void {
    const { seen } = this;
    if (own != null) seen.own ??= own;
    else if (geometry) seen.hasUnlabelled = true;
    if (seen.stray) return;
    this.index = index;
    if (flat) this.addRun(flat.values, 0, flat.length, flat.stride);
    else if (geometry instanceof Point) this.addPosition(geometry.x, geometry.y, geometry.z, geometry.m);
    else if (geometry instanceof Shape) geometry.eachRun(this.addWhole);
    else eachRunOf(geometry, this.addRun);
  }

  /** Takes what another has seen of the features from `index` on. */
  merge({ own, hasUnlabelled, hasPositions, stray }: Seen, index?: number): void {
    const { seen } = this;
    seen.own ??= own;
    seen.hasUnlabelled ||= hasUnlabelled;
    seen.hasPositions ||= hasPositions;
    seen.stray ??= stray && { ...stray, index: index === undefined ? index : index + (stray.index ?? 0) };
  }

  /** At the end of a write, when a `crs` that follows the features is known too. */
  finish(reporter: Reporter, source?: string): void {
    const { own, hasUnlabelled } = this.seen;
    const crs = this.options.members?.crs;
    if (own && (crs != null || (hasUnlabelled && this.label.crs === undefined)) && !isSameSystem(own, crs)) {
      const expected = crs == null ? "WGS 84, like the features that have no crs" : `${nameOf(crs)}, ${AS_MEMBERS}`;
      throw new GeoJsonError("invalid", conflict(expected, own), { source, path: ["crs"] });
    }
    this.warnOfOverruling(reporter, source);
    this.warn(reporter, source);
  }

  /** Where an option takes the place of a reader's `crs`, and may not be meant to. */
  private warnOfOverruling(reporter: Reporter, source?: string): void {
    const { members = {}, carried } = this.options;
    const { crs, option } = this.label;
    const system = otherSystem(carried?.crs);
    if (!system || !this.seen.hasPositions || isSameSystem(carried?.crs, this.crs)) return;
    let advice: Fix | string;
    // To give a code to a system that had none overrules nothing.
    if (crs !== undefined && codeOfName(crsName(carried?.crs) as string))
      advice = fix`${option ?? MEMBERS} only labels; to reproject, pass ${inCode("the reader a transform", "--to-crs")}`;
    // An empty object, or a `crs` of any value, says what is meant.
    else if (crs === undefined && !("crs" in members) && Object.keys(members).length > 0)
      advice = "members replaces the reader's own: add its crs to them";
    else return;
    const summary = `the coordinates were read in ${system}, and are written as ${nameOf(this.crs)}, unchanged`;
    reporter.warn("crs", { summary, fix: advice }, { source });
  }

  /** Where the coordinates so far are at odds with their system. */
  warn(reporter: Reporter, source?: string): void {
    const { crs, seen } = this;
    const { stray } = seen;
    const { option = MEMBERS } = this.label;
    const system = otherSystem(crs);
    if (stray && !system) {
      const { x, y, index } = stray;
      if (stray.hasCommas) {
        const advice = fix`${DECIMAL_COMMAS}; if it is not in degrees, name its system with ${option}`;
        const reason = { expected: "a longitude and a latitude", found: `[${x}, ${y}, …]`, fix: advice };
        throw new GeoJsonError("invalid", reason, { source, index, path: ["geometry"] });
      }
      const swap = canBeDegrees(y, x) ? "if latitude comes first, swap them; otherwise " : "";
      const reason = {
        summary: "the coordinates are taken for WGS 84, but cannot be degrees",
        expected: "a longitude and a latitude",
        found: `[${x}, ${y}]`,
        fix: fix`${swap}name their system with ${option}`,
      };
      reporter.warn("range", reason, { source, index, path: ["geometry"] });
    }
    if (!seen.hasPositions || !isProjected(crs)) return;
    if (this.mayCut) {
      const summary = `the coordinates are in ${system}, which has no antimeridian, so nothing is cut`;
      reporter.warn(
        "crs",
        { summary, fix: fix`reproject to WGS 84, or leave out ${writerOption("antimeridian")}` },
        { source },
      );
    }
    if (stray) return;
    const summary = `${system} is in metres or feet, but the coordinates all look like degrees`;
    reporter.warn("range", { summary, fix: fix`if they are, name WGS 84 (EPSG:4326) with ${option}` }, { source });
  }

  private get crs(): unknown {
    const { crs, otherwise } = this.label;
    return crs !== undefined ? crs : (this.options.members?.crs ?? this.seen.own ?? otherwise);
  }

  private compare(crs: unknown, ofFeature: unknown, path: string[]): void {
    const name = crsName(crs);
    if (this.seen.own && name === this.passed) return;
    const others = [
      [this.options.members?.crs, AS_MEMBERS],
      [this.seen.own, "like those before"],
      [ofFeature, "like their feature"],
    ];
    for (const [other, why] of others)
      if (other != null && !isSameSystem(other, crs))
        throw new Problem("invalid", conflict(`${nameOf(other)}, ${why}`, crs), path);
    if (this.seen.own) this.passed = name;
  }

  private addPosition(x: number, y: number, z = Number.NaN, m = Number.NaN): void {
    if (canBeDegrees(x, y)) this.seen.hasPositions = true;
    // An empty Point has NaN.
    else if (Number.isFinite(x + y)) {
      this.seen.hasPositions = true;
      this.seen.stray ??= { x, y, hasCommas: hasDecimalCommas([x, y, z, m]), index: this.index };
    }
  }

  private readonly addRun: VisitRun = (flat, start, end, stride) => {
    const at = Math.max(start, firstOutside(flat, start, end, stride, canBeDegrees));
    if (at < end && stride < 4) this.addPosition(flat[at], flat[at + 1]);
    else if (at < end) this.addPosition(flat[at], flat[at + 1], flat[at + 2], flat[at + 3]);
  };

  private readonly addWhole = (flat: Flat, stride: number): void => this.addRun(flat, 0, flat.length, stride);
}

const AS_MEMBERS = "as the output is labelled";

const nameOf = (crs: unknown): string => otherSystem(crs) ?? "WGS 84";

function conflict(expected: string, crs: unknown): Reason {
  return { expected: `coordinates in ${expected}`, found: nameOf(crs), fix: "reproject them to one system first" };
}
