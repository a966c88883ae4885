import { check, type Step } from '../../src/answer/answer.ts';
import { expression } from '../../src/answer/expression.ts';
import { math } from '../../src/answer/formula.ts';
import { congruence } from '../../src/answer/notation.ts';
import { say } from '../../src/answer/prose.ts';
import { defineCommand } from '../../src/command/command.ts';
import { typedInteger } from '../../src/command/parameters.ts';
import { extendedGcd } from '../../src/math/core/gcd.ts';
import { mod } from '../../src/math/core/integer.ts';
import { inverseExercise } from './inverse/exercise.ts';
import { bezoutRows, euclidChain, sumOfMultiples } from './shared/euclid.ts';
import { modulusParameter, modulusShown } from './shared/modulus.ts';

export const inverse = defineCommand({
  name: 'inverse',
  summary: 'The inverse of a modulo m by Euclid’s algorithm, or why there is none',
  description:
    'Finds the x with ax ≡ 1 (mod m) from Bézout’s identity. If a and m share a factor there is none, and a is shown to be a zero divisor. m may have 5,000 digits.',
  parameters: { a: typedInteger('The number to invert'), m: modulusParameter },
  examples: [
    { ask: '/inverse 17 mod 43', about: 'by Euclid’s algorithm' },
    { ask: '/inverse 12 mod 26', about: 'a zero divisor has none' },
  ],
  valueKeys: { inverse: 'the least non-negative inverse, or `null`', gcd: 'the gcd of a and m' },
  exercises: [inverseExercise],
  run({ a: typed, m: modulus }, { budget }) {
    const [m, shown] = [modulus.value, modulusShown(modulus)];
    const a = mod(typed.value, m);
    const { gcd, x, y } = extendedGcd(a, m, budget);
    const question = say`The inverse of ${expression(typed.expr)} modulo ${shown}`;
    const opening: Step[] = [
      a === typed.value ? [] : [say`Reduce first: ${congruence(typed.value, a, m)}.`],
      a > 1n ? [say`Run Euclid’s algorithm on ${m} and ${a}.`, ...euclidChain(m, a)] : [],
    ];
    if (gcd !== 1n) {
      const partner = m / gcd;
      return {
        question,
        result: [
          a === 0n
            ? say`There is none, because it is a multiple of ${shown}.`
            : say`There is none, because it shares the factor ${gcd} with ${shown}.`,
          ...(a === 0n ? [] : [say`It is a zero divisor: ${congruence(math`${a}*${partner}`, 0n, shown)}.`]),
        ],
        check: check(say`${gcd} divides both numbers`, gcd > 1n && typed.value % gcd === 0n && m % gcd === 0n),
        steps: () => [
          ...opening,
          [say`The gcd is ${gcd}. It divides every ${math`${a}x - ${m}y`}, so that is never 1.`],
        ],
        value: { inverse: null, gcd },
      };
    }
    const found = mod(x, m);
    const identity = math`1 = ${sumOfMultiples([
      [y, m],
      [x, a],
    ])}`;
    return {
      question,
      result: [math`${found}`],
      check: check(congruence(math`${typed.value}*${found}`, 1n, shown), (typed.value * found - 1n) % m === 0n),
      steps: () =>
        a <= 1n
          ? [
              ...opening,
              [m === 1n ? 'Modulo 1 all numbers are congruent, so 0 is its own inverse.' : '1 is its own inverse.'],
            ]
          : [
              ...opening,
              [
                say`The gcd is 1, so there is an inverse. Write each remainder in terms of ${m} and ${a}.`,
                ...bezoutRows(m, a),
              ],
              [say`Read ${identity} modulo ${m}: the inverse is ${x === found ? found : math`${x} ≡ ${found}`}.`],
            ],
      value: { inverse: found, gcd },
    };
  },
});
