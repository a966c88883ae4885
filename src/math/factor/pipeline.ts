import type { Budget } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { bitLength } from '../core/integer.ts';
import { isProbablePrime } from '../primes/baillie-psw.ts';
import { cyclotomicParts } from './algebraic/cyclotomic-parts.ts';
import { binomialMultiple } from './algebraic/form.ts';
import { fermat } from './fermat.ts';
import { Ledger } from './ledger.ts';
import { withKnownFactors } from './progress.ts';
import { publishedFactor } from './published.ts';
import { Search } from './search.ts';
import type { FactoringState, Piece } from './state.ts';
import { divideByPrimes, SHORT_BOUND } from './trial.ts';
import { isPrimeWord, splitWord, WORD } from './word.ts';

const SHORT_FERMAT_STEPS = 1000;
// Below this the sieve takes less time than the search for an algebraic form would save.
const ALGEBRAIC_FROM: bigint = 1n << 110n;
// Below this the search takes a second at most, and its working is of more interest than a hint.
const HINTS_FROM: bigint = 1n << 200n;

/** A time that one round of a primality test will exceed on any machine of today. */
export const leastTestMs = (bits: number): number => 150 * (bits / 10_000) ** 2.3;

function splitAlgebraically(n: bigint, piece: Piece, ledger: Ledger, budget: Budget): void {
  const binomial = binomialMultiple(n, piece.value, budget);
  if (binomial === undefined) return;
  const parts = cyclotomicParts(piece.value, binomial, budget);
  const values = parts.flatMap((part) => part.values);
  if (values.length > 1) ledger.replace(piece, values, { n: piece.value, method: 'algebraic', binomial, parts });
}

function examineWord(piece: Piece, ledger: Ledger, budget: Budget): void {
  const { value } = piece;
  if (value < SHORT_BOUND ** 2 || isPrimeWord(value)) ledger.accept(piece);
  else if (!ledger.takeRoot(piece, SHORT_BOUND, budget))
    ledger.split(piece, { method: 'word', divisor: splitWord(value) });
}

/** The quick questions, each asked once of a piece. */
function examine(piece: Piece, ledger: Ledger, budget: Budget): void {
  const { value } = piece;
  if (value < WORD) examineWord(piece, ledger, budget);
  else if (piece.known === 'nothing') {
    if (!ledger.takeRoot(piece, SHORT_BOUND, budget)) piece.known = 'no power';
  } else if (isProbablePrime(value, budget)) ledger.accept(piece);
  else {
    piece.known = 'composite';
    const squares = fermat(value, SHORT_FERMAT_STEPS);
    const published = publishedFactor(value);
    if (squares !== undefined) ledger.split(piece, { method: 'fermat', ...squares });
    else if (published !== undefined) ledger.split(piece, { method: 'published', ...published });
  }
}

/** Splits the long pieces wherever a hint shares a factor with them. */
function splitByHints(state: FactoringState, hints: () => readonly bigint[], ledger: Ledger, budget: Budget): void {
  const long = (): Piece[] => state.pieces.filter(({ value }) => value >= HINTS_FROM);
  for (const hint of long().length > 0 ? hints() : []) {
    for (const piece of long()) {
      budget.check();
      const divisor = gcd(piece.value, hint, budget);
      if (divisor > 1n && divisor < piece.value) ledger.split(piece, { method: 'typed', divisor });
    }
  }
}

/**
 * Takes the factorisation of n ≥ 1 forward until no piece is left, or only pieces too long to test in the time.
 * `hints` gives numbers that may share factors with n, such as those that it was typed as a product of.
 * @throws OutOfTime, leaving the state fit to be passed again
 */
export function runPipeline(
  n: bigint,
  state: FactoringState,
  budget: Budget,
  hints: () => readonly bigint[] = () => [],
): void {
  const ledger = new Ledger(state);
  if (state.phase === 'trial') {
    divideByPrimes(state.trial, budget);
    ledger.open();
  }
  if (state.phase === 'algebraic') {
    if (n >= ALGEBRAIC_FROM && state.trial.rest >= WORD) splitAlgebraically(n, state.pieces[0], ledger, budget);
    state.phase = 'hints';
  }
  if (state.phase === 'hints') {
    splitByHints(state, hints, ledger, budget);
    state.phase = 'search';
  }
  const needsExamining = ({ value, known }: Piece): boolean =>
    known === 'nothing' || (known === 'no power' && leastTestMs(bitLength(value)) <= budget.remainingMs());
  let search: Search | undefined;
  while (state.pieces.length > 0) {
    const fresh = state.pieces.find(needsExamining);
    if (fresh !== undefined) {
      examine(fresh, ledger, budget);
      continue;
    }
    const composites = state.pieces.filter(({ known }) => known === 'composite');
    if (composites.length === 0) return;
    search ??= new Search(withKnownFactors(budget, state));
    // The cheapest search first, so that a hard piece does not starve the others.
    const attempts = composites.map(search.next, search);
    const cheapest = attempts.reduce((best, { ms }, i) => (ms < attempts[best].ms ? i : best), 0);
    const find = attempts[cheapest].run();
    if (find !== undefined) ledger.split(composites[cheapest], find);
  }
  search?.release();
}
