import type { Answer } from '../../../src/answer/answer.ts';
import { type Context, defineCommand } from '../../../src/command/command.ts';
import { choice, option, optional } from '../../../src/command/parameters.ts';
import { callerMove, startCalling } from './cointoss/caller.ts';
import { keeperMove, startKeeping } from './cointoss/keeper.ts';
import { type Match, TOSS_AGAIN, type Toss } from './cointoss/toss.ts';
import { MOST_GAME_DIGITS, noSuchMove, restoreGame } from './game.ts';
import { modulusLength, oddPrime } from './primes.ts';

const start = (match: Match, context: Context): Answer =>
  (match.settings.side === 'caller' ? startCalling : startKeeping)(match, context);

export const cointoss = defineCommand({
  name: 'cointoss',
  summary: 'A game: toss a coin by telephone, with square roots',
  description:
    'The keeper has two primes and sends their product m. The caller sends a square, and gets one of its four ' +
    'roots back. Two of them let the caller factor m and win. With cheat=yes the bot shows how its side can ' +
    `cheat. The secrets are shown at the end. m has at most ${MOST_GAME_DIGITS} digits.`,
  parameters: {
    side: optional(choice('The part that you play', ['caller', 'keeper']), 'caller'),
    cheat: option(choice('Whether the bot cheats', ['yes', 'no']), 'no'),
    digits: modulusLength(MOST_GAME_DIGITS),
    p: oddPrime('One prime of the keeper', MOST_GAME_DIGITS),
    q: oddPrime('The other prime', MOST_GAME_DIGITS),
  },
  examples: [
    { ask: '/crypto cointoss', about: 'you send the square' },
    { ask: '/crypto cointoss keeper digits=4', about: 'you choose the root' },
    { ask: '/crypto cointoss cheat=yes', about: 'can you see why you always lose?' },
  ],
  valueKeys: {
    side: 'the part that you play',
    m: 'the keeper’s modulus',
    square: 'the caller’s square, once it is sent',
    root: 'the keeper’s root, once it is sent',
    won: 'at the end: whether you won',
    primes: 'at the end: the primes of m',
    roots: 'at the end: all the roots of the square',
    a: 'at the end: the caller’s number, if it was shown',
    wins: 'at the end: the tosses that you have won',
    losses: 'at the end: those that you have lost',
  },
  run: (args, context) => start({ settings: { ...args, cheat: args.cheat === 'yes' }, wins: 0, losses: 0 }, context),
  turn({ state, choice: move, input = '' }, context) {
    const game = restoreGame<Toss | Match>(state);
    if ('primes' in game)
      return (game.settings.side === 'caller' ? callerMove : keeperMove)(game, move, input, context);
    if (move !== TOSS_AGAIN.id) throw noSuchMove(move);
    return start(game, context);
  },
});
