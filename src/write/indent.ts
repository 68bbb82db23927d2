/** Lays out JSON that has no white space as `JSON.stringify` would, for a value that stands `level` deep. */
export function indented(json: string, indent: string, level: number): string {
  let text = "";
  let from = 0;
  for (let i = 0; i < json.length; i++) {
    const char = json[i];
    if (char === '"') {
      for (i++; json[i] !== '"'; i++) if (json[i] === "\\") i++;
    } else if ((char === "{" && json[i + 1] === "}") || (char === "[" && json[i + 1] === "]")) i++;
    else if ("{[,:".includes(char)) {
      if (char === "{" || char === "[") level++;
      text += json.slice(from, i + 1) + (char === ":" ? " " : `\n${indent.repeat(level)}`);
      from = i + 1;
    } else if (char === "}" || char === "]") {
      text += `${json.slice(from, i)}\n${indent.repeat(--level)}`;
      from = i;
    }
  }
  return text + json.slice(from);
}
