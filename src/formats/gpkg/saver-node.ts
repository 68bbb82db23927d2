// Keeps a file up to date with its copy in memory. A save writes the whole file, so changes in quick succession share
// one save. While a save is pending, exit and signal listeners make it before the program ends.

import { appendFileSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { GeoJsonError } from "../../errors/errors.js";
import type { Database, Saver } from "./database.js";
import { howToRecover } from "./engine.js";
import type { MemoryEngine } from "./engine-wasm.js";
import { checkReplaceable, replaceFile, replaceFileNow } from "./replace-node.js";
import { isBeingWritten, pendingLog, stampOf } from "./sharing-node.js";

export interface DiskFile {
  readonly path: string;
  /** What messages call the file. */
  readonly name: string;
  /** Its `stampOf` when it was opened or last saved; `undefined` if there was no file. */
  stamp: string | undefined;
}

export function checkNoLog({ path, name }: DiskFile): void {
  const log = pendingLog(path);
  if (!log) return;
  const reason = { summary: `${log} holds changes that are not in the file yet`, fix: howToRecover(name) };
  throw new GeoJsonError("invalid", reason, { source: name });
}

/** A copy in memory takes none of SQLite's locks, so it has to look for other programs' changes itself. */
export function checkUnchanged(file: DiskFile, when: string): void {
  checkNoLog(file);
  if (stampOf(file.path) !== file.stamp || isBeingWritten(file.path))
    throw new Error(`${file.name} has been changed by someone else ${when}`);
}

/** The pause after a save, as a multiple of its duration. It bounds the share of time that saves take. */
const PAUSE = 5;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** The `saveNow` of each saver that has put off a save, until it is closed. */
const watched = new Set<(isEnding: boolean) => void>();

function listen(isOn: boolean): void {
  process.off("exit", onExit);
  for (const signal of SIGNALS) process.off(signal, onSignal);
  if (!isOn) return;
  process.on("exit", onExit);
  for (const signal of SIGNALS) process.prependListener(signal, onSignal);
}

function onExit(): void {
  for (const saveNow of watched) saveNow(true);
}

/** Saves, and leaves the signal to the program's own listeners, or else to its default effect. */
function onSignal(signal: NodeJS.Signals): void {
  process.off(signal, onSignal);
  const isEnding = process.listenerCount(signal) === 0;
  for (const saveNow of watched) saveNow(isEnding);
  if (isEnding) process.kill(process.pid, signal);
  else setImmediate(() => process.listeners(signal).includes(onSignal) || listen(watched.size > 0));
}

export function saverOf(file: DiskFile, db: Database, memory: MemoryEngine): Saver {
  // Changes are counted: `made` are committed, `owed` have resolved without a save, and `saved` are in the file.
  let [made, owed, saved] = [0, 0, 0];
  let pauseEnd = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const checkFile = (): void =>
    checkUnchanged(file, "since it was opened, and saving would undo that (toBytes() still gives this version)");

  /** Synchronous, so that no query can change the copy while it is written. */
  function write(draft: string): void {
    checkFile();
    for (const part of memory.fileParts()) appendFileSync(draft, part);
  }

  async function save(): Promise<void> {
    clearTimeout(timer);
    timer = undefined;
    const [count, start] = [made, performance.now()];
    if (saved === count) return;
    pauseEnd = 0;
    await replaceFile(file.path, write, checkFile);
    [saved, file.stamp] = [count, stampOf(file.path)];
    pauseEnd = performance.now() + (performance.now() - start) * PAUSE;
  }

  /** For the end of the program, when nothing can be awaited and no caller is left to tell. */
  function saveNow(isEnding: boolean): void {
    if (saved >= owed || !db.isCommitted(isEnding)) return;
    try {
      replaceFileNow(file.path, write, checkFile);
      [saved, file.stamp] = [made, stampOf(file.path)];
    } catch (error) {
      if (!isEnding) return;
      console.error(`the last changes to ${file.path} were not saved: ${(error as Error).message}`);
      process.exitCode ||= 1;
    }
  }

  return {
    check() {
      checkFile();
      if (performance.now() >= pauseEnd) checkReplaceable(file.path);
    },
    async changed() {
      if (performance.now() < pauseEnd) return this.saveLater();
      made++;
      await save();
      // Signals are delivered only between turns of the event loop, which a loop of changes may never yield.
      await nextTurn();
    },
    saveLater() {
      owed = ++made;
      if (!watched.has(saveNow) && watched.add(saveNow).size === 1) listen(true);
      // If this save fails, the next change, `close` or the end of the program tries again and reports it.
      const saveInTurn = (): unknown => db.turns.take(save, { isApart: true }).catch(() => {});
      timer ??= setTimeout(saveInTurn, Math.max(pauseEnd - performance.now(), 0)).unref();
    },
    async close() {
      await save();
      if (!watched.has(saveNow)) return;
      // A signal that has already arrived would be dropped with its listener.
      for (let turn = 0; turn < 2; turn++) await nextTurn();
      if (watched.delete(saveNow) && watched.size === 0) listen(false);
    },
  };
}
