// Tells how the features of an input are laid out, which a reader does not say. It looks at the first value alone.

export type Layout = "collection" | "feature" | "array" | "ndjson" | "seq" | "concatenated";

export class LayoutSniffer {
  private found: Layout | undefined;
  private ended = false;
  private depth = 0;
  private spansLines = false;
  private escaped = false;
  /** The start of the string that is being read, if one is. */
  private text: string | undefined;
  private lastText = "";

  add(piece: Uint8Array): void {
    for (let i = 0; i < piece.length && !this.found && !this.ended; i++) this.step(String.fromCharCode(piece[i]));
  }

  layout(features: number): Layout {
    if (this.found) return this.found;
    if (features === 1) return "feature";
    return this.spansLines ? "concatenated" : "ndjson";
  }

  private step(char: string): void {
    if (this.text !== undefined) {
      if (char === '"' && !this.escaped) [this.lastText, this.text] = [this.text, undefined];
      else if (this.text.length < 9) this.text += char;
      this.escaped = char === "\\" && !this.escaped;
    } else if (this.depth === 0) {
      if (char === "{") this.depth++;
      else if (char === "[" || char === "\x1e") this.found = char === "[" ? "array" : "seq";
    } else if (char === '"') this.text = "";
    else if (char === "\n") this.spansLines = true;
    else if (char === "{") this.depth++;
    else if (char === "}") this.ended = --this.depth === 0;
    else if (char === ":" && this.depth === 1 && this.lastText.toLowerCase() === "features") this.found = "collection";
  }
}
