import { type Answer, type Check, check, type Step, type Value } from '../../../../src/answer/answer.ts';
import { csv } from '../../../../src/answer/csv.ts';
import { type Formula, fraction, join, math } from '../../../../src/answer/formula.ts';
import { linearCombination, polynomial, variable } from '../../../../src/answer/notation.ts';
import { counted, type Line, listOf, say } from '../../../../src/answer/prose.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { gcd } from '../../../../src/math/core/gcd.ts';
import { abs } from '../../../../src/math/core/integer.ts';
import type { Interval } from '../../../../src/math/diophantine/box.ts';
import type { AffineLattice } from '../../../../src/math/diophantine/columns.ts';
import { meets } from '../../../../src/math/diophantine/conditions.ts';
import { type AffineMap, image, type Recurrence } from '../../../../src/math/diophantine/conic/conic.ts';
import { bySize, lexicographic } from '../../../../src/math/diophantine/order.ts';
import { formAlong, type Path } from '../../../../src/math/diophantine/path.ts';
import { type Restricted, restrict } from '../../../../src/math/diophantine/restrict.ts';
import { lessMultiple, type Vector } from '../../../../src/math/lattice/gram-schmidt.ts';
import { content, degree } from '../../../../src/math/polynomial/dense.ts';
import { leadingFirst, over } from '../../shared/polynomials.ts';
import { latticeLines, parametersFor } from '../columns.ts';
import {
  atPoint,
  freeLetters,
  holdsAt,
  MOST_LISTED,
  MOST_SHOWN,
  pointShown,
  pointsShown,
  sentences,
  solutionsFile,
  solutionsValue,
  titleOf,
  unknownsShown,
  written,
} from '../problem.ts';
import { linearFormShown } from './conic-working.ts';
import { smallSolutions, solvesAll } from './search.ts';
import type { Equations, Solved } from './solved.ts';

const MOST_SEEDS_SHOWN = 12;
const MOST_AS_TYPED = 4;

const isLong = (point: Vector): boolean => point.some((entry) => abs(entry) > 10n ** 20n);

function pathShown({ coordinates, denominator }: Path, names: readonly string[], budget: Budget): Formula {
  const [t] = freeLetters(names, 't');
  const shown = coordinates.map((f, i) => {
    const common = gcd(content(f, budget), denominator, budget);
    const g = f.map((c) => c / common);
    const top =
      degree(g) > 1
        ? polynomial(g, t)
        : linearCombination([
            [g[0] ?? 0n, undefined],
            [g[1] ?? 0n, variable(t)],
          ]);
    return math`${variable(names[i])} = ${common === denominator ? top : fraction(top, denominator / common)}`;
  });
  return join(shown);
}

function stretchesShown(stretches: readonly Interval[], t: Formula): Line {
  const shown = stretches.map(({ least, most }): Line => {
    if (least === undefined) return most === undefined ? say`any whole ${t}` : math`${t} ≤ ${most}`;
    return most === undefined
      ? math`${t} ≥ ${least}`
      : least === most
        ? math`${t} = ${least}`
        : math`${least} ≤ ${t} ≤ ${most}`;
  });
  return listOf(shown, 'or');
}

function familyLines(
  paths: readonly Path[],
  { stretches }: Restricted,
  names: readonly string[],
  budget: Budget,
): Line[] {
  const [t] = parametersFor(names, 1);
  const live = paths.map((path, i) => ({ path, own: stretches[i] })).filter(({ own }) => own.length > 0);
  const lines = live
    .slice(0, MOST_LISTED)
    .map(({ path, own }) => say`${pathShown(path, names, budget)} for ${stretchesShown(own, t)}`);
  const rest = live.length - MOST_LISTED;
  return [
    ...(live.length > 2 ? [say`There are ${live.length} families of solutions.`] : []),
    ...lines,
    ...(rest > 0 ? [say`The other ${rest} are left out.`] : []),
  ];
}

