import { type Answer, type Check, check } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { math, power } from '../../../src/answer/formula.ts';
import { congruence } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { childrenOf, type Expr } from '../../../src/input/expr.ts';
import type { Radical } from '../../../src/input/padic/evaluate.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { range } from '../../../src/math/core/integer.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { leadingDigits } from '../../../src/math/padic/number.ts';
import { type Padic, powerOf } from '../../../src/math/padic/padic.ts';
import { decidingDigits } from '../../../src/math/padic/roots.ts';
import { field } from '../../shared/padic.ts';
import { NO_DIGITS, titleFor } from './shared.ts';

const powerName = (index: number): Line =>
  index === 2 ? 'square' : index === 3 ? 'cube' : say`power ${power(math`y`, index)}`;

/** Euler's criterion where the units are cyclic, and for p = 2 every odd residue. */
function nonPowerCheck({ p, unit, digits }: Padic, index: bigint, budget: Budget): Check {
  const modulus = powerOf(p, digits);
  if (p === 2n) {
    const none = range(1n, modulus).every((y) => powMod(y, index, modulus) !== unit);
    return check(say`no residue modulo ${modulus} has ${math`y^${index} ≡ ${unit}`}`, none);
  }
  const units = modulus - modulus / p;
  const exponent = units / gcd(index, units);
  const residue = powMod(unit, exponent, modulus, budget);
  return check(
    say`${congruence(power(unit, exponent), residue, modulus)}, where Euler’s criterion needs 1`,
    residue !== 1n,
  );
}

export function missingAnswer(whole: Expr, { expr, radicand, index }: Radical, budget: Budget): Answer {
  const { p } = radicand;
  const first = leadingDigits(radicand, decidingDigits(index, p), budget);
  const under = expression(childrenOf(expr)[0]);
  const uneven = first.valuation % index !== 0;
  const size = say`${under} has valuation ${first.valuation}`;
  const sizeRule = say`the valuation of a ${powerName(index)} is ${index === 2 ? 'even' : say`a multiple of ${index}`}`;
  const modulus = powerOf(p, first.digits);
  const noPower = say`no ${powerName(index)} is ${math`≡ ${first.unit} (mod ${modulus})`}`;
  const unit = first.valuation === 0 ? under : say`Without its factors ${p}, ${under}`;
  const reason = uneven
    ? say`${size}, but ${sizeRule}.`
    : radicand.exact?.equals(first.unit)
      ? say`A root would give one modulo ${modulus}, but ${noPower}.`
      : say`${unit} leaves ${first.unit} modulo ${modulus}, and ${noPower}.`;
  return {
    question: titleFor(expression(whole), p),
    result: [say`There is no ${expression(expr)} in ${field(p)}.`, reason],
    check: uneven ? undefined : nonPowerCheck(first, BigInt(index), budget),
    steps: () => [
      [
        say`Compare sizes: ${size}, and ${sizeRule}. ${uneven ? 'So there is no root.' : 'That leaves room for a root.'}`,
      ],
      ...(uneven ? [] : [[say`The first digits of a root would give a root modulo ${modulus}, but ${noPower}.`]]),
    ],
    value: NO_DIGITS,
  };
}
