/** The lowest `count` digits of n ≥ 0 in base p, lowest first. */
export function baseDigits(n: bigint, p: bigint, count: number): bigint[] {
  if (count <= 1) return count === 1 ? [n % p] : [];
  const half = count >> 1;
  const scale = p ** BigInt(half);
  return [...baseDigits(n % scale, p, half), ...baseDigits(n / scale, p, count - half)];
}

/** Σ dᵢpⁱ, for digits given lowest first. */
export function fromDigits(digits: readonly bigint[], p: bigint): bigint {
  if (digits.length <= 1) return digits[0] ?? 0n;
  const half = digits.length >> 1;
  return fromDigits(digits.slice(0, half), p) + p ** BigInt(half) * fromDigits(digits.slice(half), p);
}
