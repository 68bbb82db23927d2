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
/** The savers that have put off a save, until they are closed. */
const watched = new Set<FileSaver>();

function listen(isOn: boolean): void {
  process.off("exit", onExit);
  for (const signal of SIGNALS) process.off(signal, onSignal);
  if (!isOn) return;
  process.on("exit", onExit);
  for (const signal of SIGNALS) process.prependListener(signal, onSignal);
}

function onExit(): void {
  for (const saver of watched) saver.saveNow(true);
}

/** Saves, and leaves the signal to the program's own listeners, or else to its default effect. */
function onSignal(signal: NodeJS.Signals): void {
  process.off(signal, onSignal);
  const isEnding = process.listenerCount(signal) === 0;
  for (const saver of watched) saver.saveNow(isEnding);
  if (isEnding) process.kill(process.pid, signal);
  else setImmediate(() => process.listeners(signal).includes(onSignal) || listen(watched.size > 0));
}

export class FileSaver implements Saver {
  /** Changes are counted: `made` are committed, `owed` have resolved without a save, and `saved` are in the file. */
  private made = 0;
  private owed = 0;
  private saved = 0;
  private pauseEnd = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly file: DiskFile,
    private readonly db: Database,
    private readonly memory: MemoryEngine,
  ) {}

  check(): void {
    this.checkFile();
    if (performance.now() >= this.pauseEnd) checkReplaceable(this.file.path);
  }

  async changed(): Promise<void> {
    if (performance.now() < this.pauseEnd) return this.saveLater();
    this.made++;
    await this.save();
    // Signals are delivered only between turns of the event loop, which a loop of changes may never yield.
    await nextTurn();
  }

  saveLater(): void {
    this.owed = ++this.made;
    if (!watched.has(this) && watched.add(this).size === 1) listen(true);
    // If this save fails, the next change, `close` or the end of the program tries again and reports it.
    const save = (): unknown => this.db.turns.take(() => this.save(), { isApart: true }).catch(() => {});
    this.timer ??= setTimeout(save, Math.max(this.pauseEnd - performance.now(), 0)).unref();
  }

  /** For the end of the program, when nothing can be awaited and no caller is left to tell. */
  saveNow(isEnding: boolean): void {
    if (this.saved >= this.owed || !this.db.isCommitted(isEnding)) return;
    try {
      replaceFileNow(this.file.path, this.write, this.checkFile);
      this.saved = this.made;
      this.file.stamp = stampOf(this.file.path);
    } catch (error) {
      if (!isEnding) return;
      console.error(`the last changes to ${this.file.path} were not saved: ${(error as Error).message}`);
      process.exitCode ||= 1;
    }
  }

  async close(): Promise<void> {
    await this.save();
    if (!watched.has(this)) return;
    // A signal that has already arrived would be dropped with its listener.
    for (let turn = 0; turn < 2; turn++) await nextTurn();
    if (watched.delete(this) && watched.size === 0) listen(false);
  }

  private async save(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const [{ made }, start] = [this, performance.now()];
    if (this.saved === made) return;
    this.pauseEnd = 0;
    await replaceFile(this.file.path, this.write, this.checkFile);
    this.saved = made;
    this.file.stamp = stampOf(this.file.path);
    this.pauseEnd = performance.now() + (performance.now() - start) * PAUSE;
  }

  private readonly checkFile = (): void =>
    checkUnchanged(this.file, "since it was opened, and saving would undo that (toBytes() still gives this version)");

  /** Synchronous, so that no query can change the copy while it is written. */
  private readonly write = (draft: string): void => {
    this.checkFile();
    for (const part of this.memory.fileParts()) appendFileSync(draft, part);
  };
}
