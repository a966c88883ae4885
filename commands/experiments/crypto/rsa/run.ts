import type { Context } from '../../../../src/command/command.ts';
import { InputError } from '../../../../src/input/input-error.ts';
import { digitCount } from '../../../../src/math/core/integer.ts';
import { powMod } from '../../../../src/math/modular/power.ts';
import { blocksOf, numberOf } from '../letters.ts';
import { MOST_DIGITS } from '../primes.ts';
import { drawnBefore } from '../resume.ts';
import { ATTACKS, type AttackName, anyAttack, type Outcome } from './attacks.ts';
import { completeKey, type Key, type KeyOptions, keyFor, primesFrom } from './key.ts';
import { checkBlocks, type Message } from './message.ts';

const USUAL_TEXT = 'NUMBER THEORY';
/** A block times a block still fits on a calculator with a long display. */
const USUAL_DIGITS = 7;
/** Long enough that the weakness, and not the length, is seen to break the key. */
const WEAK_KEY_DIGITS = 24;

export interface Request extends KeyOptions {
  readonly message?: Message;
  readonly cipher?: readonly bigint[];
  readonly phi?: bigint;
  readonly roots?: readonly bigint[];
}

/** Everything that was computed, for the wording to tell. */
export interface Run {
  readonly message: Message;
  /** No key was given, so one was drawn. */
  readonly isFresh: boolean;
  /** What was known before any attack, and after it. */
  readonly given: Key;
  readonly key: Key;
  /** The blocks that were encrypted; empty if none were. */
  readonly sent: readonly bigint[];
  readonly cipher: readonly bigint[];
  /** The cipher to the power d, if d is known. */
  readonly received?: readonly bigint[];
  readonly attack?: readonly [AttackName, Outcome];
}

function messageOf({ message, cipher, attack }: Request, isFresh: boolean): Message {
  if (message !== undefined && cipher !== undefined) {
    throw new InputError('Give a message to encrypt or cipher= to decrypt, but not both.');
  }
  if (isFresh && (cipher ?? message?.cipher) !== undefined) {
    throw new InputError('A cipher needs the key that made it.', '/crypto rsa n=3233 e=17 cipher=2790');
  }
  if (message !== undefined || cipher !== undefined) return message ?? { cipher };
  return isFresh || attack === 'small-e' ? { text: USUAL_TEXT } : {};
}

function usualDigits({ text, plain = [] }: Message, attack?: AttackName): number {
  const longest = Math.max(0, ...plain.map(digitCount));
  if (attack === 'small-e') return Math.min(MOST_DIGITS, 3 * Math.max(longest, digitCount(numberOf(text ?? 'A'))) + 1);
  const usual = attack === 'close' || attack === 'small-d' ? WEAK_KEY_DIGITS : USUAL_DIGITS;
  return Math.min(MOST_DIGITS, Math.max(usual, longest + 1));
}

/** The attack that was named, or else the one that the question calls for. */
function attackFor(request: Request, key: Key, message: Message): AttackName | 'any' | undefined {
  const leaks = (['phi', 'roots'] as const).filter((name) => request[name] !== undefined);
  const named = request.attack ?? leaks[0];
  const idle = leaks.find((name) => name !== named);
  if (idle !== undefined) throw new InputError(`${idle}= belongs to attack=${idle}, and one attack is made at a time.`);
  if (named !== undefined) return named;
  if (key.primes !== undefined || (message.text ?? message.plain) !== undefined) return undefined;
  if (key.d === undefined) return 'any';
  return message.cipher === undefined ? 'key' : undefined;
}

export function runRsa(request: Request, context: Context): Run {
  const { budget } = context;
  const { phi, roots } = request;
  const isFresh = (request.n ?? request.p ?? request.q) === undefined;
  if (isFresh && (phi ?? roots) !== undefined) {
    throw new InputError('phi= and roots= need the modulus that they belong to.', '/crypto rsa n=3233 phi=3120');
  }
  const message = messageOf(request, isFresh);
  const drawn = drawnBefore(context, ['p', 'q', 'e']);
  const options = drawn === undefined ? request : { ...request, ...drawn, digits: undefined };
  const given = keyFor(options, usualDigits(message, request.attack), context);
  const { n, e } = given;
  const raised = (blocks: readonly bigint[], k: bigint): bigint[] => blocks.map((x) => powMod(x, k, n, budget));

  const sent = message.text === undefined ? (message.plain ?? []) : blocksOf(message.text, n);
  checkBlocks(message.cipher ?? sent, n);
  if (e === undefined && (sent.length > 0 || (message.cipher !== undefined && given.d === undefined))) {
    throw new InputError('The public exponent e is missing.', '/crypto rsa 65 n=3233 e=17');
  }
  const cipher = message.cipher ?? (e === undefined ? [] : raised(sent, e));

  const name = attackFor(request, given, message);
  const target = { ...given, cipher, phi, roots };
  const attack =
    name && (name === 'any' ? anyAttack(target, context) : ([name, ATTACKS[name](target, context)] as const));
  const { divisor, plain } = attack?.[1] ?? {};
  if (given.primes === undefined && plain !== undefined && sent.some((x, i) => x !== plain[i])) {
    throw new InputError('N and e are no RSA key: they give two different numbers the same cipher.');
  }
  const key = divisor === undefined || given.primes ? given : completeKey(primesFrom(n, divisor, budget), given);

  // Eve may have spent all the time, and the owner of the key can still read.
  const received =
    key.d === undefined
      ? undefined
      : cipher.map((y) => powMod(y, key.d as bigint, n, attack?.[1].outOfTime ? undefined : budget));
  if (key.primes === undefined && received !== undefined && e !== undefined) {
    const undone = sent.length > 0 ? `${received}` === `${sent}` : `${raised(received, e)}` === `${cipher}`;
    if (!undone)
      throw new InputError('d does not undo e with this modulus. Leave d out, and it is found by factoring N.');
  }
  return { message, isFresh, given, key, sent, cipher, received, attack };
}
