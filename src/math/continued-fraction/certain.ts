import { type Budget, UNLIMITED, unlessOutOfTime } from '../core/budget.ts';
import { type Ball, Imprecise } from '../real/ball.ts';
import { type Real, refine, Undecided } from '../real/real.ts';
import { euclidDivisions } from './finite.ts';

export interface CertainExpansion {
  /** Every one of them is certain. */
  readonly terms: readonly bigint[];
  /** Why there are fewer than were asked for. `undecided` is what a fraction in disguise gives. */
  readonly stopped?: 'time' | 'undecided';
  /** The last enclosure, and the term that its upper and lower ends could not agree on. */
  readonly ball?: Ball;
  readonly doubtful?: readonly bigint[];
}

const FIRST_TERMS = 200;

/** The terms that both ends of the ball share, which every number between them shares too. */
function sharedTerms(ball: Ball, count: number, budget: Budget): CertainExpansion {
  const scale = 1n << BigInt(ball.bits);
  const upper = euclidDivisions(ball.mid + ball.radius, scale);
  const terms: bigint[] = [];
  for (const low of euclidDivisions(ball.mid - ball.radius, scale)) {
    budget.check();
    const high = upper.next().value;
    if (terms.length === count || high === undefined) break;
    if (high.quotient !== low.quotient) return { terms, ball, doubtful: [low.quotient, high.quotient] };
    terms.push(low.quotient);
  }
  return { terms, ball };
}

/**
 * The first `count` partial quotients of a real number, each of them certain.
 * @example expandReal((bits) => pi(bits), 5).terms // [3n, 7n, 15n, 1n, 292n]
 */
export function expandReal(x: Real, count: number, budget: Budget = UNLIMITED): CertainExpansion {
  let best: CertainExpansion = { terms: [] };
  const enough = (ball: Ball): CertainExpansion => {
    best = sharedTerms(ball, count, budget);
    if (best.terms.length < count) throw new Imprecise();
    return best;
  };
  // So that a long run which is cut short still has its first terms to show.
  const start = count > 10 * FIRST_TERMS ? expandReal(x, FIRST_TERMS, budget) : undefined;
  if (start?.stopped === 'time') return start;
  if (start) best = start;
  try {
    // A typical term takes 3.42 bits (Lochs).
    return unlessOutOfTime(() => refine(x, enough, budget, { bits: 3.6 * count + 96 })) ?? { ...best, stopped: 'time' };
  } catch (error) {
    if (error instanceof Undecided) return { ...best, stopped: 'undecided' };
    throw error;
  }
}
