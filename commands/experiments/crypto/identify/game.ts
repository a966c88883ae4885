import { type Answer, type Block, type Cell, type Choice, check, table } from '../../../../src/answer/answer.ts';
import type { Figure } from '../../../../src/answer/figure.ts';
import { math } from '../../../../src/answer/formula.ts';
import { type Line, say } from '../../../../src/answer/prose.ts';
import type { Context } from '../../../../src/command/command.ts';
import { digitCount } from '../../../../src/math/core/integer.ts';
import type { Random } from '../../../../src/math/core/random.ts';
import { type Bit, type Card, issueCard, passes, type Round } from '../../../../src/math/crypto/identification.ts';
import type { TwoPrimes } from '../../../../src/math/crypto/two-primes.ts';
import { AGAIN, offer } from '../game.ts';
import { numberOf } from '../letters.ts';
import { brief, exchangePicture } from '../picture.ts';
import { type PrimeOptions, primesFor } from '../primes.ts';

export const SIDE_NAMES = ['verifier', 'holder', 'impostor', 'thief'] as const;
export type SideName = (typeof SIDE_NAMES)[number];

export interface Settings extends PrimeOptions {
  readonly side: SideName;
  readonly name: string;
  readonly rounds: number;
}

/** What every side's game has. */
export interface Game {
  readonly settings: Settings;
  readonly primes: TwoPrimes;
  readonly card: Card;
  /** As much of the name as the identity had room for. */
  readonly initials: string;
  readonly rounds: readonly Round[];
}

/** The part that the user plays. */
export interface Side<Own extends Game = Game> {
  start(game: Game, context: Context): Answer;
  move(game: Own, move: string, input: string, context: Context): Answer;
}

/** With a hundred paddings to choose from, one is all but sure to give a square. */
const PADDING = 2;
const ROUNDS_SHOWN = 4;

export function newGame(settings: Settings, context: Context): Game {
  const { random, budget } = context;
  const primes = primesFor(settings, 2 * settings.name.length + PADDING + 1, context);
  const length = digitCount(primes[0] * primes[1]) - 1;
  for (let letters = (length - PADDING) >> 1; letters > 0; letters--) {
    const initials = settings.name.slice(0, letters);
    const paddings = 10n ** BigInt(length - 2 * initials.length);
    const card = issueCard(primes, numberOf(initials) * paddings, paddings, random, budget);
    if (card !== undefined) return { settings, primes, card, initials, rounds: [] };
  }
  // 4 is in this range, and is the square of a unit.
  const card = issueCard(primes, 2n, primes[0] * primes[1] - 2n, random, budget) as Card;
  return { settings, primes, card, initials: '', rounds: [] };
}

export const randomBit = (random: Random): Bit => random.pick([0, 1] as const);

export const bitOf = (move: string): Bit | undefined => (move === '0' ? 0 : move === '1' ? 1 : undefined);

export const bitChoices = (verb: string): Choice[] => ['0', '1'].map((id) => ({ id, label: `${verb} ${id}` }));

function cardLine({ card, initials }: Game): Line {
  const data = initials === '' ? '' : say` (“${initials}” in digits, then padding)`;
  return say`Everyone knows ${math`M = ${card.m}`} and the card’s identity ${math`I = ${card.identity}`}${data}. Its secret is an i with ${math`i^2 ≡ I (mod M)`}.`;
}

const RULE = (): Line =>
  say`In each round the prover sends a square X, the verifier asks for a bit b, and the prover must give a y with ${math`y^2 ≡ X*I^b (mod M)`}.`;

function transcript({ card, rounds }: Game, from: number): Block[] {
  const rows = rounds.map((round, i): Cell[] => [
    i + 1,
    round.commitment,
    round.bit,
    round.answer,
    passes(card, round) ? '✓' : '✗',
  ]);
  return rounds.length === 0 ? [] : [table(['#', 'X', 'b', 'y', ''], rows.slice(from))];
}

/** The verifier's test of the last round, worked out. */
export function testLine({ card, rounds }: Game): Line {
  const round = rounds[rounds.length - 1];
  const { commitment, bit, answer } = round;
  const [left, right] = [(answer * answer) % card.m, (commitment * card.identity ** BigInt(bit)) % card.m];
  const wanted = bit === 0 ? math`X = ${right}` : math`X*I ≡ ${right}`;
  const verdict = passes(card, round) ? 'passes' : 'fails';
  return say`Round ${rounds.length} ${verdict}: with ${math`b = ${bit}`} and ${math`y = ${answer}`}, ${math`y^2 ≡ ${left}`} and ${wanted}.`;
}

const questionOf = ({ settings }: Game): Line => `Classroom identification: you are the ${settings.side}`;

const publicValue = ({ settings, card, rounds }: Game) => ({
  side: settings.side,
  m: card.m,
  identity: card.identity,
  rounds: rounds.map(({ commitment, bit, answer }) => ({ commitment, bit, answer })),
});

/** A turn replaces the message before it, so each repeats the card and the rule. */
export function playing(game: Game, news: readonly Line[], task: readonly Line[], choices: readonly Choice[]): Answer {
  return {
    question: questionOf(game),
    result: [cardLine(game), RULE(), ...transcript(game, -ROUNDS_SHOWN), ...news, ...task],
    value: publicValue(game),
    dialogue: offer(game, choices),
  };
}

function picture({ card, rounds }: Game): Figure[] {
  const round = rounds.at(-1);
  if (round === undefined) return [];
  const { commitment, bit, answer } = round;
  const test = `y² ${passes(card, round) ? '≡' : '≢'} ${bit === 0 ? 'X' : 'X·I'} (mod M)`;
  return [
    exchangePicture(
      `Identification: round ${rounds.length}`,
      ['Prover', 'Verifier'],
      [
        { from: 0, to: 1, text: `X = ${brief(commitment)}` },
        { at: 1, lines: ['chooses a bit'] },
        { from: 1, to: 0, text: `b = ${bit}` },
        { from: 0, to: 1, text: `y = ${brief(answer)}` },
        { at: 1, lines: [test, passes(card, round) ? 'passed' : 'failed'] },
      ],
    ),
  ];
}

/** The end of a game, with the secrets. `drawn` explains how the prover came by the numbers of each round. */
export function ended(game: Game, won: boolean, verdict: readonly Line[], drawn: readonly Block[] = []): Answer {
  const { card, primes, rounds, settings } = game;
  const { m, identity, secret } = card;
  const [p, q] = primes;
  return {
    question: questionOf(game),
    result: [
      ...verdict,
      say`The authority’s primes were ${math`M = ${p}*${q}`}, and the card’s secret was ${math`i = ${secret}`}.`,
    ],
    check: check(math`${secret}^2 ≡ ${identity} (mod ${m})`, p * q === m && (secret * secret - identity) % m === 0n),
    figures: () => picture(game),
    steps: () => [
      [
        cardLine(game),
        'The authority tries paddings until I is a square, and takes its root modulo each prime. Without the primes, taking roots is as hard as factoring M. I must hold the name, or anyone could square a number and call it a card.',
      ],
      [
        RULE(),
        say`The holder squares a random x, and answers x or ${math`x*i`}. Either alone is a random number and tells nothing of i. Whoever can give both has i as their quotient, so anyone else passes half the time at best.`,
        ...transcript(game, 0),
      ],
      ...(drawn.length > 0 && rounds.length > 0 ? [drawn] : []),
    ],
    value: { ...publicValue(game), won, primes, secret },
    dialogue: offer({ settings }, [AGAIN]),
  };
}
