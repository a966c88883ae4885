import { type Cell, type Check, check, type Step, table } from '../../../../src/answer/answer.ts';
import { join, math, power } from '../../../../src/answer/formula.ts';
import { linearCombination, polynomial, variable } from '../../../../src/answer/notation.ts';
import { type Line, listOf, say } from '../../../../src/answer/prose.ts';
import { divisors, tau } from '../../../../src/math/arithmetic/functions.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { abs, range } from '../../../../src/math/core/integer.ts';
import { iroot, isSquare } from '../../../../src/math/core/roots.ts';
import { solveGraph } from '../../../../src/math/diophantine/graph.ts';
import { constantOf, degreeOf, type IntegerForm, linearPart } from '../../../../src/math/diophantine/integer-form.ts';
import { linearFactor, solutionsOnLine } from '../../../../src/math/diophantine/linear-factor.ts';
import { formAlong, integerRoots, type Path, pathAt, straightPath } from '../../../../src/math/diophantine/path.ts';
import { primeFactors } from '../../../../src/math/factor/factor.ts';
import { evaluate, type Polynomial } from '../../../../src/math/polynomial/dense.ts';
import { rationalRoots } from '../../../../src/math/polynomial/rational-roots.ts';
import { collect, toSparse, valueModulo } from '../../../../src/math/polynomial/sparse.ts';
import { firstRows } from '../../../shared/rows.ts';
import { withFactors } from '../../shared/listing.ts';
import { latticeLines, parametersFor } from '../columns.ts';
import { freeLetters, pointsShown, unknownsShown } from '../problem.ts';
import { graphSteps } from './conic-working.ts';
import type { Solved } from './solved.ts';

const MOST_DEGREE_OF_FAMILY = 30;
const MOST_DIVISORS = 5000n;
const LARGEST_CHECKED = 50n;

/** The form where only the unknown at `place` is not 0. */
const inOneUnknown = (form: IntegerForm, place: number, unknowns: number, budget: Budget): Polynomial => {
  const zeros = Array<bigint>(unknowns).fill(0n);
  return formAlong(form, straightPath(zeros, zeros.with(place, 1n)), budget);
};

function rootSteps(f: Polynomial, name: string, budget: Budget): Step[] {
  const x = variable(name);
  if (f.length === 3) {
    const D = f[1] ** 2n - 4n * f[0] * f[2];
    const roots = rationalRoots(f, budget);
    return [
      [
        say`The discriminant of ${polynomial(f, name)} is ${D}, which is ${roots.length === 0 ? 'no square, so no root is even a fraction' : say`a square. The roots are ${listOf(roots)}`}.`,
      ],
    ];
  }
  if (f.slice(0, -1).every((c) => c === 0n)) return [[say`A power of ${x} is 0 only if ${x} is.`]];
  const lowest = f.find((c) => c !== 0n) ?? 1n;
  const rule = say`${f[0] === 0n ? 'With no constant term, 0 is a root. Any other' : 'A'} whole root divides the lowest coefficient, ${lowest}.`;
  const candidates =
    abs(lowest) < 10n ** 9n && f.length <= 12 ? divisors(primeFactors(abs(lowest), budget)) : undefined;
  if (candidates === undefined || candidates.length > 30)
    return [
      [
        rule,
        'Rather than try each divisor, lift the roots modulo a prime until they are larger than that, and test those.',
      ],
    ];
  return [
    [rule],
    [
      'Call the polynomial f, and try each divisor with both signs.',
      table(
        [x, math`f(${x})`, math`f(-${x})`],
        candidates.map((d): Cell[] => [d, evaluate(f, d), evaluate(f, -d)]),
      ),
    ],
  ];
}

/** The plainest reason, for a polynomial that has no whole root and a positive leading coefficient. */
function whyNoRoot(f: Polynomial, name: string): Line {
  const [k, lead] = [f.length - 1, f[f.length - 1]];
  if (f.slice(1, -1).every((c) => c === 0n) && f[0] % lead === 0n) {
    const n = -f[0] / lead;
    if (n < 0n && k % 2 === 0) return say`${power(variable(name), k)} is never negative, so it is not ${n}.`;
    const below = n < 0n ? -iroot(-n, k) - 1n : iroot(n, k);
    return say`${power(variable(name), k)} would be ${n}, which lies between ${power(below, k)} and ${power(below + 1n, k)}.`;
  }
  const D = k === 2 ? f[1] ** 2n - 4n * f[0] * lead : undefined;
  if (D !== undefined && !isSquare(D)) return say`Its discriminant, ${D}, is no square.`;
  return say`A whole root would divide ${abs(f[0])}, and no divisor is a root.`;
}

