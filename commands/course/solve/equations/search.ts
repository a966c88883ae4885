import { type Answer, check } from '../../../../src/answer/answer.ts';
import { type Formula, join, math } from '../../../../src/answer/formula.ts';
import { variable } from '../../../../src/answer/notation.ts';
import { type Line, say } from '../../../../src/answer/prose.ts';
import { type Budget, unlessOutOfTime } from '../../../../src/math/core/budget.ts';
import { abs, max, min, product } from '../../../../src/math/core/integer.ts';
import { type Box, type Interval, isBox, narrow, searchBox, searchCost } from '../../../../src/math/diophantine/box.ts';
import { intervalsOf, meets } from '../../../../src/math/diophantine/conditions.ts';
import { degreeOf, formAt, termDegree } from '../../../../src/math/diophantine/integer-form.ts';
import { bySize } from '../../../../src/math/diophantine/order.ts';
import type { Vector } from '../../../../src/math/lattice/gram-schmidt.ts';
import type { FormStatement } from '../forms.ts';
import { holdsAt, MOST_LISTED, type Problem, pointsShown, solutionsValue, titleOf, unknownsShown } from '../problem.ts';
import type { Equations, Solved } from './solved.ts';

// Points to try: about a second for a search that settles the question, and a tenth of that for one that cannot.
const MOST_TO_SETTLE = 2_000_000n;
const MOST_TO_EXPLORE = 60_000n;
const MOST_AS_TYPED = 2500n;
const MOST_KEPT = 200_000;

export const solvesAll = (forms: readonly FormStatement[], point: Vector): boolean =>
  forms.every(({ form, m }) => (m === undefined ? formAt(form, point) : formAt(form, point) % m) === 0n);

const boxShown = (box: Box, names: readonly string[]): Formula =>
  box.every(({ least, most }) => least === box[0].least && most === box[0].most)
    ? math`${box[0].least} ≤ ${join(names.map(variable))} ≤ ${box[0].most}`
    : join(box.map(({ least, most }, i) => math`${least} ≤ ${variable(names[i])} ≤ ${most}`));

const equationsIn = (forms: readonly FormStatement[]): FormStatement['form'][] =>
  forms.filter(({ m }) => m === undefined).map(({ form }) => form);

/** The equation to search by; with congruences alone that is 0 = 0. */
const guideOf = (forms: readonly FormStatement[], box: Box): FormStatement['form'] =>
  equationsIn(forms).reduce(
    (best, form) => (searchCost(form, box) < searchCost(best, box) ? form : best),
    equationsIn(forms)[0] ?? [],
  );

function* solutionsIn(
  { forms, conditions }: Pick<Equations, 'forms' | 'conditions'>,
  box: Box,
  budget: Budget,
): Generator<Vector> {
  for (const point of searchBox(guideOf(forms, box), box, budget))
    if (meets(conditions, point) && solvesAll(forms, point)) yield point;
}

const weightOf = (forms: readonly FormStatement[]): bigint =>
  BigInt(Math.ceil(Math.max(...forms.map(({ form }) => (form.length + 1) * (1 + degreeOf(form) / 4))) / 8));

/** The largest part of the intervals, around the point nearest 0, that can be searched at that cost. */
function affordableBox(intervals: readonly Interval[], costOf: (box: Box) => bigint, most: bigint): Box {
  const around = (reach: bigint): Box =>
    intervals.map(({ least, most: last }) => {
      const nearest = max(least ?? min(0n, last ?? 0n), min(0n, last ?? 0n));
      return {
        least: max(least ?? nearest - reach, nearest - reach),
        most: min(last ?? nearest + reach, nearest + reach),
      };
    });
  const reach = [10_000n, 1000n, 500n, 200n, 100n, 50n, 30n, 20n, 10n, 5n, 3n, 2n, 1n].find(
    (r) => costOf(around(r)) <= most,
  );
  return around(reach ?? 0n);
}

/** What a search of the points near 0 finds, to set beside a solver's list. */
export function smallSolutions(equations: Equations, budget: Budget): { box: Formula; found: Vector[] } {
  const { forms, names, conditions } = equations;
  const box = affordableBox(
    intervalsOf(conditions, names.length),
    (sides) => max(searchCost(guideOf(forms, sides), sides), sides[0].most - sides[0].least) * weightOf(forms),
    500n,
  );
  return { box: boxShown(box, names), found: [...solutionsIn(equations, box, budget)] };
}

