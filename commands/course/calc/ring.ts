import { type Answer, check, type Step } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { polynomial } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { type Expr, numberExpr } from '../../../src/input/expr.ts';
import { hasUnknown } from '../../../src/input/fraction.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { wholeExponent } from '../../../src/input/polynomial-mod.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { abs } from '../../../src/math/core/integer.ts';
import { powerFromRight } from '../../../src/math/modular/power-from-right.ts';
import { degree, equal, leading, type Polynomial } from '../../../src/math/polynomial/dense.ts';
import { PolynomialsMod } from '../../../src/math/polynomial/modular.ts';
import { type Modulus, modulusShown } from '../shared/modulus.ts';
import { checkPrime, denseModulo, leadingFirst, onlyUnknown, polynomialPowers } from '../shared/polynomials.ts';

type Raise = (base: Polynomial, exponent: bigint, expr: Expr) => Polynomial;

function remainderOf(whole: Expr, f: Polynomial, ring: PolynomialsMod, raise: Raise): Polynomial {
  const invert = (g: Polynomial): Polynomial => {
    checkPrime(ring.m, 'Dividing by a polynomial', ring.budget);
    const { gcd: common, s } = ring.extendedGcd(g, f);
    if (degree(common) === 0) return s;
    throw new InputError('That divides by a polynomial that shares a factor with the modulus, so it has no inverse.');
  };
  const reduce = (expr: Expr): Polynomial => {
    if (expr.kind === 'negate') return ring.scale(reduce(expr.operand), -1n);
    if (expr.kind === 'add') return ring.add(reduce(expr.left), reduce(expr.right));
    if (expr.kind === 'subtract') return ring.subtract(reduce(expr.left), reduce(expr.right));
    if (expr.kind === 'power' && hasUnknown(expr.left)) {
      const [base, exponent] = [reduce(expr.left), wholeExponent(expr.right, ring.budget)];
      return raise(
        exponent < 0n ? invert(base) : base,
        abs(exponent),
        exponent < 0n ? { ...expr, right: { kind: 'negate', operand: numberExpr(1n) } } : expr.left,
      );
    }
    if ((expr.kind === 'multiply' || expr.kind === 'divide') && hasUnknown(expr)) {
      const right = expr.kind === 'divide' ? invert(reduce(expr.right)) : reduce(expr.right);
      return ring.remainder(ring.multiply(reduce(expr.left), right), f);
    }
    return ring.remainder(denseModulo(expr, ring.m, ring.budget), f);
  };
  return reduce(whole);
}

/** An expression modulo both a polynomial and a number. */
export function remainderInRing(expr: Expr, divisor: Expr, modulus: Modulus, budget: Budget): Answer {
  const name = onlyUnknown([expr, divisor]);
  const ring = new PolynomialsMod(modulus.value, budget);
  const f = denseModulo(divisor, ring.m, budget);
  if (f.length === 0 || gcd(leading(f), ring.m, budget) !== 1n) {
    throw new InputError('The polynomial modulus needs a leading coefficient that is coprime to the number modulus.');
  }
  const steps: (() => Step)[] = [];
  const result = remainderOf(expr, f, ring, (base, exponent, typed) => {
    if (exponent >= f.length && exponent < 2n ** 24n && f.length <= 12 && steps.length < 4) {
      steps.push(() => {
        const powers: Polynomial[] = [];
        ring.power(base, exponent, f, (power) => powers.push(power));
        return [
          say`Square repeatedly, one binary digit of ${exponent} at a time, and keep only the remainder.`,
          polynomialPowers(expression(typed), exponent, powers, ring.m, name),
        ];
      });
    }
    return ring.power(base, exponent, f);
  });
  const times = (g: Polynomial, h: Polynomial): Polynomial => ring.remainder(ring.multiply(g, h), f);
  let powers = 0;
  const again = remainderOf(expr, f, ring, (base, exponent) => {
    powers++;
    return powerFromRight(base, exponent, ring.remainder([1n], f), times, budget);
  });
  return {
    question: say`Work out ${expression(expr)} modulo ${expression(divisor)} and ${modulusShown(modulus)}`,
    result: [polynomial(result, name)],
    check:
      powers > 0
        ? check('squaring from the other end of each exponent gives the same', equal(again, result))
        : undefined,
    steps: () => steps.map((step) => step()),
    value: { result: leadingFirst(result) },
  };
}
