import { defineCommand } from '../../src/command/command.ts';
import { checkBounds, choice, option, whole } from '../../src/command/parameters.ts';
import { InputError } from '../../src/input/input-error.ts';
import { readTypedInteger } from '../../src/input/numbers.ts';
import { parseExpression } from '../../src/input/parse.ts';
import { splitValues } from '../../src/input/split.ts';
import { digitCount } from '../../src/math/core/integer.ts';
import { withCaveats } from '../shared/caveats.ts';
import { parseNumberOrPolynomial } from './calc/calculation.ts';
import { gcdExercise } from './gcd/exercise.ts';
import { integerGcd } from './gcd/integers.ts';
import { gcdOfPolynomials, titleOf } from './gcd/polynomials.ts';
import { refineProducts } from './gcd/refine.ts';
import { readModulus, splitModuli } from './shared/modulus.ts';

const MOST_VALUES = 100;
const MOST_DIGITS = 100_000;

/** False for the inside of (a)(b), whose outer brackets are no pair. */
function isBalanced(text: string): boolean {
  let depth = 0;
  return [...text].every((char) => {
    depth += Number('([{'.includes(char)) - Number(')]}'.includes(char));
    return depth >= 0;
  });
}

function valuesIn(text: string): string[] {
  const inner = /^(?:gcd|hcf|lcm)?\s*[([{](.*)[)\]}]$/is.exec(text)?.[1];
  const listed = inner !== undefined && isBalanced(inner) ? inner.replace(/,(?=[1-9])/g, ', ') : text;
  const values = splitValues(listed.replace(/^of\s+/i, ''), 2, Number.POSITIVE_INFINITY);
  if (values.length >= 2 && values.length <= MOST_VALUES) return values;
  throw new InputError(
    `A gcd needs from 2 to ${MOST_VALUES} values, and there ${values.length === 1 ? 'is 1' : `are ${values.length}`}.`,
  );
}

export const gcd = defineCommand({
  name: 'gcd',
  summary: 'The gcd and lcm of numbers or polynomials, with Euclid’s chain and Bézout’s identity',
  description:
    'Takes up to 100 whole numbers, with 100,000 digits in all, and says whether they are coprime as a set and in pairs. method=factors uses the exponents of their primes instead of Euclid’s algorithm. Two splittings of one number, or any products with method=refine, are broken into coprime parts by gcds alone. Polynomials in one unknown, of degree up to 2,000, are taken over the fractions, or modulo a prime after “mod p”.',
  parameters: {
    values: whole('The numbers or polynomials, perhaps followed by mod p', splitModuli),
    method: option(choice('How to work it out', ['euclid', 'factors', 'refine']), 'euclid'),
  },
  examples: [
    { ask: '/gcd 3009 894', about: 'Euclid’s algorithm' },
    { ask: '/gcd 6 10 15', about: 'coprime as a set, but not in pairs' },
    { ask: '/gcd 2737 9163 9639 method=factors', about: 'by exponents' },
    { ask: '/gcd 2419*2491 = 2173*2773', about: 'two splittings refine each other' },
    { ask: '/gcd x^3 - 2x - 3, x^17 - x mod 17', about: 'polynomials modulo a prime' },
  ],
  valueKeys: {
    gcd: 'never negative; for polynomials the coefficients of the monic one, the leading one first',
    lcm: 'likewise',
    bezout: 'for numbers: a multiplier for each, such that the sum is the gcd',
    parts: 'for products: the coprime numbers that every factor is made of',
    pairwise: 'for numbers: whether every two of them are coprime',
  },
  exercises: [gcdExercise],
  run({ values: [text, ...moduli], method }, { budget }) {
    const products = text.includes('=') ? text.split('=') : undefined;
    if (moduli.length === 0 && (products || method === 'refine'))
      return refineProducts(products ?? valuesIn(text), products !== undefined, budget);
    const values = valuesIn(text);
    if (values.some((value) => /^-?[ei]$/.test(value) || parseNumberOrPolynomial(value, true).unknowns)) {
      if (method !== 'euclid') throw new InputError(`method=${method} is for numbers. Leave it out for polynomials.`);
      if (moduli.length > 1) throw new InputError('“mod” may come only once.');
      const exprs = values.map((value) => parseExpression(value, { variables: true, integers: true }));
      const modulus = moduli.length > 0 ? readModulus(moduli[0], budget) : undefined;
      return withCaveats(
        budget,
        () => gcdOfPolynomials(exprs, modulus, budget),
        () => ({ question: titleOf(exprs, modulus) }),
      );
    }
    if (moduli.length > 0) throw new InputError('“mod” is for polynomials: the gcd of numbers has no modulus.');
    let digits = 0;
    const numbers = values.map((value) => {
      const typed = readTypedInteger(value, 'Each value', budget);
      digits += digitCount(checkBounds(typed.value, 'Each value', { mostDigits: MOST_DIGITS }));
      if (digits > MOST_DIGITS)
        throw new InputError('The numbers have more than 100,000 digits in all, which is the limit.');
      return typed;
    });
    return withCaveats(
      budget,
      () => integerGcd(numbers, method === 'factors', budget),
      () => ({
        question: titleOf(
          numbers.map(({ expr }) => expr),
          undefined,
        ),
        known: method === 'factors' ? ['Leave method=factors out: Euclid’s algorithm needs no factors.'] : [],
      }),
    );
  },
});
