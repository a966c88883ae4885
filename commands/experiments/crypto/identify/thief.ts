import type { Answer, Choice } from '../../../../src/answer/answer.ts';
import { math, toFormula } from '../../../../src/answer/formula.ts';
import { type Line, say } from '../../../../src/answer/prose.ts';
import { honestRound } from '../../../../src/math/crypto/identification.ts';
import { randomUnit } from '../../../../src/math/crypto/two-primes.ts';
import { divideMod } from '../../../../src/math/modular/power.ts';
import { noSuchMove, withResidue } from '../game.ts';
import { bitChoices, bitOf, ended, type Game, playing, type Side, testLine } from './game.ts';

interface Stealing extends Game {
  readonly x: bigint;
}

const NAME: Choice = { id: 'secret', label: 'Name the secret', input: 'A square root of I modulo M' };
const GIVE_UP: Choice = { id: 'show', label: 'Show me how' };

function open(game: Stealing, news: readonly Line[]): Answer {
  const { card, rounds, x } = game;
  const unasked = bitChoices('Ask').filter(({ id }) => !rounds.some(({ bit }) => `${bit}` === id));
  const task =
    unasked.length > 0
      ? say`I send ${math`X = ${(x * x) % card.m}`}${rounds.length > 0 ? ' once more' : ''}. Ask for a bit.`
      : say`You have a root of X and a root of ${math`X*I`}. What is i? To divide modulo M, ask ${toFormula(`/calc 3/2 mod ${card.m}`)} with your numbers.`;
  return playing(game, news, [task], [...unasked, NAME, GIVE_UP]);
}

function finish(game: Stealing, won: boolean, verdict: Line): Answer {
  const { card, x } = game;
  const { answer } = honestRound(card, x, 1);
  const quotient = math`${answer}/${x} ≡ ${divideMod(answer, x, card.m)} (mod ${card.m})`;
  return ended(game, won, [verdict, say`My two answers are x and ${math`x*i`}, so their quotient is i: ${quotient}.`]);
}

function judge(game: Stealing, root: bigint): Answer {
  const square = (root * root) % game.card.m;
  if (square === game.card.identity) return finish(game, true, say`You have stolen the card: ${root} is a root of I.`);
  return open(game, [say`That is no root of I: ${math`${root}^2 ≡ ${square}`}.`]);
}

/** The user is the verifier, and the prover always takes the same x. */
export const thief: Side<Stealing> = {
  start: (game, { random }) =>
    open({ ...game, x: randomUnit(game.card.m, random) }, [
      'The card is mine, but its random numbers have stuck: it takes the same x in every round. Steal its secret.',
    ]),
  move(game, move, input, { budget }) {
    const bit = bitOf(move);
    if (bit !== undefined && !game.rounds.some((round) => round.bit === bit)) {
      const next = { ...game, rounds: [...game.rounds, honestRound(game.card, game.x, bit)] };
      return open(next, [testLine(next)]);
    }
    if (move === GIVE_UP.id) return finish(game, false, 'Ask for both bits with the same X.');
    if (move !== NAME.id) throw noSuchMove(move);
    return withResidue(
      input,
      game.card.m,
      budget,
      (root) => judge(game, root),
      (complaint) => open(game, [complaint]),
    );
  },
};
