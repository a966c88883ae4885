import { describe, expect, test } from 'vitest';
import { poolOf } from '../../../commands/classroom/daily/pool.ts';
import { LEVELS } from '../../../commands/classroom/daily/post.ts';
import { factOf, KINDS } from '../../../commands/classroom/facts/rank.ts';
import { suggestion } from '../../../commands/classroom/facts/suggestion.ts';
import { ENTRIES } from '../../../commands/registry.ts';
import { Budget } from '../../../src/math/core/budget.ts';
import { Subject } from '../../../src/math/facts/subject.ts';
import { perform } from '../../../src/runner/perform.ts';
import { TEXT_ONLY } from '../../../src/runner/runner.ts';
import { ask } from '../../support/ask.ts';
import { FAMOUS } from './famous.ts';

const asked = new Map();

/** The questions that are not answered, each with what was said. */
async function unanswered(questions) {
  for (const question of questions.filter((one) => !asked.has(one))) {
    asked.set(question, await perform({ kind: 'ask', question, wants: TEXT_ONLY }, new Budget()));
  }
  return questions.filter((one) => asked.get(one).status !== 'ok').map((one) => `${one}: ${asked.get(one).text}`);
}

/** The first numbers with the fact from `start` on, in one direction, as far as 1 or 5,000. */
function having(kind, start, step, count) {
  const found = [];
  for (let n = start; n >= 1n && n <= 5000n && found.length < count; n += step) {
    const fact = factOf(kind, new Subject(n));
    if (fact !== undefined) found.push([n, fact]);
  }
  return found;
}

describe('a suggested command answers', () => {
  test('for the two least numbers with each kind of fact, and the greatest to 5,000', async () => {
    const samples = KINDS.flatMap((kind) => [...having(kind, 1n, 1n, 2), ...having(kind, 5000n, -1n, 1)]);
    const own = samples.map(([n, { kind, witness }]) => kind.explore(witness, `${n}`));
    expect(await unanswered(own)).toEqual([]);
    expect(samples.map(([n, fact]) => suggestion(fact, `${n}`, ENTRIES))).toEqual(own);
  });

  test.each(['school', 'university'])('for the first and last %s post of each theme', async (level) => {
    const pool = poolOf(LEVELS[level]);
    const ends = pool.filter(({ theme }, i) => pool[i - 1]?.theme !== theme || pool[i + 1]?.theme !== theme);
    const questions = ends.map(({ theme: { kind }, n }) => kind.explore(kind.find(new Subject(n)), `${n}`));
    expect(await unanswered(questions)).toEqual([]);
  });

  test.each(['0', '-28', ...FAMOUS.map(([n]) => n)])('as /number %s prints it', async (n) => {
    const { text, working } = await ask(`/number ${n}`);
    const questions = `${text}\n${working}`.match(/(?<= )\/[a-z]+ .*$/gm);
    expect(await unanswered(questions)).toEqual([]);
  });
});
