import { math } from '../../../src/answer/formula.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import type { Exercise } from '../../../src/command/command.ts';
import type { Expr } from '../../../src/input/expr.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { plainNotation } from '../../../src/input/notation.ts';
import { readTypedInteger } from '../../../src/input/numbers.ts';
import { product } from '../../../src/math/core/integer.ts';
import type { Random } from '../../../src/math/core/random.ts';
import { isProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
import { nextPrime, randomPrime } from '../../../src/math/primes/neighbours.ts';

const drawn = (random: Random, count: number, from: readonly bigint[]): bigint =>
  product(Array.from({ length: count }, () => random.pick(from)));

const MAKERS = {
  1: (random: Random) => drawn(random, 2, [2n, 3n]) * drawn(random, 2, [2n, 3n, 5n, 7n]) * random.pick([1n, 5n, 11n]),
  2: (random: Random) =>
    drawn(random, 2, [2n, 3n, 5n, 7n]) * randomPrime(11n, 23n, random) * randomPrime(23n, 97n, random),
  3: (random: Random) => {
    const p = randomPrime(100n, 400n, random);
    return p * nextPrime(p + random.between(30n, 70n));
  },
};

/** What a product of powers multiplies, as written; undefined if it is built in any other way. */
function basesOf(expr: Expr): bigint[] | undefined {
  if (expr.kind === 'number') return expr.value.isInteger() ? [expr.value.num] : undefined;
  if (expr.kind === 'power') {
    if (expr.right.kind !== 'number' || !expr.right.value.isInteger()) return undefined;
    return expr.right.value.isZero() ? [] : basesOf(expr.left);
  }
  const sides = expr.kind === 'multiply' ? [basesOf(expr.left), basesOf(expr.right)] : [];
  return sides[0] && sides[1] && [...sides[0], ...sides[1]];
}

/** A list, or a product written with x, dots or spaces, as a product with stars. */
const withStars = (reply: string): string =>
  plainNotation(reply)
    .replace(/^[^=]*=/, '')
    .trim()
    .replace(/^\[(.*)\]$|\.$/, '$1')
    .replace(/(?<=[\d)]) *(?:,? *and\b|[,;xX.]| ) *(?=[\d(])/g, '*');

export const factorExercise: Exercise = {
  topic: 'factor',
  make: (level, random) => ({ n: `${MAKERS[level](random)}`, ...(level === 3 && { method: 'fermat' }) }),
  prompt({ n, method }): Line {
    const task =
      method === undefined
        ? say`Write ${BigInt(n)} as a product of primes.`
        : say`${BigInt(n)} is the product of two primes that are close together. Find them.`;
    return say`${task} Reply with a product, such as ${math`2^2 * 3`} or 2*2*3 for 12.`;
  },
  question: ({ n, method }) => (method === undefined ? `/factor ${n}` : `/factor ${n} method=${method}`),
  judge({ n }, reply, budget) {
    const { value, expr } = readTypedInteger(withStars(reply), 'The product', budget);
    const bases = basesOf(expr);
    if (bases === undefined) throw new InputError('Reply with a product of primes and their powers, such as 2^2*3.');
    if (value !== BigInt(n)) return { correct: false, remark: say`That multiplies to ${value}.` };
    const stray = bases.find((base) => !isProbablePrime(base));
    return stray === undefined
      ? { correct: true }
      : { correct: false, remark: say`The product is right, but ${stray} is not prime.` };
  },
};
