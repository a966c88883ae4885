import { type Answer, type Cell, check, type Step, table } from '../../../../src/answer/answer.ts';
import { type Formula, join, math, tuple } from '../../../../src/answer/formula.ts';
import { congruence, linearCombination, variable } from '../../../../src/answer/notation.ts';
import { type Line, say } from '../../../../src/answer/prose.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { abs, mod, range } from '../../../../src/math/core/integer.ts';
import { isSquare } from '../../../../src/math/core/roots.ts';
import { meets } from '../../../../src/math/diophantine/conditions.ts';
import { coefficientOf, formAt, type IntegerForm, isConstant } from '../../../../src/math/diophantine/integer-form.ts';
import { lexicographic } from '../../../../src/math/diophantine/order.ts';
import { solveTernaryWithWorking, type TernaryWorking } from '../../../../src/math/diophantine/ternary.ts';
import type { Vector } from '../../../../src/math/lattice/gram-schmidt.ts';
import { jacobi } from '../../../../src/math/modular/kronecker.ts';
import { content } from '../../../../src/math/polynomial/dense.ts';
import { atPoint, freeLetters, holdsAt, pointsShown, titleOf, unknownsShown, written } from '../problem.ts';
import type { Equations } from './solved.ts';

const KIND = 'This is a homogeneous quadratic in three unknowns.';
const GREEK = ['λ', 'μ', 'ν'];
const SEARCHED = 40n;

/** a, b and c, if the form is ax² + by² + cz². */
export function diagonalOf(form: IntegerForm): Vector | undefined {
  const diagonal = [
    [2, 0, 0],
    [0, 2, 0],
    [0, 0, 2],
  ].map((exponents) => coefficientOf(form, exponents));
  return form.length === 3 && form[0].exponents.length === 3 && !diagonal.includes(0n) ? diagonal : undefined;
}

function conditionShown(reduced: Vector, i: number, m: bigint): Formula {
  return congruence(
    linearCombination([
      [reduced[(i + 1) % 3], math`${variable(GREEK[i])}^2`],
      [reduced[(i + 2) % 3], undefined],
    ]),
    0n,
    m,
  );
}

function workingSteps(given: Vector, working: TernaryWorking, names: readonly string[]): Step[] {
  const { places, reduced, scales, conditions, collision, zero, solution } = working;
  const scaled = scales.some((scale) => scale !== 1n);
  const fresh = freeLetters(names, 'XYZ');
  const unknowns = places.map((place, i) => variable(scaled ? fresh[i] : names[place]));
  const [x, y, z] = unknowns;
  const form = math`${linearCombination(reduced.map((c, i) => [c, math`${unknowns[i]}^2`]))} = 0`;
  const substitutions = join(
    places.map((place, i) => math`${unknowns[i]} = ${linearCombination([[scales[i], variable(names[place])]])}`),
  );
  const rows = conditions.map(({ root }, i): Cell[] => [
    conditionShown(reduced, i, abs(reduced[i])),
    root === undefined ? 'no root' : math`${variable(GREEK[i])} = ${root}`,
  ]);
  const [a, b, c] = reduced.map(abs);
  const steps: Step[] = [
    reduced.every((entry, i) => entry === given[i])
      ? []
      : [
          say`Make the coefficients squarefree and coprime in pairs, with the one negative sign last${scaled ? say`: put ${substitutions}` : ''}.`,
          form,
        ],
    ['By Legendre’s theorem there is a solution exactly when these three congruences have roots.', table([], rows)],
  ];
  if (zero === undefined || solution === undefined) return steps;
  const remainders = math`${y} - λ${z} mod ${a}, ${z} - μ${x} mod ${b}, ${x} - ν${y} mod ${c}`;
  const finding: Step[] =
    collision === undefined
      ? [
          [
            say`The points where ${remainders} are all 0 form a lattice. Reduce its basis, and a small combination is a zero: ${tuple(zero)}.`,
          ],
        ]
      : [
          [
            say`The box up to ${tuple([b * c, a * c, a * b].map((n) => math`√${n}`))} has more than ${a * b * c} points, so two have the same ${remainders}. Here ${tuple(collision.points[0])} and ${tuple(collision.points[1])} do.`,
          ],
          [
            collision.value === 0n
              ? say`At their difference, ${tuple(collision.difference)}, the form is 0.`
              : say`At their difference, ${tuple(collision.difference)}, the form is ${collision.value}. Then it is 0 at ${math`(${x}^2 + bc, ${x}${y} - c${z}, ${x}${z} + b${y}) = ${tuple(zero)}`}, where b and c are its last two coefficients.`,
          ],
        ];
  const undone = zero.every((entry, i) => entry === solution[i]) && places[2] === 2;
  return [
    ...steps,
    ...finding,
    undone
      ? []
      : [
          say`Undo any changes, and drop signs and common factors: ${math`${unknownsShown(names)} = ${tuple(solution)}`}.`,
        ],
  ];
}

