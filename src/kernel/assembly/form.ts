// The form of a position: where the signs, digits and points of its x and y stand. A file has few, so each is worked out
// once. For text that fits a known form, one comparison of ranges takes the place of JSON's grammar.
import { byteAt, CLOSE_BRACKET, COMMA, DOT, digitLanes, MINUS, skipSpace, splat, ZERO } from "./bytes";
import { countDigits } from "./number";

/** The most bytes of text that a form covers. */
const MOST_TEXT: usize = 48;
const MOST_WHOLE: usize = 8;

// A form. Each pair of fields has x's first.
/**
 * Two tables with an entry for each byte of the text. A byte fits if, plus its SHIFT, it is at most its TOP (signed).
 */
const SHIFT = 0;
const TOP = 48;
/** Masks of the digits: among the 8 bytes before a point, the 16 after it, and the first 8 of those. */
export const WHOLES = 96;
export const FRACTIONS = 112;
export const SHORT_FRACTIONS = 144;
/** The sign bits of two doubles. */
export const SIGNS = 160;
/** Where the points are, or would be. */
export const POINTS = 176;
/** Where the comma or bracket after y is; 0 if the form is not to be used again. */
export const LENGTH = 184;
/** Whether a number has 8 digits before its point, or more than 8 after it. */
export const IS_LONG = 188;
const FORM_SIZE = 192;

const FORM_BITS = 10;
const FORMS = memory.data(FORM_SIZE << FORM_BITS, 64);

/** Sixteen bytes clear, sixteen set, and sixteen clear: a load across an edge is a mask of the first or last lanes. */
const EDGES = memory.data(48, 16);
memory.fill(EDGES + 16, 0xff, 16);

/** The address of the form for a text, by a hash of `digits`, which has a bit for each byte that is a digit. */
export function formOf(digits: u64): usize {
  return FORMS + usize((digits * 0x9e37_79b9_7f4a_7c15) >> (64 - FORM_BITS)) * FORM_SIZE;
}

/** The lanes of `bytes`, which stand at `offset` in the text, that do not fit. */
export function misfits(bytes: v128, form: usize, offset: usize): v128 {
  return i8x16.gt_s(i8x16.add(bytes, v128.load(form + offset, SHIFT)), v128.load(form + offset, TOP));
}

/** Fills `form` from the text at `start`, and returns its length; 0 unless the text is two plain numbers. */
export function learnForm(start: usize, form: usize): usize {
  store<u64>(form, 0, LENGTH);
  for (let offset: usize = 0; offset < MOST_TEXT; offset += 16) {
    const bytes = v128.load(start + offset);
    const digits = digitLanes(bytes);
    const lowest = v128.bitselect(splat(ZERO), bytes, digits);
    v128.store(form + offset, i8x16.sub(i8x16.splat(-128), lowest), SHIFT);
    v128.store(form + offset, i8x16.add(i8x16.splat(-128), v128.and(digits, splat(9))), TOP);
  }
  let at = learnNumber(start, start, form, 0);
  if (!at || byteAt(at) !== COMMA) return 0;
  at = learnNumber(at + 1, start, form, 1);
  if (!at || (byteAt(at) !== COMMA && byteAt(at) !== CLOSE_BRACKET)) return 0;
  const length = at - start;
  if (length < MOST_TEXT) {
    for (let rest = length + 1; rest < MOST_TEXT; rest++) store<i8>(form + rest, 127, TOP);
    store<usize>(form, length, LENGTH);
  }
  return length;
}

/** Returns the address of the next token. */
function learnNumber(at: usize, start: usize, form: usize, axis: usize): usize {
  at = skipSpace(at);
  const isNegative = byteAt(at) === MINUS;
  at += usize(isNegative);
  const whole = usize(countDigits(at));
  if (whole - 1 >= MOST_WHOLE || (whole > 1 && byteAt(at) === ZERO)) return 0;
  if (whole > 1 && at - start < MOST_TEXT) {
    store<u8>(form + at - start, 128 - 0x31, SHIFT);
    store<i8>(form + at - start, 8 - 128, TOP);
  }
  at += whole;
  store<usize>(form + 4 * axis, at - start, POINTS);
  let decimals: usize = 0;
  if (byteAt(at) === DOT) {
    decimals = countDigits(++at);
    if (!decimals) return 0;
  }
  const fraction = v128.and(v128.load(EDGES + 32 - decimals), splat(0x0f));
  v128.store(form + 16 * axis, fraction, FRACTIONS);
  store<u64>(form + 8 * axis, i64x2.extract_lane(fraction, 0), SHORT_FRACTIONS);
  store<u64>(form + 8 * axis, load<u64>(EDGES + 8 + whole) & 0x0f0f_0f0f_0f0f_0f0f, WHOLES);
  store<u64>(form + 8 * axis, u64(isNegative) << 63, SIGNS);
  if (whole === MOST_WHOLE || decimals > 8) store<i32>(form, 1, IS_LONG);
  return skipSpace(at + decimals);
}
