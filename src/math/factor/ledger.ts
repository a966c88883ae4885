import type { Budget } from '../core/budget.ts';
import { compare, removeFactor } from '../core/integer.ts';
import { perfectPower } from './perfect-power.ts';
import type { Effort, FactoringState, Find, Piece, Split } from './state.ts';

const MOST_SPLITS_KEPT = 40;

const noEffort = (): Effort => ({ rhoSteps: 0, smoothBound: 0, curves: 0 });

/** The changes that can be made to a factorisation under way. Each keeps its product the same. */
export class Ledger {
  private readonly state: FactoringState;

  constructor(state: FactoringState) {
    this.state = state;
  }

  /** Ends trial division: its rest becomes the first piece. */
  open(): void {
    this.add(this.state.trial.rest, 1, noEffort());
    this.state.phase = 'algebraic';
  }

  /** Replaces a perfect power by its root, and says whether it was one. */
  takeRoot(piece: Piece, leastRoot: number, budget: Budget): boolean {
    const power = perfectPower(piece.value, budget, leastRoot);
    if (power.exponent === 1) return false;
    this.retire(piece, { n: piece.value, method: 'power', ...power });
    this.add(power.root, piece.exponent * power.exponent, piece.effort);
    return true;
  }

  replace(piece: Piece, values: readonly bigint[], how: Split): void {
    this.retire(piece, how);
    for (const value of values) this.add(value, piece.exponent, noEffort());
  }

  split(piece: Piece, find: Find): void {
    // The primes of the divisor all showed at once, so it may be small searches that part them.
    this.replace(piece, [find.divisor], { n: piece.value, ...find });
    this.add(piece.value / find.divisor, piece.exponent, { ...piece.effort });
  }

  /** Records a prime, and takes it out of the other pieces so that its exponent is final. */
  accept(piece: Piece): void {
    const prime = piece.value;
    let { exponent } = piece;
    this.retire(piece);
    for (const other of this.state.pieces.filter(({ value }) => value % prime === 0n)) {
      const { exponent: times, rest } = removeFactor(other.value, prime);
      exponent += times * other.exponent;
      this.retire(other, other.value === prime ? undefined : { n: other.value, method: 'repeat', divisor: prime });
      this.add(rest, other.exponent, other.effort);
    }
    this.state.primes.push({ prime, exponent });
  }

  private add(value: bigint, exponent: number, effort: Effort): void {
    if (value === 1n) return;
    this.state.pieces.push({ value, exponent, known: 'nothing', effort });
    this.state.pieces.sort((a, b) => compare(a.value, b.value));
  }

  private retire(piece: Piece, split?: Split): void {
    const { state } = this;
    state.pieces = state.pieces.filter((other) => other !== piece);
    if (split === undefined) return;
    if (state.splits.length < MOST_SPLITS_KEPT) state.splits.push(split);
    else state.splitsLeftOut++;
  }
}
