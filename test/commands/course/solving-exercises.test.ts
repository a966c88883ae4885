import { describe, expect, it } from 'vitest';
import { calc } from '../../../commands/course/calc.ts';
import { crt } from '../../../commands/course/crt.ts';
import { gcd } from '../../../commands/course/gcd.ts';
import { inverse } from '../../../commands/course/inverse.ts';
import { solve } from '../../../commands/course/solve.ts';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { Random } from '../../../src/math/core/random.ts';
import { ask } from '../../support/ask.ts';

describe.each([
  ['gcd', gcd, (value, level) => (level === 3 ? value.bezout : [value.gcd])],
  ['inverse', inverse, (value) => [value.inverse]],
  ['powers', calc, (value) => [value.result]],
  ['crt', crt, (value) => value.solutions],
  ['congruence', solve, (value) => value.solutions],
])('/practice %s', (_topic, { exercises: [exercise] }, replyFrom) => {
  it.each([1, 2, 3])('at level %i has working, takes the right reply and refuses a near miss', async (level) => {
    const random = Random.seeded(BigInt(level));
    for (let i = 0; i < 15; i++) {
      const givens = exercise.make(level, random);
      const { value, steps } = await ask(exercise.question(givens));
      const [first, ...rest] = replyFrom(value, level);
      const verdicts = [first, BigInt(first) + 1n].map((n) =>
        exercise.judge(givens, [n, ...rest].join(', '), UNLIMITED),
      );
      expect([steps.length > 0, ...verdicts.map(({ correct }) => correct)], JSON.stringify(givens)).toEqual([
        true,
        true,
        false,
      ]);
    }
  });
});

it.each([
  ['9, 22', true],
  ['x ≡ -4, 9 (mod 26)', true],
  ['x ≡ 9 (mod 13)', true],
  ['x = 9 or x = 48', true],
  ['9', false],
  ['9, 22, 3', false],
  ['x ≡ 1 (mod 2)', false],
  ['none', false],
])('judges “%s” for 12x ≡ 4 (mod 26)', (reply, correct) => {
  expect(solve.exercises[0].judge({ q: '0', a: '12', b: '4', m: '26' }, reply, UNLIMITED).correct).toBe(correct);
});

it.each([
  ['23', true],
  ['x ≡ -82 (mod 105)', true],
  ['23 mod 35', false],
])('judges “%s” for Sunzi’s problem', (reply, correct) => {
  expect(crt.exercises[0].judge({ moduli: '3 5 7', x: '23' }, reply, UNLIMITED).correct).toBe(correct);
});
