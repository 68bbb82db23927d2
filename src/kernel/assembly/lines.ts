// Counts for the line and column of an error, kept out of the scanner's loops.
import { splat } from "./bytes";

/** The sum of the 16 bytes. */
function total(counts: v128): i32 {
  const sums = i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(counts));
  const low = i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1);
  return low + i32x4.extract_lane(sums, 2) + i32x4.extract_lane(sums, 3);
}

/** All ones for each line feed, or for each of UTF-8's continuation bytes, which are the lowest as signed bytes. */
function found(bytes: v128, lines: bool, mark: v128): v128 {
  return lines ? i8x16.eq(bytes, mark) : i8x16.lt_s(bytes, mark);
}

function foundInTwo(at: usize, lines: bool, mark: v128): v128 {
  return i8x16.add(
    inline.always(found(v128.load(at), lines, mark)),
    inline.always(found(v128.load(at, 16), lines, mark)),
  );
}

function countBytes(at: usize, end: usize, lines: bool): i32 {
  const mark = lines ? splat(0x0a) : i8x16.neg(splat(0x40));
  let count = 0;
  while (at + 64 <= end) {
    let counts = i8x16.splat(0);
    // No lane may count past 255.
    for (const stop = min(end - 63, at + 63 * 64); at < stop; at += 64)
      counts = i8x16.sub(
        counts,
        i8x16.add(inline.always(foundInTwo(at, lines, mark)), inline.always(foundInTwo(at + 32, lines, mark))),
      );
    count += total(counts);
  }
  for (; at < end; at++) count += i32(lines ? load<i8>(at) === 0x0a : load<i8>(at) < -0x40);
  return count;
}

export function countLines(start: usize, end: usize): i32 {
  return inline.always(countBytes(start, end, true));
}

/** Every byte but UTF-8's continuation bytes starts a character. */
export function countCharacters(start: usize, end: usize): i32 {
  return i32(end - start) - inline.always(countBytes(start, end, false));
}
