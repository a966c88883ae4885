import type { Budget } from '../../math/core/budget.ts';
import { log2 } from '../../math/core/integer.ts';
import { Rational } from '../../math/core/rational.ts';
import { exactPadic, givenPadic, type PadicNumber, refinePadic } from '../../math/padic/number.ts';
import { orderOf, scaleOf } from '../../math/padic/padic.ts';
import { simplest } from '../../math/padic/recognise.ts';
import { type PadicRoot, polynomialRoots } from '../../math/padic/roots.ts';
import type { Polynomial } from '../../math/polynomial/dense.ts';
import { squarefreePart } from '../../math/polynomial/squarefree.ts';
import { Imprecise } from '../../math/real/ball.ts';
import { plainForm } from '../algebraic/plain.ts';
import { recognise } from '../algebraic/recognise.ts';
import type { Expr } from '../expr.ts';
import { excerpt, InputError, quoted } from '../input-error.ts';
import { readRational } from '../numbers.ts';
import { inOneUnknown } from '../one-unknown.ts';
import { parseExpression } from '../parse.ts';
import { readPolynomial } from '../polynomial.ts';
import { readDigits } from './digits.ts';
import { MissingRoot, PadicEvaluator, type Radical } from './evaluate.ts';

const MOST_DEGREE = 50;
/** p^digits may have 30,000 decimal digits. */
const MOST_PRECISION_BITS = 99_658;

export interface WrittenPolynomial {
  readonly kind: 'polynomial';
  readonly unknown: string;
  /** As typed, cleared of fractions. */
  readonly f: Polynomial;
  /** With each root once. */
  readonly simple: Polynomial;
  /** The roots other than 0. */
  readonly roots: readonly PadicRoot[];
}

export interface WrittenExpression {
  readonly kind: 'expression';
  readonly expr: Expr;
  readonly number: PadicNumber;
  readonly radicals: readonly Radical[];
  /** What was typed, and the root in it that Q_p lacks, if `expr` is the same complex number without that root. */
  readonly disguise?: { readonly typed: Expr; readonly missing: Expr };
}

export type PadicInput =
  | WrittenExpression
  | WrittenPolynomial
  | { readonly kind: 'digits'; readonly number: PadicNumber }
  | { readonly kind: 'missing'; readonly expr: Expr; readonly radical: Radical };

/** Refuses more digits in base p than can be worked with, when each costs `weight` times what a plain digit does. */
export function checkPrecision(digits: number, name: string, p: bigint, weight = 1): void {
  const most = Math.floor(MOST_PRECISION_BITS / weight / log2(p));
  if (digits > most)
    throw new InputError(`For p = ${excerpt(p)}, ${name} can be at most ${most.toLocaleString('en')}.`);
}

function evaluated(expr: Expr, p: bigint, budget: Budget): PadicInput {
  const evaluator = new PadicEvaluator(p, budget);
  try {
    return { kind: 'expression', expr, number: simplest(evaluator.value(expr), budget), radicals: evaluator.radicals };
  } catch (error) {
    if (error instanceof MissingRoot) return { kind: 'missing', expr, radical: error.radical };
    throw error;
  }
}

/** √2·√3 is read as √6 where only the second exists. */
function readExpression(text: string, p: bigint, budget: Budget): PadicInput {
  const typed = parseExpression(text);
  const input = evaluated(typed, p, budget);
  if (input.kind !== 'missing') return input;
  const number = recognise(typed, budget);
  const plain = number && plainForm(number, budget);
  const again = plain && evaluated(plain, p, budget);
  return again?.kind === 'expression' ? { ...again, disguise: { typed, missing: input.radical.expr } } : input;
}

