export function isPrimeByDefinition(n: number) {
  for (let d = 2; d * d <= n; d++) if (n % d === 0) return false;
  return n >= 2;
}

export const between = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

export function factorsByTrial(n: bigint) {
  const factors = [];
  let rest = n;
  for (let prime = 2n; prime * prime <= rest; prime++) {
    let exponent = 0;
    for (; rest % prime === 0n; exponent++) rest /= prime;
    if (exponent > 0) factors.push({ prime, exponent });
  }
  return rest > 1n ? [...factors, { prime: rest, exponent: 1 }] : factors;
}

/** From PARI's randomprime: 20, 30, … 80 digits. */
export const RANDOM_PRIMES = [
  68772762515580599347n,
  151193950810828232111812803487n,
  6430303367414764423275890180267302482839n,
  45935546793507654543616495679369169063416185441103n,
  637769550282217661296266736181403799958345405584181784555451n,
  9548036938398945108461624416623470683266648435592370725327589348014447n,
  73368795326821122469551950173605586611170759850434829986153215520086464300921691n,
];

/** The least composites that pass the strong test to each of the first 1, 2, 3, 4, 5, 6, 8, 11, 12 and 13 primes. */
export const STRONG_PSEUDOPRIMES = [
  2047n,
  1373653n,
  25326001n,
  3215031751n,
  2152302898747n,
  3474749660383n,
  341550071728321n,
  3825123056546413051n,
  318665857834031151167461n,
  3317044064679887385961981n,
];

/** PARI's list of the d from −200 to 200 for which 2^k + d is prime. */
export const PRIMES_NEAR_POWERS_OF_TWO: [bigint, number[]][] = [
  [32n, [-185, -153, -135, -107, -99, -65, -17, -5, 15, 61, 75, 81, 91, 93, 163, 181]],
  [53n, [-145, -111, 5, 41, 57, 75, 119, 177]],
  [64n, [-189, -179, -95, -83, -59, 13, 37, 51, 81, 93, 141]],
  [128n, [-173, -159, 51, 81, 165]],
];
