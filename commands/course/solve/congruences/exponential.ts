import { type Answer, check, type Step, table } from '../../../../src/answer/answer.ts';
import { type Formula, join, math, power } from '../../../../src/answer/formula.ts';
import { congruence, elided, linearCombination, variable } from '../../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../../src/answer/prose.ts';
import { isExponential, type PowerTerm, powerTerms, recurring } from '../../../../src/input/exponential.ts';
import { InputError } from '../../../../src/input/input-error.ts';
import { lambda } from '../../../../src/math/arithmetic/functions.ts';
import { discreteLog, type Exponents } from '../../../../src/math/arithmetic/logarithm/logarithm.ts';
import { firstPowers, splitByBase } from '../../../../src/math/arithmetic/powers.ts';
import { solveLinearCongruence } from '../../../../src/math/congruence/linear.ts';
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
import { inverseMod } from '../../../../src/math/modular/power.ts';
import {
  atPoint,
  difference,
  freeLetters,
  holdsAt,
  isTrue,
  MOST_LISTED,
  MOST_SHOWN,
  type Problem,
  titleOf,
  written,
} from '../problem.ts';
import { type CongruenceStatement, rangeOf, toCongruence } from './polynomial.ts';
import { classesShown } from './wording.ts';

const MOST_PERIOD = 100_000n;
const MOST_POWERS_SHOWN = 40;
const TRIED_IN_CHECK = 60n;

interface Solved {
  readonly progressions: readonly Exponents[];
  readonly steps: () => Step[];
}

function progressionsShown(progressions: readonly Exponents[], name: string): Line {
  const k = variable(freeLetters([name], 'k')[0]);
  const shown = progressions.map(
    ({ least, period }): Formula =>
      linearCombination([
        [least, undefined],
        [period, k],
      ]),
  );
  const endless = progressions.some(({ period }) => period > 0n);
  return say`${math`${variable(name)} = ${join(elided(shown, MOST_SHOWN))}`}${endless ? say` for ${math`${k} = 0, 1, 2, …`}` : ''}`;
}

const conclusion = (progressions: readonly Exponents[], name: string): Line =>
  progressions.length === 0 ? 'No exponent works.' : say`The solutions are ${progressionsShown(progressions, name)}`;

function logarithmSteps(g: bigint, a: bigint, m: bigint, name: string, budget: Budget): Step {
  const powers = firstPowers(g, m, MOST_POWERS_SHOWN);
  const repeat = powers.findIndex((value, i) => powers.indexOf(value) < i);
  if (repeat < 0) {
    const shared =
      splitByBase(g, m, budget).preperiod > 0
        ? 'Try the first few exponents, until the factors shared with the modulus stop changing. Then find'
        : 'Find';
    return [
      say`${shared} the discrete logarithm by Pohlig and Hellman’s method, one prime of the order of ${g} at a time. /dlog shows that working.`,
    ];
  }
  return [
    say`List the powers of ${g} modulo ${m} until one comes again, and look for ${a}.`,
    table(
      [variable(name), power(g, variable(name))],
      powers.slice(0, repeat + 1).map((value, k) => [k, value, value === a && k < repeat ? '←' : '']),
    ),
  ];
}

