import { math } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import type { Exercise } from '../../../src/command/command.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { phi } from '../../../src/math/arithmetic/functions.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { drawUntil } from '../../shared/random-numbers.ts';
import { readOneNumber } from '../shared/replies.ts';

const SIZES = { 1: [10n, 99n], 2: [100n, 999n], 3: [1000n, 99_999n] } as const;

export const phiExercise: Exercise = {
  topic: 'phi',
  make(level, random) {
    // Small primes, so that the exercise is about φ and not about factoring.
    const suits = (n: bigint): boolean => {
      const factors = primeFactors(n);
      return (
        factors.length >= Math.max(2, level) &&
        factors.every(({ prime }) => prime < 32n) &&
        (level === 1 || factors.some(({ exponent }) => exponent > 1))
      );
    };
    return { n: `${drawUntil(random, SIZES[level][0], SIZES[level][1], suits)}` };
  },
  prompt: ({ n }) => say`Find Euler’s ${math`φ(${BigInt(n)})`}. Reply with a whole number.`,
  question: ({ n }) => `/arith phi(${n})`,
  judge(givens, reply, budget) {
    const text = reply.replace(/^.*=/, '');
    if (/phi|totient|[φϕΦ]/i.test(text.normalize('NFKC')))
      throw new InputError('Work φ out, and reply with the number.', '40');
    const [n, guess] = [BigInt(givens.n), readOneNumber(text, budget)];
    if (guess === phi(primeFactors(n))) return { correct: true };
    const remark =
      guess === n - 1n
        ? say`${math`φ(n) = n - 1`} holds only for primes.`
        : guess % 2n !== 0n
          ? say`${math`φ(n)`} is even from ${math`n = 3`} on.`
          : undefined;
    return { correct: false, remark };
  },
};
