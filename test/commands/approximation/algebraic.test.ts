import { expect, it } from 'vitest';
import { ask, budgetOfChecks } from '../../support/ask.ts';
import cases from './cases.json' with { type: 'json' };
import fromPari from './from-pari.json' with { type: 'json' };

const answer = async (question) => (await ask(`/algebraic ${question}`)).value;
const minimal = async (x) => (await answer(`minpoly ${x}`)).coefficients?.join(' ');

it.each(cases.filter((one) => one.ask.startsWith('/algebraic')))(
  'agrees with PARI on $ask',
  async ({ ask: question, value }) => {
    expect((await ask(question)).value).toMatchObject(value);
  },
);

it.each(fromPari.minimal)('has PARI’s minimal polynomial for %s, and for its simplified form', async (x, expected) => {
  expect(await minimal(x)).toBe(expected);
  expect(await minimal((await answer(`simplify ${x}`)).simplified)).toBe(expected);
});

it.each(fromPari.factors)('has PARI’s factors of %s', async (f, expected) => {
  const { factors } = await answer(`factor ${f}`);
  expect(factors.map(([factor, exponent]) => `${factor.join(' ')}^${exponent}`).sort()).toEqual(
    expected.split(';').sort(),
  );
});

it.each([
  ['i', '1 0 1'],
  ['sqrt(7)', '1 0 -7'],
  ['cbrt(2+sqrt(5))', '1 -1 -1'],
  ['sqrt(2)+sqrt(3)-sqrt(5+2*sqrt(6))', '1 0'],
  ['sqrt(2)+sqrt(3)+sqrt(5+2*sqrt(6))', '1 0 -40 0 16'],
  ['cbrt(-8)', '1 2'],
  ['root(-4, 4)', '1 -2 2'],
  ['tan(pi/7)', '1 0 -21 0 35 0 -7'],
  ['e^(2pi*i/5)', '1 1 1 1 1'],
  ['cbrt(cbrt(2)-1) - cbrt(1/9) + cbrt(2/9) - cbrt(4/9)', '1 0'],
  ['2pi+1', undefined],
  ['sqrt(e)', undefined],
  ['ln(3)/2', undefined],
])('the minimal polynomial of %s is %s', async (x, expected) => {
  expect(await minimal(x)).toBe(expected);
});

it('reaches degree 24, where the constant term is PARI’s', async () => {
  const { coefficients, degree } = await answer('minpoly cbrt(2)+root(3,4)+sqrt(5)');
  expect([degree, coefficients.at(-1)]).toEqual(['24', '-650024384']);
});

it.each([
  ['1/(1+cbrt(2))', '(1 − ∛2 + ∛4)/3'],
  ['1/(sqrt(2)+sqrt(3)+sqrt(5))', '(3√2 + 2√3 − √30)/12'],
  ['sqrt(5-2*sqrt(6))', '√3 − √2'],
  ['sqrt(72)+sqrt(1/2)', '(13√2)/2'],
  ['sqrt(-2)*sqrt(-3)', '−√6'],
  ['cbrt(2+sqrt(5))', '(1 + √5)/2'],
  ['1/(t^2+1) where=t^3-t-1', '(−2t² + t + 4)/5'],
  ['(t^2-1)/(2t) where t^4-10t^2+1=0', '(t³ − 9t)/2'],
  ['(t^2+1)/(2t) where t^4-10t^2+1=0', '(−t³ + 11t)/2'],
])('simplifies %s to %s', async (x, simplified) => {
  expect(await answer(`simplify ${x}`)).toEqual({ simplified });
});

it.each([
  [
    'primitive sqrt(2) sqrt(3)',
    {
      c: '1',
      coefficients: ['1', '0', '-10', '0', '1'],
      alpha: ['1/2', '0', '-9/2', '0'],
      beta: ['-1/2', '0', '11/2', '0'],
    },
  ],
  ['primitive sqrt(2)+sqrt(3), -sqrt(3)', { c: '2', coefficients: ['1', '0', '-10', '0', '1'] }],
  ['norm x^2 - sqrt(2)*x + 1', { coefficients: ['1', '0', '0', '0', '1'] }],
  ['norm x^2 = i', { coefficients: ['1', '0', '0', '0', '1'] }],
  // 1/(1 + 2√2) and 1/(1 + √2), rounded down.
  ['liouville sqrt(2)', { c: '261/1000', polynomialConstant: '207/500' }],
  ['liouville base=2', { sums: ['5/4', '81/64', '21233665/16777216'] }],
  ['pade 3', { numerator: ['1', '12', '60', '120'], approximation: '193/71' }],
  ['pade 1 at=2', { approximation: null }],
  ['hermite 2', { b: ['124', '337', '916'] }],
  ['hermite 1 1 extra=0', { b: ['4', '11'] }],
  ['symmetric (a-b)^2 (a-c)^2 (b-c)^2 roots=x^3-x-1', { result: '-23' }],
  ['symmetric x^2+y^2 roots=2x^2-3x+1', { result: '5/4' }],
  ['interpolate (0, 1) (1, 3) (2, 7)', { polynomial: ['1', '1', '1'] }],
  ['interpolate 1, 5, 14, 30, 55 at=24', { polynomial: ['1/3', '1/2', '1/6', '0'], result: '4900' }],
  ['interpolate (0, 0, 0) (1, 1, 0)', { polynomial: ['-2', '3', '0', '0'] }],
  ['interpolate (0, 1, 1, 1, 1)', { polynomial: ['1/6', '1/2', '1', '1'] }],
])('%s', async (question, value) => {
  expect(await answer(question)).toMatchObject(value);
});

