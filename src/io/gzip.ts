import { platform } from "#platform";
import { Problem } from "../errors.js";
import type { Output, Zipper } from "./types.js";

/** Deflate expands a thousandfold at most, so this bounds what one step holds in memory. */
const STEP = 1 << 15;

export function gzipProblem(failure: unknown, atEnd: boolean): Problem {
  // Node's web streams may tell of damage only when they are ended.
  const { code, cause } = (failure ?? {}) as { code?: string; cause?: { code?: string } };
  if (atEnd && (cause?.code ?? code) !== "Z_DATA_ERROR")
    return new Problem("truncated", "the gzip data ends early (the file was cut off: fetch or copy it again)");
  return new Problem("encoding", `the gzip data is damaged: ${(failure as Error)?.message} (fetch or copy it again)`);
}

/** Unpacks the chunks of `read`, starting with `head`. All that came before a fault is delivered before it. */
export class Gunzip {
  private readonly ready: Uint8Array[] = [];
  private readonly zipper: Zipper = platform.zipper("gunzip", (chunk) => this.ready.push(chunk));
  private fault: Problem | undefined;

  constructor(
    private rest: Uint8Array | undefined,
    private readonly more: () => Promise<Uint8Array | undefined>,
  ) {}

  async read(): Promise<Uint8Array | undefined> {
    while (this.ready.length === 0 && this.rest && !this.fault) {
      if (this.rest.length === 0) this.rest = await this.more();
      const step = this.rest?.subarray(0, STEP);
      this.rest = this.rest?.subarray(STEP);
      await this.zipper.push(step).catch((failure) => {
        this.fault = gzipProblem(failure, step === undefined);
      });
    }
    if (this.ready.length === 0 && this.fault) throw this.fault;
    return this.ready.shift();
  }

  destroy(): void {
    this.zipper.destroy();
  }
}

/** An Output that compresses into another. */
export function gzipped(output: Output): Output {
  const ready: Uint8Array[] = [];
  const zipper = platform.zipper("gzip", (chunk) => ready.push(chunk));
  let aborted: { readonly reason: unknown } | undefined;
  async function write(chunk: Uint8Array | undefined): Promise<void> {
    await zipper.push(chunk);
    for (const packed of ready.splice(0)) if (!aborted) await output.write(packed);
  }
  return {
    write,
    async close() {
      await write(undefined);
      if (aborted) throw aborted.reason;
      await output.close();
    },
    abort(reason) {
      aborted = { reason };
      zipper.destroy();
      return output.abort(reason);
    },
  };
}
