// Follows `pick` or `at` through a document. Values off the path are checked and dropped, however large they are.

import { describe, type Path, type Place, Problem, quote } from "../../errors/errors.js";
import { fix, option } from "../../errors/reason.js";
import * as t from "../../json/tokens.js";
import { isObject, type JsonObject, put } from "../../json/values.js";
import { opens } from "../../json/walk.js";
import type { Cursor, Walk } from "./cursor.js";
import { listKeys, serverReply } from "./diagnose.js";
import type { HeldMembers } from "./members.js";

/** Until the pattern has matched, this much of the skipped values is kept for the error message. */
const SHOWN = { entries: 100, bytes: 1 << 12 };

/** The methods of the walker that hand over the features at the cursor. */
interface Walker {
  picked(): Walk;
  wrapped(keys: readonly string[], commas: boolean): Walk<boolean>;
}

export class Picker {
  private readonly pattern: Readonly<Path>;
  /** `at` is a pattern in which "*" is a key like any other, and which must lead to GeoJSON in every value at the root. */
  private readonly isAt: boolean;
  /**
   * The keys after the last "*", for the kernel to follow. Unset if one is "features", which may have a crs beside it.
   */
  private readonly wrapper: readonly string[] | undefined;
  /** Whether the pattern has led anywhere, if only to an empty list. */
  private hasMatched = false;
  /** The deepest place at which the pattern has failed to match, and what was there. */
  private miss: { readonly level: number; readonly seen: unknown; readonly place: Place } | undefined;
  /** Set if something on the way is a server's reply in place of the data. */
  private reply: ReturnType<typeof serverReply>;

  constructor(
    private readonly cursor: Cursor,
    private readonly walker: Walker,
    private readonly members: HeldMembers,
  ) {
    const { pick, at } = cursor.settings;
    this.pattern = pick ?? at;
    this.isAt = !pick;
    const keys = pick?.slice(pick.lastIndexOf("*") + 1).map(String);
    this.wrapper = keys?.includes("features") ? undefined : keys;
  }

  /** Walks one value at the root. */
  *root(): Walk {
    if (this.isAt) [this.hasMatched, this.miss] = [false, undefined];
    if (!(yield* this.run(0))) yield* this.walk(0);
    if (this.isAt) this.end();
  }

  /** For a range that started inside the envelope: walks the rest of each array and object around the features. */
  *leave(): Walk {
    this.hasMatched = true;
    for (let level = this.pattern.length - 1; level >= 0; level--)
      yield* this.entries(level, typeof this.pattern[level] === "number", true);
  }

  /** Throws if nothing has matched. */
  end(): void {
    if (this.hasMatched || !this.miss) return;
    const { level, seen, place } = this.miss;
    const expected = `features at ${JSON.stringify(this.pattern)}`;
    if (this.reply) throw new Problem("not_geojson", { expected, ...this.reply }).at(place);
    const where = level === 0 ? "the root" : JSON.stringify(this.pattern.slice(0, level));
    const found = `${isObject(seen) ? `only the keys ${listKeys(Object.keys(seen))}` : describe(seen)} at ${where}`;
    const term = this.isAt ? option("at", undefined, "the at option") : option("pick");
    throw new Problem("not_geojson", { expected, found, fix: fix`check ${term}` }).at(place);
  }

  /** Gives the kernel the values at the cursor, if they are the wrappers of features. Returns whether it took any. */
  private *run(level: number): Walk<boolean> {
    const { wrapper } = this;
    const fits = this.hasMatched && wrapper?.length === this.pattern.length - level;
    return fits && (yield* this.walker.wrapped(wrapper, level > 0));
  }

  private *walk(level: number): Walk {
    const { cursor, pattern } = this;
    const byte = cursor.window.byte(cursor.at);
    if (level === pattern.length && (opens(byte) || !this.isAt)) {
      this.hasMatched = true;
      return yield* this.walker.picked();
    }
    const place = this.hasMatched ? undefined : cursor.place(cursor.at);
    const isArray = byte === t.OPEN_BRACKET;
    // A range could not tell how to leave an array that a key has led into.
    const fits = opens(byte) && (!this.isAt || isArray === (typeof pattern[level] === "number"));
    if (fits) cursor.at++;
    const seen = fits ? yield* this.entries(level, isArray, false) : yield* cursor.pass(SHOWN.bytes);
    if (this.hasMatched || !place) return;
    this.reply ??= serverReply(seen);
    if (level > (this.miss?.level ?? -1)) this.miss = { level, seen, place };
  }

  /**
   * Walks the rest of an open array or object, and returns a sample of it for a message. `isTaken` is true if the
   * pattern's step into it has been followed already.
   */
  private *entries(level: number, isArray: boolean, isTaken: boolean): Walk<unknown> {
    const { cursor } = this;
    const step = this.pattern[level];
    const isAny = step === "*" && !this.isAt;
    const seen: JsonObject = {};
    // A collection's crs may follow its features, unless an envelope has declared one. A range has the file's crs.
    const hasScopes = !cursor.settings.range;
    let isScope = hasScopes && !isArray && step === "features" && !cursor.system.scope.isDeclared;
    if (isScope) cursor.system.enter(true, () => cursor.place(cursor.at));
    let count = isTaken ? Infinity : 0;
    for (; yield* cursor.nextEntry(isArray ? t.CLOSE_BRACKET : t.CLOSE_BRACE, count === 0); count++) {
      const key = isArray ? count : yield* cursor.key();
      const start = cursor.at;
      if (isAny || String(step) === String(key)) {
        if (isTaken && !isAny)
          throw new Problem("invalid", `the envelope has a second ${quote(String(key))}`).at(cursor.place(start));
        isTaken = true;
        if (!(isArray && (yield* this.run(level + 1)))) yield* this.walk(level + 1);
      } else if (key === "crs" && hasScopes) {
        // The features inside are in this system.
        this.members.declare(yield* cursor.value(), start);
        isScope = true;
      } else if (this.hasMatched || count >= SHOWN.entries) yield* cursor.pass(0);
      else put(seen, String(key).slice(0, 200), (yield* cursor.pass(SHOWN.bytes)) ?? null);
    }
    if (isScope) cursor.system.enter(false, () => cursor.place(cursor.at));
    // A search with no hits is no mistake.
    if (isAny && count === 0) this.hasMatched = true;
    return isArray && !this.hasMatched ? new Array(count) : seen;
  }
}
