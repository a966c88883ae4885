import type { Json } from '../../../src/answer/answer.ts';
import { spellLimit } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { type Budget, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { cmOrderModulo } from '../../../src/math/curves/complex-multiplication.ts';
import { bestMethod, countByShortcut, type Shortcut, type ShortcutCount } from '../../../src/math/curves/count.ts';
import { type CurveEquation, completedModulo } from '../../../src/math/curves/equation.ts';
import { MESTRE_LIMIT, MESTRE_SURE_ABOVE } from '../../../src/math/curves/mestre.ts';
import { type Structure, structureOf } from '../../../src/math/curves/structure.ts';
import { SWEEP_LIMITS, type Sweep, Sweeper, type SweepMethod } from '../../../src/math/curves/sweeps.ts';
import { degree, type Polynomial } from '../../../src/math/polynomial/dense.ts';
import { restore, save } from '../../primes/shared/saved.ts';

export type Method = SweepMethod | Shortcut;

export const METHOD_NAMES: Readonly<Record<Method, string>> = {
  pairs: 'trying every pair',
  list: 'searching a list of squares',
  table: 'a table of squares',
  euler: 'Euler’s criterion',
  formula: 'a formula',
  bsgs: 'baby steps and giant steps',
  cm: 'complex multiplication',
};

/** An equation modulo an odd prime, as (y + shift(x))² ≡ g(x). */
export interface Problem extends Structure {
  readonly equation: CurveEquation;
  readonly shift: Polynomial;
  readonly g: Polynomial;
}

export interface Counted {
  readonly method: Method;
  readonly count: bigint;
  readonly shortcut?: ShortcutCount;
}

export interface Unfinished {
  readonly method: Method;
  readonly sweep?: Sweep;
  readonly resume?: Json;
}

export function problemOf(equation: CurveEquation, p: bigint, budget: Budget): Problem {
  const completed = completedModulo(equation, p);
  return { equation, ...completed, ...structureOf(completed.g, p, budget) };
}

export const isSweep = (method: Method): method is SweepMethod => method in SWEEP_LIMITS;

function defaultMethod(problem: Problem): Method {
  const method = bestMethod(problem);
  if (method !== undefined) return method;
  throw new InputError(
    problem.elliptic === undefined
      ? `For degree 5 and up every x must be tried, so p can be at most ${spellLimit(SWEEP_LIMITS.table)}.`
      : `For degrees 3 and 4, p can be at most ${spellLimit(MESTRE_LIMIT)}, unless the curve has complex multiplication, as y² = x³ + b and y² = x³ + ax do.`,
  );
}

/** The method to start with. One that cannot serve this curve gives way to the default. @throws InputError past a limit */
export function chooseMethod(problem: Problem, wanted: Method | undefined): Method {
  const { p, elliptic } = problem;
  const limit = wanted === 'bsgs' && elliptic ? MESTRE_LIMIT : wanted && isSweep(wanted) ? SWEEP_LIMITS[wanted] : p;
  if (p > limit)
    throw new InputError(
      `With method=${wanted}, p can be at most ${spellLimit(limit)}. Leave the method out to get the quickest.`,
    );
  if (wanted === 'bsgs' && elliptic !== undefined) return wanted;
  if (wanted === 'cm' && elliptic !== undefined && p > MESTRE_SURE_ABOVE && cmOrderModulo(elliptic)) return wanted;
  return wanted !== undefined && isSweep(wanted) ? wanted : defaultMethod(problem);
}

/** Why the method that was asked for was not used. */
export function whyNot({ p, core, elliptic }: Problem, wanted: Method): string {
  if (degree(core) !== 3 && degree(core) !== 4) return 'needs an elliptic curve';
  if (elliptic === undefined || p <= MESTRE_SURE_ABOVE) return `is only sure to work for p above ${MESTRE_SURE_ABOVE}`;
  return wanted === 'cm' ? 'needs one of thirteen special values of j' : 'does not apply';
}

export function countBy(problem: Problem, method: Method, budget: Budget, resume?: Json): Counted | Unfinished {
  const { g, p } = problem;
  if (!isSweep(method)) {
    const outcome = unlessOutOfTime(() => ({ shortcut: countByShortcut(problem, method, budget) }));
    if (outcome === undefined) return { method };
    const { shortcut } = outcome;
    return shortcut === undefined ? countBy(problem, 'table', budget) : { method, count: shortcut.count, shortcut };
  }
  const key = `curve-${p}`;
  const [saved] = restore(resume, key, 2).filter(([reached, count]) => reached <= p && count <= 2n * reached);
  const sweep = new Sweeper().sweep(
    g,
    Number(p),
    method,
    budget,
    saved && { reached: Number(saved[0]), count: Number(saved[1]) },
  );
  return sweep.reached < p
    ? { method, sweep, resume: save(key, [sweep.reached, sweep.count]) }
    : { method, count: BigInt(sweep.count) };
}
