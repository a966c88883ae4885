import { type Answer, type Block, type Check, check, type Step, table } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { fraction, join, math, root, symbols } from '../../../src/answer/formula.ts';
import { elided } from '../../../src/answer/notation.ts';
import { type Line, listOf, say } from '../../../src/answer/prose.ts';
import type { RealNumber } from '../../../src/input/numbers.ts';
import { nearestToTargets, recordDenominators } from '../../../src/math/approximation/simultaneous.ts';
import { errorAt, numeratorsAt, type StandIns, standIns } from '../../../src/math/approximation/stand-ins.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { abs, digitCount, min, range } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { affine, bound, miss, type Quantity, quantityOf, rough, sizeOf } from '../../shared/reals.ts';
import { firstRows } from '../../shared/rows.ts';
import { recordsChart } from './pictures.ts';

const MOST_TRIED = 5000n;
const MOST_LISTED = 20;

export const namesOf = (numbers: readonly RealNumber[]): Line => listOf(numbers.map(({ expr }) => expression(expr)));

export const fractionsTable = (
  numbers: readonly RealNumber[],
  p: readonly bigint[],
  q: bigint,
  budget: Budget,
): Block =>
  table(
    ['x', 'p/q', math`qx - p ≈`],
    numbers.map((x, j) => [expression(x.expr), fraction(p[j], q), rough(miss(quantityOf(x), p[j], q), budget)]),
  );

/** The size of the largest q·αⱼ − pⱼ − θⱼ, from the numbers themselves. The stand-ins only say which it is. */
function largestMiss(
  problem: StandIns,
  alphas: readonly Quantity[],
  targets: readonly Quantity[],
  q: bigint,
): Quantity {
  const p = numeratorsAt(problem, q);
  const error = errorAt(problem, q);
  const j = p.findIndex((top, i) => abs(q * problem.alphas[i] - problem.targets[i] - top * problem.scale) === error);
  return sizeOf(affine(miss(alphas[j], p[j], q), 1n, targets[j] ?? Rational.ZERO));
}

const tieLine = ({ scale, slack }: StandIns): Line =>
  say`Errors that agree to ${digitCount(scale / slack) - 2} places count as equal.`;

const latticeLine = (centre: Line): Line =>
  say`The points ${math`(qx_1 - p_1, …, qx_n - p_n, q)`} form a lattice, and a good q is a point in a long thin box round ${centre}. Squeeze the box into a cube and reduce the basis by LLL: then its few points can all be listed.`;

/** Tries the small denominators one by one, which the lattice search never does. */
function trialCheck(problem: StandIns, q: bigint, most: bigint, also: Check | undefined): Check {
  const tried = min(most, MOST_TRIED);
  const least = errorAt(problem, q) - 2n * problem.slack;
  const trial = say`trying every q up to ${tried} finds none better`;
  return check(
    also && tried < most ? say`${trial}, and ${also.line}` : trial,
    range(1n, tried).every((other) => errorAt(problem, other) >= least) && (also?.passed ?? true),
  );
}

/** Whoever puts 22/7 after π probably wants it judged. */
function testHint(numbers: readonly RealNumber[], { alphas: [x, y] }: StandIns): Line[] {
  const tested = numbers.length === 2 ? numbers[1].exact : undefined;
  if (!(tested instanceof Rational) || 20n * abs(x - y) > abs(x)) return [];
  return [say`To judge the second number as an approximation to the first, put test= before it.`];
}

export function commonDenominator(numbers: readonly RealNumber[], most: bigint, budget: Budget): Answer {
  const alphas = numbers.map(quantityOf);
  const problem = standIns(alphas, [], most, budget);
  const { records, searched, nearTie } = recordDenominators(problem, most, budget);
  const q = records[records.length - 1];
  const p = numeratorsAt(problem, q);
  const question = say`One denominator up to ${bound(most)} for ${namesOf(numbers)}`;
  const value = { q, p, records, proven: searched === most };
  const recordsLine = say`Each of these beats every smaller denominator: ${join(elided(records, MOST_LISTED))}`;
  if (searched < most)
    return {
      question,
      result: [say`The time ran out. Up to ${searched} the best is ${q}.`, recordsLine],
      value,
      partial: true,
    };
  const n = numbers.length;
  const promised = math`1/${root(bound(most), n === 2 ? undefined : n)}`;
  const dirichlet = check(
    say`the errors are within Dirichlet’s bound ${promised}`,
    errorAt(problem, q) ** BigInt(n) * most <= problem.scale ** BigInt(n),
  );
  const steps = (): Step[] => [
    [
      say`Judge q by the largest distance of a multiple qx from a whole number p. By Dirichlet’s theorem some ${math`q ≤ ${bound(most)}`} brings it to ${promised} or less.`,
    ],
    [latticeLine('the origin')],
    [
      'Double the length of the box each time, and narrow it to the best error so far. These are the records:',
      ...firstRows(['q', 'p', 'largest error ≈'], records, (one) => [
        one,
        join(numeratorsAt(problem, one)),
        rough(largestMiss(problem, alphas, [], one), budget),
      ]),
    ],
  ];
  return {
    question,
    result: [
      say`The best is ${math`q = ${q}`}, judged by the largest ${math`|qx - p|`}.`,
      fractionsTable(numbers, p, q, budget),
      recordsLine,
      ...(nearTie ? [tieLine(problem)] : []),
      ...testHint(numbers, problem),
    ],
    check: trialCheck(problem, q, most, dirichlet),
    steps,
    figures: () => recordsChart(problem, records),
    value,
  };
}

export function nearTargets(
  numbers: readonly RealNumber[],
  wanted: readonly RealNumber[],
  most: bigint,
  budget: Budget,
): Answer {
  const [alphas, targets] = [numbers.map(quantityOf), wanted.map(quantityOf)];
  const problem = standIns(alphas, targets, most, budget);
  const { q, proven, nearTie } = nearestToTargets(problem, most, budget);
  const p = numeratorsAt(problem, q);
  const rows = numbers.map((x, j) => [
    expression(x.expr),
    p[j],
    expression(wanted[j].expr),
    rough(affine(miss(alphas[j], p[j], q), 1n, targets[j]), budget),
  ]);
  const largest = rough(largestMiss(problem, alphas, targets, q), budget);
  return {
    question: say`The multiple of ${namesOf(numbers)}, up to ${bound(most)}, nearest ${namesOf(wanted)} modulo 1`,
    result: [
      say`The best ${proven ? 'is' : 'found is'} ${math`q = ${q}`}, which misses by about ${largest}.`,
      table(['x', 'p', symbols('θ'), math`qx - p - θ ≈`], rows),
      ...(proven ? [] : ['Too many multiples come about equally near to list them all, so a better one may exist.']),
      ...(nearTie ? [tieLine(problem)] : []),
    ],
    check: trialCheck(problem, q, most, undefined),
    steps: () => [
      [
        say`We want q and whole numbers p with every ${math`qx - p`} near its target θ. By Kronecker’s theorem the miss can be made as small as we like if no relation with rational coefficients ties the numbers and 1, but q may have to be large.`,
      ],
      [latticeLine('the targets')],
      [
        say`Widen the box until it holds a point with ${math`1 ≤ q ≤ ${bound(most)}`}. Where it holds too many, try each small q instead. The nearest has ${math`q = ${q}`}.`,
      ],
    ],
    value: { q, p, proven },
  };
}
