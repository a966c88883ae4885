import { fraction, math, period, symbols } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import { multiplicativeOrder } from '../../../src/math/arithmetic/order.ts';
import { primitiveRoot } from '../../../src/math/arithmetic/primitive-root.ts';
import { classNumber } from '../../../src/math/facts/quadratic.ts';
import { isRecord } from '../../../src/math/facts/records.ts';
import type { Subject } from '../../../src/math/facts/subject.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { isStrongProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
import { fermatIndex, mersenneExponent } from '../../../src/math/primes/mersenne.ts';
import { fact, primeFact, when } from './kind.ts';

const isOddComposite = (subject: Subject): boolean => subject.n > 1n && subject.n % 2n === 1n && !subject.isPrime();

export const strongPseudoprime = fact({
  name: 'strong-pseudoprime',
  census: [4, 0.4],
  family: 'pseudoprime',
  advanced: true,
  least: true,
  reach: 1000,
  find: (subject) => when(isOddComposite(subject) && isStrongProbablePrime(subject.n, 2n, subject.budget), true),
  tell: () => say`is composite, yet passes the strong (Miller–Rabin) test to base 2.`,
  explore: (_, n) => `/isprime ${n} method=strong base=2`,
});

export const pseudoprime = fact({
  name: 'pseudoprime',
  census: [16, 0.45],
  family: 'pseudoprime',
  least: true,
  reach: 1000,
  find: (subject) =>
    when(isOddComposite(subject) && powMod(2n, subject.n - 1n, subject.n, subject.budget) === 1n, true),
  tell: (_, n) =>
    say`is composite, yet passes Fermat’s test for primes to base 2: ${math`2^${n - 1n} ≡ 1 (mod ${n})`}.`,
  explore: (_, n) => `/isprime ${n} method=fermat base=2`,
});

export const mersenneComposite = fact({
  name: 'mersenne-composite',
  census: [1, 0, 0.8],
  family: 'mersenne',
  least: true,
  find(subject) {
    const exponent = mersenneExponent(subject.n);
    return exponent !== undefined && subject.isPrime(BigInt(exponent)) && !subject.isPrime() ? exponent : undefined;
  },
  tell: (exponent) => say`is ${math`2^${exponent} - 1`}, which is not prime although ${exponent} is.`,
  explore: (exponent) => `/isprime 2^${exponent}-1 method=lucas-lehmer`,
});

export const fermatComposite = fact({
  name: 'fermat-composite',
  census: [0, 0, 0.2],
  find(subject) {
    const m = fermatIndex(subject.n);
    return m !== undefined && !subject.isPrime() ? m : undefined;
  },
  tell: (m) =>
    say`is the Fermat number ${math`2^${2 ** m} + 1`}, and is not prime, though Fermat thought that all were.`,
  explore: (m) => `/isprime 2^${2 ** m}+1 method=pepin`,
});

const decimalOf = (n: bigint, length: number) =>
  math`${fraction(1, n)} = 0${symbols('.')}${period(symbols(`${(10n ** BigInt(length) - 1n) / n}`.padStart(length, '0')))}`;

export const fullPeriod = primeFact({
  name: 'full-period',
  census: [258, 1, -1],
  family: 'period',
  least: true,
  reach: 18,
  find: ({ n, budget }) => when(n > 5n && multiplicativeOrder(10n, n, budget) === n - 1n, n - 1n),
  tell: (length, n) =>
    say`is a prime whose reciprocal takes as long to repeat as it possibly can, ${length} digits${n < 30n ? say`: ${decimalOf(n, Number(length))}` : ''}.`,
  explore: (_, n) => `/decimal 1/${n}`,
});

const SHORT_PERIOD = 12;

export const shortPeriod = fact({
  name: 'short-period',
  census: [78, 0, 1],
  family: 'period',
  reach: SHORT_PERIOD,
  find({ n }) {
    const length = Array.from({ length: SHORT_PERIOD }, (_, i) => i + 1).find((k) => 10n ** BigInt(k) % n === 1n);
    return when(n > 10n, length);
  },
  tell: (length, n) => say`has a reciprocal that repeats after only ${length} digits: ${decimalOf(n, length)}.`,
  explore: (_, n) => `/decimal 1/${n}`,
});

export const cyclic = fact({
  name: 'cyclic-block',
  census: [0, 0, 1],
  decimal: true,
  reach: 1000,
  find(subject) {
    // The block of 1/p has p − 1 digits, of which the first few are zeros.
    const p = [1, 2, 3, 4]
      .map((zeros) => BigInt(subject.digitCount + zeros))
      .find((m) => m * subject.n === 10n ** (m - 1n) - 1n && subject.isPrime(m));
    return p !== undefined && multiplicativeOrder(10n, p) === p - 1n ? p : undefined;
  },
  tell: (p, n) =>
    say`is the repeating block of ${fraction(1, p)}, so multiplying the block by 2 to ${p - 1n} only turns its digits round: ${math`${p}*${n} = 10^${p - 1n} - 1`}.`,
  explore: (p) => `/decimal 1/${p}`,
});

export const primitiveRootRecord = primeFact({
  name: 'primitive-root-record',
  census: [6, 0, 1],
  advanced: true,
  reach: 5,
  find(subject) {
    const leastRoot = (m: bigint): bigint | undefined => (subject.isPrime(m) ? primitiveRoot(m) : undefined);
    return subject.n > 7n && isRecord(subject.n, leastRoot, subject.budget) ? leastRoot(subject.n) : undefined;
  },
  tell: (root) => say`has the least primitive root ${root}, larger than that of any smaller prime.`,
  explore: (_, n) => `/primroot ${n}`,
});

export const residueExcess = primeFact({
  name: 'residue-excess',
  census: [338, 1, -1],
  advanced: true,
  reach: 6,
  find: ({ n }) => (n > 3n && n % 4n === 3n ? classNumber(Number(n)) : undefined),
  tell: (h, n) =>
    say`is a prime whose squares outnumber its non-squares by ${(n % 8n === 7n ? 1 : 3) * h} among the residues 1 to ${n / 2n}. That lead is ${n % 8n === 7n ? '' : 'three times '}the class number of ${math`ℚ(√{-${n}})`}.`,
  explore: (_, n) => `/residues ${n}`,
});
