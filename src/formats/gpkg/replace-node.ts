// Replaces a whole GeoPackage. SQLite finds a journal by the file's name, so a program that still has the old file
// would apply one file's journal to the other.
import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { copyDatabase, settle } from "./engine-node.js";
import { howToRecover, isDamage } from "./failures.js";
import { deniedWrite, isBeingWritten, openedAs, orNothing, pendingLog, writerOf } from "./sharing-node.js";

/** `write` fills an empty draft beside the file. `check` runs just before the replacement, and cancels it by throwing. */
export async function replaceFile<T>(
  path: string,
  write: (draft: string) => Promise<T>,
  check: () => void,
): Promise<T> {
  const draft = draftFor(path);
  try {
    const result = await write(draft);
    const lastCheck = (): void => {
      checkReplaceable(path);
      check();
    };
    if (!(await copyOver(draft, path, lastCheck))) renameOver(draft, path, lastCheck);
    return result;
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** A synchronous `replaceFile`, for the end of the program. It always renames. */
export function replaceFileNow(path: string, write: (draft: string) => void, check: () => void): void {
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
  const draft = join(dirname(path), `.${randomBytes(6).toString("hex")}.${basename(path).slice(-40)}`);
  try {
    fs.writeFileSync(draft, "", { flag: "wx", mode: fs.existsSync(path) ? 0o600 : 0o666 });
  } catch (error) {
    throw Object.assign(error as Error, { path, message: (error as Error).message.replace(draft, () => path) });
  }
  return draft;
}

/** Why the file should stay where it is, if someone may be using it. */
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

/** Copies in one SQLite transaction, which is safe even if `useOf` missed a program. Returns false if it cannot. */
async function copyOver(draft: string, path: string, check: () => void): Promise<boolean> {
  // A file's other hard links are meant to keep the old content.
  if (fs.statSync(path, { throwIfNoEntry: false })?.nlink !== 1) return false;
  try {
    return await copyDatabase(draft, path, check);
  } catch (error) {
    if (isDamage(error)) return false;
    throw error;
  }
}

function renameOver(draft: string, path: string, check: () => void): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  flush(draft, "r+");
  if (old) {
    // Only root may give a file away, and some file systems have neither owners nor modes.
    for (const owner of [-1, old.uid]) orNothing(() => fs.chownSync(draft, owner, old.gid));
    orNothing(() => fs.chmodSync(draft, old.mode & 0o7777));
  }
  check();
  // A link fails where the name has been taken since. On a file system with no links, the check has to do.
  const link = (): boolean => {
    fs.linkSync(draft, path);
    return true;
  };
  if (old || !orNothing(link)) {
    if (!old) check();
    if (openedAs(path)) throw new Error(`${path} is in use, so it is not replaced: this process has it open`);
    fs.renameSync(draft, path);
  }
  orNothing(() => flush(dirname(path), "r"));
}

function flush(path: string, flags: string): void {
  const file = fs.openSync(path, flags);
  try {
    fs.fsyncSync(file);
  } finally {
    fs.closeSync(file);
  }
}
