import { math } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import type { Exercise } from '../../../src/command/command.ts';
import { multiplicativeOrder } from '../../../src/math/arithmetic/order.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { isProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
import { drawUntil } from '../../shared/random-numbers.ts';
import { readOneNumber } from '../shared/replies.ts';

const MODULI = { 1: [7n, 23n], 2: [25n, 80n], 3: [81n, 400n] } as const;

export const orderExercise: Exercise = {
  topic: 'order',
  make(level, random) {
    const m = drawUntil(random, MODULI[level][0], MODULI[level][1], (n) => level > 1 || isProbablePrime(n));
    const a = drawUntil(random, 2n, m - 2n, (n) => gcd(n, m) === 1n && (n * n) % m !== 1n);
    return { a: `${a}`, m: `${m}` };
  },
  prompt: ({ a, m }) => say`Find the order of ${BigInt(a)} modulo ${BigInt(m)}. Reply with a whole number.`,
  question: ({ a, m }) => `/order a=${a} m=${m}`,
  judge(givens, reply, budget) {
    const [a, m] = [BigInt(givens.a), BigInt(givens.m)];
    const k = readOneNumber(reply, budget);
    if (k === multiplicativeOrder(a, m)) return { correct: true };
    if (k < 1n) return { correct: false, remark: 'An order is at least 1.' };
    const power = powMod(a, k, m, budget);
    return {
      correct: false,
      remark: say`${math`${a}^${k} ≡ ${power}`}, ${power === 1n ? 'but a smaller exponent gives 1 too' : 'not 1'}.`,
    };
  },
};
