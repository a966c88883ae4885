import { math } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import type { Exercise } from '../../../src/command/command.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { drawUntil } from '../../shared/random-numbers.ts';
import { readOneNumber } from '../shared/replies.ts';

/** For each level: the moduli, and the range of the exponent. */
const LEVELS = {
  1: [[7n, 11n, 13n, 17n, 19n], 20n, 99n],
  2: [[21n, 25n, 33n, 35n, 45n, 49n, 100n], 100n, 999n],
  3: [[77n, 91n, 143n, 221n, 243n, 1000n], 1000n, 9999n],
} as const;

export const powersExercise: Exercise = {
  topic: 'powers',
  make(level, random) {
    const [moduli, least, most] = LEVELS[level];
    const m = random.pick<bigint>(moduli);
    const a = drawUntil(random, 2n, m < 30n ? m - 2n : 29n, (n) => gcd(n, m) === 1n && (n * n) % m !== 1n);
    return { a: `${a}`, e: `${random.between(least, most)}`, m: `${m}` };
  },
  prompt: ({ a, e, m }) => say`Work out ${math`${BigInt(a)}^${BigInt(e)}`} modulo ${BigInt(m)}. Reply with one number.`,
  question: ({ a, e, m }) => `/calc ${a}^${e} mod ${m}`,
  judge({ a, e, m }, reply, budget) {
    if (/[\^²³¹⁰-⁹]|\*\*/.test(reply.replace(/^.*[=≡]/, ''))) throw new InputError('Reply with the power worked out.');
    return { correct: (readOneNumber(reply, budget) - powMod(BigInt(a), BigInt(e), BigInt(m))) % BigInt(m) === 0n };
  },
};
