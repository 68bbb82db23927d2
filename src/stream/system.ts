// The reference system of one input, whatever its container: it has one, which is shown or else transformed from.

import { GeoJsonError, type Place, Problem, placed, within } from "../errors/errors.js";
import { fix, inCode, option } from "../errors/reason.js";
import { crsName, isSameSystem, otherSystem } from "../geometry/crs.js";
import type { Geometry } from "../geometry/index.js";
import type { MapCoord } from "../geometry/primitives.js";
import type { JsonObject } from "../json/values.js";
import type { Transform } from "./options.js";
import { Reporter } from "./reporter.js";
import { markAsWgs84 } from "./structs.js";

const REPROJECT = fix`to reproject, pass ${option("transform", undefined, 'transform: reproject(), of "geojson-serde/proj"')}`;
const NAME_IT = fix`say which it is, with ${option("from", undefined, "reproject({ from })")}`;

/** All that an input has said of its system so far. It survives a structured clone. */
export type SystemState = Pick<InputSystem, "awaitsUnlabelled" | "known" | "warned" | "scope"> & { isOpen: boolean };

export class InputSystem {
  /** Set once a transform knows what it starts from. */
  project: MapCoord | undefined = undefined;
  /** Whether `note` has to hear of the next geometry that has no `crs` of its own. */
  awaitsUnlabelled = true;
  known: { readonly crs: unknown; readonly isAssumed: boolean } | undefined = undefined;
  warned: string | undefined = undefined;
  /** What has been seen since the current collection began, or the last one ended. */
  scope = { isCollection: false, isDeclared: false, hasLabelled: false, hasUnlabelled: false };

  /** Where coordinates are not `used`, two systems do no harm. */
  constructor(
    private readonly members: JsonObject,
    private readonly reporter: Reporter,
    private readonly transform: Transform | undefined,
    private readonly isUsed: boolean,
  ) {
    if (!transform) return;
    if (!transform.keepsBoxes) delete members.bbox;
    delete members.crs;
    if (transform.crs) members.crs = transform.crs;
    else markAsWgs84(members);
  }

  get state(): SystemState {
    const { awaitsUnlabelled, known, warned, scope, project } = this;
    return { awaitsUnlabelled, known, warned, scope: { ...scope }, isOpen: project !== undefined };
  }

  /** Goes on from where another reader of the input stands, which has given the warnings so far. */
  resume({ isOpen, scope, ...state }: SystemState): void {
    Object.assign(this, state, { scope: { ...scope } });
    if (isOpen) this.project = this.transform?.open(state.known?.crs, new Reporter({ onWarning() {} }), {});
    else if (state.known?.crs && !this.transform) this.members.crs = state.known.crs;
  }

  /** A collection begins or ends. */
  enter(isCollection: boolean, place: () => Place): void {
    try {
      if (this.scope.hasUnlabelled && !this.scope.isDeclared) this.assume(place);
    } catch (thrown) {
      throw placed(thrown, place());
    }
    this.scope = { isCollection, isDeclared: false, hasLabelled: false, hasUnlabelled: false };
    this.awaitsUnlabelled = true;
  }

  /** For the `crs` of a collection or a layer. With no `place`, the warning is someone else's to give. */
  declare(crs: unknown, place?: Place): void {
    this.scope.isDeclared = true;
    this.awaitsUnlabelled = false;
    try {
      this.settle(crs, false, place);
    } catch (thrown) {
      throw placed(thrown, place);
    }
    if (!this.transform) this.members.crs = crs;
  }

  /** For a feature that has a geometry, with its own `crs` if it has one. Throws a Problem. */
  note(crs: unknown, place: () => Place): void {
    const { scope } = this;
    if (crs != null) {
      if (scope.hasUnlabelled && !scope.isDeclared) this.assume(place);
      if (crs !== this.known?.crs) this.settle(crs, false, place());
      scope.hasLabelled = true;
      this.awaitsUnlabelled = !scope.isDeclared;
    } else if (this.awaitsUnlabelled) {
      // In a collection, a crs may yet follow the features.
      if (!scope.isCollection || scope.hasLabelled || this.transform) this.assume(place);
      scope.hasUnlabelled = true;
      this.awaitsUnlabelled = false;
    }
  }

  /** The geometry after the transform. Throws a Problem. */
  move(geometry: Geometry): Geometry {
    try {
      return this.project ? geometry.mapCoords(this.project) : geometry;
    } catch (thrown) {
      throw within(thrown, "geometry");
    }
  }

  /** No `crs` means WGS 84, unless the transform says what it means. */
  private assume(place: () => Place): void {
    if (this.transform?.overrule) this.project ??= this.transform.open(undefined, this.reporter, place());
    else this.settle(undefined, true, place());
  }

  private settle(crs: unknown, isAssumed: boolean, place: Place | undefined): void {
    const { known, transform } = this;
    const system = otherSystem(crs);
    if (known && this.isUsed && !isSameSystem(known.crs, crs)) {
      const [before, found] = [
        otherSystem(known.crs) ?? "WGS 84",
        system ?? `WGS 84${isAssumed ? ", since no crs is given" : ""}`,
      ];
      if (transform && (known.isAssumed || isAssumed)) {
        const advice = fix`say what they are all in, with ${option("from", undefined, "reproject({ from })")}`;
        throw new GeoJsonError(
          "invalid",
          { expected: `the crs before the features, which were taken for ${before}`, found, fix: advice },
          place,
        );
      }
      const advice = fix`reproject each part by itself${inCode(", and join them with concatFeatures()")}`;
      throw new Problem(
        "invalid",
        { expected: `coordinates in ${before}, like those before`, found, fix: advice },
        place?.path,
      );
    }
    this.known = { crs, isAssumed };
    if (!known) transform?.overrule?.(crs, this.reporter, place ?? {});
    if (transform) this.project ??= transform.open(crs, this.reporter, place ?? {});
    else if (system && place && system !== this.warned) {
      this.warned = system;
      this.members.crs ??= crs;
      const summary = `the coordinates are in ${system}, not WGS 84, and are read as they are`;
      this.reporter.warn("crs", { summary, fix: crsName(crs) === "unknown" ? NAME_IT : REPROJECT }, place);
    }
  }
}
