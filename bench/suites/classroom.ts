import { dailyPost } from '../../commands/classroom/daily/post.ts';
import { UNLIMITED } from '../../src/math/core/budget.ts';
import { timedAnswer } from '../answer.ts';
import { besidePari, gpMs, median, type Suite, timed, within } from '../measure.ts';

const QUICK_LANE_MS = 300;
const DEFAULT_BUDGET_MS = 10_000;

async function medianMs(count: number, question: (i: number) => string): Promise<number> {
  const times: number[] = [];
  for (let i = 0; i < count; i++) times.push((await timedAnswer(question(i))).ms);
  return median(times);
}

const suite: Suite = async (report) => {
  await timedAnswer('/number 1729');
  for (const digits of [4, 6, 12, 18]) {
    const ms = await medianMs(101, (i) => `/number 10^${digits - 1}*7+${i}`);
    report(within(`/number, ${digits} digits, median of 101`, ms, QUICK_LANE_MS));
  }

  const post = (seed: number): number => timed(() => dailyPost({ level: 'school', seed: `${seed}` }, UNLIMITED)).ms;
  report(within('the first daily post, with the search for its pool', post(0), DEFAULT_BUDGET_MS));
  const later = median(Array.from({ length: 101 }, (_, i) => post(i + 1)));
  report(within('a later post without its picture, median of 101', later, QUICK_LANE_MS));

  const key = await medianMs(15, () => '/crypto rsa digits=617');
  const twoPrimes = 'randomprime([10^308, 3*10^308]); randomprime([10^308, 3*10^308])';
  report(besidePari('/crypto rsa digits=617, median of 15, beside two random primes', key, gpMs(twoPrimes, 15)));
};

export default suite;
