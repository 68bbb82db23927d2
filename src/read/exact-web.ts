// JSON with the digits of each number, which browsers show to a reviver. That keeps stream-json, and the `node:` module
// that it loads, out of their bundles.

/** See `exact-node.ts`. */
export function parseExact(text: string, numberOf: (digits: string) => unknown): unknown {
  return JSON.parse(text, (_key: string, value: unknown, context?: { source?: string }) => {
    if (typeof value !== "number" || Math.abs(value) < 2 ** 53) return value;
    if (context?.source === undefined)
      throw new TypeError(
        "this browser's JSON.parse cannot keep the digits of an integer beyond 2^53 (use a newer one)",
      );
    return numberOf(context.source);
  });
}
