import { expect, test } from "vitest";
import { OutputBuffer } from "../../src/cli/jobs/output-buffer.js";

test("an output buffer keeps its content as it grows, and the next one on its memory starts empty", () => {
  const chunks = [0, 3, 7 << 20, 5 << 20, 1].map((length, i) => Buffer.alloc(length, i));
  const buffer = new OutputBuffer();
  for (const chunk of chunks) buffer.add(chunk);
  expect(Buffer.concat(chunks).equals(buffer.content)).toBe(true);

  const next = new OutputBuffer(buffer.memory);
  next.add(Uint8Array.of(8, 9));
  expect([[...next.content], next.memory === buffer.memory]).toEqual([[8, 9], true]);
});
