import { type Answer, type Check, check, type Step } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { math, power } from '../../../src/answer/formula.ts';
import { congruence, productOfPowers } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import type { Expr } from '../../../src/input/expr.ts';
import { magnitude } from '../../../src/input/magnitude.ts';
import { Residues, type Work } from '../../../src/input/residues.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { floorDiv, signedMod } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { powerWithSteps } from '../../../src/math/modular/power-steps.ts';
import { poweringTable } from '../../shared/powering.ts';
import { divisionLine } from '../shared/euclid.ts';
import { type Modulus, modulusShown } from '../shared/modulus.ts';

const MOST_WORKS = 12;

type Power = Work & { kind: 'power' };

function lowering(
  { base, m, exponent, expr, inverted }: Power,
  { length, factors }: NonNullable<Power['period']>,
): Step {
  const above = expr.kind === 'power' ? expression(expr.right) : math`k`;
  const size = inverted ? math`|${above}|` : above;
  const rule =
    gcd(base, m) !== 1n
      ? say`${base} shares a factor with ${m}, but after the first few its powers still repeat with period ${math`φ(${m}) = ${length}`}.`
      : length === m - 1n
        ? say`${m} is prime, so ${congruence(power(base, length), 1n, m)} by Fermat’s theorem.`
        : say`${math`${m} = ${productOfPowers(factors)}`}, so ${math`φ(${m}) = ${length}`}, and ${congruence(power(base, length), 1n, m)} by Euler’s theorem.`;
  return [
    rule,
    say`Since ${congruence(size, exponent, length)}, the exponent can be lowered to ${exponent}${gcd(base, m) === 1n ? '' : ', which is still past those first few'}.`,
  ];
}

function powerSteps(work: Power, budget: Budget): Step[] {
  const { expr, m, base, exponent, period, residue, inverted } = work;
  const typed = expr.kind === 'power' ? expr.left : expr;
  const changed = typed.kind !== 'number' || !typed.value.equals(base);
  const reduced = inverted
    ? say`A negative power is a power of the inverse, ${base}.`
    : say`Reduce the base: ${congruence(expression(typed), base, m)}.`;
  const squaring = exponent > 3n && base > 1n;
  const conclusion = say`So ${congruence(expression(expr), residue, m)}.`;
  return [
    changed ? [reduced] : [],
    period ? lowering(work, period) : [],

    [
      ...(squaring
        ? [
            say`Square repeatedly, one binary digit of ${exponent} at a time. At a digit 1, also multiply by ${base}.`,
            ...poweringTable(base, m, powerWithSteps(base, exponent, m, budget)),
          ]
        : []),
      conclusion,
    ],
  ];
}

function stepsOf(work: Work, budget: Budget): Step[] {
  const { expr, m, residue } = work;
  if (work.kind === 'power') return powerSteps(work, budget);
  if (work.kind === 'inverse') {
    return [
      [
        say`Dividing by ${work.of} is multiplying by ${residue}, since ${congruence(math`${work.of}*${residue}`, 1n, m)}.`,
      ],
    ];
  }
  const result = congruence(expression(expr), residue, m);
  const reasons: Record<typeof work.rule, Line> = {
    multiple: say`Every prime power of ${m} divides the factorial, so ${result}.`,
    wilson: say`${m} is prime, so ${congruence(math`${m - 1n}!`, -1n, m)} by Wilson’s theorem. Divide out any factors that are missing: ${result}.`,
    product: say`Multiply the factors in turn, reducing each time: ${result}.`,
  };
  return [[reasons[work.rule]]];
}

function secondRoute(
  expr: Expr,
  m: bigint,
  residue: bigint,
  works: readonly Work[],
  first: Residues,
  budget: Budget,
): Check | undefined {
  const again = (line: string): Check => check(line, first.withRoute('check').of(expr, m) === residue);
  if (works.some(({ kind }) => kind === 'power'))
    return again('squaring from the other end of each exponent gives the same');
  const factorials = works.filter((work) => work.kind === 'factorial');
  if (factorials.length > 0) {
    return m < 100_000n && factorials.some(({ rule }) => rule === 'wilson')
      ? again('multiplying the factorial out gives the same')
      : undefined;
  }
  const exact = magnitude(expr, (divisor, part) => first.withRoute('check').of(part, divisor) === 0n, budget);
  if (!(exact instanceof Rational)) return undefined;
  const line = exact.isInteger()
    ? congruence(exact, residue, m)
    : congruence(math`${exact.den}*${residue}`, exact.num, m);
  return check(line, (exact.den * residue - exact.num) % m === 0n);
}

export function residueOf(expr: Expr, modulus: Modulus, route: 'euler' | 'squaring', budget: Budget): Answer {
  const m = modulus.value;
  const question = say`Work out ${math`${expression(expr)} mod ${modulusShown(modulus)}`}`;
  const works: Work[] = [];
  const residues = new Residues(budget, { route, onWork: (work) => works.push(work) });
  const residue = residues.of(expr, m);
  const plain = expr.kind === 'negate' ? expr.operand : expr;
  const n =
    plain.kind === 'number' && plain.value.isInteger() ? plain.value.num * (plain === expr ? 1n : -1n) : undefined;
  const steps = (): Step[] => [
    ...works.slice(0, MOST_WORKS).flatMap((work) => stepsOf(work, budget)),
    works.length > MOST_WORKS
      ? [say`The other ${works.length - MOST_WORKS} parts go the same way, and are left out.`]
      : [],
    works.at(-1)?.expr === expr && works.length <= MOST_WORKS && works.at(-1)?.kind !== 'inverse'
      ? []
      : [say`Reduce modulo ${m} after each operation: ${congruence(expression(expr), residue, m)}.`],
  ];
  const near = signedMod(residue, m);
  const result = [
    math`${residue}`,
    ...(near < 0n && -8n * near < m && near > -1000n ? [say`That is ${near} modulo ${modulusShown(modulus)}.`] : []),
  ];
  if (n !== undefined) {
    const quotient = floorDiv(n, m);
    const line = divisionLine({ dividend: n, divisor: m, quotient, remainder: residue });
    return {
      question,
      result,
      check: check(line, m * quotient + residue === n),
      value: { result: residue, quotient, remainder: residue },
    };
  }
  return {
    question,
    result,
    check: secondRoute(expr, m, residue, works, residues, budget),
    steps,
    value: { result: residue },
  };
}
