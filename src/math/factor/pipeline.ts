import { Budget } from '../core/budget.ts';
import { bitLength, compare, removeFactor } from '../core/integer.ts';
import { isProbablePrime } from '../primes/baillie-psw.ts';
import { cyclotomicParts } from './algebraic/cyclotomic-parts.ts';
import { binomialMultiple } from './algebraic/form.ts';
import { fermat } from './fermat.ts';
import { perfectPower } from './perfect-power.ts';
import { publishedFactor } from './published.ts';
import { Search } from './search.ts';
import type { Effort, FactoringState, Find, Piece, Split } from './state.ts';
import { divideByPrimes } from './trial.ts';
import { isPrimeWord, splitWord, WORD } from './word.ts';

const MOST_SPLITS_KEPT = 40;
const SHORT_FERMAT_STEPS = 1000;
// Below this the sieve takes less time than the search for an algebraic form would save.
const ALGEBRAIC_FROM: bigint = 1n << 110n;
// Every prime up to here has been tried, unless the rest is prime.
const LEAST_PRIME_LEFT = 4096;

const noEffort = (): Effort => ({ rhoSteps: 0, smoothBound: 0, curves: 0 });

/** A time that one round of a primality test will exceed on any machine of today. */
export const leastTestMs = (bits: number): number => 150 * (bits / 10_000) ** 2.3;

/** Takes a factorisation forward. The state is sound at every point where the time can run out. */
export class Pipeline {
  private readonly n: bigint;
  private readonly state: FactoringState;
  private readonly budget: Budget;

  constructor(n: bigint, state: FactoringState, budget: Budget) {
    this.n = n;
    this.state = state;
    this.budget = budget;
  }

  /**
   * Returns when no piece is left, or only pieces too long to test in the time.
   * @throws OutOfTime
   */
  run(): void {
    const { state } = this;
    if (state.phase === 'trial') {
      divideByPrimes(state.trial, this.budget);
      this.add(state.trial.rest, 1, noEffort());
      state.phase = 'algebraic';
    }
    if (state.phase === 'algebraic') {
      if (this.n >= ALGEBRAIC_FROM && state.trial.rest >= WORD) this.splitAlgebraically(state.pieces[0]);
      state.phase = 'search';
    }
    let search: Search | undefined;
    while (state.pieces.length > 0) {
      const fresh = state.pieces.find((piece) => this.needsExamining(piece));
      if (fresh !== undefined) {
        this.examine(fresh);
        continue;
      }
      search ??= new Search(this.reportingBudget());
      const composites = state.pieces.filter(({ known }) => known === 'composite');
      if (composites.length === 0) return;
      // The cheapest search first, so that a hard piece does not starve the others.
      const attempts = composites.map(search.next, search);
      const cheapest = attempts.reduce((best, { ms }, i) => (ms < attempts[best].ms ? i : best), 0);
      const find = attempts[cheapest].run();
      if (find !== undefined) this.split(composites[cheapest], find);
    }
  }

  /** Adds the primes found so far to each report of progress. */
  private reportingBudget(): Budget {
    const { budget, state } = this;
    const known = (): string | undefined => {
      const primes = [...state.trial.found.slice(0, 5), ...state.primes.slice(-5)].filter(({ prime }) => prime < 1e40);
      const shown = primes.map(({ prime, exponent }) => (exponent > 1 ? `${prime}^${exponent}` : `${prime}`));
      if (shown.length < state.trial.found.length + state.primes.length) shown.push('…');
      return shown.length > 0 ? shown.join(' · ') : undefined;
    };
    return new Budget(budget.remainingMs(), {
      cancelled: () => budget.expired(),
      onProgress: (progress) => budget.report({ ...progress, known: known() }),
    });
  }

  private needsExamining({ value, known }: Piece): boolean {
    return known === 'nothing' || (known === 'no power' && leastTestMs(bitLength(value)) <= this.budget.remainingMs());
  }

  /** The quick questions, each asked once of a piece. */
  private examine(piece: Piece): void {
    const { value } = piece;
    if (value < WORD) {
      if (value < LEAST_PRIME_LEFT ** 2 || isPrimeWord(value)) this.accept(piece);
      else if (!this.takeRoot(piece)) this.split(piece, { method: 'word', divisor: splitWord(value) });
    } else if (piece.known === 'nothing') {
      if (!this.takeRoot(piece)) piece.known = 'no power';
    } else if (isProbablePrime(value, this.budget)) this.accept(piece);
    else {
      piece.known = 'composite';
      const published = publishedFactor(value);
      const squares = fermat(value, SHORT_FERMAT_STEPS);
      if (squares !== undefined) this.split(piece, { method: 'fermat', ...squares });
      else if (published !== undefined) this.split(piece, { method: 'published', ...published });
    }
  }

  private takeRoot(piece: Piece): boolean {
    const power = perfectPower(piece.value, this.budget, LEAST_PRIME_LEFT);
    if (power.exponent === 1) return false;
    this.retire(piece, { n: piece.value, method: 'power', ...power });
    this.add(power.root, piece.exponent * power.exponent, piece.effort);
    return true;
  }

  private splitAlgebraically(piece: Piece): void {
    const binomial = binomialMultiple(this.n, piece.value, this.budget);
    if (binomial === undefined) return;
    const parts = cyclotomicParts(piece.value, binomial, this.budget);
    const values = parts.flatMap((part) => part.values);
    if (values.length === 1) return;
    this.retire(piece, { n: piece.value, method: 'algebraic', binomial, parts });
    for (const value of values) this.add(value, 1, noEffort());
  }

  private split(piece: Piece, find: Find): void {
    this.retire(piece, { n: piece.value, ...find });
    // The primes of the divisor all showed at once, so it may be small searches that part them.
    this.add(find.divisor, piece.exponent, noEffort());
    this.add(piece.value / find.divisor, piece.exponent, { ...piece.effort });
  }

  /** Records a prime, and takes it out of the other pieces so that its exponent is final. */
  private accept(piece: Piece): void {
    const { state } = this;
    const prime = piece.value;
    let { exponent } = piece;
    this.retire(piece);
    for (const other of state.pieces.filter(({ value }) => value % prime === 0n)) {
      const { exponent: times, rest } = removeFactor(other.value, prime);
      exponent += times * other.exponent;
      this.retire(other, other.value === prime ? undefined : { n: other.value, method: 'repeat', divisor: prime });
      this.add(rest, other.exponent, other.effort);
    }
    state.primes.push({ prime, exponent });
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
