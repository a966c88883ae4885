import type { Budget } from '../math/core/budget.ts';
import { abs, bitLength, log2, sign } from '../math/core/integer.ts';
import { Rational } from '../math/core/rational.ts';
import { evaluate } from './evaluate.ts';
import { type Expr, numberExpr } from './expr.ts';

// Past this size a number is known by its sign and its residues, and is not written out.
const HUGE_FROM_BITS = 4096;
// Differences of sizes are only trusted while the sizes are far from the end of the floats.
const MOST_BITS = 1e15;

/** A whole number with at least so many binary digits. */
export interface Huge {
  readonly sign: bigint;
  readonly bits: number;
}

/** Undefined stands for a number that is not seen to be rational. */
export type Magnitude = Rational | Huge | undefined;

export const isHuge = (size: Magnitude): size is Huge => size !== undefined && !(size instanceof Rational);

const huge = (ofSign: bigint, bits: number): Huge => ({ sign: ofSign, bits: Math.min(MOST_BITS, bits) });

/** A whole number in the form of a huge one, whatever its size. */
function outline(size: Magnitude): Huge | undefined {
  if (!(size instanceof Rational)) return size;
  return size.isInteger() ? huge(sign(size.num), size.isZero() ? 0 : log2(size.num)) : undefined;
}

type Divides = (divisor: bigint, expr: Expr) => boolean;

function powerOf(base: Magnitude, exponent: Magnitude, isEven: () => boolean): Magnitude {
  const [below, above] = [outline(base), outline(exponent)];
  if (below === undefined || above === undefined) return undefined;
  if (above.sign === 0n) return Rational.ONE;
  const signed = (): bigint => (below.sign < 0n && isEven() ? 1n : below.sign);
  if (below.bits === 0 && (below.sign !== 0n || above.sign > 0n)) return Rational.of(signed());
  const bits = below.bits * 2 ** above.bits;
  return above.sign > 0n && bits > HUGE_FROM_BITS ? huge(signed(), bits - 1) : undefined;
}

function sumOf(left: Magnitude, right: Magnitude): Magnitude {
  const [x, y] = [outline(left), outline(right)];
  if (x === undefined || y === undefined) return undefined;
  if (x.sign === y.sign) return huge(x.sign, Math.max(x.bits, y.bits));
  const [big, small] = isHuge(left) ? [x, right] : [y, left];
  // Of a huge number only a lower bound is known, so it cannot be the smaller of the two.
  return small instanceof Rational && bitLength(small.num) + 2 < big.bits ? huge(big.sign, big.bits - 1) : undefined;
}

const negated = (size: Magnitude): Magnitude => (isHuge(size) ? huge(-size.sign, size.bits) : size?.neg());

/**
 * The value of an expression if it is small, and otherwise enough of it to serve as an exponent.
 * @throws InputError when it is too large to write out and its size cannot be told
 */
export function magnitude(expr: Expr, divides: Divides, budget: Budget): Magnitude {
  const exactly = (part: Expr): Magnitude => {
    const { exact } = evaluate(part, budget);
    return exact instanceof Rational ? exact : undefined;
  };
  if (expr.kind === 'number') return expr.value;
  if (expr.kind === 'name') return exactly(expr);
  if (expr.kind === 'negate') return negated(magnitude(expr.operand, divides, budget));
  if (expr.kind === 'call') {
    const n = expr.name === 'factorial' ? outline(magnitude(expr.args[0], divides, budget)) : undefined;
    return n !== undefined && n.sign > 0n && n.bits > 12 ? huge(1n, 2 ** n.bits * (n.bits - 2)) : exactly(expr);
  }
  const [left, right] = [expr.left, expr.right].map((part) => magnitude(part, divides, budget));
  const power = expr.kind === 'power' ? powerOf(left, right, () => divides(2n, expr.right)) : undefined;
  if (power !== undefined) return power;
  if (left instanceof Rational && right instanceof Rational) {
    return exactly({ kind: expr.kind, left: numberExpr(left), right: numberExpr(right) });
  }
  const [x, y] = [outline(left), outline(right)];
  if (x === undefined || y === undefined || expr.kind === 'power') return exactly(expr);
  if (expr.kind === 'multiply') return x.sign * y.sign === 0n ? Rational.ZERO : huge(x.sign * y.sign, x.bits + y.bits);
  if (expr.kind !== 'divide') {
    const total = sumOf(left, expr.kind === 'add' ? right : negated(right));
    return isHuge(total) && total.bits > HUGE_FROM_BITS / 2 ? total : exactly(expr);
  }
  const stays = right instanceof Rational && !right.isZero() && x.bits - y.bits > HUGE_FROM_BITS / 2;
  return stays && divides(abs(right.num), expr.left) ? huge(x.sign * y.sign, x.bits - y.bits - 1) : exactly(expr);
}
