import { math } from '../../../../src/answer/formula.ts';
import { say } from '../../../../src/answer/prose.ts';
import type { Exercise } from '../../../../src/command/command.ts';
import { gcd } from '../../../../src/math/core/gcd.ts';
import { mod } from '../../../../src/math/core/integer.ts';
import { powMod } from '../../../../src/math/modular/power.ts';
import { randomPrime } from '../../../../src/math/primes/neighbours.ts';
import { readOneNumber } from '../../../course/shared/replies.ts';
import { drawUntil } from '../../../shared/random-numbers.ts';

/** Level 1 encrypts, level 2 decrypts with the primes, and level 3 has to find them. */
export const rsaExercise: Exercise = {
  topic: 'rsa',
  make(level, random): Record<string, string> {
    const [p, q] =
      level < 3
        ? [randomPrime(5n, 11n, random), randomPrime(13n, 23n, random)]
        : [randomPrime(13n, 31n, random), randomPrime(37n, 61n, random)];
    const n = p * q;
    // An exponent that is 1 modulo both p − 1 and q − 1 would hide nothing.
    const e = drawUntil(
      random,
      3n,
      level === 1 ? 11n : 23n,
      (k) => gcd(k, (p - 1n) * (q - 1n)) === 1n && k % (q - 1n) !== 1n,
    );
    const x = drawUntil(random, 2n, n - 2n, (k) => powMod(k, e, n) !== k);
    if (level === 1) return { n: `${n}`, e: `${e}`, x: `${x}` };
    return { n: `${n}`, e: `${e}`, y: `${powMod(x, e, n)}`, ...(level === 2 ? { p: `${p}`, q: `${q}` } : {}) };
  },
  prompt({ n, e, x, y, p, q }) {
    const modulus = p === undefined ? math`N = ${BigInt(n)}` : math`N = ${BigInt(p)}*${BigInt(q)}`;
    const key = say`An RSA key has ${modulus} and ${math`e = ${BigInt(e)}`}.`;
    if (x !== undefined) return say`${key} Encrypt the number ${BigInt(x)}.`;
    return say`${key} Which number was encrypted to give ${BigInt(y)}?`;
  },
  question: ({ n, e, x, y, p, q }) =>
    `/crypto rsa ${x ?? `cipher=${y}`} ${p === undefined ? `n=${n}` : `p=${p} q=${q}`} e=${e}`,
  judge(givens, reply, budget) {
    const [n, e] = [BigInt(givens.n), BigInt(givens.e)];
    const answer = mod(readOneNumber(reply, budget), n);
    if (givens.x !== undefined) return { correct: answer === powMod(BigInt(givens.x), e, n) };
    const encrypted = powMod(answer, e, n);
    return { correct: encrypted === BigInt(givens.y), remark: say`That would be encrypted to ${encrypted}.` };
  },
};
