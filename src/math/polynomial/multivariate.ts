import { type Budget, UNLIMITED } from '../core/budget.ts';
import { lcm } from '../core/gcd.ts';
import { Rational } from '../core/rational.ts';

export interface Monomial {
  readonly coefficient: Rational;
  /** The positive exponent of each variable that occurs. */
  readonly powers: Readonly<Record<string, number>>;
}

/** Alphabetical order, with x2 before x10. */
export const byName = (a: string, b: string): number =>
  a[0].localeCompare(b[0]) || Number(a.slice(1)) - Number(b.slice(1));

const keyOf = (powers: Monomial['powers']): string =>
  Object.entries(powers)
    .filter(([, exponent]) => exponent > 0)
    .sort()
    .join(';');

const degreeOf = ({ powers }: Monomial): number => Object.values(powers).reduce((total, e) => total + e, 0);

/** A sparse polynomial over Q in variables named by a letter and perhaps an index, such as x or t2. */
export class Multivariate {
  private readonly byPowers = new Map<string, Monomial>();

  constructor(monomials: Iterable<Monomial>, budget: Budget = UNLIMITED) {
    for (const { coefficient, powers } of monomials) {
      budget.check();
      const key = keyOf(powers);
      const total = this.byPowers.get(key)?.coefficient.add(coefficient, budget) ?? coefficient;
      if (total.isZero()) this.byPowers.delete(key);
      else this.byPowers.set(key, { coefficient: total, powers });
    }
  }

  static constant(value: Rational | bigint): Multivariate {
    return new Multivariate([{ coefficient: Rational.from(value), powers: {} }]);
  }

  static variable(name: string): Multivariate {
    return new Multivariate([{ coefficient: Rational.ONE, powers: { [name]: 1 } }]);
  }

  get size(): number {
    return this.byPowers.size;
  }

  /** In alphabetical order, with x2 before x10. */
  variables(): string[] {
    return [...new Set([...this.byPowers.values()].flatMap(({ powers }) => Object.keys(powers)))].sort(byName);
  }

  /** As a textbook orders them: by falling degree, then alphabetically. */
  monomials(): Monomial[] {
    const names = this.variables();
    const alphabetically = (a: Monomial, b: Monomial): number =>
      names.map((name) => (b.powers[name] ?? 0) - (a.powers[name] ?? 0)).find((gap) => gap !== 0) ?? 0;
    return [...this.byPowers.values()].sort((a, b) => degreeOf(b) - degreeOf(a) || alphabetically(a, b));
  }

  /** The total degree; −1 for the zero polynomial. */
  degree(): number {
    return [...this.byPowers.values()].reduce((most, monomial) => Math.max(most, degreeOf(monomial)), -1);
  }

  /** @example f.coefficient({ x: 1, y: 1 }) */
  coefficient(powers: Monomial['powers'] = {}): Rational {
    return this.byPowers.get(keyOf(powers))?.coefficient ?? Rational.ZERO;
  }

  add(other: Multivariate, budget: Budget = UNLIMITED): Multivariate {
    return new Multivariate([...this.byPowers.values(), ...other.byPowers.values()], budget);
  }

  sub(other: Multivariate, budget: Budget = UNLIMITED): Multivariate {
    return this.add(other.scale(-1n), budget);
  }

  scale(by: Rational | bigint, budget: Budget = UNLIMITED): Multivariate {
    return this.mul(Multivariate.constant(by), budget);
  }

  mul(other: Multivariate, budget: Budget = UNLIMITED): Multivariate {
    const [lefts, rights] = [this.byPowers, other.byPowers];
    function* products(): Generator<Monomial> {
      for (const left of lefts.values()) {
        for (const right of rights.values()) {
          const powers = { ...left.powers };
          for (const [name, exponent] of Object.entries(right.powers)) powers[name] = (powers[name] ?? 0) + exponent;
          yield { coefficient: left.coefficient.mul(right.coefficient, budget), powers };
        }
      }
    }
    return new Multivariate(products(), budget);
  }

  /** The least positive integer that makes every coefficient whole. */
  denominator(budget: Budget = UNLIMITED): bigint {
    return [...this.byPowers.values()].reduce((all, { coefficient }) => lcm(all, coefficient.den, budget), 1n);
  }

  evaluate(point: Readonly<Record<string, Rational | bigint>>): Rational {
    const termValue = ({ coefficient, powers }: Monomial): Rational =>
      Object.entries(powers).reduce(
        (term, [name, e]) => term.mul(Rational.from(point[name]).pow(BigInt(e))),
        coefficient,
      );
    return [...this.byPowers.values()].reduce((total, monomial) => total.add(termValue(monomial)), Rational.ZERO);
  }
}
