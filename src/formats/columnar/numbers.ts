// Numbers that JavaScript has no typed array for.

/** In two's complement, of any length. */
export function integerOf(bytes: Uint8Array, isLittleEndian: boolean): bigint {
  let value = 0n;
  for (const byte of isLittleEndian ? bytes.toReversed() : bytes) value = (value << 8n) | BigInt(byte);
  return BigInt.asIntN(8 * bytes.length, value);
}

/** From the sixteen bits of a half-precision float. */
export function halfOf(bits: number): number {
  const [sign, exponent, fraction] = [bits & 0x8000 ? -1 : 1, (bits >> 10) & 0x1f, (bits & 0x3ff) / 0x400];
  if (exponent === 0x1f) return fraction ? Number.NaN : sign * Infinity;
  return sign * (exponent === 0 ? 2 ** -14 * fraction : 2 ** (exponent - 15) * (1 + fraction));
}
