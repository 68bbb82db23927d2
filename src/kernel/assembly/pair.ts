// The x and y of a position, side by side in the lanes of a vector. Its form says where their digits are, so no branch
// depends on how many they have.
import { bitsOf, CLOSE_BRACKET, digitLanes, lanesOf } from "./bytes";
import { FRACTIONS, formOf, IS_LONG, LENGTH, learnForm, misfits, POINTS, SHORT_FRACTIONS, SIGNS, WHOLES } from "./form";

/** The bytes of `],[` and of `], [`. */
const NEXT_POSITION: u32 = 0x5b_2c_5d;
const NEXT_SPACED: u32 = 0x5b_20_2c_5d;

const BY_TEN = memory.data<u16>([0xa01, 0xa01, 0xa01, 0xa01, 0xa01, 0xa01, 0xa01, 0xa01], 16);
const BY_HUNDRED = memory.data<u16>([100, 1, 100, 1, 100, 1, 100, 1], 16);
const BY_TEN_THOUSAND = memory.data<u16>([10_000, 1, 10_000, 1, 10_000, 1, 10_000, 1], 16);
const E8 = memory.data<f64>([1e8]);
const E_MINUS_8 = memory.data<f64>([1e-8]);
/** 2^26. Adding it and taking it away rounds a fraction to 26 bits. */
const COARSE = memory.data<f64>([67_108_864]);
const DOUBT = memory.data<f64>([1e-22]);

/** Where the doubles of the last `parsePairs` end. */
export let pairsEnd: usize = 0;

/**
 * Stores two numbers with a comma between them at `out`, and returns the address of the comma or bracket after them. While
 * `out` stays below `limit`, it goes on to the positions that follow. With an `out` of 0 it only checks them.
 *
 * Returns 0 for an exponent, too many digits or bad syntax, and `parseNumber` then decides.
 */
export function parsePairs(at: usize, out: usize, limit: usize): usize {
  let end: usize = 0;
  for (;;) {
    const first = v128.load(at);
    const second = v128.load(at, 16);
    let closes = u64(inline.always(bitsOf(lanesOf(first, CLOSE_BRACKET), lanesOf(second, CLOSE_BRACKET))));
    let digits = u64(inline.always(bitsOf(inline.always(digitLanes(first)), inline.always(digitLanes(second)))));
    let form: usize;
    let wrong: v128;
    if (closes) {
      form = inline.always(formOf(digits & (closes - 1)));
      wrong = inline.always(misfits(first, form, 0));
    } else {
      const third = v128.load(at, 32);
      closes = u64(i8x16.bitmask(lanesOf(third, CLOSE_BRACKET))) << 32;
      digits |= u64(i8x16.bitmask(inline.always(digitLanes(third)))) << 32;
      form = inline.always(formOf(digits & (closes - 1)));
      wrong = v128.or(inline.always(misfits(first, form, 0)), inline.always(misfits(third, form, 32)));
    }
    let length = load<usize>(form, LENGTH);
    if (i8x16.bitmask(v128.or(wrong, inline.always(misfits(second, form, 16)))) | i32(!length)) {
      length = learnForm(at, form);
      if (!length) break;
    }
    if (out) {
      if (!inline.always(convert(at, form, out))) break;
      out += 16;
    }
    const close = usize(ctz(closes));
    if (close !== length || !closes) {
      end = at + length;
      break;
    }
    // This equals `at + length`, but the processor need not wait for the form's length to load.
    end = at + close;
    if (out >= limit) break;
    const next = load<u32>(end);
    if ((next & 0xff_ffff) === NEXT_POSITION) at = end + 3;
    else if (next === NEXT_SPACED) at = end + 4;
    else break;
  }
  pairsEnd = out;
  return end;
}

/** Sixteen digits as four numbers of four digits. Those outside `mask` count as zeros. */
function foursOf(text: v128, mask: v128): v128 {
  const twos = i16x8.shr_u(i16x8.mul(v128.and(text, mask), v128.load(BY_TEN)), 8);
  return i32x4.dot_i16x8_s(twos, v128.load(BY_HUNDRED));
}

function eightsOf(fours: v128, moreFours: v128): v128 {
  return i32x4.dot_i16x8_s(i16x8.narrow_i32x4_u(fours, moreFours), v128.load(BY_TEN_THOUSAND));
}

/** Eight bytes from each address. */
function halves(low: usize, high: usize): v128 {
  return v128.load64_lane(high, v128.load64_zero(low), 1);
}

/** False where the nearest doubles are too close a call. */
function convert(at: usize, form: usize, out: usize): bool {
  const x = at + load<usize>(form, POINTS);
  const y = at + load<usize>(form, POINTS + 4);
  const wholes = inline.always(foursOf(halves(x - 8, y - 8), v128.load(form, WHOLES)));
  if (!load<i32>(form, IS_LONG)) {
    // Fifteen digits at most, so the numbers of hundred-millionths are exact, and one division rounds them correctly.
    const parts = eightsOf(wholes, inline.always(foursOf(halves(x + 1, y + 1), v128.load(form, SHORT_FRACTIONS))));
    const scale = v128.load64_splat(E8);
    const fractions = f64x2.convert_low_i32x4_s(v128.shuffle<i32>(parts, parts, 2, 3, 2, 3));
    const scaled = f64x2.add(f64x2.mul(f64x2.convert_low_i32x4_s(parts), scale), fractions);
    v128.store(out, v128.or(f64x2.div(scaled, scale), v128.load(form, SIGNS)));
    return true;
  }
  const whole = f64x2.convert_low_i32x4_s(eightsOf(wholes, wholes));
  const eights = eightsOf(
    inline.always(foursOf(v128.load(x, 1), v128.load(form, FRACTIONS))),
    inline.always(foursOf(v128.load(y, 1), v128.load(form, FRACTIONS + 16))),
  );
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
  if (i64x2.bitmask(f64x2.ne(value, f64x2.add(exact, f64x2.sub(tail, doubt))))) return false;
  v128.store(out, v128.or(value, v128.load(form, SIGNS)));
  return true;
}
