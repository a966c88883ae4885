import { expect, test } from 'vitest';
import { valueFor } from './answers.ts';
import CASES from './arithmetic-cases.json';

test.each(Object.entries(CASES))('%s agrees with PARI/GP or a search', async (question, value) => {
  expect(await valueFor(question)).toMatchObject(value);
});
