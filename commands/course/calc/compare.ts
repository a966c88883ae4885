import { type Answer, check } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { math } from '../../../src/answer/formula.ts';
import { congruence, exactNumber, figures } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { evaluate } from '../../../src/input/evaluate.ts';
import type { Expr } from '../../../src/input/expr.ts';
import { Residues } from '../../../src/input/residues.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { type Modulus, modulusShown } from '../shared/modulus.ts';

/** Whether two numbers are equal, or congruent. */
export function compareSides(left: Expr, right: Expr, modulus: Modulus | undefined, budget: Budget): Answer {
  const [a, b] = [expression(left), expression(right)];
  const difference: Expr = { kind: 'subtract', left, right };
  if (modulus === undefined) {
    const { exact, real } = evaluate(difference, budget);
    const holds = exact instanceof Rational && exact.isZero();
    const gap = exact === undefined ? say`about ${figures(real, 6, budget)}` : exactNumber(exact);
    return {
      question: say`Is ${math`${a} = ${b}`}?`,
      result: [holds ? 'Yes, the two sides are equal.' : say`No: the left side less the right is ${gap}.`],
      value: { holds },
    };
  }
  const residues = new Residues(budget);
  const [r, s] = [left, right].map((side) => residues.of(side, modulus.value));
  const divides = residues.withRoute('check').of(difference, modulus.value) === 0n;
  return {
    question: say`Is ${congruence(a, b, modulusShown(modulus))}?`,
    result: [
      r === s
        ? say`Yes: both sides leave the remainder ${r}.`
        : say`No: the left side leaves the remainder ${r}, and the right side ${s}.`,
    ],
    check: check(
      say`${modulusShown(modulus)} ${divides ? 'divides' : 'does not divide'} the difference`,
      divides === (r === s),
    ),
    value: { holds: r === s },
  };
}
