// The tape is last in memory, so it grows in place.
import { CELL_A, CELL_B, CELL_HEAD, SLACK } from "../layout";

export let top: usize = 0;
export let limit: usize = 0;

export function startTape(at: usize): void {
  top = at;
  limit = (usize(memory.size()) << 16) - SLACK;
}

export function setTop(at: usize): void {
  top = at;
}

/** Whether SLACK bytes can be written at `at`. */
export function hasRoom(at: usize): bool {
  return at < limit || grow(at);
}

function grow(at: usize): bool {
  // Addresses cross into JavaScript as signed integers.
  if (at > 0x7000_0000 || memory.grow(i32((at - limit) >> 16) + 16 + (memory.size() >> 3)) < 0) return false;
  limit = (usize(memory.size()) << 16) - SLACK;
  return true;
}

export function fill(cell: usize, tag: i32, a: usize, b: usize): void {
  store<i32>(cell, tag, CELL_HEAD);
  store<usize>(cell, a, CELL_A);
  store<usize>(cell, b, CELL_B);
}
