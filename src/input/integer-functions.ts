import type { Budget } from '../math/core/budget.ts';
import { gcd, lcm } from '../math/core/gcd.ts';
import { binomial, factorial, log2, min, product } from '../math/core/integer.ts';
import { primeFactors } from '../math/factor/factor.ts';
import { primesUpTo } from '../math/primes/sieve.ts';
import type { FunctionName } from './expr.ts';
import { InputError } from './input-error.ts';
import { checkEstimate, checkSize } from './limits.ts';

type IntegerFunction = (args: readonly bigint[], budget: Budget) => bigint;

/** A lower bound on log₂ n!, from Stirling's formula. */
const factorialBits = (n: bigint): number => (n < 3n ? 0 : Number(n) * (log2(n) - Math.LOG2E));

function atLeast(least: bigint, name: string, evaluate: IntegerFunction): IntegerFunction {
  return (args, budget) => {
    if (args[0] < least) throw new InputError(`${name} is defined only for whole numbers from ${least} up.`);
    return evaluate(args, budget);
  };
}

function fibonacci(n: bigint): bigint {
  let [a, b] = [0n, 1n];
  for (const bit of n.toString(2)) {
    [a, b] = [a * (2n * b - a), a * a + b * b];
    if (bit === '1') [a, b] = [b, a + b];
  }
  return a;
}

/** The functions that take and give whole numbers. Each refuses a result past the limit before computing it. */
export const INTEGER_FUNCTIONS: Partial<Record<FunctionName, IntegerFunction>> = {
  factorial: atLeast(0n, 'A factorial', ([n]) => {
    checkEstimate(factorialBits(n));
    return factorial(n);
  }),
  doublefactorial: atLeast(0n, 'A double factorial', ([n]) => {
    checkEstimate(factorialBits(n) / 2);
    return product(Array.from({ length: Number((n + 1n) / 2n) }, (_, i) => n - 2n * BigInt(i)));
  }),
  primorial: atLeast(0n, 'A primorial', ([n]) => {
    checkEstimate(Number(n) * 1.43);
    return product(primesUpTo(Number(n)).map(BigInt));
  }),
  binomial: atLeast(0n, 'A binomial coefficient', ([n, k]) => {
    if (k < 0n || k > n) return 0n;
    // It is the numerator, n(n − 1)⋯, that has to fit.
    const factors = min(k, n - k);
    if (factors > 0n) checkEstimate(Number(factors) * log2(n));
    return binomial(n, k);
  }),
  fibonacci: atLeast(0n, 'A Fibonacci number', ([n]) => {
    checkEstimate(Number(n) * 0.6942);
    return fibonacci(n);
  }),
  totient: atLeast(1n, 'φ', ([n], budget) =>
    primeFactors(n, budget).reduce((count, { prime }) => (count / prime) * (prime - 1n), n),
  ),
  gcd: (args, budget) => args.reduce((a, b) => gcd(a, b, budget)),
  lcm: (args, budget) => args.reduce((a, b) => checkSize(lcm(a, b, budget))),
};
