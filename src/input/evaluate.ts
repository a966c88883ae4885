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
import { type Multiple, ratio, scaled, specialValue, summed } from './multiples.ts';
import { checkedLog, limitedBall, limitedExp, rationalPower, realPower } from './real-operations.ts';

/** A real number, which is also known exactly when it is seen to be a fraction or a quadratic irrational. */
export interface Evaluated {
  readonly exact?: Exact;
  readonly real: Real;
  readonly multiple?: Multiple;
  /** The number is e to this power. */
  readonly logarithm?: Evaluated;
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

const withMultiple = (x: Evaluated, multiple: Multiple | undefined): Evaluated =>
  multiple?.times.isZero() ? exactly(Rational.ZERO) : { ...x, multiple };

const isZero = ({ exact }: Evaluated): boolean => exact instanceof Rational && exact.isZero();

function negate(x: Evaluated): Evaluated {
  if (x.exact) return exactly(x.exact.neg());
  return withMultiple(
    numerically([x], ([ball]) => ball.neg()),
    x.multiple && { ...x.multiple, times: x.multiple.times.neg() },
  );
}

function add(x: Evaluated, y: Evaluated, budget: Budget): Evaluated {
  const sum = x.exact && y.exact && addExact(x.exact, y.exact, budget);
  if (sum) return exactly(sum);
  return withMultiple(
    numerically([x, y], ([a, b]) => a.add(b)),
    summed(x.multiple, y.multiple, budget),
  );
}

function multiply(x: Evaluated, y: Evaluated, budget: Budget): Evaluated {
  const product = x.exact && y.exact && multiplyExact(x.exact, y.exact, budget);
  if (product) return exactly(product);
  const multiple = scaled(x.multiple, y.exact, budget) ?? scaled(y.multiple, x.exact, budget);
  return withMultiple(
    numerically([x, y], ([a, b]) => a.mul(b)),
    multiple,
  );
}

function divide(x: Evaluated, y: Evaluated, budget: Budget): Evaluated {
  if (isZero(y)) throw dividesByZero();
  const inverse = y.exact && reciprocal(y.exact, budget);
  const quotient = x.exact && inverse ? multiplyExact(x.exact, inverse, budget) : ratio(x.multiple, y.multiple, budget);
  if (quotient) return exactly(quotient);
  return withMultiple(
    numerically([x, y], ([a, b]) => a.div(b)),
    scaled(x.multiple, inverse, budget),
  );
}

function exponential(x: Evaluated, budget: Budget): Evaluated {
  if (isZero(x)) return exactly(Rational.ONE);
  if (x.multiple?.unit instanceof Rational) return power(exactly(x.multiple.unit), exactly(x.multiple.times), budget);
  return { ...numerically([x], ([a], time) => limitedExp(a, time)), logarithm: x };
}

function power(base: Evaluated, exponent: Evaluated, budget: Budget): Evaluated {
  if (base.logarithm) return exponential(multiply(base.logarithm, exponent, budget), budget);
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
  const positive = x.exact instanceof Rational && x.exact.sign() > 0;
  const multiple = positive ? { times: Rational.ONE, unit: x.exact } : undefined;
  return (
    x.logarithm ??
    withMultiple(
      numerically([x], ([a], time) => checkedLog(a, time)),
      multiple,
    )
  );
}

/** Functions of one real argument, each with its value at 0. */
const ELEMENTARY: Partial<Record<FunctionName, readonly [bigint, (x: Ball, budget: Budget) => Ball]>> = {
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
    const known = isZero(x) ? Rational.of(atZero) : specialValue(name, x.multiple);
    return known ? exactly(known) : numerically([x], ([a], time) => onBall(a, time));
  }
  if (name === 'exp') return exponential(x, budget);
  if (name === 'sqrt') return power(x, exactly(HALF), budget);
  if (name === 'root') return power(x, divide(exactly(Rational.ONE), y, budget), budget);
  if (name === 'floor') return floor(x, budget);
  if (name === 'ceil') return negate(floor(negate(x), budget));
  if (name === 'log') return logarithm(x, y, budget);
  if (x.exact === undefined) return numerically([x], ([a]) => a.abs());
  return x.exact.sign(budget) < 0 ? negate(x) : x;
}

function constant(name: string, budget: Budget): Evaluated {
  if (name === 'pi') return { real: pi, multiple: { times: Rational.ONE, unit: 'pi' } };
  if (name === 'gamma') return { real: eulerGamma };
  if (name === 'phi') return exactly(Surd.of(HALF, HALF, 5n));
  if (name === 'e') return exponential(exactly(Rational.ONE), budget);
  throw new InputError(`${quoted(name)} is not a real number.`);
}

/**
 * The value of an expression with no unknowns. No float is involved.
 * @throws InputError
 */
export function evaluate(expr: Expr, budget: Budget): Evaluated {
  if (expr.kind === 'number') return exactly(expr.value);
  if (expr.kind === 'name') return constant(expr.name, budget);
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
