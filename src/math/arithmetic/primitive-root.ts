import { type Budget, UNLIMITED } from '../core/budget.ts';
import { removeFactor } from '../core/integer.ts';
import { primeFactors } from '../factor/factor.ts';
import type { PrimePower } from '../factor/factorization.ts';
import { perfectPower } from '../factor/perfect-power.ts';
import { powMod } from '../modular/power.ts';
import { isProbablePrime } from '../primes/baillie-psw.ts';

/** Whether the units form a cyclic group: for 1, 2, 4, pᵏ and 2pᵏ with p odd. */
export function hasPrimitiveRoot(factors: readonly PrimePower[]): boolean {
  const twos = factors.find(({ prime }) => prime === 2n)?.exponent ?? 0;
  const odd = factors.length - Math.sign(twos);
  return odd === 0 ? twos <= 2 : odd === 1 && twos <= 1;
}

/** The factorisation of m ≥ 1 if it has a primitive root. Telling that takes no factoring. */
export function cyclicFactors(m: bigint, budget: Budget): PrimePower[] | undefined {
  const { exponent: twos, rest } = removeFactor(m, 2n);
  const { root, exponent } = perfectPower(rest, budget);
  const factors = [
    { prime: 2n, exponent: twos },
    { prime: root, exponent },
  ].filter((power) => power.prime > 1n && power.exponent > 0);
  return hasPrimitiveRoot(factors) && (root === 1n || isProbablePrime(root, budget)) ? factors : undefined;
}

export interface RootTrial {
  readonly candidate: bigint;
  /** c^((p − 1)/q) modulo p for the primes q of p − 1 in turn, up to the first that is 1. */
  readonly powers: readonly bigint[];
  /** c^(p − 1) modulo p², when p² divides the modulus and the powers have passed. */
  readonly lift?: bigint;
  readonly primitive: boolean;
}

/** Tests c, coprime to the odd prime p, as a primitive root of pᵏ. `below` is the factorisation of p − 1. */
export function tryRoot(
  candidate: bigint,
  { prime: p, exponent }: PrimePower,
  below: readonly PrimePower[],
  budget: Budget,
): RootTrial {
  const powers: bigint[] = [];
  for (const { prime: q } of below) {
    budget.check();
    powers.push(powMod(candidate, (p - 1n) / q, p, budget));
    if (powers.at(-1) === 1n) return { candidate, powers, primitive: false };
  }
  if (exponent === 1) return { candidate, powers, primitive: true };
  const lift = powMod(candidate, p - 1n, p * p, budget);
  return { candidate, powers, lift, primitive: lift !== 1n };
}

/** The trials of the units 2, 3, … modulo pᵏ, or 2pᵏ if `doubled`. The last is the least primitive root. */
export function rootTrials(
  power: PrimePower,
  doubled: boolean,
  below: readonly PrimePower[],
  budget: Budget,
): RootTrial[] {
  const trials: RootTrial[] = [];
  for (let c = doubled ? 3n : 2n; !trials.at(-1)?.primitive; c += doubled ? 2n : 1n) {
    if (c % power.prime !== 0n) trials.push(tryRoot(c, power, below, budget));
  }
  return trials;
}

/** {@link primitiveRoot} from the factorisation of the modulus. */
export function primitiveRootOf(factors: readonly PrimePower[], budget: Budget = UNLIMITED): bigint | undefined {
  if (!hasPrimitiveRoot(factors)) return undefined;
  const odd = factors.find(({ prime }) => prime !== 2n);
  if (odd === undefined) return 2n ** BigInt(factors[0]?.exponent ?? 0) - 1n;
  return rootTrials(odd, factors.length > 1, primeFactors(odd.prime - 1n, budget), budget).at(-1)?.candidate;
}

/**
 * The least primitive root modulo m ≥ 1, or undefined if there is none. Modulo 1 it is the only residue, 0.
 * @example primitiveRoot(54n) // 5n
 * @throws OutOfTime
 */
export function primitiveRoot(m: bigint, budget: Budget = UNLIMITED): bigint | undefined {
  if (m < 1n) throw new RangeError('primitiveRoot needs m ≥ 1');
  const factors = cyclicFactors(m, budget);
  return factors && primitiveRootOf(factors, budget);
}
