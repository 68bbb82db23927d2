// The reference system of one input, whatever its container. It is shown as `members.crs`, or a transform starts from it.
import { GeoJsonError, inside, misuse, type Place, Problem, placing } from "../errors/errors.js";
import { fix, inCode, option, type Term } from "../errors/reason.js";
import { Reporter } from "../errors/reporter.js";
import type { Geometry } from "../geometry/index.js";
import type { MapCoord } from "../geometry/primitives.js";
import { canBeDegrees } from "../geometry/rules.js";
import type { JsonObject } from "../json/values.js";
import { type Crs, crsOfMember, crsText, isWgs84, memberOf, UNKNOWN, WGS_84 } from "./crs.js";

/** A change of reference system, as `reproject` gives it. */
export interface Transform {
  /** The `crs` member of the result; none for WGS 84. */
  readonly crs: Readonly<Record<string, unknown>> | undefined;
  /** @internal What the input is in, where the transform was told. */
  readonly from: Crs | undefined;
  /** @internal Gives nothing where no position has to move. Throws a GeoJsonError for a system that it cannot use. */
  open(from: Crs, reporter: Reporter, place: Place): MapCoord | undefined;
}

const TRANSFORM = option("transform", undefined, 'transform: reproject(), of "geojson-serde/proj"');
export const FROM: Term = option("from", undefined, "reproject({ from })");

/** All that an input has said of its system so far. It survives a structured clone. */
export type SystemState = Pick<InputSystem, "awaitsUnlabelled" | "known" | "scope">;

export class InputSystem {
  /** Set once a transform knows what it starts from, if positions have to move. */
  project: MapCoord | undefined = undefined;
  /** What the geometries that are given are labelled with: see `label.ts`. */
  label: Crs | undefined = undefined;
  /** Whether `note` must be called for the next geometry that has no `crs` of its own. */
  awaitsUnlabelled = true;
  known: { readonly crs: Crs; readonly isAssumed: boolean } | undefined = undefined;
  /** What has been seen since the current collection began, or the last one ended. */
  scope = { isCollection: false, isDeclared: false, hasLabelled: false, hasUnlabelled: false };
  private readonly transform: Transform | undefined;

  /** `isUsed` is false if the coordinates are not read, and two systems in the input are then no error. */
  constructor(
    private readonly members: JsonObject,
    private readonly reporter: Reporter,
    private readonly options: { transform?: Transform | undefined; bbox?: readonly number[] | undefined },
    private readonly isUsed: boolean,
  ) {
    const { transform } = options;
    this.transform = transform;
    if (!transform) return;
    delete members.crs;
    if (transform.crs) members.crs = transform.crs;
  }

  get state(): SystemState {
    const { awaitsUnlabelled, known, scope } = this;
    return { awaitsUnlabelled, known, scope: { ...scope } };
  }

  /** Goes on from where another reader of the input stands, which has given the warnings so far. */
  resume({ scope, ...state }: SystemState): void {
    Object.assign(this, state, { scope: { ...scope } });
    if (state.known) this.begin(state.known.crs, new Reporter({ onWarning() {} }), {});
  }

  /** A collection begins or ends. */
  enter(isCollection: boolean, place: () => Place): void {
    if (this.scope.hasUnlabelled && !this.scope.isDeclared) this.declare(undefined, place());
    this.scope = { isCollection, isDeclared: false, hasLabelled: false, hasUnlabelled: false };
    this.awaitsUnlabelled = true;
  }

  /** Takes the system of a collection or a layer. With no `place`, it gives no warning. */
  declare(crs: Crs | undefined, place?: Place): void {
    this.scope.isDeclared = true;
    this.awaitsUnlabelled = false;
    placing(() => this.settle(crs, place), place);
  }

  /** As `declare`, for a `crs` member. It is shown unchanged in `members`, unless positions are transformed. */
  declareMember(member: unknown, place?: Place): void {
    this.declare(crsOfMember(member), place);
    if (!this.transform || (!this.project && !this.transform.from)) this.members.crs = member;
  }

