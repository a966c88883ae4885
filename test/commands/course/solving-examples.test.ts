import { describe, expect, it } from 'vitest';
import { ask } from '../../support/ask.ts';
import cases from './solving-cases.json';

const strings = (value) => (Array.isArray(value) ? value.map(strings) : typeof value === 'number' ? `${value}` : value);
const squeezed = (text) => text.replace(/ +/g, ' ');

it('agrees with the values that PARI/GP gives', async () => {
  for (const { ask: question, value } of cases) expect((await ask(question)).value, question).toMatchObject(value);
});

describe('the worked examples of Nesterenko’s Number Theory and of the CWI lectures', () => {
  it.each([
    ['/calc -1234/23', { quotient: -54, remainder: 8 }, '−1234 = 23·(−54) + 8'],
    ['/gcd 6 10 15', { gcd: 1, pairwise: false }, 'gcd(6, 10) = 2, gcd(6, 15) = 3 and gcd(10, 15) = 5'],
    [
      '/gcd 3009 894',
      { gcd: 3 },
      '3009 = 894·3 + 327\n894 = 327·2 + 240\n327 = 240·1 + 87\n240 = 87·2 + 66\n87 = 66·1 + 21\n66 = 21·3 + 3\n21 = 3·7',
    ],
    ['/gcd 13 8', { gcd: 1 }, 'took 5 divisions'],
    ['/gcd 144 89', { gcd: 1 }, 'took 10 divisions'],
    [
      '/gcd 10 6 15 24',
      { gcd: 1 },
      '(6, 10, 15, 24)\n= (6, 4, 3, 0)\n= (3, 6, 4, 0)\n= (3, 0, 1, 0)\n= (1, 3, 0, 0)\n= (1, 0, 0, 0)',
    ],
    [
      '/solve 19x + 12y = 1',
      {
        families: [
          [
            [12, -5],
            [-19, 8],
          ],
        ],
      },
      'x = −5 + 12t, y = 8 − 19t',
    ],
    [
      '/solve 19x + 15y = 1',
      {
        families: [
          [
            [15, 4],
            [-19, -5],
          ],
        ],
      },
      'x = 4 + 15t, y = −5 − 19t',
    ],
    ['/solve 2x - 6y = 3', { solvable: false }, 'a multiple of 2'],
    [
      '/solve 87x + 13y + 6z = 1',
      {
        base: [0, 1, -2],
        steps: [
          [0, -6, 13],
          [1, -3, -8],
        ],
      },
      '6 1 3 | −1',
    ],
    ['/gcd 2419*2491 = 2173*2773', { parts: [41, 47, 53, 59] }, '2419 2173 41 59 53'],
    ['/gcd 2737 9163 9639 method=factors', { gcd: 119, lcm: 17070669 }, '9163 = 7² · 11 · 17'],
    ['/calc [5/2]', { result: 2 }, '⌊5/2⌋'],
    ['/calc [π]', { result: 3 }, '⌊π⌋'],
    ['/calc [-1.3]', { result: -2 }, '⌊−1.3⌋'],
    ['/calc {-1.3}', { result: '7/10' }, '0.7'],
    ['/calc 2/(x(x+1)(x+2)) - 1/x + 2/(x+1) - 1/(x+2)', { result: [0] }, 'same value'],
    ['/calc gamma digits=10', { decimal: '0.5772156649' }, 'γ'],
    ['/calc 6/pi^2 digits=4', { decimal: '0.6079' }, 'π²'],
    ['/calc e digits=41', { decimal: '2.7182818284590452353602874713526624977572' }, 'e'],
    ['/solve x^2 - 5y^2 = 3', { solvable: false }, 'x² 0, 1, 4'],
    ['/calc last three digits of 3^2007', { digits: '187' }, 'lowered to 7'],
    ['/calc last three digits of 3^100', { result: 1, digits: '001' }, '001'],
    [
      '/calc 2^436 mod 437 method=squaring',
      { result: 358 },
      '13 64²·2 326\n 27 326²·2 170\n 54 170² 58\n109 58²·2 173\n218 173² 213\n436 213² 358',
    ],
    ['/solve x^2 - 1 ≡ 0 (mod 8)', { solutions: [1, 3, 5, 7] }, 'From 4 to 8'],
    ['/solve 38x ≡ 4 (mod 26)', { solutions: [9, 22] }, '6x ≡ 2 (mod 13)'],
    ['/solve 3x ≡ 5 (mod 4), 5x ≡ 2 (mod 7) method=columns', { solutions: [27], modulus: 28 }, '5x − 7y₂ = 2'],
    ['/crt 3 mod 7, 2 mod 11, 1 mod 13', { solutions: [794], modulus: 1001 }, '143 − 3·91 − 77 = −207'],
    ['/calc (3x^3 + 2)/(2x + 1) mod 5', { quotient: [4, 3, 1], remainder: [1] }, '4x² + 3x + 1'],
    ['/solve x^3 - 2x - 3 ≡ 0 (mod 17)', { solutions: [8] }, 'x⁴ 2x² + 3x\nx⁸ 2x + 2\nx¹⁷ 8x² − 5x − 5'],
    ['/solve x^2 + x + 1 ≡ 0 (mod 7)', { solutions: [2, 4] }, 'value 0 3 1 1 3 0 6'],
    ['/solve x^3 + 2x + 1 ≡ 0 (mod 17)', { solutions: [3, 5, 9] }, '−1 3x² − 8x − 2 x − 3'],
    ['/solve x^3 - 3x^2 - 1 ≡ 0 (mod 125)', { solutions: [44] }, '4 3 + 4t ≡ 0 3 19'],
    ['/solve x^3 - x^2 + 2x + 1 ≡ 0 (mod 75)', { solutions: [28, 53] }, 'x ≡ 3 (mod 25)'],
    ['/sqrtmod -1 mod 3', { solutions: [] }, 'no solution'],
    ['/sqrtmod -1 mod 5', { solutions: [2, 3] }, 'x ≡ 2, 3 (mod 5)'],
    ['/sqrtmod 2 mod 15', { solutions: [] }, 'none even modulo 3'],
    ['/solve 3x^2 + 2y^2 - z^2 = 0', { solvable: false }, '(mod 3) has no root'],
    [
      '/calc 7^26380941544253268435779383277762670448370011005096163124033661054514364572303487227503001638396257384118164938889215403106849600742712 mod floor(2^446 pi) + 63384',
      { result: 11 },
      '11',
    ],
    ['/calc -9 ≡ 16 (mod 5)', { holds: true }, 'Yes'],
    ['/calc -7 ≡ 15 (mod 11)', { holds: true }, 'Yes'],
    ['/calc is -7 ≡ 15 (mod 3)?', { holds: false }, 'No'],
    ['/calc -16 ≡ 9 (mod 5)', { holds: true }, 'Yes'],
  ])('%s', async (question, value, shown) => {
    const reply = await ask(question);
    expect(reply.value).toMatchObject(
      Object.fromEntries(Object.entries(value).map(([key, each]) => [key, strings(each)])),
    );
    expect(squeezed(`${reply.text}\n${reply.working}`)).toContain(shown);
  });

  it('solves x² + y² = pz² just for the primes 2 and 4k + 1', async () => {
    for (const p of [2, 3, 5, 7, 11, 13, 1009, 1019, 1997, 1999]) {
      expect((await ask(`/solve x^2 + y^2 = ${p}z^2`)).value.solvable, `${p}`).toBe(p % 4 !== 3);
    }
  });
});

