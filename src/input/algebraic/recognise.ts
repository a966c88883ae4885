import { type Algebraic, asExact } from '../../math/algebraic/number.ts';
import type { Budget } from '../../math/core/budget.ts';
import { bitLength } from '../../math/core/integer.ts';
import { reduceLattice } from '../../math/lattice/lll.ts';
import { exactToBall } from '../../math/quadratic/surd.ts';
import { type Ball, Imprecise } from '../../math/real/ball.ts';
import { type Real, refine, Undecided } from '../../math/real/real.ts';
import { childrenOf, type Expr } from '../expr.ts';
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

const ROOT_LIKE: readonly string[] = ['sqrt', 'root', 'sin', 'cos', 'tan'];

// With no more roots than this, recognising takes less time than testing the digits.
const FEW_ROOTS = 2;

const rootCount = (expr: Expr): number =>
  childrenOf(expr).reduce(
    (count, child) => count + rootCount(child),
    Number(expr.kind === 'power' || (expr.kind === 'call' && ROOT_LIKE.includes(expr.name))),
  );

/** Whether the digits fit a quadratic equation within reach. Most numbers fail this, far sooner than they are recognised. */
function mayBeQuadratic(x: Real, budget: Budget): boolean {
  const height = Math.ceil(SIDE_ISSUE.digits * Math.log2(10)) + 8;
  // A chance relation among three numbers has a third of their bits.
  const bits = 3 * height + 60;
  const fits = (ball: Ball): boolean => {
    if (bitLength(ball.radius) > ball.bits - bits - height - 4) throw new Imprecise();
    if (bitLength(ball.mid) > ball.bits + height) return false;
    const scaled = [0n, 1n, 2n].map((k) => ball.pow(k).withBits(bits).mid);
    const [shortest] = reduceLattice(
      scaled.map((last, i) => [...scaled.map((_, j) => BigInt(i === j)), last]),
      budget,
    ).basis;
    return shortest.every((entry) => bitLength(entry) <= height);
  };
  try {
    return refine(x, fits, budget, { bits: bits + height + 64 });
  } catch (error) {
    // It may divide by a zero in disguise, which exact arithmetic will name.
    if (error instanceof Undecided) return true;
    throw error;
  }
}

/** Reads a real number, and sees through disguised fractions and quadratic irrationals such as √(3 + 2√2). */
export function readRecognisedReal(text: string, budget: Budget): RealNumber {
  const x = readReal(text, budget);
  const worthTrying = x.exact === undefined && (rootCount(x.expr) <= FEW_ROOTS || mayBeQuadratic(x.real, budget));
  const algebraic = worthTrying ? recognise(x.expr, budget) : undefined;
  const exact = algebraic && asExact(algebraic, budget);
  return exact ? { ...x, exact, real: (bits) => exactToBall(exact, bits) } : x;
}
