import { euclidDivisions } from '../continued-fraction/finite.ts';
import { type Budget, UNLIMITED } from '../core/budget.ts';
import { compare } from '../core/integer.ts';
import type { Rational } from '../core/rational.ts';
import { isqrt } from '../core/roots.ts';
import { sqrtModPrime } from '../modular/sqrt.ts';
import { allows, type ShortCurve, witnessAt } from './group.ts';
import { hasseBound } from './mestre.ts';

export interface CmOrder {
  readonly discriminant: bigint;
  readonly j: bigint;
}

/** The imaginary quadratic orders of class number 1. The two with extra units come first, so they win a tie mod p. */
export const CM_ORDERS: readonly CmOrder[] = [
  { discriminant: -3n, j: 0n },
  { discriminant: -4n, j: 1728n },
  { discriminant: -7n, j: -3375n },
  { discriminant: -8n, j: 8000n },
  { discriminant: -11n, j: -32768n },
  { discriminant: -12n, j: 54000n },
  { discriminant: -16n, j: 287496n },
  { discriminant: -19n, j: -884736n },
  { discriminant: -27n, j: -12288000n },
  { discriminant: -28n, j: 16581375n },
  { discriminant: -43n, j: -884736000n },
  { discriminant: -67n, j: -147197952000n },
  { discriminant: -163n, j: -262537412640768000n },
];

export const cmOrderOf = (j: Rational): CmOrder | undefined => CM_ORDERS.find((order) => j.equals(order.j));

export const cmOrderModulo = ({ p, a, b }: ShortCurve): CmOrder | undefined =>
  CM_ORDERS.find(({ j }) => (j * (4n * a ** 3n + 27n * b * b) - 6912n * a ** 3n) % p === 0n);

export interface CmTrace {
  readonly order: CmOrder;
  /** 4p = u² + |D|v². Absent when D is no square modulo p, and the trace is then 0. */
  readonly norm?: { readonly u: bigint; readonly v: bigint };
  readonly candidates: readonly bigint[];
  readonly trace: bigint;
}

/** Cornacchia's algorithm. */
function normForm(D: bigint, p: bigint, budget: Budget): CmTrace['norm'] {
  const root = sqrtModPrime(D, p, budget);
  if (root === undefined) return undefined;
  const bound = hasseBound(p);
  let u = (root - D) % 2n === 0n ? root : p - root;
  for (const { remainder } of euclidDivisions(2n * p, u)) {
    if (u <= bound) break;
    u = remainder;
  }
  return { u, v: isqrt((u * u - 4n * p) / D) };
}

/**
 * The trace of a curve whose j is that of the order modulo p > 229, by Deuring's theorem.
 * @throws OutOfTime
 */
export function cmTrace(curve: ShortCurve, order: CmOrder, budget: Budget = UNLIMITED): CmTrace {
  const D = order.discriminant;
  const norm = normForm(D, curve.p, budget);
  if (norm === undefined) return { order, candidates: [0n], trace: 0n };
  const { u, v } = norm;
  const sizes = D === -3n ? [u, (u + 3n * v) / 2n, (u - 3n * v) / 2n] : D === -4n ? [u, 2n * v] : [u];
  const candidates = sizes.flatMap((size) => [size, -size]).sort(compare);
  let left = candidates;
  for (let x = 0n; left.length > 1; x++) {
    budget.check();
    const witness = witnessAt(x, curve);
    if (witness !== undefined) left = left.filter((trace) => allows(witness, trace));
  }
  if (left.length === 0) throw new RangeError('cmTrace needs a prime, and a curve with that j');
  return { order, norm, candidates, trace: left[0] };
}
