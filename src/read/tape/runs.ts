// Gives the kernel the features at the cursor, and decides when a feature that is still arriving is worth a scan.

import { tooLarge } from "../../json/problems.js";
import { CUT, GUARD_ROOT } from "../../kernel/layout.js";
import type { Scanner } from "../../kernel/scanner.js";
import type { Cursor } from "../document/cursor.js";
import { type Wait, waitForValue } from "./waiting.js";

export class Runs {
  /** About the size of the largest recent feature. With less input than this, a scan is likely to end mid-feature. */
  private large = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly scanner: Scanner,
    /** The kernel declines a feature that has a key with one of these bits; see `kernel/layout.ts`. */
    public guards: number,
  ) {}

  /** The offset after the last feature of the last run. */
  get end(): number {
    return this.offsetOf(this.scanner.kernel.takenTo());
  }

  offsetOf(address: number): number {
    return this.cursor.window.origin + address - this.scanner.base;
  }

  /**
   * Scans what has come, and returns how many features are on the tape. None but the first starts past `stop`. Features
   * are in an array, with `commas` between them, or else at the root. For `wrapper`, see `Scanner.scan`.
   */
  scan(stop: number, commas: boolean, wrapper?: readonly string[]): number {
    const { window, at, settings } = this.cursor;
    const end = Math.min(window.end, at + settings.featureBytes);
    const safe = Math.max(at, Math.min(stop, window.ended ? end : end - this.large));
    const { origin } = window;
    const guards = commas && !settings.pick ? this.guards : this.guards | GUARD_ROOT;
    const count = this.scanner.scan(at - origin, end - origin, safe - origin, commas, guards, wrapper);
    if (count > 0 && this.wasCut) this.large = Math.max(this.large, 2 * (end - this.end));
    return count;
  }

  /** As `scan`, but waits for the first feature to be whole. 0 means that it is for the general path. */
  *take(stop: number, commas: boolean): Wait<number> {
    const { cursor } = this;
    const { window, at: start } = cursor;
    const { featureBytes } = cursor.settings;
    if (window.end - start >= this.large) {
      const count = this.scan(stop, commas);
      if (count > 0 || !this.wasCut) return count;
    }

    const state = yield* waitForValue(window, start, featureBytes, this.large);
    if (state === "too large") throw cursor.error(tooLarge(start, featureBytes), cursor.index);
    if (state === "unknown") return 0;
    const count = this.scan(stop, commas);
    this.large = Math.max(Math.floor(this.large * 0.95), count === 1 ? this.end - start : 0);
    return count;
  }

  get wasCut(): boolean {
    return this.scanner.kernel.outcome() === CUT;
  }
}
