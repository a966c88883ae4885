import { type Answer, type Check, check, type Step } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { type Formula, math } from '../../../src/answer/formula.ts';
import { exactNumber, figures } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { evaluate } from '../../../src/input/evaluate.ts';
import { childrenOf, type Expr, numberExpr } from '../../../src/input/expr.ts';
import { NoResidue, Residues } from '../../../src/input/residues.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { abs, digitCount, mod } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { type Real, refine, toScientific, Undecided } from '../../../src/math/real/real.ts';
import { toText } from '../../../src/render/unicode.ts';
import { MOST_ROWS } from '../../shared/rows.ts';
import { divisionLine } from '../shared/euclid.ts';

const CHECKING_PRIME = 1_000_000_007n;

/** Casting out nines, with a prime that lets far fewer slips through. */
function castingOut(expr: Expr, value: Rational, budget: Budget): Check | undefined {
  const hasArithmetic = childrenOf(expr).length > 0 && (expr.kind !== 'call' || expr.name === 'factorial');
  try {
    const residues = new Residues(budget, { route: 'check' });
    const agrees = (): boolean => mod(residues.of(expr, CHECKING_PRIME) * value.den - value.num, CHECKING_PRIME) === 0n;
    return hasArithmetic ? check(say`done again modulo ${math`10^9 + 7`}, it agrees`, agrees()) : undefined;
  } catch (error) {
    if (error instanceof NoResidue) return undefined;
    throw error;
  }
}

/** The operations of a short expression, from the inside out. */
function operations(expr: Expr, budget: Budget): Step[] {
  const lines: Formula[] = [];
  const visit = (part: Expr): Expr => {
    if (part.kind === 'number' || part.kind === 'name' || lines.length > MOST_ROWS) return part;
    const simpler: Expr =
      part.kind === 'negate'
        ? { ...part, operand: visit(part.operand) }
        : part.kind === 'call'
          ? { ...part, args: part.args.map(visit) }
          : { ...part, left: visit(part.left), right: visit(part.right) };
    const { exact } = evaluate(simpler, budget);
    if (!(exact instanceof Rational)) return simpler;
    const [before, after] = [expression(simpler), exactNumber(exact)];
    const small = abs(exact.num) < 10n ** 60n && exact.den < 10n ** 60n;
    if (part.kind !== 'negate' && !(small && toText(before) === toText(after))) lines.push(math`${before} = ${after}`);
    return exact.sign() < 0 ? { kind: 'negate', operand: numberExpr(exact.neg()) } : numberExpr(exact);
  };
  visit(expr);
  return lines.length < 2 || lines.length > MOST_ROWS ? [] : [['Work from the inside out.', ...lines]];
}

/** a = bq + r with 0 ≤ r < |b|, if the expression is one whole number over another. */
function withRemainder(expr: Expr, budget: Budget): { line: Line; quotient: bigint; remainder: bigint } | undefined {
  const [a, b] = expr.kind === 'divide' ? [expr.left, expr.right].map((side) => evaluate(side, budget).exact) : [];
  if (!(a instanceof Rational && b instanceof Rational && a.isInteger() && b.isInteger())) return undefined;
  const remainder = mod(a.num, abs(b.num));
  const quotient = (a.num - remainder) / b.num;
  return {
    line: say`With remainder: ${divisionLine({ dividend: a.num, divisor: b.num, quotient, remainder })}`,
    quotient,
    remainder,
  };
}

function decimalText(x: Real | Rational, digits: number, budget: Budget): string {
  const { mantissa, exponent } = toScientific(x, digits, budget);
  return exponent < -3 || exponent >= digits
    ? `${mantissa}e${exponent}`
    : toText(figures(x, digits, budget)).replace('−', '-');
}

/** The decimal, with = if it ends within so many figures. */
function asDecimal(x: Rational, digits: number, budget: Budget): Formula {
  const scaled = x.mul(10n ** BigInt(digits), budget);
  const needed = scaled.isInteger()
    ? `${abs(scaled.num) < 10n ** 20_000n ? abs(scaled.num) : ''}`.replace(/0+$/, '').length
    : 0;
  return needed > 0 && needed <= digits ? math`= ${figures(x, needed, budget)}` : math`≈ ${figures(x, digits, budget)}`;
}

function integerPart(x: Real, budget: Budget): bigint | undefined {
  try {
    return refine(x, (ball) => ball.floor(), budget, { mostBits: 1024 });
  } catch (error) {
    if (error instanceof Undecided) return undefined;
    throw error;
  }
}

export function exactValue(expr: Expr, digits: number, budget: Budget): Answer {
  const { exact, real } = evaluate(expr, budget);
  const question = say`Work out ${expression(expr)}`;
  if (!(exact instanceof Rational)) {
    const rounded = figures(real, digits, budget);
    const floor = toScientific(real, 1, budget).exponent >= digits ? undefined : integerPart(real, budget);
    return {
      question,
      result: [
        exact === undefined ? math`≈ ${rounded}` : math`${exactNumber(exact)} ≈ ${rounded}`,
        ...(floor === undefined ? [] : [say`Its integer part is ${floor}.`]),
      ],
      value: { result: null, decimal: decimalText(real, digits, budget), floor },
    };
  }
  const { line, ...division } = withRemainder(expr, budget) ?? {};
  const shared = { question, check: castingOut(expr, exact, budget), steps: () => operations(expr, budget) };
  if (exact.isInteger()) {
    const length = digitCount(exact.num);
    const result = [math`${exact}`, ...(length > 12 ? [say`It has ${length} digits.`] : [])];
    return { ...shared, result, value: { result: exact, ...division } };
  }
  const floor = exact.floor();
  const fractional = exact.sub(floor, budget);
  return {
    ...shared,
    result: [
      math`${exact} ${asDecimal(exact, digits, budget)}`,
      ...(floor === 0n ? [] : [say`Its integer part is ${floor}, and its fractional part is ${fractional}.`]),
      ...(line === undefined || floor === 0n ? [] : [line]),
    ],
    value: { result: exact, decimal: decimalText(exact, digits, budget), floor, fractional, ...division },
  };
}
