import { type Answer, check, type Step, table } from '../../../src/answer/answer.ts';
import { join, legendreSymbol, math } from '../../../src/answer/formula.ts';
import { elided } from '../../../src/answer/notation.ts';
import { type Line, listOf, say } from '../../../src/answer/prose.ts';
import { InputError } from '../../../src/input/input-error.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { signedMod } from '../../../src/math/core/integer.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { conductor, squareClasses, squarefreePart } from '../../../src/math/modular/square-classes.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';

const MOST_MODULUS = 100_000n;
const CHECKED_BELOW = 1000;
const EXAMPLE = '/legendre -5 show=primes';

export const titleForPrimes = (a: bigint): Line => say`The primes p modulo which ${a} is a square`;

/** The classes of primes modulo which a is a square. */
export function primesWithSquare(a: bigint, budget: Budget): Answer {
  if (a === 0n) throw new InputError('0 is a square modulo every number, so show=primes needs another a.', EXAMPLE);
  const factors = primeFactors(a, budget);
  const s = squarefreePart(a, factors);
  const modulus = conductor(s);
  if (modulus > MOST_MODULUS)
    throw new InputError('The classes for that a have a modulus above 100,000, which is the limit.', EXAMPLE);
  const classes = squareClasses(s, budget);
  const members = new Set(classes);
  const sample = primesUpTo(CHECKED_BELOW)
    .map(BigInt)
    .filter((p) => (2n * a) % p !== 0n);
  const euler = (p: bigint): bigint => signedMod(powMod(a, p / 2n, p), p);
  const apart = [...new Set([2n, ...factors.map(({ prime }) => prime)])];
  const first = sample.filter((p) => members.has(p % modulus)).slice(0, 8);

  const steps = (): Step[] => [
    ...(s === a
      ? []
      : [
          [
            say`Square factors change nothing, so ${math`${legendreSymbol(a, math`p`)} = ${legendreSymbol(s, math`p`)}`}.`,
          ],
        ]),
    [
      say`By reciprocity and the rules for −1 and 2, ${legendreSymbol(s, math`p`)} depends only on p modulo ${modulus}.`,
    ],
    [
      'So one prime settles its whole class. These are the first.',
      table(
        ['p', math`p mod ${modulus}`, legendreSymbol(a, math`p`)],
        sample.slice(0, 16).map((p) => [p, p % modulus, euler(p)]),
      ),
    ],
  ];
  const main =
    s === 1n
      ? [say`${a} is a perfect square, so it is a square modulo every prime.`]
      : [
          math`p ≡ ${join(elided(classes, 60))} (mod ${modulus})`,
          say`${first.length > 0 ? say`The first are ${join(first)}. ` : ''}Apart from these classes, ${a} is also a square modulo ${listOf(apart)}.`,
        ];
  return {
    question: titleForPrimes(a),
    result: main,
    check: check(
      say`Euler’s criterion agrees for every prime below ${CHECKED_BELOW}`,
      sample.every((p) => (euler(p) === 1n) === members.has(p % modulus)),
    ),
    steps: s === 1n ? undefined : steps,
    files: () => (classes.length > 60 ? [{ name: 'classes.txt', content: `${classes.join('\n')}\n` }] : []),
    value: { modulus, classes },
  };
}
