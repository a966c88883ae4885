import type { Budget } from '../core/budget.ts';
import type { Vector } from '../lattice/gram-schmidt.ts';
import { trim } from '../polynomial/dense.ts';
import { rationalRoots } from '../polynomial/rational-roots.ts';
import { coefficientOf, degreeOf, type IntegerForm, isConstant } from './integer-form.ts';
import { solveLine } from './line.ts';
import { formAlong, integerRoots, pathAt, straightPath } from './path.ts';

/** Coprime a and b such that ax + by divides a form in two unknowns, once its constant is dropped. */
export function linearFactor(form: IntegerForm, budget: Budget): readonly [bigint, bigint] | undefined {
  const [terms, n] = [form.filter((term) => !isConstant(term)), degreeOf(form)];
  const top = trim(Array.from({ length: n + 1 }, (_, i) => coefficientOf(terms, [i, n - i])));
  const slopes = top.length > 1 ? rationalRoots(top, budget) : [];
  return [[0n, 1n] as const, ...slopes.map(({ num, den }) => [den, -num] as const)].find(
    ([a, b]) => formAlong(terms, straightPath([0n, 0n], [b, -a]), budget).length === 0,
  );
}

/** The solutions of form = 0 on the line ax + by = c, or undefined if the whole line solves it. */
export function solutionsOnLine(
  form: IntegerForm,
  [a, b]: readonly [bigint, bigint],
  c: bigint,
  budget: Budget,
): Vector[] | undefined {
  const line = solveLine(a, b, c, budget);
  if (line === undefined) return [];
  const path = straightPath(line.base, line.steps[0]);
  const f = formAlong(form, path, budget);
  return f.length === 0 ? undefined : integerRoots(f, budget).map((t) => pathAt(path, t));
}
