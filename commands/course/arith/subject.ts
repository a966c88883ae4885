import { checkBounds } from '../../../src/command/parameters.ts';
import { evaluate } from '../../../src/input/evaluate.ts';
import type { Expr } from '../../../src/input/expr.ts';
import { readTypedInteger } from '../../../src/input/numbers.ts';
import { parseExpression } from '../../../src/input/parse.ts';
import type { FactorialRatio } from '../../../src/math/arithmetic/factorial.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { sum } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';

export type FunctionName = 'phi' | 'lambda' | 'mu' | 'tau' | 'sigma';

export const LETTERS: Record<FunctionName, string> = { phi: 'φ', lambda: 'λ', mu: 'μ', tau: 'τ', sigma: 'σ' };

export const SPELLINGS: Readonly<Record<string, FunctionName>> = {
  phi: 'phi',
  totient: 'phi',
  eulerphi: 'phi',
  lambda: 'lambda',
  λ: 'lambda',
  mu: 'mu',
  mobius: 'mu',
  moebius: 'mu',
  μ: 'mu',
  tau: 'tau',
  τ: 'tau',
  sigma: 'sigma',
  σ: 'sigma',
};

/** The number that is asked about. A quotient of factorials is not worked out. */
export type Subject = {
  readonly expr: Expr;
  /** The function that was written round it, as in φ(1000), and its index, as in σ₂(12) or ν₅(100!). */
  readonly asked?: FunctionName | 'nu';
  readonly index?: bigint;
} & ({ readonly value: bigint; readonly ratio?: undefined } | { readonly ratio: FactorialRatio });

function whole(expr: Expr, budget: Budget): bigint | undefined {
  const { exact } = evaluate(expr, budget);
  return exact instanceof Rational && exact.isInteger() && exact.num >= 0n ? exact.num : undefined;
}

/** The n of each n! in a product of factorials and their small powers. */
function factorials(expr: Expr, budget: Budget): (bigint | undefined)[] {
  if (expr.kind === 'multiply') return [...factorials(expr.left, budget), ...factorials(expr.right, budget)];
  if (expr.kind === 'call' && expr.name === 'factorial') return [whole(expr.args[0], budget)];
  const times = expr.kind === 'power' && expr.left.kind === 'call' ? whole(expr.right, budget) : undefined;
  if (expr.kind !== 'power' || times === undefined || times > 100n) return [undefined];
  return Array(Number(times)).fill(factorials(expr.left, budget)[0]);
}

/** The top first. */
function quotient(expr: Expr, budget: Budget): (bigint | undefined)[] {
  if (expr.kind === 'divide') return [...quotient(expr.left, budget), ...factorials(expr.right, budget)];
  if (expr.kind !== 'call') return [undefined];
  if (expr.name !== 'binomial') return factorials(expr, budget);
  const [n, k] = expr.args.map((arg) => whole(arg, budget));
  return n === undefined || k === undefined || k > n ? [undefined] : [n, k, n - k];
}

function asRatio(expr: Expr, budget: Budget): FactorialRatio | undefined {
  const parts = quotient(expr, budget);
  if (!parts.every((n) => n !== undefined)) return undefined;
  const [top, ...bottoms] = parts;
  return sum(bottoms) <= top ? { top, bottoms } : undefined;
}

/** Whether the opening bracket closes only at the end. */
function isOneBracket(text: string): boolean {
  let depth = 0;
  return [...text].every((char, i) => {
    depth += char === '(' ? 1 : char === ')' ? -1 : 0;
    return depth > 0 === i < text.length - 1;
  });
}

export function readSubject(typed: string, name: string, budget: Budget): Subject {
  const [, word = '', plain, bracketed, rest = ''] =
    /^([a-zλμντσ]+) ?(?:_(\d+)|_[({](-?\d+)[)}])? ?([(\d].*)$/is.exec(typed) ?? [];
  const [spelt, index] = [word.toLowerCase(), plain ?? bracketed];
  const named: Subject['asked'] = /^(?:nu|ν|v|ord)$/.test(spelt)
    ? 'nu'
    : spelt === 'd'
      ? 'tau'
      : Object.hasOwn(SPELLINGS, spelt)
        ? SPELLINGS[spelt]
        : undefined;
  const fits =
    (!rest.startsWith('(') || isOneBracket(rest)) && (named === 'sigma' || (named === 'nu') === (index !== undefined));
  const text = named !== undefined && fits ? rest : typed;
  const written = text === typed ? {} : { asked: named, index: index === undefined ? undefined : BigInt(index) };
  const expr = parseExpression(text, { integers: true });
  const ratio = asRatio(expr, budget);
  if (ratio !== undefined) {
    checkBounds(ratio.top, 'The number under the factorial', { mostDigits: 100 });
    return { ...written, expr, ratio };
  }
  return {
    ...written,
    expr,
    value: checkBounds(readTypedInteger(text, name, budget).value, name, { least: 1n, mostDigits: 20_000 }),
  };
}
