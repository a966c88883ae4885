import { fraction, legendreSymbol, math, symbols } from '../../../src/answer/formula.ts';
import { congruence, productOfPowers } from '../../../src/answer/notation.ts';
import { listOf, say } from '../../../src/answer/prose.ts';
import { lambda as carmichaelLambda, phi as totient } from '../../../src/math/arithmetic/functions.ts';
import { multiplicativeOrder } from '../../../src/math/arithmetic/order.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { factorial, mod, product, range, removeFactor, valuation } from '../../../src/math/core/integer.ts';
import type { Random } from '../../../src/math/core/random.ts';
import { isPrimeWord } from '../../../src/math/factor/word.ts';
import { leastPell, rootPeriod } from '../../../src/math/facts/quadratic.ts';
import type { Subject } from '../../../src/math/facts/subject.ts';
import { divideMod, powMod } from '../../../src/math/modular/power.ts';
import { sqrtModPrime } from '../../../src/math/modular/sqrt.ts';
import { equal, productOf } from '../facts/wording.ts';
import { asking, askingResidue, fewSquares, type Setter } from './challenge.ts';

const SMALL_PRIMES = [3n, 7n, 11n, 13n, 17n, 19n, 23n, 29n];

const unitBelow = (n: bigint, random: Random, among = SMALL_PRIMES): bigint =>
  random.pick(among.filter((p) => n % p !== 0n));

/** n as a product of two coprime parts, the second a power of its greatest prime. */
function coprimeParts({ n, factors }: Subject): [bigint, bigint] {
  const { rest } = removeFactor(n, factors[factors.length - 1].prime);
  return [rest, n / rest];
}

const onesInBinary = (n: bigint): bigint => BigInt(n.toString(2).replaceAll('0', '').length);

const unitFraction = (name: string) => fraction(1, symbols(name));

/** Three different unit fractions that make 4/n, the first as large as it can be. */
function erdosStraus(n: bigint): bigint[] | undefined {
  for (const x of range(n / 4n + 1n, n / 4n + 6n)) {
    const [top, bottom] = [4n * x - n, n * x];
    const y = range(bottom / top + 1n, bottom / top + 40n).find(
      (k) => k > x && (bottom * k) % (top * k - bottom) === 0n && top * k < 2n * bottom,
    );
    if (y !== undefined) return [x, y, (bottom * y) / (top * y - bottom)];
  }
  return undefined;
}

