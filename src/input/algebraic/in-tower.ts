import { circleNumber } from '../../math/algebraic/circle.ts';
import type { Element } from '../../math/algebraic/field.ts';
import { type Algebraic, productOf, rootOf, sizeInBits, sumOf } from '../../math/algebraic/number.ts';
import { type Located, Tower } from '../../math/algebraic/tower.ts';
import type { Budget } from '../../math/core/budget.ts';
import { abs, bitLength } from '../../math/core/integer.ts';
import { Rational } from '../../math/core/rational.ts';
import { exactSqrt } from '../../math/core/roots.ts';
import { type Complex, ComplexBall, memoised } from '../../math/real/complex.ts';
import { exactPower } from '../exact-operations.ts';
import type { Expr } from '../expr.ts';
import { keyOf, literal, RadicalEvaluator, rootSign } from '../radicals.ts';
import { asOnCircle } from './angles.ts';
import { checkCoefficients, checkDegree, FULL_REACH, type Reach } from './limits.ts';

/** A root, or a number from an angle, that was met. */
export interface Adjoined {
  readonly expr: Expr;
  readonly radical?: { readonly radicand: Element; readonly index: number };
  readonly value: Located;
  /** Over the field before it: 1 if it was there already, and otherwise it is a generator. */
  readonly degree: number;
}

/** Computes in the field that the roots of an expression generate, where every number has one set of coordinates. */
export class TowerEvaluator extends RadicalEvaluator<Located> {
  readonly tower: Tower;
  private readonly reach: Reach;
  /** Each irrational denominator, with its inverse. */
  readonly inversions: { readonly denominator: Element; readonly inverse: Element }[] = [];
  private readonly met = new Map<string, Adjoined>();

  constructor(budget: Budget, reach = FULL_REACH) {
    super(budget);
    this.tower = new Tower(budget);
    this.reach = reach;
  }

  get adjoined(): Adjoined[] {
    return [...this.met.values()];
  }

  number({ element, at }: Located): Algebraic {
    // The minimal polynomial takes every power up to the degree, though much of their size may cancel.
    const bits = Math.max(0, ...element.map(({ num, den }) => Math.max(bitLength(num), bitLength(den))));
    if (element.length > 1) checkCoefficients((bits * this.tower.field.degree) / 4, this.reach);
    return rootOf(this.tower.field.minimalPolynomial(element), at, this.budget);
  }

  private limited(element: Element, at: Complex): Located {
    for (const { num, den } of element) checkCoefficients(Math.max(bitLength(num), bitLength(den)), this.reach);
    return { element, at: memoised(at) };
  }

  protected constant(x: Rational): Located {
    return this.limited(this.tower.field.of(x), (bits) => ComplexBall.of(x, bits));
  }

  protected sum(x: Located, y: Located): Located {
    return this.limited(this.tower.field.add(x.element, y.element), sumOf(x.at, y.at));
  }

  protected product(x: Located, y: Located): Located {
    return this.limited(this.tower.field.multiply(x.element, y.element), productOf(x.at, y.at));
  }

  protected power(x: Located, exponent: bigint): Located {
    const { field } = this.tower;
    if (x.element.length <= 1)
      return this.constant(exactPower(x.element[0] ?? Rational.ZERO, Rational.of(exponent), this.budget) as Rational);
    const base = this.limited(exponent < 0n ? field.invert(x.element) : x.element, (bits, time) =>
      x.at(bits, time).pow(exponent < 0n ? -1n : 1n),
    );
    if (exponent < 0n) this.inversions.push({ denominator: x.element, inverse: base.element });
    let power = base;
    for (const bit of abs(exponent).toString(2).slice(1)) {
      power = this.product(power, power);
      if (bit === '1') power = this.product(power, base);
    }
    return power;
  }

  private adjoin(
    key: string,
    described: Pick<Adjoined, 'expr' | 'radical'>,
    f: readonly Element[],
    at: Complex,
  ): Located {
    checkDegree(this.tower.field.degree * (f.length - 1), this.reach);
    const z = memoised(at);
    const { element, degree } = this.tower.adjoin(f, z);
    const value = this.limited(element, z);
    this.met.set(key, { ...described, value, degree });
    return value;
  }

  /** √(a + b√d) is a sum of two plain square roots when a² − b²d is a square s², and one of them is √((a + s)/2). */
  private denest({ minimal }: Algebraic): void {
    const [C, B, A] = minimal;
    const root = minimal.length === 3 ? exactSqrt(A * C) : undefined;
    if (root !== undefined) this.root(literal(Rational.of(2n * root - B, 4n * A)), 2n);
  }

  protected root(base: Expr, index: bigint): Located {
    const radicand = this.value(base);
    if (radicand.element.length === 0) return radicand;
    const key = `${index} ${radicand.element.join()}`;
    const known = this.met.get(key);
    if (known !== undefined) return known.value;
    checkDegree(index, this.reach);
    const number = this.number(radicand);
    checkCoefficients(sizeInBits(number.minimal), this.reach);
    if (index === 2n) this.denest(number);
    const { field } = this.tower;
    const n = Number(index);
    const equation = [field.negate(radicand.element), ...Array<Element>(n - 1).fill([]), field.of(1n)];
    const described = { expr: rootSign(base, index), radical: { radicand: radicand.element, index: n } };
    return this.adjoin(key, described, equation, (bits, time) => number.at(bits, time).root(n, time));
  }

  protected other(expr: Expr): Located {
    const angle = asOnCircle(expr, this.reach, this.budget);
    if ('kind' in angle) return this.value(angle);
    const known = this.met.get(keyOf(expr));
    if (known !== undefined) return known.value;
    const { minimal, at } = circleNumber(angle, this.budget).number;
    const { polynomials } = this.tower.field;
    return this.adjoin(keyOf(expr), { expr }, polynomials.monic(polynomials.of(minimal)), at);
  }
}
