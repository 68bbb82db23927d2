// Turns a JSON value into a Feature: checks it, transforms it and applies the `bbox`, or says why it is no Feature.

import type * as geojson from "../../../schemas/index.js";
import { crsOfMember, memberOf } from "../../crs/crs.js";
import type { InputSystem } from "../../crs/input.js";
import { labelOf } from "../../crs/label.js";
import { inside, type Path, type Place, Problem } from "../../errors/errors.js";
import { attempt } from "../../errors/problems.js";
import { fix, fixOf, inCode, option } from "../../errors/reason.js";
import type { Reporter } from "../../errors/reporter.js";
import { type Box, emptyBox, meets, sidesOf } from "../../geometry/box.js";
import {
  checkGeometry,
  invalid,
  isGeometryType,
  type Rules,
  repair,
  seemsGeometry,
  typeOf,
  wrongType,
} from "../../geometry/check.js";
import type { Dimensions } from "../../geometry/dimensions.js";
import { mapGeometry, withoutStale } from "../../geometry/map.js";
import { extendByGeometry } from "../../geometry/runs.js";
import { keepingRounded } from "../../json/rounded.js";
import { foldNames, isObject, type JsonObject } from "../../json/values.js";
import { OBJECT } from "../../kernel/layout.js";
import type { Tape } from "../../kernel/tape.js";
import { type Asked, checkFeature } from "../../mapping/feature.js";
import type { FromSlots, OnTape } from "../builder.js";
import type { Settings } from "../options.js";
import type { FromTape } from "../tape/compile.js";
import { addLengths, DECLINED, WARNS } from "../tape/strict.js";
import { diagnoseObject, diagnoseUnknown, isEsri } from "./diagnose.js";
import { Rows } from "./rows.js";
import type { Container } from "./walker.js";

const PARTS = ["type", "geometry", "properties"];

/** Wraps a bare geometry in a Feature. In a collection, repairs a Feature that lacks only its `type` instead. */
function asFeatureIn(container: Container, value: unknown, rules: Rules): unknown {
  if (container !== "collection")
    return isGeometryType(typeOf(value)) ? { type: "Feature", geometry: value, properties: {} } : value;
  if (!isObject(value) || isEsri(value)) return value;
  const { type, geometry, properties } = foldNames(value, PARTS);
  if (type !== undefined || (geometry === undefined && properties === undefined)) return value;
  repair(rules, { expected: '"Feature"', found: "nothing" }, "it is read as a Feature", ["type"]);
  return keepingRounded(value, { type: "Feature", ...value });
}

/** The input that the features come from. */
export interface Context {
  readonly settings: Settings;
  readonly reporter: Reporter;
  readonly system: InputSystem;
  /** The number of the current feature. */
  readonly index: number;
}

export class FeatureChecker {
  /** The `bbox` option, as two boxes if it crosses the antimeridian. */
  readonly sides: Box[] | undefined;
  /** Whether any feature or geometry has had a `crs`. Until then, the kernel leaves those that do to `check`. */
  hasMetCrs = false;
  private readonly rules: Rules;
  readonly rows: Rows | undefined;

  /** `locate` gives the place of the current feature. `build` makes a struct, or gives or throws a Problem. */
  constructor(
    private readonly context: Context,
    private readonly locate: () => Place,
    private readonly build?: (feature: JsonObject) => unknown,
  ) {
    const { settings, reporter } = context;
    const warn: Rules["warn"] = (code, reason, path) => reporter.warn(code, reason, this.place(path));
    this.rules = { mode: settings.mode, warn: reporter.hearsAll ? warn : undefined };
    this.sides = settings.bbox && sidesOf(settings.bbox);
    this.rows = settings.geometry === undefined ? undefined : new Rows(settings.geometry, settings.plan);
  }

  /**
   * The Feature, transformed; `undefined` if it is outside the `bbox`. Throws a Problem for a bad feature, and a
   * GeoJsonError where the input is no GeoJSON at all. What came from the kernel is known to have no `features`.
   */
  check(value: unknown, container: Container, asked: Asked, isFromKernel: boolean): JsonObject | undefined {
    try {
      return this.checked(value, container, asked, isFromKernel);
    } catch (thrown) {
      const isOffer = thrown instanceof Problem && fixOf(thrown.reason)?.option === "mode";
      throw isOffer && !this.isRepairable(value, container, asked) ? thrown.with({ fix: undefined }) : thrown;
    }
  }

