import { check, type Step } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { math } from '../../../src/answer/formula.ts';
import { polynomial } from '../../../src/answer/notation.ts';
import { listOf, say } from '../../../src/answer/prose.ts';
import { defineCommand } from '../../../src/command/command.ts';
import { whole } from '../../../src/command/parameters.ts';
import { TowerEvaluator } from '../../../src/input/algebraic/in-tower.ts';
import { checkCoefficients, checkDegree, FULL_REACH } from '../../../src/input/algebraic/limits.ts';
import type { Expr } from '../../../src/input/expr.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { parseEquation, unknownsIn } from '../../../src/input/polynomial.ts';
import { literal, plainFraction } from '../../../src/input/radicals.ts';
import type { Element } from '../../../src/math/algebraic/field.ts';
import { bitLength } from '../../../src/math/core/integer.ts';
import { degree } from '../../../src/math/polynomial/dense.ts';
import { COEFFICIENTS_KEY } from './shared.ts';

const unknownsOf = (expr: Expr): string[] => unknownsIn(expr).filter((name) => name !== 'i');

/** The coefficients from the constant up, in the field that their roots generate. */
function expand(expr: Expr, evaluator: TowerEvaluator): Element[] {
  const { tower } = evaluator;
  if (unknownsOf(expr).length === 0) {
    const { element } = evaluator.value(expr);
    return tower.field.polynomials.trim([element]);
  }
  const times = (f: Element[], g: Element[]): Element[] => {
    checkDegree(f.length + g.length - 2, FULL_REACH);
    for (const { num, den } of [...f, ...g].flat())
      checkCoefficients(Math.max(bitLength(num), bitLength(den)), FULL_REACH);
    return tower.field.polynomials.multiply(f, g);
  };
  const part = (inner: Expr): Element[] => expand(inner, evaluator);
  if (expr.kind === 'name') return tower.field.polynomials.of([0n, 1n]);
  if (expr.kind === 'negate') return times(part(expr.operand), part(literal(-1n)));
  if (expr.kind === 'multiply') return times(part(expr.left), part(expr.right));
  if (expr.kind === 'add' || expr.kind === 'subtract') {
    const [f, g] = [part(expr.left), part(expr.right)];
    return tower.field.polynomials[expr.kind](f, g);
  }
  if ('right' in expr && unknownsOf(expr.right).length === 0) {
    if (expr.kind === 'divide') return times(part(expr.left), part({ ...expr, left: literal(1n) }));
    const exponent = plainFraction(expr.right, tower.field.budget);
    if (exponent?.isInteger() && exponent.sign() >= 0) {
      checkDegree(exponent.num, FULL_REACH);
      return Array<Element[]>(Number(exponent.num))
        .fill(part(expr.left))
        .reduce(times, part(literal(1n)));
    }
  }
  throw new InputError('The unknown can be added, multiplied and raised to whole powers, and nothing else.');
}

export const norm = defineCommand({
  name: 'norm',
  summary: 'A polynomial over ℚ that has all the roots of one with roots in its coefficients',
  description: `Multiplies the polynomial by its conjugates, which shows that its roots are algebraic. The result can have degree up to ${FULL_REACH.degree}.`,
  parameters: { f: whole('A polynomial such as x^2 - sqrt(2)*x + 1', parseEquation) },
  examples: [{ ask: '/algebraic norm x^2 - sqrt(2)*x + 1', about: 'its roots are eighth roots of 1' }],
  valueKeys: { coefficients: COEFFICIENTS_KEY },
  run({ f: { left, right } }, { budget }) {
    const typed: Expr =
      right === undefined || (right.kind === 'number' && right.value.isZero())
        ? left
        : { kind: 'subtract', left, right };
    const [name, other] = unknownsOf(typed);
    const evaluator = new TowerEvaluator(budget);
    const f = other === undefined ? expand(typed, evaluator) : [];
    if (f.length < 2) throw new InputError('The polynomial must have exactly one unknown.');
    const { field } = evaluator.tower;
    checkDegree(field.degree * (f.length - 1), FULL_REACH);
    const monic = field.polynomials.monic(f);
    const ring = field.extend(monic);
    const product = ring.characteristic(ring.generator);
    const generators = evaluator.adjoined.filter((root) => root.degree > 1).map(({ expr }) => expression(expr));
    const steps = (): Step[] => [
      [
        generators.length === 0
          ? 'The coefficients are rational already.'
          : say`The coefficients lie in the field of ${listOf(generators)}, of degree ${field.degree}. Putting conjugates for the roots in every way gives ${field.degree} polynomials.`,
      ],
      [
        'A change of conjugates only reorders the factors of the product, so its coefficients are rational. In whole numbers it is',
        polynomial(product, name),
      ],
    ];
    return {
      question: say`A polynomial over ℚ with the roots of ${expression(typed)}`,
      result: [
        math`${polynomial(product, name)}`,
        say`It has degree ${degree(product)}. /algebraic factor splits it into minimal polynomials.`,
      ],
      check: check(
        'dividing it by the given polynomial leaves no remainder',
        field.polynomials.divide(field.polynomials.of(product), monic).remainder.length === 0,
      ),
      steps,
      value: { coefficients: product.toReversed() },
    };
  },
});
