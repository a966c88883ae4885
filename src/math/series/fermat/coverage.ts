import { Rational } from '../../core/rational.ts';

/** Entry r is the density of the multiples of the first r + 1 of the primes: 1 − ∏(1 − 1/p). */
export function coveredDensities(primes: readonly number[]): Rational[] {
  let missed = Rational.ONE;
  return primes.map((p) => {
    missed = missed.mul(Rational.of(BigInt(p - 1), BigInt(p)));
    return Rational.ONE.sub(missed);
  });
}

/** Entry r counts the numbers from 1 to x that one of the first r + 1 of the primes divides, by a sieve. */
export function coveredCounts(primes: readonly number[], x: number): number[] {
  const struck = new Uint8Array(x + 1);
  let count = 0;
  return primes.map((p) => {
    for (let m = p; m <= x; m += p) {
      count += 1 - struck[m];
      struck[m] = 1;
    }
    return count;
  });
}

/** The last of those counts by inclusion and exclusion, for ascending primes. */
export function coveredByInclusion(primes: readonly number[], x: number, used: number = primes.length): number {
  let count = 0;
  for (let i = 0; i < used && primes[i] <= x; i++) {
    const multiples = Math.floor(x / primes[i]);
    count += multiples - coveredByInclusion(primes, multiples, i);
  }
  return count;
}
