import { type Budget, UNLIMITED } from '../core/budget.ts';
import { binomial } from '../core/integer.ts';
import { iroot } from '../core/roots.ts';

/**
 * Every [row, k] with C(row, k) = n and 2 ≤ k ≤ row/2, by rising k.
 * @example pascalPlaces(3003n) // [[78n, 2n], [15n, 5n], [14n, 6n]]
 */
export function pascalPlaces(n: bigint, budget: Budget = UNLIMITED): [row: bigint, k: bigint][] {
  const places: [bigint, bigint][] = [];
  let kFactorial = 1n;
  for (let [k, central] = [2n, 6n]; central <= n; central = (central * (4n * k + 2n)) / ++k) {
    budget.check();
    kFactorial *= k;
    // The geometric mean of row, row − 1, …, row − k + 1 lies just below their middle.
    let row = iroot(n * kFactorial, Number(k)) + k / 2n;
    let entry = binomial(row, k);
    while (entry < n) entry = binomial(++row, k);
    if (entry === n) places.push([row, k]);
  }
  return places;
}
