// Replaces a whole GeoPackage. SQLite finds a journal by the file's name, so a program that still has the old file
// would apply one file's journal to the other.
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { howToRecover, isDamage } from "./engine.js";
import { copyDatabase, settle } from "./engine-node.js";
import { deniedWrite, isBeingWritten, openedAs, orNothing, pendingLog, withFile, writerOf } from "./sharing-node.js";

type Write<T> = (draft: string) => T;

/** `write` fills an empty draft beside the file. `check` runs just before the replacement, and cancels it by throwing. */
export async function replaceFile<T>(path: string, write: Write<T | Promise<T>>, check: () => void): Promise<T> {
  const draft = draftFor(path);
  const lastCheck = (): void => {
    checkReplaceable(path);
    check();
  };
  try {
    const result = await write(draft);
    // A file's other hard links are meant to keep the old content.
    const hasOneName = fs.statSync(path, { throwIfNoEntry: false })?.nlink === 1;
    // A copy is one SQLite transaction, which is safe even if `useOf` missed a program.
    const copying =
      hasOneName && copyDatabase(draft, path, lastCheck).catch((error) => !isDamage(error) && Promise.reject(error));
    if (!(await copying)) renameOver(draft, path, lastCheck);
    return result;
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** A synchronous `replaceFile`, for the end of the program. It always renames. */
export function replaceFileNow(path: string, write: Write<void>, check: () => void): void {
  const draft = draftFor(path);
  try {
    write(draft);
    renameOver(draft, path, check);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function draftFor(path: string): string {
  checkReplaceable(path);
  // The draft keeps the extension, so that a `.gz` is refused for it too.
  const draft = join(dirname(path), `.${Math.random().toString(36).slice(2)}.${basename(path).slice(-40)}`);
  try {
    fs.writeFileSync(draft, "", { flag: "wx", mode: fs.existsSync(path) ? 0o600 : 0o666 });
  } catch (error) {
    throw Object.assign(error as Error, { path, message: (error as Error).message.replace(draft, () => path) });
  }
  return draft;
}

/** If someone may be using the file: who, or what shows it, with advice. */
export function useOf(path: string): string | undefined {
  const writer = writerOf(path);
  if (writer)
    return `${writer === String(process.pid) ? "this process" : `process ${writer}`} has it open (close it there)`;
  if (isBeingWritten(path)) return "another program is writing to it (try again)";
  settle(path);
  const log = pendingLog(path) ?? [`${path}-wal`, `${path}-shm`].find((name) => fs.existsSync(name));
  if (!log) return undefined;
  if (!fs.existsSync(path)) return `${basename(log)} is left from an earlier file of this name (move it away)`;
  return `${basename(log)} is beside it (${howToRecover(path)})`;
}

export function checkReplaceable(path: string): void {
  const use = useOf(path);
  if (use) throw new Error(`${path} is in use, so it is not replaced: ${use}`);
  const denied = deniedWrite(path);
  if (denied) throw denied;
}

function renameOver(draft: string, path: string, check: () => void): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  withFile(draft, "r+", fs.fsyncSync);
  if (old) {
    // Only root may give a file away, and some file systems have neither owners nor modes.
    for (const owner of [-1, old.uid]) orNothing(() => fs.chownSync(draft, owner, old.gid));
    orNothing(() => fs.chmodSync(draft, old.mode & 0o7777));
  }
  check();
  // A link fails where the name has been taken since. On a file system with no links, a second check has to do.
  if (old || !orNothing(() => fs.linkSync(draft, path) ?? true)) {
    if (!old) check();
    if (openedAs(path)) throw new Error(`${path} is in use, so it is not replaced: this process has it open`);
    fs.renameSync(draft, path);
  }
  orNothing(() => withFile(dirname(path), "r", fs.fsyncSync));
}
