import { type Budget, UNLIMITED, unlessOutOfTime } from '../core/budget.ts';
import { primeSegments } from './segmented-sieve.ts';

/** The gaps that beat all earlier ones among the primes up to `last`, as [prime, distance to the next]. */
export interface GapSearch {
  readonly records: readonly (readonly [number, number])[];
  readonly last: number;
  readonly complete: boolean;
}

/** The record gaps between primes up to x, or as far as the budget allows. An earlier search can be carried on. */
export function recordGaps(x: number, budget: Budget = UNLIMITED, earlier?: Omit<GapSearch, 'complete'>): GapSearch {
  const records = [...(earlier?.records ?? [])];
  let last = earlier?.last ?? 2;
  const complete = unlessOutOfTime(() => {
    for (const batch of primeSegments(last + 1, x, budget)) {
      let [previous, widest] = [last, records.at(-1)?.[1] ?? 0];
      for (const p of batch) {
        if (p - previous > widest) {
          widest = p - previous;
          records.push([previous, widest]);
        }
        previous = p;
      }
      last = previous;
      budget.report({ stage: 'Sieving', share: last / x });
    }
    return true;
  });
  return { records, last, complete: complete === true };
}
