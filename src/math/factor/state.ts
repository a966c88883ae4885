import { product } from '../core/integer.ts';
import type { CyclotomicPart } from './algebraic/cyclotomic-parts.ts';
import type { Binomial } from './algebraic/form.ts';
import type { ConvergentSquares } from './classroom/cfrac.ts';
import type { AmbiguousForm } from './classroom/class-group.ts';
import type { CongruenceOfSquares } from './classroom/congruence.ts';
import type { FailedCurve } from './classroom/lenstra.ts';
import type { Bisection } from './classroom/shamir.ts';
import type { SquareForm } from './classroom/squfof.ts';
import type { BlockSearch } from './classroom/strassen.ts';
import type { LuckyCurve } from './ecm/ecm.ts';
import { multiplyOut, type PrimePower } from './factorization.ts';
import type { DifferenceOfSquares } from './fermat.ts';
import type { SmoothOrder } from './p-minus-one.ts';
import type { PerfectPower } from './perfect-power.ts';
import type { PublishedFactor } from './published.ts';
import type { RhoMeeting } from './rho.ts';
import { Relations, type SavedRelations } from './siqs/relations.ts';
import type { SieveRun } from './siqs/siqs.ts';
import type { Trial } from './trial.ts';

/** A proper divisor, and how it was found. */
export type Find =
  | ({ readonly method: 'fermat' } & DifferenceOfSquares)
  | ({ readonly method: 'rho' } & RhoMeeting)
  | ({ readonly method: 'pm1' } & SmoothOrder)
  | ({ readonly method: 'ecm' } & LuckyCurve)
  | ({ readonly method: 'siqs' } & SieveRun)
  | ({ readonly method: 'published' } & PublishedFactor)
  | ({ readonly method: 'squfof' } & SquareForm)
  | ({ readonly method: 'classgroup' } & AmbiguousForm)
  | ({ readonly method: 'shamir' } & Bisection)
  | ({ readonly method: 'strassen' } & BlockSearch)
  | ({ readonly method: 'lenstra' } & FailedCurve)
  | ({ readonly method: 'dixon' | 'linear' | 'qs' } & CongruenceOfSquares)
  | ({ readonly method: 'cfrac' } & ConvergentSquares)
  /** By rho in a machine word; while a factor base was built; by a prime already found in another piece; by a hint. */
  | { readonly method: 'word' | 'base' | 'repeat' | 'typed'; readonly divisor: bigint };

/** One step of the working: how n came apart. */
export type Split = { readonly n: bigint } & (
  | Find
  | ({ readonly method: 'power' } & PerfectPower)
  | { readonly method: 'algebraic'; readonly binomial: Binomial; readonly parts: readonly CyclotomicPart[] }
);

/** The searches that have failed on a number, and so would fail on its divisors. */
export interface Effort {
  rhoSteps: number;
  /** The first bound of the p − 1 method. */
  smoothBound: number;
  curves: number;
}

/** A divisor that is not yet known to be prime. */
export interface Piece {
  readonly value: bigint;
  readonly exponent: number;
  known: 'nothing' | 'no power' | 'composite';
  readonly effort: Effort;
  relations?: Relations;
  /** The sieve, or the one method that was asked for, gave up on it. */
  givenUp?: boolean;
  /** The p − 1 method found all its primes at the same step. */
  allAtOnce?: boolean;
}

/** A factorisation under way. The number is the product of the trial's primes, `primes` and `pieces`. */
export interface FactoringState {
  readonly trial: Trial;
  /** Until trial division ends, its rest stands in for the pieces. */
  phase: 'trial' | 'algebraic' | 'hints' | 'search';
  /** `proven` is set once a proof has been sought. */
  readonly primes: (PrimePower & { proven?: boolean })[];
  pieces: Piece[];
  readonly splits: Split[];
  splitsLeftOut: number;
}

export function initialState(n: bigint): FactoringState {
  const trial = { found: [], rest: n, triedTo: 1 };
  return { trial, phase: 'trial', primes: [], pieces: [], splits: [], splitsLeftOut: 0 };
}

// Raise this whenever the state, the schedule of curves or the sieve's parameters change.
const FORMAT = 3;

export function saveState(state: FactoringState): string {
  return JSON.stringify([FORMAT, state], (_key, value) =>
    typeof value === 'bigint' ? `#${value.toString(16)}` : value,
  );
}

function revive(key: string, value: unknown): unknown {
  if (key === 'relations') return Relations.fromJSON(value as SavedRelations);
  if (typeof value !== 'string' || value[0] !== '#') return value;
  return value[1] === '-' ? -BigInt(`0x${value.slice(2)}`) : BigInt(`0x${value.slice(1)}`);
}

/** The state that was saved for n ≥ 1, or a new one if the text is anything else. */
export function restoreState(n: bigint, saved: string): FactoringState {
  try {
    const [format, state] = JSON.parse(saved, revive) as [number, FactoringState];
    const { trial, phase, primes, pieces } = state;
    const beyondTrial = multiplyOut(primes) * product(pieces.map(({ value, exponent }) => value ** BigInt(exponent)));
    const whole = multiplyOut(trial.found) * trial.rest === n && beyondTrial === (phase === 'trial' ? 1n : trial.rest);
    if (format === FORMAT && whole) return state;
  } catch {
    // Unreadable work is lost work, and no more than that.
  }
  return initialState(n);
}