/** `2 + 3*5 + O(5^2)`, from its two parts. */
function readSeries(terms: string, bound: string, p: bigint, budget: Budget): PadicInput {
  const modulus = readRational(bound, 'The size in O(…)', budget);
  const precision = orderOf(modulus, p);
  if (!modulus.isZero()) checkPrecision(Math.abs(precision), 'the exponent in O(…)', p);
  if (modulus.isZero() || !modulus.equals(scaleOf(p, precision))) {
    throw new InputError(
      `O(…) must hold a power of ${excerpt(p)}, and ${quoted(bound)} is not one.`,
      '/padic 2 + 3*5 + O(5^2) 5',
    );
  }
  const input = readExpression(terms || '0', p, budget);
  if (input.kind !== 'expression') return input;
  const known = refinePadic(
    input.number,
    Math.abs(precision) + 1,
    (value) => {
      if (value.precision < precision) throw new Imprecise();
      return value.cut(precision);
    },
    budget,
  );
  return { kind: 'digits', number: givenPadic(known) };
}

function readRoots(text: string, p: bigint, budget: Budget): WrittenPolynomial {
  const typed = readPolynomial(text, budget);
  const [unknown] = typed.variables();
  const f = inOneUnknown(typed, MOST_DEGREE, budget).numerator;
  const simple = squarefreePart(f, budget);
  const roots = polynomialRoots(simple, p, budget).map((root) => ({ ...root, number: simplest(root.number, budget) }));
  return { kind: 'polynomial', unknown, f, simple, roots };
}

/** Every root of a polynomial in the order in which they are numbered, with 0 last. */
export const rootsOf = ({ f, roots }: WrittenPolynomial, p: bigint): PadicNumber[] => [
  ...roots.map(({ number }) => number),
  ...(f[0] === 0n ? [exactPadic(Rational.ZERO, p)] : []),
];

/** An x between two values is a times sign, as in 3x5; i and e are numbers. */
const hasUnknown = (text: string): boolean =>
  /[=≡]|(?<![a-z])[a-df-hj-z](?![a-z])/i.test(text.replace(/0[xbo][\da-f]+|(?<=[\d)]) ?x ?(?=[\d(])|C(?= ?\()/gi, ' '));

/**
 * Reads plain notation as a fraction, an expression with roots, a polynomial, or digits with their precision.
 * @throws InputError
 */
export function readPadic(text: string, p: bigint, budget: Budget): PadicInput {
  const number = readDigits(text, p, budget);
  if (number !== undefined) return { kind: 'digits', number };
  const [, terms, bound] = /^(.*?)(?:^|\+) ?O ?\((.*)\)$/s.exec(text) ?? [];
  if (bound !== undefined) return readSeries(terms.trim(), bound, p, budget);
  if (/(?:^\d+|\+) ?\.{3}$/.test(text)) {
    throw new InputError(
      `The dots do not say how it goes on. End a series with O(${excerpt(p)}^n) for the digits known so far, or list the digits, lowest first, with a repeating block in round brackets.`,
      '/padic [2, (3, 1)] 5',
    );
  }
  return hasUnknown(text) ? readRoots(text, p, budget) : readExpression(text, p, budget);
}

const PRIME_IN_WORDS = [
  /^(?<x>.*?\S),? (?:as an? |in )?(?<p>\d+)[- ]adic(?:ally| [a-z]+)?$/is,
  /^(?:the )?(?<p>\d+)[- ]adic (?:(?:[a-z]+ ){1,2}?of )?(?<x>.+)$/is,
  // The usual rules would take a number after dots for part of the same value.
  /^(?<x>.+\.{3}) (?<p>\d+)$/s,
];

/** Cuts `x in Q_5`, `x base 5`, `x 5-adic` and `2 + O(5^3)`, which name their own prime, into x and p. */
export function splitPrime(text: string): string[] | undefined {
  const field = /^(.*?\S) (?:in (?:Q|Z)_?|(?:in )?base )[({]?(\d+)[)}]?$/is.exec(text);
  if (field) return [field[1], field[2]];
  const { x, p } = PRIME_IN_WORDS.map((form) => form.exec(text)).find(Boolean)?.groups ?? {};
  if (x !== undefined) return [x, p];
  const base = /(?<![a-z])O ?\((\d+)(?:\^(?:-?\d+|\(-?\d+\)))?\)$/.exec(text)?.[1];
  return base === undefined ? undefined : [text, base];
}
