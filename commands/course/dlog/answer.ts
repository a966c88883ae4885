import { type Answer, type Check, check, type Step } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { congruence } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { fromPreperiod, type Reduction, reduceToUnits } from '../../../src/math/arithmetic/logarithm/logarithm.ts';
import { firstPowers } from '../../../src/math/arithmetic/powers.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { mod } from '../../../src/math/core/integer.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { unfinished } from '../shared/certainty.ts';
import { listed } from '../shared/listing.ts';
import { quotientModulus } from './fermat-quotient.ts';
import { listingCheck, type Obstacle, outsideUnits } from './obstacles.ts';
import type { Problem } from './problem.ts';
import { type Method, type Outcome, solveUnits } from './units.ts';

/** What the primes that g shares with m do, when there are any. */
function sharedPrimesStep({ g, a, m }: Problem, { outcome, shared, coprime, preperiod }: Reduction): Step {
  if (preperiod === 0) return [];
  const early = listed(firstPowers(g, m, preperiod), 12);
  const rest =
    coprime === 1n
      ? 'So every later x works.'
      : say`What is left is the congruence modulo ${coprime}, where ${g} is a unit.`;
  return [
    say`${g} is no unit. The part of ${m} made of its primes is ${shared}, which divides ${math`${g}^x`} from ${math`x = ${preperiod}`} on. Before that ${preperiod === 1 ? 'comes' : 'come'} only ${early}.`,
    ...(outcome === 'units' ? [say`${a} is no such early power, and is a multiple of ${shared}. ${rest}`] : []),
  ];
}

/** `given` is the problem as it was typed. */
function substitution({ g, a, m }: Problem, x: bigint, period: bigint, budget: Budget): Check {
  const holds = (exponent: bigint): boolean => powMod(g, exponent, m, budget) === mod(a, m);
  return check(congruence(math`${g}^${x}`, a, m), holds(x) && holds(x + period));
}

export function logarithm(given: Problem, method: Method | undefined, budget: Budget): Answer {
  const { m } = given;
  const problem = { g: mod(given.g, m), a: mod(given.a, m), m };
  const { g, a } = problem;
  if (method === 'fermat-quotient') quotientModulus(problem, budget);
  const question = say`The least ${math`x ≥ 0`} with ${congruence(math`${given.g}^x`, given.a, m)}`;
  const reduction = reduceToUnits(g, a, m, budget);
  const { coprime, preperiod } = reduction;
  const opening = (): Step[] => [
    g === given.g && a === given.a ? [] : [say`Reduced, the congruence is ${congruence(math`${g}^x`, a, m)}.`],
    sharedPrimesStep(problem, reduction),
  ];
  const found = (x: bigint, period: bigint | undefined, remarks: readonly Line[], steps: () => Step[]): Answer => ({
    question,
    result: [math`x = ${x}`, ...remarks],
    check: substitution(given, x, period ?? 0n, budget),
    steps: () => [...opening(), ...steps()],
    value: { exponent: x, period },
  });
  const none = (obstacle: Obstacle): Answer => ({
    question,
    result: ['There is no solution.', ...obstacle.reason],
    check: obstacle.check.passed ? (listingCheck(problem) ?? obstacle.check) : obstacle.check,
    steps: () => [...opening(), ...(obstacle.steps?.() ?? [obstacle.reason])],
    value: { exponent: null },
  });

  if (reduction.outcome === 'early') {
    const step = say`${a} is such an early power, at ${math`x = ${reduction.exponent}`}. It is no multiple of ${reduction.shared}, so it never comes back.`;
    return found(reduction.exponent, 0n, ['No other exponent works.'], () => [[step]]);
  }
  if (reduction.outcome !== 'units') return none(outsideUnits(problem, reduction, budget));
  const outcome: Outcome =
    coprime === 1n
      ? {
          kind: 'solved',
          solutions: { residue: 0n, modulus: 1n },
          notes: [],
          steps: () => (m === 1n ? [['Modulo 1 all numbers are congruent.']] : []),
        }
      : solveUnits({ g: g % coprime, a: a % coprime, m: coprime }, method, budget);
  if (outcome.kind === 'none') return none(outcome);
  if (outcome.kind === 'least' && outcome.exponent >= preperiod) {
    return found(
      outcome.exponent,
      undefined,
      [
        'The others follow at intervals of the period of the powers, which is not known: it needs a hard factorisation.',
      ],
      outcome.steps,
    );
  }
  if (outcome.kind !== 'solved') {
    return unfinished(
      question,
      outcome.kind === 'least'
        ? 'There are solutions, but the least needs the order of g, and so a hard factorisation.'
        : outcome.cause,
    );
  }
  const { least, period } = fromPreperiod(outcome.solutions, preperiod);
  const all =
    period === 1n
      ? 'Every greater exponent works too.'
      : say`The exponents that work are ${congruence(math`x`, least % period, period)}${least < period ? '' : say`, from ${least} on`}.`;
  const moved: Step =
    least < period || period === 1n ? [] : [say`The first such x that is at least ${preperiod} is ${least}.`];
  return found(least, period, [all, ...outcome.notes], () => [...outcome.steps(), moved]);
}
