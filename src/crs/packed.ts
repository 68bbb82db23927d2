// Looks a code up in a table that scripts/systems/pack.mjs made.

/**
 * `words` has one on each line. A line of `rows` is a code and then the numbers of its words, in base 36. The first
 * word is a template, whose each `#` stands for the next word, and `@@` for the code.
 */
export interface Packed {
  readonly words: string;
  readonly rows: string;
}

const split = new WeakMap<Packed, string[]>();

export function lookUp(table: Packed, code: number): string | undefined {
  const { rows } = table;
  const at = rows.indexOf(`\n${code} `);
  if (at < 0) return undefined;
  const words = split.get(table) ?? table.words.split("\n");
  split.set(table, words);
  const [, ...numbers] = rows.slice(at, rows.indexOf("\n", at + 1)).split(" ");
  const [template, ...values] = numbers.map((number) => words[Number.parseInt(number, 36)]);
  return template.replace(/#|@@/g, (mark) => (mark === "#" ? (values.shift() as string) : String(code)));
}
