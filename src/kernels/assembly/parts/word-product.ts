// Montgomery arithmetic modulo an odd n < 2^64, with R = 2^64.
const LOW: u64 = 0xffffffff;

function highProduct(a: u64, b: u64): u64 {
  const cross = (a >> 32) * (b & LOW) + (((a & LOW) * (b & LOW)) >> 32);
  const other = (a & LOW) * (b >> 32) + (cross & LOW);
  return (a >> 32) * (b >> 32) + (cross >> 32) + (other >> 32);
}

export function subtract(a: u64, b: u64, n: u64): u64 {
  return a - b + (n & (0 - u64(a < b)));
}

/** ab/R modulo n, given n's inverse modulo R. */
export function multiply(a: u64, b: u64, n: u64, inverse: u64): u64 {
  const high = inline.always(highProduct(a, b));
  const excess = inline.always(highProduct(a * b * inverse, n));
  return inline.always(subtract(high, excess, n));
}
