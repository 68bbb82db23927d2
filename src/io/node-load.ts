// Modules that few programs need are loaded at their first use, and synchronously, for the sake of `parseFeatures`.
import type * as Zlib from "node:zlib";

/** zlib brings all of Node's streams along. */
export function zlib(): typeof Zlib {
  return process.getBuiltinModule("node:zlib");
}

export function loadPackage<Module>(name: string): Module {
  return process.getBuiltinModule("node:module").createRequire(import.meta.url)(name);
}
