import { fraction, math } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import { aliquotCycle, isPractical, totientCount } from '../../../src/math/facts/aliquot.ts';
import { fangs } from '../../../src/math/facts/digits.ts';
import { isHighlyComposite, isRecord } from '../../../src/math/facts/records.ts';
import { mertensWalk } from '../../../src/math/facts/sieves.ts';
import { Subject } from '../../../src/math/facts/subject.ts';
import { subsetWithSum } from '../../../src/math/facts/sums.ts';
import { atLeast, fact, when } from './kind.ts';
import { chainOf, equal, sumOf } from './wording.ts';

const arith = (_: unknown, n: string): string => `/arith ${n}`;

export const perfect = fact({
  name: 'perfect',
  census: [3, 0, 0.3],
  family: 'divisor-sum',
  least: true,
  find: (subject) => (subject.sigma === 2n * subject.n ? (subject.divisors?.slice(0, -1) ?? []) : undefined),
  tell: (parts, n) =>
    say`is perfect, the sum of its divisors other than itself${parts.length > 0 ? say`: ${equal(n, sumOf(parts, 10))}` : ''}.`,
  explore: arith,
});

export const multiplyPerfect = fact({
  name: 'multiply-perfect',
  census: [2, 0, 1],
  family: 'divisor-sum',
  least: true,
  find: ({ n, sigma }) => when(sigma % n === 0n && sigma > 2n * n, sigma / n),
  tell: (times, n) => say`is multiply perfect: its divisors add up to exactly ${math`${times}*${n} = ${times * n}`}.`,
  explore: arith,
});

export const amicable = fact({
  name: 'amicable',
  census: [6, 0.35],
  family: 'divisor-sum',
  reach: 17,
  least: true,
  find: ({ n, budget }) => aliquotCycle(n, 2, budget)?.at(1),
  tell: (friend) => say`is amicable with ${friend}: the divisors below each of them add up to the other.`,
  explore: (friend) => `/arith ${friend}`,
});

export const sociable = fact({
  name: 'sociable',
  census: [0, 0.2],
  family: 'divisor-sum',
  reach: 12,
  find: ({ n, budget }) => atLeast(3, aliquotCycle(n, 28, budget)),
  tell: (cycle, n) =>
    say`is sociable: adding up the divisors below each number comes full circle in ${cycle.length} steps, ${chainOf([...cycle, n])}.`,
  explore: ([, next]) => `/arith ${next}`,
});

const abundance = ({ n, sigma }: Subject): bigint | undefined => when(sigma > 2n * n, sigma - n);

export const weird = fact({
  name: 'weird',
  census: [3, 1],
  family: 'divisor-sum',
  reach: 6,
  least: true,
  find(subject) {
    const total = abundance(subject);
    const parts = total === undefined ? undefined : subject.divisors?.slice(0, -1);
    return total === undefined || parts === undefined
      ? undefined
      : when(!subsetWithSum(parts, total - subject.n), total);
  },
  tell: (total, n) => say`is weird: the divisors below it add up to ${total}, yet no choice of them adds up to ${n}.`,
  explore: arith,
});

export const oddAbundant = fact({
  name: 'odd-abundant',
  census: [7, 1],
  family: 'divisor-sum',
  least: true,
  find: (subject) => (subject.n % 2n === 1n ? abundance(subject) : undefined),
  tell: (total) => say`is odd and yet abundant: the divisors below it add up to ${total}, which is more.`,
  explore: arith,
});

export const abundant = fact({
  name: 'abundant',
  census: [1239, 1],
  family: 'divisor-sum',
  least: true,
  find: abundance,
  tell: (total) => say`is abundant: the divisors below it add up to ${total}, which is more.`,
  explore: arith,
});

export const highlyComposite = fact({
  name: 'highly-composite',
  census: [16, 0, 1.3],
  family: 'divisor-count',
  reach: 30,
  find: (subject) => when(subject.n > 2n && isHighlyComposite(subject.n, subject.factors, subject.budget), subject.tau),
  tell: (count) => say`has ${count} divisors, more than any smaller number.`,
  explore: arith,
});

export const refactorable = fact({
  name: 'refactorable',
  census: [360, 1, -0.5],
  family: 'divisor-count',
  find: ({ n, tau }) => when(n > 2n && n % tau === 0n, tau),
  tell: (count, n) => say`has ${count} divisors, and that count is one of them: ${math`${n} = ${count}*${n / count}`}.`,
  explore: arith,
});

export const divisorCount = fact({
  name: 'divisor-count',
  census: [4330, 1],
  family: 'divisor-count',
  find: ({ tau, sigma }) => when(tau > 2n, { tau, sigma }),
  tell: ({ tau, sigma }) => say`has ${tau} divisors, which add up to ${sigma}.`,
  explore: arith,
});

export const harmonic = fact({
  name: 'harmonic',
  census: [8, 0.2],
  family: 'divisor-sum',
  advanced: true,
  find: ({ n, tau, sigma }) => when(n > 1n && (n * tau) % sigma === 0n, { tau, sigma }),
  tell: ({ tau, sigma }, n) =>
    say`has divisors whose harmonic mean is a whole number: ${equal(fraction(math`${tau}*${n}`, sigma), (tau * n) / sigma)}.`,
  explore: arith,
});

export const practical = fact({
  name: 'practical',
  census: [789, 1, -1],
  find: ({ n, factors }) => when(n > 2n && isPractical(factors), true),
  tell: () => say`is practical: every smaller number can be made by adding different divisors of it.`,
  explore: arith,
});

function preimages(subject: Subject): bigint | undefined {
  const divisors = subject.n % 2n === 0n && subject.tau <= 500n ? subject.divisors : undefined;
  return divisors && totientCount(subject.n, divisors, (m) => subject.isPrime(m));
}

export const highlyTotient = fact({
  name: 'highly-totient',
  census: [15, 0, 2],
  advanced: true,
  reach: 4,
  find: (subject) =>
    subject.n > 4n && isRecord(subject.n, (m) => preimages(new Subject(m)), subject.budget)
      ? preimages(subject)
      : undefined,
  tell: (count, n) =>
    say`is taken by Euler’s function more often than any smaller number: ${math`φ(m) = ${n}`} has ${count} solutions.`,
  explore: arith,
});

export const mertensZero = fact({
  name: 'mertens-zero',
  census: [237, 1 / 2, 1],
  advanced: true,
  reach: 5,
  find: ({ n }) => when(n > 2n && mertensWalk(Number(n)).at(-1) === 0, true),
  tell: (_, n) =>
    say`is a zero of Mertens’s function: of the squarefree numbers up to ${n}, just half have an odd number of prime factors.`,
  explore: (_, n) => `/sum mertens ${n}`,
});

export const nontotient = fact({
  name: 'nontotient',
  census: [1239, 1],
  advanced: true,
  least: true,
  reach: 18,
  find: (subject) => when(preimages(subject) === 0n, true),
  tell: (_, n) => say`is even, and yet no number m has ${math`φ(m) = ${n}`}.`,
  explore: arith,
});

export const vampire = fact({
  name: 'vampire',
  census: [6, 0.65],
  decimal: true,
  least: true,
  reach: 30,
  find: ({ n, digitCount, divisors }) => (digitCount % 2 === 0 && divisors ? fangs(n, divisors) : undefined),
  tell: ([a, b], n) =>
    say`is a vampire number, the product of two equally long numbers made from its own digits: ${math`${n} = ${a}*${b}`}.`,
  explore: arith,
});
