// Appends in place, since a copy would cost as much as the file is long, and would be lost with a killed process.
import { type FileHandle, open, unlink } from "node:fs/promises";
import { misuse, placed } from "../errors/errors.js";
import { fix, inCode, writerOption } from "../errors/reason.js";
import { gzipProblem, isGzip, isGzipName } from "./format.js";
import { gunzipper } from "./node-gzip.js";
import { zlib } from "./node-load.js";
import type { OpenFile } from "./types.js";

const REWRITE = fix`rewrite it first${inCode(": writeFeatures(path, readFeatures(path))", ", with convert")}`;
const LINE_FEED = 0x0a;
/** How much of a file's end is searched for the last gzip member. No member that is appended here is longer. */
const TAIL = 1 << 19;

/** `name` is the path as it was given, and `path` where its links lead. Discarding cuts the file back. */
export async function extend(path: string, name: string, isNew: boolean): Promise<OpenFile> {
  const file = await open(path, "a+");
  const packs = isGzipName(name);
  let size = 0;
  let given = 0;
  async function write(chunk: Uint8Array): Promise<void> {
    // The next append looks for the last member only in the file's tail.
    for (; packs && chunk.length > TAIL; chunk = chunk.subarray(TAIL / 2)) await write(chunk.subarray(0, TAIL / 2));
    // Each chunk is a whole member, so that the file can be read to its end at any moment.
    const bytes = packs ? zlib().gzipSync(chunk) : chunk;
    given += bytes.length;
    await file.writeFile(bytes);
  }
  try {
    ({ size } = await file.stat());
    const last = size > 0 ? await lastByte(file, size, name) : undefined;
    if (last !== undefined && last !== LINE_FEED) await write(Uint8Array.of(LINE_FEED));
  } catch (error) {
    await file.close();
    throw error;
  }
  return {
    write,
    async commit(check) {
      if (packs && size + given === 0) await write(new Uint8Array());
      await file.sync();
      check();
      await file.close();
    },
    async discard() {
      try {
        // Another writer has appended too, and truncating would remove its records.
        if ((await file.stat()).size > size + given) return;
        await (isNew && size === 0 ? unlink(path) : file.truncate(size));
      } finally {
        await file.close();
      }
    },
  };
}

async function bytesAt(file: FileHandle, start: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, start);
  return buffer.subarray(0, bytesRead);
}

/** The last byte of the file's text. Throws if the file would be unreadable after an append. */
async function lastByte(file: FileHandle, size: number, name: string): Promise<number | undefined> {
  const head = await bytesAt(file, 0, 2);
  if (isGzip(head) !== isGzipName(name)) {
    const [found, end] = isGzip(head) ? ["gzip", "end in .gz"] : ["not gzip", "not end in .gz"];
    throw misuse({ summary: `${name} is ${found}`, fix: `rename it so as to ${end}` }, writerOption("append"));
  }
  if (head[0] >= 0xfe || head.includes(0))
    throw misuse({ summary: `${name} is not UTF-8`, fix: REWRITE }, writerOption("append"));
  if (!isGzip(head)) return (await bytesAt(file, size - 1, 1))[0];

  // Where the last member is short, the others need not be unpacked.
  const tail = Math.max(0, size - TAIL);
  const member = (await bytesAt(file, tail, TAIL)).lastIndexOf("1f8b08", undefined, "hex");
  const last = member < 0 ? undefined : await lastUnpacked(file, tail + member, size).catch(() => undefined);
  return (
    last ??
    lastUnpacked(file, 0, size).catch((failure) => {
      throw failure.syscall ? failure : placed(gzipProblem(failure, failure.code === "Z_BUF_ERROR"), { source: name });
    })
  );
}

async function lastUnpacked(file: FileHandle, start: number, end: number): Promise<number | undefined> {
  let last: number | undefined;
  const zipper = gunzipper((chunk) => {
    last = chunk.at(-1);
  });
  for (let at = start; at < end; at += TAIL) await zipper.push(await bytesAt(file, at, TAIL));
  await zipper.push(undefined);
  return last;
}
