// Module hooks under which `--schema` is imported. They run on a thread of their own, so this is a file of its own.
import { readFileSync } from "node:fs";
import type { LoadHook, ResolveHook } from "node:module";

const OWN = { parentURL: import.meta.url };

/**
 * The library is always the command's own copy, since a struct takes only geometries of the copy that made it. So is
 * Zod, except for a package that brings its own.
 */
export const resolve: ResolveHook = async (specifier, context, next) => {
  const isZod = /^zod($|\/)/.test(specifier);
  if (/^geojson-serde($|\/)/.test(specifier) || (isZod && !context.parentURL?.includes("/node_modules/")))
    return next(specifier, { ...context, ...OWN });
  const resolved = await next(specifier, context);
  return isLibrary(resolved.url) ? next("geojson-serde", { ...context, ...OWN }) : resolved;
};

/** Whether the URL is a copy of this library that is imported by its path, or under an alias. */
function isLibrary(url: string): boolean {
  try {
    if (!url.endsWith("/dist/index.js")) return false;
    return JSON.parse(readFileSync(new URL("../package.json", url), "utf8")).name === "geojson-serde";
  } catch {
    return false;
  }
}

export const load: LoadHook = (url, context, next) => {
  if (!/^file:.*\.(js|m?ts)$/.test(url) || (url.endsWith(".js") && url.includes("/node_modules/")))
    return next(url, context);
  const source = textOf(readFileSync(new URL(url)));
  // What `infer --js` prints is a module, whatever a package.json nearby says.
  if (url.endsWith(".js"))
    return /^export (default|const) /m.test(source)
      ? { format: "module", source, shortCircuit: true }
      : next(url, context);
  if ((process.features as { typescript?: unknown }).typescript)
    return { format: "module-typescript" as "module", source, shortCircuit: true };
  return { format: "module", source: withoutInferredTypes(source), shortCircuit: true };
};

/** Windows PowerShell's `>` writes UTF-16. */
function textOf(bytes: Uint8Array): string {
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8").decode(bytes);
}

const TEXT = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\.)*`|\/\/.*|\/\*[\s\S]*?\*\//.source;
const ALIAS = /^(?:export )?type [\w$]+ = z\.(?:infer|input|output)<typeof [\w$]+>;?/.source;

/**
 * For a Node that cannot strip types. Any other TypeScript is a syntax error in JavaScript, except for type arguments,
 * which would be run as comparisons.
 */
function withoutInferredTypes(source: string): string {
  const code = source.replace(new RegExp(`(${TEXT})|${ALIAS}`, "gm"), (_, text = "") => text);
  if (/[\w$]\s*<[^;()]*>\s*[(`]/.test(code.replace(new RegExp(TEXT, "g"), '""')))
    throw new SyntaxError("found type arguments");
  return code;
}