/** Every solution, if the equations and the bounds leave few enough points to try. */
export function solveBySearch(equations: Equations, kind: Line, budget: Budget): Solved | undefined {
  const { forms, names, conditions } = equations;
  const box = equationsIn(forms).reduce<readonly Interval[]>(
    (known, form) => narrow(form, known),
    intervalsOf(conditions, names.length),
  );
  if (!isBox(box) || searchCost(guideOf(forms, box), box) * weightOf(forms) > MOST_TO_SETTLE) return undefined;
  const points: Vector[] = [];
  for (const point of solutionsIn(equations, box, budget)) if (points.push(point) > MOST_KEPT) return undefined;
  const steps = [
    [
      say`No term can make up for another that is too large, and no unknown can pass its bounds, so ${boxShown(box, names)}.`,
    ],
    ['Try every point of that box.'],
  ];
  return {
    kind,
    points,
    steps: () => (box.some(({ least, most }) => least > most) ? [['No whole numbers fit the bounds.']] : steps),
  };
}

function undecidedAnswer(problem: Problem, kind: Line, box: Box, search: Iterable<Vector>, budget: Budget): Answer {
  const found: Vector[] = [];
  const finished = unlessOutOfTime(() => {
    for (const point of search) if (found.push(point) === MOST_KEPT) break;
    return true;
  });
  const listed = found.sort(bySize).slice(0, MOST_LISTED);
  const where = finished ? say`A search of ${boxShown(box, problem.names)}` : 'A search, which ran out of time,';
  const shown = math`${unknownsShown(problem.names)} = ${pointsShown(listed, 12)}`;
  const small = listed.filter((point) => point.every((entry) => abs(entry) < 10n ** 100n)).slice(0, 6);
  return {
    question: titleOf(problem),
    result:
      listed.length === 0
        ? [
            'Residue cannot decide whether there is a solution.',
            say`${kind} ${where} finds none, which proves nothing about larger numbers.`,
          ]
        : [
            shown,
            say`${kind} ${where} finds ${listed.length === 1 ? 'that solution' : 'those solutions'}. Residue cannot decide whether there are more.`,
          ],
    check:
      finished && small.length > 0
        ? check(
            say`putting in ${pointsShown(small, 3)} works`,
            small.every((point) => holdsAt(problem, point, budget)),
          )
        : undefined,
    value: {
      unknowns: problem.names,
      solvable: listed.length > 0 ? true : null,
      count: null,
      solutions: solutionsValue(listed),
    },
    partial: !finished,
  };
}

/** The small solutions of polynomial equations that no method here lists. The other unknowns fix the one that is `free`. */
export function explore(equations: Equations, kind: Line, free: string | undefined, budget: Budget): Answer {
  const { forms, names, conditions, problem } = equations;
  const cost = (box: Box): bigint => searchCost(guideOf(forms, box), box) * weightOf(forms);
  const box = affordableBox(intervalsOf(conditions, names.length), cost, MOST_TO_EXPLORE);
  const answer = undecidedAnswer(problem, kind, box, solutionsIn(equations, box, budget), budget);
  const [{ form }] = forms;
  const plain = forms.length === 1 && forms[0].m === undefined && conditions.length === 0;
  const { solutions } = answer.value;
  if (
    plain &&
    form.every((term) => termDegree(term) === degreeOf(form)) &&
    Array.isArray(solutions) &&
    solutions.length > 1
  ) {
    const result = [
      answer.result[0],
      say`${kind} Any multiple of a solution is one too, so they are infinitely many. Those come from a search, and Residue cannot describe them all.`,
    ];
    return { ...answer, result, value: { ...answer.value, count: 'infinite' } };
  }
  if (free === undefined) return answer;
  const result = [
    'There are infinitely many solutions.',
    say`${kind} Choose the other unknowns freely, and the equation gives ${variable(free)}.`,
  ];
  return { ...answer, result, value: { ...answer.value, solvable: true, count: 'infinite' } };
}

/** Likewise for equations with powers, factorials and other functions of the unknowns. */
export function exploreAsTyped(problem: Problem, budget: Budget): Answer {
  const { conditions } = problem;
  const cost = (box: Box): bigint => product(box.map(({ least, most }) => most - least + 1n));
  const box = affordableBox(
    intervalsOf(conditions, problem.names.length),
    cost,
    problem.names.length === 1 ? 500n : MOST_AS_TYPED,
  );
  function* search(): Generator<Vector> {
    for (const point of searchBox([], box, budget))
      if (meets(conditions, point) && holdsAt(problem, point, budget)) yield point;
  }
  return {
    ...undecidedAnswer(problem, 'This has an unknown in an exponent or a function.', box, search(), budget),
    check: undefined,
  };
}
