import type { Answer, Choice } from '../../../../src/answer/answer.ts';
import { math } from '../../../../src/answer/formula.ts';
import { raised } from '../../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../../src/answer/prose.ts';
import type { Random } from '../../../../src/math/core/random.ts';
import { type Bit, forgedRound, honestRound, passes, unusedUnit } from '../../../../src/math/crypto/identification.ts';
import { noSuchMove, unsealLine, withResidue } from '../game.ts';
import { type Challenged, sealedBits, withChallenges } from './challenges.ts';
import { bitChoices, bitOf, ended, playing, type Side, testLine } from './game.ts';

const ROOT: Choice = { id: 'root', label: 'I have a root of I', input: 'A square root of I modulo M' };

function open(game: Challenged, news: readonly Line[]): Answer {
  const { rounds, bits } = game;
  const task = say`Round ${rounds.length + 1} of ${bits.length}. Without i you can be ready for one bit: guess it, draw y first, and send ${math`X ≡ y^2/I^b`}. Which do you expect?`;
  return playing(game, news, [sealedBits(game), task], [...bitChoices('Prepare for'), ROOT]);
}

const finish = (game: Challenged, won: boolean, verdict: readonly Line[]): Answer =>
  ended(game, won, [...verdict, unsealLine(game.sealed)]);

function bluff(before: Challenged, guess: Bit, random: Random): Answer {
  const { card, rounds, bits } = before;
  const round = forgedRound(card, unusedUnit(card.m, rounds, random), guess, bits[rounds.length]);
  const game = { ...before, rounds: [...rounds, round] };
  const odds = say`A bluff gets through ${counted(bits.length, 'round')} one time in ${raised(2, bits.length)}`;
  if (!passes(card, round)) {
    const caught = say`You are caught: you prepared for ${guess}, and I asked for ${round.bit}. ${odds}.`;
    return finish(game, false, [caught, testLine(game)]);
  }
  if (game.rounds.length < bits.length) return open(game, [testLine(game)]);
  return finish(game, true, [say`You fooled me. ${odds}, which is why a real verifier asks a hundred.`]);
}

function useRoot(game: Challenged, secret: bigint, random: Random): Answer {
  const { card, bits } = game;
  const square = (secret * secret) % card.m;
  if (square !== card.identity) return open(game, [say`That is no root of I: ${math`${secret}^2 ≡ ${square}`}.`]);
  const rounds = [...game.rounds];
  for (const bit of bits.slice(rounds.length)) {
    rounds.push(honestRound({ ...card, secret }, unusedUnit(card.m, rounds, random), bit));
  }
  const verdict = say`You are in: with the root ${secret} you pass every round. A card is only as safe as M is hard to factor.`;
  return finish({ ...game, rounds }, true, [verdict]);
}

/** The user has no secret, and guesses each bit. */
export const impostor: Side<Challenged> = {
  start: (game, { random }) => open(withChallenges(game, random), ['The card is not yours, and I am the verifier.']),
  move(game, move, input, { random, budget }) {
    const guess = bitOf(move);
    if (guess !== undefined) return bluff(game, guess, random);
    if (move !== ROOT.id) throw noSuchMove(move);
    return withResidue(
      input,
      game.card.m,
      budget,
      (root) => useRoot(game, root, random),
      (complaint) => open(game, [complaint]),
    );
  },
};