/** A small modulus modulo which f has no root either. Some polynomials have none such. */
function noRootModulo(f: Polynomial, budget: Budget): Check | undefined {
  const hasNone = (m: bigint): boolean => {
    const g = collect(toSparse(f), m);
    return range(0n, m - 1n).every((x) => valueModulo(g, x, m, budget) !== 0n);
  };
  const m = range(2n, LARGEST_CHECKED).find(hasNone);
  return m === undefined ? undefined : check(say`modulo ${m} it has no root either`, true);
}

export function solveInOneUnknown(form: IntegerForm, name: string, budget: Budget): Solved {
  const f = Array<bigint>(degreeOf(form) + 1).fill(0n);
  for (const { coefficient, exponents } of form) f[exponents[0]] = coefficient;
  const roots = rationalRoots(f, budget);
  const fractions = roots.filter((root) => !root.isInteger());
  return {
    kind: say`This is an equation of degree ${f.length - 1} in one unknown.`,
    points: roots.filter((root) => root.isInteger()).map(({ num }) => [num]),
    remark: whyNoRoot(f, name),
    aside:
      fractions.length > 0
        ? say`In fractions ${fractions.length < roots.length ? 'it also has' : 'it has'} ${listOf(fractions.slice(0, 10))}${fractions.length > 10 ? ', and more' : ''}.`
        : undefined,
    check: roots.length === fractions.length ? noRootModulo(f, budget) : undefined,
    steps: () => rootSteps(f, name, budget),
  };
}

/** g(x) + e·y = 0, if the form is one. */
export function solveAsGraph(
  form: IntegerForm,
  names: readonly string[],
  kind: Line,
  budget: Budget,
): Solved | undefined {
  const slopes = linearPart(form, 2);
  const plain = [1, 0].find((i) => slopes[i] !== 0n && form.filter(({ exponents }) => exponents[i] > 0).length === 1);
  if (plain === undefined || degreeOf(form) > MOST_DEGREE_OF_FAMILY) return undefined;
  const g = inOneUnknown(form, 1 - plain, 2, budget);
  const { classes, curves } = solveGraph(g, slopes[plain], budget);
  return {
    kind,
    paths: curves.map(({ x, y, denominator }) => ({ coordinates: plain === 1 ? [x, y] : [y, x], denominator })),
    steps: () => graphSteps(polynomial(g, names[1 - plain]), slopes[plain], classes, [names[1 - plain], names[plain]]),
  };
}

/** Like x³ + y³ = 1729, where x + y divides the left side and so the right. */
export function solveByFactor(
  form: IntegerForm,
  names: readonly string[],
  kind: Line,
  budget: Budget,
): Solved | undefined {
  const n = -constantOf(form);
  const factor = n === 0n || degreeOf(form) > MOST_DEGREE_OF_FAMILY ? undefined : linearFactor(form, budget);
  const factors = factor && primeFactors(abs(n), budget);
  if (factor === undefined || factors === undefined || tau(factors) > MOST_DIVISORS) return undefined;
  const values = divisors(factors).flatMap((d) => [d, -d]);
  const found = values.map((d) => solutionsOnLine(form, factor, d, budget));
  if (!found.every((points) => points !== undefined)) return undefined;
  const shown = linearCombination(factor.map((a, i) => [a, variable(names[i])]));
  const hits = values.map((d, i) => ({ d, points: found[i] })).filter(({ points }) => points.length > 0);
  const steps = (): Step[] => [
    [
      say`With the constant on the right, ${shown} is a factor of the left side. So it divides ${withFactors(abs(n), factors)}.`,
    ],
    [
      say`Each of the ${values.length} divisors, with signs, leaves an equation in one unknown. ${hits.length === 0 ? 'None has a whole root.' : 'These have whole roots.'}`,
      ...(hits.length === 0
        ? []
        : firstRows([shown, unknownsShown(names)], hits, ({ d, points }) => [d, pointsShown(points)])),
    ],
  ];
  return { kind, points: found.flat(), steps };
}

/** The other equations, along the line that the linear ones leave. Undefined if they all hold on the whole line. */
export function solveAlongLine(
  forms: readonly IntegerForm[],
  line: Path,
  names: readonly string[],
  kind: Line,
  budget: Budget,
): Solved | undefined {
  const f = forms.map((form) => formAlong(form, line, budget)).find((along) => along.length > 0);
  if (f === undefined) return undefined;
  const roots = integerRoots(f, budget);
  const [base, step] = [0, 1].map((k) => line.coordinates.map((coordinate) => coordinate[k] ?? 0n));
  const [t] = parametersFor(names, 1);
  const steps = (): Step[] => [
    ['Solve the linear part first.', join(latticeLines({ base, steps: [step] }, names))],
    ['Put that into the next equation.', math`${polynomial(f, freeLetters(names, 't')[0])} = 0`],
    [roots.length === 0 ? 'That has no whole root.' : say`Its whole roots are ${math`${t} = ${join(roots)}`}.`],
  ];
  return { kind, points: roots.map((root) => pathAt(line, root)), steps };
}
