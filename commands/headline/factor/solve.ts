import type { Json } from '../../../src/answer/answer.ts';
import type { Typed } from '../../../src/input/numbers.ts';
import { type Budget, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { abs, bitLength } from '../../../src/math/core/integer.ts';
import { runMethod } from '../../../src/math/factor/classroom/by-method.ts';
import type { Method } from '../../../src/math/factor/classroom/splitters.ts';
import { factorizationOf } from '../../../src/math/factor/factor.ts';
import type { Factorization } from '../../../src/math/factor/factorization.ts';
import { runPipeline } from '../../../src/math/factor/pipeline.ts';
import { proveFactors } from '../../../src/math/factor/prove-factors.ts';
import { type FactoringState, initialState, restoreState } from '../../../src/math/factor/state.ts';
import { typedFactors } from './reading.ts';

export interface Solution extends Factorization {
  readonly method: Method | undefined;
  readonly state: FactoringState;
  /** What the time ran out on. */
  readonly unfinished: 'factors' | 'proofs' | undefined;
}

// Checking and saving a long number take time of their own: 0.4 s at a million digits.
const BITS_PER_RESERVED_MS = 8000;
// So that the factors of a partial answer are proven too.
const SHARE_KEPT_FOR_PROOFS = 0.02;

export function solve(
  { value: n, expr }: Typed<bigint>,
  method: Method | undefined,
  budget: Budget,
  resume: Json | undefined,
): Solution {
  const size = abs(n);
  const state = typeof resume === 'string' ? restoreState(size, resume) : initialState(size);
  const both = budget.slice(budget.remainingMs() - bitLength(size) / BITS_PER_RESERVED_MS);
  const working = both.slice(both.remainingMs() * (1 - SHARE_KEPT_FOR_PROOFS));
  unlessOutOfTime(() =>
    method === undefined
      ? runPipeline(size, state, working, () => typedFactors(expr, working))
      : runMethod(method, state, working),
  );
  const proved = proveFactors(state, both);
  const open = state.phase === 'trial' || state.pieces.some(({ givenUp }) => method === undefined || !givenUp);
  return { ...factorizationOf(n, state), method, state, unfinished: open ? 'factors' : proved ? undefined : 'proofs' };
}
