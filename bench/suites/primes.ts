import { primePi } from '../../src/math/primes/count/count.ts';
import { primality } from '../../src/math/primes/prove.ts';
import { timedAnswer } from '../answer.ts';
import { besidePari, duration, gp, gpMs, median, type Suite, within } from '../measure.ts';

const DEFAULT_BUDGET_MS = 10_000;

function freshPrimes(digits: number, count: number): bigint[] {
  const seed = `setrand(${Math.ceil(Math.random() * 2 ** 31)})`;
  return gp(`${seed}; for(i=1, ${count}, print(randomprime([10^${digits - 1}, 10^${digits}])))`)
    .split('\n')
    .map(BigInt);
}

async function proofMs(n: bigint): Promise<number> {
  const { ms, value } = await timedAnswer(`/isprime ${n}`);
  if (value.verdict !== 'prime') throw new Error(`/isprime does not prove ${n}`);
  return ms;
}

async function proofTimes(primes: readonly bigint[]): Promise<number[]> {
  const times: number[] = [];
  for (const n of primes) times.push(await proofMs(n));
  return times;
}

const suite: Suite = async (report) => {
  // A worker is warm, so the compiler's first pass is left out.
  primePi(10n ** 9n);
  primality(10n ** 59n + 19n);

  for (const [exponent, published] of [
    [12, '37607912018'],
    [13, '346065536839'],
    [14, '3204941750802'],
  ] as const) {
    const { ms, value } = await timedAnswer(`/primes count 10^${exponent}`);
    if (value.count !== published) throw new Error(`π(10^${exponent}) came out as ${value.count}`);
    const name = `π(10^${exponent})`;
    report(exponent === 12 ? within(name, ms, 3000) : { name, figure: duration(ms) });
  }

  for (const digits of [50, 100, 200, 300]) {
    const primes = freshPrimes(digits, digits > 200 ? 3 : 7);
    const ours = await proofTimes(primes);
    const theirs = primes.map((n) => gpMs(`isprime(${n})`));
    const name = `proving ${primes.length} primes of ${digits} digits`;
    report(besidePari(`${name}, median`, median(ours), median(theirs), digits === 100 ? 10 : undefined));
    if (digits === 200) report(within(`${name}, slowest`, Math.max(...ours), DEFAULT_BUDGET_MS));
  }

  for (const [name, n] of [
    ['2^9941 − 1', 2n ** 9941n - 1n],
    ['256200945·2^3426 + 1', 256200945n * 2n ** 3426n + 1n],
    ['256200945·2^3426 − 1', 256200945n * 2n ** 3426n - 1n],
  ] as const) {
    report({ name: `proving ${name}`, figure: duration(await proofMs(n)) });
  }
};

export default suite;
