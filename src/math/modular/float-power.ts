/** Up to here the product of two residues between −m/2 and m/2 is exact in a float. */
export const FLOAT_MODULUS_LIMIT = 180_000_000;

/** factor·base^exponent modulo m, between −m/2 and m/2, where the factor must lie too. */
export function timesPower(factor: number, base: number, exponent: number, m: number): number {
  const inverse = 1 / m;
  let result = factor;
  let square = base - m * Math.floor(base * inverse + 0.5);
  for (let left = exponent; left > 0; left >>= 1) {
    if (left & 1) result = result * square - m * Math.floor(result * square * inverse + 0.5);
    square = square * square - m * Math.floor(square * square * inverse + 0.5);
  }
  return result;
}
