import { type Answer, check, type Step } from '../../../../src/answer/answer.ts';
import type { Figure } from '../../../../src/answer/figure.ts';
import { math } from '../../../../src/answer/formula.ts';
import { counted, type Line, say } from '../../../../src/answer/prose.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { powMod } from '../../../../src/math/modular/power.ts';
import { BAILLIE_PSW_PROVEN_BELOW } from '../../../../src/math/primes/baillie-psw.ts';
import { brief, exchangePicture } from '../picture.ts';
import { squarings } from '../powers.ts';

/** What Alice and Bob agree on in the open. */
export interface Group {
  readonly p: bigint;
  readonly g: bigint;
  /** The order of g, unless p − 1 is too hard to factor. */
  readonly order?: bigint;
}

export interface Exchange extends Group {
  readonly a: bigint;
  readonly b: bigint;
  readonly A: bigint;
  readonly B: bigint;
}

export const questionOf = ({ p, g }: Group): Line =>
  say`Classroom Diffie–Hellman modulo the ${p < BAILLIE_PSW_PROVEN_BELOW ? '' : 'probable '}prime ${p}, with ${math`g = ${g}`}`;

export function sendingSteps({ p, g, a, b, A, B }: Exchange): Step[] {
  const sends = (who: string, secret: bigint, power: bigint): Step => [
    say`${who} keeps ${secret} secret, and raises g to that power.`,
    ...squarings(g, secret, p),
    say`${who} sends ${math`${g}^${secret} ≡ ${power} (mod ${p})`}.`,
  ];
  return [sends('Alice', a, A), sends('Bob', b, B)];
}

function cautions({ p, g, order, A, B }: Exchange): Line[] {
  if (A === 1n || B === 1n)
    return ['Someone sent 1, so everyone knows the key. Take a secret that is no multiple of the order of g.'];
  if (order === undefined) return ['Whether g is a primitive root is left open, since p − 1 was not factored.'];
  if (order === p - 1n) return [];
  return [say`${g} is not a primitive root: it has ${counted(order, 'power')}, and the key is one of those.`];
}

function picture({ p, g, a, b, A, B }: Exchange, key: bigint): Figure {
  return exchangePicture(
    'Diffie–Hellman',
    ['Alice', 'Bob'],
    [
      { from: 0, to: 1, text: `p = ${brief(p)}` },
      { from: 0, to: 1, text: `g = ${brief(g)}` },
      { at: 0, lines: [`a = ${brief(a)}`] },
      { from: 0, to: 1, text: `A = gᵃ ≡ ${brief(A)}` },
      { at: 1, lines: [`b = ${brief(b)}`] },
      { from: 1, to: 0, text: `B = gᵇ ≡ ${brief(B)}` },
      { at: 0, lines: [`key Bᵃ ≡ ${brief(key)}`] },
      { at: 1, lines: [`key Aᵇ ≡ ${brief(key)}`] },
    ],
  );
}

export function honestExchange(exchange: Exchange, budget: Budget): Answer {
  const { p, g, a, b, A, B } = exchange;
  const [key, bobs] = [powMod(B, a, p, budget), powMod(A, b, p, budget)];
  return {
    question: questionOf(exchange),
    result: [
      say`The shared key is ${key}.`,
      say`Alice keeps ${math`a = ${a}`} and sends ${math`A = g^a ≡ ${A}`}.`,
      say`Bob keeps ${math`b = ${b}`} and sends ${math`B = g^b ≡ ${B}`}.`,
      ...cautions(exchange),
    ],
    check: check(math`B^a ≡ A^b ≡ ${key} (mod ${p})`, key === bobs),
    figures: () => [picture(exchange, key)],
    steps: () => [
      ...sendingSteps(exchange),
      [
        say`Each raises what came to their own secret, and both get ${math`g^{ab}`}.`,
        ...squarings(B, a, p),
        say`Alice has ${math`${B}^${a} ≡ ${key}`}, and Bob has ${math`${A}^${b} ≡ ${bobs}`}.`,
      ],
    ],
    value: { p, g, a, b, sent: [A, B], key },
  };
}
