import { defineCommand } from '../../src/command/command.ts';
import { choice, count, option, whole } from '../../src/command/parameters.ts';
import { expansionAnswer } from './decimal/answer.ts';
import { fullPeriodsAnswer, rotationsAnswer } from './decimal/families.ts';
import { readGiven } from './decimal/given.ts';

const BASES: Readonly<Record<string, number>> = { binary: 2, octal: 8, hex: 16 };

export const decimal = defineCommand({
  name: 'decimal',
  summary: 'The repeating expansion of a fraction in any base, and back',
  description:
    'A fraction as digits, with its period in round brackets, or digits such as 0.1(6) as a fraction. Its top and bottom may have 2,000 digits. A period is written out up to 100,000 digits, and past that only measured, which needs the primes of the denominator. show=rotations takes denominators up to 1,000, and show=full-periods goes up to 100,000.',
  parameters: {
    x: whole('A fraction such as 5/154, or digits such as 0.1(6)', (text) => text),
    base: option(count('The base to write it in, from 2 to 36; 10 if left out', 2, 36), '10'),
    from: option(count('The base that the digits of x are in; 10 if left out', 2, 36)),
    show: option(
      choice('Every fraction with that denominator, or the denominators up to x with the longest period', [
        'rotations',
        'full-periods',
      ]),
    ),
  },
  examples: [
    { ask: '/decimal 5/154', about: 'a digit before the period' },
    { ask: '/decimal 0.1(6)', about: 'back to a fraction' },
    { ask: '/decimal 1/10 base=2', about: 'in binary' },
    { ask: '/decimal 0.(01) from=2', about: 'and from it' },
    { ask: '/decimal 1/13 show=rotations', about: 'periods that are shifts of each other' },
    { ask: '/decimal 100 show=full-periods', about: 'the b whose period has φ(b) digits' },
  ],
  valueKeys: {
    fraction: 'x in lowest terms',
    whole: 'the digits before the point, with the sign',
    preperiod: 'the digits between the point and the period',
    period: 'the repeating digits: empty if the expansion ends, null if they are over 100,000',
    length: 'how many digits the period has',
    cycles: 'with `show=rotations`: the numerators, grouped by the period they share',
    periods: 'with `show=rotations`: the period of the first of each group',
    denominators: 'with `show=full-periods`: the b up to x whose period has φ(b) digits',
  },
  rephrase: (text) =>
    text
      .replace(/ (?:in |to )?base ?(?=\d)/i, ' base=')
      .replace(/ from base=/i, ' from=')
      .replace(
        / (?:in|to) (binary|octal|hex)(?:adecimal)?$/i,
        (_, name: string) => ` base=${BASES[name.toLowerCase()]}`,
      ),
  run({ x, base, from, show }, { budget }) {
    const given = readGiven(x, from, budget);
    if (show === undefined) return expansionAnswer(given, BigInt(base), budget);
    return (show === 'rotations' ? rotationsAnswer : fullPeriodsAnswer)(given.value, BigInt(base), budget);
  },
});
