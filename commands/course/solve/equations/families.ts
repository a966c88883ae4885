import type { Value } from '../../../../src/answer/answer.ts';
import { type Formula, fraction, join, math } from '../../../../src/answer/formula.ts';
import { linearCombination, polynomial, variable } from '../../../../src/answer/notation.ts';
import { type Line, listOf, say } from '../../../../src/answer/prose.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { gcd } from '../../../../src/math/core/gcd.ts';
import type { Interval } from '../../../../src/math/diophantine/box.ts';
import type { AffineMap, Recurrence } from '../../../../src/math/diophantine/conic/conic.ts';
import type { Path } from '../../../../src/math/diophantine/path.ts';
import type { Restricted } from '../../../../src/math/diophantine/restrict.ts';
import { content, degree } from '../../../../src/math/polynomial/dense.ts';
import { leadingFirst, over } from '../../shared/polynomials.ts';
import { parametersFor } from '../columns.ts';
import { freeLetters, MOST_LISTED, pointsShown, unknownsShown } from '../problem.ts';
import { linearFormShown } from './conic-working.ts';
import type { Solved } from './solved.ts';

export const MOST_SEEDS_SHOWN = 12;

export function pathShown({ coordinates, denominator }: Path, names: readonly string[], budget: Budget): Formula {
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

export function stretchesShown(stretches: readonly Interval[], t: Formula): Line {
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

export function familyLines(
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

export function recurrenceLines(
  { seeds, forward, backward }: Recurrence,
  names: readonly string[],
  bounded: boolean,
): Line[] {
  const shown = (map: AffineMap): Formula =>
    join(map.map((form, i) => math`${variable(names[i])}′ = ${linearFormShown(form, names)}`));
  return [
    say`${bounded ? 'Without the bounds, every' : 'Every'} solution comes from ${seeds.length === 1 ? '' : 'one of '}${seeds.length > MOST_SEEDS_SHOWN ? say`the ${seeds.length} in seeds.csv` : math`${unknownsShown(names)} = ${pointsShown(seeds)}`} by repeating one of these two steps.`,
    shown(forward),
    shown(backward),
  ];
}

export function familiesValue({ paths = [], recurrence }: Solved, budget: Budget): Record<string, Value> {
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
