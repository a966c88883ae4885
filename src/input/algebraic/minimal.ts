import { circleNumber } from '../../math/algebraic/circle.ts';
import { NumberField } from '../../math/algebraic/field.ts';
import {
  type Algebraic,
  asRational,
  identify,
  productOf,
  rationalNumber,
  rootOf,
  sizeInBits,
  sumOf,
} from '../../math/algebraic/number.ts';
import type { Budget } from '../../math/core/budget.ts';
import { abs } from '../../math/core/integer.ts';
import { Rational } from '../../math/core/rational.ts';
import { composedProduct, composedSum } from '../../math/polynomial/composed.ts';
import { degree, type Polynomial, primitivePart } from '../../math/polynomial/dense.ts';
import { squarefreePart } from '../../math/polynomial/squarefree.ts';
import type { Complex } from '../../math/real/complex.ts';
import { exactPower, withinLimit } from '../exact-operations.ts';
import type { Expr } from '../expr.ts';
import { keyOf, literal, RadicalEvaluator, rootSign } from '../radicals.ts';
import { asOnCircle } from './angles.ts';
import { TowerEvaluator } from './in-tower.ts';
import { checkCoefficients, checkDegree, FULL_REACH, type Reach } from './limits.ts';

/** How the minimal polynomial of one part of an expression was found. */
export interface Derivation {
  readonly expr: Expr;
  readonly rule: 'sum' | 'product' | 'inverse' | 'power' | 'root' | 'cosine' | 'unity' | 'field';
  readonly operands: readonly Algebraic[];
  /** The polynomial that the rule gives, and its distinct irreducible factors. */
  readonly equation: Polynomial;
  readonly factors: readonly Polynomial[];
  readonly number: Algebraic;
}

// Past this degree, a resultant costs more than computing in the field of the roots.
const MOST_RESULTANT = 150;

/** Finds the minimal polynomial of each part of an expression from those of its parts. */
export class MinimalEvaluator extends RadicalEvaluator<Algebraic> {
  private readonly reach: Reach;
  private readonly found = new Map<string, Derivation>();

  constructor(budget: Budget, reach = FULL_REACH) {
    super(budget);
    this.reach = reach;
  }

  /** Inner parts first. Those that are plain fractions are left out. */
  get derivations(): Derivation[] {
    return [...this.found.values()];
  }

  private record(derivation: Derivation): Algebraic {
    this.found.set(keyOf(derivation.expr), derivation);
    return derivation.number;
  }

  private irreducible(
    expr: Expr,
    rule: Derivation['rule'],
    operands: Algebraic[],
    equation: Polynomial,
    at: Complex,
  ): Algebraic {
    return this.record({
      expr,
      rule,
      operands,
      equation,
      factors: [equation],
      number: rootOf(equation, at, this.budget),
    });
  }

  protected constant(x: Rational): Algebraic {
    return rationalNumber(withinLimit(x) as Rational);
  }

  private combine(rule: 'sum' | 'product', x: Algebraic, y: Algebraic, expr: Expr): Algebraic {
    const { budget } = this;
    const [a, b] = [asRational(x), asRational(y)];
    if (a && b) return this.constant(rule === 'sum' ? a.add(b, budget) : a.mul(b, budget));
    if (rule === 'product' && (a ?? b)?.isZero()) return this.constant(Rational.ZERO);
    if ((a ?? b)?.equals(rule === 'sum' ? 0n : 1n)) return a ? y : x;
    const [f, g] = [x.minimal, y.minimal];
    const at = (rule === 'sum' ? sumOf : productOf)(x.at, y.at);
    if (degree(f) * degree(g) <= MOST_RESULTANT) {
      checkCoefficients(degree(g) * sizeInBits(f) + degree(f) * sizeInBits(g), this.reach);
      const equation = (rule === 'sum' ? composedSum : composedProduct)(f, g, budget);
      if (a || b) return this.irreducible(expr, rule, [x, y], equation, at);
      const simple = squarefreePart(equation, budget);
      if (degree(simple) <= this.reach.degree)
        return this.record({ expr, rule, operands: [x, y], equation, ...identify(simple, at, budget) });
    }
    const inField = new TowerEvaluator(budget, this.reach);
    return this.irreducible(expr, 'field', [x, y], inField.number(inField.value(expr)).minimal, at);
  }

  protected sum(x: Algebraic, y: Algebraic, expr: Expr): Algebraic {
    return this.combine('sum', x, y, expr);
  }

  protected product(x: Algebraic, y: Algebraic, expr: Expr): Algebraic {
    return this.combine('product', x, y, expr);
  }

  protected power(x: Algebraic, exponent: bigint, base: Expr): Algebraic {
    const fraction = asRational(x);
    if (fraction) return this.constant(exactPower(fraction, Rational.of(exponent), this.budget) as Rational);
    const at: Complex = (bits, time) => x.at(bits, time).pow(exponent);
    if (exponent === -1n) {
      return this.irreducible(
        { kind: 'divide', left: literal(1n), right: base },
        'inverse',
        [x],
        primitivePart(x.minimal.toReversed()),
        at,
      );
    }
    checkCoefficients(Number(abs(exponent)) * sizeInBits(x.minimal), this.reach);
    const field = NumberField.generatedBy(x.minimal, this.budget);
    const minimal = field.minimalPolynomial(field.power(field.generator, exponent));
    return this.irreducible({ kind: 'power', left: base, right: literal(exponent) }, 'power', [x], minimal, at);
  }

  protected root(base: Expr, index: bigint): Algebraic {
    const expr = rootSign(base, index);
    const known = this.found.get(keyOf(expr));
    if (known !== undefined) return known.number;
    const x = this.value(base);
    if (x.minimal[0] === 0n) return x;
    checkDegree(index * BigInt(degree(x.minimal)), this.reach);
    checkCoefficients(sizeInBits(x.minimal), this.reach);
    const n = Number(index);
    const equation = x.minimal.flatMap((c, i) => (i === 0 ? [c] : [...Array<bigint>(n - 1).fill(0n), c]));
    const found = identify(equation, (bits, time) => x.at(bits, time).root(n, time), this.budget);
    return this.record({ expr, rule: 'root', operands: [x], equation, ...found });
  }

  protected other(expr: Expr): Algebraic {
    const angle = asOnCircle(expr, this.reach, this.budget);
    if ('kind' in angle) return this.value(angle);
    return this.record({ expr, rule: angle.part, operands: [], ...circleNumber(angle, this.budget) });
  }
}
