import { join, math, symbols } from '../../../src/answer/formula.ts';
import { linearCombination } from '../../../src/answer/notation.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { max, min, range, signedMod, sum } from '../../../src/math/core/integer.ts';
import { isqrt } from '../../../src/math/core/roots.ts';
import { digitSum } from '../../../src/math/facts/digits.ts';
import { equal, ordinal, series, sumOf } from '../facts/wording.ts';
import { asking, type Setter } from './challenge.ts';

/** The powers of 3, each with the sign that it has in n, the greatest first. */
function balancedTernary(n: bigint, weight = 1n): bigint[] {
  if (n === 0n) return [];
  const digit = signedMod(n, 3n);
  return [...balancedTernary((n - digit) / 3n, 3n * weight), ...(digit === 0n ? [] : [digit * weight])];
}

/** Puzzles that turn on one idea, and suit almost any number. */
export const SCHOOL_PUZZLES: readonly Setter[] = [
  {
    name: 'digit-tally',
    set({ n, digitCount }, random) {
      if (n < 100n || n > 5000n) return undefined;
      const digit = random.between(1n, 9n);
      const counts = range(0n, BigInt(digitCount - 1)).map((k) => {
        const [place, cycle] = [10n ** k, 10n ** (k + 1n)];
        return (n / cycle) * place + min(place, max(0n, (n % cycle) - digit * place + 1n));
      });
      return asking(
        say`You write out the numbers 1 to ${n}. How many times do you write the digit ${digit}?`,
        sum(counts),
        say`Count it among the units, then the tens, and so on: ${sumOf(counts)}.`,
      );
    },
  },
  {
    name: 'many-nines',
    set({ n }) {
      const lost = BigInt(digitSum(`${n - 1n}`));
      return asking(
        say`What do the digits of ${math`10^${n} - ${n}`} add up to?`,
        9n * n - lost,
        say`Take ${n - 1n} from the number with ${n} nines. Nothing is borrowed, so the sum is ${math`9*${n} - ${lost}`}.`,
      );
    },
  },
  {
    name: 'long-string',
    set({ n }) {
      if (n < 30n) return undefined;
      let [before, first, width] = [0n, 1n, 1n];
      while (before + 9n * first * width < n)
        [before, first, width] = [before + 9n * first * width, 10n * first, width + 1n];
      const [owner, place] = [first + (n - before - 1n) / width, (n - before - 1n) % width];
      return asking(
        say`The counting numbers are written in one line, 123456789101112… What is the ${ordinal(n)} digit?`,
        BigInt(`${owner}`[Number(place)]),
        say`The numbers below ${first} use ${before} digits. The next have ${width} each, which leads to the ${ordinal(place + 1n)} digit of ${owner}.`,
      );
    },
  },
  {
    name: 'alternating-squares',
    set({ n }) {
      const terms = math`${n}^2 - ${n - 1n}^2 + ${n - 2n}^2 - … ${symbols(n % 2n === 0n ? '-' : '+')} 1^2`;
      const total = (n * (n + 1n)) / 2n;
      const reason = say`Neighbouring squares differ by the sum of their roots, so this is ${equal(series(1n, n), total)}.`;
      return n > 2000n ? undefined : asking(say`Work out ${terms}.`, total, reason);
    },
  },
  {
    name: 'diagonal',
    set({ n }, random) {
      const widths = [60n, 84n, 90n, 126n, 154n, 195n].filter((k) => gcd(k, n) > 1n && n % k !== 0n && k !== n);
      if (widths.length === 0) return undefined;
      const width = random.pick(widths);
      const shared = gcd(width, n);
      return asking(
        say`A floor is ${n} square tiles long and ${width} wide. Through the inside of how many tiles does its diagonal pass?`,
        n + width - shared,
        say`It enters a new tile at each line that it crosses, but crosses two at once at ${counted(shared - 1n, 'corner')}: ${math`1 + ${n - 1n} + ${width - 1n} - ${shared - 1n}`}.`,
      );
    },
  },
  {
    name: 'no-squares',
    set({ n }) {
      if (n < 50n) return undefined;
      const skipped = isqrt(n + isqrt(n));
      return asking(
        say`The list 2, 3, 5, 6, 7, 8, 10, … leaves out the squares. What is its ${ordinal(n)} number?`,
        n + skipped,
        say`By then ${skipped} squares have been left out, the last of them ${skipped * skipped}.`,
      );
    },
  },
  {
    name: 'ways-to-pay',
    set({ n }, random) {
      const coin = random.pick([5n, 7n, 9n]);
      const fewest = n % 2n;
      const ways = (n / coin - fewest) / 2n + 1n;
      const counts = join([fewest, fewest + 2n, symbols('…'), fewest + 2n * (ways - 1n)]);
      const task = say`In how many ways can ${n} be paid with coins worth 2 and ${coin}, if order does not matter?`;
      const reason = say`What is left for the 2s must be even, so the number of ${coin}s is one of ${counts}.`;
      return ways < 5n ? undefined : asking(task, ways, reason);
    },
  },
  {
    name: 'bottles',
    set({ n }, random) {
      const price = random.between(3n, 6n);
      const free = (n - 1n) / (price - 1n);
      return asking(
        say`A shop gives a full bottle for every ${price} empty ones, and lends none. A class buys ${n}. How many can it drink in all?`,
        n + free,
        say`Each swap leaves ${price - 1n} fewer bottles, and one must always remain, so there are ${free} swaps.`,
      );
    },
  },
  {
    name: 'two-pans',
    set({ n }) {
      const weights = balancedTernary(n);
      const task = say`You have one weight each of 1, 3, 9, 27, … grams, and may put them on either pan. How many do you use to weigh ${n} grams?`;
      const reason = say`The only way is ${equal(n, linearCombination(weights.map((weight) => [weight, undefined])))}. The remainder on division by 3 says where the smallest goes, and so on up.`;
      return weights.length < 3 || weights.every((weight) => weight > 0n)
        ? undefined
        : asking(task, BigInt(weights.length), reason);
    },
  },
];
