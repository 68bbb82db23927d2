// The build that is measured: this checkout's, or that of the one in BENCH_CHECKOUT, with the zod that it loads.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

const { BENCH_CHECKOUT } = process.env;
const root = BENCH_CHECKOUT ? pathToFileURL(`${resolve(BENCH_CHECKOUT)}/`) : new URL("..", import.meta.url);

export const entry = (name) => import(new URL(`dist/${name}.js`, root));
export const serde = await import(new URL("dist/index.js", root));
export const schemas = await import(new URL("dist/schemas.js", root));
export const z = await import(new URL("node_modules/zod/index.js", root));
