import { type Algebraic, asExact } from '../../math/algebraic/number.ts';
import type { Budget } from '../../math/core/budget.ts';
import { exactToBall } from '../../math/quadratic/surd.ts';
import type { Expr } from '../expr.ts';
import { type RealNumber, readReal } from '../numbers.ts';
import { OutOfReach, type Reach } from './limits.ts';
import { MinimalEvaluator } from './minimal.ts';

// Recognising is a side issue, so it stops at sizes that take a moment.
const SIDE_ISSUE: Reach = { degree: 24, digits: 150 };

/** The algebraic number that an expression in radicals stands for, if that is quickly found. */
export function recognise(expr: Expr, budget: Budget): Algebraic | undefined {
  try {
    return new MinimalEvaluator(budget, SIDE_ISSUE).value(expr);
  } catch (error) {
    if (error instanceof OutOfReach) return undefined;
    throw error;
  }
}

/** A real number, with its minimal polynomial if it was found and the number is not plainly exact. */
export interface RecognisedReal extends RealNumber {
  readonly algebraic?: Algebraic;
}

/** Reads a real number, and sees through disguised fractions and quadratic irrationals such as √(3 + 2√2). */
export function readRecognisedReal(text: string, budget: Budget): RecognisedReal {
  const x = readReal(text, budget);
  const algebraic = x.exact === undefined ? recognise(x.expr, budget) : undefined;
  if (!algebraic?.isReal) return x;
  const exact = asExact(algebraic, budget);
  return exact ? { ...x, algebraic, exact, real: (bits) => exactToBall(exact, bits) } : { ...x, algebraic };
}
