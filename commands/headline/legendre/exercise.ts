import { legendreSymbol } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import type { Exercise } from '../../../src/command/command.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { readInteger } from '../../../src/input/numbers.ts';
import { abs } from '../../../src/math/core/integer.ts';
import { isSquare } from '../../../src/math/core/roots.ts';
import { jacobi } from '../../../src/math/modular/kronecker.ts';
import { isProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
import { drawUntil } from '../../shared/random-numbers.ts';

const MODULI = { 1: [11n, 47n], 2: [53n, 499n], 3: [1009n, 9973n] } as const;

export const legendreExercise: Exercise = {
  topic: 'legendre',
  make(level, random) {
    const p = drawUntil(random, MODULI[level][0], MODULI[level][1], (n) => isProbablePrime(n));
    const a = drawUntil(random, level === 1 ? 2n : 1n - p, p - 1n, (n) => !isSquare(n));
    return { a: `${a}`, p: `${p}` };
  },
  prompt: ({ a, p }) => say`Find the Legendre symbol ${legendreSymbol(BigInt(a), BigInt(p))}. Reply with 1, −1 or 0.`,
  question: ({ a, p }) => `/legendre a=${a} p=${p}`,
  judge({ a, p }, reply, budget) {
    const symbol = readInteger(reply.replace(/^.*=/, ''), 'The symbol', budget);
    if (abs(symbol) > 1n) throw new InputError('A Legendre symbol is 1, −1 or 0.', '-1');
    return { correct: symbol === BigInt(jacobi(BigInt(a), BigInt(p))) };
  },
};
