import { type Check, check } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { countBySieve, SIEVE_COUNT_BELOW } from '../../../src/math/primes/count/count.ts';
import { MEISSEL_FROM, meisselCount } from '../../../src/math/primes/count/meissel.ts';
import { isCountOdd } from '../../../src/math/primes/count/parity.ts';

const RECOUNT_UP_TO = 10_000_000n;

/** That π(x) = count, for x ≥ 1: by the other method where that is quick, and otherwise by its parity. */
export function countCheck(x: bigint, count: bigint, budget: Budget): Check {
  const claim = math`π(${x}) = ${count}`;
  if (x < MEISSEL_FROM || x > RECOUNT_UP_TO) {
    const odd = isCountOdd(x, budget);
    return check(
      say`a divisor sum shows that ${math`π(${x})`} is ${odd ? 'odd' : 'even'}`,
      odd === (count % 2n === 1n),
    );
  }
  if (x < SIEVE_COUNT_BELOW)
    return check(say`Meissel’s method gives ${claim}`, meisselCount(Number(x), budget).count === count);
  return check(say`the sieve gives ${claim}`, countBySieve(Number(x), budget) === count);
}
