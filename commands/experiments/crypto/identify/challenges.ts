import type { Line } from '../../../../src/answer/prose.ts';
import type { Random } from '../../../../src/math/core/random.ts';
import type { Bit } from '../../../../src/math/crypto/identification.ts';
import { seal, sealLine } from '../game.ts';
import { type Game, randomBit } from './game.ts';

/** A game in which we are the verifier. The bits are drawn and sealed first, so that they cannot suit the moves. */
export interface Challenged extends Game {
  readonly bits: readonly Bit[];
  readonly sealed: string;
}

export function withChallenges(game: Game, random: Random): Challenged {
  const bits = Array.from({ length: game.settings.rounds }, () => randomBit(random));
  return { ...game, bits, sealed: seal(bits.join(''), random) };
}

export const sealedBits = ({ sealed }: Challenged): Line => sealLine('the bits that I shall ask for', sealed);
