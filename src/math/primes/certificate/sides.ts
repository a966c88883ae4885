import type { Budget } from '../../core/budget.ts';
import { gcd } from '../../core/gcd.ts';
import { product, removeFactor } from '../../core/integer.ts';
import { isSquare } from '../../core/roots.ts';
import type { PrimePower } from '../../factor/factorization.ts';
import { jacobi } from '../../modular/kronecker.ts';
import { Modulus } from '../../modular/modulus.ts';
import { isProbablePrime } from '../baillie-psw.ts';
import type { Side } from './certificate.ts';

/** Thrown when a number taken to be prime turns out not to be. */
export class NotPrime extends Error {
  constructor() {
    super('The number is composite.');
    this.name = 'NotPrime';
  }
}

/** The result of `work`, or 'composite' if that is what it found. */
export function unlessNotPrime<T>(work: () => T): T | 'composite' {
  try {
    return work();
  } catch (error) {
    if (error instanceof NotPrime) return 'composite';
    throw error;
  }
}

/** V_k of the Lucas sequence V₀ = 2, V₁ = P, V_{k+1} = P·V_k − V_{k−1}, for k ≥ 1. */
export function lucasV(P: bigint, k: bigint, modulus: Modulus): bigint {
  const { exponent, rest } = removeFactor(k, 2n);
  let [v, w] = [2n, P];
  for (const bit of rest.toString(2)) {
    const between = modulus.multiply(v, w, P);
    [v, w] = bit === '1' ? [between, modulus.multiply(w, w, 2n)] : [modulus.multiply(v, v, 2n), between];
  }
  for (let i = 0; i < exponent; i++) v = modulus.multiply(v, v, 2n);
  return v;
}

/** A group that is cyclic of order n − 1 or n + 1 when n is prime. */
export interface CyclicGroup {
  readonly order: bigint;
  readonly identity: bigint;
  power(element: bigint, exponent: bigint): bigint;
  /** 0 outside the group, and otherwise 1 for a square and −1 for none. It costs next to nothing. */
  character(element: bigint): number;
}

export type SideName = 'minus' | 'plus';

/** The units for n − 1. For n + 1, the elements of norm 1 of a quadratic extension, each known by its trace. */
export function groupOf(n: bigint, side: SideName, budget: Budget): CyclicGroup {
  const modulus = new Modulus(n, budget);
  if (side === 'minus') {
    return { order: n - 1n, identity: 1n, power: (a, k) => modulus.power(a, k), character: (a) => jacobi(a, n) };
  }
  const character = (P: bigint): number => (jacobi(P * P - 4n, n) < 0 ? jacobi(P + 2n, n) : 0);
  return { order: n + 1n, identity: 2n, power: (P, k) => lucasV(P, k, modulus), character };
}

/** element^(order/q) for each of the primes q, at the cost of a few whole powers however many they are. */
export function cofactorPowers(group: CyclicGroup, element: bigint, primes: readonly bigint[]): bigint[] {
  const spread = (x: bigint, among: readonly bigint[]): bigint[] => {
    if (among.length === 1) return [x];
    const [left, right] = [among.slice(0, among.length >> 1), among.slice(among.length >> 1)];
    return [...spread(group.power(x, product(right)), left), ...spread(group.power(x, product(left)), right)];
  };
  return spread(group.power(element, group.order / product(primes)), primes);
}

/**
 * The least base whose order takes in enough of the factors, with those it takes in. A prime n always has one.
 * @throws NotPrime, OutOfTime
 */
export function findSide(
  n: bigint,
  side: SideName,
  factors: readonly PrimePower[],
  isEnough: (kept: readonly PrimePower[]) => boolean,
  budget: Budget,
  firstBase = 2n,
): Side {
  // Modulo a square no Jacobi symbol is −1, and the search would not end.
  if (isSquare(n)) throw new NotPrime();
  const group = groupOf(n, side, budget);
  const primes = factors.map(({ prime }) => prime);
  for (let base = firstBase, misses = 0; base < firstBase + n; base++) {
    budget.check();
    const character = group.character(base);
    if (character === 0 || (character > 0 && primes.includes(2n))) continue;
    const powers = cofactorPowers(group, base % n, primes);
    if (group.power(powers[0], primes[0]) !== group.identity) throw new NotPrime();
    const common = powers.map((power) => gcd(power - group.identity, n, budget));
    if (common.some((divisor) => divisor !== 1n && divisor !== n)) throw new NotPrime();
    const kept = factors.filter((_, i) => common[i] === 1n);
    if (isEnough(kept)) return { base: base % n, factors: kept };
    // For a Carmichael number every base may miss, without ever showing why.
    if (++misses === 3 && !isProbablePrime(n, budget)) break;
  }
  throw new NotPrime();
}
