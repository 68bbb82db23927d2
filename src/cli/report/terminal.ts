// All that the command prints goes through here, so that no control character of a file reaches the terminal.
import { createRequire } from "node:module";
import type { SingleBar } from "cli-progress";
import { writeRedirected } from "#platform";
import { printable } from "../../errors/errors.js";
import type { Progress } from "../../index.js";

const COLOURS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

/** Text, or text with a colour. */
export type Span = string | readonly [colour: keyof typeof COLOURS, text: string];

const isCapable = (stream: NodeJS.WriteStream): boolean => stream.isTTY && process.env.TERM !== "dumb";

/** Writes to standard output as it is. A failure, such as a full disk, is the stream's `error` event. */
export function writeOut(data: string | Uint8Array): void {
  try {
    if (!writeRedirected(process.stdout, typeof data === "string" ? Buffer.from(data) : data))
      process.stdout.write(data);
  } catch (error) {
    process.stdout.emit("error", error);
  }
}

function lineFor(stream: NodeJS.WriteStream, spans: Span[]): string {
  const coloured = isCapable(stream) && !process.env.NO_COLOR;
  const parts = spans.map((span) => {
    if (typeof span === "string") return printable(span);
    return coloured ? `\x1b[${COLOURS[span[0]]}m${printable(span[1])}\x1b[0m` : printable(span[1]);
  });
  return `${parts.join("")}\n`;
}

/** A line on standard output. Control characters become `\u` escapes, which change no value in JSON or JavaScript. */
export function print(...spans: Span[]): void {
  hideProgress();
  writeOut(lineFor(process.stdout, spans));
}

/** A line on standard error. */
export function tell(...spans: Span[]): void {
  hideProgress();
  process.stderr.write(lineFor(process.stderr, spans));
}

export function warn(text: string): void {
  tell(["yellow", "warning"], `: ${text}`);
}

/** Standard output for a writer. A pipe gets the exact bytes. */
export function standardOutput(): NodeJS.WriteStream | WritableStream<Uint8Array> {
  if (!process.stdout.isTTY) return process.stdout;
  const decoder = new TextDecoder();
  return new WritableStream({
    write: (chunk) => void process.stdout.write(decoder.decode(chunk, { stream: true }).replace(/[^\n]+/g, printable)),
  });
}

const WIDE = /[\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60\p{Emoji_Presentation}]/u;

/** The columns that a text takes on a terminal: two for an ideograph or an emoji, and none for an accent. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += /\p{Mn}/u.test(character) ? 0 : WIDE.test(character) ? 2 : 1;
  return width;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

export function sizeText(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
  return power === 0 ? `${Math.round(bytes)} B` : `${(bytes / 1000 ** power).toFixed(1)} ${" kMGT"[power]}B`;
}

/** A job that is over sooner shows no bar. */
const QUIET_MILLISECONDS = 300;
let bar: SingleBar | undefined;

export function hideProgress(): void {
  bar?.stop();
  bar = undefined;
}

/** A function to call as the work goes on. It draws only if standard error is a terminal. */
export function progressBar(): (progress: Progress) => void {
  const start = performance.now();
  return ({ bytes, totalBytes: total, features }) => {
    const elapsed = performance.now() - start;
    if (!isCapable(process.stderr) || elapsed < QUIET_MILLISECONDS) return;
    const rate = (bytes / elapsed) * 1000;
    const facts = [sizeText(bytes), `${sizeText(rate)}/s`, counted(features, "feature")];
    if (total && rate > 0) facts.splice(2, 0, `${timeText(Math.max(0, total - bytes) / rate)} left`);
    const payload = { facts: facts.join("  ") };
    if (bar) return bar.update(bytes, payload);
    // The cursor and line wrapping are left alone, so that nothing needs restoring if the process is killed.
    const format = total ? "[{bar}] {percentage}%  {facts}" : "{facts}";
    // cli-progress is twenty files, so it is loaded only when a bar is drawn.
    const Bar: typeof SingleBar = createRequire(import.meta.url)("cli-progress").SingleBar;
    bar = new Bar({ format, barsize: 20, clearOnComplete: true, linewrap: true, stream: process.stderr });
    bar.start(total || Number.MAX_SAFE_INTEGER, bytes, payload);
  };
}

function timeText(seconds: number): string {
  const whole = Math.ceil(seconds);
  return whole < 60 ? `${whole} s` : `${Math.floor(whole / 60)} min ${whole % 60} s`;
}
