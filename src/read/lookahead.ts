// An object at the root is a collection, to be walked, or one value, to be read whole. Members come in any order, so
// it takes a look ahead to tell.
import { properType } from "../geometry/check.js";
import { Checker } from "./checker.js";
import { type Cursor, HUNGRY, type Wait } from "./cursor.js";
import { DEFAULT_FEATURE_BYTES } from "./options.js";

/** No key or type that matters here is longer, even with every letter escaped. */
const SHORT = 160;

/** Whether `features` comes before any other `type`. A fault gives "unknown", and is found again by whoever goes on. */
export function* lookAhead(cursor: Cursor): Wait<"collection" | "feature" | "unknown"> {
  const { window, settings, at: start } = cursor;
  const checker = new Checker(window, settings, start, true);
  const stringAt = (from: number, to: number): string => {
    const [literal] = /^\s*"([^"\\]|\\.)*"/.exec(window.text(from, Math.min(to, from + SHORT))) ?? ['""'];
    return JSON.parse(literal);
  };
  let [key, valueStart] = ["", start];
  for (;;) {
    // The limit is for each member, but all of them are held until the answer is known.
    const stop = Math.min(
      valueStart + settings.featureBytes + SHORT,
      start + Math.max(settings.featureBytes, DEFAULT_FEATURE_BYTES),
    );
    const verdict = checker.run(stop);
    if (verdict === "key") {
      const type = key === "type" ? properType(stringAt(valueStart, checker.keyStart)) : undefined;
      if (type && type !== "FeatureCollection") return "feature";
      [key, valueStart] = [stringAt(checker.keyStart, checker.keyEnd), checker.at];
      if (settings.mode !== "strict") key = key.toLowerCase();
      if (key === "features") return "collection";
    } else if (verdict !== "more" || window.ended || window.end >= stop) return "unknown";
    else yield HUNGRY;
  }
}
