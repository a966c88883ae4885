import type { Budget } from '../math/core/budget.ts';
import { abs, mod } from '../math/core/integer.ts';
import { Rational } from '../math/core/rational.ts';
import { inverseMod, powMod } from '../math/modular/power.ts';
import { fromMultivariate, type Polynomial } from '../math/polynomial/dense.ts';
import { evaluate } from './evaluate.ts';
import { childrenOf, type Expr, numberExpr } from './expr.ts';
import { hasUnknown } from './fraction.ts';
import { InputError } from './input-error.ts';
import { toPolynomial } from './polynomial.ts';
import { NoResidue, Residues } from './residues.ts';

const MOST_TERMS = 64;

export const isExponential = (expr: Expr): boolean =>
  (expr.kind === 'power' && hasUnknown(expr.right)) || childrenOf(expr).some(isExponential);

export function exponentPolynomial(expr: Expr, budget: Budget): Polynomial {
  const f = isExponential(expr) ? undefined : toPolynomial(expr, budget);
  if (f === undefined || f.degree() > 10 || f.denominator(budget) !== 1n) {
    throw new InputError(
      'An exponent must be a polynomial with whole coefficients, of degree up to 10, such as 2x + 1.',
    );
  }
  return fromMultivariate(f, budget).numerator;
}

/** coefficient·baseˣ. */
export interface PowerTerm {
  readonly coefficient: bigint;
  readonly base: bigint;
}

/** An expression in x ≥ 0 as a sum of such terms modulo m, with distinct bases; undefined if it is none. */
export function powerTerms(whole: Expr, m: bigint, budget: Budget): PowerTerm[] | undefined {
  const residues = new Residues(budget);
  const constant = (coefficient: bigint): PowerTerm[] => [{ coefficient, base: 1n % m }];
  const collected = (terms: readonly PowerTerm[]): PowerTerm[] | undefined => {
    const sums = new Map<bigint, bigint>();
    for (const { coefficient, base } of terms) sums.set(base, mod((sums.get(base) ?? 0n) + coefficient, m));
    const live = [...sums]
      .map(([base, coefficient]) => ({ coefficient, base }))
      .filter(({ coefficient }) => coefficient !== 0n);
    return live.length > MOST_TERMS ? undefined : live;
  };
  const times = (f: PowerTerm[] | undefined, g: PowerTerm[] | undefined): PowerTerm[] | undefined =>
    f &&
    g &&
    collected(
      f.flatMap((a) => g.map((b) => ({ coefficient: a.coefficient * b.coefficient, base: (a.base * b.base) % m }))),
    );
  const raised = (base: bigint, exponent: bigint): bigint | undefined => {
    const unit = exponent < 0n ? inverseMod(base, m, budget) : base;
    return unit === undefined ? undefined : powMod(unit, abs(exponent), m, budget);
  };
  const expand = (expr: Expr): PowerTerm[] | undefined => {
    if (!hasUnknown(expr)) return constant(residues.of(expr, m));
    if (expr.kind === 'negate') return times(expand(expr.operand), constant(-1n));
    if (expr.kind === 'multiply') return times(expand(expr.left), expand(expr.right));
    if (expr.kind === 'divide' && !hasUnknown(expr.right))
      return times(expand(expr.left), expand({ ...expr, left: numberExpr(1n) }));
    if (expr.kind === 'add' || expr.kind === 'subtract') {
      const [f, g] = [expand(expr.left), times(expand(expr.right), constant(expr.kind === 'add' ? 1n : -1n))];
      return f && g && collected([...f, ...g]);
    }
    if (expr.kind !== 'power' || hasUnknown(expr.left)) return undefined;
    const [shift = 0n, slope = 0n, ...higher] = exponentPolynomial(expr.right, budget);
    const [coefficient, base] = [shift, slope].map((exponent) => raised(residues.of(expr.left, m), exponent));
    return higher.length > 0 || coefficient === undefined || base === undefined ? undefined : [{ coefficient, base }];
  };
  try {
    return expand(whole);
  } catch (error) {
    if (error instanceof NoResidue) return undefined;
    throw error;
  }
}

/** What the period of an expression in x modulo a number depends on. */
export interface Recurring {
  /** The product of the numbers that it divides by. */
  readonly divisor: bigint;
  /** From here on every exponent is positive and growing. */
  readonly start: bigint;
  /** Whether x also stands outside the exponents. */
  readonly outside: boolean;
}

/** @throws InputError if the expression is not built so that it must repeat */
export function recurring(whole: Expr, budget: Budget): Recurring {
  let [divisor, start, outside] = [1n, 0n, false];
  const refuse = (cause: string): InputError => new InputError(`In an exponential congruence, ${cause}.`);
  const integer = (expr: Expr): bigint => {
    const exact = hasUnknown(expr) ? undefined : evaluate(expr, budget).exact;
    if (exact instanceof Rational && exact.isInteger()) return exact.num;
    throw refuse('write fractions as a whole expression over a whole number, with no unknown below the line');
  };
  const visit = (expr: Expr, inPower: boolean): void => {
    if (!hasUnknown(expr)) integer(expr);
    else if (expr.kind === 'name') outside = true;
    else if (expr.kind === 'call') throw refuse('the unknown cannot stand inside a function');
    else if (expr.kind === 'divide') {
      if (inPower || integer(expr.right) === 0n) throw refuse('a division cannot be by 0, or inside a power');
      divisor *= abs(integer(expr.right));
      visit(expr.left, inPower);
    } else if (expr.kind === 'power') {
      const f = exponentPolynomial(expr.right, budget);
      if ((f.at(-1) ?? 0n) < 0n)
        throw refuse('an exponent cannot be negative for large values. Multiply through by that power');
      for (const c of f) if (c < 0n) start -= c;
      visit(expr.left, true);
    } else for (const part of childrenOf(expr)) visit(part, inPower);
  };
  visit(whole, false);
  return { divisor, start, outside };
}
