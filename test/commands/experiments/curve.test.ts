import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkCount } from '../../../commands/experiments/curve/check.ts';
import { countBy, problemOf } from '../../../commands/experiments/curve/problem.ts';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { multiple, witnessAt } from '../../../src/math/curves/group.ts';
import { solutionsByPairs } from '../../math/curves/brute-force.ts';
import { ask, budgetOfChecks } from '../../support/ask.ts';
import { interrupted } from '../../support/interrupted.ts';
import { askUntil } from './ask-until.ts';

it.each([
  ['/curve 2x^6 + 3x^5 + 7x^3 + 6x^2 - 9x + 1 mod 11', { affine: '10' }],
  ['/curve x^3 + 80x + 52 mod 3757446712897', { affine: '3757446419779', trace: '293118' }],
  ['/curve 4x^4 - 4x^3 + 5x^2 - 7x - 6 mod 409', { affine: '373' }],
  ['/curve x^3 + 79x + 66 mod 303232274904254407', { affine: '303232274866715924', trace: '37538483' }],
  ['/curve 4x^3 + 6x^2 + 9x - 6 mod 43', { affine: '50' }],
  ['/curve x^3 + 29x + 11 mod 116548331', { affine: '116541120', trace: '7211' }],
  ['/curve 4x^6 + 5x^5 - 5x^3 + 7x^2 + 5x + 9 mod 701', { affine: '722' }],
  ['/curve x^3 + 19x + 71 mod 96984872161', { affine: '96984725033', trace: '147128' }],
  ['/curve 4x^6 + 7x^5 - 1x^4 + 6x^3 - 5x^2 + 3x - 6 mod 5', { affine: '6' }],
  ['/curve x^3 + 97x + 48 mod 7632283957', { affine: '7632317879', trace: '-33922' }],
  ['/curve 3x^4 - 2x^3 - 5x + 2 mod 967', { affine: '969' }],
  ['/curve x^3 + 64x + 69 mod 6260593425481', { affine: '6260595862750', trace: '-2437269' }],
  ['/curve 4x^6 - 1x^5 - 9x^3 - 8x^2 + 5x + 5 mod 89', { affine: '84' }],
  ['/curve x^3 + 47x + 30 mod 40141347951556157', { affine: '40141347999724881', trace: '-48168724' }],
  ['/curve 3x^6 + 2x^5 + 2x^4 + 7x^3 + 2x^2 + 7x + 2 mod 3', { affine: '2' }],
  ['/curve x^3 + 45x + 84 mod 2612545609', { affine: '2612486365', trace: '59244' }],
  ['/curve y^2 = x^3 - 1 mod 7', { affine: '3', trace: '4' }],
  ['/curve x^3 + 7 mod 2^256 - 2^32 - 977', { trace: '432420386565659656852420866390673177327', method: 'cm' }],
  ['/curve x^3 + x^2 mod 10^30 + 57', { trace: '1', method: 'formula' }],
  ['/curve y^2 + y = x^3 - x^2 mod 2', { affine: '4', trace: '-2' }],
  ['/curve y^2 + y = x^3 - x^2 mod 13', { trace: '4' }],
  ['/curve x^2 + y^2 = 1 mod 1000003', { affine: '1000004', trace: null }],
  ['/curve [1,2,3,4,5] mod 1000003', { trace: '1084' }],
  ['/curve 0 mod 5003', { affine: '5003' }],
  ['/curve -1 mod 10^9 + 7', { affine: '0' }],
  ['/curve 7x^3 + x mod 7', { affine: '7', trace: '0' }],
])('%s', async (question, value) => {
  expect(await ask(question)).toMatchObject({ status: 'ok', value });
});

it.each([
  'x^3-1 7',
  'x^3 -1, 7',
  'y² ≡ x³ − 1 (mod 7)',
  'x^3 - 1 = y^2 modulo 7',
  '$y^2 \\equiv x^3 - 1 \\pmod{7}$',
  'E: y^2 = x^3 - 1 over F_7',
  'y^2 = x^3 - 1 over GF(7)',
  'f(x) = x^3 - 1, p = 7',
  'f=t^3-1 p=7',
  '(x-1)(x^2+x+1) mod 7 euler',
  'x^3/8 + 6 mod 7',
  'x3 - 1 mod 7',
  'Y2 = X3 + 0x - 1 in Z/7Z',
  '[0,-1] mod 7',
  'E = [0, 0, 0, 0, 6], 7',
])('reads %s', async (text) => {
  expect((await ask(`/curve ${text}`)).value).toMatchObject({ affine: '3', trace: '4' });
});

it.each([
  ['x^3 + 1 mod 15', /must be a prime/],
  ['x^3 + 1', /p is missing/],
  ['y^3 = x^2 + 1 mod 7', /no higher power of y/],
  ['y = x^3 + 1 mod 7', /y² = f\(x\)/],
  ['x^3 + ax + b mod 7', /no other letter/],
  ['t3 + 1 mod 7', /polynomial in x/],
  ['[1, 2, 3] mod 7', /list of coefficients/],
  ['x^3/7 + 1 mod 7', /divides a denominator/],
  ['x^101 mod 7', /at most 100/],
  ['x^5 + x + 3 mod 10^9 + 7', /degree 5 and up/],
  ['x^3 + x + 3 mod 10^30 + 57', /at most 10\^24/],
  ['x^3 + 1 mod 10^9 + 7 method=pairs', /at most 50,000/],
])('refuses %s', async (text, cause) => {
  expect(await ask(`/curve ${text}`)).toMatchObject({ status: 'invalid', text: expect.stringMatching(cause) });
});

