import type { Budget } from '../math/core/budget.ts';
import { Rational } from '../math/core/rational.ts';
import { addExact, type Exact, exactToBall, multiplyExact, Surd } from '../math/quadratic/surd.ts';
import type { Ball } from '../math/real/ball.ts';
import { atan, cos, eulerGamma, pi, sin } from '../math/real/elementary.ts';
import { type Real, refine } from '../math/real/real.ts';
import { dividesByZero, exactPower, reciprocal, withinLimit } from './exact-operations.ts';
import type { Expr, FunctionName } from './expr.ts';
import { InputError, quoted } from './input-error.ts';
import { INTEGER_FUNCTIONS } from './integer-functions.ts';
import { checkedLog, limitedBall, limitedExp, rationalPower, realPower } from './real-operations.ts';

/** A real number, which is also known exactly when it is seen to be a fraction or a quadratic irrational. */
export interface Evaluated {
  readonly exact?: Exact;
  readonly real: Real;
}

const HALF = Rational.of(1n, 2n);

const exactly = (x: Exact): Evaluated => ({ exact: withinLimit(x), real: (bits) => exactToBall(x, bits) });

function numerically(operands: readonly Evaluated[], combine: (balls: Ball[], budget: Budget) => Ball): Evaluated {
  const real: Real = (bits, budget) => {
    const balls: Ball[] = [];
    for (const operand of operands) balls.push(operand.real(bits, budget));
    budget.check();
    return limitedBall(combine(balls, budget));
  };
  return { real };
}

const isZero = ({ exact }: Evaluated): boolean => exact instanceof Rational && exact.isZero();

function negate(x: Evaluated): Evaluated {
  return x.exact ? exactly(x.exact.neg()) : numerically([x], ([ball]) => ball.neg());
}

function add(x: Evaluated, y: Evaluated, budget: Budget): Evaluated {
  const sum = x.exact && y.exact && addExact(x.exact, y.exact, budget);
  return sum ? exactly(sum) : numerically([x, y], ([a, b]) => a.add(b));
}

function multiply(x: Evaluated, y: Evaluated, budget: Budget): Evaluated {
  const product = x.exact && y.exact && multiplyExact(x.exact, y.exact, budget);
  return product ? exactly(product) : numerically([x, y], ([a, b]) => a.mul(b));
}

function divide(x: Evaluated, y: Evaluated, budget: Budget): Evaluated {
  if (isZero(y)) throw dividesByZero();
  const quotient = x.exact && y.exact && multiplyExact(x.exact, reciprocal(y.exact, budget), budget);
  return quotient ? exactly(quotient) : numerically([x, y], ([a, b]) => a.div(b));
}

function power(base: Evaluated, exponent: Evaluated, budget: Budget): Evaluated {
  const { exact } = exponent;
  if (!(exact instanceof Rational)) return numerically([base, exponent], ([a, b], time) => realPower(a, b, time));
  const result = exact.isZero() ? Rational.ONE : base.exact && exactPower(base.exact, exact, budget);
  return result ? exactly(result) : numerically([base], ([a], time) => rationalPower(a, exact, time));
}

function floor(x: Evaluated, budget: Budget): Evaluated {
  return exactly(Rational.of(x.exact?.floor(budget) ?? refine(x.real, (ball) => ball.floor(), budget)));
}

function logarithm(x: Evaluated, base: Evaluated | undefined, budget: Budget): Evaluated {
  if (base !== undefined) return divide(logarithm(x, undefined, budget), logarithm(base, undefined, budget), budget);
  if (x.exact instanceof Rational && x.exact.equals(1n)) return exactly(Rational.ZERO);
  return numerically([x], ([a], time) => checkedLog(a, time));
}

/** Functions of one real argument, each with its value at 0. */
const ELEMENTARY: Partial<Record<FunctionName, readonly [bigint, (x: Ball, budget: Budget) => Ball]>> = {
  exp: [1n, limitedExp],
  sin: [0n, sin],
  cos: [1n, cos],
  tan: [0n, (x, budget) => sin(x, budget).div(cos(x, budget))],
  atan: [0n, atan],
};

function call(name: FunctionName, args: readonly Evaluated[], budget: Budget): Evaluated {
  const [x, y] = args;
  const onIntegers = INTEGER_FUNCTIONS[name];
  if (onIntegers !== undefined) {
    const integers = args.map(({ exact }) => {
      if (exact instanceof Rational && exact.isInteger()) return exact.num;
      throw new InputError(`${name} takes whole numbers only.`);
    });
    return exactly(Rational.of(onIntegers(integers, budget)));
  }
  const [atZero, onBall] = ELEMENTARY[name] ?? [];
  if (atZero !== undefined && onBall !== undefined) {
    return isZero(x) ? exactly(Rational.of(atZero)) : numerically([x], ([a], time) => onBall(a, time));
  }
  if (name === 'sqrt') return power(x, exactly(HALF), budget);
  if (name === 'root') return power(x, divide(exactly(Rational.ONE), y, budget), budget);
  if (name === 'floor') return floor(x, budget);
  if (name === 'ceil') return negate(floor(negate(x), budget));
  if (name === 'log') return logarithm(x, y, budget);
  if (x.exact === undefined) return numerically([x], ([a]) => a.abs());
  return x.exact.sign(budget) < 0 ? negate(x) : x;
}

function constant(name: string): Evaluated {
  if (name === 'pi') return { real: pi };
  if (name === 'gamma') return { real: eulerGamma };
  if (name === 'phi') return exactly(Surd.of(HALF, HALF, 5n));
  if (name === 'e') return numerically([exactly(Rational.ONE)], ([one], budget) => limitedExp(one, budget));
  throw new InputError(`${quoted(name)} is not a real number.`);
}

/**
 * The value of an expression with no unknowns. No float is involved.
 * @throws InputError
 */
export function evaluate(expr: Expr, budget: Budget): Evaluated {
  if (expr.kind === 'number') return exactly(expr.value);
  if (expr.kind === 'name') return constant(expr.name);
  if (expr.kind === 'negate') return negate(evaluate(expr.operand, budget));
  budget.check();
  if (expr.kind === 'call') {
    const args = expr.args.map((arg) => evaluate(arg, budget));
    return call(expr.name, args, budget);
  }
  const left = evaluate(expr.left, budget);
  const right = evaluate(expr.right, budget);
  budget.check();
  if (expr.kind === 'add') return add(left, right, budget);
  if (expr.kind === 'subtract') return add(left, negate(right), budget);
  if (expr.kind === 'multiply') return multiply(left, right, budget);
  return expr.kind === 'divide' ? divide(left, right, budget) : power(left, right, budget);
}
