// Shanks and Mestre: Hasse's bound leaves about 4√p traces, and each point of the curve or its twist rules out those
// that give a group whose size its order does not divide.
import wasm from '../../kernels/generated/mestre.ts';
import { Kernel } from '../../kernels/kernel.ts';
import { type Budget, UNLIMITED } from '../core/budget.ts';
import { isqrt } from '../core/roots.ts';
import { multipliers } from './baby-giant.ts';
import { multiple, type ShortCurve, witnessAt } from './group.ts';

const kernel = new Kernel<{
  search(p: bigint, a: bigint, b: bigint, bound: bigint): number;
  trace(): bigint;
  roundsAddress(): number;
}>(wasm);

/** Above this prime the points always settle the trace (Mestre and Schoof). */
export const MESTRE_SURE_ABOVE = 229n;
export const MESTRE_WORD_BELOW: bigint = 1n << 63n;
/** 1.4 million baby steps, in 25 MB. */
export const MESTRE_LIMIT: bigint = 10n ** 24n;

/** A point that ruled something out, and the `count` traces first, first + spacing, … that it left. */
export interface Round {
  readonly x: bigint;
  readonly symbol: bigint;
  readonly first: bigint;
  readonly spacing: bigint;
  readonly count: bigint;
}

/** ⌊2√p⌋. */
export const hasseBound = (p: bigint): bigint => isqrt(4n * p);

export function roundsInBigints(curve: ShortCurve, budget: Budget = UNLIMITED): Round[] | undefined {
  const { p } = curve;
  const rounds: Round[] = [];
  let [first, spacing, count] = [-hasseBound(p), 1n, 2n * hasseBound(p) + 1n];
  for (let x = 0n; x < p && count > 1n; x++) {
    const witness = witnessAt(x, curve);
    if (witness === undefined) continue;
    const { symbol, point, curve: twist } = witness;
    const [base, target] = [symbol * spacing, p + 1n - symbol * first].map((k) => multiple(k, point, twist));
    const fitting = multipliers(base, target, count, twist, budget);
    if (fitting === undefined) return undefined;
    if (fitting.gap === 1n) continue;
    first += fitting.least * spacing;
    count = (count - 1n - fitting.least) / fitting.gap + 1n;
    spacing = count === 1n ? 1n : spacing * fitting.gap;
    rounds.push({ x, symbol, first, spacing, count });
  }
  return count === 1n ? rounds : undefined;
}

export function roundsInWords({ p, a, b }: ShortCurve): Round[] | undefined {
  const { search, roundsAddress, memory } = kernel.shared();
  const length = search(p, a, b, hasseBound(p));
  const rounds = Array.from({ length }, (_, i) => {
    const [x, symbol, first, spacing, count] = new BigInt64Array(memory.buffer, roundsAddress() + 40 * i, 5);
    return { x, symbol, first, spacing, count };
  });
  return length === 0 ? undefined : rounds;
}

/**
 * The rounds of the search; the last one's `first` is the trace. Undefined when the points do not settle it.
 * @throws OutOfTime
 */
export const mestreRounds = (curve: ShortCurve, budget: Budget = UNLIMITED): Round[] | undefined =>
  curve.p < MESTRE_WORD_BELOW ? roundsInWords(curve) : roundsInBigints(curve, budget);

/** The trace alone, for 229 < p < 2^63. */
export function wordTrace({ p, a, b }: ShortCurve): number {
  const { search, trace } = kernel.shared();
  if (search(p, a, b, hasseBound(p)) === 0) throw new RangeError(`no trace modulo ${p}`);
  return Number(trace());
}
