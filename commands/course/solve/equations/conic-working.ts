import { type Cell, type Step, table } from '../../../../src/answer/answer.ts';
import { type Formula, join, math, tuple } from '../../../../src/answer/formula.ts';
import {
  congruence,
  elided,
  linearCombination,
  polynomial,
  quadraticNumber,
  variable,
} from '../../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../../src/answer/prose.ts';
import { divisors, tau } from '../../../../src/math/arithmetic/functions.ts';
import { abs, range } from '../../../../src/math/core/integer.ts';
import { exactSqrt } from '../../../../src/math/core/roots.ts';
import { type Centred, type Conic, type LinearForm, wholeRoots } from '../../../../src/math/diophantine/conic/conic.ts';
import type { Strip } from '../../../../src/math/diophantine/conic/ellipse.ts';
import type { HyperbolaWorking } from '../../../../src/math/diophantine/conic/hyperbola.ts';
import type { NormForm } from '../../../../src/math/diophantine/conic/norm-form.ts';
import type { ParabolaWorking } from '../../../../src/math/diophantine/conic/parabola.ts';
import { type ProductWorking, whereFormsAre } from '../../../../src/math/diophantine/conic/product.ts';
import type { SolvedConic } from '../../../../src/math/diophantine/conic/solve.ts';
import { evaluate } from '../../../../src/math/polynomial/dense.ts';
import { type PellEquation, written } from '../../../headline/pell/equation.ts';
import { classesWorking, cornacchiaLine } from '../../../headline/pell/working.ts';
import { firstRows, MOST_ROWS } from '../../../shared/rows.ts';
import { withFactors } from '../../shared/listing.ts';
import { classesShown } from '../congruences/wording.ts';
import { freeLetters } from '../problem.ts';

type Names = readonly string[];

export const linearFormShown = ([a, b, c]: LinearForm, names: Names): Formula =>
  linearCombination([
    [a, variable(names[0])],
    [b, variable(names[1])],
    [c, undefined],
  ]);

function stripSteps({ a, b, c, d, e, f }: Conic, { quadratic, least, most }: Strip, names: Names): Step[] {
  const [x, y] = names.map(variable);
  const opening: Step = [
    say`Read the equation as a quadratic in ${x}. Its discriminant is ${math`Δ = ${polynomial(quadratic, names[1])}`}, and that has to be a square.`,
  ];
  if (least > most) return [opening, [say`Δ is negative for every whole ${y}, so there is no solution.`]];
  const all = range(least, most);
  const tried = all.length <= MOST_ROWS ? all : all.filter((v) => exactSqrt(evaluate(quadratic, v)) !== undefined);
  const row = (v: bigint): Cell[] => {
    const [delta, roots] = [evaluate(quadratic, v), wholeRoots(a, b * v + d, (c * v + e) * v + f)];
    const root = exactSqrt(delta);
    return [v, delta, root ?? '', root === undefined ? '' : roots.length === 0 ? 'not whole' : join(roots)];
  };
  return [
    opening,
    [say`Δ is not negative only for ${math`${least} ≤ ${y} ≤ ${most}`}.`],
    tried.length === 0
      ? ['Try each of those. Δ is never a square.']
      : [
          `Try each of those${tried === all ? '' : '; these make Δ a square'}.`,
          ...firstRows([y, 'Δ', math`√Δ`, x], tried, row),
        ],
  ];
}

