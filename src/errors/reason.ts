// Why something failed, as fields. A message is made from them, and is never taken apart again.

/** What to do about an error or a warning. */
export interface Fix {
  /** In words, as the message has it. */
  readonly text: string;
  /** The first option that it names, such as `"encoding"` or `"limits.depth"`. */
  readonly option?: string | undefined;
  /** The value that it suggests for that option. */
  readonly value?: unknown;
  /** @internal */
  readonly parts: readonly (string | Term)[];
}

/** A part of a fix that the library and the command say in different words. */
export interface Term {
  /** As the library says it. */
  readonly words: string;
  /** The command says the flag of this option, with this value. */
  readonly option?: string;
  readonly value?: unknown;
  /** Whether it is a writer's option, since a reader may have one of the same name. */
  readonly ofWriter?: boolean;
  /** What the command says where there is no option. */
  readonly instead?: string;
}

/**
 * Shown as `summary: expected …, found … (fix)note`. Problems with the same `summary`, `expected` and `fix` are of one
 * kind, so what varies from feature to feature belongs in `found` or `note`.
 */
export interface Reason {
  readonly summary?: string | undefined;
  readonly expected?: string | undefined;
  readonly found?: string | undefined;
  readonly fix?: Fix | string | undefined;
  readonly note?: string | undefined;
}

/** A reader's option, with a value to give it. */
export function option(name: string, value?: unknown, words?: string): Term {
  return { option: name, value, words: words ?? (value === undefined ? name : `${name}: ${JSON.stringify(value)}`) };
}

export function writerOption(name: string, value?: unknown, words?: string): Term {
  return { ...option(name, value, words), ofWriter: true };
}

/** Advice that only a program can follow. */
export function inCode(words: string, instead = ""): Term {
  return { words, instead };
}

/** A template's tag: fix`raise ${option("limits.depth")}`. */
export function fix(strings: readonly string[], ...values: (string | number | Term | Fix)[]): Fix {
  const parts = strings.flatMap((text, i) => {
    const value = values[i] ?? "";
    return typeof value !== "object" ? text + value : [text, ...("parts" in value ? value.parts : [value])];
  });
  const named = parts.find((part) => typeof part !== "string" && part.option) as Term | undefined;
  const text = parts.map((part) => (typeof part === "string" ? part : part.words)).join("");
  // The parts are no concern of whoever logs or compares an error.
  return Object.defineProperty({ text, option: named?.option, value: named?.value }, "parts", { value: parts }) as Fix;
}

export function toReason(reason: Reason | string): Reason {
  return typeof reason === "string" ? { summary: reason } : reason;
}

export function fixOf({ fix: given }: Reason): Fix | undefined {
  return typeof given === "string" ? fix([given]) : given;
}

/** `advice` takes the place of the fix's own text. */
export function reasonText(reason: Reason, advice: string | undefined = fixOf(reason)?.text): string {
  const { summary, expected, found, note = "" } = reason;
  const head = [summary, expected && `expected ${expected}`].filter(Boolean).join(": ");
  const text = [head, found && `found ${found}`].filter(Boolean).join(", ");
  return `${text}${advice ? ` (${advice})` : ""}${note}`;
}
