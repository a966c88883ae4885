import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { exactRoot, isqrt } from '../../core/roots.ts';
import { powMod } from '../../modular/power.ts';
import { indexTable, type JacobiSumTest, jacobiSumTest } from './jacobi-sum.ts';
import { type AprclParameters, chooseParameters, isSmallPrime, smallFactors } from './parameters.ts';

/** Why Lenstra's condition L_p holds: by the test with this q, or, with none, as n^(p−1) ≢ 1 (mod p²). */
export interface Condition {
  readonly p: number;
  readonly q?: number;
}

export type AprclFailure =
  | { readonly stage: 'common-factor' | 'perfect-power' | 'final-division'; readonly divisor: bigint }
  | { readonly stage: 'jacobi-sum' | 'condition'; readonly p: number; readonly k: number; readonly q: number };

export interface AprclRun extends AprclParameters {
  readonly tests: readonly JacobiSumTest[];
  readonly conditions: readonly Condition[];
  /** What proved n composite. Without it, n is proven prime. */
  readonly failure?: AprclFailure;
}

export interface AprclOptions {
  /** The tests passed so far. It grows during the run, so that a run that ran out of time can be taken up again. */
  readonly passed?: JacobiSumTest[];
  readonly parameters?: AprclParameters;
}

function runTests(
  n: bigint,
  primes: readonly number[],
  passed: JacobiSumTest[],
  budget: Budget,
): AprclFailure | undefined {
  const total = primes.flatMap((q) => smallFactors(q - 1)).length;
  for (const q of primes) {
    let indices: Int32Array | undefined;
    for (const [p, k] of smallFactors(q - 1)) {
      if (passed.some((test) => test.p === p && test.q === q)) continue;
      budget.check();
      budget.report({ stage: 'Proving primality by APR-CL', share: passed.length / total });
      indices ??= indexTable(q);
      const test = jacobiSumTest(n, [p, k], indices, budget);
      if (test === undefined) return { stage: 'jacobi-sum', p, k, q };
      passed.push(test);
    }
  }
  return undefined;
}

/** Proves L_p, with a further q if need be. It is chosen so that a prime n cannot fail, and so one is enough. */
function settle(n: bigint, p: number, tests: readonly JacobiSumTest[], budget: Budget): Condition | AprclFailure {
  if (p > 2 && powMod(n, BigInt(p - 1), BigInt(p * p)) !== 1n) return { p };
  const settling = tests.find((test) => test.p === p && test.settles);
  if (settling !== undefined) return { p, q: settling.q };
  // Only a p-th power is a p-th power modulo every q.
  const divisor = exactRoot(n, p);
  if (divisor !== undefined) return { stage: 'perfect-power', divisor };
  const k = p === 2 ? 2 : 1;
  for (let q = p ** k + 1; ; q += p ** k) {
    budget.check();
    if ((q - 1) % p ** (k + 1) === 0 || !isSmallPrime(q) || n === BigInt(q)) continue;
    const character = powMod(n, BigInt((q - 1) / p), BigInt(q));
    if (character === 0n) return { stage: 'common-factor', divisor: BigInt(q) };
    if (character === 1n) continue;
    return jacobiSumTest(n, [p, k], indexTable(q), budget)?.settles ? { p, q } : { stage: 'condition', p, k, q };
  }
}

/** A divisor of n from 2 to √n among the residues n^i mod s, i < t. */
export function divisorAmongPowers(
  n: bigint,
  { s, t }: AprclParameters,
  budget: Budget = UNLIMITED,
): bigint | undefined {
  const [step, root] = [n % s, isqrt(n)];
  for (let i = 1, r = step; i < t && r !== 1n; i++, r = (r * step) % s) {
    if ((i & 1023) === 0) budget.check();
    if (r <= root && n % r === 0n) return r;
  }
  return undefined;
}

/**
 * Decides whether an odd n ≥ 3 is prime by the Adleman–Pomerance–Rumely test in Cohen and Lenstra's form
 * (Cohen, A Course in Computational Algebraic Number Theory, §9.1). It assumes no earlier test.
 * The Jacobi sums and the conditions L_p show that every divisor of n is a power of n modulo s > √n.
 * @throws OutOfTime
 */
export function aprcl(n: bigint, budget: Budget = UNLIMITED, options: AprclOptions = {}): AprclRun {
  if (n < 3n || n % 2n === 0n) throw new RangeError('aprcl needs an odd n ≥ 3');
  const { passed: tests = [], parameters = chooseParameters(n) } = options;
  const conditions: Condition[] = [];
  const ended = (failure?: AprclFailure): AprclRun => ({ ...parameters, tests, conditions, failure });
  const primesOfT = smallFactors(parameters.t).map(([p]) => p);
  const shared = [...primesOfT, ...parameters.primes].find((q) => n % BigInt(q) === 0n);
  if (shared !== undefined) return ended({ stage: 'common-factor', divisor: BigInt(shared) });
  const failure = runTests(n, parameters.primes, tests, budget);
  if (failure !== undefined) return ended(failure);
  for (const p of primesOfT) {
    const outcome = settle(n, p, tests, budget);
    if ('stage' in outcome) return ended(outcome);
    conditions.push(outcome);
  }
  const divisor = divisorAmongPowers(n, parameters, budget);
  return ended(divisor === undefined ? undefined : { stage: 'final-division', divisor });
}
