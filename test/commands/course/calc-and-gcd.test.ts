import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { calc } from '../../../commands/course/calc.ts';
import { gcd } from '../../../commands/course/gcd.ts';
import { ask } from '../../support/ask.ts';
import { answer, numbers, plainGcd, typed, upTo } from './solving.ts';

const residueOf = (n, m) => ((n % m) + m) % m;
const factorial = (n) => (n < 2n ? 1n : n * factorial(n - 1n));

describe('/calc', () => {
  it('reduces powers, towers and factorials modulo each m up to 200, for bases that are no units too', () => {
    const exact = [
      ['6^250', 6n ** 250n],
      ['(-10)^201', (-10n) ** 201n],
      ['2^2^13', 2n ** (2n ** 13n)],
      ['(10^77 - 1)/9', (10n ** 77n - 1n) / 9n],
      ['96! + 11!', factorial(96n) + factorial(11n)],
    ];
    for (const m of upTo(1, 200).map(BigInt)) {
      for (const [text, n] of exact)
        expect(answer(calc, `${text} mod ${m}`, m % 8n === 0n).value.result, `${text} mod ${m}`).toBe(residueOf(n, m));
      // An exponent too large to write out, against squaring again and again.
      const tower = upTo(1, 5000).reduce((power) => (power * power) % m, 6n % m);
      expect(answer(calc, `6^2^5000 mod ${m}`).value.result, `mod ${m}`).toBe(tower);
    }
  });

  it('divides with a remainder that is never negative', () => {
    for (const [a, b] of upTo(-9, 9).flatMap((n) => [-4, -1, 3, 7].map((d) => [n, d]))) {
      const { quotient, remainder } = answer(calc, `(${a})/(${b})`).value;
      expect([b * Number(quotient) + Number(remainder) + 0, remainder >= 0 && remainder < Math.abs(b)]).toEqual([
        a,
        true,
      ]);
    }
  });

  it.each([
    ['[100/5] + [100/25]', '24'],
    ['[[7/2]/2]', '1'],
    ['2*[7/2]', '6'],
    ['[2 + 3]*4', '20'],
    ['[7/2] + {7/2}', '7/2'],
    ['4^{1/2} + \\log_{2}(8)', '5'],
    ['[12, 18]', '36'],
    ['(12, 18)', '6'],
    ['the remainder when 2^100 is divided by 7', '2'],
    ['last digit of -7^7', '3'],
    ['what are the last 2 digits of 7^7^7?', '43'],
  ])('works out %s', async (question, result) => {
    expect((await ask(`/calc ${question}`)).value.result).toBe(result);
  });

  it.each([
    ['is 91 divisible by 7?', true],
    ['7 | 92', false],
    ['is -9 congruent to 16 modulo 5', true],
  ])('decides %s', async (question, holds) => {
    expect((await ask(`/calc ${question}`)).value.holds).toBe(holds);
  });
});

describe('/gcd', () => {
  it('finds the greatest common divisor and the least common multiple by either method', () => {
    const property = fc.property(
      fc.array(fc.integer({ min: -40, max: 40 }), { minLength: 2, maxLength: 3 }),
      (list) => {
        fc.pre(!list.includes(0));
        const greatest = upTo(1, 40).findLast((d) => list.every((n) => n % d === 0));
        let least = Math.abs(list[0]);
        while (list.some((n) => least % n !== 0)) least += Math.abs(list[0]);
        for (const method of ['euclid', 'factors']) {
          const { value } = answer(gcd, `${list.join(', ')} method=${method}`, true);
          expect(numbers([value.gcd, value.lcm])).toEqual([greatest, least]);
          expect(list.reduce((total, n, i) => total + n * Number(value.bezout[i]), 0)).toBe(greatest);
        }
      },
    );
    fc.assert(property, { numRuns: 200 });
  });

  it('refines products into parts that are coprime in pairs', () => {
    const property = fc.property(
      fc.array(fc.integer({ min: 1, max: 500 }), { minLength: 4, maxLength: 4 }),
      ([a, b, c, d]) => {
        const parts = numbers(answer(gcd, `${a}*${b}, ${c}*${d} method=refine`, true).value.parts);
        expect(parts.every((p, i) => p > 1 && parts.slice(0, i).every((q) => plainGcd(p, q) === 1))).toBe(true);
        const rest = (n) => (parts.some((p) => n % p === 0) ? rest(n / parts.find((p) => n % p === 0)) : n);
        expect([a, b, c, d].map(rest)).toEqual([1, 1, 1, 1]);
      },
    );
    fc.assert(property, { numRuns: 200 });
  });

  it('finds the common factor of polynomials, over the fractions and modulo a prime', () => {
    const property = fc.property(fc.array(fc.integer({ min: 0, max: 6 }), { minLength: 2, maxLength: 2 }), ([a, b]) => {
      const common = `(${typed([1, a, b], ['x^2', 'x', ''])})`;
      for (const where of ['', ' mod 7']) {
        const { value } = answer(gcd, `${common}(2x + 1), ${common}(3x^2 + 3x - 6)${where}`, true);
        expect(value.gcd.map(String)).toEqual(['1', `${a}`, `${b}`]);
      }
    });
    fc.assert(property, { numRuns: 30 });
  });
});
