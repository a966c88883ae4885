import { expect } from 'vitest';
import { Budget } from '../../src/math/core/budget.ts';
import { perform } from '../../src/runner/perform.ts';
import { TEXT_ONLY } from '../../src/runner/runner.ts';
import { ask, budgetOfChecks } from './ask.ts';

async function askCounting(question, resume = undefined) {
  let checks = 0;
  const reply = await ask(question, { resume, budget: new Budget(undefined, { cancelled: () => checks++ < 0 }) });
  return { reply, checks };
}

/** Cuts a question short after a share of its work, then goes on: the same answer must come, for less work. */
export async function interrupted(question, share = 0.7) {
  const whole = await askCounting(question);
  const first = await ask(question, { budget: budgetOfChecks(Math.floor(whole.checks * share)) });
  expect(first.status).toBe('partial');
  const rest = await askCounting(question, first.resume);
  expect(rest.reply).toMatchObject({ status: 'ok', text: whole.reply.text, working: whole.reply.working });
  expect(rest.checks).toBeLessThan(whole.checks);
  return first;
}

/** Asks a question whose time runs out after a share of the work that it does before its working. */
export async function askCut(question, share, options = {}) {
  let checks = 0;
  await perform({ kind: 'ask', question, wants: TEXT_ONLY }, new Budget(undefined, { cancelled: () => checks++ < 0 }));
  return ask(question, { ...options, budget: budgetOfChecks(Math.floor(checks * share)) });
}
