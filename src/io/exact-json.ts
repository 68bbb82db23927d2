// JSON with the digits of each number, which current engines show to a reviver.

/** As `JSON.parse`, for text that is known to be JSON, but `numberOf` makes each large number from its digits. */
export function parseWithSource(text: string, numberOf: (digits: string) => unknown): unknown {
  return JSON.parse(text, (_key: string, value: unknown, context?: { source?: string }) => {
    if (typeof value !== "number" || Math.abs(value) < 2 ** 53) return value;
    if (context?.source === undefined)
      throw new TypeError(
        "this browser's JSON.parse cannot keep the digits of an integer beyond 2^53 (use a newer one)",
      );
    return numberOf(context.source);
  });
}
