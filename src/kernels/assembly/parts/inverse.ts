/** The inverse of an odd n modulo 2^64. Each of Newton's steps doubles the five right bits of the start. */
export function wordInverse(n: u64): u64 {
  let x = (3 * n) ^ 2;
  for (let i = 0; i < 4; i++) x *= 2 - n * x;
  return x;
}
