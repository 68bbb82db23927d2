// `--where`, `--select`, `--drop` and `--dimensions`, and the names among them that no feature had.

import { quote } from "../../errors/errors.js";
import { type Box, sidesOf } from "../../geometry/box.js";
import { isGeometry } from "../../geometry/collections.js";
import { keepingRounded } from "../../json/rounded.js";
import { isObject, type JsonObject, put } from "../../json/values.js";
import type { Plan } from "../../mapping/plan.js";
import { listKeys } from "../../read/document/diagnose.js";
import type { Stage } from "../../stream/stage.js";
import type { Flags } from "../flags.js";
import { warn } from "../report/terminal.js";
import { boxWithAxes, withAxes } from "./axes.js";
import { boxAfterCut, meetsOnceCut } from "./cut-box.js";
import { Expression, nearMatch } from "./expression.js";

/** Near matches are looked for among so many keys, of this length at most. */
const MOST_KEYS = 1000;
const LONGEST_KEY = 200;
const MEMBERS = ["id", "geometry", "bbox", "properties"];

/** What a selector has learnt of the names. It survives a structured clone. */
export interface SeenNames {
  readonly keys: Set<string>;
  readonly missed: Set<string>;
  readonly hasFeatures: boolean;
}

export class Selector implements Stage {
  /** The names of `--select`, if it `selects`, or of `--drop`. */
  readonly list: readonly string[] | undefined;
  readonly selects: boolean;
  /** How many axes of a position go on. */
  readonly axes: number | undefined;
  private readonly where: Expression | undefined;
  private readonly expressions: Expression[];
  private readonly sides: Box[] | undefined;
  private readonly listed: ReadonlySet<string>;
  /** The names that the flags use. They are noted however many keys there are. */
  private readonly wanted: ReadonlySet<string>;
  private readonly keys = new Set<string>();
  private hasFeatures = false;
  private columns: ReadonlySet<string> | undefined;

  /** `undefined` where the flags ask for none. */
  static of(flags: Flags): Selector | undefined {
    const asked = flags.where ?? flags.select ?? flags.drop ?? flags.dimensions ?? boxAfterCut(flags);
    return asked === undefined ? undefined : new Selector(flags);
  }

  /** `others` are expressions whose names it is to check too. */
  constructor(flags: Flags, others: Expression[] = []) {
    const list = flags.select ?? flags.drop;
    this.where = flags.where === undefined ? undefined : new Expression(flags.where);
    const box = boxAfterCut(flags);
    this.sides = box && sidesOf(box);
    this.axes = flags.dimensions?.length;
    this.listed = new Set(list);
    this.expressions = this.where ? [this.where, ...others] : others;
    this.wanted = new Set([...this.listed, ...this.expressions.flatMap(({ names }) => names)]);
    this.list = list && [...this.listed];
    this.selects = flags.select !== undefined;
  }

  apply<F extends JsonObject>(feature: F, hasGeometry: boolean): F | undefined {
    const kept = this.pass(feature, hasGeometry);
    return kept && this.narrow(kept);
  }

  /** As `apply`, but all properties stay. */
  pass<F extends JsonObject>(given: F, hasGeometry: boolean): F | undefined {
    const feature = this.axes ? withAxes(given, this.axes, hasGeometry) : given;
    const { geometry } = feature;
    const whole = () => (isGeometry(geometry) ? { ...feature, geometry: geometry.toJSON() } : feature);
    return this.keeps(feature.properties, whole) ? feature : undefined;
  }

  box(bbox: unknown): unknown {
    return this.axes ? boxWithAxes(bbox, this.axes) : bbox;
  }

  /** `whole` makes the plain Feature, which most tests never need. Throws a Problem. */
  keeps(given: unknown, whole: () => JsonObject): boolean {
    const { where, sides } = this;
    if (sides && !meetsOnceCut(whole().geometry, sides)) return false;
    const properties = isObject(given) ? given : {};
    this.hasFeatures = true;
    for (const key in properties) this.note(key);
    return !where || Boolean(where.valueFor(properties, whole));
  }

  narrow<F extends JsonObject>(feature: F): F {
    const { properties: all } = feature;
    if (!this.list || !isObject(all)) return feature;
    const properties: JsonObject = keepingRounded(all, {});
    for (const key of this.selects ? this.list : Object.keys(all))
      if (this.keepsProperty(key) && Object.hasOwn(all, key)) put(properties, key, all[key]);
    return keepingRounded(feature, { ...feature, properties });
  }

  keepsProperty(key: string): boolean {
    return this.listed.has(key) === this.selects;
  }

  passesOver(key: string): boolean {
    this.note(key);
    // An expression may reach any property.
    return !this.where && !this.keepsProperty(key);
  }

  get seen(): SeenNames {
    return { keys: this.keys, missed: this.where?.missed ?? new Set(), hasFeatures: this.hasFeatures };
  }

  /** Adds what another has seen of the features that come next. */
  merge({ keys, missed, hasFeatures }: SeenNames): void {
    for (const key of keys) this.note(key);
    for (const name of missed) this.where?.missed.add(name);
    this.hasFeatures ||= hasFeatures;
  }

  /** Of a table, only a struct's columns are read, so the expression would take any other for absent. */
  seesOnly({ layouts }: Plan): void {
    if (layouts.some((layout) => layout.otherProperties ?? layout.undeclared)) return;
    this.columns = new Set(layouts.flatMap(({ properties }) => [...properties.keys()]));
  }

  /** At the end. A name that no feature had is an error if it looks like a slip, or with `refusesAll`, and else a warning. */
  checkNames(refusesAll = false): void {
    if (!this.hasFeatures) return;
    for (const { flag, missed } of this.expressions) for (const name of missed) this.checkName(flag, name, refusesAll);
    for (const name of this.listed) this.checkName(this.selects ? "--select" : "--drop", name, refusesAll);
  }

  private checkName(flag: string, name: string, refusesAll: boolean): void {
    if (this.keys.has(name)) return;
    if (this.columns?.has(name) === false)
      throw new Error(
        `${flag}: of a table, only the struct's columns are read (give it a field for ${quote(name, 200)})`,
      );
    const keys = [...this.keys];
    const others = keys.filter((key) => !this.wanted.has(key));
    const near = nearMatch(name, others);
    const isMember = MEMBERS.includes(name);
    let advice = keys.length > 0 ? `there are ${listKeys(keys)}` : "they have none";
    if (near !== undefined) advice = `did you mean ${quote(near, 200)}?`;
    else if (isMember)
      advice = `if you mean the feature's own, ${flag === "--where" || flag === "--set" ? `write feature.${name}` : "it is always kept"}`;
    const text = `${flag}: no feature that was read has the property ${quote(name, 200)}`;
    // A member that is selected is kept, as asked. With the other flags it would be passed over.
    if (!refusesAll && near === undefined && (!isMember || flag === "--select")) return warn(`${text} (${advice})`);
    const otherwise =
      flag === "--where"
        ? `for one that may be absent, start with ${quote(name, 200)} in feature.properties &&`
        : "otherwise leave it out";
    throw new Error(`${text} (${advice}); ${otherwise}`);
  }

  private note(key: string): void {
    if ((this.keys.size < MOST_KEYS && key.length <= LONGEST_KEY) || this.wanted.has(key)) this.keys.add(key);
  }
}
