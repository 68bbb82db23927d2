import * as platform from "#platform";
import type { Problem } from "../errors/errors.js";
import { gzipProblem } from "./format.js";
import type { Zipper } from "./types.js";

/** Deflate expands a thousandfold at most, so this bounds what one step holds in memory. */
const STEP = 1 << 15;

/** Unpacks the chunks of `read`, starting with `head`. All that came before a problem is delivered before it. */
export class Gunzip {
  private readonly ready: Uint8Array[] = [];
  private readonly zipper: Zipper = platform.gunzipper((chunk) => this.ready.push(chunk));
  private problem: Problem | undefined;

  constructor(
    private rest: Uint8Array | undefined,
    private readonly more: () => Promise<Uint8Array | undefined>,
  ) {}

  async read(): Promise<Uint8Array | undefined> {
    while (this.ready.length === 0 && this.rest && !this.problem) {
      if (this.rest.length === 0) this.rest = await this.more();
      const step = this.rest?.subarray(0, STEP);
      this.rest = this.rest?.subarray(STEP);
      await this.zipper.push(step).catch((failure) => {
        this.problem = gzipProblem(failure, step === undefined);
      });
    }
    if (this.ready.length === 0 && this.problem) throw this.problem;
    return this.ready.shift();
  }

  destroy(): void {
    this.zipper.destroy();
  }
}
