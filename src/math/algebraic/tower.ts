import type { Budget } from '../core/budget.ts';
import { degree } from '../polynomial/dense.ts';
import { squarefreePart } from '../polynomial/squarefree.ts';
import { type Complex, ComplexBall } from '../real/complex.ts';
import { type Element, NumberField } from './field.ts';
import { identify, productOf, sumOf } from './number.ts';

/** An element of a tower, with the complex number that it stands for. */
export interface Located {
  readonly element: Element;
  readonly at: Complex;
}

/** A number field inside C that grows as roots are adjoined. */
export class Tower {
  field: NumberField;
  /** It generates the whole field. */
  private primitive: Located = { element: [], at: (bits) => ComplexBall.of(0n, bits) };

  constructor(budget: Budget) {
    this.field = new NumberField(budget);
  }

  /**
   * Adjoins the root at `at` of a monic squarefree f, and gives its degree over the field before, which is 1 if it
   * was there already. The factors of f match those of a polynomial over Q (Trager).
   */
  adjoin(f: readonly Element[], at: Complex): { element: Element; degree: number } {
    const { field, primitive } = this;
    const { budget, polynomials } = field;
    const ring = field.extend(f);
    for (let c = 1n; ; c++) {
      const shifted = (over: NumberField): Element =>
        over.add(primitive.element, over.multiply(over.of(c), over.generator));
      const norm = ring.characteristic(shifted(ring));
      if (degree(squarefreePart(norm, budget)) < ring.degree) continue;
      const { number } = identify(
        norm,
        sumOf(
          primitive.at,
          productOf((bits) => ComplexBall.of(c, bits), at),
        ),
        budget,
      );
      const modulus =
        degree(number.minimal) === ring.degree
          ? f
          : polynomials.gcd(f, polynomials.compose(polynomials.of(number.minimal), [primitive.element, field.of(c)]));
      if (modulus.length === 2) return { element: field.negate(modulus[0]), degree: 1 };
      this.field = field.extend(modulus);
      this.primitive = { element: shifted(this.field), at: number.at };
      return { element: this.field.generator, degree: modulus.length - 1 };
    }
  }
}
