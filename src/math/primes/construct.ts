import { type Budget, UNLIMITED } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { ceilDiv, max, min, valuation } from '../core/integer.ts';
import type { Random } from '../core/random.ts';
import { isqrt } from '../core/roots.ts';
import { powMod } from '../modular/power.ts';
import { isStrongProbablePrime } from './baillie-psw.ts';
import type { Certificate } from './certificate/certificate.ts';
import { randomPrime, sieveDepth } from './neighbours.ts';
import { leastPrimeDivisor } from './trial-division.ts';

/** N = 2FQ + 1, with F ≤ Q ≤ 2F + 1, is prime because F is, base^(N−1) ≡ 1 and gcd(base^(2Q) − 1, N) = 1. */
export interface Round {
  readonly F: bigint;
  readonly Q: bigint;
  readonly N: bigint;
  readonly base: bigint;
  /** How many values of Q were tried, this one included. */
  readonly tried: number;
}

function provingBase(F: bigint, Q: bigint, budget: Budget): bigint | undefined {
  const N = 2n * F * Q + 1n;
  if (leastPrimeDivisor(N, Number(min(BigInt(sieveDepth(N)), F)), budget) !== undefined) return undefined;
  for (let base = 2n; isStrongProbablePrime(N, base, budget); base++) {
    if (gcd(powMod(base, 2n * Q, N, budget) - 1n, N, budget) === 1n) return base;
  }
  return undefined;
}

/** The first prime from the odd prime F as Q runs from `first` to `most`, and then round from `least`. */
function search(F: bigint, least: bigint, first: bigint, most: bigint, budget: Budget): Round | undefined {
  for (let tried = 1; tried <= most - least + 1n; tried++) {
    budget.check();
    const Q = least + ((first - least + BigInt(tried - 1)) % (most - least + 1n));
    const base = provingBase(F, Q, budget);
    if (base !== undefined) return { F, Q, N: 2n * F * Q + 1n, base, tried };
  }
  return undefined;
}

/** The round with the least Q ≥ F. */
export function leastRound(F: bigint, budget: Budget = UNLIMITED): Round | undefined {
  return search(F, F, F, 2n * F + 1n, budget);
}

/** Where each prime of the chain must lie, first to last. As N is 2F² to 4F², each F leaves Q a wide choice. */
function targets(digits: number): [bigint, bigint][] {
  const ranges: [bigint, bigint][] = [[10n ** BigInt(digits - 1), 10n ** BigInt(digits) - 1n]];
  do {
    const [least, most] = ranges[0];
    ranges.unshift([max(3n, isqrt((2n * least) / 7n)), isqrt((2n * most) / 5n)]);
  } while (ranges[0][1] > 1_000_000n);
  return ranges;
}

/**
 * Adds random rounds until the last N has exactly `digits` ≥ 2 digits. The first F is below a million.
 * @throws OutOfTime, leaving `rounds` fit to be passed again
 */
export function growChain(rounds: Round[], digits: number, random: Random, budget: Budget = UNLIMITED): void {
  const [start, ...ranges] = targets(digits);
  while (rounds.length < ranges.length) {
    const F = rounds.at(-1)?.N ?? randomPrime(...start, random, budget);
    const [lowest, highest] = ranges[rounds.length];
    const [least, most] = [max(F, ceilDiv(lowest - 1n, 2n * F)), min(2n * F + 1n, (highest - 1n) / (2n * F))];
    const round = least <= most ? search(F, least, random.between(least, most), most, budget) : undefined;
    if (round === undefined) rounds.pop();
    else rounds.push(round);
  }
}

/** The chain as a certificate. Its first F must be below 2³². */
export function chainCertificate(rounds: readonly Round[]): Certificate {
  const steps = rounds.toReversed().map(({ F, N, base }) => ({
    n: N,
    minus: { base, factors: [{ prime: F, exponent: valuation(N - 1n, F) }] },
  }));
  return { prime: steps[0].n, steps };
}
