import type { Formula } from '../../../src/answer/formula.ts';
import { type Line, partsOf } from '../../../src/answer/prose.ts';
import { binomial, factorial, mod } from '../../../src/math/core/integer.ts';
import { powMod } from '../../../src/math/modular/power.ts';

type Token = string | Exclude<Formula, { kind: 'symbols' | 'row' }>;

function tokensOf(formula: Formula): Token[] {
  if (formula.kind === 'row') return formula.items.flatMap(tokensOf);
  if (formula.kind !== 'symbols') return [formula];
  const pieces = formula.text.match(/\d+(?![\d.])|\S/gu) ?? [];
  return pieces.map((piece) => (/^\d/.test(piece) ? { kind: 'number', value: BigInt(piece) } : piece));
}

/** It has a letter, an ellipsis or something else that is not arithmetic on whole numbers. */
class NotArithmetic extends Error {}

function evaluate(source: readonly Token[], modulus?: bigint): bigint {
  const tokens = [...source];
  const take = (symbol: string): boolean => tokens[0] === symbol && tokens.shift() !== undefined;
  const part = (formula: Formula): bigint => evaluate(tokensOf(formula));
  const closing = (symbol: string): bigint => {
    const value = sum();
    if (!take(symbol)) throw new NotArithmetic();
    return value;
  };
  function atom(): bigint {
    if (take('−')) return -atom();
    if (take('(')) return closing(')');
    if (take('C') && take('(')) return binomial(closing(','), closing(')'));
    const next = tokens.shift();
    if (typeof next !== 'object') throw new NotArithmetic();
    if (next.kind === 'number') return take('!') ? factorial(next.value) : next.value;
    if (next.kind === 'power') {
      return modulus ? powMod(part(next.base), part(next.script), modulus) : part(next.base) ** part(next.script);
    }
    if (next.kind !== 'fraction') throw new NotArithmetic();
    const [top, bottom] = [part(next.top), part(next.bottom)];
    // An inexact quotient must not pass for its whole part.
    return top % bottom === 0n ? top / bottom : -1n;
  }
  function product(): bigint {
    let value = atom();
    while (take('·')) value *= atom();
    return value;
  }
  function sum(): bigint {
    let value = product();
    while (tokens[0] === '+' || tokens[0] === '−') value += (tokens.shift() === '+' ? 1n : -1n) * product();
    return value;
  }
  const value = sum();
  if (tokens.length > 0) throw new NotArithmetic();
  return modulus ? mod(value, modulus) : value;
}

function sidesOf(formula: Formula): bigint[] {
  const tokens = tokensOf(formula);
  const at = tokens.includes('≡') ? tokens.lastIndexOf('m') : -1;
  const sides: Token[][] = [[]];
  for (const token of at < 0 ? tokens : tokens.slice(0, at - 1)) {
    if (token === '=' || token === '≡') sides.push([]);
    else sides[sides.length - 1].push(token);
  }
  return sides.flatMap((side) => {
    try {
      return [evaluate(side, at < 0 ? undefined : evaluate(tokens.slice(at + 'mod'.length, -1)))];
    } catch (error) {
      if (error instanceof NotArithmetic) return [];
      throw error;
    }
  });
}

/** For each equation in the lines with two sides of plain arithmetic, whether it is true as printed. */
export function recompute(lines: readonly Line[]): boolean[] {
  return lines
    .flatMap((line) => partsOf(line))
    .flatMap((part) => (typeof part === 'string' ? [] : [sidesOf(part)]))
    .filter((sides) => sides.length > 1)
    .map((sides) => sides.every((side) => side === sides[0]));
}