  /** Takes the system of a feature that has a geometry, or `undefined` if it names none. Throws a Problem. */
  note(crs: Crs | undefined, place: () => Place): void {
    const { scope } = this;
    if (crs) {
      if (scope.hasUnlabelled && !scope.isDeclared) this.settle(undefined, place());
      if (crs.key !== this.known?.crs.key) this.settle(crs, place());
      scope.hasLabelled = true;
      this.awaitsUnlabelled = !scope.isDeclared;
    } else if (this.awaitsUnlabelled) {
      // In a collection, a crs may yet follow the features.
      if (!scope.isCollection || scope.hasLabelled || this.transform) this.settle(undefined, place());
      scope.hasUnlabelled = true;
      this.awaitsUnlabelled = false;
    }
  }

  /** The geometry after the transform. Throws a Problem. */
  move(geometry: Geometry): Geometry {
    return inside("geometry", () => (this.project ? geometry.mapCoords(this.project) : geometry));
  }

  /** Takes the system that the input names. If it names none, that is the transform's `from`, or else WGS 84. */
  private settle(said: Crs | undefined, place: Place | undefined): void {
    const { known, transform } = this;
    const from = transform?.from;
    const crs = said ?? from ?? WGS_84;
    if (from && said?.code && from.code && said.code !== from.code && place && (!known || known.isAssumed)) {
      const summary = `the input says that it is in ${said.key}, and is taken to be in ${from.key}`;
      this.reporter.warn("crs", summary, place);
    }
    // The transform's `from` covers whatever names no system.
    if (known && this.isUsed && known.crs.key !== crs.key && !(from && (known.isAssumed || !said)))
      throw this.conflict(known, said, place);
    if (!known || said) this.known = { crs, isAssumed: !said };
    if (!known || (!transform && known.crs.key !== crs.key)) this.begin(crs, this.reporter, place);
  }

  private begin(crs: Crs, reporter: Reporter, place: Place | undefined): void {
    const { transform, members } = this;
    if (transform) {
      this.project = transform.open(transform.from ?? crs, reporter, place ?? {});
      if (this.project) delete members.bbox;
      this.label = crsOfMember(transform.crs) ?? (this.project && WGS_84);
    } else this.label = isWgs84(crs) ? undefined : crs;
    const [west, south, east, north] = this.options.bbox ?? [];
    if (this.label?.isProjected && canBeDegrees(west, south) && canBeDegrees(east, north)) {
      const summary = `it is in degrees, and the coordinates are in ${crsText(this.label)}, which is in metres or feet`;
      throw misuse({ summary, fix: fix`give it in those, or pass ${TRANSFORM}` }, option("bbox"));
    }
    if (transform || isWgs84(crs)) return;
    if (isWgs84(crsOfMember(members.crs))) members.crs = memberOf(crs);
    const summary = `the coordinates are in ${crsText(crs)}, not WGS 84, and are read as they are`;
    const advice = crs.key === UNKNOWN.key ? fix`say which it is, with ${FROM}` : fix`to reproject, pass ${TRANSFORM}`;
    if (place) reporter.warn("crs", { summary, fix: advice }, place);
  }

  private conflict(known: NonNullable<InputSystem["known"]>, said: Crs | undefined, place: Place | undefined): object {
    const [before, found] = [crsText(known.crs), said ? crsText(said) : "WGS 84, since no crs is given"];
    if (this.transform && (known.isAssumed || !said)) {
      const expected = `the crs before the features, which were taken for ${before}`;
      return new GeoJsonError("invalid", { expected, found, fix: fix`say what they are all in, with ${FROM}` }, place);
    }
    const advice = fix`reproject each part by itself${inCode(", and join them with concatFeatures()")}`;
    const expected = `coordinates in ${before}, like those before`;
    return new Problem("invalid", { expected, found, fix: advice }, place?.path);
  }
}
