import type { Line } from '../../../src/answer/prose.ts';
import type { Subject } from '../../../src/math/facts/subject.ts';

export const CENSUS_LIMIT = 5000;

/** How many numbers have a fact: exactly so many up to {@link CENSUS_LIMIT}, growing about as x^power·(ln x)^logs. */
export type Census = readonly [count: number, power: number, logs?: number];

/** One kind of fact. `Witness` is what makes it true of a given number. */
export interface FactKind<Witness = unknown> {
  /** Stored with daily posts, so it never changes. */
  readonly name: string;
  readonly census: Census;
  /** Of the facts in one family only the rarest is told, since it implies or repeats the others. */
  readonly family?: string;
  /** The most digits for which it is looked for. */
  readonly reach?: number;
  /** A matter of how the number is written in base ten, which counts for less. */
  readonly decimal?: boolean;
  /** Beyond school mathematics. */
  readonly advanced?: boolean;
  /** It is worth saying when a number is the least with this fact. */
  readonly least?: boolean;
  /** Only primes have it, and its sentence says so. */
  readonly ofPrimes?: boolean;
  find(subject: Subject): Witness | undefined;
  /** The sentence with its evidence, from the verb on: "is a square: 49 = 7²." */
  tell(witness: NoInfer<Witness>, n: bigint): Line;
  /** The question that explores it. `n` is the number as it can be typed. */
  explore(witness: NoInfer<Witness>, n: string): string;
}

export const fact = <Witness>(kind: FactKind<Witness>): FactKind<Witness> => kind;

/** A kind of fact that only primes have: `find` sees no other number. */
export const primeFact = <Witness>(kind: FactKind<Witness>): FactKind<Witness> => ({
  ...kind,
  ofPrimes: true,
  find: (subject) => (subject.isPrime() ? kind.find(subject) : undefined),
});

/** For `find`: the witness, if the condition holds. */
export const when = <T>(condition: boolean, witness: T): T | undefined => (condition ? witness : undefined);

/** For `find`: the list, if it is long enough. */
export const atLeast = <T>(count: number, items?: readonly T[]): readonly T[] | undefined =>
  when(items !== undefined && items.length >= count, items);