function recurrenceLines({ seeds, forward, backward }: Recurrence, names: readonly string[], bounded: boolean): Line[] {
  const shown = (map: AffineMap): Formula =>
    join(map.map((form, i) => math`${variable(names[i])}′ = ${linearFormShown(form, names)}`));
  return [
    say`${bounded ? 'Without the bounds, every' : 'Every'} solution comes from ${seeds.length === 1 ? '' : 'one of '}${seeds.length > MOST_SEEDS_SHOWN ? say`the ${seeds.length} in seeds.csv` : math`${unknownsShown(names)} = ${pointsShown(seeds)}`} by repeating one of these two steps.`,
    shown(forward),
    shown(backward),
  ];
}

/** The first solution put into the question as it was typed, and all the others into the polynomials. */
function substitution({ problem, forms, names }: Equations, points: readonly Vector[], budget: Budget): Check {
  const small = points.filter((point) => point.every((entry) => abs(entry) < 10n ** 100n));
  const [statement] = problem.statements;
  const readable = problem.statements.length === 1 && small.length > 0;
  const passed = points.every((point) => {
    budget.check();
    return solvesAll(forms, point);
  });
  return check(
    readable ? written(atPoint(statement, names, small[0])) : say`putting in ${pointShown(points[0])} works`,
    passed &&
      small
        .slice(0, forms.length === 0 ? MOST_LISTED : MOST_AS_TYPED)
        .every((point) => holdsAt(problem, point, budget)),
  );
}

function checkOf(
  equations: Equations,
  solved: Solved,
  { count, listed }: Restricted,
  budget: Budget,
): Check | undefined {
  const { paths = [], recurrence } = solved;
  const identities = paths.every((path) =>
    equations.forms.every(({ form, m }) => m !== undefined || formAlong(form, path, budget).length === 0),
  );
  const images =
    recurrence?.seeds
      .slice(0, 3)
      .flatMap((seed) => [image(recurrence.forward, seed), image(recurrence.backward, seed)]) ?? [];
  const sound =
    identities && [...(recurrence?.seeds ?? []), ...images].every((point) => solvesAll(equations.forms, point));
  if (count === 0n && solved.check !== undefined) return solved.check;
  const searched =
    count === undefined || count > MOST_LISTED || equations.forms.length === 0
      ? undefined
      : smallSolutions(equations, budget);
  const complete = searched?.found.every((point) => listed.some((known) => lexicographic(known, point) === 0)) ?? true;
  if (count === 0n) return searched && check(say`a direct search of ${searched.box} finds none`, complete);
  const first = substitution(equations, listed, budget);
  const others =
    count === undefined
      ? `, and the ${recurrence ? 'steps keep' : paths.length > 1 ? 'families keep' : 'family keeps'} the equation true`
      : count > 1n
        ? `, and likewise the ${count === 2n ? 'other' : count > MOST_LISTED ? 'others listed' : 'others'}`
        : '';
  return check(say`${first.line}${others}`, first.passed && sound && complete);
}

function familiesValue({ paths = [], recurrence }: Solved, budget: Budget): Record<string, Value> {
  return {
    ...(paths.length > 0
      ? {
          families: paths
            .slice(0, MOST_LISTED)
            .map(({ coordinates, denominator }) => coordinates.map((f) => leadingFirst(over(f, denominator, budget)))),
        }
      : {}),
    ...(recurrence
      ? {
          recurrence: {
            seeds: recurrence.seeds.slice(0, MOST_LISTED),
            forward: recurrence.forward,
            backward: recurrence.backward,
          },
        }
      : {}),
  };
}