it.each([2, 3, 4, 5, 6])('writes the sum of %s squares as σ₁² − 2σ₂', async (n) => {
  const squares = Array.from({ length: n }, (_, i) => `t${i + 1}^2`);
  expect((await ask(`/algebraic symmetric ${squares.join('+')}`)).text).toContain('\nσ₁² − 2σ₂\n');
});

it.each([
  ['/algebraic factor x^4+4y^4', '(x² − 2xy + 2y²)(x² + 2xy + 2y²)'],
  ['/algebraic factor -x^3y/2+xy^3/2', '= −(1/2)xy(x − y)(x + y)'],
  ['/algebraic factor 6x^5-12x^4+6x^3', '= 6x³(x − 1)²'],
  ['/algebraic factor x^4-10x^2+1', 'is irreducible'],
  ['/algebraic minpoly 1/2000000+i', '0.0000005 + 1.000000i'],
  ['/cf sqrt(3+2*sqrt(2))', '1 + √2 = [(2)]'],
  ['/cf cbrt(2)*cbrt(4)*(10^20+sqrt(2))/(10^19+1)', '2√2)/10000000000000000001'],
  ['/cf 1/(sqrt(2)+sqrt(3)-sqrt(5+2*sqrt(6)))', 'divides by zero'],
  ['/cf (sqrt(2)+sqrt(3))^2', '[9; (1, 8)]'],
  ['/cf cos(pi/7)-cos(2pi/7)+cos(3pi/7)', '1/2 = [0; 2]'],
  ['/padic sqrt(2)*sqrt(3) 5 digits=4', 'Digits from 5⁰ up: 1, 3, 0, 4'],
  ['/padic sqrt(2)*sqrt(8) 5', 'this uses √2·√8 = 4'],
  ['/padic sqrt(2)+sqrt(3) 5', 'There is no √2'],
  ['/padic-approx (sqrt(2)+sqrt(3))^2 5 level=3', 'this uses (√2 + √3)² = 5 + 2√6'],
])('%s says %s', async (question, text) => {
  expect((await ask(question)).text).toContain(text);
});

it('spends no time on recognising a number whose digits fit no quadratic', async () => {
  const question = '/cf root(2,24)^5+root(2,24)^7+root(2,24)^11+1/(root(2,24)+12345)';
  expect((await ask(question, { budget: budgetOfChecks(5000) })).status).toBe('ok');
});

it.each([
  ['minpoly pi+e', 'must be built from'],
  ['minpoly root(2, 65)', 'degree above 64'],
  ['minpoly cos(pi/10^9)', 'degree above 64'],
  ['minpoly (1+sqrt(2))^(10^5)', 'more than 900 digits'],
  ['minpoly 1/(sqrt(2)*sqrt(3)-sqrt(6))', 'divides by zero'],
  ['simplify 1/(sqrt(2)*sqrt(3)-sqrt(6))', 'divides by zero'],
  ['simplify 1/t where=t^2-1', 'must be irreducible'],
  ['simplify 1/(t^2-2) where=t^2-2', 'denominator is 0'],
  ['factor 12', '/factor factors numbers'],
  ['factor x^2+y', 'the same degree'],
  ['factor x^201-1', 'at most 200'],
  ['liouville 1/2', 'a fraction'],
  ['liouville i', 'not real'],
  ['symmetric x^2+2y', 'turns its term x² into y²'],
  ['interpolate (1, 2) (1, 3)', 'given twice'],
])('refuses %s', async (question, cause) => {
  expect(await ask(`/algebraic ${question}`)).toMatchObject({
    status: 'invalid',
    text: expect.stringContaining(cause),
  });
});

it.each([
  ['minpoly cos(20°)', '8x³ − 6x − 1'],
  ['pade [2/2]', 'e ≈ 19/7'],
  ['pade [2/3]', 'must be the same'],
  ['primitive Q(√2, root(3,3))', 'degree 6'],
  ['symmetric α²+β²+γ²', 'σ₁² − 2σ₂'],
  ['interpolate f(0) = 1, f(1) = 1 + 2 and f(2) = 7 at=3', 'P(3) = 13'],
  ["interpolate f(0)=1, f'(0)=3", 'as in (x, y, y′)'],
  ['interpolate (1,1,000) (2,2,000)', 'digits in groups'],
  ['rationalize 1/sqrt(2)', 'Did you mean /algebraic simplify?'],
])('answers %s, as a book prints it, with %s', async (question, text) => {
  expect((await ask(`/algebraic ${question}`)).text).toContain(text);
});
