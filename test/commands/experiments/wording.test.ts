import { expect, test } from 'vitest';
import { bestTime } from '../../../commands/experiments/curve/laps.ts';
import { ask } from '../../support/ask.ts';

test.each([
  ['/curve y^2 + y = x^3 - x^2 mod 11', 'With the square in y completed, the right side has a repeated root'],
  ['/curve x^3 - x^2 mod 11', 'The polynomial has a repeated root'],
  ['/curve x^3 + x + 1 mod 3', 'The only non-zero square is 1.'],
  ['/fermat curve 6 c=3', 'no whole point; whether it has a rational one is not decided'],
  ['/fermat regular 5', 'does not divide the numerator of B₂.'],
  ['/satotate x^3 - 1 upto=7', 'in the long run half'],
])('%s says no more than is so', async (question, words) => {
  const { text, working } = await ask(question);
  expect(text + working).toContain(words);
});

test('a pause during the first run does not become a method’s time in the race', () => {
  const timeOf = (durations) => {
    let clock = 0;
    return bestTime(
      () => {
        clock += durations.shift();
        return clock;
      },
      () => clock,
    );
  };
  expect(timeOf([12, 1, 2]).ms).toBe(1);
  expect(timeOf([100])).toEqual({ result: 100, ms: 100 });
});
