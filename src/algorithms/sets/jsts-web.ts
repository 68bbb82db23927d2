/** An import of jsts here would stop the bundle of everyone who has not installed it. */
export function loadClass(_path: string): unknown {
  throw new Error(
    'this function needs the optional package jsts: run "npm install jsts", and pass its classes to useJsts()',
  );
}
