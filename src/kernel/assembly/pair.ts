// The x and y of a position, side by side in the lanes of a vector. One mask of digits gives the shape of both, so
// neither waits for the other, and no branch depends on how many digits they have.
import { byteAt, CLOSE_BRACKET, COMMA, DOT, digitsAt, MINUS, skipSpace, splat, ZERO } from "./bytes";

const MOST_WHOLE: usize = 8;
const MOST_DECIMALS: usize = 16;

/** Sixteen bytes clear, sixteen set, and sixteen clear: a load across an edge is a mask of the first or last lanes. */
const EDGES = memory.data(48, 16);
memory.fill(EDGES + 16, 0xff, 16);

const BY_TEN = memory.data<u16>([0xa01, 0xa01, 0xa01, 0xa01, 0xa01, 0xa01, 0xa01, 0xa01], 16);
const BY_HUNDRED = memory.data<u16>([100, 1, 100, 1, 100, 1, 100, 1], 16);
const BY_TEN_THOUSAND = memory.data<u16>([10_000, 1, 10_000, 1, 10_000, 1, 10_000, 1], 16);
const SIGNS = memory.data<f64>([0, 0, -0.0, 0, 0, -0.0, -0.0, -0.0], 16);
const E8 = memory.data<f64>([1e8]);
const E_MINUS_8 = memory.data<f64>([1e-8]);
/** 2^26. Adding it and taking it away rounds a fraction to 26 bits. */
const COARSE = memory.data<f64>([67_108_864]);
const DOUBT = memory.data<f64>([1e-22]);

/** A bit for each of the 48 bytes at `at` that is a digit. */
function digitMask(at: usize): u64 {
  const near = inline.always(digitsAt(at)) | (inline.always(digitsAt(at + 16)) << 16);
  return u64(near) | (u64(inline.always(digitsAt(at + 32))) << 32);
}

/** Sixteen digits as four numbers of four digits. Those outside `mask` count as zeros. */
function foursOf(text: v128, mask: v128): v128 {
  const digits = v128.and(i8x16.sub(text, splat(ZERO)), mask);
  const twos = i16x8.shr_u(i16x8.mul(digits, v128.load(BY_TEN)), 8);
  return i32x4.dot_i16x8_s(twos, v128.load(BY_HUNDRED));
}

function eightsOf(fours: v128, moreFours: v128): v128 {
  return i32x4.dot_i16x8_s(i16x8.narrow_i32x4_u(fours, moreFours), v128.load(BY_TEN_THOUSAND));
}

function fractionAt(dot: usize, decimals: usize): v128 {
  return inline.always(foursOf(v128.load(dot, 1), v128.load(EDGES + 32 - decimals)));
}

/** Eight bytes from each address. */
function halves(low: usize, high: usize): v128 {
  return v128.load64_lane(high, v128.load64_zero(low), 1);
}

/**
 * Stores two numbers with a comma between them at `out`, and returns the address after the second. This is an attempt:
 * it gives 0 for an exponent, for too many digits and for whatever is wrong, and `parseNumber` then decides. With an
 * `out` of 0 it only checks them.
 */
