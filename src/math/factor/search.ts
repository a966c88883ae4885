import type { Budget } from '../core/budget.ts';
import { bitLength } from '../core/integer.ts';
import { Ecm, FIRST_SIGMA } from './ecm/ecm.ts';
import { LANES, LANES_TO_BITS } from './ecm/lanes.ts';
import { expectedCurvesMs, firstBoundAfter } from './ecm/schedule.ts';
import { pMinusOne } from './p-minus-one.ts';
import { rho } from './rho.ts';
import { expectedSieveMs, SIEVE_TO_BITS } from './siqs/parameters.ts';
import { Relations } from './siqs/relations.ts';
import { siqs } from './siqs/siqs.ts';
import type { Find, Piece } from './state.ts';

const SHORT_RHO_STEPS = 256;
/** The curves get this share of the time that the sieve would need. */
const CURVES_SHARE = 0.1;
/** Up to here (77 digits) the relations are few enough to save, so the sieve is worth starting in any budget. */
export const RESUMABLE_SIEVE_BITS = 256;
// Not a base of the numbers a^k ± 1 that people ask about, all of whose primes it would find at once.
const SMOOTHNESS_BASE = 101n;

/** One search for a divisor, and what it is expected to bring the time spent on its piece up to. */
export interface Attempt {
  readonly ms: number;
  /** @throws OutOfTime */
  run(): Find | undefined;
}

/** Decides which method comes next for a composite above 2^64 that is no perfect power. */
export class Search {
  private readonly budget: Budget;
  private curves: { readonly n: bigint; readonly ecm: Ecm } | undefined;

  constructor(budget: Budget) {
    this.budget = budget;
  }

  next(piece: Piece): Attempt {
    const { effort } = piece;
    const bits = bitLength(piece.value);
    if (effort.rhoSteps === 0) return { ms: 0, run: () => this.rho(piece, SHORT_RHO_STEPS) };
    if (bits > LANES_TO_BITS) {
      const steps = 4 * effort.rhoSteps;
      const run = () => (effort.smoothBound < steps / 4 ? this.smooth(piece, steps / 4) : this.rho(piece, steps));
      return { ms: steps * (bits / 30_000) ** 2, run };
    }
    const ms = expectedCurvesMs(bits, effort.curves + LANES);
    if (this.isSieveDue(piece, bits, ms)) return { ms: expectedSieveMs(bits), run: () => this.sieve(piece) };
    const firstBound = firstBoundAfter(effort.curves);
    // Each run of p − 1 costs about as much as eight of the curves that follow it.
    const smoothBound = 10 ** Math.floor(Math.log10(20 * firstBound));
    const smoothDue = firstBound >= 2000 && effort.smoothBound < smoothBound;
    return { ms, run: () => (smoothDue ? this.smooth(piece, smoothBound) : this.fourCurves(piece)) };
  }

  private isSieveDue(piece: Piece, bits: number, curvesMs: number): boolean {
    if (bits > SIEVE_TO_BITS || piece.givenUp || curvesMs < CURVES_SHARE * expectedSieveMs(bits)) return false;
    return bits <= RESUMABLE_SIEVE_BITS || expectedSieveMs(bits) < this.budget.remainingMs();
  }

  private rho({ value, effort }: Piece, steps: number): Find | undefined {
    this.budget.report({ stage: 'Pollard’s rho' });
    const meeting = rho(value, BigInt(steps / SHORT_RHO_STEPS), steps, this.budget);
    if (meeting !== undefined && meeting.divisor < value) return { method: 'rho', ...meeting };
    effort.rhoSteps = steps;
    return undefined;
  }

  private smooth({ value, effort }: Piece, firstBound: number): Find | undefined {
    this.budget.report({ stage: 'Pollard’s p − 1' });
    const found = pMinusOne(value, { base: SMOOTHNESS_BASE, firstBound, secondBound: 10 * firstBound }, this.budget);
    if (found !== undefined && found.divisor < value) return { method: 'pm1', ...found };
    effort.smoothBound = firstBound;
    return undefined;
  }

  fourCurves({ value, effort }: Piece): Find | undefined {
    if (this.curves?.n !== value) this.release();
    this.curves ??= { n: value, ecm: new Ecm(value, this.budget) };
    this.budget.report({ stage: `elliptic curves: ${effort.curves} tried` });
    const curve = this.curves.ecm.run(FIRST_SIGMA + effort.curves, firstBoundAfter(effort.curves));
    effort.curves += LANES;
    return curve && { method: 'ecm', ...curve };
  }

  /** Hands back the kernel of the curves, which makes the next search start sooner. */
  release(): void {
    this.curves?.ecm.release();
    this.curves = undefined;
  }

  sieve(piece: Piece): Find | undefined {
    piece.relations ??= new Relations();
    const found = siqs(piece.value, this.budget, piece.relations);
    piece.relations = undefined;
    piece.givenUp = true;
    return typeof found === 'bigint' ? { method: 'base', divisor: found } : found && { method: 'siqs', ...found };
  }
}
