import type { Step } from '../../../src/answer/answer.ts';
import { fraction, math } from '../../../src/answer/formula.ts';
import { congruence, raised } from '../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import { firstPowers, type Splitting } from '../../../src/math/arithmetic/powers.ts';
import type { Rational } from '../../../src/math/core/rational.ts';
import { tableOf } from '../shared/listing.ts';
import { type Digits, numberOf, quotientOf, shifts, spell, written } from './digits.ts';

const MOST_DIVISIONS = 24;
const MOST_FORMULA_LENGTH = 30n;

/** From digits to a fraction. */
export function backSteps(digits: Digits, value: Rational): Step[] {
  const { base, preperiod, period, negative } = digits;
  const { short, long, near, far } = shifts(digits);
  const [top, bottom] = quotientOf(digits);
  const size = written({ ...digits, negative: false });
  const quotient = bottom === value.den ? value.abs() : math`${fraction(top, bottom)} = ${value.abs()}`;
  const sign = negative ? ' Then put the sign back.' : '';
  if (period === '')
    return [
      [
        preperiod === ''
          ? say`Each digit counts ${base} times as much as the next, so ${math`${size} = ${top}`}.${sign}`
          : say`Without the point the digits make ${top}. Moving the point back divides that by ${raised(base, preperiod.length)}, so ${math`${size} = ${quotient}`}.${sign}`,
      ],
    ];
  const tail = written({ ...digits, negative: false, whole: '0', preperiod: '' });
  return [
    [
      say`Put ${math`x = ${size}`}, and move the point to the end of the first period, and to its start.`,
      math`${far}x = ${long} + ${tail}`,
      math`${near === 1n ? math`x` : math`${near}x`} = ${short} + ${tail}`,
    ],
    [say`Subtracting cancels the tails: ${math`${bottom === 1n ? math`x` : math`${bottom}x`} = ${top}`}.`],
    [say`So ${math`x = ${quotient}`}.${sign}`],
  ];
}

function lengthsStep(b: bigint, base: bigint, { shared, coprime, preperiod }: Splitting, length: bigint): Step {
  const power = raised(base, preperiod);
  if (coprime === 1n)
    return [
      say`In lowest terms the denominator is ${b}. It divides ${power} and no lower power, so the expansion ends after ${counted(preperiod, 'digit')}.`,
    ];
  return [
    preperiod === 0
      ? say`In lowest terms the denominator is ${b}. It is coprime to ${base}, so the period starts at once.`
      : say`In lowest terms the denominator is ${math`${shared}*${coprime}`}, where ${coprime} is coprime to ${base}. The first power of ${base} that ${shared} divides is ${power}, so ${counted(preperiod, 'digit comes', 'digits come')} before the period.`,
    say`The length of the period is the order of ${base} modulo ${coprime}: the least d with ${congruence(math`${base}^d`, 1, coprime)}, which is ${length}.`,
  ];
}

function divisionStep(a: bigint, b: bigint, base: bigint, preperiod: number, length: bigint): Step {
  const all = BigInt(preperiod) + length;
  const shown = all > MOST_DIVISIONS ? MOST_DIVISIONS : Number(all);
  const remainders = firstPowers(base, b, shown + 1).map((power) => (a * power) % b);
  const end: Line =
    shown < all
      ? say`These are the first ${shown} of ${all} divisions.`
      : length === 0n
        ? 'Nothing is left.'
        : say`The remainder ${remainders[shown]} has come before, so the digits repeat from there.`;
  return [
    say`Long division: multiply the remainder by ${base}, and divide by ${b}.`,
    ...tableOf(['division', 'digit'], remainders.slice(0, shown), (r, i) => [
      math`${r * base} = ${b}*${(r * base) / b} + ${remainders[i + 1]}`,
      spell([Number((r * base) / b)]),
    ]),
    end,
  ];
}

function wholeStep(whole: bigint, digits: Digits): Step {
  const { base } = digits;
  if (base === 10n || whole < base) return [];
  const tops: bigint[] = [];
  for (let rest = whole; rest > 0n; rest /= base) tops.push(rest);
  return [
    say`Divide ${whole} by ${base} again and again. The remainders are its digits, from the right.`,
    ...tableOf(
      ['division', 'digit'],
      tops,
      (top) => [math`${top} = ${base}*${top / base} + ${top % base}`, spell([Number(top % base)])],
      MOST_DIVISIONS,
    ),
  ];
}

/** From a fraction to digits. `digits.period` is empty where it is too long to write. */
export function forwardSteps(x: Rational, digits: Digits, splitting: Splitting, length: bigint): Step[] {
  const { base, period } = digits;
  const { num, den: b } = x.abs();
  const [whole, a] = [num / b, num % b];
  if (a === 0n) return [['It is a whole number, so nothing follows the point.'], wholeStep(whole, digits)];
  const mixed = math`${whole} + ${fraction(a, b)}`;
  const byFormula = splitting.preperiod === 0 && length <= MOST_FORMULA_LENGTH;
  return [
    whole > 0n ? [say`Take out the whole part: ${math`${x} = ${x.sign() < 0 ? math`-(${mixed})` : mixed}`}.`] : [],
    wholeStep(whole, digits),
    lengthsStep(b, base, splitting, length),
    divisionStep(a, b, base, splitting.preperiod, length),
    byFormula
      ? [
          say`The period also comes all at once, as ${math`${a}*(${raised(base, length)} - 1)/${b} = ${numberOf(period, base)}`}, written with ${counted(length, 'digit')}${base === 10n ? '' : say` in base ${base}`}.`,
        ]
      : [],
  ];
}
