import { mod, signedMod } from '../../core/integer.ts';
import { divideMod } from '../../modular/power.ts';
import { powerOf } from '../padic.ts';
import { combination, type Norm, type Pair } from './pair.ts';
import { type Basis, reduceBasis } from './reduce.ts';
import type { Target } from './target.ts';

export interface Lift {
  /** (Qα − P)/p^m for each vector of the old basis, before any swap. */
  readonly R: readonly [bigint, bigint];
  readonly swapped: boolean;
  readonly S: bigint;
  /** u − S·v and p·v, a basis one level up. */
  readonly lifted: Basis;
}

export function liftBasis(target: Target, basis: Basis, level: number): Lift {
  const { p } = target;
  const [residue, modulus] = [target.residue(level + 1), powerOf(p, level)];
  const excess = ([P, Q]: Pair): bigint => (Q * residue - P) / modulus;
  const R = [excess(basis[0]), excess(basis[1])] as const;
  const swapped = R[1] % p === 0n;
  const [first, second] = swapped ? [1, 0] : [0, 1];
  const S = signedMod(divideMod(mod(R[first], p), R[second], p), p);
  const [u, v] = [basis[first], basis[second]];
  return { R, swapped, S, lifted: [combination(1n, u, -S, v), combination(0n, u, p, v)] };
}

export interface Round {
  readonly level: number;
  /** How the basis came from the level below. Level 0 has none. */
  readonly lift?: Lift;
  readonly reduced: Basis;
}

/** A reduced basis for each level 0, 1, 2, …, each from the one before. @throws TooFewDigits */
export function* risingBases(target: Target, norm: Norm): Generator<Round, never> {
  let reduced: Basis = [
    [1n, 0n],
    [0n, 1n],
  ];
  yield { level: 0, reduced };
  for (let level = 1; ; level++) {
    const lift = liftBasis(target, reduced, level - 1);
    reduced = reduceBasis(lift.lifted, norm, target.budget);
    yield { level, lift, reduced };
  }
}
