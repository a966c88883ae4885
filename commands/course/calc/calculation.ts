import type { Expr } from '../../../src/input/expr.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { parseExpression } from '../../../src/input/parse.ts';
import { unknownsIn } from '../../../src/input/polynomial.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { checkRemainder, type Modulus, percentAsMod, readModulus, splitModuli } from '../shared/modulus.ts';
import { withoutPhrases } from './phrases.ts';

export interface Calculation {
  readonly expr: Expr;
  /** The right side, if there is one. */
  readonly other?: Expr;
  readonly modulus?: Modulus;
  /** A polynomial modulus. */
  readonly divisor?: Expr;
  readonly unknowns: boolean;
  /** How many digits are asked for from the end. The modulus is then that power of 10. */
  readonly lastDigits?: number;
}

/** As a number if it can be, since x also means "times" and e is a constant. */
export function parseNumberOrPolynomial(text: string, integers: boolean): { expr: Expr; unknowns: boolean } {
  try {
    return { expr: parseExpression(text, { integers }), unknowns: false };
  } catch (error) {
    // A word of several letters is more likely a slip than a product of unknowns.
    if (!(error instanceof InputError) || !/(?<![a-z])[a-z]{1,2}(?![a-z])/i.test(text)) throw error;
    const expr = parseExpression(text, { variables: true, integers: true });
    if (unknownsIn(expr).length === 0) throw error;
    return { expr, unknowns: true };
  }
}

export function readCalculation(text: string, budget: Budget): Calculation {
  const { spelt: plain, lastDigits } = withoutPhrases(text, budget);
  const spelt = percentAsMod(plain).replace(/(?<![a-z])mod\s*\(([^,]*[a-z][^,]*),([^,]*)\)$/i, 'mod $1 mod $2');
  // `7 mod 3 = 1` has its modulus in the middle.
  const inMiddle = /^([^=≡]*?)(?<![a-z])(mod[^=≡]*)=([^=≡]*)$/is.exec(spelt);
  const [body, ...moduli] = splitModuli(inMiddle ? `${inMiddle[1]} = ${inMiddle[3]} ${inMiddle[2]}` : spelt);
  if (body.split('(').length > body.split(')').length && moduli.length > 0) {
    throw new InputError('“mod” applies to the whole expression, so it goes last, outside all brackets.');
  }
  const sides = body.split(/[=≡]/).map((side) => parseNumberOrPolynomial(side, moduli.length > 0));
  if (sides.length > 2) throw new InputError('That has more than one equals sign.');
  if (body.includes('≡') && moduli.length === 0) {
    throw new InputError('A congruence needs its modulus.', '/calc -9 ≡ 16 (mod 5)');
  }
  const read = moduli.map((one) => ({
    one,
    ...(one === '' ? { expr: undefined, unknowns: false } : parseNumberOrPolynomial(one, true)),
  }));
  const [numbers, polynomials] = [read.filter(({ unknowns }) => !unknowns), read.filter(({ unknowns }) => unknowns)];
  if (numbers.length > 1 || polynomials.length > 1) {
    throw new InputError('“mod” may come once with a number, and once with a polynomial.');
  }
  const unknowns = sides.some((side) => side.unknowns);
  if (polynomials.length > 0 && !unknowns)
    throw new InputError('The modulus of a number must be a number, with no letter in it.');
  const modulus = numbers.length > 0 ? readModulus(numbers[0].one, budget) : undefined;
  if (inMiddle && modulus) checkRemainder(sides[1].expr, modulus.value, budget);
  return {
    expr: sides[0].expr,
    other: sides[1]?.expr,
    modulus,
    divisor: polynomials[0]?.expr,
    unknowns,
    lastDigits,
  };
}
