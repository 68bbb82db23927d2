// Unpacks gzip through the web's compression streams.
import type { Zipper } from "./types.js";

type Emit = (chunk: Uint8Array) => void;

const SHORTEST_MEMBER = 20;

/** Waits for the next task. It uses a message if it can, since a hidden tab runs only one timer a second. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === "undefined") return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

function zipperOf(stream: DecompressionStream, emit: Emit): Zipper {
  const writer = stream.writable.getWriter();
  const reader = stream.readable.getReader();
  const drained = (async () => {
    for (let step = await reader.read(); !step.done; step = await reader.read()) emit(step.value);
  })();
  drained.catch(() => {}); // the same failure reaches `push`
  return {
    async push(chunk) {
      const step = chunk ? writer.write(chunk as Uint8Array<ArrayBuffer>) : writer.close();
      // Only the readable side is sure to say what went wrong.
      const explained = step.catch((error) => drained.then(() => Promise.reject(error)));
      await Promise.all(chunk ? [explained] : [explained, drained]);
      // A write can settle just before the last of its output has been read.
      if (chunk) await nextTask();
    },
    destroy: () => void writer.abort().catch(() => {}),
  };
}

/** Where the next member could start, after the first byte: at 1F 8B, or at a 1F that ends the bytes. */
function nextMagic(bytes: Uint8Array): number {
  let at = bytes.indexOf(0x1f, 1);
  while (at > 0 && at + 1 < bytes.length && bytes[at + 1] !== 0x8b) at = bytes.indexOf(0x1f, at + 1);
  return at > 0 ? at : bytes.length;
}

/**
 * A DecompressionStream takes one member of a gzip file, and does not say where it ended; appending makes several.
 * A member ends with its unpacked size, so magic bytes that follow that number get a new stream. Closing the old one
 * checks the guess.
 */
export function gunzipper(emit: Emit): Zipper {
  function begin(): { zipper: Zipper; packed: number; unpacked: number; lastWord: number } {
    const zipper = zipperOf(new DecompressionStream("gzip"), (chunk) => {
      member.unpacked += chunk.length;
      emit(chunk);
    });
    return { zipper, packed: 0, unpacked: 0, lastWord: 0 };
  }
  let member = begin();

  return {
    async push(chunk) {
      if (!chunk) return member.zipper.push(undefined);
      for (let rest = chunk; rest.length > 0; ) {
        if (rest[0] === 0x1f && member.packed >= SHORTEST_MEMBER && member.lastWord === (member.unpacked | 0)) {
          await member.zipper.push(undefined);
          member = begin();
        }
        const piece = rest.subarray(0, nextMagic(rest));
        rest = rest.subarray(piece.length);
        member.packed += piece.length;
        for (const byte of piece.subarray(-4)) member.lastWord = (member.lastWord >>> 8) | (byte << 24);
        await member.zipper.push(piece);
      }
    },
    destroy: () => member.zipper.destroy(),
  };
}
