import { math, type Term } from '../../src/answer/formula.ts';
import { type Line, say } from '../../src/answer/prose.ts';
import { InputError } from '../../src/input/input-error.ts';
import { readPadic } from '../../src/input/padic/read.ts';
import { type Budget, OutOfTime } from '../../src/math/core/budget.ts';
import type { Rational } from '../../src/math/core/rational.ts';
import {
  leadingDigits,
  type PadicNumber,
  raisePadic,
  TooFewDigits,
  truncationOf,
  valuationOf,
} from '../../src/math/padic/number.ts';
import { orderOf } from '../../src/math/padic/padic.ts';
import { checkNoRootChosen, chosenRoot, disguiseLines, field, nameOf, series } from '../shared/padic.ts';

/** The p-adic number that a question is about. */
export interface Alpha {
  readonly number: PadicNumber;
  /** As the title has it, with its field. */
  readonly name: Line;
  /** Says which number was meant, where the name leaves a choice of roots. */
  readonly meaning: readonly Line[];
}

export function readAlpha(text: string, p: bigint, root: number, budget: Budget): Alpha {
  const input = readPadic(text, p, budget);
  checkNoRootChosen(input, root);
  if (input.kind === 'missing') {
    throw new InputError(`That takes a root which the ${p}-adic numbers do not have. /padic says why.`);
  }
  const number = input.kind === 'polynomial' ? chosenRoot(input, root, p) : input.number;
  const chosen = input.kind === 'polynomial' || (input.kind === 'expression' && input.radicals.length > 0);
  const value = (): Term => number.exact ?? series(leadingDigits(number, 6, budget));
  return {
    number,
    name: say`${input.kind === 'polynomial' ? 'α,' : 'α ='} ${nameOf(input)} in ${field(p)}`,
    meaning: [...disguiseLines(input, p), ...(chosen ? [say`Here ${math`α = ${value()}`}.`] : [])],
  };
}

/** α itself if it is a p-adic integer, and otherwise 1/α. */
export function integralSide(alpha: PadicNumber, budget: Budget): { number: PadicNumber; inverted: boolean } {
  const inverted = (alpha.given?.valuation ?? valuationOf(alpha, budget)) < 0;
  if (inverted && alpha.given?.digits === 0) throw new TooFewDigits(alpha.given.precision);
  return { number: inverted ? raisePadic(alpha, -1n) : alpha, inverted };
}

/** Whether α − fraction has exactly this order, by subtracting the digits of α. */
export function hasError(alpha: PadicNumber, fraction: Rational, order: number, budget: Budget): boolean {
  if (order === Infinity) return alpha.exact?.equals(fraction) === true;
  return orderOf(truncationOf(alpha, order + 1, budget).sub(fraction, budget), alpha.p) === order;
}

export const undecidedLine = (alpha: PadicNumber, what: Line): Line =>
  say`The digits given fix α only modulo ${math`${alpha.p}^${alpha.given?.precision ?? 0}`}, and do not decide ${what}. Give more digits.`;

/** Up to `count` items, and whether the given digits or the time ran out before that many were certain. */
export function whileDecided<T>(
  items: Iterable<T>,
  count: number,
): { found: T[]; undecided: boolean; outOfTime?: true } {
  const found: T[] = [];
  try {
    for (const item of items) if (found.push(item) === count) break;
  } catch (error) {
    if (error instanceof TooFewDigits) return { found, undecided: true };
    if (error instanceof OutOfTime && found.length > 0) return { found, undecided: false, outOfTime: true };
    throw error;
  }
  return { found, undecided: false };
}
