import type { Answer } from '../../src/answer/answer.ts';
import { legendreSymbol, math } from '../../src/answer/formula.ts';
import { say } from '../../src/answer/prose.ts';
import { defineCommand } from '../../src/command/command.ts';
import { choice, integer, option, optional, parameter } from '../../src/command/parameters.ts';
import { InputError } from '../../src/input/input-error.ts';
import { readInteger } from '../../src/input/numbers.ts';
import { splitValues } from '../../src/input/split.ts';
import type { Budget } from '../../src/math/core/budget.ts';
import { jacobi } from '../../src/math/modular/kronecker.ts';
import { isProbablePrime } from '../../src/math/primes/baillie-psw.ts';
import { withCaveats } from '../shared/caveats.ts';
import { legendreExercise } from './legendre/exercise.ts';
import { generalSymbol } from './legendre/general.ts';
import { METHODS, type Method, primeSymbol } from './legendre/prime.ts';
import { primesWithSquare, titleForPrimes } from './legendre/primes.ts';
import { looksQuadratic, primesWithRoot, readQuadratic } from './legendre/quadratic.ts';

const SLOW_FROM = 1n << 512n;

/** The two halves of (a/p) or (a|p), if that is how it was typed. */
function halves(text: string): string[] | undefined {
  const inner = text.replace(/^(?:\s*\(([^()]*(?:\([^()]*\)[^()]*)*)\)\s*)$/, '$1').replace(/^\(([^()]*)\)$/, '$1');
  const sides = /^((?:[^()/|]|\([^()]*\))+)[/|]((?:[^()/|]|\([^()]*\))+)$/.exec(inner);
  return sides && splitValues(inner.replace(/[/|]/g, '*'), 1, 2).length === 1 ? [sides[1], sides[2]] : undefined;
}

function symbolOf(a: bigint, p: bigint, method: Method, budget: Budget): Answer {
  if (p > 2n && isProbablePrime(p, budget)) return primeSymbol(a, p, method, budget);
  if (method === 'reciprocity') return generalSymbol(a, p, budget);
  throw new InputError(
    `method=${method} works only when p is an odd prime. Leave it out for the Jacobi or Kronecker symbol.`,
  );
}

export const legendre = defineCommand({
  name: 'legendre',
  summary: 'Is a a square modulo p? The Legendre, Jacobi or Kronecker symbol, with the roots',
  description:
    'For an odd prime p, the Legendre symbol and the square roots if there are any. Other odd moduli get the Jacobi symbol and the rest the Kronecker symbol, where +1 promises no root. p may have 5,000 digits; the counting methods, gauss and eisenstein, take p up to 10^7.',
  parameters: {
    a: parameter('The number on top, or with show=primes a quadratic', (text, name, budget) =>
      looksQuadratic(text) ? readQuadratic(text, budget) : readInteger(text, name, budget),
    ),
    p: optional(integer('The modulus: an odd prime, or any whole number', { mostDigits: 5000 })),
    method: option(choice('How to work it out', METHODS), 'reciprocity'),
    show: option(choice('With a alone: the primes modulo which a is a square', ['primes'])),
  },
  examples: [
    { ask: '/legendre 30 53', about: 'by quadratic reciprocity' },
    { ask: '/legendre (7/11) method=eisenstein', about: 'by counting lattice points' },
    { ask: '/legendre 2 15', about: 'a Jacobi symbol of +1 with no root' },
    { ask: '/legendre -5 show=primes', about: 'the primes modulo which −5 is a square' },
    { ask: '/legendre x^2+3 show=primes', about: 'those modulo which a quadratic has a root' },
  ],
  valueKeys: {
    symbol: '−1, 0 or 1',
    kind: '`legendre` for odd primes, `jacobi` for other odd moduli from 1 up, else `kronecker`',
    roots: 'for an odd prime: the square roots of a',
    modulus: 'with `show=primes`: the modulus of the classes',
    classes: 'with `show=primes`: the classes of odd primes, not dividing a, modulo which a is a square',
    also: 'for a quadratic: the primes outside the classes modulo which it has a root',
    except: 'for a quadratic: the primes in the classes modulo which it has none',
  },
  exercises: [legendreExercise],
  rephrase: (text) => text.replace(/^\(?(-?\d+) ?[/|, ] ?p\)?(?: show=primes)?$/, '$1 show=primes'),
  split: (text) => (looksQuadratic(text) ? [text] : (halves(text) ?? splitValues(text, 2, 2))),
  run({ a, p, method, show }, { budget }) {
    if (typeof a !== 'bigint') {
      if (p !== undefined)
        throw new InputError(
          'A quadratic takes no p here. /solve finds its roots for one modulus.',
          '/solve x^2+3 ≡ 0 (mod 7)',
        );
      return primesWithRoot(a, budget);
    }
    if (show !== undefined) {
      if (p !== undefined) throw new InputError('show=primes takes a alone, with no p.', '/legendre -5 show=primes');
      return withCaveats(
        budget,
        () => primesWithSquare(a, budget),
        () => ({ question: titleForPrimes(a) }),
      );
    }
    if (p === undefined) throw new InputError('p is missing: give the modulus too, or add show=primes.');
    // Reciprocity needs no test of p, and takes a moment where the test and the roots may take many seconds.
    const symbol = p > SLOW_FROM && p % 2n === 1n ? jacobi(a, p, budget) : undefined;
    return withCaveats(
      budget,
      () => symbolOf(a, p, method, budget),
      () => ({
        question: say`The symbol ${legendreSymbol(a, p)}`,
        ...(symbol === undefined
          ? {}
          : {
              known: [
                say`By reciprocity, as a Jacobi symbol, ${math`${legendreSymbol(a, p)} = ${symbol}`}. What is left is to test the modulus, find any roots, and check.`,
              ],
              value: { symbol },
            }),
      }),
    );
  },
});
