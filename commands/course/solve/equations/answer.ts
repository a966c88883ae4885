import type { Answer, Step } from '../../../../src/answer/answer.ts';
import { csv } from '../../../../src/answer/csv.ts';
import { type Formula, math } from '../../../../src/answer/formula.ts';
import { counted, type Line, listOf, say } from '../../../../src/answer/prose.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { abs } from '../../../../src/math/core/integer.ts';
import { restrict } from '../../../../src/math/diophantine/restrict.ts';
import type { Vector } from '../../../../src/math/lattice/gram-schmidt.ts';
import { parametersFor } from '../columns.ts';
import {
  MOST_LISTED,
  MOST_SHOWN,
  pointShown,
  pointsShown,
  sentences,
  solutionsFile,
  solutionsValue,
  titleOf,
  unknownsShown,
} from '../problem.ts';
import { checkOf } from './check.ts';
import {
  familiesValue,
  familyLines,
  MOST_SEEDS_SHOWN,
  pathShown,
  recurrenceLines,
  stretchesShown,
} from './families.ts';
import type { Equations, Solved } from './solved.ts';

const isLong = (point: Vector): boolean => point.some((entry) => abs(entry) > 10n ** 20n);

export function answerOf(equations: Equations, solved: Solved, opening: () => Step[], budget: Budget): Answer {
  const { problem, names, conditions } = equations;
  const { kind, remark, points = [], paths = [], recurrence } = solved;
  const restricted = restrict(solved, conditions, MOST_LISTED, budget);
  const { count, listed } = restricted;
  const bounded = conditions.length > 0;
  const aside = bounded ? undefined : solved.aside;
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
        sentences(sentences(kind, some ? `It has whole solutions, but none that ${excluded}.` : remark), aside),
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
      sentences(say`${kind} ${tally}`, aside),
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
