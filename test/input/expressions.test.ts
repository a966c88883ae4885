import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expression } from '../../src/answer/expression.ts';
import { multivariate } from '../../src/answer/notation.ts';
import { InputError } from '../../src/input/input-error.ts';
import { plainNotation } from '../../src/input/notation.ts';
import { readInteger, readReal } from '../../src/input/numbers.ts';
import { readPolynomial } from '../../src/input/polynomial.ts';
import { UNLIMITED } from '../../src/math/core/budget.ts';
import { toText } from '../../src/render/unicode.ts';

const exact = (text) => `${readReal(text, UNLIMITED).exact}`;
const integer = (text) => readInteger(text, 'n', UNLIMITED);

describe('a typed number', () => {
  it.each([
    ['-2^2', '-4'],
    ['2^3^2', '512'],
    ['2^-2', '1/4'],
    ['7/2', '7/2'],
    ['2^3!', '64'],
    ['--5', '5'],
    ['2*-3', '-6'],
    ['100!+1-100!', '1'],
    ['9!!', '945'],
    ['(3!)!', '720'],
    ['2(3+4)', '14'],
    ['(1+2)(3+4)', '21'],
    ['12 x 35', '420'],
    ['12x35', '420'],
    ['2⁻³', '1/8'],
    ['2¹⁰⁺¹', '2048'],
    ['2½', '5/2'],
    ['¾', '3/4'],
    ['٣٦٠', '360'],
    ['𝟏𝟐', '12'],
    ['0b101', '5'],
    ['1,00,000', '100000'],
    ['1,234.5', '2469/2'],
    ['1.234,5', '2469/2'],
    ['3,14', '157/50'],
    ['0.1(6)', '1/6'],
    ['0.1\\overline{6}', '1/6'],
    ['0.3̅', '1/3'],
    ['1.5e-2', '3/200'],
    ['1\\,000', '1000'],
    ['1{,}000{,}000', '1000000'],
    ['\\frac12', '1/2'],
    ['\\left(2\\cdot 3\\right)^{2}', '36'],
    ['\\dfrac{1}{\\frac{2}{3}}', '3/2'],
    ['\\sqrt[3]{27}', '3'],
    ['∛-8', '-2'],
    ['³√64', '4'],
    ['\\binom{10}{3}', '120'],
    ['C(10,3)', '120'],
    ['gcd(12,345)', '3'],
    ['lcm(4, 6, 10)', '60'],
    ['fib(100)', '354224848179261915075'],
    ['φ(100)', '40'],
    ['⌊π⌋', '3'],
    ['ceil(-13/10)', '-1'],
    ['3√2/2', '3*sqrt(2)/2'],
    ['√2·√3', 'sqrt(6)'],
    ['√2+√8', '3*sqrt(2)'],
    ['4^(1/4)', 'sqrt(2)'],
    ['1/phi', '(-1+sqrt(5))/2'],
    ['(1+√2)^-2', '3-2*sqrt(2)'],
    ['abs(1-√2)', '-1+sqrt(2)'],
    ['(-1)^(10^100)', '1'],
    ['0^0', '1'],
    ['**360**', '360'],
    ['“360”', '360'],
    ['360 = ?', '360'],
    ['1\u00a0000\u202f001', '1000001'],
    ["1'000 001", '1000001'],
    ['1011₂', '11'],
    ['17_{8}', '15'],
    ['1_0000_0000', '100000000'],
    ['|−12|', '12'],
    ['2*|3-5| + \\lvert-1\\rvert', '5'],
    ['M7 + M_{3}', '134'],
    ['log(8)/log(4)', '3/2'],
    ['log_2(1/8)', '-3'],
    ['log(27/8, 4/9)', '-3/2'],
    ['ln 4 - 2 ln 2', '0'],
    ['e^(ln(2)/2)', 'sqrt(2)'],
    ['ln(e^3)', '3'],
    ['sin(pi/6)', '1/2'],
    ['2cos(pi - 4pi/5)', '(1+sqrt(5))/2'],
    ['(6pi)/(4pi)', '3/2'],
  ])('%s is %s', (text, value) => {
    expect(exact(text)).toBe(value);
  });

  it.each([
    ['1,234', /1234 or as 1\.234/],
    ['6/2(1+2)', /6\/2\*\(1\+2\) or as 6\/\(2\*\(1\+2\)\)/],
    ['1/2pi', /1\/2\*pi or as 1\/\(2\*pi\)/],
    ['0.333...', /0\.333\(3\)/],
    ['pi(100)', /primes count/],
    ['ln 2^3', /Brackets are needed/],
    ['sqr(2)', /Did you mean sqrt/],
    ['2+', /missing at the end/],
    ['2)', /closes no bracket/],
    ['(2]', /closes no bracket/],
    ['2 3', /side by side/],
    ['sqrt(2) 10', /side by side/],
    ['3.14159...', /do not say which digits/],
    ['F5', /2\^\(2\^5\)\+1 or as fib\(5\)/],
    ['129₈', /no digit 9/],
    ['tan(3pi/2)', /no value/],
    ['1/sin(pi)', /divides by zero/],
    ['1/(2-2)', /divides by zero/],
    ['0^-1', /divides by zero/],
    ['(-3)!', /from 0 up/],
    ['2.5!', /whole numbers/],
    ['gcd(4)', /takes 2/],
    ['5 % 3', /no meaning/],
    ['constructor', /not a number/],
    ['10^1000000', /million digits/],
    ['1e999999999', /million digits/],
    ['300000!', /million digits/],
    ['9999999#', /million digits/],
    ['phi^(10^9)', /million digits/],
    ['2^2^2^2^2^2', /million digits/],
    ['1e999999*10', /million digits/],
    [`${'('.repeat(101)}1${')'.repeat(101)}`, /100 deep/],
    [`${'1^'.repeat(200)}1`, /100 deep/],
    [`${'sqrt '.repeat(200)}1`, /100 deep/],
    [`${'\\sqrt{'.repeat(200)}1`, /100 deep/],
    [`1${'!#'.repeat(200)}`, /100 deep/],
  ])('%s is refused with its cause', (text, cause) => {
    expect(() => exact(text)).toThrow(InputError);
    expect(() => exact(text)).toThrow(cause);
  });

  it('may stand right at each limit', () => {
    expect(integer(`${'('.repeat(100)}1${')'.repeat(100)}`)).toBe(1n);
    expect(integer('10^999999') % 7n).toBe(6n);
    expect(integer(Array(3000).fill('1').join('+'))).toBe(3000n);
  });

  it('reads 1,234 as a whole number where only that makes sense, and questions 1.234', () => {
    expect(integer('1,234')).toBe(1234n);
    expect(integer('1.234*10^3')).toBe(1234n);
    expect(() => integer('1.234')).toThrow(/1234 or as the decimal 1\.234/);
  });

  it('has the value that JavaScript gives, and is echoed in a form that reads back the same', () => {
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        fc.integer({ min: 0, max: 99 }).map(String),
        fc.tuple(tie('tree'), fc.constantFrom('+', '-', '*'), tie('tree')).map((parts) => parts.join(' ')),
        tie('tree').map((inner) => `(-(${inner}))`),
        tie('tree').map((inner) => `(${inner})**2`),
      ),
    }));
    fc.assert(
      fc.property(tree, (text) => {
        const value = `${new Function(`return ${text.replace(/\d+/g, '$&n')}`)()}`;
        expect(exact(text)).toBe(value);
        expect(exact(toText(expression(readReal(text, UNLIMITED).expr)))).toBe(value);
        expect(plainNotation(plainNotation(text))).toBe(plainNotation(text));
      }),
      { numRuns: 300 },
    );
  });
});

describe('a typed polynomial', () => {
  const read = (text) => toText(multivariate(readPolynomial(text, UNLIMITED)));

  it.each([
    ['(x+y)^2 = 2xy + 1', 'x² + y² − 1'],
    ['x(x-1)/2', '(1/2)x² − (1/2)x'],
    ['t_1 t₂ - 0x^2', 't₁t₂'],
    ['2^10 a ≡ e', '1024a − e'],
    ['x^2y', 'x²y'],
  ])('%s is %s', (text, expanded) => {
    expect(read(text)).toBe(expanded);
  });

  it.each([
    ['1/x', /denominator/],
    ['2^x', /exponent/],
    ['sqrt(x)', /function/],
    ['x^-1', /from 0 up/],
    ['pi x', /fractions/],
    ['x=1=2', /more than one/],
    ['(x+y+z+1)^1000', /too many terms/],
    ['x^10^20', /degree/],
    ['banana', /not a number/],
  ])('%s is refused', (text, cause) => {
    expect(() => read(text)).toThrow(cause);
  });
});
