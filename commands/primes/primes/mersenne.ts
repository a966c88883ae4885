import { check, type Step } from '../../../src/answer/answer.ts';
import type { Figure, Point } from '../../../src/answer/figure.ts';
import { join, math } from '../../../src/answer/formula.ts';
import { decimal, figures } from '../../../src/answer/notation.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { count, option, optional } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { UNLIMITED, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { isMersennePrime, PUBLISHED_MERSENNE_EXPONENTS as PUBLISHED } from '../../../src/math/primes/mersenne.ts';
import { expectedRatio, meanRatio } from '../../../src/math/primes/mersenne-size.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import { endOfSearch } from '../shared/phrases.ts';
import { restore, save } from '../shared/saved.ts';
import { aboutMersenneNumber } from './mersenne-number.ts';

const DEFAULT_REACH = 700;

function gapChart(): Figure {
  const gaps = PUBLISHED.slice(1)
    .map((p, i) => Math.log2(p / PUBLISHED[i]))
    .sort((g, h) => g - h);
  const meanGap = Math.log2(expectedRatio(64, UNLIMITED).toNumber());
  const model = Array.from({ length: 51 }, (_, i): Point => [i / 20, 1 - Math.exp(-i / 20 / meanGap)]);
  return {
    kind: 'chart',
    name: 'mersenne-gaps',
    title: 'Gaps between Mersenne exponents',
    subtitle: `g = log₂ of the ratio of neighbours, for the ${PUBLISHED.length} published exponents`,
    alt: 'The share of gaps up to g, as a staircase that follows the model’s curve closely.',
    x: { label: 'g' },
    y: { label: 'share of gaps up to g', domain: [0, 1] },
    layers: [
      { mark: 'steps', label: 'published', points: [[0, 0], ...gaps.map((g, i): Point => [g, (i + 1) / gaps.length])] },
      { mark: 'line', label: 'model: 1 − exp(−g·e^γ)', points: model, dashed: true },
    ],
  };
}

function steps(tested: number, found: readonly number[]): Step[] {
  const last = found.at(-1) ?? 2;
  const expected = figures((bits, budget) => expectedRatio(bits, budget).mul(BigInt(last)), 3);
  return [
    [
      say`If d divides p then ${math`2^d - 1`} divides ${math`2^p - 1`}, so only prime exponents can serve. That leaves ${tested}, of which ${math`p = 2`} gives the prime 3.`,
    ],
    [
      say`For each odd one, try a few factors ${math`2kp + 1`}. If none divides, start at 4 and apply ${math`x → x^2 - 2`} modulo ${math`2^p - 1`}, ${math`p - 2`} times. The number is prime exactly when that ends at 0. /isprime with method=lucas-lehmer shows a run.`,
    ],
    [
      say`The model takes the gaps ${math`g = log_2(p_{n+1}/p_n)`} to be random, with ${math`1 - exp(-g*e^γ)`} of them at most g. After ${last} it expects an exponent near ${expected}.`,
    ],
    [
      say`The other published exponents are quoted, not recomputed, and there may be unknown ones between the last few: ${join(PUBLISHED.filter((p) => p > last))}.`,
    ],
  ];
}

export const mersenne: Command = defineCommand({
  name: 'mersenne',
  summary: 'The exponents of Mersenne primes, against the model for their gaps',
  description:
    'Finds each p up to a bound, at most 10,000, for which 2^p − 1 is prime, and plots the gaps between all published exponents against the model. With exponent= it gives the length and the end digits of one number 2^p − 1, for p up to 10^9.',
  parameters: {
    upto: optional(count('The greatest exponent to test; 700 if left out', 2, 10_000)),
    exponent: option(count('One exponent p, to describe 2^p − 1 without computing it', 2, 1e9)),
  },
  examples: [
    { ask: '/primes mersenne', about: 'the exponents up to 700' },
    { ask: '/primes mersenne exponent=30402457', about: 'the length of a record prime' },
  ],
  valueKeys: {
    exponents: 'the exponents that were found',
    reached: 'how far the search got',
    digits: 'with exponent=, the length of 2^p − 1',
    divisor: 'with exponent=, a factor 2kp + 1 if one was found',
  },
  split: endOfSearch,
  run({ upto, exponent }, { budget, resume }) {
    if (exponent !== undefined && upto !== undefined)
      throw new InputError('Give either a bound to search up to or one exponent=, not both.');
    if (exponent !== undefined) return aboutMersenneNumber(exponent, budget);
    const bound = upto ?? DEFAULT_REACH;
    const [saved = 1, ...found] = restore(resume, 'mersenne', 1).flat().map(Number);
    let reached = saved;
    unlessOutOfTime(() => {
      for (const p of primesUpTo(bound).filter((candidate) => candidate > saved)) {
        budget.report({ stage: 'Testing exponents', share: (p / bound) ** 3 });
        if (isMersennePrime(p, budget)) found.push(p);
        reached = p;
      }
      reached = bound;
    });
    const partial = reached < bound;
    return {
      question: say`Mersenne primes ${math`2^p - 1`} with ${math`p ≤ ${bound}`}`,
      result: [
        say`${partial ? say`The time ran out at ${math`p = ${reached}`}. So far ` : ''}${math`2^p - 1`} is proven prime for ${counted(found.length, 'exponent')}: ${join(found)}.`,
        say`The model expects each exponent to be about ${decimal(expectedRatio, 3)} times the last. Over the ${PUBLISHED.length} published ones the mean ratio is about ${decimal(meanRatio(PUBLISHED), 3)}.`,
      ],
      check: check('the published list agrees', found.join() === PUBLISHED.filter((p) => p <= reached).join()),
      steps: () => steps(primesUpTo(reached).length, found),
      figures: () => [gapChart()],
      value: { exponents: found, reached },
      partial,
      resume: partial ? save('mersenne', [reached, ...found]) : undefined,
    };
  },
});
