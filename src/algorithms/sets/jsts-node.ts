import { createRequire } from "node:module";

/** One class of jsts. `require` loads an ES module at once, which lets the algorithms be synchronous. */
export function loadClass(path: string): unknown {
  try {
    return createRequire(import.meta.url)(`jsts/org/locationtech/jts/${path}.js`).default;
  } catch (cause) {
    const fix = 'run "npm install jsts" (in a bundle, also pass its classes to useJsts())';
    throw new Error(`this function needs the optional package jsts, which could not be loaded: ${fix}`, { cause });
  }
}
