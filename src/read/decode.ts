// A reader over objects that something else has parsed.

import { InputSystem } from "../crs/input.js";
import { labelWithin } from "../crs/label.js";
import { describe, Problem } from "../errors/errors.js";
import { Reporter } from "../errors/reporter.js";
import { type Items, openItems } from "../io/items.js";
import { checkDepth } from "../json/depth.js";
import { isObject, type JsonObject } from "../json/values.js";
import { planAndOptions } from "../mapping/plan.js";
import type { Progress, ReaderOptions } from "../stream/options.js";
import { Reader } from "../stream/reader.js";
import type { Read, Rest } from "../stream/signatures.js";
import { DONE, type Feed, NEED_INPUT, nextTurn, type Step } from "../stream/step.js";
import { isAsync } from "../stream/structs.js";
import { type FromValues, fromValues } from "./builder.js";
import { type Context, FeatureChecker } from "./document/feature.js";
import { type ParseOptions, type Settings, settingsOf } from "./options.js";

/** Options of {@link decodeFeatures}. They mean what they mean for reading. */
export interface DecodeOptions extends ReaderOptions, Pick<ParseOptions, "mode" | "geometry"> {}

type Values = Iterable<unknown> | AsyncIterable<unknown>;

/**
 * A reader over values that have been parsed already: Features, geometries or, with the `geometry` option, flat rows.
 * The `{ key, value }` items of stream-json are taken as they come.
 *
 * @example
 * for await (const city of decodeFeatures(collection.find(), City, { geometry: "location" })) console.log(city.name);
 */
export const decodeFeatures: Read<Values, DecodeOptions> = (values: Values, ...rest: Rest<DecodeOptions>) => {
  const [plan, options] = planAndOptions(...rest);
  const settings = settingsOf(options, plan, ["mode", "geometry"]);
  if (typeof values !== "object" || values === null || !(isAsync(values) || Symbol.iterator in values))
    throw new TypeError(
      `expected an iterable of features, found ${describe(values)} (for a FeatureCollection, pass its features)`,
    );
  return new Reader(new ValueFeed(values, fromValues(plan) as FromValues<never>, settings), settings);
};

/** A synchronous iterable never waits, so the event loop is given a turn after this many values. */
const VALUES_A_TURN = 4096;

class ValueFeed<T> implements Feed<T>, Context {
  readonly members: JsonObject = {};
  readonly reporter: Reporter;
  readonly system: InputSystem;
  index = 0;
  private readonly items: Items;
  private readonly isAsync: boolean;
  private readonly checker: FeatureChecker;
  private item: IteratorResult<unknown> | undefined;
  private reported = 0;
  private turn = VALUES_A_TURN;

  constructor(
    values: Values,
    private readonly builder: FromValues<T>,
    readonly settings: Settings,
  ) {
    this.isAsync = isAsync(values);
    this.items = openItems(values);
    this.reporter = new Reporter(settings);
    this.system = new InputSystem(this.members, this.reporter, settings, builder.asked.geometry);
    this.checker = new FeatureChecker(this, () => ({}), builder.fromFeature);
  }

  next(): Step<T> {
    const { checker, builder, settings } = this;
    while (this.item || (!this.isAsync && this.turn-- > 0)) {
      const item = this.item ?? (this.items.next() as IteratorResult<unknown>);
      this.item = undefined;
      if (item.done) {
        checker.end();
        return DONE;
      }
      try {
        const value = this.unwrapped(item.value);
        if (settings.limits?.depth !== undefined) checkDepth(value, settings.limits.depth);
        const feature = checker.check(value, "array", builder.asked, false);
        if (!feature) continue;
        const struct = builder.fromFeature(feature);
        if (struct instanceof Problem) throw struct;
        if (this.system.label) labelWithin(struct, this.system.label, settings.plan?.geometryField);
        return struct;
      } catch (thrown) {
        if (!(thrown instanceof Problem)) throw thrown;
        checker.skip(thrown);
      } finally {
        this.index++;
      }
    }
    return NEED_INPUT;
  }

  async fill(): Promise<void> {
    this.turn = VALUES_A_TURN;
    if (this.isAsync) this.item = (await this.items.next()) as IteratorResult<unknown>;
    else await nextTurn();
  }

  progress(isDone: boolean): Progress | undefined {
    if (!isDone && this.index < this.reported + VALUES_A_TURN) return undefined;
    this.reported = this.index;
    return { bytes: 0, totalBytes: undefined, features: this.index };
  }

  close(): Promise<void> {
    return this.items.close();
  }

  private unwrapped(item: unknown): unknown {
    const isWrapped = isObject(item) && "key" in item && "value" in item && Object.keys(item).length === 2;
    return isWrapped && this.settings.geometry !== "value" ? item.value : item;
  }
}
