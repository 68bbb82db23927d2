// Opens a path, or reads any other source into a database in memory.
import { openPath } from "#gpkg-files";
import * as platform from "#platform";
import { joined } from "../../io/bytes.js";
import { isPath, openSource } from "../../io/source.js";
import type { Source } from "../../io/types.js";
import { checkExtension } from "../../stream/output.js";
import { checkHeader, connect } from "./connect.js";
import { Database } from "./database.js";
import { MOST_BYTES, openInMemory, tooLarge } from "./engine-wasm.js";
import type { GeoPackageOptions } from "./options.js";

/** A temporary file that will replace the file `name`. Messages use `name`. */
export interface Draft {
  readonly draft: string;
  readonly name: string;
}

const isDraft = (source: unknown): source is Draft => typeof Object(source).draft === "string";

export async function open(source: Source | Draft | undefined, options: GeoPackageOptions): Promise<Database> {
  if (isDraft(source)) return openPath(source.draft, source.name, options);
  if (isPath(source)) {
    // `openSource` reads nothing yet, but refuses a web address.
    await openSource(source).close();
    if (!options.readOnly && !platform.realPath(source)) checkExtension(source, "GeoPackage");
    return openPath(source, String(source), options);
  }
  const input = openSource(source === undefined ? [] : source);
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for (let chunk = await input.read(); chunk !== undefined; chunk = await input.read()) {
      if (typeof chunk === "string") throw new TypeError("expected the bytes of a GeoPackage, found text");
      size += chunk.length;
      if (size > MOST_BYTES) throw tooLarge(input.name);
      // A stream may reuse its buffer for the next chunk.
      chunks.push(source instanceof Uint8Array ? chunk : new Uint8Array(chunk));
    }
  } finally {
    await input.close();
  }
  const bytes = joined(chunks.splice(0));
  if (source !== undefined) checkHeader(bytes, size, input.name);
  const db = new Database(await openInMemory(bytes), input.name, options.readOnly);
  return connect(db, source === undefined, options);
}
