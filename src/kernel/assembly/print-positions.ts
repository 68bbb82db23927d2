// Runs of positions. An x and a y are worked out side by side in the lanes of a vector, to the digits of `printNumber`.
import { CLOSE_BRACKET, COMMA, DOT, OPEN_BRACKET } from "./bytes";
import { floatTenTo } from "./powers";
import { digitsOfBoth, printDecimals, printNumber, printSixteen, printWhole } from "./print";

const ONE = memory.data<f64>([1]);
const TEN = memory.data<f64>([10]);
const TENTH = memory.data<f64>([0.1]);
const HALF = memory.data<f64>([0.5]);
const E7 = memory.data<f64>([1e7]);
const E8 = memory.data<f64>([1e8]);
const E_MINUS_6 = memory.data<f64>([1e-6]);
/** 2^26. Adding it and taking it away rounds a fraction to 26 bits. */
const COARSE = memory.data<f64>([67_108_864]);
/** 2^52. With it added, a whole number stands in the low bits of its double. */
const LIFT = memory.data<f64>([4_503_599_627_370_496]);

// For each exponent of a double from 1 to 10^7, in units of 10^-16:
const EXPONENTS = 24;
/** how far a decimal may lie from it, and still read back as it; */
const REACH = memory.data(8 * EXPONENTS, 8);
/** the greatest power of ten that always has a multiple so near; */
const STEP = memory.data(8 * EXPONENTS, 8);
/** and one over that. */
const PER_STEP = memory.data(8 * EXPONENTS, 8);

for (let exponent = 0, places = 0; exponent < EXPONENTS; exponent++) {
  const reach = 1e16 / f64(u64(1) << (53 - exponent));
  if (floatTenTo(places + 1) <= 2 * reach) places++;
  store<f64>(REACH + 8 * exponent, reach);
  store<f64>(STEP + 8 * exponent, floatTenTo(places));
  store<f64>(PER_STEP + 8 * exponent, 1 / floatTenTo(places));
}

/** What stands between the numbers of a position. */
let between: u32 = COMMA;

function both(constant: usize): v128 {
  return v128.load64_splat(constant);
}

/** Eight times the exponent of the double at `at`. */
function rowOf(at: usize): usize {
  return (((load<u16>(at, 6) >> 4) & 0x7ff) - 1023) << 3;
}

function lookUp(table: usize, x: usize, y: usize): v128 {
  return v128.load64_lane(table + y, v128.load64_zero(table + x), 1);
}

/** Both numbers, or 0. `isRounded` says that neither has more than eight decimals. */
function printPair(out: usize, at: usize, sizes: v128, isRounded: bool): usize {
  const eight = both(E8);
  const scaled = f64x2.nearest(f64x2.mul(sizes, eight));
  let fits = v128.and(f64x2.lt(sizes, both(E7)), f64x2.ge(sizes, both(E_MINUS_6)));
  if (!isRounded) fits = v128.and(fits, f64x2.eq(f64x2.div(scaled, eight), sizes));
  if (i64x2.bitmask(fits) !== 3) return printLongPair(out, at);
  const wholes = f64x2.trunc(sizes);
  const fractions = f64x2.add(f64x2.sub(scaled, f64x2.mul(wholes, eight)), both(LIFT));
  const digits = inline.always(digitsOfBoth(i32x4.shuffle(fractions, fractions, 0, 2, 0, 2)));
  const lifted = f64x2.add(wholes, both(LIFT));
  out = inline.always(printWhole(out, load<f64>(at), u32(i32x4.extract_lane(lifted, 0))));
  out = inline.always(printDecimals(out, i64x2.extract_lane(digits, 0)));
  store<u8>(out, between);
  out = inline.always(printWhole(out + 1, load<f64>(at, 8), u32(i32x4.extract_lane(lifted, 2))));
  return inline.always(printDecimals(out, i64x2.extract_lane(digits, 1)));
}

