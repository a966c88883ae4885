import { defineCommand } from '../../src/command/command.ts';
import { choice, integer, list, option, rational } from '../../src/command/parameters.ts';
import { excerpt, InputError } from '../../src/input/input-error.ts';
import type { RealNumber } from '../../src/input/numbers.ts';
import { Rational } from '../../src/math/core/rational.ts';
import { recognisedReal } from '../shared/reals.ts';
import { byLll, byPigeonhole } from './approx/classroom.ts';
import { oneNumber } from './approx/one-number.ts';
import { testFraction } from './approx/test-fraction.ts';
import { commonDenominator, nearTargets } from './approx/together.ts';

const MOST_NUMBERS = 6;
const DEFAULT_BOUND = 1000n;
const DENOMINATOR = String.raw`\b(?:with (?:a )?)?(?:q|denominators?) *`;
const MOST_DIGITS = { alone: 1000n, together: 60n, pigeonhole: 5n };

const wholeValue = ({ exact }: RealNumber): bigint | undefined =>
  exact instanceof Rational && exact.isInteger() ? exact.num : undefined;

/** A whole number after the others can only be the bound, as in `/approx pi 1000`. */
function numbersAndBound(typed: readonly RealNumber[], max: bigint | undefined): [readonly RealNumber[], bigint] {
  const last = typed.length > 1 && max === undefined ? wholeValue(typed[typed.length - 1]) : undefined;
  const numbers = last !== undefined && last > 0n ? typed.slice(0, -1) : typed;
  const whole = numbers.map(wholeValue).find((n) => n !== undefined);
  if (whole !== undefined && typed.length > 1) {
    throw new InputError(
      `That reads as ${typed.length} numbers, and one is ${excerpt(whole)}, which needs no approximating. Write a product with *, a decimal with a point, and the bound as max=.`,
    );
  }
  return [numbers, max ?? (numbers === typed ? DEFAULT_BOUND : (last as bigint))];
}

function checkBound(most: bigint, digits: bigint, when: string): void {
  if (most > 10n ** digits) throw new InputError(`${when}, max can be at most 10^${digits}.`);
}

export const approx = defineCommand({
  name: 'approx',
  summary: 'The best fractions for a number, or one denominator for several',
  description: `A fraction is best of the first kind if no smaller denominator comes as close, and of the second kind if none makes |qx − p| as small. Up to ${MOST_NUMBERS} numbers can share a denominator. target= brings their multiples near given values modulo 1. max can be 10^${MOST_DIGITS.alone} for one number, and otherwise 10^${MOST_DIGITS.together}.`,
  parameters: {
    x: list(recognisedReal('One number, or several with commas between them'), 1, MOST_NUMBERS),
    max: option(integer('The largest denominator; 1,000 unless given', { least: 1n })),
    target: option(
      list(recognisedReal('Where the multiples should land modulo 1, one value for each number'), 1, MOST_NUMBERS),
    ),
    test: option(rational('A fraction to judge, such as 22/7')),
    method: option(
      choice('The best, or what Dirichlet’s boxes or one LLL reduction find', ['best', 'pigeonhole', 'lll']),
    ),
    delta: option(rational('For method=lll, the weight δ of the denominator')),
  },
  examples: [
    { ask: '/approx pi max=1000', about: '22/7 and 355/113' },
    { ask: '/approx log2(3/2) max=60', about: 'tuning: 12, 41 or 53 keys an octave' },
    { ask: '/approx 0.242264 max=50', about: 'leap years: 8 in 33' },
    { ask: '/approx 0.24219 test=97/400', about: 'the Gregorian rule' },
    { ask: '/approx 365.242264/29.53059 max=100', about: 'Meton’s 235 months in 19 years' },
    { ask: '/approx 1000/1437 max=60', about: 'gears that turn 1,437 rpm into 1,000' },
    { ask: '/approx log2(3/2), log2(5/4) max=5000', about: 'the fifth and the third at once' },
    { ask: '/approx 1/11.862, 1/29.457 target=0.5, 0.5', about: 'years until two planets are half a turn on' },
  ],
  valueKeys: {
    closest:
      'for one number, `[p, q]` nearest it within the bound; of two equally near, the one with smaller q, then p',
    convergents: 'for one number, each best `[p, q]` of the second kind',
    intermediates: 'how many more are best of the first kind only',
    kind: 'with `test`: `second`, `first` (only) or `neither`',
    drift: 'with `test`, the nearest whole number to 1/|x − p/q|; `null` if they are equal',
    q: 'for several numbers, a target or another method: the denominator',
    p: 'its numerators',
    records: 'each denominator that beats every smaller one',
    proven: 'whether q is known to be the best within the bound',
  },
  rephrase: (text) =>
    text
      .replace(
        new RegExp(`${DENOMINATOR}(?:<(?!=)|below|under|less than) *(.+?)(?= [a-z]+ ?[=:]|$)`, 'i'),
        'max=($1)-1',
      )
      .replace(
        new RegExp(String.raw`(?:${DENOMINATOR}(?:<=|≤|up to|at most)|\bup ?to\b|\bmax\b(?! *[=:])) *`, 'i'),
        'max=',
      ),
  run({ x, max, target, test, method, delta }, { budget }) {
    const [numbers, most] = numbersAndBound(x, max);
    const chosen = method ?? (delta ? 'lll' : 'best');
    if (delta && chosen !== 'lll') throw new InputError('delta= goes with method=lll.');
    if ((test || target) && chosen !== 'best')
      throw new InputError(`method=${chosen} takes neither test= nor target=.`);
    if (test && (numbers.length > 1 || target)) throw new InputError('test= is for one number with no target.');
    if (chosen === 'pigeonhole') {
      checkBound(most, MOST_DIGITS.pigeonhole, 'With method=pigeonhole');
      return byPigeonhole(numbers, most, budget);
    }
    if (chosen === 'best' && numbers.length === 1 && target === undefined) {
      checkBound(most, MOST_DIGITS.alone, 'For one number');
      if (test && test.den > 10n ** MOST_DIGITS.alone)
        throw new InputError('The denominator in test= can be at most 10^1000.');
      return test ? testFraction(numbers[0], test, budget) : oneNumber(numbers[0], most, budget);
    }
    checkBound(most, MOST_DIGITS.together, 'In a lattice search');
    if (chosen === 'lll') return byLll(numbers, most, delta, budget);
    if (target === undefined) return commonDenominator(numbers, most, budget);
    if (target.length !== numbers.length)
      throw new InputError(`Each number needs one target, but there are ${numbers.length} and ${target.length}.`);
    return nearTargets(numbers, target, most, budget);
  },
});
