// Names for generated code, from text that could be anything.
import { basename } from "node:path";
import { InvalidArgumentError } from "commander";

export const IDENTIFIER: RegExp = /^[A-Za-z_$][\w$]*$/;

/** What JavaScript, TypeScript or the generated module has a use for. */
const RESERVED = new Set(
  `any arguments as await bigint boolean break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function geometry if implements import in Infinity instanceof interface let member
  never new null number object otherMembers otherProperties package private property protected public return static
  string super switch symbol this throw true try type typeof undefined unknown var void while with yield z`.split(
    /\s+/,
  ),
);

const capitalised = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

/** `NAME_EN` is `nameEn`, and `Straße Nr.` is `straßeNr`. It is empty for text with no letter or digit. */
function camelCase(text: string): string {
  if (/^[a-z][A-Za-z\d]*$/.test(text)) return text;
  const plain = text.normalize("NFD").replace(/(?<=[a-z])\p{M}+/giu, "");
  // Accents go only where that leaves a name which needs no quotes.
  const spaced = (/^[ -~]*$/.test(plain) ? plain : text).replace(
    /([\p{Ll}])(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu,
    "$1$3 $2$4",
  );
  const words = spaced.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const name = words.map((word, i) => (i === 0 ? word : capitalised(word))).join("");
  return name.replace(/^(?=\d)/, "_");
}

/** A field name for each key. A key that is a good name already keeps it, whatever the order. */
export function fieldNames(keys: string[], taken: Set<string>, suffix: string): Map<string, string> {
  const names = new Map<string, string>();
  const isFree = (name: string): boolean => !taken.has(name) && !(name in Object.prototype);
  const give = (key: string, name: string): void => {
    names.set(key, name);
    taken.add(name);
  };
  for (const key of keys) if (key !== "" && camelCase(key) === key && isFree(key)) give(key, key);
  const reserved = ["id", "geometry"].filter((name) => !names.has(name));
  for (const key of keys.filter((key) => !names.has(key))) {
    let stem = camelCase(key) || "unnamed";
    if (stem in Object.prototype || (reserved.includes(stem) && !isFree(stem))) stem += suffix;
    let name = stem;
    for (let n = 2; !isFree(name); n++) name = `${stem}${/\d$/.test(stem) ? "_" : ""}${n}`;
    give(key, name);
  }
  return names;
}

/** The default of `--name`. */
export function structNameOf(file: string): string {
  const stem = basename(file).replace(/(\.\w+)?(\.gz)?$/i, "");
  const name = capitalised(camelCase(stem).replace(/\W|^_\d+/g, ""));
  return /^[A-Z]/.test(name) && !RESERVED.has(name) ? name : "Item";
}

export function parseName(name: string): string {
  if (IDENTIFIER.test(name) && !RESERVED.has(name)) return name;
  throw new InvalidArgumentError(`Expected an identifier that is not reserved, such as ${structNameOf(name)}.`);
}
