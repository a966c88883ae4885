import { type Formula, join, math, symbols } from '../../../src/answer/formula.ts';
import { linearCombination, polynomial, raised } from '../../../src/answer/notation.ts';
import type { Parameter } from '../../../src/command/command.ts';
import { parameter } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { equationToPolynomial, parseEquation, unknownsIn } from '../../../src/input/polynomial.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { digitCount } from '../../../src/math/core/integer.ts';
import { type CurveEquation, completedSquare } from '../../../src/math/curves/equation.ts';
import { degree, trim } from '../../../src/math/polynomial/dense.ts';
import { Multivariate } from '../../../src/math/polynomial/multivariate.ts';
import { toText } from '../../../src/render/unicode.ts';

const MOST_DIGITS = 200;
const LONGEST_IN_TITLE = 60;

const wrongShape = (): InputError =>
  new InputError(
    'Give a polynomial in x, or an equation y² = f(x). Terms such as xy and y may stand beside y², but no higher power of y and no other letter.',
  );

/** PARI's lists [a4, a6] and [a1, a2, a3, a4, a6], as equations. */
function fromCoefficients(list: string): string {
  const entries = list.split(/[,;]/).map((entry) => `(${entry})`);
  if (entries.length !== 2 && entries.length !== 5)
    throw new InputError('A list of coefficients is [a, b] for y² = x³ + ax + b, or [a1, a2, a3, a4, a6].');
  const [a1, a2, a3, a4, a6] = ['0', '0', '0', ...entries].slice(-5);
  return `y^2 + ${a1}*x*y + ${a3}*y = x^3 + ${a2}*x^2 + ${a4}*x + ${a6}`;
}

function spelledOut(text: string): string {
  const unlabelled = text.replace(/^\s*(?:[a-z]\s*:|[efg]\s*(?:\(\s*x\s*\))?\s*=)\s*/i, '');
  const list = /^\[([^[\]]*[,;][^[\]]*)\]$/.exec(unlabelled)?.[1];
  if (list !== undefined) return fromCoefficients(list);
  // Text copied from a PDF has x3 for x³. 0x3 may be hexadecimal, so the reader is left to ask.
  return unlabelled.replace(/[XY]/g, (letter) => letter.toLowerCase()).replace(/(?<!\b0|[a-w])([xy])(\d+)/g, '$1^$2 ');
}

/** The curve as a polynomial in x and y that is 0 on it. */
function zeroForm(text: string, budget: Budget): Multivariate {
  const sides = parseEquation(spelledOut(text));
  const given = equationToPolynomial(sides, budget);
  const letters = new Set([sides.left, sides.right ?? sides.left].flatMap(unknownsIn));
  if (sides.right !== undefined || letters.has('y')) {
    if ([...letters].some((letter) => letter !== 'x' && letter !== 'y')) throw wrongShape();
    return given;
  }
  if ([...letters].join('').length > 1) throw wrongShape();
  // A lone polynomial may be in any letter.
  const inX = given
    .monomials()
    .map(({ coefficient, powers }) => ({ coefficient, powers: { x: Object.values(powers)[0] ?? 0 } }));
  const y = Multivariate.variable('y');
  return y.mul(y).sub(new Multivariate(inX));
}

function readCurve(text: string, mostDegree: number, budget: Budget): CurveEquation {
  const form = zeroForm(text, budget);
  const square = form.coefficient({ y: 2 });
  const misplaced = form.monomials().some(({ powers: { x = 0, y = 0 } }) => y > 2 || (y === 2 && x > 0));
  if (square.isZero() || misplaced) throw wrongShape();
  const tooHigh = (): InputError => new InputError(`The degree in x can be at most ${mostDegree}.`);
  if (form.degree() > mostDegree) throw tooHigh();
  const whole = form.scale(form.denominator(budget) * BigInt(square.sign()), budget);
  if (whole.monomials().some(({ coefficient }) => digitCount(coefficient.num) > MOST_DIGITS))
    throw new InputError(`A coefficient can have at most ${MOST_DIGITS} digits.`);
  const part = (y: number, sign: bigint): readonly bigint[] =>
    trim(Array.from({ length: mostDegree + 1 }, (_, x) => sign * whole.coefficient({ x, y }).num));
  const equation = { c: whole.coefficient({ y: 2 }).num, h: part(1, 1n), f: part(0, -1n) };
  if (degree(completedSquare(equation)) > mostDegree) throw tooHigh();
  return equation;
}

export const curveParameter = (mostDegree: number): Parameter<CurveEquation> =>
  parameter('A polynomial in x, or the whole equation y² = f(x)', (text, _name, budget) =>
    readCurve(text, mostDegree, budget),
  );

/** Whether it is y² = f(x) as it stands. */
export const isPlain = ({ c, h }: CurveEquation): boolean => c === 1n && h.length === 0;

export function equationFormula({ c, h, f }: CurveEquation, relation: '=' | '≡'): Formula {
  const mixed = h.map((k, i) => [k, i === 0 ? math`y` : join([raised(math`x`, i), math`y`], '')] as const).reverse();
  return math`${linearCombination([[c, math`y^2`], ...mixed])} ${symbols(relation)} ${polynomial(f)}`;
}

/** For a picture's title. */
export function equationText(equation: CurveEquation, relation: '=' | '≡'): string {
  const text = toText(equationFormula(equation, relation));
  return text.length <= LONGEST_IN_TITLE ? text : `y² ${relation} f(x)`;
}
