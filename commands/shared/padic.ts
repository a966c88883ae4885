import { expression } from '../../src/answer/expression.ts';
import { type Formula, join, math, power, symbols, type Term, toFormula } from '../../src/answer/formula.ts';
import { polynomial, raised } from '../../src/answer/notation.ts';
import { type Line, say } from '../../src/answer/prose.ts';
import type { Parameter } from '../../src/command/command.ts';
import { count, option, parameter, prime } from '../../src/command/parameters.ts';
import { InputError } from '../../src/input/input-error.ts';
import { type PadicInput, rootsOf, type WrittenPolynomial } from '../../src/input/padic/read.ts';
import { baseDigits } from '../../src/math/core/digits.ts';
import type { PadicNumber } from '../../src/math/padic/number.ts';
import type { Padic } from '../../src/math/padic/padic.ts';

/** The text stays unread until p is known. */
export const padicText: Parameter<string> = parameter(
  'A fraction, an expression with roots, a polynomial, or digits such as ...3132 or 17 + O(5^4)',
  (text) => text,
);

export const padicPrime: Parameter<bigint> = prime('The prime', { mostDigits: 100 });

export const rootNumber: Parameter<number> = option(
  count('Which root of a polynomial, as /padic numbers them', 1, 50),
  '1',
);

export const field = (p: bigint): Formula => math`ℚ_${p}`;

export const order = (of: Term, p: bigint): Formula => math`ord_${p}(${of})`;

export const orderTerm = (value: number): Term => (value === Infinity ? symbols('∞') : value);

const MOST_TERMS = 12;

/** 2 + 3·5 + 5² + O(5³): the first terms that are not 0. With `ends`, the digits are all there are. */
export function series(x: Padic, ends = false): Formula {
  const { p, valuation } = x;
  const places = baseDigits(x.unit, p, x.digits).flatMap((digit, i) =>
    digit === 0n ? [] : [{ digit, k: valuation + i }],
  );
  const terms = places.slice(0, MOST_TERMS).map(({ digit, k }) => {
    return k === 0 ? toFormula(digit) : digit === 1n ? raised(p, k) : math`${digit}*${raised(p, k)}`;
  });
  const rest =
    places.length > MOST_TERMS
      ? [symbols('⋯')]
      : ends
        ? []
        : [math`O(${x.precision === 1 ? p : power(p, x.precision)})`];
  return join([...terms, ...rest], ' + ');
}

export const equationOf = ({ f, unknown }: WrittenPolynomial): Formula => math`${polynomial(f, unknown)} = 0`;

/** What the input is called in a title. */
export function nameOf(input: PadicInput): Line {
  if (input.kind === 'polynomial') return say`a root of ${equationOf(input)}`;
  if (input.kind !== 'digits') return expression(input.expr);
  return input.number.given ? series(input.number.given) : toFormula(input.number.exact ?? 0n);
}

/** The root with this number, counted from 1. */
export function chosenRoot(input: WrittenPolynomial, root: number, p: bigint): PadicNumber {
  const roots = rootsOf(input, p);
  if (root <= roots.length) return roots[root - 1];
  const has = roots.length === 0 ? 'no root' : roots.length === 1 ? 'only one root' : `only ${roots.length} roots`;
  throw new InputError(`That polynomial has ${has} among the ${p}-adic numbers.`);
}

export function checkNoRootChosen(input: PadicInput, root: number): void {
  if (root === 1 || input.kind === 'polynomial') return;
  throw new InputError(
    'root= chooses among the roots of a polynomial. For the other square root, put a minus sign before it.',
    '/padic x^2+1 5 root=2',
  );
}

/** Says that an expression was simplified before its roots were taken, if it was. */
export function disguiseLines(input: PadicInput, p: bigint): Line[] {
  if (input.kind !== 'expression' || input.disguise === undefined) return [];
  const [typed, plain, missing] = [input.disguise.typed, input.expr, input.disguise.missing].map(expression);
  return [say`There is no ${missing} in ${field(p)}, so this uses ${math`${typed} = ${plain}`}, which holds in ℂ.`];
}
