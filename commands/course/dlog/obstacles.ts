import { type Check, check, type Step } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { congruence } from '../../../src/answer/notation.ts';
import { type Line, listOf, say } from '../../../src/answer/prose.ts';
import type { Reduction } from '../../../src/math/arithmetic/logarithm/logarithm.ts';
import type { LocalLog } from '../../../src/math/arithmetic/logarithm/pohlig-hellman.ts';
import { firstPowers } from '../../../src/math/arithmetic/powers.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { multiplyOut } from '../../../src/math/factor/factorization.ts';
import type { ResidueClass } from '../../../src/math/modular/crt.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { probableNote } from '../shared/certainty.ts';
import { orderCheck } from '../shared/order-check.ts';
import { inClass, pohligHellmanSteps } from './pohlig-hellman.ts';
import type { Problem } from './problem.ts';

const LISTED_UP_TO = 100_000n;

/** Why there is no solution. */
export interface Obstacle {
  readonly reason: readonly Line[];
  readonly check: Check;
  readonly steps?: () => Step[];
}

/** Goes through every power. Undefined when the modulus is too large for that. */
export function listingCheck({ g, a, m }: Problem): Check | undefined {
  if (m > LISTED_UP_TO) return undefined;
  const powers = new Set<bigint>();
  for (let x = 1n % m; !powers.has(x); x = (x * g) % m) powers.add(x);
  return check(
    say`${a} is ${powers.size === 1 ? 'not the only power' : say`none of the ${powers.size} different powers`} of ${g}`,
    !powers.has(a),
  );
}

export function outsideUnits(
  { g, a, m }: Problem,
  { outcome, shared, coprime, preperiod }: Reduction,
  budget: Budget,
): Obstacle {
  if (outcome === 'not-a-unit') {
    const common = gcd(a, coprime, budget);
    return {
      reason: [say`${common} divides ${a} and ${m}, but is coprime to every power of ${g}.`],
      check: check(
        math`gcd(${g}, ${common}) = 1`,
        common > 1n && m % common === 0n && a % common === 0n && gcd(g, common, budget) === 1n,
      ),
    };
  }
  return {
    reason: [
      say`From ${math`x = ${preperiod}`} on, ${math`${g}^x`} is a multiple of ${shared}, a divisor of the modulus, and ${a} is not. ${preperiod === 1 ? 'Nor is it 1' : 'Nor is it an earlier power'}.`,
    ],
    check: check(
      say`${congruence(math`${g}^${preperiod}`, 0, shared)}, and the earlier powers differ from ${a}`,
      m % shared === 0n &&
        powMod(g, BigInt(preperiod), shared, budget) === 0n &&
        a % shared !== 0n &&
        !firstPowers(g, m, preperiod).includes(a),
    ),
  };
}

function wrongOrder({ g, a }: Problem, { modulus, order, test }: LocalLog, budget: Budget): Obstacle {
  const n = multiplyOut(order);
  const isOne = (x: bigint): boolean => powMod(x, n, modulus, budget) === 1n;
  return {
    reason: [
      say`Modulo ${modulus}, ${math`${g}^${n} ≡ 1`}, so every power y of ${g} has ${math`y^${n} ≡ 1`}. But ${math`${a}^${n} ≡ ${test}`}.`,
    ],
    check: check('both powers, worked out afresh', isOne(g) && !isOne(a)),
  };
}

/** Modulo 2ᵏ, the powers of g are all that is 1 or g modulo the greatest 2ᵗ with g² ≡ 1. */
function wrongSign({ g, a }: Problem, { modulus }: LocalLog, budget: Budget): Obstacle {
  const divisor = gcd(g * g - 1n, modulus, budget);
  return {
    reason: [
      say`Modulo ${divisor}, the powers of ${g} are only 1 and ${g % divisor}, while ${a < divisor ? say`${a} is neither` : math`${a} ≡ ${a % divisor}`}.`,
    ],
    check: check(
      congruence(math`${g}^2`, 1, divisor),
      (g * g) % divisor === 1n && ![1n, g % divisor].includes(a % divisor),
    ),
  };
}

function clash(problem: Problem, locals: readonly LocalLog[], budget: Budget): Obstacle {
  const classOf = (local: LocalLog): ResidueClass => local.solutions as ResidueClass;
  const shared = (one: LocalLog, other: LocalLog): bigint => gcd(classOf(one).modulus, classOf(other).modulus, budget);
  const differ = (one: LocalLog, other: LocalLog): boolean =>
    (classOf(one).residue - classOf(other).residue) % shared(one, other) !== 0n;
  const first = locals.find((one) => locals.some((other) => differ(one, other))) as LocalLog;
  const pair = [first, locals.find((other) => differ(first, other)) as LocalLog];
  const holds = (local: LocalLog): boolean =>
    powMod(problem.g, classOf(local).residue, local.modulus, budget) === problem.a % local.modulus &&
    orderCheck(problem.g, local.modulus, local.order, budget).passed;
  const reason = say`It needs ${listOf(pair.map((local) => say`${inClass(classOf(local))} to hold modulo ${local.modulus}`))}. These disagree modulo ${shared(pair[0], pair[1])}.`;
  return {
    reason: [reason, ...probableNote(...pair.map(({ order }) => order))],
    check: check('both exponents and both orders, by powering', pair.every(holds)),
    steps: () => [...pohligHellmanSteps(problem, locals, undefined), [reason]],
  };
}

/** Why units that Pohlig and Hellman's method has been through give no solution. */
export function amongUnits(problem: Problem, locals: readonly LocalLog[], budget: Budget): Obstacle {
  const failed = locals.find(({ test }) => test !== 1n);
  if (failed !== undefined) return wrongOrder(problem, failed, budget);
  const unsolved = locals.find(({ solutions }) => solutions === undefined);
  return unsolved === undefined ? clash(problem, locals, budget) : wrongSign(problem, unsolved, budget);
}
