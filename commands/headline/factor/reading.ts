import type { Parameter } from '../../../src/command/command.ts';
import { choice, typedInteger } from '../../../src/command/parameters.ts';
import { evaluate } from '../../../src/input/evaluate.ts';
import type { Expr } from '../../../src/input/expr.ts';
import { InputError, quoted } from '../../../src/input/input-error.ts';
import type { Typed } from '../../../src/input/numbers.ts';
import { readPolynomial } from '../../../src/input/polynomial.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { METHODS, type Method } from '../../../src/math/factor/classroom/splitters.ts';

const LONGEST_REPEATED = 60;

/** Whether the text is a polynomial, and not a word or a complex number that could be read as one. */
function isPolynomial(text: string, budget: Budget): boolean {
  if (/[a-z]{3}|i/i.test(text) || !/[-+^]/.test(text)) return false;
  try {
    return readPolynomial(text, budget).degree() > 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

export function numberToFactor(description: string): Parameter<Typed<bigint>> {
  const whole = typedInteger(description);
  const read = (text: string, name: string, budget: Budget): Typed<bigint> => {
    try {
      return whole.read(text, name, budget);
    } catch (error) {
      if (!(error instanceof InputError) || !isPolynomial(text, budget)) throw error;
      throw new InputError(
        `${quoted(text)} is a polynomial, and /factor takes a whole number. /algebraic factor takes polynomials.`,
        `/algebraic factor ${text.length <= LONGEST_REPEATED ? text : 'x^4-1'}`,
      );
    }
  };
  return { ...whole, read };
}

// Other names of the methods, in lower case with only their letters and digits.
const ALSO_CALLED: Readonly<Partial<Record<Method, RegExp>>> = {
  trial: /^trialdivision$/,
  rho: /^(pollards?rho|brent)$/,
  pm1: /^(pollards?)?p(minus)?1$/,
  cfrac: /^continuedfractions?$/,
  linear: /^linearsieve$/,
  ecm: /^(lenstra|elliptic(curves?)?)$/,
  qs: /^(siqs|mpqs|quadratic(sieve)?)$/,
};

export function methodChoice(description: string): Parameter<Method> {
  const listed = choice(description, METHODS);
  const read = (text: string, name: string, budget: Budget): Method => {
    const squeezed = text.toLowerCase().replace(/[^a-z\d]/g, '');
    return METHODS.find((method) => ALSO_CALLED[method]?.test(squeezed)) ?? listed.read(text, name, budget);
  };
  return { ...listed, read };
}

function multiplicands(expr: Expr): Expr[] {
  if (expr.kind === 'multiply') return [...multiplicands(expr.left), ...multiplicands(expr.right)];
  if (expr.kind === 'negate') return multiplicands(expr.operand);
  return expr.kind === 'power' || expr.kind === 'divide' ? multiplicands(expr.left) : [expr];
}

/** The whole numbers of which the expression is written as a product, if there are several. */
export function typedFactors(expr: Expr, budget: Budget): bigint[] {
  const parts = multiplicands(expr);
  if (parts.length === 1) return [];
  return parts.flatMap((part) => {
    const { exact } = evaluate(part, budget);
    return exact instanceof Rational ? [exact.num] : [];
  });
}
