import type { Budget } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { mod, product } from '../core/integer.ts';
import { multiplyOut, type PrimePower } from '../factor/factorization.ts';
import { crt, type ResidueClass } from '../modular/crt.ts';
import { phi } from './functions.ts';
import { pohligHellman, prepareLocal } from './logarithm/pohlig-hellman.ts';
import { primitiveRootOf } from './primitive-root.ts';

/** One cyclic factor of the group of units. */
export interface Cycle {
  readonly power: PrimePower;
  readonly modulus: bigint;
  /** −1 or 5 for a power of 2, and otherwise the least primitive root of `modulus`. */
  readonly root: bigint;
  readonly order: bigint;
  /** ≡ root modulo `modulus`, and ≡ 1 modulo the rest of m. */
  readonly generator: bigint;
}

function localRoots(power: PrimePower, budget: Budget): [root: bigint, order: bigint][] {
  if (power.prime !== 2n) return [[primitiveRootOf([power], budget) as bigint, phi([power])]];
  const both: [bigint, bigint][] = [
    [-1n, 2n],
    [5n, phi([power]) / 2n],
  ];
  return both.slice(0, power.exponent - 1);
}

/** The units modulo m as a product of cyclic groups, from the factorisation of m. Trivial factors are left out. */
export function unitCycles(factors: readonly PrimePower[], budget: Budget): Cycle[] {
  const m = multiplyOut(factors);
  return factors.flatMap((power) => {
    const modulus = multiplyOut([power]);
    return localRoots(power, budget).map(([root, order]) => {
      const classes = [
        { residue: root, modulus },
        { residue: 1n, modulus: m / modulus },
      ];
      return { power, modulus, root, order, generator: (crt(classes, budget) as ResidueClass).residue };
    });
  });
}

/** The exponents that write the unit a as a product of powers of the generators. */
export function indexSystem(a: bigint, cycles: readonly Cycle[], budget: Budget): bigint[] {
  return cycles.map(({ power, root }) => {
    const negative = power.prime === 2n && mod(a, 4n) === 3n;
    if (root === -1n) return negative ? 1n : 0n;
    const target = negative ? -a : a;
    const { solutions } = pohligHellman(root, target, [prepareLocal(root, target, power, budget)], budget);
    return (solutions as ResidueClass).residue;
  });
}

/** How many units have xᵏ ≡ 1, in a product of cyclic groups of these orders. */
export const rootsOfUnity = (orders: readonly bigint[], k: bigint): bigint =>
  product(orders.map((order) => gcd(order, k)));

/** How many have order exactly d: for each qᵉ in d, the roots of x^(qᵉ) = 1 less those of x^(qᵉ⁻¹) = 1. */
export const countOfOrder = (orders: readonly bigint[], d: readonly PrimePower[]): bigint =>
  product(
    d.map((power) => {
      const k = multiplyOut([power]);
      return rootsOfUnity(orders, k) - rootsOfUnity(orders, k / power.prime);
    }),
  );