/** The same for numbers from 1 to 10^7 with any digits. Sixteen decimals are enough for those. */
function printLongPair(out: usize, at: usize): usize {
  const sizes = f64x2.abs(v128.load(at));
  if (i64x2.bitmask(v128.and(f64x2.lt(sizes, both(E7)), f64x2.ge(sizes, both(ONE)))) !== 3) return 0;

  // The fraction is high / 10^8 + rest / 10^16. Each of its two parts times 10^8 is exact, and so is what they leave
  // beside `high`. Only the last product rounds, by under 1e-8.
  const eight = both(E8);
  const wholes = f64x2.trunc(sizes);
  const fraction = f64x2.sub(sizes, wholes);
  const head = f64x2.sub(f64x2.add(fraction, both(COARSE)), both(COARSE));
  const high = f64x2.nearest(f64x2.mul(fraction, eight));
  const left = f64x2.add(f64x2.sub(f64x2.mul(head, eight), high), f64x2.mul(f64x2.sub(fraction, head), eight));
  const rest = f64x2.mul(left, eight);

  // At most one multiple of ten steps is within reach. It is the shortest; failing that, the nearest multiple of one is.
  const x = inline.always(rowOf(at));
  const y = inline.always(rowOf(at + 8));
  const step = inline.always(lookUp(STEP, x, y));
  const steps = f64x2.mul(rest, inline.always(lookUp(PER_STEP, x, y)));
  const fine = f64x2.mul(f64x2.nearest(steps), step);
  const coarse = f64x2.mul(f64x2.nearest(f64x2.mul(steps, both(TENTH))), f64x2.mul(step, both(TEN)));
  const spare = f64x2.sub(inline.always(lookUp(REACH, x, y)), f64x2.abs(f64x2.sub(coarse, rest)));
  const lead = f64x2.sub(f64x2.mul(step, both(HALF)), f64x2.abs(f64x2.sub(fine, rest)));
  // A call so close that the rounding could have turned it is left to `printNumber`.
  if (i64x2.bitmask(f64x2.lt(f64x2.pmin(f64x2.abs(spare), lead), both(E_MINUS_6)))) return 0;
  const low = v128.bitselect(coarse, fine, f64x2.gt(spare, f64x2.splat(0)));

  const borrows = f64x2.lt(low, f64x2.splat(0));
  const highs = f64x2.add(f64x2.sub(high, v128.and(borrows, both(ONE))), both(LIFT));
  const lows = f64x2.add(f64x2.add(low, v128.and(borrows, eight)), both(LIFT));
  const lifted = f64x2.add(wholes, both(LIFT));
  out = inline.always(printWhole(out, load<f64>(at), u32(i32x4.extract_lane(lifted, 0))));
  store<u8>(out, DOT);
  out = inline.always(printSixteen(out + 1, i32x4.shuffle(highs, lows, 0, 4, 1, 5)));
  store<u8>(out, between);
  out = inline.always(printWhole(out + 1, load<f64>(at, 8), u32(i32x4.extract_lane(lifted, 2))));
  store<u8>(out, DOT);
  return inline.always(printSixteen(out + 1, i32x4.shuffle(highs, lows, 2, 6, 3, 7)));
}

/**
 * The positions among the doubles from `at` to `end`, each followed by a comma. In JSON, a NaN in third or fourth
 * place ends its position. Returns 0 for a position that cannot be written.
 */
export function printPositions(out: usize, at: usize, end: usize, stride: usize, isRounded: bool, isWkt: bool): usize {
  between = isWkt ? 0x20 : COMMA;
  for (; at < end; at += stride << 3) {
    let axes = stride;
    while (!isWkt && axes > 2 && isNaN<f64>(load<f64>(at + (axes << 3) - 8))) axes--;
    store<u8>(out, OPEN_BRACKET);
    out += usize(!isWkt);
    let axis: usize = 0;
    const sizes = f64x2.abs(v128.load(at));
    const paired = inline.always(printPair(out, at, sizes, isRounded));
    if (paired) {
      store<u8>(paired, between);
      out = paired + 1;
      axis = 2;
    }
    for (; axis < axes; axis++) {
      const value = load<f64>(at + (axis << 3));
      if (!isFinite<f64>(value)) return 0;
      out = printNumber(out, value);
      store<u8>(out++, between);
    }
    store<u16>(out - 1, isWkt ? COMMA : CLOSE_BRACKET | (COMMA << 8));
    out += usize(!isWkt);
  }
  return out;
}
