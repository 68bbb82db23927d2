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
  /** The step that is under way. It never rejects. */
  private working: Promise<void> | undefined;

  constructor(
    private rest: Uint8Array | undefined,
    private readonly more: () => Promise<Uint8Array | undefined>,
  ) {}

  async read(): Promise<Uint8Array | undefined> {
    while (this.ready.length === 0 && (this.working || (this.rest && !this.problem))) {
      if (!this.working && this.rest?.length === 0) this.rest = await this.more();
      await this.step();
    }
    // The next step is unpacked on another thread while this one is parsed.
    if (this.ready.length === 1 && this.rest?.length && !this.problem) this.step();
    if (this.ready.length === 0 && this.problem) throw this.problem;
    return this.ready.shift();
  }

  private step(): Promise<void> {
    if (this.working) return this.working;
    const step = this.rest?.subarray(0, STEP);
    this.rest = this.rest?.subarray(STEP);
    const end = (problem?: Problem): void => {
      [this.problem, this.working] = [problem, undefined];
    };
    const fail = (failure: unknown): void => end(gzipProblem(failure, step === undefined));
    this.working = this.zipper.push(step).then(() => end(), fail);
    return this.working;
  }

  destroy(): void {
    this.zipper.destroy();
  }
}
