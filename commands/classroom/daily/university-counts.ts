import { fraction, math } from '../../../src/answer/formula.ts';
import { congruence, productOfPowers } from '../../../src/answer/notation.ts';
import { counted, listOf, say } from '../../../src/answer/prose.ts';
import { phi } from '../../../src/math/arithmetic/functions.ts';
import { multiplicativeOrder } from '../../../src/math/arithmetic/order.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { min, product } from '../../../src/math/core/integer.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { equal, ordinal, productOf } from '../facts/wording.ts';
import { asking, askingResidue, type Setter } from './challenge.ts';

/** Legendre's formula for the power of p in n!. */
const inFactorial = (p: bigint, n: bigint): bigint => (n < p ? 0n : n / p + inFactorial(p, n / p));

/** The Fibonacci numbers modulo m, from F₀ until they repeat. */
function fibonacciCycle(m: bigint): bigint[] {
  const terms = [0n, 1n];
  do terms.push((terms[terms.length - 1] + terms[terms.length - 2]) % m);
  while (terms.at(-2) !== 0n || terms.at(-1) !== 1n);
  return terms.slice(0, -2);
}

/** Counts and sums that one theorem of a first course makes short. */
export const UNIVERSITY_COUNTS: readonly Setter[] = [
  {
    name: 'sum-of-units',
    set({ n, factors }) {
      const count = phi(factors);
      const task = say`What is the sum of the numbers below ${n} that are coprime to it?`;
      const reason = say`There are ${math`φ(${n}) = ${count}`} of them, and k pairs off with ${math`${n} - k`}.`;
      return factors.length < 2 ? undefined : asking(task, (n * count) / 2n, reason);
    },
  },
  {
    name: 'points-on-circle',
    set({ n, factors }) {
      const split = factors.filter(({ prime }) => prime % 4n === 1n);
      const choices = [4n, ...split.map(({ exponent }) => BigInt(2 * exponent + 1))];
      const task = say`How many points with whole coordinates lie on the circle of radius ${n} about the origin?`;
      const reason = say`Of ${equal(n, productOfPowers(factors))} only the primes that are 1 modulo 4 split in ℤ[i]. Each pᵉ among those gives 2e + 1 choices, and there are four units: ${productOf(choices)}.`;
      return split.length === 0 || factors.length < 2 ? undefined : asking(task, product(choices), reason);
    },
  },
  {
    name: 'fermat-liars',
    spoilers: ['carmichael', 'pseudoprime', 'strong-pseudoprime'],
    set({ n, factors }) {
      const counts = factors.map(({ prime }) => gcd(n - 1n, prime - 1n));
      const task = say`For how many residues a is ${congruence(math`a^${n - 1n}`, 1, n)}?`;
      const reason = say`Each prime p of ${equal(n, productOfPowers(factors))} allows ${math`gcd(${n - 1n}, p - 1)`} of them, and the counts multiply: ${productOf(counts)}.`;
      return factors.length < 2 || product(counts) < 3n ? undefined : asking(task, product(counts), reason);
    },
  },
  {
    name: 'central-binomial',
    set({ n }, random) {
      const p = random.pick([3n, 5n, 7n]);
      const [above, below] = [inFactorial(p, 2n * n), inFactorial(p, n)];
      const task = say`How many times does ${p} divide the binomial coefficient ${math`C(${2n * n}, ${n})`}?`;
      const reason = say`Legendre’s formula gives ${math`${above} - 2*${below}`}. It is also the number of carries when ${n} is doubled in base ${p}.`;
      return above - 2n * below < 2n ? undefined : asking(task, above - 2n * below, reason);
    },
  },
  {
    name: 'fibonacci-remainder',
    set({ n }, random) {
      const m = random.pick([7n, 9n, 11n, 19n, 21n, 29n]);
      const cycle = fibonacciCycle(m);
      const place = n % BigInt(cycle.length);
      const task = say`Find the ${ordinal(n)} of the Fibonacci numbers 1, 1, 2, 3, 5, … modulo ${m}.`;
      const reason = say`The remainders repeat every ${cycle.length} terms, so it is that of ${math`F_${place}`}.`;
      return n < 100n || place < 3n ? undefined : askingResidue(task, cycle[Number(place)], m, reason);
    },
  },
  {
    name: 'floor-sum',
    set({ n }, random) {
      const a = random.pick([7n, 11n, 13n, 17n, 19n, 23n].filter((p) => n % p !== 0n));
      const floor = (k: bigint) => math`⌊${fraction(k === 1n ? a : math`${k}*${a}`, n)}⌋`;
      return asking(
        say`Add up ${math`${floor(1n)} + ${floor(2n)} + … + ${floor(n - 1n)}`}.`,
        ((a - 1n) * (n - 1n)) / 2n,
        say`It counts the lattice points below the diagonal of a rectangle ${n} by ${a}. None is on the diagonal, so they are half of ${math`${n - 1n}*${a - 1n}`}.`,
      );
    },
  },
  {
    name: 'shuffles',
    set({ n }) {
      const order = n % 2n === 0n ? multiplicativeOrder(2n, n - 1n) : undefined;
      if (order === undefined || order > 60n) return undefined;
      return asking(
        say`A pack of ${n} cards is cut in half and interleaved perfectly, the top card staying on top. After how many such shuffles is it first back in order?`,
        order,
        say`Counting from 0, the card at k goes to 2k modulo ${n - 1n}, so this is the order of 2.`,
      );
    },
  },
  {
    name: 'zeros-in-base',
    set({ n }, random) {
      const base = random.pick([12n, 24n, 45n, 40n]);
      const parts = primeFactors(base).map(({ prime, exponent }) => ({ prime, exponent, has: inFactorial(prime, n) }));
      const supply = listOf(parts.map(({ prime, has }) => say`${counted(has, 'factor')} ${prime}`));
      return asking(
        say`In how many zeros does ${math`${n}!`} end when it is written in base ${base}?`,
        parts.map(({ exponent, has }) => has / BigInt(exponent)).reduce(min),
        say`It has ${supply}, and each zero takes ${productOfPowers(parts)}.`,
      );
    },
  },
  {
    name: 'count-generators',
    set(subject) {
      const { n } = subject;
      if (!subject.isPrime()) return undefined;
      const below = primeFactors(n - 1n);
      return asking(
        say`How many primitive roots does the prime ${n} have?`,
        phi(below),
        say`They are the powers of one of them with exponents coprime to ${equal(n - 1n, productOfPowers(below))}.`,
      );
    },
  },
];
