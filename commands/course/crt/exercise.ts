import { math } from '../../../src/answer/formula.ts';
import { congruence } from '../../../src/answer/notation.ts';
import { listOf, say } from '../../../src/answer/prose.ts';
import type { Exercise, Givens } from '../../../src/command/command.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { lcm } from '../../../src/math/core/gcd.ts';
import { mod } from '../../../src/math/core/integer.ts';
import { drawUntil } from '../../shared/random-numbers.ts';
import { readReply } from '../shared/replies.ts';

/** The moduli at each level. At the last they share factors. */
const LEVELS = {
  1: ['3 5', '4 7', '5 7', '5 8', '7 9', '4 9', '3 11'],
  2: ['3 5 7', '4 5 9', '5 7 8', '3 7 11', '5 9 11', '7 8 9'],
  3: ['6 10 21', '8 12 15', '9 12 14', '10 14 15', '12 18 35', '15 20 21'],
} as const;

const moduliOf = ({ moduli }: Givens): bigint[] => moduli.split(' ').map(BigInt);
const periodOf = (givens: Givens): bigint => moduliOf(givens).reduce((all, m) => lcm(all, m));

export const crtExercise: Exercise = {
  topic: 'crt',
  make(level, random) {
    const moduli = random.pick<string>(LEVELS[level]);
    const all = moduliOf({ moduli });
    const varied = (x: bigint): boolean => new Set(all.map((m) => x % m)).size === all.length;
    return { moduli, x: `${drawUntil(random, all[all.length - 1], periodOf({ moduli }) - 2n, varied)}` };
  },
  prompt: (givens) =>
    say`Find a number with ${listOf(moduliOf(givens).map((m) => congruence(math`x`, BigInt(givens.x) % m, m)))}. Reply with one number.`,
  question: (givens) =>
    `/crt ${moduliOf(givens)
      .map((m) => `${BigInt(givens.x) % m} mod ${m}`)
      .join(', ')}`,
  judge(givens, reply, budget) {
    const { numbers, modulus } = readReply(reply, budget);
    if (numbers.length > 1) throw new InputError('Reply with one whole number.');
    if (numbers.length === 0) return { correct: false, remark: 'There is such a number.' };
    const missed = moduliOf(givens).find((m) => (numbers[0] - BigInt(givens.x)) % m !== 0n);
    if (missed !== undefined)
      return { correct: false, remark: say`That leaves ${mod(numbers[0], missed)} modulo ${missed}.` };
    return modulus === undefined || modulus % periodOf(givens) === 0n
      ? { correct: true }
      : {
          correct: false,
          remark: say`That number works, but not every number congruent to it modulo ${modulus} does.`,
        };
  },
};
