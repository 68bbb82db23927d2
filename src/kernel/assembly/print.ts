// Doubles in their shortest digits. Each function writes at `out` and returns the address after what it wrote.
import { DOT, MINUS, splat, ZERO } from "./bytes";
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

/** A value below 10^8, without leading zeros. */
function printSmall(out: usize, value: u32): usize {
  const digits = inline.always(digitsOf(value));
  const zeros = ctz(digits | (u64(1) << 56)) >> 3;
  store<u64>(out, (digits | ZEROS) >> (zeros << 3));
  return out + 8 - usize(zeros);
}

/** Divides by 10^8: V8 would use the processor's slow division for a 64-bit constant. */
function aboveEight(value: u64): u64 {
  return inline.always(multiplyHigh(value, 0xabcc_7711_8461_cefd)) >> 26;
}

function printInteger(out: usize, value: u64): usize {
  if (value < EIGHT) return inline.always(printSmall(out, u32(value)));
  const high = aboveEight(value);
  return printEight(printSmall(out, u32(high)), u32(value - high * EIGHT));
}

/** The digits of each number below 1000, and in the fourth byte how many they are. */
const SMALL = memory.data(4 * 1000 + 8, 4);
for (let n: u32 = 0; n < 1000; n++) {
  const at = SMALL + 4 * n;
  store<u8>(at, printSmall(at, n) - at, 3);
}

/** The sign of `value`, and then `whole`. */
export function printWhole(out: usize, value: f64, whole: u64): usize {
  store<u8>(out, MINUS);
  out += usize(reinterpret<u64>(value) >> 63);
  if (whole >= 1000) return printInteger(out, whole);
  const digits = load<u32>(usize(whole) << 2, SMALL);
  store<u32>(out, digits);
  return out + (digits >> 24);
}

// Constant vectors stand in memory, for the reason that `splat` gives.
const OVER_E4 = memory.data<u32>([109_951_163, 109_951_163, 0, 0], 16);
const E4 = memory.data<u32>([10_000, 10_000, 10_000, 10_000], 16);
const OVER_HUNDRED = memory.data<u32>([10_486, 10_486, 10_486, 10_486], 16);
const HUNDRED = memory.data<u16>([100, 100, 100, 100, 100, 100, 100, 100], 16);
const OVER_TEN = memory.data<u16>([103, 103, 103, 103, 103, 103, 103, 103], 16);
const TEN = memory.data<u16>([10, 10, 10, 10, 10, 10, 10, 10], 16);

/** `digitsOf` for the first two lanes at once. */
export function digitsOfBoth(values: v128): v128 {
  const upper = i64x2.shr_u(i64x2.extmul_low_i32x4_u(values, v128.load(OVER_E4)), 40);
  const fours = i64x2.extend_low_i32x4_u(values);
  const lower = i32x4.sub(fours, i32x4.dot_i16x8_s(upper, v128.load(E4)));
  let lanes = v128.or(upper, i64x2.shl(lower, 32));
  let high = i32x4.shr_u(i32x4.dot_i16x8_s(lanes, v128.load(OVER_HUNDRED)), 20);
  lanes = v128.or(high, i32x4.shl(i16x8.sub(lanes, i16x8.mul(high, v128.load(HUNDRED))), 16));
  high = i16x8.shr_u(i16x8.mul(lanes, v128.load(OVER_TEN)), 10);
  return v128.or(high, i16x8.shl(i16x8.sub(lanes, i16x8.mul(high, v128.load(TEN))), 8));
}

/** The sixteen digits of two numbers below 10^8, without their trailing zeros. `out - 1` if all are zero. */
export function printSixteen(out: usize, halves: v128): usize {
  const digits = inline.always(digitsOfBoth(halves));
  v128.store(out, v128.or(digits, splat(ZERO)));
  const used = i8x16.bitmask(i8x16.gt_s(digits, splat(0)));
  return out + select<usize>(32 - usize(clz(used)), -1, used !== 0);
}

/** A point and up to eight digits, without their trailing zeros; nothing if all are zero. */
export function printDecimals(out: usize, digits: u64): usize {
  store<u8>(out, DOT);
  store<u64>(out, digits | ZEROS, 1);
  return out + select<usize>(9 - usize(clz(digits) >> 3), 0, digits !== 0);
}

/**
 * Giulietti's Schubfach: of the decimals with `places` places that read back as the double, the shortest, and then the
 * nearest. In the range that comes here the power of ten is exact in 64 bits, so no 128-bit table is needed.
 */
function shortest(mantissa: u64, exponent: i32, places: i32): u64 {
  const scale = fiveTo(places);
  const shift = u64(exponent + bitsOfTenTo(places) + 1);
  const odd = mantissa & 1;
  // Four times the value, and the ends of the interval that rounds to it: 128 bits each, cut to 64 and made odd if any
  // bit is lost. The ends lie a power of two times `scale` from the value, so one multiplication serves all three.
  const factor = (4 * mantissa) << shift;
  const high = inline.always(multiplyHigh(scale, factor));
  const low = scale * factor;
  const value = high | u64(low !== 0);
  const down = shift + u64(mantissa !== HIDDEN_BIT);
  const downLow = scale << down;
  const lower = ((high - (scale >> (64 - down)) - u64(low < downLow)) | u64(low !== downLow)) + odd;
  const upLow = low + (scale << (shift + 1));
  const upper = ((high + (scale >> (63 - shift)) + u64(upLow < low)) | u64(upLow !== 0)) - odd;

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
  const high = inline.always(aboveEight(fraction));
  return inline.always(printSixteen(out, i64x2.splat(high | ((fraction - high * EIGHT) << 32))));
}

/** Any finite double. */
export function printNumber(out: usize, value: f64): usize {
  const size = abs(value);
  if (size > 9007199254740992.0 || (size < 1e-6 && size !== 0)) return printRare(out, value);
  const whole = i64(size);
  out = inline.always(printWhole(out, value, whole));
  if (f64(whole) === size) return out;

  // Most data has few decimals. Two decimals of 15 digits never share a double, so one that fits is the shortest.
  if (size < 1e7) {
    const scaled = nearest(size * 1e8);
    if (scaled / 1e8 === size)
      return inline.always(printDecimals(out, inline.always(digitsOf(u32(i64(scaled) - whole * i64(EIGHT))))));
  }
  store<u8>(out, DOT);
  return inline.always(printFraction(out + 1, size, whole));
}
