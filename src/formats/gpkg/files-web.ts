import type { Context, FindFile } from "./engine.js";

export const findFile: FindFile = () => {
  throw new TypeError("paths need Node, Bun or Deno (here, pass bytes, a File or a Response)");
};

export const newContext = <T>(): Context<T> | undefined => undefined;
