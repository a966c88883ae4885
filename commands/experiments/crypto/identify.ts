import type { Answer } from '../../../src/answer/answer.ts';
import { type Context, defineCommand } from '../../../src/command/command.ts';
import { choice, count, option, optional, whole } from '../../../src/command/parameters.ts';
import { AGAIN, MOST_GAME_DIGITS, noSuchMove, restoreGame } from './game.ts';
import { type Game, newGame, type Settings, SIDE_NAMES, type Side, type SideName } from './identify/game.ts';
import { holder } from './identify/holder.ts';
import { impostor } from './identify/impostor.ts';
import { thief } from './identify/thief.ts';
import { MOST_ROUNDS, verifier } from './identify/verifier.ts';
import { readLetters } from './letters.ts';
import { modulusLength, oddPrime } from './primes.ts';

const LONGEST_NAME = 30;
const SIDES: Readonly<Record<SideName, Side>> = { verifier, holder, impostor, thief };

const start = (settings: Settings, context: Context): Answer =>
  SIDES[settings.side].start(newGame(settings, context), context);

export const identify = defineCommand({
  name: 'identify',
  summary: 'A game: prove that you know a square root without giving it away',
  description:
    'Feige, Fiat and Shamir’s identification. As the verifier you test a prover who may be an impostor. As the ' +
    'holder you answer with the card’s secret, and as the impostor you bluff without it. As the thief you steal ' +
    `it from a card that reuses its random number. The secrets are shown at the end. M has at most ${MOST_GAME_DIGITS} digits.`,
  parameters: {
    side: optional(choice('The part that you play', SIDE_NAMES), 'verifier'),
    name: option(
      { ...whole('The name on the card', (text, name) => readLetters(text, name, LONGEST_NAME)), verbatim: true },
      'Ada',
    ),
    rounds: option(count('How many rounds the holder or impostor must pass', 1, MOST_ROUNDS), '4'),
    digits: modulusLength(MOST_GAME_DIGITS),
    p: oddPrime('One prime of the authority', MOST_GAME_DIGITS),
    q: oddPrime('The other prime', MOST_GAME_DIGITS),
  },
  examples: [
    { ask: '/crypto identify', about: 'holder or impostor? You decide' },
    { ask: '/crypto identify impostor rounds=3', about: 'bluff your way in' },
    { ask: '/crypto identify thief', about: 'a reused x gives the secret away' },
    { ask: '/crypto identify holder p=11 q=19', about: 'small enough to do by hand' },
  ],
  valueKeys: {
    side: 'the part that you play',
    m: 'the modulus',
    identity: 'the card’s public number I',
    rounds: 'the commitment X, the bit and the answer y of each round so far',
    won: 'at the end: whether you won',
    primes: 'at the end: the primes of M',
    secret: 'at the end: the card’s root of I',
  },
  run: start,
  turn({ state, choice: move, input = '' }, context) {
    const game = restoreGame<Game | Pick<Game, 'settings'>>(state);
    if ('card' in game) return SIDES[game.settings.side].move(game, move, input, context);
    if (move !== AGAIN.id) throw noSuchMove(move);
    return start(game.settings, context);
  },
});
