import { fraction, math, symbols } from '../../../src/answer/formula.ts';
import { productOfPowers } from '../../../src/answer/notation.ts';
import { listOf, say } from '../../../src/answer/prose.ts';
import { phi } from '../../../src/math/arithmetic/functions.ts';
import { bitLength, product, range, sum } from '../../../src/math/core/integer.ts';
import { isqrt } from '../../../src/math/core/roots.ts';
import { spelledOut } from '../../../src/math/factor/factorization.ts';
import { isPrimeWord } from '../../../src/math/factor/word.ts';
import { staircases } from '../../../src/math/facts/sums.ts';
import { inverseMod, powMod } from '../../../src/math/modular/power.ts';
import { nextPrime } from '../../../src/math/primes/neighbours.ts';
import { equal, ordinal, productOf, series, sumOf } from '../facts/wording.ts';
import { asking, fewSquares, type Setter } from './challenge.ts';

/** The powers of the base from the first up to n. */
const powersUpTo = (base: bigint, n: bigint): bigint[] =>
  base > n ? [] : [base, ...powersUpTo(base, n / base).map((power) => power * base)];

function primePair(n: bigint, above: bigint): bigint[] | undefined {
  for (let p = nextPrime(above); 2n * p <= n; p = nextPrime(p)) if (isPrimeWord(n - p)) return [p, n - p];
  return undefined;
}

