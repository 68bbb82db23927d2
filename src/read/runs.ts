// Gives the kernel the features at the cursor, and decides when a feature that is still arriving is worth a scan.
import { CUT } from "../kernel/layout.js";
import type { Scanner } from "../kernel/scanner.js";
import { type Cursor, HUNGRY, type Wait } from "./cursor.js";
import { tooLarge } from "./faults.js";

/** An unfinished feature is scanned again, for faults, each time that it has grown this many times over. */
const GROWTH = 8;

export class Runs {
  /** About the size of the largest recent feature. With less input than this in hand, a scan is likely to be cut. */
  private large = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly scanner: Scanner,
    private readonly guards: number,
  ) {}

  /** The offset after the last feature of the last run. */
  get end(): number {
    return this.offsetOf(this.scanner.kernel.takenTo());
  }

  offsetOf(address: number): number {
    return this.cursor.window.origin + address - this.scanner.base;
  }

  /** Scans what has come, and returns how many features are on the tape. None of them but the first starts past `stop`. */
  scan(stop: number, commas: boolean, guards: number): number {
    const { window, at, settings } = this.cursor;
    const end = Math.min(window.end, at + settings.featureBytes);
    const safe = Math.max(at, Math.min(stop, window.ended ? end : end - this.large));
    const { origin } = window;
    const count = this.scanner.scan(at - origin, end - origin, safe - origin, commas, this.guards | guards);
    if (count > 0 && this.wasCut) this.large = Math.max(this.large, 2 * (end - this.end));
    return count;
  }

  /** As `scan`, but waits for the first feature to be whole. 0 means that it is for the general path. */
  *take(stop: number, commas: boolean): Wait<number> {
    const { cursor, scanner } = this;
    const { window, at: start } = cursor;
    const { featureBytes } = cursor.settings;
    let patience = this.large;
    let framed = start;
    scanner.kernel.startFrame();
    for (let whole = false; ; ) {
      const overLimit = window.end - start > featureBytes;
      if (whole || overLimit || window.ended || window.end - start >= patience) {
        const count = this.scan(stop, commas, 0);
        if (whole && count > 0) this.large = Math.max(Math.floor(this.large * 0.95), count > 1 ? 0 : this.end - start);
        if (count > 0 || !this.wasCut) return count;
        if (overLimit) throw cursor.error(tooLarge(start, featureBytes), cursor.index);
        if (whole || window.ended) return 0;
        patience = (window.end - start) * GROWTH;
      }
      const shift = scanner.base - window.origin;
      whole = scanner.kernel.frame(framed + shift, window.end + shift) !== 0;
      framed = window.end;
      if (!whole) yield HUNGRY;
    }
  }

  private get wasCut(): boolean {
    return this.scanner.kernel.outcome() === CUT;
  }
}
