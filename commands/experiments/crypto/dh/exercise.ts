import { math } from '../../../../src/answer/formula.ts';
import { say } from '../../../../src/answer/prose.ts';
import type { Exercise } from '../../../../src/command/command.ts';
import { discreteLog } from '../../../../src/math/arithmetic/logarithm/logarithm.ts';
import { primitiveRoot } from '../../../../src/math/arithmetic/primitive-root.ts';
import { powMod } from '../../../../src/math/modular/power.ts';
import { randomPrime } from '../../../../src/math/primes/neighbours.ts';
import { readOneNumber } from '../../../course/shared/replies.ts';
import { drawUntil } from '../../../shared/random-numbers.ts';

const PRIMES = { 1: [11n, 23n], 2: [29n, 97n], 3: [17n, 47n] } as const;

/** Levels 1 and 2 give both secrets, and level 3 only what an eavesdropper hears. */
export const dhExercise: Exercise = {
  topic: 'dh',
  make(level, random): Record<string, string> {
    const [least, most] = PRIMES[level];
    const p = randomPrime(least, most, random);
    const g = primitiveRoot(p) as bigint;
    const a = drawUntil(random, 3n, level === 1 ? 7n : p - 2n, (k) => 2n * k !== p - 1n);
    const b = drawUntil(random, 2n, p - 2n, (k) => k !== a && (a * k) % (p - 1n) !== 0n);
    const known: Record<string, string> =
      level < 3 ? { a: `${a}`, b: `${b}` } : { A: `${powMod(g, a, p)}`, B: `${powMod(g, b, p)}` };
    return { p: `${p}`, g: `${g}`, ...known };
  },
  prompt({ p, g, a, b, A, B }) {
    const known =
      a === undefined
        ? say`You overhear ${math`g^a ≡ ${BigInt(A)}`} and ${math`g^b ≡ ${BigInt(B)}`}.`
        : say`Their secrets are ${math`a = ${BigInt(a)}`} and ${math`b = ${BigInt(b)}`}.`;
    return say`Alice and Bob use Diffie–Hellman with ${math`p = ${BigInt(p)}`} and ${math`g = ${BigInt(g)}`}. ${known} What is their key?`;
  },
  question: ({ p, g, a, b, A, B }) => `/crypto dh ${p} ${g} ${a === undefined ? `sent=${A}, ${B}` : `${a} ${b}`}`,
  judge(givens, reply, budget) {
    const [p, g] = [BigInt(givens.p), BigInt(givens.g)];
    const secret = (own: string, sent: string): bigint =>
      own in givens ? BigInt(givens[own]) : (discreteLog(g, BigInt(givens[sent]), p, budget)?.least ?? 0n);
    const [a, b] = [secret('a', 'A'), secret('b', 'B')];
    const answer = readOneNumber(reply, budget);
    const isPower = (k: bigint): boolean => (answer - powMod(g, k, p)) % p === 0n;
    if (isPower(a * b)) return { correct: true };
    if (isPower(a + b))
      return { correct: false, remark: say`That is ${math`g^{a+b}`}, and the key is ${math`g^{ab}`}.` };
    return { correct: false, remark: isPower(a) || isPower(b) ? 'That number is sent in the open.' : undefined };
  },
};
