import { type Budget, UNLIMITED } from '../math/core/budget.ts';
import { abs } from '../math/core/integer.ts';
import { Rational } from '../math/core/rational.ts';
import type { PrimePower } from '../math/factor/factorization.ts';
import type { Multivariate } from '../math/polynomial/multivariate.ts';
import { type Exact, Surd } from '../math/quadratic/surd.ts';
import { type Real, toDecimal, toScientific } from '../math/real/real.ts';
import { type Formula, fraction, join, math, period, power, root, symbols, type Term, toFormula } from './formula.ts';

/** base^exponent, or the base alone when the exponent is 1. */
export const raised = (base: Term, exponent: bigint | number): Formula =>
  BigInt(exponent) === 1n ? toFormula(base) : power(base, exponent);

/** 2³ · 3² · 5, or 1 for no factors. */
export function productOfPowers(powers: readonly PrimePower[]): Formula {
  if (powers.length === 0) return toFormula(1n);
  return join(
    powers.map(({ prime, exponent }) => raised(prime, exponent)),
    ' * ',
  );
}

export const congruence = (left: Term, right: Term, modulus: Term): Formula =>
  math`${left} ≡ ${right} (mod ${modulus})`;

/** The name of an unknown or a constant: x2 becomes x₂, and pi becomes π. */
export function variable(name: string): Formula {
  const greek = { pi: 'π', phi: 'φ', gamma: 'γ' }[name];
  if (greek !== undefined || name.length === 1) return symbols(greek ?? name);
  return math`${symbols(name[0])}_${symbols(name.slice(1))}`;
}

/** Σ coefficient·term as it is written by hand: 3x − y + 1, with no 0x, no 1x and no + −. */
export function linearCombination(terms: readonly (readonly [Rational | bigint, Formula | undefined])[]): Formula {
  const items = terms
    .map(([coefficient, term]) => [Rational.from(coefficient), term] as const)
    .filter(([coefficient]) => !coefficient.isZero())
    .flatMap(([coefficient, term], i) => {
      const negative = coefficient.sign() < 0;
      const sign = i > 0 ? [symbols(negative ? ' - ' : ' + ')] : negative ? [symbols('-')] : [];
      const size = term !== undefined && coefficient.abs().equals(1n) ? [] : [toFormula(coefficient.abs())];
      return [...sign, ...size, ...(term === undefined ? [] : [term])];
    });
  return items.length === 0 ? toFormula(0n) : items.length === 1 ? items[0] : { kind: 'row', items };
}

/** A polynomial in one unknown, from its coefficients with the constant first. */
export function polynomial(coefficients: readonly (Rational | bigint)[], name = 'x'): Formula {
  const terms = coefficients.map(
    (c, degree) => [c, degree === 0 ? undefined : raised(variable(name), degree)] as const,
  );
  return linearCombination(terms.reverse());
}

export function multivariate(f: Multivariate): Formula {
  const names = f.variables();
  return linearCombination(
    f.monomials().map(({ coefficient, powers }) => {
      const factors = names.filter((name) => powers[name] > 0).map((name) => raised(variable(name), powers[name]));
      return [coefficient, factors.length === 0 ? undefined : factors.length === 1 ? factors[0] : join(factors, '')];
    }),
  );
}

/** (p + q√d)/r as it stands, without simplifying. */
export function quadraticNumber(p: bigint, q: bigint, d: bigint, r = 1n): Formula {
  if (r < 0n) return quadraticNumber(-p, -q, d, -r);
  if (p === 0n && q < 0n && r !== 1n) return math`-${quadraticNumber(0n, abs(q), d, r)}`;
  const top = linearCombination([
    [p, undefined],
    [q, root(d)],
  ]);
  return r === 1n ? top : fraction(top, r);
}

export function exactNumber(x: Exact): Formula {
  if (!(x instanceof Surd)) return toFormula(x);
  const { p, q, r } = x.overOneDenominator();
  return quadraticNumber(p, q, x.d, r);
}

/** At most `most` terms: the first ones, an ellipsis, and the last two. The caller says how many there are. */
export function elided(terms: readonly Term[], most: number): Term[] {
  return terms.length <= most ? [...terms] : [...terms.slice(0, most - 3), symbols('…'), ...terms.slice(-2)];
}

/** [a₀; a₁, …], ending in a repeating block if one is given. */
export function continuedFraction(terms: readonly Term[], repeating: readonly Term[] = []): Formula {
  const [first, ...rest] = repeating.length === 0 ? terms : [...terms, period(join(repeating))];
  return rest.length === 0 ? math`[${first}]` : math`[${first}; ${join(rest)}]`;
}

/** x correctly rounded to a number of places. It goes after ≈. */
export const decimal = (x: Real | Rational, places: number, budget: Budget = UNLIMITED): Formula =>
  symbols(toDecimal(x, places, budget));

/** x correctly rounded to significant figures: 0.00885, 231.0 or 2.67·10⁻⁷. It goes after ≈. */
export function figures(x: Real | Rational, count: number, budget: Budget = UNLIMITED): Formula {
  const { mantissa, exponent } = toScientific(x, count, budget);
  if (mantissa === '0') return toFormula(0n);
  if (exponent < -3 || exponent >= count) return math`${symbols(mantissa)}*10^${exponent}`;
  const scaled = Rational.of(BigInt(mantissa.replace('.', '')), 10n ** BigInt(count - 1 - exponent));
  return decimal(scaled, count - 1 - exponent);
}
