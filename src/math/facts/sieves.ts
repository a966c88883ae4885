import { primesUpTo } from '../primes/sieve.ts';

/** The lesser prime of each way to write n as a sum of two primes. */
export function goldbachPrimes(n: number, primes: readonly number[] = primesUpTo(n)): number[] {
  const found: number[] = [];
  for (let [low, high] = [0, primes.length - 1]; low <= high; ) {
    const total = primes[low] + primes[high];
    if (total === n) found.push(primes[low]);
    if (total > n) high--;
    else low++;
  }
  return found;
}

/** The longest run of consecutive odd primes, `fewest` or more, whose sum is n. */
export function runOfPrimes(n: number, fewest: number): number[] | undefined {
  // The last of the run is less than three times its mean.
  const primes = primesUpTo(Math.floor((3 * n) / fewest));
  for (let [first, last, total] = [1, 1, 0]; last < primes.length; last++) {
    total += primes[last];
    while (total > n) total -= primes[first++];
    if (total === n) return last - first + 1 >= fewest ? primes.slice(first, last + 1) : undefined;
  }
  return undefined;
}

/**
 * The place of n among Ulam's lucky numbers, if it is one. The sieve strikes out every second number, and then, for
 * each survivor k from 3 on, every kth of those that are left.
 */
export function luckyPlace(n: number): number | undefined {
  // Only the sieving numbers up to the place of n can touch it, so just its place is followed.
  const sieving: number[] = [];
  const placeOf = (m: number): number | undefined => {
    let place = (m + 1) / 2;
    for (const k of sieving) {
      if (k > place) break;
      if (place % k === 0) return undefined;
      place -= Math.floor(place / k);
    }
    return place;
  };
  if (n % 2 === 0) return undefined;
  let place = (n + 1) / 2;
  for (let k = 3; k <= place; k += 2) {
    if (placeOf(k) === undefined) continue;
    sieving.push(k);
    if (place % k === 0) return undefined;
    place -= Math.floor(place / k);
  }
  return place;
}

/** μ(1) + … + μ(k) for each k from 0 to n. */
export function mertensWalk(n: number): Int32Array {
  const walk = new Int32Array(n + 1).fill(1, 1);
  for (const p of primesUpTo(n)) {
    for (let m = p; m <= n; m += p) walk[m] = m % (p * p) === 0 ? 0 : -walk[m];
  }
  for (let k = 1; k <= n; k++) walk[k] += walk[k - 1];
  return walk;
}
