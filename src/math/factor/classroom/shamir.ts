import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { gcd } from '../../core/gcd.ts';
import { isqrt } from '../../core/roots.ts';

export interface FactorialProbe {
  readonly a: bigint;
  /** a! modulo n. */
  readonly residue: bigint;
  readonly common: bigint;
}

export interface Bisection {
  readonly probes: readonly FactorialProbe[];
  /** The least a whose factorial shares a factor with n, which is its least prime. */
  readonly divisor: bigint;
}

/** a! in O(log² a) operations, by (2m)! = C(2m, m)·m!², with C(2m, m) read off as a digit of (2^2m + 1)^2m. */
export function factorialByDigits(a: bigint, budget: Budget = UNLIMITED): bigint {
  if (a < 2n) return 1n;
  if (a % 2n === 1n) return a * factorialByDigits(a - 1n, budget);
  budget.check();
  const binomial = BigInt.asUintN(Number(a), (((1n << a) + 1n) ** a) >> ((a * a) / 2n));
  return binomial * factorialByDigits(a / 2n, budget) ** 2n;
}

/**
 * Shamir's method for a composite n: few operations, on numbers of up to n bits.
 * @example shamir(91n).divisor // 7n
 * @throws OutOfTime
 */
export function shamir(n: bigint, budget: Budget = UNLIMITED): Bisection {
  const probes: FactorialProbe[] = [];
  let [coprime, sharing] = [1n, isqrt(n)];
  while (sharing - coprime > 1n) {
    const a = (coprime + sharing) / 2n;
    const residue = factorialByDigits(a, budget) % n;
    const common = gcd(residue, n);
    probes.push({ a, residue, common });
    if (common === 1n) coprime = a;
    else sharing = a;
  }
  return { probes, divisor: sharing };
}
