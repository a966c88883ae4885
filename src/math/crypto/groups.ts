import type { Budget } from '../core/budget.ts';
import { ceilDiv } from '../core/integer.ts';
import type { Random } from '../core/random.ts';
import { isProbablePrime } from '../primes/baillie-psw.ts';
import { primesUpTo } from '../primes/sieve.ts';

/** A random prime of `digits` ≥ 2 digits for which (p − 1)/2 is prime too, so that logarithms are at their hardest. */
export function safePrime(digits: number, random: Random, budget: Budget): bigint {
  const least = 10n ** BigInt(digits - 1) / 2n;
  const sieve = primesUpTo(20 * digits)
    .map(BigInt)
    .filter((prime) => prime < least);
  for (;;) {
    budget.check();
    const half = random.between(least, 10n * least - 1n);
    const p = 2n * half + 1n;
    if (sieve.some((prime) => half % prime === 0n || p % prime === 0n)) continue;
    if (isProbablePrime(half, budget) && isProbablePrime(p, budget)) return p;
  }
}

/** A random prime of `digits` ≥ 2 digits for which p − 1 has no prime factor above 10,000. */
export function smoothPrime(digits: number, random: Random, budget: Budget): bigint {
  const least = 10n ** BigInt(digits - 1);
  const small = primesUpTo(100).map(BigInt);
  for (;;) {
    budget.check();
    let step = 2n;
    while (1000n * step < least) step *= random.pick(small);
    const p = step * random.between(ceilDiv(least, step), (10n * least - 2n) / step) + 1n;
    if (isProbablePrime(p, budget)) return p;
  }
}
