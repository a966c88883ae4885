import { describe, expect, it } from 'vitest';
import { solve } from '../../../commands/course/solve.ts';
import { ask, budgetOfChecks } from '../../support/ask.ts';
import { answer, residue, upTo } from './solving.ts';

const P = '(2^89-1)';
const HARD = '1522605027922533360535618378132637429718068114961380688657908494580122963258952897654000350692006139';

describe('input that has another reading', () => {
  it.each([
    ['/solve x ≡ 1 mod 3 or x ≡ 2 mod 5', '“or” is a word'],
    ['/solve 2x + 3y = 7 now', '“now” is a word'],
    ['/calc 2 to 3', '“to” is a word'],
    ['/solve 2e+3f = 7', '2*e+3 or as 2*10^3'],
    ['/solve 3a+2e-1 = 7', '2*e-1 or as 2*10^-1'],
    ['/solve 0x1 + 2x2 = 4', '0*x1'],
    ['/calc 17 % 5 + 1', 'two ways'],
    ['/calc 17 % 5 * 2', 'two ways'],
    ['/solve x + 7 % 5 = 2', 'two ways'],
    ['/calc 17 mod 5 + 1', 'mod (5 + 1)'],
    ['/calc (12,18)', 'gcd(12, 18) or as 12.18'],
    ['/calc 2*[12,18]', 'lcm(12, 18)'],
    ['/solve xy = 6, x!=1', 'x ≠ 1 or as x! = 1'],
    ['/calc 7 mod 3 = 4', 'never 4'],
    ['/solve x mod 7 = 9', 'never 9'],
    ['/solve x + y = 10, x = 1 mod 3', 'or to every statement'],
    ['/solve 2^x ≡ 1 mod 7, x < 0', 'cannot be negative'],
  ])('refuses %s', async (question, cause) => {
    expect(await ask(question)).toMatchObject({ status: 'invalid', text: expect.stringContaining(cause) });
  });

  it.each([
    ['/solve (a) 25x ≡ 15 (mod 29).', 'Solve 25x ≡ 15 (mod 29)'],
    ['/solve 3. (ii) 25x ≡ 15 (mod 29)', 'Solve 25x ≡ 15 (mod 29)'],
    ['/solve 3 ab + 2 uv = 1e3', 'Solve 3ab + 2uv = 1000 in whole numbers'],
    ['/solve x + y = 10, x mod 3 = 1', 'Solve x + y = 10 and x ≡ 1 (mod 3) in whole numbers'],
    ['/solve (x + 7) % 5 = 2', 'Solve x + 7 ≡ 2 (mod 5)'],
    ['/calc 2^40 mod 10^9+7', 'Work out 2⁴⁰ mod 10⁹ + 7'],
    ['/calc 3^100 mod 7 = 4', 'Is 3¹⁰⁰ ≡ 4 (mod 7)?'],
    ['/calc gcd(12,18)', 'Work out gcd(12, 18)'],
    ['/legendre (-1/p)', 'The primes p modulo which −1 is a square'],
  ])('reads %s', async (question, title) => {
    expect((await ask(question)).text.split('\n')[0]).toBe(title);
  });
});

describe('what an answer says', () => {
  it.each([
    ['/gcd n, n+2', 'the gcd of the values divides 2'],
    ['/gcd 21n+4, 14n+3', 'the values are coprime too'],
    ['/gcd 2x+2, 4x+4', 'may have another gcd'],
    ['/gcd x^2 - 1, 0', 'Every polynomial divides 0'],
    ['/legendre 4 15', '2² ≡ 4 (mod 15)'],
    ['/solve x^3 - x = 0', '0 is a root'],
    ['/solve x^2 - 13y^2 = 27', '√13 = [3; (1, 1, 1, 1, 6)]'],
    ['/solve m^2 - 13f^2 = 27', 'F = gcd(m, f)'],
    ['/pell m^2 - 2k^2 = 7', 'for any whole K'],
    ['/solve 3^n ≡ 13 mod 101', 'Both lists hold 49'],
    ['/solve n*2^n + 1 = 3k', 'n = 1 + 6t, 2 + 6t'],
  ])('%s', async (question, words) => {
    const { text, working } = await ask(question);
    expect(`${text}\n${working}`).toContain(words);
  });

  it.each([
    ['x^2 = 2', 'between 1² and 2²'],
    ['x^3 = -9', 'between (−3)³ and (−2)³'],
    ['x^4 = -4', 'never negative'],
    ['x^2 + x = 1', 'discriminant, 5, is no square'],
    ['x^3 + x = 3', 'would divide 3'],
    ['4x^2 = 1', 'In fractions it has −1/2 and 1/2'],
    ['x^2 + y^2 = 103', 'never 3, the residue of 103'],
    ['x^2 - 34y^2 = -1', 'U² − 34Y² = −1, which has none'],
    ['4^x = 8', 'no power of 4'],
    ['2^(2x) = 8', '2x = 3'],
    ['2n | 3', 'would divide 3'],
    ['2^n + 1 = 7m', '2ⁿ + 1 ≡ 0 (mod 7)'],
    ['2x + 4y ≡ 1 (mod 1000)', 'minors'],
    ['x^2 + y^2 ≡ 3 (mod 4)', 'none of the 16 choices'],
    ['x^2 ≡ 1 (mod 10^9+7), x ≡ 2 (mod 10^9+7)', 'share no root'],
  ])('%s has no solution, with a reason and a check', async (question, reason) => {
    const { text } = await ask(`/solve ${question}`);
    expect(text).toMatch(/There is no solution\.[\s\S]*Check: /);
    expect(text).toContain(reason);
  });

  it('names no fraction that a bound or a denominator rules out', async () => {
    expect((await ask('/solve (2x - 1)(x - 1) = 0')).text).toContain('also has 1/2');
    expect((await ask('/solve (2x - 1)(x - 1)/(2x - 1) = 0')).text).not.toContain('fractions');
  });
});