/** The line through the solution in the direction (m, n, 0) meets the conic again here: coefficients of m², mn and n². */
function chordFormula([a, b]: Vector, [x, y, z]: Vector, budget: Budget): Vector[] {
  const rows = [
    [-a * x, -2n * b * y, b * x],
    [a * y, -2n * a * x, -b * y],
    [a * z, 0n, b * z],
  ];
  const common = content(rows.flat(), budget) * (a < 0n ? -1n : 1n);
  return rows.map((row) => row.map((entry) => entry / common));
}

function whyNone(working: TernaryWorking | undefined): { line: Line; confirmed: boolean } {
  if (working === undefined) return { line: 'The three coefficients have one sign.', confirmed: true };
  const i = working.conditions.findIndex(({ failsAt }) => failsAt !== undefined);
  const p = working.conditions[i].failsAt ?? 1n;
  const confirmed = jacobi(mod(-working.reduced[(i + 1) % 3] * working.reduced[(i + 2) % 3], p), p) === -1;
  return { line: say`Legendre’s test fails, because ${conditionShown(working.reduced, i, p)} has no root.`, confirmed };
}

/** Undefined if the solution that is found does not meet the conditions. */
export function solveLegendre(
  { problem, names, forms, conditions }: Equations,
  diagonal: Vector,
  budget: Budget,
): Answer | undefined {
  const working = solveTernaryWithWorking(diagonal, budget);
  const shared = {
    question: titleOf(problem),
    steps: () =>
      working ? workingSteps(diagonal, working, names) : [['Squares are never negative, so each term must be 0.']],
  };
  const [a, b, c] = diagonal;
  if (working?.solution === undefined) {
    const { line, confirmed } = whyNone(working);
    const sides = range(0n, SEARCHED);
    const found = sides.some((x) => sides.some((y) => x + y > 0n && isSquare(-c * (a * x * x + b * y * y))));
    return {
      ...shared,
      result: [
        meets(conditions, [0n, 0n, 0n]) ? say`There is no solution but ${math`(0, 0, 0)`}.` : 'There is no solution.',
        say`${KIND} ${line}`,
      ],
      check: check(
        say`a direct search up to ${SEARCHED} finds none${working ? ', and reciprocity agrees that there is no root' : ''}`,
        confirmed && !found,
      ),
      value: { unknowns: names, solvable: false, count: 0, solutions: [] },
    };
  }
  const { solution, places } = working;
  const inPlace = (point: Vector): Vector => places.map((place) => point[place]);
  const turned = chordFormula(inPlace(diagonal), inPlace(solution), budget);
  const chords = [0, 1, 2].map((i) => turned[places.indexOf(i)]);
  const chordAt = (m: bigint, n: bigint): Vector => {
    const point = chords.map(([p, q, r]) => abs(p * m * m + q * m * n + r * n * n));
    return point.map((entry) => entry / content(point, budget));
  };
  const others = range(1n, 5n).flatMap((m) => range(-m, m).map((n) => chordAt(m, n)));
  // A point that meets linear conditions, and whose direction does, has endless multiples that meet them.
  const directions = conditions.map(({ form, test }) => ({ form: form.filter((term) => !isConstant(term)), test }));
  const shown = [solution, ...others].find((point) => meets(conditions, point) && meets(directions, point));
  if (shown === undefined) return undefined;
  const fuller = shown.includes(0n)
    ? others.find((point) => !point.includes(0n) && meets(conditions, point))
    : undefined;
  const examples = fuller ? [shown, fuller] : [shown];
  const [m, n] = freeLetters(names, 'mn').map(variable);
  const general = chords.map(([p, q, r]) =>
    linearCombination([
      [p, math`${m}^2`],
      [q, join([m, n], '')],
      [r, math`${n}^2`],
    ]),
  );
  return {
    ...shared,
    result: [
      math`${unknownsShown(names)} = ${pointsShown(examples, 2, true)}`,
      say`${KIND} It passes Legendre’s test, so it has infinitely many solutions.`,
      say`Each is a fraction times ${tuple(general)}, for some whole ${m} and ${n}.`,
    ],
    check: check(
      say`${written(atPoint(problem.statements[0], names, shown))}, and the formula gives solutions too`,
      holdsAt(problem, shown, budget) &&
        shown.some((entry) => entry !== 0n) &&
        others.every((point) => formAt(forms[0].form, point) === 0n),
    ),
    value: { unknowns: names, solvable: true, count: 'infinite', solutions: examples.toSorted(lexicographic) },
  };
}
