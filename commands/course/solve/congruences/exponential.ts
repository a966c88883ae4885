import { type Answer, type Check, check, type Step } from '../../../../src/answer/answer.ts';
import { join, math } from '../../../../src/answer/formula.ts';
import { variable } from '../../../../src/answer/notation.ts';
import { counted, say } from '../../../../src/answer/prose.ts';
import { isExponential, powerTerms, recurring } from '../../../../src/input/exponential.ts';
import { InputError } from '../../../../src/input/input-error.ts';
import { lambda } from '../../../../src/math/arithmetic/functions.ts';
import type { Exponents } from '../../../../src/math/arithmetic/logarithm/logarithm.ts';
import { PastLimit } from '../../../../src/math/congruence/past-limit.ts';
import {
  inProgression,
  intersectProgressions,
  searchProgressions,
} from '../../../../src/math/congruence/progressions.ts';
import { classesOf } from '../../../../src/math/congruence/root-set.ts';
import { solveSystem } from '../../../../src/math/congruence/system.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { lcm } from '../../../../src/math/core/gcd.ts';
import { bitLength, compare, max, mod, range } from '../../../../src/math/core/integer.ts';
import { type Interval, within } from '../../../../src/math/diophantine/box.ts';
import { primeFactors } from '../../../../src/math/factor/factor.ts';
import {
  atPoint,
  difference,
  holdsAt,
  isTrue,
  MOST_LISTED,
  MOST_SHOWN,
  type Problem,
  titleOf,
  written,
} from '../problem.ts';
import { byLogarithm, conclusion, progressionsShown, type SolvedExponents } from './logarithm.ts';
import { type CongruenceStatement, rangeOf, toCongruence } from './polynomial.ts';
import { classesShown } from './wording.ts';

const MOST_PERIOD = 100_000n;
const TRIED_IN_CHECK = 60n;

function bySearch(statement: CongruenceStatement, name: string, budget: Budget): SolvedExponents {
  const shape = recurring(difference(statement), budget);
  const m = statement.modulus.value * shape.divisor;
  const tooLong = (): InputError =>
    new InputError(
      'That does not come down to a single power, so a whole period has to be tried. Its period is past the limit of 100,000.',
    );
  if (m > 10n ** 30n) throw tooLong();
  const exponent = lambda(primeFactors(m, budget), budget);
  const [start, period] = [shape.start + BigInt(bitLength(m)), shape.outside ? lcm(m, exponent) : exponent];
  if (start + period > MOST_PERIOD) throw tooLong();
  const progressions = searchProgressions(
    (x) => isTrue(atPoint(statement, [name], [x]), budget),
    Number(start),
    Number(period),
    budget,
  );
  const why = say`After the first few, powers modulo ${m} repeat with period ${math`λ(${m}) = ${exponent}`}${shape.outside ? say`, and ${variable(name)} itself with period ${m}. So both sides repeat with period ${period}` : ''}.`;
  return {
    progressions,
    steps: () => [[why], [say`Try each ${variable(name)} below ${start + period}.`, conclusion(progressions, name)]],
  };
}

function solveOne(statement: CongruenceStatement, name: string, budget: Budget): SolvedExponents {
  const m = statement.modulus.value;
  if (isExponential(difference(statement))) {
    const terms = powerTerms(difference(statement), m, budget);
    return (terms && byLogarithm(terms, m, statement, name, budget)) ?? bySearch(statement, name, budget);
  }
  const { classes, whole } = classesOf(solveSystem([toCongruence(statement, budget)], budget).set, budget);
  if (!whole) throw new PastLimit('classes');
  const progressions = classes.map(({ residue, modulus }) => ({ least: residue, period: modulus }));
  return {
    progressions,
    steps: () => [[classes.length === 0 ? 'It has no solution.' : say`It holds when ${classesShown(classes, name)}.`]],
  };
}