export function parsePair(x: usize, out: usize): usize {
  // A number's first byte may be a sign, so the mask starts after it.
  let mask = inline.always(digitMask(x + 1));
  let others = ~mask;
  const xDot = x + 1 + usize(ctz(others));
  let xEnd = xDot;
  let xDecimals: usize = 0;
  if (byteAt(xDot) === DOT) {
    xEnd = x + 1 + usize(ctz(others & (others - 1)));
    xDecimals = xEnd - xDot - 1;
    if (xDecimals - 1 >= MOST_DECIMALS) return 0;
  }
  if (byteAt(xEnd) !== COMMA) return 0;

  let y = xEnd + 1;
  if (byteAt(y) > 0x20) mask >>= y - x;
  else {
    y = skipSpace(y);
    mask = inline.always(digitMask(y + 1));
  }
  others = ~mask;
  const yDot = y + 1 + usize(ctz(others));
  let yEnd = yDot;
  let yDecimals: usize = 0;
  if (byteAt(yDot) === DOT) {
    yEnd = y + 1 + usize(ctz(others & (others - 1)));
    yDecimals = yEnd - yDot - 1;
    if (yDecimals - 1 >= MOST_DECIMALS) return 0;
  }
  // An exponent, or digits that go on past the mask.
  if (byteAt(yEnd) !== CLOSE_BRACKET) if (byteAt(yEnd) > COMMA) return 0;

  const xMinus = usize(byteAt(x) === MINUS);
  const yMinus = usize(byteAt(y) === MINUS);
  const xWhole = xDot - x - xMinus;
  const yWhole = yDot - y - yMinus;
  if (((xWhole - 1) | (yWhole - 1)) >= MOST_WHOLE) return 0;
  // The first digit has not been looked at. It may be a zero only if it stands alone.
  if (byteAt(x + xMinus) - 0x31 > 8) if (xWhole !== 1 || byteAt(x + xMinus) !== ZERO) return 0;
  if (byteAt(y + yMinus) - 0x31 > 8) if (yWhole !== 1 || byteAt(y + yMinus) !== ZERO) return 0;
  if (!out) return yEnd;

  const wholes = inline.always(foursOf(halves(xDot - 8, yDot - 8), halves(EDGES + 8 + xWhole, EDGES + 8 + yWhole)));
  const signs = v128.load((xMinus + 2 * yMinus) << 4, SIGNS);
  if (((xDecimals + 7) | (yDecimals + 7)) < 16 && (xWhole | yWhole) < 8) {
    // Fifteen digits at most, so the numbers of hundred-millionths are exact, and one division rounds them correctly.
    const masks = halves(EDGES + 32 - xDecimals, EDGES + 32 - yDecimals);
    const parts = eightsOf(wholes, inline.always(foursOf(halves(xDot + 1, yDot + 1), masks)));
    const scale = v128.load64_splat(E8);
    const fractions = f64x2.convert_low_i32x4_s(v128.shuffle<i32>(parts, parts, 2, 3, 2, 3));
    const scaled = f64x2.add(f64x2.mul(f64x2.convert_low_i32x4_s(parts), scale), fractions);
    v128.store(out, v128.or(f64x2.div(scaled, scale), signs));
    return yEnd;
  }
  const whole = f64x2.convert_low_i32x4_s(eightsOf(wholes, wholes));
  const eights = eightsOf(inline.always(fractionAt(xDot, xDecimals)), inline.always(fractionAt(yDot, yDecimals)));
  const high = f64x2.convert_low_i32x4_s(v128.shuffle<i32>(eights, eights, 0, 2, 0, 2));
  const low = f64x2.convert_low_i32x4_s(v128.shuffle<i32>(eights, eights, 1, 3, 1, 3));

  // The number is whole + high / 10^8 + low / 10^16. `head` is its fraction to 26 bits, so whole + head is exact, and
  // so is high - head * 10^8. `tail` is the rest: under 2e-8, and so wrong by under 2e-23.
  const small = v128.load64_splat(E_MINUS_8);
  const coarse = v128.load64_splat(COARSE);
  const head = f64x2.sub(f64x2.add(f64x2.mul(high, small), coarse), coarse);
  const rest = f64x2.sub(high, f64x2.mul(head, v128.load64_splat(E8)));
  const tail = f64x2.mul(f64x2.add(rest, f64x2.mul(low, small)), small);
  // If the sum rounds to one double from either side of that error, that double is the nearest.
  const exact = f64x2.add(whole, head);
  const doubt = v128.load64_splat(DOUBT);
  const value = f64x2.add(exact, f64x2.add(tail, doubt));
  if (i64x2.bitmask(f64x2.ne(value, f64x2.add(exact, f64x2.sub(tail, doubt))))) return 0;
  v128.store(out, v128.or(value, signs));
  return yEnd;
}