export const SCHOOL_CHALLENGES: readonly Setter[] = [
  fewSquares,
  {
    name: 'factorial-zeros',
    set({ n }) {
      if (n < 25n) return undefined;
      const counts = powersUpTo(5n, n).map((power) => n / power);
      const reason = say`Each zero needs a 5, and the multiples of 5, 25 and so on supply ${sumOf(counts)}.`;
      return asking(
        say`How many zeros are at the end of ${math`${n}! = ${productOf([1, 2, 3, symbols('…'), n])}`}?`,
        sum(counts),
        reason,
      );
    },
  },
  {
    name: 'last-digits',
    set({ n }, random) {
      const [base, modulus, cycle] = random.pick([
        [7n, 100n, 4n],
        [6n, 100n, 5n],
        [43n, 100n, 4n],
        [11n, 100n, 10n],
        [21n, 100n, 5n],
      ]);
      const like = 2n + ((n - 2n) % cycle);
      const reason = say`The endings repeat every ${cycle} powers, so it ends as ${math`${base}^${like} = ${base ** like}`} does.`;
      return asking(
        say`What number do the last two digits of ${math`${base}^${n}`} make?`,
        powMod(base, n, modulus),
        reason,
      );
    },
  },
  {
    name: 'page-digits',
    set({ n }) {
      if (n < 100n || n > 5000n) return undefined;
      const counts = [1n, ...powersUpTo(10n, n)].map((power) => n - power + 1n);
      const reason = say`Count the pages with a first digit, then a second, and so on: ${sumOf(counts)}.`;
      return asking(
        say`The pages of a book are numbered 1 to ${n}. How many digits are printed in all?`,
        sum(counts),
        reason,
      );
    },
  },
  {
    name: 'complete-the-cube',
    spoilers: ['cube', 'power', 'achilles', 'factor-tree'],
    set({ n, factors }) {
      const missing = factors
        .map(({ prime, exponent }) => ({ prime, exponent: (2 * exponent) % 3 }))
        .filter(({ exponent }) => exponent > 0);
      const times = product(spelledOut(missing));
      if (times === 1n || times > 20_000n || factors.every(({ exponent }) => exponent === 1)) return undefined;
      const reason = say`In a cube each exponent is a multiple of 3, and ${equal(n, productOfPowers(factors))} lacks ${productOfPowers(missing)}.`;
      return asking(say`What is the least positive whole number that multiplies ${n} to make a cube?`, times, reason);
    },
  },
  {
    name: 'sum-of-primes',
    spoilers: ['goldbach', 'sum-of-three-primes', 'between-twins'],
    set({ n }) {
      const above = n < 200n ? 5n : n < 1000n ? 30n : 100n;
      const odd = n % 2n === 1n ? [nextPrime(above)] : [];
      const pair = n > 20_000n ? undefined : primePair(n - sum(odd), odd[0] ?? above);
      return (
        pair && {
          task: say`Find ${odd.length > 0 ? 'three' : 'two'} primes, each above ${above}, that add up to ${n}.`,
          goal: odd.length > 0 ? 'three-primes' : 'two-primes',
          givens: [n, above],
          answer: [...odd, ...pair],
          solution: say`One way is ${equal(n, sumOf([...odd, ...pair]))}.`,
        }
      );
    },
  },
  {
    name: 'difference-of-squares',
    set({ n, divisors }) {
      const small = divisors?.findLast((d) => d * d < n && (n / d - d) % 2n === 0n);
      if (small === undefined || small === 1n) return undefined;
      const [a, b] = [(n / small + small) / 2n, (n / small - small) / 2n];
      return {
        task: say`Find two positive whole numbers whose squares differ by ${n}.`,
        goal: 'difference',
        givens: [n],
        answer: [a, b],
        solution: say`${math`${a}^2 - ${b}^2 = ${n}`}, because ${math`a^2 - b^2 = (a - b)(a + b)`} and ${math`${n} = ${small}*${n / small}`}.`,
      };
    },
  },
  {
    name: 'right-triangle',
    spoilers: ['hypotenuse'],
    set({ n }) {
      if (n > 300n) return undefined;
      const gap = 2n - (n % 2n);
      const [c, b] = [((n * n) / gap + gap) / 2n, ((n * n) / gap - gap) / 2n];
      return {
        task: say`One of the two shorter sides of a right triangle is ${n}. Find whole numbers for the other two.`,
        goal: 'difference',
        givens: [n * n],
        answer: [b, c],
        solution: say`${math`${n}^2 + ${b}^2 = ${c}^2`}. Look for two sides that differ by ${gap}; their sum must then be ${b + c}.`,
      };
    },
  },
  {
    name: 'stamps',
    set({ n }, random) {
      const suitable = [
        [5n, 7n],
        [7n, 11n],
        [8n, 13n],
        [9n, 14n],
        [13n, 17n],
        [12n, 25n],
        [15n, 22n],
        [17n, 23n],
        [19n, 31n],
      ].filter(([a, b]) => a * b <= n && n % a !== 0n && n % b !== 0n);
      if (suitable.length === 0 || n > 5000n) return undefined;
      const [a, b] = random.pick(suitable.slice(-5));
      const y = (n * (inverseMod(b, a) ?? 0n)) % a;
      const x = (n - b * y) / a;
      return {
        task: say`Stamps cost ${a} and ${b}. How many of each make exactly ${n}? Reply with the number of ${a}s first.`,
        goal: 'coins',
        givens: [n, a, b],
        answer: [x, y],
        solution: say`${math`${x}*${a} + ${y}*${b} = ${n}`}. Take ${b} away until what is left divides by ${a}.`,
      };
    },
  },
  {
    name: 'unit-fractions',
    set({ n }) {
      if (n % 2n === 0n || n > 1000n) return undefined;
      const [a, b] = [(n + 1n) / 2n, (n * (n + 1n)) / 2n];
      return {
        task: say`Find two different positive whole numbers with ${math`${fraction(1, symbols('a'))} + ${fraction(1, symbols('b'))} = ${fraction(2, n)}`}.`,
        goal: 'two-fractions',
        givens: [2n, n],
        answer: [a, b],
        solution: say`${a} and ${b} will do. Take away the largest unit fraction that fits, and another is left.`,
      };
    },
  },
  {
    name: 'josephus',
    set({ n }) {
      const whole = 1n << BigInt(bitLength(n) - 1);
      const task = say`Counters numbered 1 to ${n} lie in a ring. Going round and round, every second one is removed, beginning with 2. Which is the last one left?`;
      const reason = say`With a power of 2 in the ring, the counter you start from is the last. After ${n - whole} removals there are ${whole}.`;
      return n > 5000n ? undefined : asking(task, 2n * (n - whole) + 1n, reason);
    },
  },
  {
    name: 'lockers',
    spoilers: ['square'],
    set({ n }) {
      const task = say`Lockers 1 to ${n} are shut. Pupil 1 opens all, pupil 2 changes every second, pupil 3 every third, and so on to pupil ${n}. How many end up open?`;
      const reason = say`Only squares have an odd number of divisors, and the last is ${math`${isqrt(n)}^2 = ${isqrt(n) ** 2n}`}.`;
      return n < 50n || n > 2000n ? undefined : asking(task, isqrt(n), reason);
    },
  },
  {
    name: 'neither',
    set({ n }, random) {
      const [a, b, both] = random.pick([
        [4n, 6n, 12n],
        [3n, 7n, 21n],
        [6n, 10n, 30n],
        [6n, 9n, 18n],
        [5n, 7n, 35n],
      ]);
      const reason = say`The multiples of ${both} are taken away twice, so they are added back: ${math`${n} - ${n / a} - ${n / b} + ${n / both}`}.`;
      return n < 2n * both
        ? undefined
        : asking(
            say`How many of the numbers 1 to ${n} are divisible by neither ${a} nor ${b}?`,
            n - n / a - n / b + n / both,
            reason,
          );
    },
  },
  {
    name: 'decimal-place',
    set({ n }, random) {
      const q = random.pick([7n, 13n, 41n, 37n, 101n]);
      const length = range(1n, 6n).find((k) => 10n ** k % q === 1n) ?? 6n;
      const top = random.between(1n, 6n);
      const block = `${(top * 10n ** length) / q}`.padStart(Number(length), '0');
      const reason = say`The block ${symbols(block)} repeats, and ${n} leaves ${n % length} when it is divided by ${length}.`;
      return asking(
        say`What is the ${ordinal(n)} digit after the point in ${fraction(top, q)}?`,
        BigInt(block[Number((n - 1n) % length)]),
        reason,
      );
    },
  },
  {
    name: 'stuttering',
    spoilers: ['triangular', 'pancake'],
    set({ n }) {
      if (n < 50n) return undefined;
      const k = (isqrt(8n * n) + 1n) / 2n;
      const reason = say`The last ${k - 1n} is term ${equal(series(1n, k - 1n), (k * k - k) / 2n)}, and the last ${k} is term ${(k * k + k) / 2n}.`;
      return asking(
        say`The sequence 1, 2, 2, 3, 3, 3, 4, … has each number that many times. What is its ${ordinal(n)} term?`,
        k,
        reason,
      );
    },
  },
  {
    name: 'fence',
    spoilers: ['rectangles', 'pronic', 'square', 'primes-in-a-row', 'vampire'],
    set({ n, divisors = [] }) {
      const side = divisors.findLast((d) => d * d <= n) ?? 1n;
      const task = say`A rectangular field has area ${n} and whole sides. How short can the fence around it be?`;
      return divisors.length < 8
        ? undefined
        : asking(task, 2n * (side + n / side), say`The squarest field is ${side} by ${n / side}.`);
    },
  },
  {
    name: 'numbers-in-a-row',
    spoilers: ['staircase', 'triangular'],
    set({ n, divisors = [] }) {
      const run = staircases(n, divisors).findLast(([first, last]) => last - first >= 2n);
      if (run === undefined || run[1] - run[0] < 4n) return undefined;
      const [first, last] = run;
      return {
        task: say`Write ${n} as a sum of three or more positive numbers in a row. Reply with the first and the last.`,
        goal: 'run',
        givens: [n],
        answer: run,
        solution: say`${equal(n, series(first, last))}. The sum is the count times the average, so look among the divisors of ${2n * n}.`,
      };
    },
  },
  {
    name: 'lowest-terms',
    set({ n, factors }) {
      if (factors.length < 2 || factors.length > 3) return undefined;
      const primes = factors.map(({ prime }) => prime);
      const reason = say`The top must not divide by ${listOf(primes, 'or')}, which leaves ${productOf([n, ...primes.map((p) => math`(${fraction(p - 1n, p)})`)])}.`;
      return asking(
        say`How many of the fractions ${math`${fraction(1, n)}, ${fraction(2, n)}, …, ${fraction(n, n)}`} are in lowest terms?`,
        phi(factors),
        reason,
      );
    },
  },
  {
    name: 'count-divisors',
    spoilers: ['divisor-count', 'divisor-sum', 'rectangles', 'weights'],
    set({ n, factors, tau }) {
      const reason = say`A divisor of ${equal(n, productOfPowers(factors))} takes each prime from no times up to its exponent: ${productOf(factors.map(({ exponent }) => exponent + 1))} choices.`;
      return tau < 8n || factors.length < 2
        ? undefined
        : asking(say`How many positive divisors does ${n} have?`, tau, reason);
    },
  },
  {
    name: 'same-number-of-divisors',
    spoilers: ['divisor-count'],
    set({ n, factors, tau }) {
      const last = factors[factors.length - 1];
      const swapped = [...factors.slice(0, -1), { prime: nextPrime(last.prime), exponent: last.exponent }];
      const other = product(spelledOut(swapped));
      return tau < 9n
        ? undefined
        : {
            task: say`Find another number that has exactly as many divisors as ${n}.`,
            goal: 'same-tau',
            givens: [n],
            answer: [other],
            solution: say`${equal(other, productOfPowers(swapped))} has ${tau}, like ${equal(n, productOfPowers(factors))}. Only the exponents matter.`,
          };
    },
  },
  {
    name: 'split-the-neighbour',
    set({ n }) {
      const [a, b] =
        [3n, 7n]
          .map((gap) => [n - gap, n + gap])
          .find((pair) => pair.every((m) => m % 2n === 1n && m % 5n !== 0n && m % 3n !== 0n)) ?? [];
      if (a === undefined || n < 30n || n > 1000n) return undefined;
      return {
        task: say`Without dividing, find two numbers above 1 whose product is ${a * b}. It lies close to ${math`${n}^2`}.`,
        goal: 'factors',
        givens: [a * b],
        answer: [a, b],
        solution: say`${math`${a * b} = ${n}^2 - ${b - n}^2 = ${a}*${b}`}.`,
      };
    },
  },
];
