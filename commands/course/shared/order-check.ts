import { type Check, check } from '../../../src/answer/answer.ts';
import { math, power } from '../../../src/answer/formula.ts';
import { congruence } from '../../../src/answer/notation.ts';
import { listOf, say } from '../../../src/answer/prose.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { multiplyOut, type PrimePower } from '../../../src/math/factor/factorization.ts';
import { powMod } from '../../../src/math/modular/power.ts';

/** That a has exactly this order, by plain powering: aⁿ ≡ 1, and no a^(n/q) is. */
export function orderCheck(a: bigint, m: bigint, order: readonly PrimePower[], budget: Budget): Check {
  const n = multiplyOut(order);
  const isOne = (exponent: bigint): boolean => powMod(a, exponent, m, budget) === 1n % m;
  const lower = order.map(({ prime }) => n / prime);
  const short = lower.length <= 3 && n < 10n ** 9n;
  const others = short
    ? say`, but ${listOf(lower.map((exponent) => power(a, exponent)))} ${lower.length === 1 ? 'is' : 'are'} not`
    : say`, and dividing the exponent by any of its primes spoils that`;
  return check(
    say`${congruence(math`${a}^${n}`, 1, m)}${lower.length === 0 ? '' : others}`,
    isOne(n) && !lower.some(isOne),
  );
}
