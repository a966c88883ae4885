import { type Line, say } from '../../../src/answer/prose.ts';
import { unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { log2 } from '../../../src/math/core/integer.ts';
import { Subject } from '../../../src/math/facts/subject.ts';
import * as basics from './basics.ts';
import * as digits from './digits.ts';
import * as divisors from './divisors.ts';
import * as factors from './factors.ts';
import { CENSUS_LIMIT, type FactKind } from './kind.ts';
import * as modular from './modular.ts';
import * as powers from './powers.ts';
import * as primes from './primes.ts';
import * as quadratic from './quadratic.ts';
import * as sequences from './sequences.ts';
import * as shapes from './shapes.ts';

/** Those that need no test of primality come first, and those that need the factors last, in case time runs out. */
export const KINDS: readonly FactKind[] = [
  basics,
  shapes,
  sequences,
  digits,
  quadratic,
  primes,
  modular,
  powers,
  factors,
  divisors,
].flatMap((group): FactKind[] => Object.values(group));

/** A fact about digits must be this many times rarer to rank with one about the number itself. */
const DECIMAL_DISCOUNT = 4;

export interface Fact {
  readonly kind: FactKind;
  readonly witness: unknown;
  /** It relies on a prime that is only probable. */
  readonly probable: boolean;
}

/** The logarithm of about how many numbers up to n have the fact: the lower, the rarer. */
export function commonness({ census: [count, power, logs = 0], decimal }: FactKind, n: bigint): number {
  const [here, base] = [Math.max(log2(n) * Math.LN2, Math.log(CENSUS_LIMIT)), Math.log(CENSUS_LIMIT)];
  const growth = power * (here - base) + logs * Math.log(here / base);
  return Math.log(Math.max(count, 1) * (decimal ? DECIMAL_DISCOUNT : 1)) + growth;
}

export function factOf(kind: FactKind, subject: Subject): Fact | undefined {
  if (subject.digitCount > (kind.reach ?? Infinity)) return undefined;
  subject.assumed = false;
  const witness = kind.find(subject);
  return witness === undefined ? undefined : { kind, witness, probable: subject.assumed };
}

/** The facts of these kinds, rarest first, and how many kinds the time did not reach. */
export function examine(subject: Subject, kinds = KINDS): { facts: Fact[]; unexamined: number } {
  const facts: Fact[] = [];
  let unexamined = 0;
  for (const kind of kinds) {
    const examined = unlessOutOfTime(() => {
      if (subject.digitCount <= (kind.reach ?? Infinity) && kind !== basics.size) subject.budget.check();
      return [factOf(kind, subject)];
    });
    if (examined === undefined) unexamined++;
    else if (examined[0] !== undefined) facts.push(examined[0]);
  }
  const rank = ({ kind }: Fact): number => (kind === basics.size ? Infinity : commonness(kind, subject.n));
  return { facts: facts.sort((a, b) => rank(a) - rank(b) || (a.kind.name < b.kind.name ? -1 : 1)), unexamined };
}

/** The first of each family. */
export const withoutRepeats = (facts: readonly Fact[]): Fact[] =>
  facts.filter(({ kind: { family } }, i) => !family || facts.findIndex(({ kind }) => kind.family === family) === i);

const leastFound = new Map<FactKind, bigint>();

function leastWith(kind: FactKind): bigint {
  let least = leastFound.get(kind) ?? 1n;
  while (kind.find(new Subject(least)) === undefined) least++;
  leastFound.set(kind, least);
  return least;
}

/** The whole sentence, beginning with the number or with "It". */
export function sentenceOf({ kind, witness, probable }: Fact, n: bigint, opening: Line | bigint): Line {
  const least = kind.least && n <= CENSUS_LIMIT && leastWith(kind) === n ? ' It is the least such number.' : '';
  const doubt = probable ? ' This rests on a probable prime, not a proven one.' : '';
  return say`${opening} ${kind.tell(witness, n)}${least}${doubt}`;
}