/** c·gˣ + d·hˣ ≡ 0 with a unit h comes down to one logarithm. Undefined for other sums. */
function byLogarithm(
  terms: readonly PowerTerm[],
  m: bigint,
  statement: CongruenceStatement,
  name: string,
  budget: Budget,
): Solved | undefined {
  if (terms.length === 0)
    return {
      progressions: [{ least: 0n, period: 1n }],
      steps: () => [['Modulo the modulus, the two sides are the same sum of powers.']],
    };
  const pair = terms.length === 1 ? [terms[0], { coefficient: 0n, base: 1n }] : terms;
  const constant = pair.findLastIndex(({ base }) => base === 1n);
  const at = constant >= 0 ? constant : pair.findLastIndex(({ base }) => inverseMod(base, m, budget) !== undefined);
  if (pair.length > 2 || at < 0) return undefined;
  const [{ coefficient: c, base }, { coefficient: d, base: unit }] = [pair[1 - at], pair[at]];
  const g = (base * (inverseMod(unit, m, budget) ?? 0n)) % m;
  const gx = power(g, variable(name));
  const target = solveLinearCongruence(c, -d, m, budget);
  const found = target && discreteLog(g, target.residue, target.modulus, budget);
  const progressions = found ? [found] : [];
  const plain = c === 1n && unit === 1n && statement.left.kind === 'power' && statement.left.right.kind === 'name';
  const steps = (): Step[] => [
    plain
      ? []
      : [
          say`Gather the powers into one${unit === 1n ? '' : say`, by dividing by ${power(unit, variable(name))}`}: ${congruence(c === 1n ? gx : math`${c}*${gx}`, mod(-d, m), m)}.`,
        ],
    ...(target === undefined
      ? [[say`The gcd of ${c} and ${m} does not divide ${mod(-d, m)}, so no exponent works.`]]
      : [
          c === 1n
            ? []
            : [say`Solve for the power, as in a linear congruence: ${congruence(gx, target.residue, target.modulus)}.`],
          [...logarithmSteps(g, target.residue, target.modulus, name, budget), conclusion(progressions, name)],
        ]),
  ];
  return { progressions, steps };
}

function bySearch(statement: CongruenceStatement, name: string, budget: Budget): Solved {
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

function solveOne(statement: CongruenceStatement, name: string, budget: Budget): Solved {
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
function firstWithin(progressions: readonly Exponents[], bounds: Interval): { members: bigint[]; more: boolean } {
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

/** Congruences in one unknown x ≥ 0 that stands in an exponent. */
export function solveExponential(problem: Problem, statements: readonly CongruenceStatement[], budget: Budget): Answer {
  const [[name], bounds] = [problem.names, rangeOf(problem)];
  const parts = statements.map((statement) => solveOne(statement, name, budget));
  const progressions = parts.reduce<Exponents[]>(
    (all, part) => intersectProgressions(all, part.progressions, budget),
    [{ least: 0n, period: 1n }],
  );
  const { members, more } = firstWithin(progressions, bounds);
  const x = variable(name);
  const kind = say`This is ${statements.length > 1 ? 'a system with ' : ''}an exponential congruence, solved for ${math`${x} ≥ 0`}.`;
  const bounded =
    members.length === 0
      ? 'None of them is within the bounds.'
      : say`Within the bounds: ${math`${x} = ${join(members)}`}${more ? ', …' : ''}`;
  const firsts = progressions.slice(0, 4).flatMap(({ least, period }) => [least, least + period]);
  const agrees = range(0n, TRIED_IN_CHECK).every(
    (k) => holdsAt(problem, [k], budget) === progressions.some((one) => inProgression(k, one)),
  );
  const tried = say`trying ${math`0 ≤ ${x} ≤ ${TRIED_IN_CHECK}`} ${firsts.length === 0 ? 'finds none' : 'finds no other'}`;
  const holds = (): Line =>
    statements.length > 1
      ? say`${firsts[0]} meets every congruence`
      : written(atPoint(statements[0], [name], [firsts[0]]));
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
    check: check(
      firsts.length === 0 ? tried : say`${holds()}, and ${tried}`,
      agrees && firsts.every((k) => holdsAt(problem, [k], budget)),
    ),
    steps: () =>
      parts.length === 1
        ? parts[0].steps()
        : [
            ...parts.flatMap((part, i): Step[] => [[say`Take ${written(statements[i])}.`], ...part.steps()]),
            [
              'Keep the exponents that all of them share, by the Chinese remainder theorem.',
              conclusion(progressions, name),
            ],
          ],
    value: {
      modulus: statements.reduce((all, { modulus }) => lcm(all, modulus.value, budget), 1n),
      count: progressions.length,
      solutions: progressions.slice(0, MOST_LISTED).map(({ least }) => least),
      classes: progressions.length <= MOST_LISTED ? progressions.map(({ least, period }) => [least, period]) : null,
      ...(problem.conditions.length > 0 ? { within: members } : {}),
    },
  };
}
