import { Random } from '../../core/random.ts';
import type { Family, Pool } from './siever.ts';

const MOST_TRIES = 20_000;

/** Choices of primes for A whose product is near the ideal, none of them used before. It ends when it finds no more. */
export function* freshMembers(primes: readonly number[], pool: Pool, used: readonly Family[]): Generator<number[]> {
  const seen = new Set(used.map(({ members }) => members.join()));
  const random = Random.seeded(used.length);
  const bits = primes.slice(0, pool.start + pool.count).map(Math.log2);
  const indices = Array.from({ length: pool.count }, (_, i) => pool.start + i);
  const last = pool.perFamily - 1;
  for (let tries = 1; tries < MOST_TRIES; tries++) {
    let missing = pool.idealBits;
    for (let place = 0; place < last; place++) {
      const drawn = place + random.index(pool.count - place);
      [indices[place], indices[drawn]] = [indices[drawn], indices[place]];
      missing -= bits[indices[place]];
    }
    const misfit = (index: number): number => Math.abs(bits[index] - missing);
    // The last prime is the best fit, until that has failed so often that any will do.
    const rest = indices.slice(last);
    const closing = tries > 100 ? random.pick(rest) : rest.reduce((a, b) => (misfit(b) < misfit(a) ? b : a));
    const members = [...indices.slice(0, last), closing].sort((a, b) => a - b);
    const key = members.join();
    if (misfit(closing) > 0.2 * tries || seen.has(key)) continue;
    seen.add(key);
    yield members;
    tries = 0;
  }
}

/** A and the terms γ·A/q of B. */
export interface Coefficients {
  readonly a: bigint;
  readonly terms: readonly bigint[];
}

export function coefficientsOf({ members, gammas }: Family, primes: readonly number[]): Coefficients {
  const a = members.reduce((product, index) => product * BigInt(primes[index]), 1n);
  return { a, terms: members.map((index, j) => (a / BigInt(primes[index])) * BigInt(gammas[j])) };
}

/** 2Ax + B. The Gray code of the polynomial's number marks the terms of B that are negative. */
export function linearValue({ a, terms }: Coefficients, polynomial: number, x: number): bigint {
  const signs = polynomial ^ (polynomial >> 1);
  let y = a * BigInt(2 * x);
  for (let j = 0; j < terms.length; j++) y = (signs >> j) & 1 ? y - terms[j] : y + terms[j];
  return y;
}
