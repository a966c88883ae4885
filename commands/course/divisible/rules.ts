import type { Block, Step } from '../../../src/answer/answer.ts';
import { type Formula, math } from '../../../src/answer/formula.ts';
import { congruence, linearCombination, raised } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { blockRule, blocksOf, shrinkingChain, trimMultiplier } from '../../../src/math/arithmetic/divisibility.ts';
import { firstPowers } from '../../../src/math/arithmetic/powers.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { abs, digitCount, signedMod, sum } from '../../../src/math/core/integer.ts';
import { listed } from '../shared/listing.ts';

export const METHODS = ['trim', 'blocks', 'weights'] as const;
export type Method = (typeof METHODS)[number];

const LONGEST_BLOCK = 12;
const MOST_LINES = 20;
const MOST_TERMS = 24;

export interface Rule {
  readonly divisor: bigint;
  /** What to do, from a small letter on. */
  readonly statement: Line;
  readonly derivation: Step;
  /** n ≥ 0, then each number that replaces it. The divisor divides all of them or none. */
  run(n: bigint): { chain: bigint[]; working: () => Block[] };
}

/** A signed sum, with a number or a product for each term. */
type Terms = readonly { readonly value: bigint; readonly size: Formula; readonly negative: boolean }[];

/** Replaces a number by the size of a sum for as long as that makes it smaller. */
function repeating(termsOf: (n: bigint) => Terms, budget: Budget): Rule['run'] {
  const total = (n: bigint): bigint => sum(termsOf(n).map(({ value }) => value));
  const line = (n: bigint): Line => {
    const terms = termsOf(n);
    const written = linearCombination(
      terms.slice(0, MOST_TERMS).map(({ negative, size }) => [negative ? -1n : 1n, size]),
    );
    return math`${n} → ${terms.length > MOST_TERMS ? math`${written} + …` : written} = ${total(n)}`;
  };
  return (n) => {
    const chain = shrinkingChain(n, total, budget);
    const working = (): Block[] => {
      const replaced = chain.slice(0, -1);
      if (replaced.length <= MOST_LINES) return replaced.map(line);
      return [
        ...replaced.slice(0, 3).map(line),
        say`After ${replaced.length - 6} more rounds:`,
        ...replaced.slice(-3).map(line),
      ];
    };
    return { chain, working };
  };
}

const multiple = (weight: bigint, digit: bigint): Terms[number] => ({
  value: weight * digit,
  size: abs(weight) === 1n ? math`${digit}` : math`${abs(weight)}*${digit}`,
  negative: weight < 0n,
});

/** For a divisor of 10^length. */
export function lastDigitsRule(divisor: bigint, length: number): Rule {
  const digits = length === 1 ? 'the last digit' : say`the last ${length} digits`;
  return {
    divisor,
    statement: say`keep only ${digits}.`,
    derivation: [
      say`${divisor} divides ${raised(10, length)}, so whatever stands before ${digits} adds a multiple of ${divisor}.`,
    ],
    run(n) {
      const last = n % 10n ** BigInt(length);
      return last === n
        ? { chain: [n], working: () => [] }
        : { chain: [n, last], working: () => [math`${n} → ${last}`] };
    },
  };
}

function trimRule(divisor: bigint, budget: Budget): Rule {
  const k = trimMultiplier(divisor);
  const times = abs(k) === 1n ? 'it' : abs(k) === 2n ? 'twice it' : say`${abs(k)} times it`;
  const replaced = linearCombination([
    [1n, math`u`],
    [k, math`v`],
  ]);
  return {
    divisor,
    statement: say`cut off the last digit, ${k < 0n ? say`take ${times} from` : say`add ${times} to`} the rest, and repeat.`,
    derivation: [
      say`Write the number as ${math`10u + v`}, with the last digit v. As ${congruence(math`10*${k}`, 1, divisor)}, multiplying by ${k} turns it into ${replaced}.`,
      say`${k} is coprime to ${divisor}, so multiples stay multiples and the others do not become any. The remainder is not kept.`,
    ],
    run: repeating((n) => [multiple(1n, n / 10n), multiple(k, n % 10n)], budget),
  };
}

function blocksRule(divisor: bigint, { length, sign }: { length: number; sign: bigint }, budget: Budget): Rule {
  const pieces = length === 1 ? 'the digits' : say`the blocks of ${length} digits`;
  const statement =
    sign > 0n
      ? say`add up ${pieces}${length === 1 ? '' : ', counted from the right'}`
      : say`add and subtract ${pieces} in turn, from the right`;
  return {
    divisor,
    statement: say`${statement}, and repeat.`,
    derivation: [
      say`As ${congruence(raised(10, length), sign, divisor)}, its powers are ${sign > 0n ? 'all 1' : '1 and −1 in turn'}. So a number is congruent to the ${sign > 0n ? '' : 'alternating '}sum of ${pieces}.`,
    ],
    run: repeating((n) => blocksOf(n, length).map((block, i) => multiple(i % 2 === 0 ? 1n : sign, block)), budget),
  };
}

function weightsRule(divisor: bigint, budget: Budget): Rule {
  const weights = (count: number): bigint[] =>
    firstPowers(10n, divisor, count).map((power) => signedMod(power, divisor));
  const first = math`${listed(weights(8))}, …`;
  const terms = (n: bigint): Terms => {
    const all = weights(digitCount(n));
    return blocksOf(n, 1).map((digit, i) => multiple(all[i], digit));
  };
  return {
    divisor,
    statement: say`multiply the digits, from the right, by ${first}, add up, and repeat.`,
    derivation: [
      say`Modulo ${divisor}, the powers 1, 10, 100, … are ${first}. Each is ten times the one before, reduced. Putting them in place of the powers keeps the remainder.`,
    ],
    run: repeating(terms, budget),
  };
}

/** For a divisor above 1 that is coprime to 10. */
export function coprimeRule(divisor: bigint, method: Method | undefined, budget: Budget): Rule {
  if (method === 'weights') return weightsRule(divisor, budget);
  const blocks = method === 'trim' ? undefined : blockRule(divisor, method === 'blocks' ? LONGEST_BLOCK : 1);
  if (blocks !== undefined) return blocksRule(divisor, blocks, budget);
  if (method !== 'blocks') return trimRule(divisor, budget);
  throw new InputError(
    `No power of 10 up to 10^12 is ±1 modulo ${divisor}, so its blocks would be too long. Leave the method out.`,
    '/divisible 123456789 13 method=blocks',
  );
}
