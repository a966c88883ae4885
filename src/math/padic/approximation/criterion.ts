import { gcd } from '../../core/gcd.ts';
import { removeFactor } from '../../core/integer.ts';
import { Rational } from '../../core/rational.ts';
import { powerOf } from '../padic.ts';
import { height } from './pair.ts';
import type { Ranked } from './target.ts';

/** H²/p^order, which is 0 for a pair that equals α. */
export const qualityOf = ({ pair, order }: Ranked, p: bigint): Rational =>
  order === Infinity ? Rational.ZERO : Rational.of(height(pair) ** 2n, powerOf(p, order));

/** The common factor of P and Q that does not help: all of it for a pair that equals α, else its part prime to p. */
export function idleFactor({ pair, order }: Ranked, p: bigint): bigint {
  const common = gcd(...pair);
  return order === Infinity ? common : removeFactor(common, p).rest;
}

/** De Weger's criterion in the max norm. It is silent, and undefined, for a quality from 1/2 to 1. */
export function criterion(ranked: Ranked, p: bigint): boolean | undefined {
  const quality = qualityOf(ranked, p);
  if (idleFactor(ranked, p) > 1n || quality.compare(1n) > 0) return false;
  return quality.mul(2n).compare(1n) < 0 ? true : undefined;
}
