// Makes a module of the texts of many codes, which src/crs/packed.ts reads.

const literal = (text) => `\`${text.replace(/[\\`]|\$\{/g, "\\$&")}\``;

/** `values` matches the parts of a text that differ from code to code. */
export function pack(name, texts, values, header) {
  const counts = new Map();
  const rows = [...texts].map(([code, text]) => {
    const words = [];
    const template = text.replace(new RegExp(`(?<=")${code}(?="\\]\\]$)`), "@@").replace(values, (value) => {
      words.push(value);
      return "#";
    });
    if (template.split("#").length !== words.length + 1 || text.includes("\n")) throw new Error(`cannot pack ${text}`);
    for (const word of [template, ...words]) counts.set(word, (counts.get(word) ?? 0) + 1);
    return [code, template, ...words];
  });
  // The most used words get the shortest numbers. The rest stay in order, which compresses well.
  const rank = (word) => (counts.get(word) < 20 ? 0 : counts.get(word));
  const all = [...counts.keys()].sort((a, b) => rank(b) - rank(a));
  const numbers = new Map(all.map((word, i) => [word, i.toString(36)]));
  const lines = rows.map(([code, ...words]) => [code, ...words.map((word) => numbers.get(word))].join(" "));
  return `${header}
export const ${name}: { readonly words: string; readonly rows: string } = {
  words: ${literal(all.join("\n"))},
  rows: ${literal(`\n${lines.join("\n")}\n`)},
};
`;
}
