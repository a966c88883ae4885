import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { gcd } from '../../core/gcd.ts';
import { bitLength, mod } from '../../core/integer.ts';
import { dependencies } from '../dependencies.ts';
import { type Coefficients, coefficientsOf, freshMembers, linearValue } from './families.ts';
import { type SieveParameters, sieveParameters } from './parameters.ts';
import { Relations } from './relations.ts';
import { Siever } from './siever.ts';

/** The figures of a finished run. */
export interface SieveRun {
  readonly divisor: bigint;
  readonly multiplier: number;
  readonly baseSize: number;
  readonly largestPrime: number;
  readonly width: number;
  readonly whole: number;
  readonly paired: number;
  /** The dependencies tried, the rows in the last of them, and its x² ≡ y² (mod n). */
  readonly tried: number;
  readonly rowsUsed: number;
  readonly x: bigint;
  readonly y: bigint;
}

const POLYNOMIALS_PER_CALL = 16;

/** The x and y with x² ≡ y² (mod n) that a dependency gives. */
function squareRoots(n: bigint, siever: Siever, relations: Relations, rows: readonly number[]): [bigint, bigint] {
  const { primes, parameters } = siever;
  const coefficients: Coefficients[] = [];
  const exponents = new Uint32Array(primes.length);
  let [x, y] = [1n, 1n];
  for (const index of rows) {
    const row = relations.rows[index];
    for (const at of row) {
      const { family, polynomial, position, largePrime } = relations.relation(at);
      coefficients[family] ??= coefficientsOf(relations.families[family], primes);
      x = (x * linearValue(coefficients[family], polynomial, position - parameters.width / 2)) % n;
      if (at !== row[0]) y = (y * BigInt(largePrime)) % n;
    }
    for (const entry of relations.factors(row)) exponents[entry]++;
    // The 4 of each 4A·Q.
    exponents[1] += 2 * row.length;
  }
  // Primes are multiplied as floats for as long as that is exact.
  let pending = 1;
  for (let i = 1; i < primes.length; i++) {
    for (let left = exponents[i] >> 1; left > 0; left--) {
      if (pending * primes[i] > Number.MAX_SAFE_INTEGER) {
        y = (y * BigInt(pending)) % n;
        pending = 1;
      }
      pending *= primes[i];
    }
  }
  return [mod(x, n), (y * BigInt(pending)) % n];
}

function combine(n: bigint, siever: Siever, relations: Relations, budget: Budget): SieveRun | undefined {
  budget.report({ stage: 'quadratic sieve: linear algebra' });
  const { primes, multiplier, parameters } = siever;
  const vectors = relations.rows.map((row) => relations.factors(row));
  let tried = 0;
  for (const rows of dependencies(vectors, primes.length, budget)) {
    tried++;
    const [x, y] = squareRoots(n, siever, relations, rows);
    const divisor = gcd(x - y, n);
    if (divisor === 1n || divisor === n) continue;
    const whole = relations.wholeCount;
    const base = { multiplier, baseSize: primes.length, largestPrime: primes[primes.length - 1] };
    const found = { width: parameters.width, whole, paired: vectors.length - whole };
    return { divisor, ...base, ...found, tried, rowsUsed: rows.length, x, y };
  }
  return undefined;
}

/** The share of the sieving time that is behind. Whole relations come at a steady rate, and pairs ever faster. */
export function shareOfSieving({ wholeCount, rows }: Relations, needed: number): number {
  const paired = rows.length - wholeCount;
  // Until there are pairs to go by, they are taken to make up half of the rows in the end.
  const quadratic = paired < 20 ? (2 * wholeCount ** 2) / needed : paired;
  return Math.min(1, (wholeCount + Math.sqrt(wholeCount ** 2 + 4 * quadratic * needed)) / (2 * needed));
}

/** Some primes of the base are in no row, so there are dependencies before there are as many rows as primes. */
export const rowsNeeded = (baseSize: number): number => Math.ceil(0.96 * baseSize) + 6;

function gather(n: bigint, siever: Siever, relations: Relations, budget: Budget): SieveRun | undefined {
  const { parameters } = siever;
  const pool = siever.prepare();
  const polynomials = 2 ** (pool.perFamily - 1);
  let needed = rowsNeeded(parameters.baseSize);
  const start = { ms: performance.now(), share: shareOfSieving(relations, needed) };
  for (const members of freshMembers(siever.primes, pool, relations.families)) {
    const family = relations.families.push(siever.open(members)) - 1;
    for (let first = 0; first < polynomials; first += POLYNOMIALS_PER_CALL) {
      budget.check();
      relations.add(siever.sieve(family, first, Math.min(polynomials, first + POLYNOMIALS_PER_CALL)));
      if (relations.rows.length < needed) continue;
      const run = combine(n, siever, relations, budget);
      if (run !== undefined || needed > 2 * parameters.baseSize) return run;
      needed = relations.rows.length + 8 + (parameters.baseSize >> 6);
    }
    siever.close();
    const share = shareOfSieving(relations, needed);
    const secondsLeft = ((performance.now() - start.ms) * (1 - share)) / (share - start.share) / 1000;
    budget.report({
      stage: 'quadratic sieve: relations',
      share: Math.min(1, relations.rows.length / rowsNeeded(parameters.baseSize)),
      secondsLeft: share > start.share ? secondsLeft : undefined,
    });
  }
  return undefined;
}

/**
 * Splits an odd n of 60 to 300 bits with two different prime factors, by the self-initialising quadratic sieve.
 * What it finds goes into `relations`, with which a later call goes on. Returns a bare divisor if the base holds one,
 * and undefined if the polynomials or the patience run out, as they do for a prime power.
 * @throws OutOfTime
 */
export function siqs(
  n: bigint,
  budget: Budget = UNLIMITED,
  relations: Relations = new Relations(),
  parameters: SieveParameters = sieveParameters(bitLength(n)),
): SieveRun | bigint | undefined {
  const siever = new Siever(n, parameters);
  try {
    return siever.smallDivisor ?? gather(n, siever, relations, budget);
  } finally {
    siever.release();
  }
}
