import { randomInt } from 'node:crypto';
import { Random } from '../../src/math/core/random.ts';
import { factor } from '../../src/math/factor/factor.ts';
import { balancedPrimes } from '../../test/support/semiprimes.ts';
import { besidePari, gpMs, type Measurement, median, timed } from '../measure.ts';

export const fresh: Random = new Random(() => randomInt(2 ** 32));

/** Lets the compilers settle, as they have in a worker that has answered a few questions. */
export function warmUp(): void {
  for (let i = 0; i < 60; i++) {
    const [p, q] = balancedPrimes(20 + (i % 25), fresh);
    factor(p * q);
  }
}

function ourMs([p, q]: readonly bigint[], repeats: number): number {
  const { ms, result } = timed(() => Array.from({ length: repeats }, () => factor(p * q)));
  if (result[0].factors.map(({ prime }) => prime).join() !== `${p},${q}`) throw new Error(`wrong factors of ${p * q}`);
  return ms / repeats;
}

/** The median time to factor p·q, for the same pairs p < q here and in PARI. */
export function race(name: string, pairs: readonly bigint[][], repeats: number, mostRatio?: number): Measurement {
  const times = pairs.map(([p, q]) => [ourMs([p, q], repeats), gpMs(`factor(${p * q})`, repeats)]);
  const [ours, theirs] = [0, 1].map((side) => median(times.map((pair) => pair[side])));
  return besidePari(`${name}, median of ${pairs.length}`, ours, theirs, mostRatio);
}