it('lists the solutions that trying all pairs finds, by any method and with terms in y', () => {
  const small = (most) => fc.array(fc.bigInt(-9n, 9n), { minLength: 1, maxLength: most + 1 });
  const written = (f) => f.map((c, i) => `(${c})x^${i}`).join('+');
  const methods = fc.constantFrom('pairs', 'list', 'table', 'euler', 'bsgs', 'cm');
  return fc.assert(
    fc.asyncProperty(
      fc.bigInt(1n, 3n),
      small(1),
      small(5),
      fc.constantFrom(2, 3, 5, 7, 11, 37),
      methods,
      async (c, h, f, p, method) => {
        fc.pre(c % BigInt(p) !== 0n);
        const { value, files } = await ask(
          `/curve ${c}y^2 + (${written(h)})y = ${written(f)} mod ${p} method=${method}`,
        );
        const solutions = solutionsByPairs({ c, h, f }, p);
        expect(value.affine).toBe(`${solutions.length}`);
        expect(files[0].content.trim().split('\r\n')).toEqual(['x,y', ...solutions.map(String)]);
      },
    ),
    { numRuns: 150 },
  );
});

describe('the answer', () => {
  it('calls a curve elliptic only when it is', async () => {
    expect((await ask('/curve x^3 + 2x + 1 mod 41')).text).toContain('elliptic curve');
    const { text } = await ask('/curve x^3 + 2x + 1 mod 59');
    expect(text).toContain('singular');
    expect(text).not.toContain('Hasse');
  });

  it('says when another method had to stand in', async () => {
    expect((await ask('/curve x^5 + 1 mod 11 method=bsgs')).text).toContain(
      'needs an elliptic curve, so this count is by a table',
    );
  });

  it('shows baby steps and giant steps that do meet', async () => {
    let meetings = 0;
    for (const p of [233n, 257n, 1009n, 1000003n]) {
      for (let b = 1n; b <= 12n; b++) {
        const curve = { p, a: 1n, b };
        const { working } = await ask(`/curve [1, ${b}] mod ${p} method=bsgs`);
        const found = working
          .replaceAll('−', '-')
          .matchAll(/At x = (\d+) .* are (\d*)P .* m = (\d+)\.\n.*: (\d+)P = (-?\d+)P/g);
        for (const [x, spacing, m, giant, baby] of [...found].map((match) =>
          match.slice(1).map((n) => BigInt(n || 1)),
        )) {
          const { point, curve: twist } = witnessAt(x, curve);
          expect(multiple(giant, point, twist)).toEqual(multiple(baby, point, twist));
          expect(baby % spacing === 0n && baby ** 2n <= (m * spacing) ** 2n).toBe(true);
          meetings++;
        }
      }
    }
    expect(meetings).toBeGreaterThan(35);
  });

  it('races all five methods', async () => {
    const { text, files, value, cacheable } = await ask('/curve x^3 + 2x + 1 mod 401 method=race');
    const last = files[0].content.split('\r\n').filter((row) => row.startsWith('401,'));
    expect(last.map((row) => row.split(',').slice(1, 3))).toEqual(
      ['pairs', 'list', 'euler', 'table', 'bsgs'].map((name) => [name, value.affine]),
    );
    expect(text).toContain('the methods agree at 9 primes');
    expect(cacheable).toBe(false);
  });
});

it.each([
  ['listing', [1n, 2n, 0n, 1n], 101n, 'table'],
  ['Euler’s criterion', [1n, 2n, 0n, 1n], 10007n, 'table'],
  ['the table', [1n, 2n, 0n, 1n], 10007n, 'bsgs'],
  ['baby steps', [1n, 2n, 0n, 1n], 300007n, 'table'],
  ['the twist', [1n, -1n, 0n, 0n, 0n, 1n], 300007n, 'table'],
  ['random points', [1n, 2n, 0n, 1n], 1000000007n, 'bsgs'],
  ['random points, on a quartic', [1n, 2n, 0n, 0n, 5n], 1000000007n, 'bsgs'],
] as const)('the check by %s catches a wrong count', (_, f, p, method) => {
  const problem = problemOf({ c: 1n, h: [], f }, p, UNLIMITED);
  const right = countBy(problem, method, UNLIMITED);
  const wrong = {
    ...right,
    count: right.count + 2n,
    shortcut: right.shortcut && { ...right.shortcut, trace: right.shortcut.trace - 2n },
  };
  expect([right, wrong].map((result) => checkCount(problem, result, UNLIMITED).passed)).toEqual([true, false]);
});

describe('a count that is cut short', () => {
  it('draws what it has', async () => {
    const first = await askUntil('/curve x^3 + 2x + 1 mod 4999 method=pairs', 'Going through x');
    expect(first).toMatchObject({ status: 'partial', pictures: [{}], text: expect.stringMatching(/x < \d+ gives/) });
  });

  it('goes on from where it stopped', async () => {
    expect((await interrupted('/curve x^3 + 2x + 1 mod 10007 method=list', 0.5)).text).toMatch(/So far, x < \d+ gives/);
  });

  it('still knows Hasse’s interval', async () => {
    const reply = await ask('/curve x^3 + 2x + 1 mod 10^22 + 9', { budget: budgetOfChecks(100) });
    expect(reply).toMatchObject({ status: 'partial', value: { affine: null } });
    expect(reply.text).toContain('9999999999800000000009 ≤ N ≤ 10000000000200000000009');
  });
});
