// Loads the struct that `--schema` names.

import { statSync } from "node:fs";
import * as module from "node:module";
import { pathToFileURL } from "node:url";
import type { Schema } from "../mapping/zod.js";
import { builtFile } from "../parallel/pool.js";
import { parseFeatures } from "../read/read.js";
import { messageFor } from "./report/messages.js";

export async function loadStruct(path: string | undefined): Promise<Schema | undefined> {
  if (path === undefined) return undefined;
  if (!statSync(path).isFile() || !/\.([cm]?js|m?ts)$/.test(path))
    throw new Error(`${path}: expected a .ts, .js or .mjs module (make one with geojson-serde infer)`);
  module.register?.(builtFile("cli-hooks.js"));
  try {
    const { default: Struct } = await import(pathToFileURL(path).href);
    if (Struct === undefined)
      throw new Error("expected the struct as the default export, found none (add export default)");
    // A mistake in the struct shows now, under the module's name. A warning is left for the real reader.
    parseFeatures("[]", Struct, { onWarning() {} });
    return Struct;
  } catch (error) {
    const mayBeTypes =
      path.endsWith("ts") && (error as Error)?.name === "SyntaxError" && !Reflect.get(process.features, "typescript");
    const fix = " (this Node runs no TypeScript beyond what infer prints: use Node 22.18 or later, or JavaScript)";
    throw new Error(`${path}: ${messageFor(error)}${mayBeTypes ? fix : ""}`);
  }
}
