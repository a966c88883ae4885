import type { Budget } from '../../core/budget.ts';
import { gcd } from '../../core/gcd.ts';
import { sign } from '../../core/integer.ts';
import type { Pair } from '../../quadratic/pell.ts';
import type { Conic, Point } from './conic.ts';

/** aX² + bXY + cY² = n with its square completed: U² − D·Y² = N, where U = p·X + q·Y. */
export interface NormForm {
  readonly p: bigint;
  readonly q: bigint;
  readonly D: bigint;
  readonly N: bigint;
}

/** For a ≠ 0. Undefined when the gcd of a, b and c does not divide n. */
export function normForm({ a, b, c }: Conic, n: bigint, budget: Budget): NormForm | undefined {
  const content = gcd(gcd(a, b, budget), c, budget) * sign(a);
  if (n % content !== 0n) return undefined;
  const twice = (b / content) % 2n === 0n ? 1n : 2n;
  const [p, q] = [(twice * a) / content, (twice * b) / content / 2n];
  return { p, q, D: q * q - (twice * p * c) / content, N: (twice * p * n) / content };
}

/** (X, Y) from (U, Y), if X is whole. */
export const fromNormForm = ({ p, q }: NormForm, [U, Y]: Pair): Point[] =>
  (U - q * Y) % p === 0n ? [[(U - q * Y) / p, Y]] : [];
