// Finds the cells of a file that the writer has just made, in which each quote opens or closes one.
import { joined } from "../../io/bytes.js";
import { Utf8Input } from "../../io/utf8-input.js";
import { NO_VALUES } from "./formulas.js";

const [QUOTE, LINE_FEED] = [0x22, 0x0a];

/** For each row, where its cells start, and last where the next row does. */
export async function* ownRows(
  path: string,
  delimiter: number,
): AsyncIterable<{ bytes: Uint8Array; rows: number[][] }> {
  const input = Utf8Input.open(path, "utf-8");
  let [rest, bounds, isQuoted] = [new Uint8Array(), [0], false];
  try {
    for (let piece = await input.read(); piece; piece = await input.read()) {
      const bytes = joined([rest, piece]);
      const rows: number[][] = [];
      for (let at = rest.length; at < bytes.length; at++) {
        const byte = bytes[at];
        if (byte === QUOTE) isQuoted = !isQuoted;
        else if (isQuoted || (byte !== delimiter && byte !== LINE_FEED)) continue;
        else if (bounds.push(at + 1) && byte === LINE_FEED) {
          const hasNoValues = at - bounds[0] === bounds.length - 1 && bytes[bounds[0]] === NO_VALUES.charCodeAt(0);
          rows.push(hasNoValues ? [0] : bounds);
          bounds = [at + 1];
        }
      }
      yield { bytes, rows };
      const [start] = bounds;
      [rest, bounds] = [bytes.slice(start), bounds.map((bound) => bound - start)];
    }
  } finally {
    await input.close();
  }
}
