// Follows the `pick` pattern through a document. What is not on the way is checked and let go, however large it is.
import { describe, type Path, type Place, Problem } from "../../errors.js";
import { isObject, type JsonObject, put } from "../../json.js";
import { fix, option } from "../../reason.js";
import * as t from "../json/tokens.js";
import type { Cursor } from "./cursor.js";
import { listKeys, serverReply } from "./diagnose.js";
import type { HeldMembers } from "./members.js";
import type { Walk } from "./walker.js";

/** Until something has matched, so much of what is passed is kept for the message. */
const SHOWN = { entries: 100, bytes: 1 << 12 };

export class Picker {
  /** Whether the pattern has led anywhere, if only to an empty list. */
  private hasMatched = false;
  /** The deepest place at which it has not, and what was there. */
  private miss: { readonly level: number; readonly seen: unknown; readonly place: Place } | undefined;

  /** `take` hands over the value at the cursor. */
  constructor(
    private readonly cursor: Cursor,
    private readonly pattern: Readonly<Path>,
    private readonly take: () => Walk,
    private readonly members: HeldMembers,
  ) {}

  *walk(level = 0): Walk {
    const { cursor, pattern } = this;
    if (level === pattern.length) {
      this.hasMatched = true;
      return yield* this.take();
    }
    const step = pattern[level];
    const byte = cursor.window.byte(cursor.at);
    const isArray = byte === t.OPEN_BRACKET;
    const place = this.hasMatched ? undefined : cursor.place(cursor.at);
    if (!isArray && byte !== t.OPEN_BRACE) return this.missed(level, yield* cursor.pass(SHOWN.bytes), place);

    cursor.at++;
    const seen: JsonObject = {};
    // A collection's crs may follow its features, unless one around it has spoken for them.
    let isScope = !isArray && step === "features" && !cursor.system.scope.isDeclared;
    if (isScope) cursor.system.enter(true, () => cursor.place(cursor.at));
    let entries = 0;
    for (; yield* cursor.nextEntry(isArray ? t.CLOSE_BRACKET : t.CLOSE_BRACE, entries === 0); entries++) {
      const key = isArray ? entries : yield* cursor.key();
      const start = cursor.at;
      if (step === "*" || String(step) === String(key)) yield* this.walk(level + 1);
      else if (key === "crs") {
        // The features inside are in this system.
        this.members.declare(yield* cursor.value(), start);
        isScope = true;
      } else if (this.hasMatched || entries >= SHOWN.entries) yield* cursor.pass(0);
      else put(seen, String(key).slice(0, 200), (yield* cursor.pass(SHOWN.bytes)) ?? null);
    }
    if (isScope) cursor.system.enter(false, () => cursor.place(cursor.at));
    // A search with no hits is no mistake.
    if (step === "*" && entries === 0) this.hasMatched = true;
    if (!this.hasMatched) this.missed(level, isArray ? new Array(entries) : seen, place);
  }

  /** Throws if the whole input had no match. */
  end(): void {
    if (this.hasMatched || !this.miss) return;
    const { level, seen, place } = this.miss;
    const expected = `features at ${JSON.stringify(this.pattern)}`;
    const reply = serverReply(seen);
    if (reply) throw new Problem("not_geojson", { expected, ...reply }).at(place);
    const where = level === 0 ? "the root" : JSON.stringify(this.pattern.slice(0, level));
    const found = `${isObject(seen) ? `only the keys ${listKeys(Object.keys(seen))}` : describe(seen)} at ${where}`;
    throw new Problem("not_geojson", { expected, found, fix: fix`check ${option("pick")}` }).at(place);
  }

  private missed(level: number, seen: unknown, place: Place | undefined): void {
    if (place && level > (this.miss?.level ?? -1)) this.miss = { level, seen, place };
  }
}
