// Tables and wide multiplication, for reading and printing numbers.

/** 5^27 is the last power of five below 2^63. */
export const MOST_FIVES = 27;

const TENS = memory.data(20 * 8, 8);
const FLOAT_TENS = memory.data(23 * 8, 8);
const FIVES = memory.data((MOST_FIVES + 1) * 8, 8);
const FIFTHS = memory.data((MOST_FIVES + 1) * 8, 8);

/** 10^n, up to n = 19. */
export function tenTo(n: i32): u64 {
  return load<u64>(usize(n) << 3, TENS);
}

/** 10^n, which a double holds exactly up to n = 22. */
export function floatTenTo(n: i32): f64 {
  return load<f64>(usize(n) << 3, FLOAT_TENS);
}

/** 5^n, shifted until its top bit is set. */
export function fiveTo(n: i32): u64 {
  return load<u64>(usize(n) << 3, FIVES);
}

/** The first 64 significant bits of 5^-n, for n from 1. */
export function fifthTo(n: i32): u64 {
  return load<u64>(usize(n) << 3, FIFTHS);
}

/** floor(log2(10^n)). */
export function bitsOfTenTo(n: i32): i32 {
  return (n * 1741647) >> 19;
}

/** The upper half of the 128-bit product. */
export function multiplyHigh(a: u64, b: u64): u64 {
  const aLow = a & 0xffff_ffff;
  const bLow = b & 0xffff_ffff;
  const first = (a >> 32) * bLow + ((aLow * bLow) >> 32);
  const second = aLow * (b >> 32) + (first & 0xffff_ffff);
  return (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32);
}

/** Long division of 1, a bit at a time. */
function reciprocal(divisor: u64): u64 {
  let quotient: u64 = 0;
  let rest: u64 = 1;
  while (quotient >> 63 === 0) {
    rest <<= 1;
    quotient = (quotient << 1) | u64(rest >= divisor);
    if (rest >= divisor) rest -= divisor;
  }
  return quotient;
}

function fillTables(): void {
  let five: u64 = 1;
  for (let n = 0; n <= MOST_FIVES; n++, five *= 5) {
    const at = usize(n) << 3;
    if (n <= 19) store<u64>(at, five << n, TENS);
    if (n <= 22) store<f64>(at, f64(five) * f64(1 << n), FLOAT_TENS);
    store<u64>(at, five << clz(five), FIVES);
    if (n > 0) store<u64>(at, reciprocal(five), FIFTHS);
  }
}

fillTables();