  /** Whether repair mode would make a struct of the value. A message advises that mode only if so. */
  isRepairable(value: unknown, container: Container, asked: Asked): boolean {
    const { rows, sides, build } = this;
    const rules: Rules = { mode: "repair" };
    const result = attempt(() => {
      const whole = asFeatureIn(container, rows ? rows.featureOf(value) : value, rules);
      const feature = checkFeature(whole, rules, sides ? { ...asked, geometry: true } : asked);
      return build?.(feature);
    });
    return !(result instanceof Problem);
  }

  private checked(value: unknown, container: Container, asked: Asked, isFromKernel: boolean): JsonObject | undefined {
    const { sides, rows } = this;
    const { settings, system } = this.context;
    if (rows) value = rows.featureOf(value);
    const plain = isObject(value) && value.type === "Feature" ? value : undefined;
    if (plain && !isFromKernel && container === "root" && "features" in plain && !("geometry" in plain))
      throw wrongType("Feature", '"FeatureCollection" beside "features"', []).at(this.locate());

    if (plain && plain.geometry == null && (asked.geometry || sides)) this.warnOfPlace(plain, asked);

    const isInside = sides && plain && !settings.transform ? this.isInside(plain.geometry) : undefined;
    if (sides && isInside === undefined && !asked.geometry)
      asked = { ...asked, geometry: true, catchesGeometry: false };
    // Only a valid geometry can be transformed.
    if ((settings.transform || settings.stage) && asked.catchesGeometry) asked = { ...asked, catchesGeometry: false };
    if (isInside === false) return void this.checkCrsOf(plain as JsonObject, true);
    let feature = checkFeature(plain ?? this.asFeature(value, container), this.rules, asked);
    this.checkCrsOf(feature, asked.geometry || sides !== undefined);
    if (system.project || settings.transform?.from) {
      const keepsBoxes = !system.project;
      feature = withoutStale(feature, keepsBoxes);
      const geometry = feature.geometry as geojson.Geometry | null;
      const move = system.project ?? ((same) => same);
      if (asked.geometry && geometry)
        feature.geometry = inside("geometry", () => mapGeometry(geometry, move, (g) => withoutStale(g, keepsBoxes)));
    }
    return !sides || (isInside ?? this.isInside(feature.geometry) ?? true) ? feature : undefined;
  }

  /**
   * The equivalent of `check` for a record in slots. If it returns false, nothing has been counted or reported, and the
   * feature takes the general path.
   */
  passes(tape: Tape, record: number, builder: FromSlots<unknown>, dimensions: Dimensions | undefined): boolean {
    const { rules } = this;
    const findings = builder.checkStrictly ? builder.checkStrictly(tape, record, rules.warn !== undefined) : 0;
    if (findings === DECLINED) return false;
    if (findings & WARNS) checkGeometry(tape.value(builder.geometryCell(tape, record)), rules, ["geometry"]);
    if (this.watchesCrs(builder)) this.checkCrsOnTape(tape, record, builder);
    if (dimensions) addLengths(dimensions, findings);
    this.rows?.noteFlatRow();
    return true;
  }

  /** Returns the builder's fast path, with the strict checks added. It declines a feature that needs a warning. */
  fastPathOf(
    { fastPath, checkStrictly }: Partial<Pick<FromSlots<unknown>, "fastPath" | "checkStrictly">>,
    seen: { readonly dimensions: Dimensions | undefined },
  ): FromTape | undefined {
    if (!fastPath || !checkStrictly) return fastPath;
    const findsWarnings = this.rules.warn !== undefined;
    return (tape, record) => {
      const struct = fastPath(tape, record);
      const findings = struct ? checkStrictly(tape, record, findsWarnings) : DECLINED;
      if (findings & WARNS) return undefined;
      if (seen.dimensions) addLengths(seen.dimensions, findings);
      return struct;
    };
  }

  watchesCrs({ asked }: OnTape): boolean {
    return this.hasMetCrs || (this.context.system.awaitsUnlabelled && asked.geometry);
  }

  checkCrsOnTape(tape: Tape, record: number, builder: OnTape): void {
    const geometry = builder.asked.geometry || this.sides ? builder.geometryCell(tape, record) : 0;
    const crs = builder.crsCell(tape, record);
    const own = geometry && tape.member(geometry, "crs");
    const hasGeometry = geometry !== 0 && tape.tag(geometry) === OBJECT;
    this.checkCrs(crs ? tape.value(crs) : undefined, own ? tape.value(own) : undefined, hasGeometry);
  }

