export function openPath(): never {
  throw new TypeError("paths need Node, Bun or Deno (here, pass bytes, a File or a Response)");
}
