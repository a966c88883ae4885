import type { Budget } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import type { Random } from '../core/random.ts';
import { divideMod } from '../modular/power.ts';
import { randomUnit, rootsModulo, type TwoPrimes } from './two-primes.ts';

// Feige, Fiat and Shamir's identification, with one secret a card.

export type Bit = 0 | 1;

/** identity ≡ secret² modulo m. Only the secret is not public. */
export interface Card {
  readonly m: bigint;
  readonly identity: bigint;
  readonly secret: bigint;
}

/** What passes between prover and verifier in one round. */
export interface Round {
  readonly commitment: bigint;
  readonly bit: Bit;
  readonly answer: bigint;
}

/** A card whose identity lies from `first` up to `first + count`, which is below pq; undefined if none is a square. */
export function issueCard(
  primes: TwoPrimes,
  first: bigint,
  count: bigint,
  random: Random,
  budget: Budget,
): Card | undefined {
  const m = primes[0] * primes[1];
  const start = random.below(count);
  for (let tried = 0n; tried < count; tried++) {
    const identity = first + ((start + tried) % count);
    const roots = gcd(identity, m) === 1n ? rootsModulo(identity, primes, budget) : [];
    if (roots.length > 0) return { m, identity, secret: random.pick(roots) };
  }
  return undefined;
}

/** The holder's round, from the random unit x. */
export const honestRound = ({ m, secret }: Card, x: bigint, bit: Bit): Round => ({
  commitment: (x * x) % m,
  bit,
  answer: bit === 0 ? x : (x * secret) % m,
});

/** The round of someone without the secret, who prepared the answer y for the bit `guess`. */
export const forgedRound = ({ m, identity }: Omit<Card, 'secret'>, y: bigint, guess: Bit, bit: Bit): Round => ({
  commitment: guess === 0 ? (y * y) % m : divideMod(y * y, identity, m),
  bit,
  answer: y,
});

/** The verifier's test. A commitment that is not a unit, such as 0, would pass without any secret. */
export function passes({ m, identity }: Omit<Card, 'secret'>, { commitment, bit, answer }: Round): boolean {
  return gcd(commitment, m) === 1n && (answer * answer - commitment * identity ** BigInt(bit)) % m === 0n;
}

/** Two rounds with one commitment and both bits, and the secret that is the quotient of their answers. */
export function leakedSecret(
  m: bigint,
  rounds: readonly Round[],
): { zero: Round; one: Round; secret: bigint } | undefined {
  for (const zero of rounds.filter(({ bit }) => bit === 0)) {
    const one = rounds.find(({ bit, commitment }) => bit === 1 && commitment === zero.commitment);
    if (one !== undefined) return { zero, one, secret: divideMod(one.answer, zero.answer, m) };
  }
  return undefined;
}

/** A random unit whose square is none of the commitments so far, unless m is so small that they are used up. */
export function unusedUnit(m: bigint, rounds: readonly Round[], random: Random): bigint {
  let x = randomUnit(m, random);
  for (let left = 100; left > 0 && rounds.some(({ commitment }) => commitment === (x * x) % m); left--) {
    x = randomUnit(m, random);
  }
  return x;
}