  /** Reports the current feature's problem if it may be skipped, and otherwise throws. */
  skip(problem: Problem): void {
    const { rows } = this;
    // If no row has had the `geometry` key, the option is at fault and not the struct.
    const missingKey = !this.context.reporter.skips && problem.path[0] === "geometry" && rows?.missingKey;
    if (missingKey) throw missingKey.at(this.place());
    this.context.reporter.skipRecord(rows ? problem.with({}, rows.pathOf(problem.path)) : problem, this.place());
  }

  /** Called at the end of the input. Throws if no row had the key of the `geometry` option. */
  end(): void {
    const missingKey = this.rows?.missingKey;
    if (missingKey && !this.context.settings.range) throw missingKey.at({ source: this.context.settings.name });
  }

  /** JSON-FG puts a geometry that GeoJSON cannot hold under `place`, and leaves `geometry` null. */
  private warnOfPlace({ place, geometry }: JsonObject, { claimed }: Asked): void {
    if (!isObject(place) || claimed?.includes("place") || (geometry === undefined && seemsGeometry(place))) return;
    if (typeof place.type !== "string" || !["coordinates", "geometries", "base", "prisms"].some((key) => key in place))
      return;
    const summary = 'the geometry is null, and JSON-FG\'s "place" is only a foreign member';
    const advice = fix`ask the server for plain GeoJSON${inCode(', or read it with member("place", …)')}`;
    this.context.reporter.warn("dropped", { summary, fix: advice }, this.place(["place"]));
  }

  /** Whether a geometry meets the `bbox`; `undefined` if it is malformed, and has to be checked first. */
  private isInside(geometry: unknown): boolean | undefined {
    const box = emptyBox();
    return geometry === null || extendByGeometry(box, geometry) ? meets(box, this.sides as Box[]) : undefined;
  }

  /** As `asFeatureIn`, but throws for what is recognisably no Feature. `checkFeature` refuses the rest. */
  private asFeature(value: unknown, container: Container): unknown {
    const feature = asFeatureIn(container, value, this.rules);
    if (feature !== value) return feature;
    const type = typeOf(value);
    if (isGeometryType(type)) {
      const advice = 'wrap it: {"type":"Feature","geometry":…,"properties":{}}';
      throw invalid({ expected: "a Feature", found: `a bare ${type}`, fix: advice }, []);
    }
    if (type === "FeatureCollection") {
      const summary = 'a FeatureCollection needs a "features" array, and this one has none';
      if (container === "root") throw invalid(summary, ["features"]).at(this.locate());
      const { at, pick } = this.context.settings;
      const inner = [...(pick ?? at), ...(container === "collection" ? ["features"] : []), "*"];
      const advice = fix`collections do not nest: read their features with ${option("pick", [...inner, "features", "*"])}`;
      throw invalid({ expected: "a Feature", found: "a FeatureCollection", fix: advice }, []);
    }
    if (type) return value;
    // After the first feature the input is known to be GeoJSON, so an unknown value is just one bad feature.
    const { index, settings } = this.context;
    const outer = settings.pick ?? [...settings.at, ...(container === "array" ? ["*"] : [])];
    const named = isObject(value) && (index === 0 || container === "root") ? diagnoseObject(value, outer) : undefined;
    const isFirst = index === 0 && container !== "collection" && (container !== "picked" || isObject(value));
    const problem = named ?? (isFirst ? diagnoseUnknown(value) : undefined);
    if (problem) throw problem.at(index === 0 ? this.locate() : this.place());
    return value;
  }

  private checkCrsOf({ crs, geometry }: JsonObject, seesGeometry: boolean): void {
    const label = labelOf(geometry);
    const own = (isObject(geometry) ? geometry.crs : undefined) ?? (label && memberOf(label));
    this.hasMetCrs ||= crs !== undefined || own !== undefined;
    this.checkCrs(crs, seesGeometry ? own : undefined, seesGeometry && Boolean(geometry));
  }

  /** Notes the `crs` of a Feature and its geometry's `own`, for both the tape and the general path. */
  private checkCrs(crs: unknown, own: unknown, hasGeometry: boolean): void {
    const { system } = this.context;
    const outer = crs == null ? undefined : crsOfMember(crs);
    const inner = own == null ? undefined : crsOfMember(own);
    if (outer) system.note(outer, () => this.place(["crs"]));
    if (inner) system.note(inner, () => this.place(["geometry", "crs"]));
    else if (!outer && system.awaitsUnlabelled && hasGeometry) system.note(undefined, () => this.place());
  }

  private place(path?: Path): Place {
    const { source, line, column, offset } = this.locate();
    // After a guessed start, features have no number, as they have no line.
    const index = offset !== undefined && line === undefined ? undefined : this.context.index;
    return offset === undefined ? { index, path } : { source, index, path, line, column, offset };
  }
}