/** To U² − D·Y² = N, by moving the origin to the centre and completing the square. */
function reductionSteps(
  { a, b, c }: Conic,
  { scale, shift, n }: Centred,
  form: NormForm | undefined,
  names: Names,
): { steps: Step[]; letters: string[]; changed: boolean } {
  const moved = scale !== 1n || shift.some((entry) => entry !== 0n);
  const [capitalX, capitalY, capitalU] = freeLetters(names, 'XYU');
  const centred = moved ? [capitalX, capitalY] : names;
  const [X, Y] = centred.map(variable);
  const equation = math`${linearCombination([
    [a, math`${X}^2`],
    [b, join([X, Y], '')],
    [c, math`${Y}^2`],
  ])} = ${n}`;
  const put = math`${X} = ${linearFormShown([scale, 0n, -shift[0]], names)}, ${Y} = ${linearFormShown([0n, scale, -shift[1]], names)}`;
  const steps: Step[] = moved
    ? [[say`Move the origin to the centre, to clear the linear terms: put ${put}.`, equation]]
    : [];
  if (form === undefined) {
    return {
      steps: [...steps, [say`The gcd of ${a}, ${b} and ${c} does not divide ${n}, so there is no solution.`]],
      letters: [],
      changed: moved,
    };
  }
  const completed = form.p !== 1n || form.q !== 0n;
  const letters = [completed ? capitalU : centred[0], centred[1]];
  const U = variable(letters[0]);
  const norm = math`${linearCombination([
    [1n, math`${U}^2`],
    [-form.D, math`${Y}^2`],
  ])} = ${form.N}`;
  if (completed)
    steps.push([
      say`Complete the square, with ${math`${U} = ${linearFormShown([form.p, form.q, 0n], centred)}`}.`,
      norm,
    ]);
  else if (a !== 1n) steps.push([say`Divide by ${a}.`, norm]);
  return { steps, letters, changed: moved || completed };
}

const goBack = (names: Names): Line =>
  say`Go back to ${variable(names[0])} and ${variable(names[1])}, and keep the solutions for which both are whole.`;

const asPell = ({ D, N }: NormForm, [x, y]: Names, taken: Names): PellEquation => ({
  d: D,
  n: N,
  x: variable(x),
  y: variable(y),
  taken,
});

function hyperbolaSteps(conic: Conic, working: HyperbolaWorking, found: boolean, names: Names): Step[] {
  const { centred, form, pell, repeats } = working;
  const { steps, letters, changed } = reductionSteps(conic, centred, form, names);
  if (form === undefined) return steps;
  const pair = tuple(letters.map(variable));
  if (pell === undefined)
    return [
      ...steps,
      [say`${form.D} is no square, so the only solution is ${math`${pair} = (0, 0)`}.`],
      changed ? [goBack(names)] : [],
    ];
  const [equation, { classes, units }] = [asPell(form, letters, names), pell];
  steps.push([say`Solve Pell’s equation ${written(equation)}.`], ...classesWorking(equation, pell));
  if (units === undefined) return steps;
  if (classes.length === 0) return [...steps, ['So there is no solution.']];
  return [
    ...steps,
    [
      say`Up to sign, Pell’s equation has ${counted(classes.length, 'class', 'classes')} of solutions, from ${math`${pair} = ${join(elided(classes.map(tuple), 8))}`}.`,
    ],
    [
      say`Multiplying by the unit ${quadraticNumber(...units.unit, form.D)} takes each solution to the next in its class.`,
    ],
    changed
      ? [
          goBack(names),
          !found
            ? 'No class has such a solution.'
            : say`Up to sign, ${repeats === 1 ? 'the least unit of the form' : say`the power ${repeats ?? 1} of the form’s least unit`} keeps them whole. Written in the old unknowns, it is the step of the recurrence.`,
        ]
      : [],
  ];
}

function parabolaSteps({ u, v, g, slope, classes, roots }: ParabolaWorking, names: Names): Step[] {
  const fresh = freeLetters(names, 'uv');
  const [U, V] = [u, v].map((form, i) =>
    form[0] * form[1] === 0n && form[0] + form[1] === 1n ? names[Number(form[1])] : fresh[i],
  );
  const renamed = [U, V].flatMap((name, i) =>
    names.includes(name) || (i === 1 && slope === 0n)
      ? []
      : [math`${variable(name)} = ${linearFormShown([u, v][i], names)}`],
  );
  const shown = linearCombination([
    [g[2], math`${variable(U)}^2`],
    [g[1], variable(U)],
    [g[0], undefined],
    [slope, variable(V)],
  ]);
  const change: Step =
    renamed.length === 0
      ? []
      : [say`The terms of degree 2 are a multiple of a square. Put ${join(renamed)}.`, math`${shown} = 0`];
  if (slope === 0n) {
    return [
      change,
      [
        roots.length === 0
          ? say`As a quadratic in ${variable(U)} that has no whole root.`
          : say`The whole roots are ${math`${variable(U)} = ${join(roots)}`}, and each is a line of solutions.`,
      ],
    ];
  }
  return [change, ...graphSteps(polynomial(g, U), slope, classes, [U, V])];
}

