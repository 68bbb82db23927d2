// Keeps a file up to date with its copy in memory. A save writes the whole file, so changes that come in quick
// succession share one. Until it is made, the end of the program is watched for.

import { appendFileSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Copy, Saver } from "./engine.js";
import { checkReplaceable, replaceFile, replaceFileNow } from "./replace-node.js";

/** The pause after a save lasts so many times as long as the save, which bounds the share of time that saves take. */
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
  /** Counts of changes: all that are committed, those up to the last that resolved unsaved, and those in the file. */
  private made = 0;
  private owed = 0;
  private saved = 0;
  private pauseEnd = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** `onSaved` is called as soon as the file has been replaced. */
  constructor(
    private readonly path: string,
    private readonly copy: Copy,
    private readonly onSaved: () => void,
  ) {}

  check(): void {
    this.copy.check();
    if (performance.now() >= this.pauseEnd) checkReplaceable(this.path);
  }

  async changed(): Promise<void> {
    if (performance.now() < this.pauseEnd) return this.saveLater();
    this.made++;
    await this.save();
    // A loop of changes may never wait for anything else, and a signal is heard only between turns.
    await nextTurn();
  }

  saveLater(): void {
    this.owed = ++this.made;
    if (!watched.has(this) && watched.add(this).size === 1) listen(true);
    // If this save fails, the next change, `close` or the end of the program tries again and reports it.
    const save = (): unknown => this.copy.inTurn(() => this.save()).catch(() => {});
    this.timer ??= setTimeout(save, Math.max(this.pauseEnd - performance.now(), 0)).unref();
  }

  /** For the end of the program, when nothing can be awaited and no caller is left to tell. */
  saveNow(isEnding: boolean): void {
    if (this.saved >= this.owed || !this.copy.isCommitted(isEnding)) return;
    try {
      replaceFileNow(this.path, this.write, this.copy.check);
      this.saved = this.made;
      this.onSaved();
    } catch (error) {
      if (!isEnding) return;
      console.error(`the last changes to ${this.path} were not saved: ${(error as Error).message}`);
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
    await replaceFile(this.path, async (draft) => this.write(draft), this.copy.check);
    this.saved = made;
    this.onSaved();
    this.pauseEnd = performance.now() + (performance.now() - start) * PAUSE;
  }

  /** It never waits, since a query could change the copy meanwhile. */
  private readonly write = (draft: string): void => {
    this.copy.check();
    for (const piece of this.copy.pieces()) appendFileSync(draft, piece);
  };
}
