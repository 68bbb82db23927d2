// JSON numbers, to the same doubles as JSON.parse.
import { byteAt, DOT, digitLanes, fail, isDigit, MINUS, ZERO } from "./bytes";
import { parseRare } from "./host";
import { bitsOfTenTo, fifthTo, floatTenTo, MOST_FIVES, multiplyHigh, tenTo } from "./powers";

const EXACT: u64 = 0x20_0000_0000_0000; // 2^53

/** How many digits stand at `at`, 16 at most. */
export function countDigits(at: usize): i32 {
  return ctz(~i8x16.bitmask(inline.always(digitLanes(v128.load(at)))));
}

function skipDigits(at: usize): usize {
  let count = 0;
  do {
    count = countDigits(at);
    at += count;
  } while (count === 16);
  return at;
}

/** The value of 1 to 8 digits: pairs, then fours, then all, in three multiplications. */
function digitsValue(at: usize, count: i32): u64 {
  let lanes = (load<u64>(at) << (64 - 8 * count)) & 0x0f0f_0f0f_0f0f_0f0f;
  lanes = ((lanes * (1 + (10 << 8))) >> 8) & 0x00ff_00ff_00ff_00ff;
  lanes = ((lanes * (1 + (100 << 16))) >> 16) & 0x0000_ffff_0000_ffff;
  return (lanes * (1 + (u64(10_000) << 32))) >> 32;
}

/** Appends 1 to 16 digits to `digits`. There is no loop, since the processor would mispredict its end. */
function withDigits(digits: u64, at: usize, count: i32): u64 {
  if (count > 8) {
    digits = digits * 100_000_000 + inline.always(digitsValue(at, 8));
    at += 8;
    count -= 8;
  }
  return digits * tenTo(count) + inline.always(digitsValue(at, count));
}

export function skipNumber(at: usize): usize {
  if (byteAt(at) === MINUS) at++;
  if (!isDigit(byteAt(at))) return fail(at);
  at = byteAt(at) === ZERO ? at + 1 : inline.always(skipDigits(at));
  if (byteAt(at) === DOT) {
    if (!isDigit(byteAt(++at))) return fail(at);
    at = inline.always(skipDigits(at));
  }
  if ((byteAt(at) | 0x20) !== 0x65) return at;
  at++;
  if (byteAt(at) === MINUS || byteAt(at) === 0x2b) at++;
  return isDigit(byteAt(at)) ? skipDigits(at) : fail(at);
}

/** Stores the number at `out`; NaN if it must be kept as DIGITS. This is the path of 19 digits and no exponent. */
export function parseNumber(start: usize, out: usize): usize {
  const negative = byteAt(start) === MINUS;
  const first = start + usize(negative);
  const whole = inline.always(countDigits(first));
  if (whole === 0) return fail(first);
  if (byteAt(first) === ZERO) if (whole > 1) return fail(first);
  let digits = inline.always(withDigits(0, first, whole));
  let at = first + whole;

  let decimals = 0;
  if (byteAt(at) === DOT) {
    decimals = inline.always(countDigits(++at));
    if (decimals === 0) return fail(at);
    digits = inline.always(withDigits(digits, at, decimals));
    at += decimals;
  }
  const next = byteAt(at);
  if (whole + decimals > 19 || isDigit(next) || (next | 0x20) === 0x65) return parseLong(start, out);

  // With both operands exact, one division rounds correctly. Numbers of 16 digits fall on either side of 2^53, and
  // the processor could not predict that branch, so the count of digits decides.
  let value: f64;
  if (whole + decimals <= 15) value = f64(i64(digits)) / floatTenTo(decimals);
  else if (decimals === 0 || digits === 0) return parseLong(start, out);
  else {
    value = inline.always(divide(digits, decimals, false));
    if (value < 0) return parseLong(start, out);
  }
  store<u64>(out, reinterpret<u64>(value) | (u64(negative) << 63));
  return at;
}

/**
 * digits / 10^n by Eisel and Lemire's method, or -1 when 64 bits of the product cannot tell which way it rounds.
 * `cut` says that further digits were dropped.
 */
function divide(digits: u64, n: i32, cut: bool): f64 {
  const shift = clz(digits);
  const product = multiplyHigh(digits << shift, fifthTo(n));
  // The true product lies less than `doubt` above this one.
  const doubt: u64 = cut ? 2 + (u64(1) << shift) : 2;
  const spare = 10 + (product >> 63);
  const half = u64(1) << (spare - 1);
  if (half - (product & (2 * half - 1)) < doubt) return -1;
  const mantissa = (product + half) >> spare;
  if (mantissa < EXACT >> 1) return -1; // the sum overflowed
  // The mantissa's leading bit is added into the exponent, and so is a carry from rounding.
  const exponent = 1074 + i64(spare) - i64(shift) - bitsOfTenTo(n);
  return reinterpret<f64>((u64(exponent) << 52) + mantissa);
}

/** Any number: the first 19 significant digits decide, or else the host does. */
function parseLong(start: usize, out: usize): usize {
  const end = skipNumber(start);
  if (!end) return 0;
  const negative = byteAt(start) === MINUS;
  let at = start + usize(negative);
  let digits: u64 = 0;
  let decimals = 0;
  let inFraction = false;
  let cut = false;
  for (; at < end && (byteAt(at) | 0x20) !== 0x65; at++) {
    if (byteAt(at) === DOT) inFraction = true;
    else if (digits < tenTo(18)) {
      digits = digits * 10 + (byteAt(at) - ZERO);
      decimals += i32(inFraction);
    } else {
      cut = true;
      decimals -= i32(!inFraction);
    }
  }

  let value: f64 = -1;
  if (end - at <= 5) {
    if (at < end) decimals -= exponentAt(at + 1, end);
    if (digits === 0) value = 0;
    else if (digits <= EXACT && abs(decimals) <= 22)
      value = decimals < 0 ? f64(digits) * floatTenTo(-decimals) : f64(digits) / floatTenTo(decimals);
    else if (decimals > 0 && decimals <= MOST_FIVES) value = divide(digits, decimals, cut);
  }
  store<f64>(out, value < 0 ? parseRare(start, end) : negative ? -value : value);
  return end;
}

/** Whether a number of 16 digits is whole only by rounding. The general path notes those (json/rounded.ts). */
export function isRounded(at: usize, end: usize, value: f64): bool {
  const size = abs(value);
  if (size < 1e15 || size > f64(EXACT) || size !== floor(size)) return false;
  let digits: u64 = 0;
  for (; at < end && (byteAt(at) | 0x20) !== 0x65; at++) {
    if (!isDigit(byteAt(at))) continue;
    if (digits < tenTo(15)) digits = digits * 10 + (byteAt(at) - ZERO);
    else if (byteAt(at) !== ZERO) return true;
  }
  while (digits !== 0 && digits < tenTo(15)) digits *= 10;
  return digits !== u64(size);
}

function exponentAt(start: usize, end: usize): i32 {
  let exponent = 0;
  for (let at = start; at < end; at++) if (isDigit(byteAt(at))) exponent = exponent * 10 + (byteAt(at) - ZERO);
  return byteAt(start) === MINUS ? -exponent : exponent;
}
