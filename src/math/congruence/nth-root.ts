import { solveLocal } from '../arithmetic/logarithm/pohlig-hellman.ts';
import { splitByBase } from '../arithmetic/powers.ts';
import type { Budget } from '../core/budget.ts';
import { extendedGcd } from '../core/gcd.ts';
import { mod, valuation } from '../core/integer.ts';
import { primeFactors } from '../factor/factor.ts';
import { divideMod, powMod } from '../modular/power.ts';
import { sqrtModPrime } from '../modular/sqrt.ts';

/** The map x → xⁿ on the units modulo a prime. */
export interface PowerMap {
  /** gcd(n, p − 1): an n-th power has so many roots. */
  readonly fibre: bigint;
  /** A unit of order `fibre`, which takes each root to the next. */
  readonly unity: bigint;
  /** One n-th root of a unit, if it has any. */
  root(a: bigint): bigint | undefined;
}

/** Roots of index d | p − 1. Logarithms are needed only among the units whose order has no prime outside d. */
function rootsOfDivisor(d: bigint, p: bigint, budget: Budget): Omit<PowerMap, 'fibre'> {
  if (d <= 2n) return { unity: d === 1n ? 1n : p - 1n, root: (a) => (d === 1n ? a : sqrtModPrime(a, p, budget)) };
  const raised = (x: bigint, e: bigint): bigint => powMod(x, e, p, budget);
  const { shared, coprime } = splitByBase(d, p - 1n, budget);
  const primes = primeFactors(d, budget).map(({ prime }) => prime);
  let seed = 2n;
  for (; primes.some((q) => raised(seed, (p - 1n) / q) === 1n); seed++) budget.check();
  const generator = raised(seed, coprime);
  const order = primes.map((q) => ({ prime: q, exponent: valuation(shared / d, q) })).filter((q) => q.exponent > 0);
  const local = { power: { prime: p, exponent: 1 }, modulus: p, order, test: 1n, pieces: [], solutions: undefined };
  const root = (a: bigint): bigint | undefined => {
    if (raised(a, (p - 1n) / d) !== 1n) return undefined;
    const near = raised(a, divideMod(1n, d, coprime, budget));
    const { solutions } = solveLocal(raised(generator, d), divideMod(a, raised(near, d), p, budget), local, budget);
    if (solutions === undefined) throw new RangeError('powerMap needs a prime modulus');
    return (near * raised(generator, solutions.residue)) % p;
  };
  return { unity: raised(generator, shared / d), root };
}

/** For n ≥ 0, without factoring p − 1 (Adleman, Manders and Miller). */
export function powerMap(n: bigint, p: bigint, budget: Budget): PowerMap {
  const { gcd: fibre, x: inverse } = extendedGcd(n, p - 1n, budget);
  const { unity, root } = rootsOfDivisor(fibre, p, budget);
  return {
    fibre,
    unity,
    root(a) {
      const found = root(a);
      return found === undefined ? undefined : powMod(found, mod(inverse, p - 1n), p, budget);
    },
  };
}
