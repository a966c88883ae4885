import { Budget, unlessOutOfTime } from '../../src/math/core/budget.ts';
import { Random } from '../../src/math/core/random.ts';
import { siqs } from '../../src/math/factor/siqs/siqs.ts';
import { balancedPrimes } from '../../test/support/semiprimes.ts';
import { duration, type Suite, timed } from '../measure.ts';

const COUNT = 2000;
const HANG_MS = 10_000;

/** The sieve alone, with no other method to fall back on. */
const suite: Suite = (report) => {
  const random = Random.seeded(COUNT);
  const failures: bigint[] = [];
  let [total, slowest] = [0, 0];
  for (let i = 0; i < COUNT; i++) {
    const [p, q] = balancedPrimes(20 + (i % 26), random);
    const { ms, result } = timed(() => unlessOutOfTime(() => siqs(p * q, new Budget(HANG_MS))));
    if (typeof result !== 'object' || (result.divisor !== p && result.divisor !== q)) failures.push(p * q);
    [total, slowest] = [total + ms, Math.max(slowest, ms)];
  }
  report({
    name: `${COUNT} seeded semiprimes of 20 to 45 digits`,
    figure: [
      `${failures.length} hung or failed`,
      ...failures.slice(0, 3),
      `${duration(total)} in all`,
      `slowest ${duration(slowest)}`,
    ].join(', '),
    target: 'none',
    met: failures.length === 0,
  });
};

export default suite;