export function answerOf(equations: Equations, solved: Solved, opening: () => Step[], budget: Budget): Answer {
  const { problem, names, conditions } = equations;
  const { kind, remark, points = [], paths = [], recurrence } = solved;
  const restricted = restrict(solved, conditions, MOST_LISTED, budget);
  const { count, listed } = restricted;
  const bounded = conditions.length > 0;
  const some = points.length + paths.length > 0 || recurrence !== undefined;
  const assigned = (most: number, more: boolean): Formula =>
    math`${unknownsShown(names)} = ${pointsShown(listed, most, more)}`;
  const families = (): Line[] =>
    recurrence ? recurrenceLines(recurrence, names, bounded) : familyLines(paths, restricted, names, budget);
  const excluded = problem.conditions.length > 0 ? 'is within the bounds' : 'keeps the denominators from being 0';
  const described = (): Line[] => {
    if (count === 0n)
      return [
        'There is no solution.',
        sentences(kind, some ? `It has whole solutions, but none that ${excluded}.` : remark),
      ];
    if (count === undefined) {
      const tally = say`${kind} It has infinitely many solutions`;
      if (recurrence) return [assigned(listed.slice(0, 8).some(isLong) ? 3 : 8, true), say`${tally}.`, ...families()];
      const examples = say`${tally}, such as ${listOf(listed.slice(0, 3).map(pointShown))}.`;
      return paths.length > 2 ? [examples, ...families()] : [...families(), examples];
    }
    const tally =
      count === 1n
        ? 'That is the only solution.'
        : say`It has ${counted(count, 'solution')}${count <= MOST_SHOWN ? ', and no more' : ''}.`;
    return [
      assigned(count > MOST_SHOWN ? 12 : MOST_SHOWN, false),
      sentences(say`${kind} ${tally}`, remark),
      ...(count > MOST_SHOWN && paths.length > 0 ? families() : []),
    ];
  };
  const [t] = parametersFor(names, 1);
  const bounding = (): Step =>
    !bounded || !some
      ? []
      : [
          `Keep each solution that ${excluded}.`,
          ...paths
            .slice(0, 10)
            .map(
              (path, i) =>
                say`For ${pathShown(path, names, budget)}, that leaves ${restricted.stretches[i].length === 0 ? say`no whole ${t}` : stretchesShown(restricted.stretches[i], t)}.`,
            ),
          ...(paths.length > 10 ? ['The other families go the same way.'] : []),
          count === 0n ? 'None is left.' : assigned(12, count === undefined),
        ];
  return {
    question: titleOf(problem),
    result: described(),
    check: checkOf(equations, solved, restricted, budget),
    steps: () => [...opening(), ...solved.steps(), bounding()],
    files: () => [
      ...solutionsFile(names, listed),
      ...(count === undefined && recurrence && recurrence.seeds.length > MOST_SEEDS_SHOWN
        ? [{ name: 'seeds.csv', content: csv(names, recurrence.seeds) }]
        : []),
    ],
    value: {
      unknowns: names,
      solvable: count !== 0n,
      count: count ?? 'infinite',
      solutions: solutionsValue(listed),
      ...familiesValue(solved, budget),
    },
  };
}

/** Solutions with several parameters. Conditions are not solved for, and the answer says so. */
export function latticeAnswer(
  equations: Equations,
  solved: Solved,
  lattice: AffineLattice,
  opening: () => Step[],
  budget: Budget,
): Answer {
  const { problem, names, conditions } = equations;
  const { base, steps } = lattice;
  const points = [base, ...steps.map((step) => lessMultiple(base, -1n, step))];
  const bounded = conditions.length > 0;
  const nearby = steps
    .slice(0, 6)
    .reduce((all, step) => all.flatMap((point) => [-1n, 0n, 1n].map((k) => lessMultiple(point, k, step))), [base]);
  const known = bounded
    ? [...nearby.filter((point) => meets(conditions, point)), ...smallSolutions(equations, budget).found]
        .sort(bySize)
        .slice(0, 1)
    : points;
  const parameters = listOf(parametersFor(names, steps.length));
  const first = known.length > 0 ? substitution(equations, known, budget) : undefined;
  return {
    question: titleOf(problem),
    result: [
      ...latticeLines(lattice, names),
      bounded
        ? say`${solved.kind} Those are its solutions for any whole ${parameters}, before the conditions. Too many are left to count those that meet them${known.length > 0 ? say`, but ${pointShown(known[0])} does` : ''}.`
        : say`${solved.kind} It has infinitely many solutions: one for each choice of whole ${parameters}.`,
    ],
    check: check(
      say`${first?.line ?? 'the constants are a solution'}, and each parameter keeps that true`,
      first?.passed !== false && points.every((point) => solvesAll(equations.forms, point)),
    ),
    steps: () => [...opening(), ...solved.steps()],
    value: {
      unknowns: names,
      solvable: known.length > 0 ? true : null,
      count: bounded ? null : 'infinite',
      solutions: solutionsValue(known),
      base,
      steps,
    },
  };
}
