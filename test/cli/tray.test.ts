import { expect, test } from "vitest";
import { Tray } from "../../src/cli/jobs/tray.js";

test("a tray keeps its content as it grows, and the next one on its memory starts empty", () => {
  const chunks = [0, 3, 7 << 20, 5 << 20, 1].map((length, i) => Buffer.alloc(length, i));
  const tray = new Tray();
  for (const chunk of chunks) tray.add(chunk);
  expect(Buffer.concat(chunks).equals(tray.content)).toBe(true);

  const next = new Tray(tray.memory);
  next.add(Uint8Array.of(8, 9));
  expect([[...next.content], next.memory === tray.memory]).toEqual([[8, 9], true]);
});
