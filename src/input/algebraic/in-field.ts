import type { Element, NumberField } from '../../math/algebraic/field.ts';
import { abs, bitLength } from '../../math/core/integer.ts';
import type { Rational } from '../../math/core/rational.ts';
import type { Expr } from '../expr.ts';
import { InputError } from '../input-error.ts';
import { RadicalEvaluator } from '../radicals.ts';
import { checkCoefficients, FULL_REACH } from './limits.ts';

/** Evaluates a rational function of one unknown, which stands for the generator of a field. */
export class FieldEvaluator extends RadicalEvaluator<Element> {
  readonly inversions: { readonly denominator: Element; readonly inverse: Element }[] = [];
  private readonly field: NumberField;
  private readonly unknown: string;

  constructor(field: NumberField, unknown: string) {
    super(field.budget);
    this.field = field;
    this.unknown = unknown;
  }

  override value(expr: Expr): Element {
    if (expr.kind !== 'name') return super.value(expr);
    return expr.name === this.unknown ? this.field.generator : this.other();
  }

  protected constant(x: Rational): Element {
    return this.field.of(x);
  }

  protected sum(x: Element, y: Element): Element {
    return this.field.add(x, y);
  }

  protected product(x: Element, y: Element): Element {
    for (const { num, den } of [...x, ...y]) checkCoefficients(Math.max(bitLength(num), bitLength(den)), FULL_REACH);
    return this.field.multiply(x, y);
  }

  protected power(x: Element, exponent: bigint): Element {
    if (exponent < 0n && x.length === 0) throw new InputError('A denominator is 0 at that root.');
    const base = exponent < 0n ? this.field.invert(x) : x;
    if (exponent < 0n && x.length > 1) this.inversions.push({ denominator: x, inverse: base });
    let power = base;
    for (const bit of abs(exponent).toString(2).slice(1)) {
      power = this.product(power, power);
      if (bit === '1') power = this.product(power, base);
    }
    return power;
  }

  protected root(): never {
    return this.other();
  }

  protected other(): never {
    throw new InputError(`With where=, the expression can hold only ${this.unknown}, fractions and whole powers.`);
  }
}
