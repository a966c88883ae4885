// Rational multiples of π and of logarithms are followed through an expression, since digits alone could never show
// that sin(π/6) or log 8 / log 2 is a fraction.
import type { Budget } from '../math/core/budget.ts';
import { Rational } from '../math/core/rational.ts';
import type { Exact } from '../math/quadratic/surd.ts';
import { cosOfPiTimes, ratioOfLogarithms, sinOfPiTimes, tanOfPiTimes } from '../math/real/special-values.ts';
import type { FunctionName } from './expr.ts';
import { InputError } from './input-error.ts';

/** times·π, or times·log(unit). */
export interface Multiple {
  readonly times: Rational;
  readonly unit: 'pi' | Rational;
}

export function scaled(x: Multiple | undefined, by: Exact | undefined, budget: Budget): Multiple | undefined {
  return x && by instanceof Rational ? { ...x, times: x.times.mul(by, budget) } : undefined;
}

/** x/y, if it is seen to be a fraction. */
export function ratio(x: Multiple | undefined, y: Multiple | undefined, budget: Budget): Rational | undefined {
  if (x === undefined || y === undefined) return undefined;
  const times = x.times.div(y.times, budget);
  if (x.unit === 'pi' || y.unit === 'pi') return x.unit === y.unit ? times : undefined;
  return ratioOfLogarithms(x.unit, y.unit, budget)?.mul(times, budget);
}

export const summed = (x: Multiple | undefined, y: Multiple | undefined, budget: Budget): Multiple | undefined =>
  scaled(y, ratio(x, y, budget)?.add(1n), budget);

export function specialValue(name: FunctionName, x: Multiple | undefined): Exact | undefined {
  if (x?.unit !== 'pi') return undefined;
  if (name === 'tan' && x.times.den === 2n) throw new InputError('The tangent of an odd multiple of π/2 has no value.');
  if (name === 'tan') return tanOfPiTimes(x.times);
  return name === 'sin' ? sinOfPiTimes(x.times) : name === 'cos' ? cosOfPiTimes(x.times) : undefined;
}
