// Modules that few programs need are loaded at their first use, and synchronously, for the sake of `parseFeatures`.
import type * as Fs from "node:fs";
import type * as Zlib from "node:zlib";

/** Importing "node:fs" would load Node's streams, for the sake of exports that are not used here. */
export const fs: typeof Fs = process.getBuiltinModule("node:fs");

/** zlib brings all of Node's streams along. */
export function zlib(): typeof Zlib {
  return process.getBuiltinModule("node:zlib");
}

export function loadPackage<Module>(name: string): Module {
  return process.getBuiltinModule("node:module").createRequire(import.meta.url)(name);
}