describe('the ways of typing', () => {
  it.each([
    ['Find all x such that x² ≡ 1 (mod 8)', 'x² ≡ 1 (mod 8)'],
    ['$x^2 \\equiv 2 \\pmod{7}$', 'x² ≡ 2 (mod 7)'],
    ['x^2 mod 7 = 2', 'x² ≡ 2 (mod 7)'],
    ['x**2 % 7 == 2', 'x² ≡ 2 (mod 7)'],
    ['x^2 = 2, mod 7', 'x² ≡ 2 (mod 7)'],
    ['n^2 = 1,000 [mod 1,000,003]', 'n² ≡ 1000 (mod 1000003)'],
    ['7 | 3a + 1', '3a + 1 ≡ 0 (mod 7)'],
    ['a ≡ 2 (mod 3) a ≡ 3 (mod 5)', 'a ≡ 2 (mod 3) and a ≡ 3 (mod 5)'],
    ['x=2 mod 3 x=3 mod 5', 'x ≡ 2 (mod 3) and x ≡ 3 (mod 5)'],
    ['x=2 mod 3\nx=3 mod 5', 'x ≡ 2 (mod 3) and x ≡ 3 (mod 5)'],
    ['x=2 mod 3,100x=3 mod 7', 'x ≡ 2 (mod 3) and 100x ≡ 3 (mod 7)'],
    ['\\begin{cases} x \\equiv 2 \\pmod 3 \\\\ x \\equiv 3 \\pmod 5 \\end{cases}', 'x ≡ 2 (mod 3) and x ≡ 3 (mod 5)'],
    ['x + y ≡ 1 and x − y ≡ 3 (mod 7)', 'x + y ≡ 1 (mod 7) and x − y ≡ 3 (mod 7)'],
    ['a + 2e = 5 for a, e', 'a + 2e = 5 in whole numbers'],
    ['find all n such that n^2 = 4', 'n² = 4 in whole numbers'],
    ['3n + 5z = 7 for n, z', '3n + 5z = 7 in whole numbers'],
    ['n^2 = 4 for n < 0', 'n² = 4 in whole numbers with n < 0'],
    ['a mod 7 = 2', 'a ≡ 2 (mod 7)'],
    ['x^2 = 2 in ℤ/7ℤ', 'x² ≡ 2 (mod 7)'],
    ['x^2 = 2 \\text{ in } \\mathbb{Z}_{7}', 'x² ≡ 2 (mod 7)'],
    ['x^2 = 2 over GF(7)', 'x² ≡ 2 (mod 7)'],
    ['3x + 5y = 31, x, y ∈ ℤ', '3x + 5y = 31 in whole numbers'],
    ['3x + 5y = 31, x ∈ ℕ', '3x + 5y = 31 in whole numbers with x > 0'],
    ['3x = 31 - 5y in N', '3x = 31 − 5y in whole numbers with x, y > 0'],
    ['3x + 5y = 31 (x, y >= 0)', '3x + 5y = 31 in whole numbers with x, y ≥ 0'],
    ['x1 + 2x2 = 5', 'x₁ + 2x₂ = 5 in whole numbers'],
    ['find all positive integer solutions of 3x + 5y = 31', '3x + 5y = 31 in whole numbers with x, y > 0'],
    ['3x + 5y = 31 where x \\geq 0', '3x + 5y = 31 in whole numbers with x ≥ 0'],
  ])('reads %s', async (question, understood) => {
    expect((await ask(`/solve ${question}`)).text.split('\n')[0]).toBe(`Solve ${understood}`);
  });

  it.each([
    '2 mod 3 3 mod 5',
    '2 (mod 3); 3 (mod 5)',
    'Mod(2,3), Mod(3,5)',
    '2 mod 3,3 mod 5',
    'x ≡ -1 (mod 3) and x ≡ 3 (mod 5)',
  ])('/crt reads %s', async (question) => {
    expect((await ask(`/crt ${question}`)).value).toMatchObject({ modulus: '15', solutions: ['8'] });
  });

  it.each([
    ['/solve 3x ≡ 2', 'needs its modulus'],
    ['/solve 3x ≡ 2 mod 0', 'cannot be 0'],
    ['/solve x2 + y2 = 25', 'Write x^2'],
    ['/solve X + x = 2', 'both X and x'],
    ['/solve 3 ≡ 8 (mod 5)', 'no unknown'],
    ['/solve x = y = 3', 'more than one equals sign'],
    ['/solve x + y = 3, z > 0', 'in no equation'],
    ['/solve x + y = 3, xy > 0', 'must be linear'],
    ['/solve x/2 ≡ 1 (mod 4)', 'no inverse'],
    ['/solve x^2 = 4 method=columns', 'for linear'],
    ['/solve x^2 + y^2 ≡ 1 (mod 10007)', 'the limit'],
    ['/solve 2^x + 3^x + 5^x ≡ 1 (mod 10^9 + 7)', 'the limit'],
    ['/solve x^300 + y^300 = 2', 'the limit'],
    ['/solve 2^x ≡ 3 (mod 5) method=columns', 'for linear'],
    ['/crt 2, 3', 'remainder mod modulus'],
    ['/calc [1/2 + 1/3]*6', 'can be read as'],
    ['/calc last digit of 7/2', 'whole number'],
    ['/gcd 3*4 = 2*7', 'not equal'],
  ])('refuses %s', async (question, cause) => {
    const { status, text } = await ask(question);
    expect([status, text]).toEqual(['invalid', expect.stringContaining(cause)]);
  });
});
