// An object at the root is a collection, to be walked, or one value, to be read whole. Members come in any order, so
// it takes a look ahead to tell.

import { properType } from "../../geometry/check.js";
import { Checker } from "../../json/checker.js";
import { tooLarge } from "../../json/problems.js";
import { NEED_INPUT } from "../../stream/step.js";
import { LONG_VALUE, type Wait, waitForValue } from "../tape/waiting.js";
import type { Cursor } from "./cursor.js";
import { membersLimit } from "./members.js";

/** No key or type that matters here is longer, even with every letter escaped. */
const SHORT = 160;

/**
 * Tells a collection by a `features` key before any other `type`. Bad JSON gives "unknown", and the caller reports it.
 */
export function* lookAhead(cursor: Cursor): Wait<"collection" | "feature" | "unknown"> {
  const { window, settings, at: start } = cursor;
  const checker = new Checker(window, settings, start, true);
  const stringAt = (from: number, to: number): string => {
    const [literal] = /^\s*"([^"\\\t\n\r]|\\.)*"/.exec(window.text(from, Math.min(to, from + SHORT))) ?? ['""'];
    return JSON.parse(literal);
  };
  // A flat row may have any keys, "features" too, so only its `type` can make it a collection.
  const mayBeRow = settings.geometry !== undefined;
  // All members are held until the answer is known.
  const { featureBytes } = settings;
  const last = start + membersLimit(featureBytes) + SHORT;
  const allowedAtFirst = Math.min(LONG_VALUE, featureBytes);
  let [key, valueStart, allowed] = ["", start, allowedAtFirst];
  for (;;) {
    const stop = Math.min(valueStart + allowed + SHORT, last);
    const verdict = checker.run(stop);
    if (key === "type" && (verdict === "key" || (verdict === "done" && mayBeRow))) {
      const type = properType(stringAt(valueStart, checker.at));
      if (type && type !== "FeatureCollection") return "feature";
      if (type && mayBeRow) return "collection";
    }
    if (verdict === "key") {
      [key, valueStart, allowed] = [stringAt(checker.keyStart, checker.keyEnd), checker.at, allowedAtFirst];
      if (settings.mode !== "strict") key = key.toLowerCase();
      if (key === "features" && !mayBeRow) return "collection";
    } else if (verdict !== "more" || (window.ended && window.end <= stop)) return mayBeRow ? "feature" : "unknown";
    else if (window.end > stop) {
      if (allowed === featureBytes || (yield* waitForValue(window, valueStart, featureBytes)) === "too large")
        throw cursor.error(tooLarge(start, featureBytes));
      allowed = featureBytes;
    } else yield NEED_INPUT;
  }
}