describe('probable primes', () => {
  it.each([
    `/solve xy = ${P}`,
    `/solve x^2 + 3y^2 = ${P}`,
    `/solve x^2 - 2y^2 = ${P}`,
    `/solve x^2 - 2 = ${P}y`,
    `/solve n + 1 | ${P}`,
    `/solve x^2 + y^2 = ${P}z^2`,
    `/solve 3^x ≡ 9 mod ${P}`,
    `/sqrtmod 2 mod ${P}`,
    `/pell 2 ${P}`,
    `/calc (${P} - 1)! mod ${P}`,
    `/calc 9^9^9^9 mod ${P}`,
    `/gcd x^2 - 1, x - 1 mod ${P}`,
  ])('%s says once that it rests on one', async (question) => {
    expect((await ask(question)).text.match(/probable prime/g)).toHaveLength(1);
  });

  it.each([`/solve x^2 + x ≡ 1 mod 2*${P}`, `/solve 2x ≡ 1 mod ${P}`, '/solve xy = 2^61 - 1'])(
    '%s rests on none',
    async (question) => {
      expect((await ask(question)).text).not.toContain('probable');
    },
  );
});

describe('a time-out', () => {
  it.each([
    [`/solve xy = 6*${HARD}`, 'So far it is 2 · 3 · 15226'],
    [`/sqrtmod 2 mod ${HARD}`, 'write the modulus as their product'],
    [`/pell 1 ${HARD}`, 'needs the prime factors'],
    [`/calc 9^9^9^9 mod ${HARD}`, 'needs the prime factors'],
    ['/pell 10^30+3', 'infinitely many solutions'],
    ['/solve x^2 - (10^30+3)y^2 = 1', 'It had not ended after'],
    ['/solve x^500 + x + 1 ≡ 0 mod 3*(2^61-1)', 'Modulo 3, x ≡ 1 (mod 3)'],
    ['/solve x^2 + y^2 ≡ 1 mod 1000', 'such as (0, 1), (0, 249)'],
  ])('%s says what is known', async (question, known) => {
    // The factoring kernels do much between two looks at the budget.
    const checks = question.includes(HARD) ? 30 : 1000;
    const reply = await ask(question, { budget: budgetOfChecks(checks) });
    expect(reply).toMatchObject({ status: 'partial', text: expect.stringContaining(known) });
  });
});

describe('exponents', () => {
  it('solves gⁿ + b = cm as trying each n does', () => {
    for (const [g, b, c] of [-2, 2, 3, 6].flatMap((g) =>
      upTo(-3, 3).flatMap((b) => [-7, 1, 4, 12].map((c) => [g, b, c])),
    )) {
      const { value } = answer(solve, `(${g})^n + (${b}) = (${c})m, n ≤ 12`);
      const tried = upTo(0, 12).filter((n) => residue(g ** n + b, Math.abs(c)) === 0);
      const expected = tried.map((n) => `${(g ** n + b) / c + 0},${n}`);
      expect([value.count, value.solutions.map(String).sort()], `${[g, b, c]}`).toEqual([
        tried.length,
        expected.sort(),
      ]);
    }
  });

  it('counts the solutions of 2ⁿ − 1 = 7m as infinite', async () => {
    expect((await ask('/solve 2^n - 1 = 7m')).value).toMatchObject({ count: 'infinite', classes: [['0', '3']] });
  });

  it('takes no half for a residue in 2^(n − 1) − 4 = 7m', async () => {
    expect((await ask('/solve 2^(n-1) - 4 = 7m')).value.solutions).toEqual([
      ['0', '3'],
      ['4', '6'],
    ]);
  });

  it('needs no factors of the modulus when the powers repeat soon', async () => {
    const { value } = await ask(`/solve (-1)^x ≡ -1 mod ${HARD}`, { budget: budgetOfChecks(5000) });
    expect(value.classes).toEqual([['1', '2']]);
  });
});
