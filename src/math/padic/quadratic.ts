import { type Budget, UNLIMITED } from '../core/budget.ts';
import { abs } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { takeOutSquares } from '../quadratic/surd.ts';
import { addPadic, exactPadic, multiplyPadic, type PadicNumber, valuationOf } from './number.ts';
import { quadraticEquation } from './recognise.ts';
import { firstSquareRoot } from './roots.ts';

/** a + b√d, where √d is the p-adic root that comes first in the order of digits. A fraction has b = 0. */
export interface Quadratic {
  readonly a: Rational;
  readonly b: Rational;
  readonly d: bigint;
}

export const normOf = ({ a, b, d }: Quadratic): Rational => a.pow(2n).sub(b.pow(2n).mul(d));

/** x in closed form, if it is seen to have degree 1 or 2. */
export function closedForm(x: PadicNumber, budget: Budget = UNLIMITED): Quadratic | undefined {
  if (x.exact) return { a: x.exact, b: Rational.ZERO, d: 1n };
  const [C, B, A] = quadraticEquation(x, budget) ?? [];
  if (C === undefined || B === undefined || A === undefined) return undefined;
  const discriminant = B * B - 4n * A * C;
  const { outside, inside } = takeOutSquares(abs(discriminant), budget);
  const [a, b, d] = [Rational.of(-B, 2n * A), Rational.of(outside, 2n * A), discriminant < 0n ? -inside : inside];
  const constant = (value: Rational): PadicNumber => exactPadic(value, x.p);
  const root = firstSquareRoot(d, x.p, budget) as PadicNumber;
  const gap = addPadic(addPadic(x, constant(a.neg())), multiplyPadic(root, constant(b.neg())));
  return { a, b: valuationOf(gap, budget) === Infinity ? b : b.neg(), d };
}
