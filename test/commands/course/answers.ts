import { expect } from 'vitest';
import { ask } from '../../support/ask.ts';

/** The value of an answer that must be complete. */
export async function valueFor(question) {
  const { status, text, value } = await ask(question);
  expect(status, `${question}: ${text}`).toBe('ok');
  return value;
}

/** Numbers as `value` gives them, at any depth. */
export const spelt = (x) => (Array.isArray(x) ? x.map(spelt) : `${x}`);

export async function expectRefusal(question, cause) {
  expect(await ask(question)).toMatchObject({ status: 'invalid', text: expect.stringContaining(cause) });
}
