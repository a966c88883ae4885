import type { Answer, Choice } from '../../../../src/answer/answer.ts';
import { math, toFormula } from '../../../../src/answer/formula.ts';
import { type Line, say } from '../../../../src/answer/prose.ts';
import type { Context } from '../../../../src/command/command.ts';
import { InputError } from '../../../../src/input/input-error.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { gcd } from '../../../../src/math/core/gcd.ts';
import { product } from '../../../../src/math/core/integer.ts';
import { isSquare } from '../../../../src/math/core/roots.ts';
import { factorFromRoots, randomUnit, rootsModulo } from '../../../../src/math/crypto/two-primes.ts';
import { randomPrime } from '../../../../src/math/primes/neighbours.ts';
import { noSuchMove, seal, sealLine, unsealLine, withResidue } from '../game.ts';
import { primesFor } from '../primes.ts';
import { ended, gcdLine, type Match, playing, type Toss, USUAL_DIGITS } from './toss.ts';

const SEND: Choice = { id: 'square', label: 'Send a square', input: 'a² modulo m. Keep a to yourself' };
const PICK: Choice = { id: 'pick', label: 'Pick an a for me' };
const CLAIM: Choice = { id: 'claim', label: 'Claim the win', input: 'A factor of m, or your a' };
const WORK_OUT: Choice = { id: 'gcd', label: 'Take the gcd for me' };
const CONCEDE: Choice = { id: 'concede', label: 'Concede' };

/** The seal begins with the place of the root that is sent, counted from the least. */
const placeOf = ({ sealed }: Toss): number => Number(sealed[0]);

function open(toss: Toss, news: readonly Line[] = []): Answer {
  const { primes, sealed, a, square, root } = toss;
  const opening = [
    say`I send ${math`m = ${product(primes)}`} and say that it is a product of two primes. You win if you can factor it once I have given you a square root.`,
    sealLine('which root I shall give, counting from the least', sealed),
  ];
  if (square === undefined || root === undefined) {
    const task = say`Think of a number a below m, and send me only ${math`a^2 mod m`}.`;
    return playing(toss, [...opening, ...news, task], [SEND, PICK]);
  }
  const sent =
    a === undefined ? say`You sent ${square}` : say`You took ${math`a = ${a}`} and sent its square, ${square}`;
  const task = say`${sent}. My root of it is ${math`r = ${root}`}. Unless ${math`r ≡ ±a`}, ${math`gcd(a - r, m)`} is a factor.`;
  return playing(toss, [...opening, ...news, task], [CLAIM, a === undefined ? CONCEDE : WORK_OUT]);
}

function finish(toss: Toss, won: boolean, verdict: Line, budget: Budget): Answer {
  const confession =
    toss.primes.length > 1
      ? []
      : [
          say`But I cheated: m is prime, so ±a are the only roots and you could never win. Test m before you play, and have the keeper show both primes after. ${toFormula('/isprime')} does the test.`,
        ];
  return ended(toss, won, [verdict, ...confession, unsealLine(toss.sealed)], budget);
}

function receive(toss: Toss, square: bigint, budget: Budget): Answer {
  const m = product(toss.primes);
  if (square === 0n) return open(toss, ['0 has no root but 0, so you could not win. Send another square.']);
  const shared = gcd(square, m);
  if (shared > 1n) {
    return finish(
      toss,
      true,
      say`You win without a toss, for your number shares a factor with m: ${math`gcd(${square}, ${m}) = ${shared}`}.`,
      budget,
    );
  }
  const root = rootsModulo(square, toss.primes, budget)[placeOf(toss) - 1];
  if (root === undefined)
    return open(toss, [say`${square} is not a square modulo m. Send the square of your number, not the number.`]);
  const exposed = toss.a === undefined && isSquare(square);
  const warning = exposed
    ? ['That is an ordinary square, so I could have guessed your a. Next time take one above √m.']
    : [];
  return open({ ...toss, square, root }, warning);
}

function settle(toss: Toss, a: bigint, root: bigint, budget: Budget): Answer {
  const m = product(toss.primes);
  const divisor = factorFromRoots(a, root, m);
  const verdict =
    divisor === undefined
      ? say`I win: my root ${root} is ${a === root ? 'your own a' : say`${math`m - ${a}`}, the negative of your a`}, and tells you nothing new.`
      : say`You win: ${gcdLine(a, root, m, divisor)}.`;
  return finish({ ...toss, a }, divisor !== undefined, verdict, budget);
}

function claim(toss: Toss, shown: bigint, root: bigint, budget: Budget): Answer {
  const { primes, square, a } = toss;
  const m = product(primes);
  if (primes.includes(shown)) {
    const unaided = a !== undefined && factorFromRoots(a, root, m) === undefined;
    const aside = unaided ? ' My root was no help to you, so m was too short for a fair toss.' : '';
    return finish(toss, true, say`You win: ${shown} divides m.${aside}`, budget);
  }
  if ((shown * shown) % m === square) return settle(toss, shown, root, budget);
  return open(toss, [say`${shown} is neither a proper factor of m nor a root of your square.`]);
}

export function startCalling(match: Match, context: Context): Answer {
  const { settings } = match;
  const { random, budget } = context;
  if (settings.cheat && (settings.p ?? settings.q) !== undefined) {
    throw new InputError(
      'A keeper who cheats chooses the modulus, so leave out p and q.',
      '/crypto cointoss cheat=yes',
    );
  }
  const most = 10n ** BigInt(settings.digits ?? USUAL_DIGITS);
  const primes = settings.cheat
    ? [randomPrime(most / 10n, most, random, budget)]
    : primesFor(settings, USUAL_DIGITS, context);
  return open({ ...match, primes, sealed: seal(`${1 + random.index(2 * primes.length)}`, random) });
}

export function callerMove(toss: Toss, move: string, input: string, { random, budget }: Context): Answer {
  const { a, root } = toss;
  const m = product(toss.primes);
  const typed = (goOn: (residue: bigint) => Answer): Answer =>
    withResidue(input, m, budget, goOn, (complaint) => open(toss, [complaint]));
  if (root === undefined) {
    if (move === SEND.id) return typed((square) => receive(toss, square, budget));
    if (move !== PICK.id) throw noSuchMove(move);
    const picked = randomUnit(m, random);
    return receive({ ...toss, a: picked }, (picked * picked) % m, budget);
  }
  if (move === CLAIM.id) return typed((shown) => claim(toss, shown, root, budget));
  if (move === WORK_OUT.id && a !== undefined) return settle(toss, a, root, budget);
  if (move === CONCEDE.id) return finish(toss, false, 'I win, since you show no factor.', budget);
  throw noSuchMove(move);
}
