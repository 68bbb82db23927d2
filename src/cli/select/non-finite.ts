// NaN and the infinities, on their way to an output that has no place for them.
import { quote } from "../../errors/errors.js";
import { warn } from "../report/terminal.js";

/** The function changes a feature's properties in place. To pandas, NaN is "no value", so that always becomes null. */
export function nullingNonFinite(infinitiesToo: boolean): <T>(feature: T) => T {
  let hasTold = false;
  function visit(parent: Record<string, unknown>, column?: string): void {
    for (const key in parent) {
      const value = parent[key];
      if (typeof value === "object" && value && !ArrayBuffer.isView(value))
        visit(value as typeof parent, column ?? key);
      if (typeof value !== "number" || Number.isFinite(value) || !(infinitiesToo || Number.isNaN(value))) continue;
      parent[key] = null;
      if (hasTold || !Number.isNaN(value)) continue;
      hasTold = true;
      warn(`NaN, first in ${quote(column ?? key)}, is written as null`);
    }
  }
  return (feature) => {
    visit(Object(feature).properties ?? {});
    return feature;
  };
}
