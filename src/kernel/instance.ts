// One instance of one of the kernel's two modules, with its own memory. Each reader and writer has one to itself while
// it works, so none can disturb another.

import { remembered } from "../json/values.js";

/** A module's bytes in hex, or the module itself on workerd, which compiles only imported files. */
type Binary = string | WebAssembly.Module;

const PAGE = 1 << 16;

/** Null where WebAssembly or its SIMD is missing or forbidden. */
const compiled = new Map<Binary, WebAssembly.Module | null>();

function fromHex(hex: string): Uint8Array<ArrayBuffer> {
  // Node's decoder saves the milliseconds that an unoptimised loop takes at start-up.
  const native = globalThis.Buffer?.from(hex, "hex");
  return (
    native ?? Uint8Array.from({ length: hex.length / 2 }, (_, i) => Number.parseInt(hex.slice(2 * i, 2 * i + 2), 16))
  );
}

function compile(binary: Binary): WebAssembly.Module | null {
  try {
    return typeof binary === "string" ? new WebAssembly.Module(fromHex(binary)) : binary;
  } catch {
    return null;
  }
}

export class Instance<Exports> {
  readonly exports: Exports & { readonly memory: WebAssembly.Memory; freeMemory(): number };
  /** Where free memory starts. */
  readonly base: number;

  /** Undefined where the kernel cannot run. `host` has what the module needs of `assembly/host.ts`. */
  static create<Exports>(binary: Binary, host: WebAssembly.ModuleImports): Instance<Exports> | undefined {
    const module = remembered(compiled, binary, () => compile(binary));
    try {
      return module ? new Instance(module, host) : undefined;
    } catch {
      return undefined; // no address space is left for another memory
    }
  }

  private constructor(module: WebAssembly.Module, host: WebAssembly.ModuleImports) {
    this.exports = new WebAssembly.Instance(module, { host }).exports as unknown as typeof this.exports;
    this.base = this.exports.freeMemory();
  }

  /** All of memory. Growing it makes every view of the old buffer useless. */
  get buffer(): ArrayBuffer {
    return this.exports.memory.buffer;
  }

  /** Grows the memory to at least `bytes`. Throws a RangeError if it cannot. */
  reserve(bytes: number): void {
    if (bytes >= 2 ** 31) throw new RangeError("the kernel's memory ends at 2 GiB");
    const missing = bytes - this.buffer.byteLength;
    if (missing > 0) this.exports.memory.grow(Math.ceil(missing / PAGE));
  }

  /**
   * Keeps `owner` for the next job, which saves making an instance. Memory never shrinks, so the owner of a large
   * memory is held only weakly.
   */
  hold<Owner extends object>(owner: Owner): Held<Owner> {
    if (this.buffer.byteLength <= 8 << 20) return { deref: () => owner };
    return globalThis.WeakRef && new WeakRef(owner);
  }
}

export type Held<Owner> = { deref(): Owner | undefined } | undefined;
