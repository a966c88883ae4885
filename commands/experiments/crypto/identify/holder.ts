import type { Answer, Choice } from '../../../../src/answer/answer.ts';
import { math } from '../../../../src/answer/formula.ts';
import { counted, type Line, say } from '../../../../src/answer/prose.ts';
import { honestRound, leakedSecret, passes, unusedUnit } from '../../../../src/math/crypto/identification.ts';
import { noSuchMove, unsealLine, withResidue } from '../game.ts';
import { type Challenged, sealedBits, withChallenges } from './challenges.ts';
import { ended, playing, type Side, testLine } from './game.ts';

interface Holding extends Challenged {
  /** The x of this round, or between rounds that of the last. */
  readonly x?: bigint;
  readonly asked: boolean;
}

const FRESH: Choice = { id: 'fresh', label: 'Draw a fresh x' };
const REUSE: Choice = { id: 'reuse', label: 'Use the same x again' };
const ANSWER: Choice = { id: 'answer', label: 'Answer', input: 'y, as a number or a product' };
const HELP: Choice = { id: 'auto', label: 'Work it out for me' };

function open(game: Holding, news: readonly Line[]): Answer {
  const { card, rounds, bits, x, asked } = game;
  const opening = [sealedBits(game), say`The card is yours, and its secret is ${math`i = ${card.secret}`}.`];
  const stage = say`Round ${rounds.length + 1} of ${bits.length}.`;
  if (x === undefined || !asked) {
    const task = say`${stage} Take a random x, and send me its square.`;
    return playing(game, news, [...opening, task], x === undefined ? [FRESH] : [FRESH, REUSE]);
  }
  const task = say`${stage} You took ${math`x = ${x}`} and sent ${math`X = ${(x * x) % card.m}`}. I ask for ${math`b = ${bits[rounds.length]}`}. What is y?`;
  return playing(game, news, [...opening, task], [ANSWER, HELP]);
}

function answer(before: Holding, x: bigint, y?: bigint): Answer {
  const { card, bits } = before;
  const honest = honestRound(card, x, bits[before.rounds.length]);
  const round = { ...honest, answer: y ?? honest.answer };
  const game = { ...before, rounds: [...before.rounds, round], asked: false };
  const finish = (won: boolean, verdict: readonly Line[]): Answer =>
    ended(game, won, [...verdict, unsealLine(game.sealed)]);
  if (!passes(card, round)) {
    const right = round.bit === 0 ? math`y = x = ${x}` : math`y ≡ x*i = ${x}*${card.secret} ≡ ${honest.answer}`;
    return finish(false, [say`I turn you away. The answer was ${right}.`, testLine(game)]);
  }
  const leak = leakedSecret(card.m, game.rounds);
  if (leak !== undefined) {
    const quotient = math`${leak.one.answer}/${leak.zero.answer} ≡ ${leak.secret} (mod M)`;
    return finish(false, [
      say`I have stolen your card. You answered both bits for ${math`X = ${round.commitment}`}, and the quotient of the answers is a root of I: ${quotient}.`,
    ]);
  }
  if (game.rounds.length < bits.length) return open(game, [testLine(game)]);
  const reused = new Set(game.rounds.map(({ commitment }) => commitment)).size < bits.length;
  const lesson = reused
    ? 'You used an x twice, and were lucky that I asked for the same bit.'
    : 'I have learnt nothing of i: I could have made up such rounds myself, by choosing each bit first.';
  return finish(true, [say`I accept you, after ${counted(bits.length, 'round')}. ${lesson}`]);
}

/** The user has the secret, answers each bit, and may be lazy about x. */
export const holder: Side<Holding> = {
  start: (game, { random }) => open({ ...withChallenges(game, random), asked: false }, []),
  move(game, move, input, { random, budget }) {
    const { card, rounds, x, asked } = game;
    if (!asked && move === FRESH.id) return open({ ...game, x: unusedUnit(card.m, rounds, random), asked: true }, []);
    if (x === undefined) throw noSuchMove(move);
    if (!asked && move === REUSE.id) return open({ ...game, asked: true }, []);
    if (asked && move === HELP.id) return answer(game, x);
    if (!asked || move !== ANSWER.id) throw noSuchMove(move);
    return withResidue(
      input,
      card.m,
      budget,
      (y) => answer(game, x, y),
      (complaint) => open(game, [complaint]),
    );
  },
};
