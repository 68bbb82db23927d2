// Doubles in their shortest digits. Each function writes at `out` and returns the address after what it wrote.
import { CLOSE_BRACKET, COMMA, DOT, MINUS, OPEN_BRACKET } from "./bytes";
import { printRare } from "./host";
import { bitsOfTenTo, fiveTo, multiplyHigh, tenTo } from "./powers";

const ZEROS: u64 = 0x3030_3030_3030_3030;
const EIGHT: u64 = 100_000_000;
const HIDDEN_BIT: u64 = 0x10_0000_0000_0000;

/** The eight digits of a value below 10^8, a byte each, the first lowest: halves, then pairs, then digits. */
function digitsOf(value: u32): u64 {
  const upper = value / 10_000;
  let lanes = u64(upper) | (u64(value - upper * 10_000) << 32);
  let high = ((lanes * 10_486) >> 20) & 0x7f_0000_007f;
  lanes = ((lanes - 100 * high) << 16) | high;
  high = ((lanes * 103) >> 10) & 0x000f_000f_000f_000f;
  return ((lanes - 10 * high) << 8) | high;
}

function printEight(out: usize, value: u32): usize {
  store<u64>(out, inline.always(digitsOf(value)) | ZEROS);
  return out + 8;
}

/** Eight digits, not all zero, without their trailing zeros. */
function printTrimmed(out: usize, value: u32): usize {
  const digits = inline.always(digitsOf(value));
  store<u64>(out, digits | ZEROS);
  return out + 8 - usize(clz(digits) >> 3);
}

/** A value below 10^8, without leading zeros. */
function printSmall(out: usize, value: u32): usize {
  const digits = inline.always(digitsOf(value));
  const zeros = ctz(digits | (u64(1) << 56)) >> 3;
  store<u64>(out, (digits | ZEROS) >> (zeros << 3));
  return out + 8 - usize(zeros);
}

function printInteger(out: usize, value: u64): usize {
  if (value < EIGHT) return inline.always(printSmall(out, u32(value)));
  return printEight(printSmall(out, u32(value / EIGHT)), u32(value % EIGHT));
}

/** The upper half of the product, made odd if any bit of the lower half is set. */
function roundToOdd(a: u64, b: u64): u64 {
  return inline.always(multiplyHigh(a, b)) | u64(a * b !== 0);
}

/**
 * Giulietti's Schubfach: of the decimals with `places` places that read back as the double, the shortest, and then the
 * nearest. In the range that comes here the power of ten is exact in 64 bits, so no 128-bit table is needed.
 */
function shortest(mantissa: u64, exponent: i32, places: i32): u64 {
  const scale = fiveTo(places);
  const shift = u64(exponent + bitsOfTenTo(places) + 1);
  const odd = mantissa & 1;
  // Four times the value, and the ends of the interval that rounds to it.
  const value = inline.always(roundToOdd(scale, (4 * mantissa) << shift));
  const lower = inline.always(roundToOdd(scale, (4 * mantissa - 2 + u64(mantissa === HIDDEN_BIT)) << shift)) + odd;
  const upper = inline.always(roundToOdd(scale, (4 * mantissa + 2) << shift)) - odd;

  // Which case holds is as good as random, so all are worked out and none is a branch.
  const below = value >> 2;
  const tens = (multiplyHigh(below, 0xcccc_cccc_cccc_cccd) >> 3) * 10;
  const tensFit = u64(lower <= 4 * tens);
  const nextTensFit = u64(4 * tens + 40 <= upper);
  const belowFits = u64(lower <= 4 * below);
  const aboveFits = u64(4 * below + 4 <= upper);
  const nearerAbove = u64(value + (below & 1) > 4 * below + 2);
  const full = below + select<u64>(aboveFits, nearerAbove, belowFits !== aboveFits);
  return select<u64>(tens + 10 * nextTensFit, full, tensFit !== nextTensFit);
}

/** The digits after the point of a positive double that is not whole. */
function printFraction(out: usize, size: f64, whole: u64): usize {
  const bits = reinterpret<u64>(size);
  const mantissa = (bits & (HIDDEN_BIT - 1)) | HIDDEN_BIT;
  const exponent = i32(bits >> 52) - 1075;
  const places = -((exponent * 1262611 - (mantissa === HIDDEN_BIT ? 524031 : 0)) >> 22);
  let fraction = inline.always(shortest(mantissa, exponent, places));
  if (places <= 16) fraction = (fraction - whole * tenTo(places)) * tenTo(16 - places);
  else {
    // Only a value below 1 has so many places.
    printEight(out, u32((fraction / tenTo(16)) * tenTo(24 - places)));
    out += places - 16;
    fraction %= tenTo(16);
  }
  // Divides by 10^8: V8 would use the processor's slow division for a 64-bit constant.
  const high = inline.always(multiplyHigh(fraction, 0xabcc_7711_8461_cefd)) >> 26;
  const low = u32(fraction - high * EIGHT);
  if (low === 0) return printTrimmed(out, u32(high));
  return inline.always(printTrimmed(inline.always(printEight(out, u32(high))), low));
}

/** Any finite double. */
export function printNumber(out: usize, value: f64): usize {
  const size = abs(value);
  if (size > 9007199254740992.0 || (size < 1e-6 && size !== 0)) return printRare(out, value);
  store<u8>(out, MINUS);
  out += usize(reinterpret<u64>(value) >> 63);
  const whole = i64(size);
  out = inline.always(printInteger(out, whole));
  if (f64(whole) === size) return out;
  store<u8>(out++, DOT);

  // Most data has few decimals. Two decimals of 15 digits never share a double, so one that fits is the shortest.
  if (size < 1e7) {
    const scaled = nearest(size * 1e8);
    if (scaled / 1e8 === size) return inline.always(printTrimmed(out, u32(i64(scaled) - whole * i64(EIGHT))));
  }
  return printFraction(out, size, whole);
}

/**
 * The positions among the doubles from `at` to `end`, each followed by a comma. A NaN in third or fourth place ends
 * its position. Returns 0 for a position that cannot be written.
 */
export function printPositions(out: usize, at: usize, end: usize, stride: usize): usize {
  for (; at < end; at += stride << 3) {
    let axes = stride;
    while (axes > 2 && isNaN<f64>(load<f64>(at + (axes << 3) - 8))) axes--;
    store<u8>(out++, OPEN_BRACKET);
    for (let axis: usize = 0; axis < axes; axis++) {
      const value = load<f64>(at + (axis << 3));
      if (!isFinite<f64>(value)) return 0;
      out = printNumber(out, value);
      store<u8>(out++, COMMA);
    }
    store<u16>(out - 1, CLOSE_BRACKET | (COMMA << 8));
    out++;
  }
  return out;
}
