import type { Figure } from '../../../src/answer/figure.ts';
import { type Formula, fraction, math, type Term, toFormula } from '../../../src/answer/formula.ts';
import { toText } from '../../../src/render/unicode.ts';

const MOST_STOREYS = 5;

/** a₀/(b₀ + a₁/(b₁ + …)), for the first few of at least one storey. */
export function nested(storeys: readonly { a: Term; b: Term }[], goesOn: boolean): Formula {
  const shown = storeys.slice(0, MOST_STOREYS);
  const last = shown[shown.length - 1];
  const bottom = fraction(last.a, goesOn || storeys.length > shown.length ? math`${last.b} + ⋯` : last.b);
  return shown.slice(0, -1).reduceRight((below, { a, b }) => fraction(a, math`${toFormula(b)} + ${below}`), bottom);
}

/** The fraction as a book prints it, if it is short enough to read. */
export function typeset(equation: Formula): Figure[] {
  const alt = toText(equation);
  return alt.length > 130 ? [] : [{ kind: 'typeset', name: 'continued-fraction', alt, lines: [equation] }];
}
