// Who else is using a database file, found out without opening it: closing any descriptor of a file drops all the
// POSIX locks that the process has on it, SQLite's included.
import * as fs from "node:fs";
import { basename } from "node:path";

/** SQLite locks this byte alone while a writer has not touched the file yet. */
const RESERVED_BYTE = "1073741825";

type Connections = Set<{ readonly id: string | undefined; readonly path: string }>;

const shared = globalThis as unknown as Record<symbol, Connections>;
const KEY = Symbol.for("geojson-serde.databases");
shared[KEY] ??= Object.assign(new Set<never>(), { isOpen: (path: string) => openedAs(path) !== undefined });
/** The connections of this thread. They are global so that `io/`, and other copies of the package, keep off their files. */
export const connections: Connections = shared[KEY];

/** The device and inode, which all the names of one file share. */
export function idOf(path: string): string | undefined {
  const stats = orNothing(() => fs.statSync(path, { bigint: true }));
  return stats && `${stats.dev} ${stats.ino}`;
}

/** The name under which the file is open in place. */
export function openedAs(path: string): string | undefined {
  const id = connections.size > 0 ? idOf(path) : undefined;
  return id && [...connections].find((connection) => connection.id === id)?.path;
}

/** Changes whenever the file is written to or replaced. */
export function stampOf(path: string): string | undefined {
  const stats = fs.statSync(path, { throwIfNoEntry: false, bigint: true });
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeNs}`;
}

/** Never for a database that is open in place. Journals and logs have no locks to lose. */
export function withFile<T>(path: string, flags: string, work: (descriptor: number) => T): T {
  const descriptor = fs.openSync(path, flags);
  try {
    return work(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

export function headOf(path: string, length: number): Uint8Array {
  const head = new Uint8Array(length);
  return withFile(path, "r", (descriptor) => head.subarray(0, fs.readSync(descriptor, head)));
}

/** The log or journal that holds changes which the file lacks. An idle one is empty, or starts with a zero. */
export function pendingLog(path: string): string | undefined {
  return [`${path}-wal`, `${path}-journal`].find((log) => idOf(log) && (orNothing(() => headOf(log, 1)) ?? [1])[0]);
}

/** Whether a program is part of the way through writing the file, perhaps with no journal. Only Linux tells. */
export function isBeingWritten(path: string): boolean {
  const stats = fs.statSync(path, { throwIfNoEntry: false, bigint: true });
  if (!stats) return false;
  const { dev, ino } = stats;
  const device = [(dev >> 8n) & 0xfffn, (dev & 0xffn) | ((dev >> 12n) & 0xfff00n)];
  const id = `${device.map((part) => part.toString(16).padStart(2, "0")).join(":")}:${ino}`;
  return (orNothing(() => fs.readFileSync("/proc/locks", "latin1")) ?? "").split("\n").some((line) => {
    const [type, , file, from, to] = line.trim().split(/\s+/).slice(-5);
    return type === "WRITE" && file === id && (from !== RESERVED_BYTE || to !== RESERVED_BYTE);
  });
}

/**
 * A process that has the file open for writing. Between transactions it holds no lock, unless the file is in WAL mode.
 * Only Linux tells, and only of the processes that this user may look at.
 */
export function writerOf(path: string): string | undefined {
  const id = idOf(path);
  const list = (folder: string): string[] => orNothing(() => fs.readdirSync(folder)) ?? [];
  // The name is looked at first, since a `stat` of some other file may hang on its server.
  const isWriting = (link: string): boolean =>
    basename(fs.readlinkSync(link)) === basename(path) && (fs.lstatSync(link).mode & 0o200) !== 0 && idOf(link) === id;
  const holds = (pid: string): boolean =>
    /^\d+$/.test(pid) && list(`/proc/${pid}/fd`).some((fd) => orNothing(() => isWriting(`/proc/${pid}/fd/${fd}`)));
  return id && list("/proc").find(holds);
}

/** The system's error, if this user may not write to the path. */
export function deniedWrite(path: string): Error | undefined {
  try {
    fs.accessSync(path, fs.constants.W_OK);
  } catch (error) {
    if (["EACCES", "EPERM", "EROFS"].includes((error as NodeJS.ErrnoException).code ?? "")) return error as Error;
  }
  return undefined;
}

export function orNothing<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}
