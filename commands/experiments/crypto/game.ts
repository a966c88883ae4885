import { createHash } from 'node:crypto';
import type { Answer, Choice, Dialogue, Json } from '../../../src/answer/answer.ts';
import { toFormula } from '../../../src/answer/formula.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { stripWrapping, unwrapChat } from '../../../src/input/chat-text.ts';
import { InputError, quoted } from '../../../src/input/input-error.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { mod } from '../../../src/math/core/integer.ts';
import type { Random } from '../../../src/math/core/random.ts';
import { readReply } from '../../course/shared/replies.ts';

/** A game is stored between turns. Raise this when its fields change, and old games end with a clear message. */
const VERSION = 1;

/** Two primes of a hundred digits, which nobody can factor on a whim. */
export const MOST_GAME_DIGITS = 200;

export const AGAIN: Choice = { id: 'again', label: 'Play again' };

/** The choices, with the game and its secrets, which stay on our side. */
export function offer(game: object, choices: readonly Choice[]): Dialogue {
  const stored = JSON.stringify(game, (_, value: unknown) => (typeof value === 'bigint' ? { n: `${value}` } : value));
  return { state: { version: VERSION, game: stored }, choices };
}

export function restoreGame<Game>(state: Json): Game {
  const { version, game } = (state ?? {}) as { version?: Json; game?: Json };
  if (version !== VERSION || typeof game !== 'string') throw new InputError('That game can no longer be played.');
  return JSON.parse(game, (_, value: { n?: unknown } | null) =>
    typeof value?.n === 'string' ? BigInt(value.n) : value,
  );
}

export const noSuchMove = (move: string): InputError => new InputError(`The game has no move ${quoted(move)} now.`);

/** Goes on with the residue that the player typed. A reply that cannot be read costs nothing, and is asked for again. */
export function withResidue(
  typed: string,
  m: bigint,
  budget: Budget,
  goOn: (residue: bigint) => Answer,
  askAgain: (complaint: Line) => Answer,
): Answer {
  let residue: bigint;
  try {
    const { numbers, modulus = m } = readReply(stripWrapping(unwrapChat(typed)), budget);
    if (numbers.length !== 1) throw new InputError('Reply with one whole number.');
    if (modulus !== m) throw new InputError('That is not the modulus of this game.');
    residue = mod(numbers[0], m);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return askAgain(`${error.message} A reply looks like 1234, or 56*78.`);
  }
  return goOn(residue);
}

/** The choice with random digits after it, so that its hash cannot be matched by trying every choice. */
export const seal = (choice: string, random: Random): string => `${choice}-${random.below(1n << 96n).toString(16)}`;

/** Half of the hash: enough that no second text can be found for it, and it fits on a phone. */
const fingerprint = (sealed: string): string => createHash('sha256').update(sealed).digest('hex').slice(0, 32);

export const sealLine = (what: string, sealed: string): Line =>
  say`I have sealed ${what}. The seal is ${toFormula(fingerprint(sealed))}.`;

export const unsealLine = (sealed: string): Line =>
  say`Under the seal was ${toFormula(sealed)}, whose SHA-256 hash begins ${toFormula(fingerprint(sealed))}.`;
