import { type Answer, type Block, type Choice, table } from '../../../../src/answer/answer.ts';
import { math } from '../../../../src/answer/formula.ts';
import { raised } from '../../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../../src/answer/prose.ts';
import type { Random } from '../../../../src/math/core/random.ts';
import {
  type Bit,
  forgedRound,
  honestRound,
  passes,
  type Round,
  unusedUnit,
} from '../../../../src/math/crypto/identification.ts';
import { noSuchMove, seal, sealLine, unsealLine } from '../game.ts';
import { bitChoices, bitOf, ended, type Game, playing, randomBit, type Side, testLine } from './game.ts';

export const MOST_ROUNDS = 100;

/** What the prover draws before a round. Only an impostor uses the guess. */
interface Draw {
  readonly unit: bigint;
  readonly guess: Bit;
}

interface Verifying extends Game {
  readonly honest: boolean;
  readonly sealed: string;
  /** One for each round, and one for the round to come. */
  readonly draws: readonly Draw[];
}

const VERDICTS: readonly Choice[] = [
  { id: 'accept', label: 'Accept' },
  { id: 'reject', label: 'Reject' },
];

const draw = ({ card, rounds }: Game, random: Random): Draw => ({
  unit: unusedUnit(card.m, rounds, random),
  guess: randomBit(random),
});

function nextRound({ card, honest, draws, rounds }: Verifying, bit: Bit): Round {
  const { unit, guess } = draws[rounds.length];
  return honest ? honestRound(card, unit, bit) : forgedRound(card, unit, guess, bit);
}

function open(game: Verifying): Answer {
  const { rounds, sealed } = game;
  const news: Line[] =
    rounds.length === 0
      ? ['I claim that the card is mine. A coin has decided whether I have its secret or am an impostor.']
      : [testLine(game), say`An impostor gets this far one time in ${raised(2, rounds.length)}.`];
  const sealing = sealLine('which I am', sealed);
  if (rounds.length === MOST_ROUNDS) return playing(game, news, [sealing, 'It is time to decide.'], VERDICTS);
  const task = say`I send ${math`X = ${nextRound(game, 0).commitment}`}. Ask for a bit, or decide about me.`;
  return playing(
    game,
    news,
    [sealing, task],
    [...bitChoices('Ask'), { id: 'ten', label: 'Ask ten at random' }, ...VERDICTS],
  );
}

function drawsTable({ honest, draws, rounds }: Verifying): Block[] {
  const used = draws.slice(0, rounds.length);
  if (honest)
    return [
      'These were my random numbers.',
      table(
        ['#', 'x'],
        used.map(({ unit }, i) => [i + 1, unit]),
      ),
    ];
  return [
    say`As an impostor I guessed each bit, drew y first, and sent ${math`X ≡ y^2/I^g`} for my guess g.`,
    table(
      ['#', 'g', 'y'],
      used.map(({ unit, guess }, i) => [i + 1, guess, unit]),
    ),
  ];
}

const finish = (game: Verifying, won: boolean, verdict: readonly Line[]): Answer =>
  ended(game, won, [...verdict, unsealLine(game.sealed)], drawsTable(game));

function decide(game: Verifying, accepted: boolean): Answer {
  const { honest, rounds } = game;
  const luck = say`with luck that comes one time in ${raised(2, rounds.length)}`;
  const passed =
    rounds.length === 0 ? 'whom you never tested' : say`and got through ${counted(rounds.length, 'round')} ${luck}`;
  const truth = honest ? 'I was the true holder' : say`I was an impostor, ${passed}`;
  return finish(game, accepted === honest, [say`${accepted === honest ? 'Right' : 'Wrong'}: ${truth}.`]);
}

function ask(start: Verifying, bits: readonly Bit[], random: Random): Answer {
  let game = start;
  for (const bit of bits.slice(0, MOST_ROUNDS - start.rounds.length)) {
    const round = nextRound(game, bit);
    game = { ...game, rounds: [...game.rounds, round] };
    if (!passes(game.card, round)) {
      return finish(game, true, [
        say`You caught an impostor: I had prepared for ${math`b = ${1 - bit}`}.`,
        testLine(game),
      ]);
    }
    game = { ...game, draws: [...game.draws, draw(game, random)] };
  }
  return open(game);
}

/** The user tests a prover who may be the holder or an impostor. */
export const verifier: Side<Verifying> = {
  start(game, { random }) {
    const honest = random.pick([true, false]);
    return open({ ...game, honest, sealed: seal(honest ? 'holder' : 'impostor', random), draws: [draw(game, random)] });
  },
  move(game, move, _input, { random }) {
    const bit = bitOf(move);
    if (bit !== undefined) return ask(game, [bit], random);
    if (move === 'ten')
      return ask(
        game,
        Array.from({ length: 10 }, () => randomBit(random)),
        random,
      );
    if (move === 'accept' || move === 'reject') return decide(game, move === 'accept');
    throw noSuchMove(move);
  },
};
