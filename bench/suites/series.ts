import { bernoulli } from '../../src/math/series/bernoulli.ts';
import { partitionCount } from '../../src/math/series/partitions/rademacher.ts';
import { timedAnswer } from '../answer.ts';
import { besidePari, gp, gpMs, median, type Suite, timed, within } from '../measure.ts';

const DEFAULT_BUDGET_MS = 10_000;

/** Our question, the key of its value, and PARI's call. */
const ANSWERS = [
  ['/partitions 10^6', 'count', 'numbpart(10^6)'],
  ['/partitions 10^8', 'count', 'numbpart(10^8)'],
  ['/bernoulli 10000', 'result', 'bernfrac(10000)'],
  ['/bernoulli 100000', 'result', 'bernfrac(100000)'],
  ['/modular tau 999983', 'coefficient', 'ramanujantau(999983)'],
  ['/modular j 2000', 'coefficient', 'polcoef(ellj(x + O(x^2003)), 2000)'],
] as const;

const suite: Suite = async (report) => {
  // A worker is warm, so the compiler's first pass is left out.
  partitionCount(10n ** 5n);
  bernoulli(1000n);
  await timedAnswer('/partitions 1000');

  const alone = median(Array.from({ length: 7 }, () => timed(() => partitionCount(10n ** 6n)).ms));
  report(besidePari('p(10^6) alone, median of 7', alone, gpMs('numbpart(10^6)', 50)));

  for (const [question, key, call] of ANSWERS) {
    const { ms, value } = await timedAnswer(question);
    const [theirMs, theirs] = gp(`gettime(); v = ${call}; print(gettime()); print(v)`).split('\n');
    if (value[key] !== theirs) throw new Error(`${question} differs from PARI’s ${call}`);
    report(besidePari(question, ms, Number(theirMs)));
    if (question === '/partitions 10^6') report(within(`${question} in the default budget`, ms, DEFAULT_BUDGET_MS));
  }
};

export default suite;
