// The kernel as a reader uses it: an input area to fill, and runs of objects scanned from it onto a tape.

import { SCANNER } from "#kernel";
import { numberOf } from "../json/values.js";
import { textOf } from "../json/walk.js";
import { type Held, Instance } from "./instance.js";
import { GUARD_ALWAYS, IN_WORDS, IN_WRAPPER, KEEP, KEYS_FULL, SKIP, SLACK } from "./layout.js";
import { Tape } from "./tape.js";

/** See `assembly/scanner.ts`. Every number is an address, unless its name says otherwise. */
interface ScanExports {
  configure(text: number, tape: number, slotCount: number, depthLimit: number): void;
  forget(): void;
  startReading(): void;
  scan(at: number, end: number, stop: number, commas: boolean, guardBits: number, wrappers: number): number;
  isUnfinished(at: number, end: number): number;
  outcome(): number;
  takenTo(): number;
  startFrame(firstByte: number): void;
  frame(at: number, end: number): number;
  countLines(start: number, end: number): number;
  countCharacters(start: number, end: number): number;
}

/** What a scan keeps. */
export interface Projection {
  readonly slots: number;
  /** The role of a key; see `layout.ts`. */
  roleOf(scope: number, name: string): number;
}

/** Is told the key of each property that has held a whole number spelt as a real, such as `3.0`. */
export interface Reals {
  noteRealKey(key: string): void;
}

/** Deeper values would overflow the stack, here or when they are built. The general path takes them. */
const MOST_DEPTH = 1000;

let idle: Held<Scanner>;

/** NaN for digits that a double would not keep. */
function doubleOf(digits: string): number {
  const value = Number(digits);
  const exact = digits.length < 400 ? typeof numberOf(digits) === "number" : /[.eE]/.test(digits);
  return exact && Number.isFinite(value) ? value : Number.NaN;
}

export class Scanner {
  readonly tape: Tape = new Tape();
  readonly kernel: ScanExports;
  /** The address of the input's first byte. */
  readonly base: number;
  /** The input area. It is a new view after `grow`, and may be after `scan`. */
  input: Uint8Array = new Uint8Array(0);
  /** The address of the first record. */
  firstRecord = 0;
  reals: Reals | undefined = undefined;
  private capacity = 0;
  private depth = 0;
  private wrapper: readonly string[] = [];

  /** Undefined where the kernel cannot run. */
  static take(projection: Projection, depth: number): Scanner | undefined {
    let scanner = idle?.deref();
    idle = undefined;
    if (!scanner) {
      const instance = Instance.create<ScanExports>(SCANNER, {
        roleOf: (key: number, scope: number, start: number, end: number) =>
          (scanner as Scanner).learn(key, scope, JSON.parse((scanner as Scanner).text(start, end))),
        noteReal: (key: number) => void scanner?.reals?.noteRealKey(scanner.tape.names[key]),
        parseRare: (start: number, end: number) => doubleOf((scanner as Scanner).text(start, end)),
      });
      if (!instance) return undefined;
      scanner = new Scanner(instance, projection);
    }
    if (scanner.projection !== projection) scanner.forget();
    scanner.projection = projection;
    scanner.reals = undefined;
    scanner.kernel.startReading();
    scanner.depth = Math.min(depth, MOST_DEPTH);
    scanner.grow(scanner.capacity);
    return scanner;
  }

  private constructor(
    private readonly instance: Instance<ScanExports>,
    private projection: Projection,
  ) {
    this.kernel = instance.exports;
    this.base = instance.base;
    this.forget();
  }

  release(): void {
    idle = this.instance.hold(this);
  }

  /** Enlarges the input area and keeps its bytes. The text and the tape move, and are lost. */
  grow(capacity: number): void {
    const room = Math.ceil((capacity + SLACK) / 64) * 64;
    const text = this.base + room;
    const tape = text + 2 * room;
    this.instance.reserve(tape + (1 << 17));
    this.kernel.configure(text, tape, this.projection.slots, this.depth);
    this.capacity = capacity;
    this.firstRecord = tape;
    if (this.input.length !== capacity || this.tape.words.length === 0) this.view();
  }

  /**
   * Takes offsets in the input, and returns how many records there are; see `assembly/scan.ts`. `wrapper` has the keys
   * that lead from each object to its feature.
   */
  scan(start: number, end: number, stop: number, commas: boolean, guards: number, wrapper?: readonly string[]): number {
    const { kernel, base } = this;
    const isNew = wrapper && wrapper !== this.wrapper && JSON.stringify(wrapper) !== JSON.stringify(this.wrapper);
    this.wrapper = wrapper ?? this.wrapper;
    const run = (): number => kernel.scan(base + start, base + end, base + stop, commas, guards, wrapper?.length ?? 0);
    if (isNew || kernel.outcome() === KEYS_FULL) this.forget();
    let count = run();
    if (count === 0 && kernel.outcome() === KEYS_FULL) {
      this.forget();
      count = run();
    }
    if (this.input.length === 0) this.view();
    this.tape.text.reset();
    return count;
  }

  private view(): void {
    this.input = new Uint8Array(this.instance.buffer, this.base, this.capacity);
    this.tape.attach(this.instance.buffer);
  }

  private forget(): void {
    this.kernel.forget();
    this.tape.forgetKeys();
  }

  private text(start: number, end: number): string {
    return textOf(new Uint8Array(this.instance.buffer), start, end);
  }

  private learn(key: number, scope: number, name: string): number {
    // Used as a key once, the name is interned, and compares by address from then on.
    this.tape.names[key] = Object.keys({ [name]: 0 })[0];
    if (scope < IN_WORDS) return this.projection.roleOf(scope, name);
    // A wrapper's crs applies to the feature inside, and only the general path notes it.
    return name === "crs" ? GUARD_ALWAYS : name === this.wrapper[scope - IN_WRAPPER] ? KEEP : SKIP;
  }
}
