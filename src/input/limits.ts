import { abs, digitCount, log2 } from '../math/core/integer.ts';
import { InputError } from './input-error.ts';

export const MOST_CHARACTERS = 6000;
export const MOST_NESTING = 100;
export const MOST_DIGITS = 1_000_000;

export const MOST_BITS: number = MOST_DIGITS * Math.log2(10);

export function checkLength(text: string): void {
  if (text.length <= MOST_CHARACTERS || [...text].length <= MOST_CHARACTERS) return;
  throw new InputError(
    `The question has ${text.length.toLocaleString('en')} characters, and the limit is 6,000. A long number can often be written as a formula.`,
    '/factor 10^96-1',
  );
}

export const tooDeep = (): InputError =>
  new InputError(`That is nested more than ${MOST_NESTING} deep, which is the limit.`);

export class TooLarge extends InputError {
  constructor() {
    super('A value there has more than a million digits, which is the limit.');
  }
}

/** Refuses a value from an estimate of its size, before it is computed. One near the limit is let through. */
export function checkEstimate(bits: number): void {
  if (bits > MOST_BITS + 64) throw new TooLarge();
}

const SURELY_SMALL = 1n << 4096n;

export function checkSize(n: bigint): bigint {
  if (abs(n) > SURELY_SMALL && log2(n) > MOST_BITS - 8 && digitCount(n) > MOST_DIGITS) throw new TooLarge();
  return n;
}
