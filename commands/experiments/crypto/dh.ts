import { defineCommand } from '../../../src/command/command.ts';
import { choice, count, integer, list, option, optional, prime } from '../../../src/command/parameters.ts';
import { excerpt, InputError } from '../../../src/input/input-error.ts';
import { multiplicativeOrder } from '../../../src/math/arithmetic/order.ts';
import { primitiveRoot } from '../../../src/math/arithmetic/primitive-root.ts';
import { type Budget, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { mod } from '../../../src/math/core/integer.ts';
import { safePrime, smoothPrime } from '../../../src/math/crypto/groups.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { eavesdrop, intercepted, overheard } from './dh/attacks.ts';
import { type Group, honestExchange } from './dh/exchange.ts';
import { dhExercise } from './dh/exercise.ts';
import { MOST_DIGITS } from './primes.ts';
import { drawnBefore } from './resume.ts';

const USUAL_DIGITS = 6;
const SMOOTH_DIGITS = 30;
const MOST_FRESH_DIGITS = 100;
/** The order of g is only a remark, so it is not worth a long factorisation. */
const ORDER_MS = 500;
const FACTORED_AT_ONCE_BELOW = 10n ** 40n;

const number = (description: string, least?: bigint) => integer(description, { least, mostDigits: MOST_DIGITS });

function groupFor(p: bigint, base: bigint | undefined, budget: Budget): Group {
  if (base === undefined) {
    const g = unlessOutOfTime(() => primitiveRoot(p, budget));
    return g === undefined ? { p, g: 2n } : { p, g, order: p - 1n };
  }
  const g = mod(base, p);
  if (g < 2n || g === p - 1n) {
    throw new InputError(
      `g is 0, 1 or −1 modulo ${excerpt(p)}, so its powers hide nothing. Leave g out to get a primitive root.`,
    );
  }
  return { p, g, order: unlessOutOfTime(() => multiplicativeOrder(g, p, budget)) };
}

export const dh = defineCommand({
  name: 'dh',
  summary: 'Agree on a key in the open by Diffie–Hellman, and attack the exchange',
  description:
    `Runs the exchange modulo your prime of up to ${MOST_DIGITS} digits, or a fresh safe prime. What you leave out is ` +
    'chosen. attack=log has Eve take a logarithm, attack=smooth does so modulo a long prime that is weak, and ' +
    'attack=middle has Mallory swap the messages. With sent= the key is found from the two public numbers alone.',
  parameters: {
    p: optional(prime('The prime modulus', { least: 5n, mostDigits: MOST_DIGITS })),
    g: optional(number('The base; a primitive root if left out')),
    a: optional(number('Alice’s secret', 1n)),
    b: optional(number('Bob’s secret', 1n)),
    digits: option(count(`How many digits a fresh prime has, from 2 to ${MOST_FRESH_DIGITS}`, 2, MOST_FRESH_DIGITS)),
    attack: option(choice('How the exchange is attacked', ['log', 'smooth', 'middle'])),
    sent: option(list(number('The two numbers that were sent, to find the key from'), 2, 2)),
  },
  examples: [
    { ask: '/crypto dh 1000003 2 a=394792 b=851982', about: 'with your numbers' },
    { ask: '/crypto dh 23 5 sent=8, 19', about: 'find the key from what you overheard' },
    { ask: '/crypto dh attack=middle', about: 'Mallory in the middle' },
    { ask: '/crypto dh attack=smooth', about: 'a 30-digit prime that is no use' },
  ],
  valueKeys: {
    p: 'the prime',
    g: 'the base',
    a: 'Alice’s secret; with sent=, the least exponent that serves as it',
    b: 'Bob’s secret',
    sent: 'the two public powers',
    key: 'the shared key',
    keys: 'with Mallory in the middle: Alice’s key and Bob’s',
    broken: 'after an attack: whether it succeeded',
  },
  exercises: [dhExercise],
  // "5 mod 23" names the base first.
  rephrase: (text) => text.replace(/\(mod(?:ulo)? *([^()]+)\)|\bmod(?:ulo)?\b */i, ' p=$1'),
  run(args, context) {
    const { random, budget } = context;
    const { digits, attack, sent } = args;
    if (args.p !== undefined && digits !== undefined) {
      throw new InputError('digits= is the length of a fresh prime. Leave it out with p.');
    }
    if (
      sent !== undefined &&
      (args.p === undefined || args.g === undefined || (args.a ?? args.b) !== undefined || attack === 'middle')
    ) {
      throw new InputError(
        'sent= is what an eavesdropper hears. It goes with p and g, and nothing else.',
        '/crypto dh 23 5 sent=8, 19',
      );
    }
    const isSmooth = attack === 'smooth' && args.p === undefined;
    const given = { ...args, ...drawnBefore(context, ['p', 'g', 'a', 'b']) };
    const p =
      given.p ??
      (isSmooth
        ? smoothPrime(digits ?? SMOOTH_DIGITS, random, budget)
        : safePrime(digits ?? USUAL_DIGITS, random, budget));
    const isEasy = args.p === undefined || p < FACTORED_AT_ONCE_BELOW;
    const group = groupFor(p, given.g, isEasy ? budget : budget.slice(ORDER_MS));
    // A short first try must be made again with more time, and not settle for an unknown order.
    if (group.order === undefined) budget.check();
    if (sent !== undefined)
      return eavesdrop(
        group,
        sent.map((power) => mod(power, p)),
        context,
      );

    const secret = (): bigint => {
      for (;;) {
        const k = random.between(2n, p - 2n);
        if (powMod(group.g, k, p, budget) !== 1n) return k;
      }
    };
    const { a = secret(), b = secret() } = given;
    const exchange = { ...group, a, b, A: powMod(group.g, a, p, budget), B: powMod(group.g, b, p, budget) };
    if (attack === undefined) return honestExchange(exchange, budget);
    return attack === 'middle' ? intercepted(exchange, secret(), context) : overheard(exchange, isSmooth, context);
  },
});
