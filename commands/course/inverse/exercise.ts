import { math } from '../../../src/answer/formula.ts';
import { congruence } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import type { Exercise } from '../../../src/command/command.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { mod } from '../../../src/math/core/integer.ts';
import { drawUntil } from '../../shared/random-numbers.ts';
import { readOneNumber } from '../shared/replies.ts';

/** The range of the modulus at each level. */
const LEVELS = { 1: [13n, 23n], 2: [41n, 150n], 3: [301n, 2000n] } as const;

export const inverseExercise: Exercise = {
  topic: 'inverse',
  make(level, random) {
    const m = random.between(LEVELS[level][0], LEVELS[level][1]);
    const a = drawUntil(random, 3n, m - 2n, (n) => gcd(n, m) === 1n && m % n !== 1n);
    return { a: `${a}`, m: `${m}` };
  },
  prompt: ({ a, m }) => say`Find the inverse of ${BigInt(a)} modulo ${BigInt(m)}. Reply with one number.`,
  question: ({ a, m }) => `/inverse ${a} mod ${m}`,
  judge(givens, reply, budget) {
    const [a, m, x] = [BigInt(givens.a), BigInt(givens.m), readOneNumber(reply, budget)];
    const product = mod(a * x, m);
    return product === 1n
      ? { correct: true }
      : { correct: false, remark: say`${congruence(math`${a}*${x}`, product, m)}, not 1.` };
  },
};
