import { completeQuotients } from '../../continued-fraction/periodic.ts';
import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { gcd } from '../../core/gcd.ts';
import { exactSqrt, iroot, isSquare } from '../../core/roots.ts';
import { Excerpt } from './excerpt.ts';

/** The complete quotient (P + √kn)/Q. */
export interface CycleRow {
  readonly index: number;
  readonly P: bigint;
  readonly Q: bigint;
}

export interface SquareForm {
  readonly multiplier: bigint;
  /** Ends at an even index, where Q = root². */
  readonly forward: Excerpt<CycleRow>;
  readonly root: bigint;
  /** Earlier squares in this expansion, which gave only a trivial divisor. */
  readonly improper: number;
  /** Ends where P repeats. The Q before that shares `divisor` with n. */
  readonly reverse: Excerpt<CycleRow>;
  readonly divisor: bigint;
}

export const SMALL_MULTIPLIERS: readonly bigint[] = [
  1n,
  3n,
  5n,
  7n,
  11n,
  13n,
  15n,
  17n,
  19n,
  21n,
  23n,
  29n,
  31n,
  33n,
  35n,
  2n,
  6n,
];

/** Walks from the square root of a square form to the point of symmetry of its cycle, which lies about half as far. */
function reverseCycle(
  { index: most, P: atSquare }: CycleRow,
  root: bigint,
  D: bigint,
  budget: Budget,
): Excerpt<CycleRow> {
  const rows = new Excerpt<CycleRow>();
  let index = 0;
  for (const { P, Q } of completeQuotients({ P: -atSquare, Q: root, D })) {
    if (index % 1024 === 0) budget.check();
    const repeated = rows.rows.at(-1)?.P === P;
    rows.push({ index, P, Q });
    if (repeated || index++ > 2 * most + 20) break;
  }
  return rows;
}

function withMultiplier(n: bigint, multiplier: bigint, budget: Budget): SquareForm | undefined {
  const D = multiplier * n;
  const most = 8 * Number(iroot(D, 4)) + 20;
  const forward = new Excerpt<CycleRow>();
  let [index, improper] = [0, 0];
  for (const { P, Q } of completeQuotients({ P: 0n, Q: 1n, D })) {
    if (index % 1024 === 0) budget.check();
    const row = { index, P, Q };
    forward.push(row);
    const root = index > 0 && index % 2 === 0 ? exactSqrt(Q) : undefined;
    if (root !== undefined) {
      const reverse = reverseCycle(row, root, D, budget);
      const divisor = gcd(reverse.rows[reverse.rows.length - 2].Q, n);
      if (divisor > 1n && divisor < n) return { multiplier, forward, root, improper, reverse, divisor };
      improper++;
    }
    if (root === 1n || index++ > most) break;
  }
  return undefined;
}

/**
 * Shanks's square forms factorisation of an odd composite that is no square.
 * @example squfof(11111n)?.divisor // 41n
 * @throws OutOfTime
 */
export function squfof(n: bigint, budget: Budget = UNLIMITED): SquareForm | undefined {
  for (const multiplier of SMALL_MULTIPLIERS) {
    const found = isSquare(multiplier * n) ? undefined : withMultiplier(n, multiplier, budget);
    if (found !== undefined) return found;
  }
  return undefined;
}