/** The least members within the bounds, and whether more follow. */
export function firstWithin(
  progressions: readonly Exponents[],
  bounds: Interval,
): { members: bigint[]; more: boolean } {
  const most = bounds.most === undefined ? 6 : MOST_SHOWN;
  const members = progressions
    .flatMap(({ least, period }) => {
      const from = max(least, bounds.least ?? 0n);
      return period === 0n
        ? [least]
        : range(0n, BigInt(most)).map((k) => from + mod(least - from, period) + k * period);
    })
    .filter((x) => within(x, bounds))
    .sort(compare);
  return { members: members.slice(0, most), more: members.length > most };
}

export function solveExponents(
  statements: readonly CongruenceStatement[],
  name: string,
  budget: Budget,
): SolvedExponents {
  const parts = statements.map((statement) => solveOne(statement, name, budget));
  const progressions = parts.reduce<Exponents[]>(
    (all, part) => intersectProgressions(all, part.progressions, budget),
    [{ least: 0n, period: 1n }],
  );
  const steps = (): Step[] =>
    parts.length === 1
      ? parts[0].steps()
      : [
          ...parts.flatMap((part, i): Step[] => [[say`Take ${written(statements[i])}.`], ...part.steps()]),
          [
            'Keep the exponents that all of them share, by the Chinese remainder theorem.',
            conclusion(progressions, name),
          ],
        ];
  return { progressions, check: parts.find((part) => part.check)?.check, steps };
}

export function exponentCheck(problem: Problem, { progressions, check: none }: SolvedExponents, budget: Budget): Check {
  const { statements, names } = problem;
  const firsts = progressions.slice(0, 4).flatMap(({ least, period }) => [least, least + period]);
  const agrees = range(0n, TRIED_IN_CHECK).every(
    (k) => holdsAt(problem, [k], budget) === progressions.some((one) => inProgression(k, one)),
  );
  const trying = say`trying ${math`0 ≤ ${variable(names[0])} ≤ ${TRIED_IN_CHECK}`}`;
  if (firsts.length === 0) return check(none?.line ?? say`${trying} finds none`, agrees && none?.passed !== false);
  const first =
    statements.length > 1
      ? say`${firsts[0]} meets every congruence`
      : written(atPoint(statements[0], names, [firsts[0]]));
  return check(say`${first}, and ${trying} agrees`, agrees && firsts.every((k) => holdsAt(problem, [k], budget)));
}

/** Congruences in one unknown x ≥ 0 that stands in an exponent. */
export function solveExponential(problem: Problem, statements: readonly CongruenceStatement[], budget: Budget): Answer {
  const [[name], bounds] = [problem.names, rangeOf(problem)];
  if ((bounds.least ?? 0n) < 0n || (bounds.most ?? 0n) < 0n) {
    throw new InputError(
      `An exponent is solved for ${name} ≥ 0, so a bound cannot be negative. For negative powers, take the inverse as the base.`,
      '/solve (2^-1)^x ≡ 4 (mod 7)',
    );
  }
  const solved = solveExponents(statements, name, budget);
  const { progressions } = solved;
  const { members, more } = firstWithin(progressions, bounds);
  const x = variable(name);
  const kind = say`This is ${statements.length > 1 ? 'a system with ' : ''}an exponential congruence, solved for ${math`${x} ≥ 0`}.`;
  const bounded =
    members.length === 0
      ? 'None of them is within the bounds.'
      : say`Within the bounds: ${math`${x} = ${join(members)}`}${more ? ', …' : ''}`;
  return {
    question: titleOf(problem),
    result:
      progressions.length === 0
        ? ['There is no solution.', kind]
        : [
            progressionsShown(progressions, name),
            progressions.length > MOST_SHOWN
              ? say`${kind} There are ${counted(progressions.length, 'such family', 'such families')}.`
              : kind,
            ...(problem.conditions.length > 0 ? [bounded] : []),
          ],
    check: exponentCheck(problem, solved, budget),
    steps: solved.steps,
    value: {
      modulus: statements.reduce((all, { modulus }) => lcm(all, modulus.value, budget), 1n),
      count: progressions.length,
      solutions: progressions.slice(0, MOST_LISTED).map(({ least }) => least),
      classes: progressions.length <= MOST_LISTED ? progressions.map(({ least, period }) => [least, period]) : null,
      ...(problem.conditions.length > 0 ? { within: members } : {}),
    },
  };
}