export const UNIVERSITY_CHALLENGES: readonly Setter[] = [
  fewSquares,
  {
    name: 'inverse',
    set({ n }, random) {
      const a = unitBelow(n, random, [37n, 47n, 61n, 89n, 97n]);
      const x = divideMod(1n, a, n);
      const reason = say`Euclid’s algorithm, run backwards, gives ${math`${a}*${x} - ${(a * x - 1n) / n}*${n} = 1`}.`;
      return n < 2n * a ? undefined : askingResidue(say`Find the inverse of ${a} modulo ${n}.`, x, n, reason);
    },
  },
  {
    name: 'euler-power',
    set({ n, factors }, random) {
      const [a, phi] = [unitBelow(n, random, [2n, 3n, 5n, 7n, 11n, 13n, 17n]), totient(factors)];
      // What is left must still pass n, or there would be nothing to reduce.
      const left = (range(2n, 20n).find((k) => a ** k > n) ?? 20n) + random.between(0n, 1n);
      const exponent = phi * random.between(3n, 9n) + left;
      const reason = say`Since ${math`φ(${n}) = ${phi}`}, Euler’s theorem brings the exponent down to ${left}.`;
      return phi <= left
        ? undefined
        : askingResidue(say`Find ${math`${a}^${exponent}`} modulo ${n}.`, powMod(a, exponent, n), n, reason);
    },
  },
  {
    name: 'greatest-order',
    spoilers: ['primitive-root-record', 'full-period'],
    set({ n, factors }) {
      if (n > 3000n) return undefined;
      const lambda = carmichaelLambda(factors);
      const g = range(2n, n).find((a) => gcd(a, n) === 1n && multiplicativeOrder(a, n) === lambda) ?? 1n;
      const cyclic = lambda === totient(factors);
      return g === 2n || lambda < 6n
        ? undefined
        : {
            task: cyclic
              ? say`Find a primitive root modulo ${n}.`
              : say`Find a unit whose order modulo ${n} is as large as possible.`,
            goal: 'order',
            givens: [lambda, n],
            answer: [g],
            solution: say`The least is ${g}, of order ${math`λ(${n}) = ${lambda}`}: no power ${math`${g}^{${lambda}/q}`} with q a prime factor of ${lambda} is 1.`,
          };
    },
  },
  {
    name: 'root-of-one',
    set(subject) {
      const [{ n }, [a, b]] = [subject, coprimeParts(subject)];
      if (a <= 2n) return undefined;
      const x = mod(1n + a * divideMod(-2n, a, b), n);
      return {
        task: say`Find x with ${congruence(math`x^2`, 1, n)}, other than ±1.`,
        goal: 'root',
        givens: [2n, 1n, n, 1n, n - 1n],
        answer: [x],
        solution: say`One is ${x}, which is 1 modulo ${a} and −1 modulo ${b}.`,
      };
    },
  },
  {
    name: 'root-of-minus-one',
    set(subject) {
      const { n } = subject;
      const [a, b] = subject.squarePairs?.[0] ?? [];
      if (!subject.isPrime() || a === undefined || b === undefined || a === 1n) return undefined;
      const x = sqrtModPrime(n - 1n, n) ?? 0n;
      return {
        task: say`Find x with ${congruence(math`x^2`, -1, n)}.`,
        goal: 'root',
        givens: [2n, n - 1n, n],
        answer: [x],
        solution: say`It is ±${x}. Since ${math`${n} = ${a}^2 + ${b}^2`}, divide ${b} by ${a} modulo ${n}.`,
      };
    },
  },
  {
    name: 'idempotent',
    set(subject) {
      const [{ n }, [a, b]] = [subject, coprimeParts(subject)];
      const x = a * divideMod(1n, a, b);
      return a <= 2n
        ? undefined
        : {
            task: say`Find x with ${congruence(math`x^2`, math`x`, n)}, other than 0 and 1.`,
            goal: 'idempotent',
            givens: [n],
            answer: [x],
            solution: say`One is ${x}, which is 0 modulo ${a} and 1 modulo ${b}.`,
          };
    },
  },
  {
    name: 'cube-root',
    set({ n, factors }, random) {
      const lambda = carmichaelLambda(factors);
      const k = [3n, 5n, 7n].find((e) => lambda % e !== 0n);
      const x = random.between(n / 4n + 2n, n - 2n);
      if (k === undefined || n > 3000n || gcd(x, n) > 1n || lambda < 10n) return undefined;
      const [a, undo] = [powMod(x, k, n), divideMod(1n, k, lambda)];
      const reason = say`Raise both sides to the power ${undo}, the inverse of ${k} modulo ${math`λ(${n}) = ${lambda}`}, as RSA does.`;
      return askingResidue(say`Solve ${congruence(math`x^${k}`, a, n)}.`, x, n, reason);
    },
  },
  {
    name: 'remainders',
    set({ n }, random) {
      const m = unitBelow(n, random, [13n, 17n, 19n, 23n, 29n]);
      const [r, k] = [random.between(2n, 9n), random.between(2n, m - 1n)];
      const x = r + k * n;
      const task = say`Find x with ${congruence(math`x`, r, n)} and ${congruence(math`x`, x % m, m)}.`;
      const reason = say`Put ${math`x = ${r} + ${n}k`}; the second congruence gives ${congruence(math`k`, k, m)}.`;
      return askingResidue(task, x, n * m, reason);
    },
  },
  {
    name: 'pell',
    spoilers: ['pell'],
    set({ n }) {
      const [least, length] = [leastPell(n, 1), rootPeriod(n)?.length ?? 0];
      return least === undefined || length > 8 || least.y < 4n || least.x > 100_000n
        ? undefined
        : {
            task: say`Find a solution of ${math`x^2 - ${n}y^2 = 1`} with ${math`y ≠ 0`}. Reply with x, y.`,
            goal: 'pell',
            givens: [n],
            answer: [least.x, least.y],
            solution: say`${math`${least.x}^2 - ${n}*${least.y}^2 = 1`}, from the continued fraction of ${math`√${n}`}, whose period has length ${length}.`,
          };
    },
  },
  {
    name: 'period',
    spoilers: ['period'],
    set({ n, factors }) {
      if (gcd(n, 10n) > 1n || factors.length < 2 || factors[factors.length - 1].prime > 110n) return undefined;
      const parts = factors.map(({ prime, exponent }) => prime ** BigInt(exponent));
      const reason = say`It is the least common multiple of the orders of 10 modulo ${listOf(parts)}, which are ${listOf(parts.map((m) => multiplicativeOrder(10n, m) ?? 0n))}.`;
      return asking(
        say`How long is the repeating block of the decimal ${fraction(1, n)}?`,
        multiplicativeOrder(10n, n) ?? 0n,
        reason,
      );
    },
  },
  {
    name: 'reciprocal-pairs',
    set({ n, factors }) {
      const choices = factors.map(({ exponent }) => BigInt(2 * exponent + 1));
      const task = say`How many ordered pairs of positive integers solve ${math`${unitFraction('x')} + ${unitFraction('y')} = ${fraction(1, n)}`}?`;
      const reason = say`The equation says ${math`(x - ${n})(y - ${n}) = ${n}^2`}, so count the divisors of the square of ${productOfPowers(factors)}.`;
      return factors.length < 2 ? undefined : asking(task, product(choices), reason);
    },
  },
  {
    name: 'self-power',
    set({ n }) {
      const reason = say`Modulo 100 the exponent matters only modulo 20, which leaves ${math`${n % 100n}^${n % 20n}`}.`;
      return gcd(n, 10n) > 1n || n % 20n === 1n
        ? undefined
        : asking(say`What number do the last two digits of ${math`${n}^${n}`} make?`, powMod(n, n, 100n), reason);
    },
  },
  {
    name: 'frobenius',
    set({ n }, random) {
      const a = unitBelow(n, random, SMALL_PRIMES.slice(1));
      const task = say`What is the largest amount that cannot be paid with coins worth ${a} and ${n}?`;
      return asking(
        task,
        a * n - a - n,
        say`The last class modulo ${a} to be reached needs ${a - 1n} coins worth ${n}, so the last gap is ${math`${a - 1n}*${n} - ${a}`}.`,
      );
    },
  },
  {
    name: 'same-totient',
    set({ n, factors }) {
      if (n % 4n !== 0n || n > 1500n) return undefined;
      const phi = totient(factors);
      const other = phi + 1n;
      return !isPrimeWord(other)
        ? undefined
        : {
            task: say`Find another number m with ${math`φ(m) = φ(${n})`}.`,
            goal: 'same-phi',
            givens: [n],
            answer: [other],
            solution: say`${other} will do, since it is prime and ${math`φ(${n}) = ${phi}`}. Whether there always is another is an open question of Carmichael’s.`,
          };
    },
  },
  {
    name: 'erdos-straus',
    set({ n }) {
      const answer = n % 2n === 1n && n < 500n ? erdosStraus(n) : undefined;
      return (
        answer && {
          task: say`Find three different positive integers with ${math`${unitFraction('x')} + ${unitFraction('y')} + ${unitFraction('z')} = ${fraction(4, n)}`}.`,
          goal: 'three-fractions',
          givens: [4n, n],
          answer,
          solution: say`${listOf(answer)} will do. Erdős and Straus conjectured that three unit fractions always suffice.`,
        }
      );
    },
  },
  {
    name: 'odd-binomials',
    spoilers: ['mersenne'],
    set({ n }) {
      const reason = say`By Lucas’s theorem each 1 in the binary form ${symbols(n.toString(2))} doubles the count.`;
      return asking(
        say`How many of the binomial coefficients ${math`C(${n}, k)`}, for k from 0 to ${n}, are odd?`,
        1n << onesInBinary(n),
        reason,
      );
    },
  },
  {
    name: 'near-factorial',
    set(subject, random) {
      const [{ n }, k] = [subject, random.between(3n, 5n)];
      if (!subject.isPrime()) return undefined;
      const times = (k % 2n === 0n ? -1n : 1n) * factorial(k - 1n);
      const reason = say`By Wilson’s theorem, ${congruence(math`${times}*${n - k}!`, -1, n)}.`;
      return askingResidue(say`Find ${math`${n - k}!`} modulo ${n}.`, divideMod(-1n, mod(times, n), n), n, reason);
    },
  },
  {
    name: 'count-squares',
    set({ n, factors }) {
      if (factors.length < 2 || factors.some(({ exponent }) => exponent > 1)) return undefined;
      const counts = factors.map(({ prime }) => prime / 2n + 1n);
      const reason = say`Count them modulo each of ${listOf(factors.map(({ prime }) => prime))}, and multiply: ${productOf(counts)}.`;
      return asking(say`How many residues modulo ${n} are squares, counting 0?`, product(counts), reason);
    },
  },
  {
    name: 'gcd-sum',
    set({ n, factors }) {
      const parts = factors.map(
        ({ prime, exponent }) => prime ** BigInt(exponent - 1) * (prime + BigInt(exponent) * (prime - 1n)),
      );
      const reason = say`The sum is multiplicative in n, and the prime powers of ${equal(n, productOfPowers(factors))} give ${productOf(parts)}.`;
      return factors.length < 2
        ? undefined
        : asking(say`Find ${math`gcd(1, ${n}) + gcd(2, ${n}) + … + gcd(${n}, ${n})`}.`, product(parts), reason);
    },
  },
  {
    name: 'lifting',
    set({ n, factors }) {
      const p = factors.find(({ prime }) => prime > 2n && prime < 14n)?.prime;
      if (p === undefined) return undefined;
      const reason = say`By lifting the exponent, it is the 2 from ${math`${p * p + 1n} - 1 = ${p}^2`} plus the ${valuation(n, p)} from ${n}.`;
      return asking(
        say`How many times does ${p} divide ${math`${p * p + 1n}^${n} - 1`}?`,
        BigInt(2 + valuation(n, p)),
        reason,
      );
    },
  },
  {
    name: 'repunit-remainder',
    set(subject, random) {
      const [{ n }, extra] = [subject, random.between(4n, 6n)];
      if (!subject.isPrime() || n < 7n) return undefined;
      const ones = (10n ** extra - 1n) / 9n;
      const reason = say`By Fermat’s little theorem ${n} divides the number with ${n - 1n} ones, so only ${ones} counts.`;
      return askingResidue(
        say`A number is written with ${n - 1n + extra} ones. Find it modulo ${n}.`,
        ones % n,
        n,
        reason,
      );
    },
  },
  {
    name: 'euler-criterion',
    set(subject, random) {
      const [{ n }, base] = [subject, random.pick([2n, 3n, 5n, 7n, 11n])];
      if (!subject.isPrime() || n <= base) return undefined;
      const symbol = powMod(base, n / 2n, n) === 1n ? 1n : -1n;
      const reason = say`By Euler’s criterion it is ${base} times the Legendre symbol ${legendreSymbol(base, n)}, which reciprocity shows to be ${symbol}.`;
      return askingResidue(say`Find ${math`${base}^${(n + 1n) / 2n}`} modulo ${n}.`, mod(symbol * base, n), n, reason);
    },
  },
];
