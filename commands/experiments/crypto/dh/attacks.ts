import { type Answer, check } from '../../../../src/answer/answer.ts';
import { math } from '../../../../src/answer/formula.ts';
import { say } from '../../../../src/answer/prose.ts';
import type { Context } from '../../../../src/command/command.ts';
import { excerpt, InputError } from '../../../../src/input/input-error.ts';
import { unlessOutOfTime } from '../../../../src/math/core/budget.ts';
import { powMod } from '../../../../src/math/modular/power.ts';
import { brief, exchangePicture } from '../picture.ts';
import { squarings } from '../powers.ts';
import { keepDrawn } from '../resume.ts';
import { type Exchange, type Group, honestExchange, questionOf, sendingSteps } from './exchange.ts';

const NO_TIME = 'Eve could not find the logarithm of A in the time.';
const OUT_OF_REACH = 'Eve gives up: the order of g has a prime factor too large for any method of /dlog.';

/** The arguments are sound, so /dlog can refuse them only for the size of the group. */
function askForLogarithm({ p, g }: Group, A: bigint, context: Context): Answer | string {
  try {
    const logarithm = unlessOutOfTime(() => context.ask(`/dlog ${g} ${A} mod ${p}`));
    return logarithm === undefined || logarithm.partial ? NO_TIME : logarithm;
  } catch (error) {
    if (error instanceof InputError) return OUT_OF_REACH;
    throw error;
  }
}

/** Eve, who has only what was sent in the open, takes a logarithm. */
export function eavesdrop(group: Group, [A, B]: readonly bigint[], context: Context): Answer {
  const { p, g } = group;
  const logarithm = askForLogarithm(group, A, context);
  if (typeof logarithm === 'string') {
    const value = { p, g, sent: [A, B], broken: false };
    return { question: questionOf(group), result: [logarithm], value, partial: logarithm === NO_TIME };
  }
  const { exponent: x, period } = logarithm.value;
  const outside = typeof x !== 'bigint' ? A : typeof period === 'bigint' && powMod(B, period, p) !== 1n ? B : undefined;
  if (typeof x !== 'bigint' || outside !== undefined) {
    throw new InputError(
      `${excerpt(outside ?? A)} is no power of ${excerpt(g)} modulo p, so it cannot have been sent.`,
    );
  }
  const key = powMod(B, x, p);
  return {
    question: questionOf(group),
    result: [
      say`Eve hears ${math`A = ${A}`} and ${math`B = ${B}`}, solves ${math`g^x ≡ A`} to get ${math`x = ${x}`}, and has the key ${math`B^x ≡ ${key}`}.`,
    ],
    check: check(math`${g}^${x} ≡ ${A} (mod ${p})`, powMod(g, x, p) === A),
    steps: () => [
      [say`Any x with ${math`${g}^x ≡ ${A} (mod ${p})`} serves Eve as well as Alice’s secret.`],
      ...(logarithm.steps?.() ?? []),
      [
        say`With ${math`x = ${x}`} she does what Alice does.`,
        ...squarings(B, x, p),
        say`The key is ${math`${B}^${x} ≡ ${key}`}.`,
      ],
    ],
    value: { p, g, a: x, sent: [A, B], key, broken: true },
  };
}

export function overheard(exchange: Exchange, isSmooth: boolean, context: Context): Answer {
  const honest = honestExchange(exchange, context.budget);
  const eve = eavesdrop(exchange, [exchange.A, exchange.B], context);
  if (!eve.value.broken) {
    return {
      ...honest,
      result: [...honest.result, ...eve.result],
      value: { ...honest.value, broken: false },
      partial: eve.partial,
      resume: keepDrawn({ p: exchange.p, g: exchange.g, a: exchange.a, b: exchange.b }),
    };
  }
  const reason = isSmooth
    ? ['The length of p was no help: p − 1 has only small primes, and she works modulo each.']
    : [];
  return {
    ...honest,
    result: [...honest.result, ...eve.result, ...reason],
    check: check(
      'Alice, Bob and Eve have the same key',
      honest.check?.passed === true && eve.value.key === honest.value.key,
    ),
    steps: () => [...(honest.steps?.() ?? []), ...(eve.steps?.() ?? [])],
    value: { ...honest.value, broken: true },
  };
}

/** Mallory swaps both messages for a power of her own. */
export function intercepted(exchange: Exchange, m: bigint, { budget }: Context): Answer {
  const { p, g, a, b, A, B } = exchange;
  const raised = (base: bigint, exponent: bigint): bigint => powMod(base, exponent, p, budget);
  const M = raised(g, m);
  const [alices, bobs] = [raised(M, a), raised(M, b)];
  return {
    question: questionOf(exchange),
    result: [
      say`Alice has the key ${alices} and Bob has ${bobs}. Mallory, in the middle, has both.`,
      say`With ${math`a = ${a}`} and ${math`b = ${b}`} they send ${math`A = ${A}`} and ${math`B = ${B}`}. She stops these, and sends each of them ${math`M = g^m ≡ ${M}`} for her own ${math`m = ${m}`}.`,
      'She needs no logarithm, so no size of p helps. They must make sure who sent what they receive.',
    ],
    check: check(math`M^a ≡ A^m, M^b ≡ B^m (mod ${p})`, alices === raised(A, m) && bobs === raised(B, m)),
    figures: () => [
      exchangePicture(
        'Diffie–Hellman with Mallory in the middle',
        ['Alice', 'Mallory', 'Bob'],
        [
          { from: 0, to: 1, text: `A = ${brief(A)}` },
          { from: 1, to: 2, text: `M = ${brief(M)}` },
          { from: 2, to: 1, text: `B = ${brief(B)}` },
          { from: 1, to: 0, text: `M = ${brief(M)}` },
          { at: 0, lines: [`Mᵃ ≡ ${brief(alices)}`] },
          { at: 1, lines: [`Aᵐ ≡ ${brief(alices)}`, `Bᵐ ≡ ${brief(bobs)}`] },
          { at: 2, lines: [`Mᵇ ≡ ${brief(bobs)}`] },
        ],
      ),
    ],
    steps: () => [
      ...sendingSteps(exchange),
      [
        say`Alice takes M for Bob’s number, and gets ${math`${M}^${a} ≡ ${alices}`}. Mallory gets the same from ${math`${A}^${m}`}.`,
      ],
      [
        say`Bob takes M for Alice’s number, and gets ${math`${M}^${b} ≡ ${bobs}`}. Mallory gets the same from ${math`${B}^${m}`}.`,
      ],
      ['She decrypts each message with one key and encrypts it with the other, and neither of them notices.'],
    ],
    value: { p, g, a, b, sent: [A, B], keys: [alices, bobs], broken: true },
  };
}
