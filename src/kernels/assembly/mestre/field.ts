// The integers modulo an odd prime p < 2^63, in Montgomery's form.
import { wordInverse } from '../parts/inverse';
import { multiply, subtract } from '../parts/word-product';

let p: u64 = 0;
let inverse: u64 = 0;
let rSquared: u64 = 0;
let rCubed: u64 = 0;
export let one: u64 = 0;

export function minus(a: u64, b: u64): u64 {
  return inline.always(subtract(a, b, p));
}

export function plus(a: u64, b: u64): u64 {
  return inline.always(subtract(a, p - b, p));
}

export function times(a: u64, b: u64): u64 {
  return inline.always(multiply(a, b, p, inverse));
}

export function setPrime(prime: u64): void {
  p = prime;
  inverse = wordInverse(p);
  one = (0 - p) % p;
  rSquared = plus(one, one);
  for (let i = 0; i < 6; i++) rSquared = times(rSquared, rSquared);
  rCubed = times(rSquared, rSquared);
}

export function toField(a: u64): u64 {
  return times(a, rSquared);
}

/** 1/a for a ≠ 0, by Euclid's algorithm. */
export function reciprocal(a: u64): u64 {
  let larger = p;
  let smaller = a;
  let before: i64 = 0;
  let factor: i64 = 1;
  while (smaller > 1) {
    const quotient = larger / smaller;
    const rest = larger - quotient * smaller;
    const next = before - i64(quotient) * factor;
    larger = smaller;
    smaller = rest;
    before = factor;
    factor = next;
  }
  return times(u64(factor) + (factor < 0 ? p : 0), rCubed);
}

/** Whether a ≠ 0 is a square, by reciprocity. R is a square, so Montgomery's form makes no difference. */
export function isSquare(a: u64): bool {
  let top = a;
  let bottom = p;
  let flips: u64 = 0;
  while (top !== 0) {
    const twos = ctz(top);
    const odd = top >> twos;
    flips ^= (twos & ((bottom >> 1) ^ (bottom >> 2))) ^ ((odd & bottom) >> 1);
    top = bottom % odd;
    bottom = odd;
  }
  return (flips & 1) === 0;
}
