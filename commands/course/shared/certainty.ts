import type { Answer } from '../../../src/answer/answer.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { digitCount } from '../../../src/math/core/integer.ts';
import type { PrimePower } from '../../../src/math/factor/factorization.ts';
import { BAILLIE_PSW_PROVEN_BELOW } from '../../../src/math/primes/baillie-psw.ts';

/** The line that an answer needs when it leans on primes that have not been proven. */
export function probableNote(...lists: (readonly PrimePower[])[]): Line[] {
  const probable = [...new Set(lists.flat().map(({ prime }) => prime))].filter((p) => p >= BAILLIE_PSW_PROVEN_BELOW);
  if (probable.length === 0) return [];
  const which =
    probable.length === 1
      ? say`a probable prime of ${digitCount(probable[0])} digits`
      : say`${probable.length} probable primes`;
  return [say`This rests on ${which} (Baillie–PSW test).`];
}

/** An answer for when the time ran out, which says at what. */
export const unfinished = (question: Line, ...result: Line[]): Answer => ({
  question,
  result,
  value: {},
  partial: true,
});
