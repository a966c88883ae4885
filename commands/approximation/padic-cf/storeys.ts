import type { Figure } from '../../../src/answer/figure.ts';
import { type Formula, fraction, math, type Term, toFormula } from '../../../src/answer/formula.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { toText } from '../../../src/render/unicode.ts';

const MOST_STOREYS = 5;

const signed = (a: Rational): Term => (a.isInteger() && a.sign() < 0 ? math`(${a})` : a);

/** a₀/(b₀ + a₁/(b₁ + …)), for the first few of at least one storey. */
export function nested(storeys: readonly { a: Term; b: Term }[], goesOn: boolean): Formula {
  // An ellipsis should not stand for a last storey or two.
  const shown = !goesOn && storeys.length <= MOST_STOREYS + 2 ? storeys : storeys.slice(0, MOST_STOREYS);
  const over = (a: Term, below: Term): Formula =>
    fraction(typeof a === 'bigint' || a instanceof Rational ? signed(Rational.from(a)) : a, below);
  const last = shown[shown.length - 1];
  const bottom = over(last.a, goesOn || storeys.length > shown.length ? math`${last.b} + ⋯` : last.b);
  return shown.slice(0, -1).reduceRight((below, { a, b }) => over(a, math`${toFormula(b)} + ${below}`), bottom);
}

/** The fraction as a book prints it, if it is short enough to read. */
export function typeset(equation: Formula): Figure[] {
  const alt = toText(equation);
  return alt.length > 130 ? [] : [{ kind: 'typeset', name: 'continued-fraction', alt, lines: [equation] }];
}
