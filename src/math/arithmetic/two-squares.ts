import { euclidDivisions } from '../continued-fraction/finite.ts';
import { type Budget, UNLIMITED } from '../core/budget.ts';
import { abs, compare, product } from '../core/integer.ts';
import { isqrt } from '../core/roots.ts';
import type { PrimePower } from '../factor/factorization.ts';
import { sqrtModPrime } from '../modular/sqrt.ts';

export type TwoSquares = readonly [bigint, bigint];

/** The product of two Gaussian integers, whose norms multiply. */
export const multiplyPairs = ([a, b]: TwoSquares, [c, d]: TwoSquares): TwoSquares => [a * c - b * d, a * d + b * c];

/** Without signs, the smaller first. */
export const tidyPair = ([x, y]: TwoSquares): TwoSquares => (abs(x) <= abs(y) ? [abs(x), abs(y)] : [abs(y), abs(x)]);

export function pairPower(pair: TwoSquares, exponent: number): TwoSquares {
  let power: TwoSquares = [1n, 0n];
  for (const bit of exponent.toString(2)) {
    power = multiplyPairs(power, power);
    if (bit === '1') power = multiplyPairs(power, pair);
  }
  return power;
}

/** x ≥ y with x² + y² = p, from a root of −1 modulo p: x is the first of Euclid's remainders below √p. */
export function pairFromRoot(p: bigint, root: bigint, budget: Budget = UNLIMITED): TwoSquares {
  const bound = isqrt(p);
  let x = root;
  for (const { remainder } of euclidDivisions(p, root)) {
    if (x <= bound) break;
    budget.check();
    x = remainder;
  }
  return [x, isqrt(p - x * x)];
}

/** x ≥ y with x² + y² = p, for a prime p that is not 3 modulo 4. */
export const primeAsTwoSquares = (p: bigint, budget: Budget = UNLIMITED): TwoSquares =>
  pairFromRoot(p, sqrtModPrime(-1n, p, budget) as bigint, budget);

/** The first prime 3 modulo 4 with an odd exponent. A number is a sum of two squares exactly when it has none. */
export const twoSquaresObstacle = (factors: readonly PrimePower[]): PrimePower | undefined =>
  factors.find(({ prime, exponent }) => prime % 4n === 3n && exponent % 2 === 1);

/** Two squares for a prime power that is no obstacle. `split` gives them for a prime that is not 3 modulo 4. */
export const powerAsTwoSquares = ({ prime, exponent }: PrimePower, split: (p: bigint) => TwoSquares): TwoSquares =>
  prime % 4n === 3n ? [prime ** BigInt(exponent / 2), 0n] : pairPower(split(prime), exponent);

/** One 0 ≤ x ≤ y with x² + y² = n ≥ 1, if there is any. */
export function oneTwoSquares(factors: readonly PrimePower[], budget: Budget): TwoSquares | undefined {
  if (twoSquaresObstacle(factors)) return undefined;
  const pairs = factors.map((power) => powerAsTwoSquares(power, (p) => primeAsTwoSquares(p, budget)));
  return tidyPair(pairs.reduce(multiplyPairs, [1n, 0n]));
}

/** r₂(n): the number of lattice points on x² + y² = n. */
export const countTwoSquares = (factors: readonly PrimePower[]): bigint =>
  twoSquaresObstacle(factors)
    ? 0n
    : 4n * product(factors.filter(({ prime }) => prime % 4n === 1n).map(({ exponent }) => BigInt(exponent + 1)));

/** Every 0 ≤ x ≤ y with x² + y² = n ≥ 1, x ascending. The caller bounds their number with {@link countTwoSquares}. */
export function allTwoSquares(factors: readonly PrimePower[], budget: Budget = UNLIMITED): TwoSquares[] {
  if (twoSquaresObstacle(factors)) return [];
  let pairs: TwoSquares[] = [[1n, 0n]];
  for (const { prime, exponent } of factors) {
    let choices: TwoSquares[];
    if (prime % 4n !== 1n) choices = [powerAsTwoSquares({ prime, exponent }, primeAsTwoSquares)];
    else {
      const [x, y] = primeAsTwoSquares(prime, budget);
      choices = Array.from({ length: exponent + 1 }, (_, k) => {
        budget.check();
        return multiplyPairs(pairPower([x, y], k), pairPower([x, -y], exponent - k));
      });
    }
    pairs = pairs.flatMap((pair) => {
      budget.check();
      return choices.map((choice) => multiplyPairs(pair, choice));
    });
  }
  const ascending = pairs.map(tidyPair).sort((a, b) => compare(a[0], b[0]));
  return ascending.filter(([x], i) => i === 0 || x !== ascending[i - 1][0]);
}
