import type { Budget } from '../core/budget.ts';
import { mod, removeFactor } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { type Exact, Surd } from '../quadratic/surd.ts';

/** (a + b√d)/c */
type Entry = readonly [a: bigint, b: bigint, d: bigint, c: bigint];

// By the angle as a share of π. These are all the values of degree 1 or 2 in the first quadrant.
const COSINES: Readonly<Record<string, Entry>> = {
  '0': [1n, 0n, 0n, 1n],
  '1/6': [0n, 1n, 3n, 2n],
  '1/5': [1n, 1n, 5n, 4n],
  '1/4': [0n, 1n, 2n, 2n],
  '1/3': [1n, 0n, 0n, 2n],
  '2/5': [-1n, 1n, 5n, 4n],
  '1/2': [0n, 0n, 0n, 1n],
};
const TANGENTS: Readonly<Record<string, Entry>> = {
  '0': [0n, 0n, 0n, 1n],
  '1/12': [2n, -1n, 3n, 1n],
  '1/8': [-1n, 1n, 2n, 1n],
  '1/6': [0n, 1n, 3n, 3n],
  '1/4': [1n, 0n, 0n, 1n],
  '1/3': [0n, 1n, 3n, 1n],
  '3/8': [1n, 1n, 2n, 1n],
  '5/12': [2n, 1n, 3n, 1n],
};

/** Looks up the angle π·num/den in [0, π], for a function with f(π − x) = −f(x). */
function lookUp(values: Readonly<Record<string, Entry>>, num: bigint, den: bigint): Exact | undefined {
  if (den > 12n) return undefined;
  if (2n * num > den) return lookUp(values, den - num, den)?.neg();
  const entry: Entry | undefined = values[`${Rational.of(num, den)}`];
  return entry && Surd.of(Rational.of(entry[0], entry[3]), Rational.of(entry[1], entry[3]), entry[2]);
}

/** cos(πr), if it is a fraction or a quadratic irrational. */
export function cosOfPiTimes({ num, den }: Rational): Exact | undefined {
  const turned = mod(num, 2n * den);
  return lookUp(COSINES, turned > den ? 2n * den - turned : turned, den);
}

export const sinOfPiTimes = (r: Rational): Exact | undefined => cosOfPiTimes(r.sub(Rational.of(1n, 2n)));

export const tanOfPiTimes = ({ num, den }: Rational): Exact | undefined => lookUp(TANGENTS, mod(num, den), den);

/** log a / log b for positive a and b other than 1, if it is a fraction. This is Euclid's algorithm on the exponents. */
export function ratioOfLogarithms(a: Rational, b: Rational, budget: Budget): Rational | undefined {
  budget.check();
  if (a.compare(1n) < 0) return ratioOfLogarithms(a.inverse(), b, budget)?.neg();
  if (b.compare(1n) < 0) return ratioOfLogarithms(a, b.inverse(), budget)?.neg();
  if (a.num < b.num) return ratioOfLogarithms(b, a, budget)?.inverse();
  const { exponent, rest } = removeFactor(a.num, b.num);
  const bottom = b.den ** BigInt(exponent);
  if (exponent === 0 || a.den % bottom !== 0n) return undefined;
  const remainder = Rational.of(rest, a.den / bottom, budget);
  if (remainder.equals(1n)) return Rational.of(BigInt(exponent));
  return remainder.compare(1n) < 0 ? undefined : ratioOfLogarithms(remainder, b, budget)?.add(BigInt(exponent));
}
