import { say } from '../../../src/answer/prose.ts';
import type { Exercise } from '../../../src/command/command.ts';
import { phi } from '../../../src/math/arithmetic/functions.ts';
import { multiplicativeOrder } from '../../../src/math/arithmetic/order.ts';
import { primitiveRoot } from '../../../src/math/arithmetic/primitive-root.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { isProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
import { drawUntil } from '../../shared/random-numbers.ts';
import { readOneNumber } from '../shared/replies.ts';

const MODULI = { 1: [7n, 23n], 2: [29n, 113n], 3: [49n, 400n] } as const;

export const primrootExercise: Exercise = {
  topic: 'primroot',
  make(level, random) {
    // Past the first level, guessing 2 does not work; the last has composite moduli.
    const suits = (m: bigint): boolean =>
      isProbablePrime(m) === level < 3 && (primitiveRoot(m) ?? 0n) >= (level === 1 ? 2n : 3n);
    return { m: `${drawUntil(random, MODULI[level][0], MODULI[level][1], suits)}` };
  },
  prompt: ({ m }) => say`Find a primitive root modulo ${BigInt(m)}. Reply with any one of them.`,
  question: ({ m }) => `/primroot m=${m}`,
  judge(givens, reply, budget) {
    const m = BigInt(givens.m);
    const g = readOneNumber(reply, budget);
    const order = multiplicativeOrder(g, m, budget);
    if (order === phi(primeFactors(m))) return { correct: true };
    return {
      correct: false,
      remark: order === undefined ? say`That shares a factor with ${m}.` : say`That has only the order ${order}.`,
    };
  },
};
