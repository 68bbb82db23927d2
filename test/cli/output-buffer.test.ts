import { expect, test } from "vitest";
import { OutputBuffer } from "../../src/cli/jobs/output-buffer.js";

test("a tray keeps its content as it grows, and the next one on its memory starts empty", () => {
  const chunks = [0, 3, 7 << 20, 5 << 20, 1].map((length, i) => Buffer.alloc(length, i));
  const tray = new OutputBuffer();
  for (const chunk of chunks) tray.add(chunk);
  expect(Buffer.concat(chunks).equals(tray.content)).toBe(true);

  const next = new OutputBuffer(tray.memory);
  next.add(Uint8Array.of(8, 9));
  expect([[...next.content], next.memory === tray.memory]).toEqual([[8, 9], true]);
});
