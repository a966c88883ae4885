import { Budget } from '../../src/math/core/budget.ts';
import { factorial } from '../../src/math/core/integer.ts';
import { factor } from '../../src/math/factor/factor.ts';
import { balancedPrimes, RSA_100 } from '../../test/support/semiprimes.ts';
import { duration, type Suite, timed, within } from '../measure.ts';
import { fresh, race, warmUp } from '../support/factoring-race.ts';

// Digits, inputs, repeats of each (gp counts whole milliseconds), and the greatest ratio allowed.
const SIZES = [
  [20, 21, 50],
  [30, 21, 10],
  [40, 11, 2, 1],
  [50, 7, 1, 1],
  [60, 5, 1, 1],
];

function overshootMs(n: bigint, budgetMs: number): number {
  const start = performance.now();
  factor(n, new Budget(budgetMs));
  return Math.max(0, performance.now() - start - budgetMs);
}

const suite: Suite = (report) => {
  warmUp();
  const small = timed(() => {
    for (let n = 1n; n <= 200_000n; n++) factor(n);
  });
  report({ name: 'each n up to 200,000', figure: `${(small.ms / 200).toFixed(1)} µs` });
  for (const [digits, inputs, repeats, mostRatio] of SIZES) {
    const pairs = Array.from({ length: inputs }, () => balancedPrimes(digits, fresh));
    report(race(`balanced semiprime of ${digits} digits`, pairs, repeats, mostRatio));
  }
  const long = factorial(100_000n);
  report({ name: '100000!', figure: duration(timed(() => factor(long)).ms) });
  report(within('past a 1 s budget, 6 times RSA-100', overshootMs(6n * RSA_100, 1000), 100));
  report(within('past a 1 s budget, a million digits', overshootMs(10n ** 999_999n + 7n, 1000), 500));
};

export default suite;
