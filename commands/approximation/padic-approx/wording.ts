import type { Value } from '../../../src/answer/answer.ts';
import { type Formula, math, root, type Term, toFormula, tuple } from '../../../src/answer/formula.ts';
import { figures } from '../../../src/answer/notation.ts';
import { type Line, listOf } from '../../../src/answer/prose.ts';
import type { Rational } from '../../../src/math/core/rational.ts';
import { exactSqrt } from '../../../src/math/core/roots.ts';
import { type Norm, type Pair, sizeOf } from '../../../src/math/padic/approximation/pair.ts';
import type { Ranked } from '../../../src/math/padic/approximation/target.ts';
import { orderTerm } from '../../shared/padic.ts';

export const NORM_NAMES: Readonly<Record<Norm, string>> = {
  max: 'max norm',
  euclid: 'Euclidean norm',
  taxicab: 'taxicab norm',
};

export const normFormula = (norm: Norm): Formula =>
  norm === 'max' ? math`max(|P|, |Q|)` : norm === 'euclid' ? root(math`P^2 + Q^2`) : math`|P| + |Q|`;

export function normOf(pair: Pair, norm: Norm): Formula {
  const size = sizeOf(pair, norm);
  const whole = norm === 'euclid' ? exactSqrt(size) : size;
  return whole === undefined ? root(size) : toFormula(whole);
}

export const orderCell = ({ order, atLeast }: Ranked): Term => (atLeast ? math`≥ ${order}` : orderTerm(order));

export const orderValue = ({ order, atLeast }: Ranked): Value => (atLeast || order === Infinity ? null : order);

export const pairList = (pairs: readonly Pair[]): Line => listOf(pairs.map(tuple));

/** A short fraction with its decimal, or the decimal alone. It follows a name, so it starts with = or ≈. */
export const valued = (x: Rational): Formula =>
  x.isInteger() && x.num < 10n ** 9n
    ? math`= ${x}`
    : x.den < 10n ** 9n && x.num < 10n ** 9n
      ? math`= ${x} ≈ ${figures(x, 4)}`
      : math`≈ ${figures(x, 4)}`;
