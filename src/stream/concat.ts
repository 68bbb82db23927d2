// Several readers as one.

import { crsOfMember, crsText, isWgs84, WGS_84 } from "../crs/crs.js";
import { describe, GeoJsonError, reasonOf } from "../errors/errors.js";
import type { Page } from "../errors/reporter.js";
import { type Items, openItems } from "../io/items.js";
import { isObject, type JsonObject, put } from "../json/values.js";
import { type FeatureReader, Reader } from "./reader.js";
import { JoinedSpelling, spellingOf } from "./spelling.js";
import { DONE, type Feed, NEED_INPUT, type Step } from "./step.js";
import { closeUnread, isAsync } from "./structs.js";

/**
 * One reader from several, each opened when the one before has ended: files to merge, or a server's pages. Its members
 * are those on which all agree. Inputs in different reference systems are an error.
 *
 * @example
 * await writeFeatures("all.geojson", concatFeatures(paths.map((path) => readFeatures(path))));
 */
export function concatFeatures<T>(
  readers: Iterable<FeatureReader<T>> | AsyncIterable<FeatureReader<T>>,
): FeatureReader<T> {
  if (readers instanceof Reader || !(isAsync(readers) || (typeof readers === "object" && readers?.[Symbol.iterator])))
    throw new TypeError(`expected an iterable of readers, found ${describe(readers)} (put them in an array)`);
  return new Reader(new Concatenation<T>(readers));
}

class Concatenation<T> implements Feed<T> {
  /** Only the `crs` is shown before the end, since a writer cannot take back a member that it has written. */
  readonly members: JsonObject = {};
  readonly origin = { spelling: new JoinedSpelling() };
  private readonly items: Items;
  private current: Feed<T> | undefined;
  private isCurrentDone = false;
  private isDone = false;
  private isClosed = false;
  private inputs = 0;
  private count = 0;
  /** `count` when the current input began. */
  private countBefore = 0;
  /** The members on which all the inputs so far agree. */
  private agreed: JsonObject | undefined;
  private first: { readonly crs: unknown; readonly name: string } | undefined;

  constructor(private readonly readers: object) {
    this.items = openItems(readers);
  }

  next(): Step<T> {
    const { current } = this;
    if (this.isDone) return DONE;
    if (!current || this.isCurrentDone) return NEED_INPUT;
    let value: Step<T>;
    try {
      value = current.next();
    } catch (error) {
      if (!(error instanceof GeoJsonError) || error.source !== undefined) throw error;
      const place = { ...error, source: this.currentName };
      throw new GeoJsonError(error.code, reasonOf(error) ?? error.reason, place, error.issues);
    }
    if (value === NEED_INPUT) return value;
    if (value === DONE) return this.endCurrent(current.members);
    // A crs may also follow the features, so it is too early to say that there is none.
    if (this.count++ === this.countBefore && current.members.crs != null) this.checkSystem(current.members.crs);
    return value;
  }

  async fill(): Promise<void> {
    const { current } = this;
    if (current && !this.isCurrentDone) return current.fill();
    await current?.close();
    const { done, value: reader } = await this.items.next();
    if (this.isClosed) return closeUnread(reader);
    if (done) return this.end();
    if (!(reader instanceof Reader))
      throw new TypeError(`expected a reader, such as readFeatures() gives, found ${describe(reader)}`);
    reader.claim();
    this.current = reader.asFeed();
    this.origin.spelling.follow(spellingOf(reader));
    if (this.current.reporter) this.current.reporter.heldPages = [];
    this.isCurrentDone = false;
    this.countBefore = this.count;
    this.inputs++;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    // The unread readers of an array exist already, and may each hold a stream open.
    const rest = Array.isArray(this.readers) ? this.readers.slice(this.inputs) : [];
    await Promise.all([this.current?.close(), this.items.close(), ...rest.map(closeUnread)]);
  }

  private get currentName(): string {
    return this.current?.name ?? `input ${this.inputs}`;
  }

  private endCurrent(members: JsonObject): typeof NEED_INPUT {
    this.isCurrentDone = true;
    if (this.count > this.countBefore) this.checkSystem(members.crs);
    const before = this.agreed ?? members;
    this.agreed = {};
    for (const key of Object.keys(before))
      if (Object.hasOwn(members, key) && isEqual(before[key], members[key])) put(this.agreed, key, before[key]);
    return NEED_INPUT;
  }

  private checkSystem(crs: unknown): void {
    this.first ??= { crs, name: this.currentName };
    const [first, own] = [this.first.crs, crs].map((member) => crsOfMember(member) ?? WGS_84);
    if (!isWgs84(first)) this.members.crs = this.first.crs;
    if (first.key === own.key) return;
    const expected = `coordinates in ${crsText(first)}, as in ${this.first.name}`;
    const reason = { expected, found: crsText(own), fix: "reproject them to one system" };
    throw new GeoJsonError("invalid", reason, { source: this.currentName, path: ["crs"] });
  }

  private end(): void {
    this.isDone = true;
    // Pages of equal size agree on `numberReturned`, but it is false of their sum.
    if (this.inputs > 1) delete this.agreed?.numberReturned;
    for (const [key, value] of Object.entries(this.agreed ?? {})) put(this.members, key, value);
    const reporter = this.current?.reporter;
    const isShort = ({ total = Infinity }: Page): boolean => total > this.count;
    for (const { reason, place } of reporter?.heldPages?.filter(isShort) ?? [])
      reporter?.warn("incomplete", reason, place);
  }
}

function isEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b || isObject(a) !== isObject(b)) return a === b;
  const keys = Object.keys(a);
  const [x, y] = [a, b] as JsonObject[];
  return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && isEqual(x[key], y[key]));
}
