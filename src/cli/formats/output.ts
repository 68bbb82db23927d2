// The one place where an output is opened.

import { createReadStream, lstatSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import * as platform from "#platform";
import type { Sink } from "../../index.js";
import { asSink, openSink } from "../../io/sink.js";
import type { Writer } from "../../stream/writer.js";
import { standardOutput } from "../report/terminal.js";
import { interruptible } from "../signals.js";

export interface Output {
  readonly path: string;
  /** A stream is a pipe or a device, where nothing can be replaced. */
  readonly kind: "stdout" | "stream" | "file";
  readonly sink: Sink;
  readonly signal: AbortSignal | undefined;
  /** For a format that puts its file in place by itself. Throws if it must not. */
  check(): void;
  /** Is shown the writer of GeoJSON, before that reads a feature. */
  readonly onWriter?: (writer: Writer) => void;
}

export function outputKind(path: string): Output["kind"] {
  if (path === "-" || path === "/dev/stdout") return "stdout";
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new Error(`${path}: expected a file to write, found a folder`);
  return stats && !stats.isFile() ? "stream" : "file";
}

/** Has `write` fill the output. Without `mayExist`, not even a file that appears in the meantime is replaced. */
export async function withOutput<T>(
  path: string,
  mayExist: boolean,
  write: (output: Output) => Promise<T>,
  ifTaken = "use --force to replace it",
  spools = false,
): Promise<T> {
  const kind = outputKind(path);
  if (kind !== "file" && spools) return spooled(path, kind, write);
  if (kind !== "file")
    return write({ path, kind, sink: kind === "stdout" ? standardOutput() : path, signal: undefined, check() {} });
  const taken = new Error(`${path} exists already (${ifTaken})`);
  return interruptible(async (signal) => {
    const check = (): void => {
      signal.throwIfAborted();
      if (!mayExist && lstatSync(path, { throwIfNoEntry: false })) throw taken;
      statSync(dirname(path));
    };
    check();
    const sink = mayExist ? path : asSink(platform.writeFile(path, false, false));
    return write({ path, kind, sink, signal, check }).catch((error) => {
      throw error?.code === "EEXIST" ? taken : error;
    });
  });
}

/** By way of a temporary file, so that the later inputs of a merge can add columns. */
function spooled<T>(path: string, kind: Output["kind"], write: (output: Output) => Promise<T>): Promise<T> {
  return interruptible(async (signal) => {
    const folder = mkdtempSync(join(tmpdir(), "geojson-serde-"));
    try {
      const spool = join(folder, "table");
      const result = await write({ path, kind, sink: spool, signal, check() {} });
      const output = openSink(kind === "stdout" ? standardOutput() : path);
      for await (const chunk of createReadStream(spool, { signal })) await output.write(chunk);
      await output.close();
      return result;
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
}
