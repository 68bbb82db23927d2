// The one place where an output is opened.

import { createReadStream, fstatSync, lstatSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import * as platform from "#platform";
import type { Sink } from "../../index.js";
import { asSink, openSink } from "../../io/sink.js";
import type { Writer } from "../../stream/writer.js";
import { hideProgress, standardOutput } from "../report/terminal.js";

export interface Output {
  readonly path: string;
  /** A stream is a pipe or a device, where nothing can be replaced. */
  readonly kind: "stdout" | "stream" | "file";
  readonly sink: Sink;
  readonly signal: AbortSignal | undefined;
  /** For a format that puts its file in place by itself. Throws if it must not. */
  check(): void;
  /** Whether the file is also an input. */
  readonly isInput?: boolean;
  /** Is given the writer of GeoJSON, before the first feature. */
  readonly onWriter?: (writer: Writer) => void;
}

export function outputKind(path: string): Output["kind"] {
  if (path === "-" || path === "/dev/stdout") return "stdout";
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new Error(`${path}: expected a file to write, found a folder`);
  return stats && !stats.isFile() ? "stream" : "file";
}

/** `file` is an input, and so may be `-`. */
export function isSameFile(file: string, path: string): boolean {
  const statsOf = (name: string) => statSync(name, { throwIfNoEntry: false, bigint: true });
  const [a, b] = [file === "-" ? fstatSync(0, { bigint: true }) : statsOf(file), statsOf(path)];
  return path !== "-" && a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}

/** Has `write` fill the output. Without `mayExist`, not even a file that appears in the meantime is replaced. */
export async function withOutput<T>(
  path: string,
  mayExist: boolean,
  write: (output: Output) => Promise<T>,
  { ifTaken = "use --force to replace it", spools = false }: { ifTaken?: string | undefined; spools?: boolean } = {},
): Promise<T> {
  const kind = outputKind(path);
  if (kind !== "file") {
    const sink = kind === "stdout" ? standardOutput() : path;
    if (!spools) return write({ path, kind, sink, signal: undefined, check() {} });
    // By way of a temporary file, so that the later inputs of a merge can add columns.
    return withTemporaryFile(async (spool, signal) => {
      const result = await write({ path, kind, sink: spool, signal, check() {} });
      const output = openSink(sink);
      for await (const chunk of createReadStream(spool, { signal })) await output.write(chunk);
      await output.close();
      return result;
    });
  }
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

/** Gives `work` a path, which is removed afterwards. */
export function withTemporaryFile<T>(work: (path: string, signal: AbortSignal) => Promise<T>): Promise<T> {
  return interruptible((signal) => {
    const folder = mkdtempSync(join(tmpdir(), "geojson-serde-"));
    return work(join(folder, "data"), signal).finally(() => rmSync(folder, { recursive: true, force: true }));
  });
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** For work that has a temporary file: Ctrl-C aborts it, lets it clean up, and only then ends the process. */
async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let received: NodeJS.Signals | undefined;
  const onSignal = (name: NodeJS.Signals): void => {
    received = name;
    controller.abort();
  };
  for (const name of SIGNALS) process.on(name, onSignal);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of SIGNALS) process.off(name, onSignal);
    if (received) {
      hideProgress();
      // A shell stops its loop only for a child that died of the signal.
      process.kill(process.pid, received);
    }
  }
}
