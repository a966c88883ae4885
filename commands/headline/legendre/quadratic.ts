import { type Answer, check, table } from '../../../src/answer/answer.ts';
import { join, legendreSymbol, math } from '../../../src/answer/formula.ts';
import { elided, linearCombination, polynomial, variable } from '../../../src/answer/notation.ts';
import { type Line, listOf, say } from '../../../src/answer/prose.ts';
import { checkBounds } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { readPolynomial } from '../../../src/input/polynomial.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { mod } from '../../../src/math/core/integer.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { conductor, squareClasses, squarefreePart } from '../../../src/math/modular/square-classes.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';

const EXAMPLE = '/legendre x^2+x+1 show=primes';
const MOST_MODULUS = 100_000n;
const SEARCHED_BELOW = 500;

export interface Quadratic {
  readonly name: string;
  readonly a: bigint;
  readonly b: bigint;
  readonly c: bigint;
}

/** Whether a lone letter is squared in the text. */
export const looksQuadratic = (text: string): boolean => /(?<![a-z])[a-df-z] ?\^ ?[({]?2/i.test(text);

export function readQuadratic(typed: string, budget: Budget): Quadratic {
  const text = typed.replace(/ ?\(?mod ?p\)?$/i, '');
  if (/(?<![a-z])mod(?![a-z])/i.test(text))
    throw new InputError(
      'A quadratic takes no modulus here. /solve finds its roots for one modulus.',
      '/solve x^2+3 ≡ 0 (mod 7)',
    );
  const f = readPolynomial(text, budget);
  const [name, ...others] = f.variables();
  const terms = f.monomials();
  const degreeOf = ({ powers }: (typeof terms)[number]): number => powers[name] ?? 0;
  if (
    others.length > 0 ||
    Math.max(...terms.map(degreeOf)) !== 2 ||
    terms.some(({ coefficient }) => !coefficient.isInteger())
  ) {
    throw new InputError('A polynomial here must be a quadratic in one unknown, with whole coefficients.', EXAMPLE);
  }
  const [c, b, a] = [0, 1, 2].map((degree) =>
    checkBounds(terms.find((term) => degreeOf(term) === degree)?.coefficient.num ?? 0n, 'A coefficient', {
      mostDigits: 9,
    }),
  );
  return { name, a, b, c };
}

/** For a prime that divides 2aD, where the quadratic is linear, has a double root, or has only 0 and 1 to try. */
function hasRootApart({ a, b, c }: Quadratic, p: bigint): boolean {
  if (p === 2n) return c % 2n === 0n || (a + b + c) % 2n === 0n;
  return a % p !== 0n || b % p !== 0n || c % p === 0n;
}

function hasRootBySearch({ a, b, c }: Quadratic, p: number): boolean {
  const [A, B, C] = [a, b, c].map((coefficient) => Number(mod(coefficient, BigInt(p))));
  return Array.from({ length: p }, (_, x) => ((A * x + B) * x + C) % p).includes(0);
}

/** The primes modulo which a quadratic has a root. */
export function primesWithRoot(f: Quadratic, budget: Budget): Answer {
  const { name, a, b, c } = f;
  const D = b * b - 4n * a * c;
  const s = D === 0n ? 1n : squarefreePart(D, primeFactors(D, budget));
  const modulus = conductor(s);
  if (modulus > MOST_MODULUS)
    throw new InputError(
      'The classes for that discriminant have a modulus above 100,000, which is the limit.',
      EXAMPLE,
    );
  const classes = squareClasses(s, budget);
  const members = new Set(classes);
  const apart = primeFactors(2n * a * (D === 0n ? 1n : D), budget).map(({ prime }) => prime);
  const hasRoot = (p: bigint): boolean => (apart.includes(p) ? hasRootApart(f, p) : members.has(p % modulus));
  const [also, except] = [true, false].map((root) =>
    apart.filter((p) => hasRoot(p) === root && members.has(p % modulus) !== root),
  );
  const exceptions: Line[] = [
    ...(also.length > 0 ? [say`It also has one modulo ${listOf(also)}.`] : []),
    ...(except.length > 0 ? [say`But it has none modulo ${listOf(except, 'or')}.`] : []),
  ];
  const y = linearCombination([
    [2n * a, variable(name)],
    [b, undefined],
  ]);
  return {
    question: say`The primes p modulo which ${polynomial([c, b, a], name)} has a root`,
    result: [
      s === 1n
        ? `${except.length > 0 ? 'Almost every' : 'Every'} prime, as the discriminant is a square.`
        : math`p ≡ ${join(elided(classes, 60))} (mod ${modulus})`,
      ...exceptions,
    ],
    check: check(
      say`a search for roots agrees for every prime below ${SEARCHED_BELOW}`,
      primesUpTo(SEARCHED_BELOW).every((p) => hasRootBySearch(f, p) === hasRoot(BigInt(p))),
    ),
    steps: () => [
      [
        say`Complete the square: for an odd prime that does not divide the leading coefficient, the congruence is ${math`(${y})^2 ≡ ${D}`}, with the discriminant on the right.`,
      ],
      s === 1n
        ? [say`${D} is a perfect square, so that always has a root.`]
        : [
            say`That has a root when ${math`${legendreSymbol(s, math`p`)} = 1`}${s === D ? '' : ', square factors aside'}. By reciprocity this depends only on p modulo ${modulus}.`,
          ],
      [
        'That leaves 2 and the primes of the leading coefficient and of the discriminant, which are tested singly.',
        table(
          ['p', 'root'],
          apart.map((p) => [p, hasRoot(p) ? 'yes' : 'no']),
        ),
      ],
    ],
    files: () => (classes.length > 60 ? [{ name: 'classes.txt', content: `${classes.join('\n')}\n` }] : []),
    value: { modulus, classes, also, except },
  };
}
