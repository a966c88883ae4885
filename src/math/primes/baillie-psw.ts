import { type Budget, UNLIMITED } from '../core/budget.ts';
import { abs, mod, removeFactor } from '../core/integer.ts';
import { isSquare } from '../core/roots.ts';
import { jacobi } from '../modular/kronecker.ts';
import { powMod } from '../modular/power.ts';

/** No composite below this passes Baillie–PSW (Feitsma and Galway's list), so there "probable" is "proven". */
export const BAILLIE_PSW_PROVEN_BELOW: bigint = 1n << 64n;

const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n, 43n, 47n];

/** Whether the odd n > 2 passes the strong (Miller–Rabin) test to this base. */
export function isStrongProbablePrime(n: bigint, base: bigint, budget: Budget = UNLIMITED): boolean {
  const { exponent, rest } = removeFactor(n - 1n, 2n);
  let x = powMod(base, rest, n, budget);
  if (x === 1n) return true;
  for (let i = 1; i < exponent && x !== n - 1n; i++) {
    if (i > 8) budget.check();
    x = (x * x) % n;
  }
  return x === n - 1n;
}

/** Whether the odd n > 2 passes the strong Lucas test with Selfridge's parameters. */
export function isStrongLucasProbablePrime(n: bigint, budget: Budget = UNLIMITED): boolean {
  if (isSquare(n)) return false;
  let D = 5n;
  for (let symbol = jacobi(D, n); symbol !== -1; symbol = jacobi(D, n)) {
    if (symbol === 0 && abs(D) % n !== 0n) return false;
    D = D > 0n ? -D - 2n : -D + 2n;
  }
  const Q = (1n - D) / 4n;
  const { exponent, rest } = removeFactor(n + 1n, 2n);
  const watched = n > BAILLIE_PSW_PROVEN_BELOW;
  // V_k, V_{k+1} and Q^k for P = 1, as k runs through the prefixes of the odd part of n + 1.
  let [v, w, q] = [2n, 1n, 1n];
  for (const bit of rest.toString(2)) {
    if (watched) budget.check();
    const between = (v * w - q) % n;
    if (bit === '1') [v, w, q] = [between, (w * w - 2n * q * Q) % n, (q * q * Q) % n];
    else [v, w, q] = [(v * v - 2n * q) % n, between, (q * q) % n];
  }
  // D·U_k = 2V_{k+1} − V_k.
  if (mod(2n * w - v, n) === 0n) return true;
  for (let i = 1; i < exponent && v !== 0n; i++) {
    if (watched) budget.check();
    [v, q] = [(v * v - 2n * q) % n, (q * q) % n];
  }
  return v === 0n;
}

/** The Baillie–PSW test: false is certain, and no composite is known for which it is true. */
export function isProbablePrime(n: bigint, budget: Budget = UNLIMITED): boolean {
  if (n < 2n) return false;
  for (const p of SMALL_PRIMES) if (n % p === 0n) return n === p;
  return n < 53n * 53n || (isStrongProbablePrime(n, 2n, budget) && isStrongLucasProbablePrime(n, budget));
}
