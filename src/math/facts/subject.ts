import { divisors, sigma, tau } from '../arithmetic/functions.ts';
import { allTwoSquares, countTwoSquares, type TwoSquares } from '../arithmetic/two-squares.ts';
import { type Budget, OutOfTime, UNLIMITED } from '../core/budget.ts';
import { digitCount } from '../core/integer.ts';
import { factor } from '../factor/factor.ts';
import type { Factorization, PrimeFactor } from '../factor/factorization.ts';
import { isPrimeWord, WORD } from '../factor/word.ts';
import { isProbablePrime } from '../primes/baillie-psw.ts';
import { mersenneExponent } from '../primes/mersenne.ts';
import { proveProbablePrime } from '../primes/prove.ts';

/** Below this the place of a prime among the primes is found in a few milliseconds. */
export const COUNTED_BELOW: bigint = 10n ** 9n;
const MOST_DIVISORS = 20_000n;
/** A general proof of this size takes about 40 ms, and a number may ask for several. */
const PROVEN_BELOW = 10n ** 60n;

/** A positive integer under examination, which remembers what has been worked out about it. */
export class Subject {
  readonly n: bigint;
  readonly budget: Budget;
  readonly digitCount: number;
  /** Set by any step that relied on a prime which is only probable. The reader resets it. */
  assumed = false;
  /** As far as it got, once it has been tried. */
  factorization?: Factorization;
  private decimal?: string;
  private divisorList?: readonly bigint[];
  private pairList?: readonly TwoSquares[];
  private readonly verdicts = new Map<bigint, 'proven' | 'probable' | 'composite'>();

  constructor(n: bigint, budget: Budget = UNLIMITED) {
    if (n < 1n) throw new RangeError('a subject must be positive');
    this.n = n;
    this.budget = budget;
    this.digitCount = digitCount(n);
  }

  get digits(): string {
    this.decimal ??= this.n.toString();
    return this.decimal;
  }

  /** Whether n, or another number that a fact depends on, is prime. @throws OutOfTime */
  isPrime(m: bigint = this.n): boolean {
    if (m < WORD) return m > 1n && isPrimeWord(m);
    let verdict = this.verdicts.get(m);
    if (verdict === undefined) {
      const provable = m < PROVEN_BELOW || mersenneExponent(m) !== undefined;
      if (!isProbablePrime(m, this.budget)) verdict = 'composite';
      else verdict = provable ? proveProbablePrime(m, this.budget) : 'probable';
      this.verdicts.set(m, verdict);
    }
    this.assumed ||= verdict === 'probable';
    return verdict !== 'composite';
  }

  /** @throws OutOfTime */
  get factors(): readonly PrimeFactor[] {
    this.factorization ??= this.isPrime() ? this.asPrime() : factor(this.n, this.budget);
    const { factors, unfactored } = this.factorization;
    if (unfactored.length > 0) throw new OutOfTime();
    this.assumed ||= factors.some(({ proven }) => !proven);
    return factors;
  }

  private asPrime(): Factorization {
    const proven = this.verdicts.get(this.n) !== 'probable';
    return { sign: 1, factors: [{ prime: this.n, exponent: 1, proven }], unfactored: [], untested: [] };
  }

  get tau(): bigint {
    return tau(this.factors);
  }

  get sigma(): bigint {
    return sigma(this.factors);
  }

  /** Ascending; undefined when they are too many to list. */
  get divisors(): readonly bigint[] | undefined {
    if (this.tau * BigInt(Math.ceil(this.digitCount / 100)) > MOST_DIVISORS) return undefined;
    this.divisorList ??= divisors(this.factors);
    return this.divisorList;
  }

  /** Every 0 < a ≤ b with a² + b² = n, by rising a; undefined when they are too many to list. */
  get squarePairs(): readonly TwoSquares[] | undefined {
    if (countTwoSquares(this.factors) > MOST_DIVISORS) return undefined;
    this.pairList ??= allTwoSquares(this.factors, this.budget).filter(([a]) => a > 0n);
    return this.pairList;
  }
}
