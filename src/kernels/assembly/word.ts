// Montgomery arithmetic modulo an odd n < 2^64, with R = 2^64: a primality test and Brent's rho.
import { wordInverse } from './parts/inverse';
import { multiply, subtract } from './parts/word-product';

const STEPS_PER_GCD = 128;
// No composite below 2^64 is a strong probable prime to all of these (Sinclair).
const BASES = memory.data<u32>([2, 325, 9375, 28178, 450775, 9780504, 1795265022]);

function oddGcd(a: u64, odd: u64): u64 {
  let x = a;
  let y = odd;
  while (x !== 0) {
    x >>= ctz(x);
    const smaller = min(x, y);
    x = max(x, y) - smaller;
    y = smaller;
  }
  return y;
}

/** Whether the odd n > 1 is prime. */
export function isPrime(n: u64): bool {
  const inverse = wordInverse(n);
  const one = (0 - n) % n;
  let rSquared = one;
  for (let i = 0; i < 64; i++) rSquared = subtract(rSquared, n - rSquared, n);
  const twos = ctz(n - 1);
  for (let i = 0; i < 7; i++) {
    let base = multiply(u64(load<u32>(BASES + 4 * i)) % n, rSquared, n, inverse);
    if (base === 0) continue;
    let x = one;
    for (let e = (n - 1) >> twos; e !== 0; e >>= 1) {
      if (e & 1) x = inline.always(multiply(x, base, n, inverse));
      base = inline.always(multiply(base, base, n, inverse));
    }
    if (x === one) continue;
    for (let k: u64 = 1; k < twos && x !== n - one; k++) x = multiply(x, x, n, inverse);
    if (x !== n - one) return false;
  }
  return true;
}

/** A divisor above 1 of the odd n, from the walk x → x²/R − c with 0 < c < n. It is n when the walk fails. */
export function rho(n: u64, c: u64): u64 {
  const inverse = wordInverse(n);
  let x: u64 = 2;
  let product: u64 = 1;
  let divisor: u64 = 1;
  for (let length = STEPS_PER_GCD; divisor === 1; length *= 2) {
    const anchor = x;
    for (let done = 0; done < length && divisor === 1; done += STEPS_PER_GCD) {
      let again = x;
      for (let i = 0; i < STEPS_PER_GCD; i++) {
        x = subtract(inline.always(multiply(x, x, n, inverse)), c, n);
        product = inline.always(multiply(product, subtract(x, anchor, n), n, inverse));
      }
      divisor = oddGcd(product, n);
      if (divisor !== n) continue;
      // Every prime turned up within one batch, so it is walked again a step at a time.
      do {
        again = subtract(multiply(again, again, n, inverse), c, n);
        divisor = oddGcd(subtract(again, anchor, n), n);
      } while (divisor === 1);
    }
  }
  return divisor;
}
