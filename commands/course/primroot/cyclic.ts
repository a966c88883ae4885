import type { Block, Cell, Step } from '../../../src/answer/answer.ts';
import { math, symbols } from '../../../src/answer/formula.ts';
import { congruence } from '../../../src/answer/notation.ts';
import { type Line, listOf, say } from '../../../src/answer/prose.ts';
import { lambdaFactors } from '../../../src/math/arithmetic/order.ts';
import type { RootTrial } from '../../../src/math/arithmetic/primitive-root.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { multiplyOut, type PrimePower } from '../../../src/math/factor/factorization.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { factored, tableOf } from '../shared/listing.ts';

const MOST_COLUMNS = 4;

/** A modulus with a primitive root. */
export interface Cyclic {
  readonly m: bigint;
  readonly factors: readonly PrimePower[];
  /** The odd prime power; undefined for 1, 2 and 4. */
  readonly odd: PrimePower | undefined;
  /** The factorisations of φ(m) and of p − 1. */
  readonly order: readonly PrimePower[];
  readonly below: readonly PrimePower[];
}

export function cyclicOf(factors: readonly PrimePower[], budget: Budget): Cyclic {
  const odd = factors.find(({ prime }) => prime !== 2n);
  const order = lambdaFactors(factors, budget);
  return { m: multiplyOut(factors), factors, odd, order, below: order.filter(({ prime }) => prime !== odd?.prime) };
}

/** What a candidate has to pass. */
export function criterion({ m, factors, below }: Cyclic, { prime: p, exponent }: PrimePower): Step {
  const extras: Line[] = [
    ...(exponent > 1
      ? [say`It then serves every power of ${p}, unless ${congruence(math`c^${p - 1n}`, 1, math`${p}^2`)}.`]
      : []),
    ...(factors.length > 1 ? ['For the factor 2 it only has to be odd.'] : []),
  ];
  return [
    say`${p === m ? say`The modulus ${math`p = ${p}`} is prime` : say`The modulus is ${factored(factors)}, so start with the prime ${math`p = ${p}`}`}, where ${math`p - 1 = ${factored(below)}`}.`,
    say`A unit c is a primitive root of p exactly when ${math`c^{(p-1)/q} ≢ 1`} for each prime q of ${math`p - 1`}.`,
    ...extras,
  ];
}

/** One row for each candidate, with its powers up to the first that is 1. */
export function trialTable({ below }: Cyclic, { prime: p }: PrimePower, trials: readonly RootTrial[]): Block[] {
  const lifts = trials.flatMap(({ candidate, lift }) =>
    lift === undefined
      ? []
      : [
          say`${congruence(math`${candidate}^${p - 1n}`, lift, math`${p}^2`)}, ${lift === 1n ? 'so it fails there' : 'which is not 1'}.`,
        ],
  );
  if (below.length > MOST_COLUMNS || p > 10n ** 12n) {
    const failing = ({ candidate, powers }: RootTrial): Cell[] => [
      candidate,
      powers.at(-1) === 1n ? math`q = ${below[powers.length - 1].prime}` : 'none',
    ];
    return [...tableOf(['c', 'power that is 1'], trials, failing), ...lifts];
  }
  const head = [symbols('c'), ...below.map(({ prime }) => math`c^${(p - 1n) / prime}`)];
  return [...tableOf(head, trials, ({ candidate, powers }) => [candidate, ...powers]), ...lifts];
}

/** How a primitive root g of the odd prime p gives roots of its powers and their doubles. */
export function lifting(g: bigint, p: bigint, budget: Budget): { serves: boolean; lines: Line[] } {
  const power = powMod(g, p - 1n, p * p, budget);
  const test = congruence(math`${g}^${p - 1n}`, power, math`${p}^2`);
  const root = power === 1n ? g + p : g;
  const powers =
    power === 1n
      ? say`As ${test}, it fails for higher powers of ${p}, but ${math`${g} + ${p} = ${root}`} serves every ${math`${p}^k`}.`
      : say`As ${test} and not 1, it serves every ${math`${p}^k`}.`;
  const doubles =
    root % 2n === 0n
      ? say`For ${math`2*${p}^k`} take the odd number ${math`${root} + ${p}^k`}.`
      : say`Being odd, ${root} serves every ${math`2*${p}^k`} too.`;
  return { serves: power !== 1n, lines: [say`${powers} ${doubles}`] };
}

/** The shortcut for p = 2q + 1 with q an odd prime. */
export function safePrimeRemark({ below }: Cyclic, p: bigint): Line[] {
  if (below.length !== 2 || 2n * below[1].prime + 1n !== p) return [];
  const q = below[1].prime;
  return [
    say`Here ${listOf([math`p = 2*${q} + 1`, congruence(q, q % 4n, 4)])}, so ${q % 4n === 1n ? 2 : -2} is a primitive root of p without any test.`,
  ];
}
