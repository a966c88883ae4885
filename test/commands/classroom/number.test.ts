import { describe, expect, test } from 'vitest';
import { KINDS } from '../../../commands/classroom/facts/rank.ts';
import { anOrdinal } from '../../../commands/classroom/facts/wording.ts';
import { lineText } from '../../../src/render/blocks.ts';
import { Numerals } from '../../../src/render/numerals.ts';
import { ask, budgetOfChecks } from '../../support/ask.ts';
import { FAMOUS } from './famous.ts';

const kindsOf = async (n) => (await ask(`/number ${n}`)).value.kinds;

test('1729 leads with its cubes and with being a Carmichael number', async () => {
  const { text, value, working } = await ask('/number 1729');
  expect(value.kinds.slice(0, 2)).toEqual(['taxicab', 'carmichael']);
  expect(value.kinds.at(-1)).toBe('size');
  expect(text).toContain('1729 = 1³ + 12³ = 9³ + 10³');
  expect(text).not.toContain('odd,');
  expect(working).toContain('odd,');
});

describe('beyond 5,000', () => {
  test.each(FAMOUS)('%s has the fact "%s", and the number two on does not', async (n, kind) => {
    expect(await kindsOf(n)).toContain(kind);
    if (n.length < 8 && /^\d+$/.test(n)) expect(await kindsOf(`${n}+2`)).not.toContain(kind);
  });

  test('a number with as many twos as a factorial is not taken for one', async () => {
    expect(await kindsOf('2^97*3')).not.toContain('factorial');
    expect(await kindsOf('3*100!')).not.toContain('factorial');
  });
});

describe('degenerate and huge numbers', () => {
  test('0 and 1 get their own true words', async () => {
    expect((await ask('/number 0')).text).toContain('multiple of every number');
    expect((await ask('/number -0')).value).toEqual({ number: '0', kinds: [], probable: [] });
    expect(await kindsOf(1)).toEqual(['unit', 'size']);
  });

  test('a negative number is told without its sign, and says so first', async () => {
    const { text, value } = await ask('/number -28');
    expect(value).toEqual((await ask('/number 28')).value);
    expect(text.split('\n').slice(0, 2)).toEqual(['The number −28', 'Leave the minus sign aside.']);
    expect((await ask('/number -(10^40)')).text).toContain('n = 10⁴⁰. /factor abs(-(10^40))');
  });

  test('a long number is called n', async () => {
    const { text } = await ask('/number 2^521-1');
    expect(text).toContain('n = 2⁵²¹ − 1. /isprime 2^521-1 method=lucas-lehmer');
    expect(text).not.toContain(`${2n ** 521n - 1n}`);
  });

  test('what rests on a probable prime says so, and what is proven does not', async () => {
    const probable = await ask('/number 10^100+267');
    expect(probable.value.probable).toContain('prime');
    expect(probable.text).toContain('rests on a probable prime');
    expect((await ask('/number 10^30+57')).value).toMatchObject({
      kinds: expect.arrayContaining(['prime']),
      probable: [],
    });
  });

  test('out of time, it tells what it found and counts what it did not try', async () => {
    const { status, text, value } = await ask('/number (10^60+7)^2*(10^70+33)^2', { budget: budgetOfChecks(400) });
    expect(status).toBe('partial');
    expect(value.kinds).toContain('square');
    expect(value.kinds).not.toContain('divisor-count');
    expect(text).toMatch(new RegExp(`ran out before \\d+ of the ${KINDS.length} kinds`));
  });

  test.each([
    ['10^100000', 'at most 100,000 digits'],
    ['1/2', 'whole number'],
    ['', 'missing'],
  ])('"%s" is refused with the cause', async (n, cause) => {
    expect(await ask(`/number ${n}`)).toMatchObject({ status: 'invalid', text: expect.stringContaining(cause) });
  });
});

test('an ordinal takes the article that it is read with', () => {
  const said = [4n, 8n, 11n, 18n, 21n, 80n, 110n, 1100n, 11000n].map((k) => lineText(anOrdinal(k), new Numerals()));
  expect(said.join()).toBe('a 4th,an 8th,an 11th,an 18th,a 21st,an 80th,a 110th,a 1100th,an 11000th');
});
