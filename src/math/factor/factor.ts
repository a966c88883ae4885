import { type Budget, OutOfTime, UNLIMITED, unlessOutOfTime } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { abs, compare, removeFactor } from '../core/integer.ts';
import { exactSqrt } from '../core/roots.ts';
import { BAILLIE_PSW_PROVEN_BELOW, isProbablePrime } from '../primes/baillie-psw.ts';
import type { Factorization, PrimePower } from './factorization.ts';

function rho(n: bigint, budget: Budget): bigint {
  for (let c = 1n; ; c++) {
    let [slow, fast, divisor] = [2n, 2n, 1n];
    while (divisor === 1n) {
      budget.check();
      slow = (slow * slow + c) % n;
      fast = (((fast * fast + c) % n) ** 2n + c) % n;
      divisor = gcd(slow - fast, n);
    }
    if (divisor !== n) return divisor;
  }
}

/** Factors n ≠ 0 as far as the budget allows. */
export function factor(n: bigint, budget: Budget = UNLIMITED): Factorization {
  if (n === 0n) throw new RangeError('0 has no factorisation');
  const exponents = new Map<bigint, number>();
  let rest = abs(n);
  for (let p = 2n; p < 1000n && p * p <= rest; p++) {
    const removed = removeFactor(rest, p);
    if (removed.exponent > 0) exponents.set(p, removed.exponent);
    rest = removed.rest;
  }
  const pending = rest > 1n ? [rest] : [];
  unlessOutOfTime(() => {
    while (pending.length > 0) {
      const m = pending[0];
      if (isProbablePrime(m, budget)) exponents.set(m, (exponents.get(m) ?? 0) + 1);
      else {
        const divisor = exactSqrt(m) ?? rho(m, budget);
        pending.push(divisor, m / divisor);
      }
      pending.shift();
    }
  });
  const factors = [...exponents]
    .sort(([p], [q]) => compare(p, q))
    .map(([prime, exponent]) => ({ prime, exponent, proven: prime < BAILLIE_PSW_PROVEN_BELOW }));
  return { sign: n < 0n ? -1 : 1, factors, unfactored: pending.sort(compare) };
}

/**
 * The complete factorisation of |n| into (probable) primes, for algorithms that cannot go on without it.
 * @throws OutOfTime
 */
export function primeFactors(n: bigint, budget: Budget = UNLIMITED): readonly PrimePower[] {
  const { factors, unfactored } = factor(n, budget);
  if (unfactored.length > 0) throw new OutOfTime();
  return factors;
}
