import { type Block, type Step, table } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import type { Figure, Point } from '../../../src/answer/figure.ts';
import { type Formula, math } from '../../../src/answer/formula.ts';
import { decimal } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { typedInteger } from '../../../src/command/parameters.ts';
import { UNLIMITED, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { COUNT_LIMIT, primePi, SIEVE_COUNT_BELOW } from '../../../src/math/primes/count/count.ts';
import { chebyshevBound, countBounds, logarithmicIntegral, overLog } from '../../../src/math/primes/count/estimates.ts';
import { type MeisselCount, meisselCount } from '../../../src/math/primes/count/meissel.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import { Ball } from '../../../src/math/real/ball.ts';
import type { Real } from '../../../src/math/real/real.ts';
import { countCheck } from '../shared/count-check.ts';
import { endOfCount } from '../shared/phrases.ts';
import { SIEVE_PICTURE_WIDTH, sievePicture, sieveStep } from '../shared/sieve-picture.ts';
import { budgetFor, unfinishedCount } from '../shared/unfinished-count.ts';

const STAIRCASE_UP_TO = 10_000n;
const ESTIMATES = [
  { label: 'x/ln x', formula: math`x/ln x`, of: overLog },
  { label: 'li x', formula: say`${math`li x`}, from 2`, of: logarithmicIntegral },
];

function comparison(x: bigint, count: bigint): Block[] {
  if (x < 3n) return [];
  const ratio = (estimate: Real): Formula =>
    decimal((bits, budget) => Ball.of(count, bits).div(estimate(bits, budget)), 4);
  const rows = ESTIMATES.map(({ formula, of }) => [formula, decimal(of(x), 1), ratio(of(x))]);
  const between = (low: Real, high: Real): Formula => math`${decimal(low, 1)} < π(x) < ${decimal(high, 1)}`;
  return [
    table(['estimate', 'about', 'ratio'], rows),
    ...(x >= 6n ? [say`Chebyshev’s bounds give about ${between(chebyshevBound(x, 1n), chebyshevBound(x, 10n))}.`] : []),
    ...(x >= 55n ? [say`Rosser’s give about ${between(overLog(x, 2n), overLog(x, -4n))}.`] : []),
  ];
}

function meisselSteps(x: bigint, { count, y, a, ordinary, special, pairs }: MeisselCount): Step[] {
  return [
    [
      say`The primes are counted without being listed, by Meissel’s method as Lagarias, Miller and Odlyzko refined it. Take ${math`y = ${y}`}, a small multiple of the cube root of x. There are ${math`a = ${a}`} primes up to y.`,
    ],
    [
      say`Count the numbers up to x with no prime factor up to y, by inclusion and exclusion: ${math`φ(x, a) = φ(x, a - 1) - φ(x/p_a, a - 1)`}.`,
      say`The terms whose divisor is at most y add up to ${ordinary}, and the others, read from a sieve up to ${math`x/y`}, to ${special}. So ${math`φ = ${ordinary + special}`}. The single terms are too many to show.`,
    ],
    [
      say`Each of those numbers is 1, a prime above y, or a product of two such primes. The products number ${math`Σ (π(x/p) - π(p) + 1) = ${pairs}`}, summed over the primes p with ${math`y < p ≤ √x`}.`,
    ],
    [say`So ${math`π(${x}) = ${ordinary + special} - 1 - ${pairs} + ${a} = ${count}`}.`],
  ];
}

const ESTIMATES_STEP: Step = [
  say`For comparison, ${math`li x`} is the integral of ${math`1/ln u`} from 2 to x. By the prime number theorem the ratio of ${math`π(x)`} to either estimate tends to 1.`,
  say`Chebyshev’s bounds are ${math`(ln 2)/2`} and ${math`5 ln 2`} times ${math`x/ln x`}, from ${math`x = 6`} on. Rosser’s are ${math`x/(ln x + 2)`} and ${math`x/(ln x - 4)`}, from ${math`x = 55`} on.`,
];

const roughly = (real: Real): number => real(64, UNLIMITED).toNumber();

function staircase(x: bigint, count: bigint): Figure {
  const samples = [...new Set(Array.from({ length: 41 }, (_, i) => 2n + ((x - 2n) * BigInt(i * i)) / 1600n))];
  const steps = primesUpTo(Number(x)).map((p, i): Point => [p, i + 1]);
  return {
    kind: 'chart',
    name: 'prime-count',
    title: `The primes up to ${x}`,
    alt: `The staircase π(x) up to ${x} beside the curves x/ln x and li x.`,
    x: { label: 'x', integer: true },
    y: { label: 'primes' },
    layers: [
      { mark: 'steps', label: 'π(x)', points: [...steps, [Number(x), Number(count)]] },
      ...ESTIMATES.map(({ label, of }) => ({
        mark: 'line' as const,
        label,
        points: samples.map((at): Point => [Number(at), roughly(of(at))]),
      })),
    ],
  };
}

function ratios(x: bigint, count: bigint): Figure {
  const powers = Array.from({ length: 9 }, (_, i) => 10n ** BigInt(i + 2)).filter((power) => power < x);
  const counts = [...powers.map((at) => [at, primePi(at)]), [x, count]];
  return {
    kind: 'chart',
    name: 'prime-count',
    title: 'π(x) divided by its estimates',
    alt: `The ratios of π(x) to x/ln x and to li x at the powers of ten up to ${x}. Both approach 1, the second much faster.`,
    x: { label: 'x', scale: 'log' },
    y: { label: 'ratio' },
    layers: [
      { mark: 'rule', y: 1, dashed: true, colour: 'grey' },
      ...ESTIMATES.flatMap(({ label, of }) => {
        const points = counts.map(([at, primes]): Point => [Number(at), Number(primes) / roughly(of(at))]);
        return (['line', 'points'] as const).map((mark) => ({ mark, label: `π(x) ÷ (${label})`, points }));
      }),
    ],
  };
}

export const count: Command = defineCommand({
  name: 'count',
  summary: 'π(x), the number of primes up to x, beside its estimates',
  description:
    'Counts the primes up to x exactly, and compares the count with x/ln x, li x and Chebyshev’s bounds. x can be at most 10^15; past 10^14 it may need more time than the default.',
  parameters: { x: typedInteger('Where the count ends', { most: COUNT_LIMIT }) },
  examples: [
    { ask: '/primes count 100', about: 'by the sieve' },
    { ask: '/primes count 10^10', about: 'without listing them' },
  ],
  valueKeys: {
    count: 'the number of primes up to x',
    between: 'if the time ran out: two numbers that it lies between',
  },
  split: endOfCount,
  run({ x: { value: x, expr } }, context) {
    const question = say`The number of primes up to ${expression(expr)}`;
    const budget = budgetFor(x, context.budget);
    const found = unlessOutOfTime(() => {
      const parts = x >= SIEVE_COUNT_BELOW ? meisselCount(Number(x), budget) : undefined;
      const total = parts?.count ?? primePi(x, budget);
      return { parts, total, check: x < 2n ? undefined : countCheck(x, total, budget) };
    });
    if (found === undefined) return { question, ...unfinishedCount(math`π(${expression(expr)})`, countBounds(x)) };
    const { parts, total } = found;
    const answer = {
      question,
      result: [math`π(${expression(expr)}) = ${total}`, ...(x < 2n ? ['The least prime is 2.'] : comparison(x, total))],
      value: { count: total },
    };
    if (x < 2n) return answer;
    const sieved = (): Step[] => [sieveStep(Number(x)), [say`Counting what is left gives ${total}.`]];
    return {
      ...answer,
      check: found.check,
      steps: () => [...(parts ? meisselSteps(x, parts) : sieved()), ...(x < 3n ? [] : [ESTIMATES_STEP])],
      stepFigures: () => [
        ...(x <= SIEVE_PICTURE_WIDTH ? [sievePicture(1, Number(x))] : []),
        ...(x < 10n ? [] : [x <= STAIRCASE_UP_TO ? staircase(x, total) : ratios(x, total)]),
      ],
    };
  },
});
