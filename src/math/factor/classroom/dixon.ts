import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { Random } from '../../core/random.ts';
import { isqrt } from '../../core/roots.ts';
import {
  baseSizeFor,
  type Candidate,
  type CongruenceOfSquares,
  congruenceOfSquares,
  factorBase,
  withGrowingBase,
} from './congruence.ts';

const MOST_DRAWS = 2_000_000;
// Past this a repeat is too unlikely to be worth remembering the draws.
const REMEMBER_BELOW = 10n ** 8n;

function* randomSquares(n: bigint): Generator<Candidate> {
  const [random, least, drawn] = [Random.seeded(n), isqrt(n) + 1n, new Set<bigint>()];
  for (let draws = Math.min(MOST_DRAWS, 4 * Number(n)); draws > 0; draws--) {
    const c = random.between(least, n - 2n);
    if (drawn.has(c)) continue;
    if (n < REMEMBER_BELOW) drawn.add(c).add(n - c);
    yield { c, cPrime: c, d: (c * c) % n };
  }
}

/**
 * Dixon's method for an odd composite that is no prime power. The draws are seeded by n, so a run can be repeated.
 * @throws OutOfTime
 */
export function dixon(n: bigint, budget: Budget = UNLIMITED): CongruenceOfSquares | undefined {
  return withGrowingBase(baseSizeFor(n, 0.7), (size) =>
    congruenceOfSquares(n, factorBase(n, size), randomSquares(n), budget),
  );
}