/** g(u) + slope·v = 0, where u lies in the given classes. */
export function graphSteps(g: Formula, slope: bigint, classes: ParabolaWorking['classes'], [u, v]: Names): Step[] {
  if (abs(slope) === 1n) return [[say`Any whole ${variable(u)} makes ${variable(v)} whole.`]];
  const condition: Step = [say`${variable(v)} is whole exactly when ${congruence(g, 0n, abs(slope))}.`];
  if (classes.length === 0) return [condition, ['That congruence has no root, so there is no solution.']];
  return [
    condition,
    [
      classes.length > MOST_ROWS
        ? say`Its roots fall into ${classes.length} classes.`
        : say`That holds when ${classesShown(classes, u)}.`,
      'Each class gives one family of solutions.',
    ],
  ];
}

function productSteps({ P, Q, N, factors }: ProductWorking, names: Names): Step[] {
  const [first, second] = [P, Q].map((form) => linearFormShown(form, names));
  const bare = (form: LinearForm, shown: Formula): Formula =>
    form.filter((entry) => entry !== 0n).length === 1 ? shown : math`(${shown})`;
  const product: Step = [
    'The discriminant is a square, so the equation can be written as a product.',
    math`${bare(P, first)}${bare(Q, second)} = ${N}`,
  ];
  if (N.isZero()) return [product, ['One factor must be 0. Solve each as a linear equation.']];
  if (!N.isInteger()) return [product, ['The left side is whole and the right side is not, so there is no solution.']];
  const ways = 2n * tau(factors);
  const splitting = say`With signs, there are ${ways} ways to share ${withFactors(abs(N.num), factors)} between the two factors.`;
  if (ways > 2 * MOST_ROWS)
    return [
      product,
      [splitting],
      ['Solve the two linear equations for each way, and keep the whole solutions. The rows are too many to show.'],
    ];
  const rows = divisors(factors)
    .flatMap((d) => [d, -d])
    .map((d): Cell[] => {
      const [point] = whereFormsAre(P, d, Q, N.num / d);
      return [d, N.num / d, point ? tuple(point) : 'not whole'];
    });
  return [
    product,
    [splitting],
    ['Solve the two linear equations for each way.', table([first, second, tuple(names.map(variable))], rows)],
  ];
}

/** The names are in the order of the conic that the working belongs to. */
export function conicSteps(conic: Conic, { working, recurrence }: SolvedConic, names: Names): Step[] {
  if (working.kind === 'strip') return stripSteps(conic, working.strip, names);
  if (working.kind === 'hyperbola') return hyperbolaSteps(conic, working, recurrence !== undefined, names);
  if (working.kind === 'parabola') return parabolaSteps(working, names);
  if (working.kind === 'product') return productSteps(working, names);
  const { steps, letters, changed } = reductionSteps(conic, working.centred, working.form, names);
  if (working.form === undefined) return steps;
  const { pairs, form } = working;
  return [
    ...steps,
    [
      cornacchiaLine(asPell(form, letters, names)),
      pairs.length === 0
        ? 'None gives one.'
        : say`Up to sign, ${math`${tuple(letters.map(variable))} = ${join(elided(pairs.map(tuple), 8))}`}.`,
    ],
    changed && pairs.length > 0 ? [goBack(names)] : [],
  ];
}
