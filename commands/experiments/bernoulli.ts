import { type AnswerFile, type Check, check } from '../../src/answer/answer.ts';
import { math } from '../../src/answer/formula.ts';
import { figures } from '../../src/answer/notation.ts';
import { say } from '../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../src/command/command.ts';
import { checkBounds, integer } from '../../src/command/parameters.ts';
import { type Budget, UNLIMITED, unlessOutOfTime } from '../../src/math/core/budget.ts';
import { max, min, range } from '../../src/math/core/integer.ts';
import { Rational } from '../../src/math/core/rational.ts';
import { nextPrime } from '../../src/math/primes/neighbours.ts';
import {
  BERNOULLI_LIMIT,
  bernoulliByPowerSum,
  bernoulliByRecurrence,
  bernoulliByZeta,
  bernoulli as bernoulliNumber,
  fractionMod,
  RECURRENCE_UP_TO,
} from '../../src/math/series/bernoulli.ts';
import { sizeChart } from './bernoulli/chart.ts';
import { unfinished } from './bernoulli/unfinished.ts';
import { ODD_STEPS, recurrenceSteps, zetaSteps } from './bernoulli/working.ts';
import { withoutName } from './series/notation.ts';
import { dataFile } from './series/shown.ts';

const TABLE_UP_TO = 200n;

function powerSumCheck(n: bigint, value: Rational, budget: Budget): Check {
  const p = nextPrime(max(n + 2n, 1000n));
  const residue = bernoulliByPowerSum(n, p, budget);
  return check(
    say`modulo the prime ${p} it is ${residue}, and so is ${math`(0^${n} + 1^${n} + ⋯ + ${p - 1n}^${n})/${p}`}`,
    fractionMod(value, p) === residue,
  );
}

type Entry = readonly [index: bigint, value: Rational];

const firstNumbers = (last: bigint): Entry[] => range(0n, min(last, TABLE_UP_TO)).map((k) => [k, bernoulliNumber(k)]);

const tableFile = (entries: readonly Entry[]): AnswerFile =>
  dataFile('bernoulli', ['n', 'numerator', 'denominator'], entries, ([k, B]) => [k, B.num, B.den]);

export const bernoulli: Command = defineCommand({
  name: 'bernoulli',
  summary: 'The Bernoulli number Bₙ, as an exact fraction',
  description:
    'Gives Bₙ, defined by x/(eˣ − 1) = Σ Bₙxⁿ/n!, so that B₁ = −1/2, with the sum of powers and the value of ζ that it belongs to. An even n can be at most 100,000.',
  parameters: { n: integer('The index', { least: 0n, mostDigits: 1000 }) },
  examples: [
    { ask: '/bernoulli 12', about: 'where 691 first appears' },
    { ask: '/bernoulli 100', about: 'by rounding a multiple of ζ(100)' },
  ],
  valueKeys: { result: 'Bₙ', denominator: 'if the time ran out: the denominator of Bₙ' },
  rephrase: (text) => withoutName(text, 'B'),
  run({ n }, { budget }) {
    const question = say`The Bernoulli number ${math`B_${n}`}`;
    if (n > 1n && n % 2n === 1n) {
      return {
        question,
        result: [math`B_${n} = 0`, 'So is every Bernoulli number with an odd index above 1.'],
        check: n < 1000n ? powerSumCheck(n, Rational.ZERO, UNLIMITED) : undefined,
        steps: () => ODD_STEPS,
        value: { result: Rational.ZERO },
      };
    }
    const index = Number(checkBounds(n, 'An even n', { most: BERNOULLI_LIMIT }));
    const numbers = index > RECURRENCE_UP_TO ? [] : bernoulliByRecurrence(index);
    const found = unlessOutOfTime(() => {
      const zeta = index > RECURRENCE_UP_TO ? bernoulliByZeta(index, budget) : undefined;
      const result = zeta?.value ?? numbers[index];
      return { zeta, result, check: powerSumCheck(n, result, zeta ? budget : UNLIMITED) };
    });
    if (found === undefined) {
      return {
        question,
        ...unfinished(index),
        figures: () => [sizeChart(n, firstNumbers(n - 1n))],
        files: () => [tableFile(firstNumbers(n - 1n))],
      };
    }
    const { zeta, result } = found;
    const tabled = (): Entry[] => [...firstNumbers(max(n, 30n)), ...(n > TABLE_UP_TO ? [[n, result] as const] : [])];
    return {
      question,
      result: [
        math`B_${n} = ${result}`,
        ...(n === 1n
          ? [say`Books that start from ${math`x/(1 - e^{-x})`} have ${math`+1/2`} here, and agree on the rest.`]
          : []),
        ...(n >= 12n ? [say`That is about ${figures(result, 6)}.`] : []),
      ],
      check: found.check,
      steps: () => (zeta ? zetaSteps(index, zeta) : recurrenceSteps(numbers)),
      figures: () => (n < 2n ? [] : [sizeChart(n, tabled())]),
      files: () => [tableFile(tabled())],
      value: { result },
    };
  },
});
