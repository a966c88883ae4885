import type { Budget } from '../math/core/budget.ts';
import { abs, log2, max } from '../math/core/integer.ts';
import { Rational } from '../math/core/rational.ts';
import { Multivariate } from '../math/polynomial/multivariate.ts';
import { evaluate } from './evaluate.ts';
import { dividesByZero } from './exact-operations.ts';
import { type Expr, namesIn } from './expr.ts';
import { InputError, quoted } from './input-error.ts';
import { checkEstimate } from './limits.ts';
import { plainNotation } from './notation.ts';
import { parseExpression } from './parse.ts';

const MOST_TERMS = 5000;
const MOST_DEGREE = 10 ** 15;

/** The unknowns of an expression read with `variables`: every letter, e and i included. */
export const unknownsIn = (expr: Expr): string[] => [...namesIn(expr)].filter((name) => /^.\d*$/.test(name));

const bitsOf = (f: Multivariate): number =>
  f.monomials().reduce((most, { coefficient: c }) => Math.max(most, log2(max(abs(c.num), c.den))), 0);

function multiply(f: Multivariate, g: Multivariate, budget: Budget): Multivariate {
  if (f.degree() + g.degree() > MOST_DEGREE)
    throw new InputError('The degree there is above 10^15, which is the limit.');
  // All the coefficients together get the room of a few dozen of the largest numbers.
  checkEstimate((bitsOf(f) + bitsOf(g)) * Math.max(1, (f.size + g.size) / 32));
  const tooMany = (): InputError => new InputError('Multiplied out, that has too many terms: the limit is 5,000.');
  if (f.size * g.size > 60 * MOST_TERMS) throw tooMany();
  const product = f.mul(g, budget);
  if (product.size > MOST_TERMS) throw tooMany();
  return product;
}

function constantOf(expr: Expr, role: string, budget: Budget): Rational {
  if (unknownsIn(expr).length > 0) throw new InputError(`A polynomial cannot have an unknown ${role}.`);
  const { exact } = evaluate(expr, budget);
  if (exact instanceof Rational) return exact;
  throw new InputError('The numbers in a polynomial must be whole numbers or fractions.');
}

/** Multiplies an expression out. @throws InputError if it is no polynomial over Q */
export function toPolynomial(expr: Expr, budget: Budget): Multivariate {
  const expand = (part: Expr): Multivariate => toPolynomial(part, budget);
  switch (expr.kind) {
    case 'negate':
      return expand(expr.operand).scale(-1n);
    case 'add':
      return expand(expr.left).add(expand(expr.right), budget);
    case 'subtract':
      return expand(expr.left).sub(expand(expr.right), budget);
    case 'multiply':
      return multiply(expand(expr.left), expand(expr.right), budget);
    case 'divide': {
      const divisor = constantOf(expr.right, 'in a denominator', budget);
      if (divisor.isZero()) throw dividesByZero();
      return multiply(expand(expr.left), Multivariate.constant(divisor.inverse()), budget);
    }
    case 'power': {
      const exponent = constantOf(expr.right, 'in an exponent', budget);
      if (unknownsIn(expr.left).length === 0) break;
      if (!exponent.isInteger() || exponent.num < 0n) {
        throw new InputError('In a polynomial, the power of an unknown must be a whole number from 0 up.');
      }
      const base = expand(expr.left);
      let power = Multivariate.constant(1n);
      for (const bit of exponent.num.toString(2)) {
        power = multiply(power, power, budget);
        if (bit === '1') power = multiply(power, base, budget);
      }
      return power;
    }
    case 'name':
      if (unknownsIn(expr).length > 0) return Multivariate.variable(expr.name);
  }
  return Multivariate.constant(constantOf(expr, 'inside a function', budget));
}

export interface Equation {
  readonly left: Expr;
  /** Undefined when there was no = or ≡. */
  readonly right?: Expr;
}

/** Reads `left = right`, `left ≡ right` or a lone expression, with letters as unknowns. */
export function parseEquation(text: string): Equation {
  const sides = plainNotation(text).split(/[=≡]/);
  if (sides.length > 2) throw new InputError(`${quoted(text)} has more than one equals sign.`);
  const [left, right] = sides.map((side) => parseExpression(side, { variables: true, integers: true }));
  return { left, right };
}

/** The left side minus the right. */
export function equationToPolynomial({ left, right }: Equation, budget: Budget): Multivariate {
  return toPolynomial(right === undefined ? left : { kind: 'subtract', left, right }, budget);
}

export const readPolynomial = (text: string, budget: Budget): Multivariate =>
  equationToPolynomial(parseEquation(text), budget);
