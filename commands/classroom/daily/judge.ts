import type { Answer, Json } from '../../../src/answer/answer.ts';
import { say } from '../../../src/answer/prose.ts';
import { checkBounds } from '../../../src/command/parameters.ts';
import { stripWrapping, unwrapChat } from '../../../src/input/chat-text.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { plainNotation } from '../../../src/input/notation.ts';
import { readInteger } from '../../../src/input/numbers.ts';
import { splitValues } from '../../../src/input/split.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { GOALS, type Goal, type GoalName } from './goals.ts';

/** All that is needed to judge a challenge, whatever becomes of the code that set it. */
export type SetChallenge = {
  readonly number: string;
  readonly goal: GoalName;
  readonly givens: readonly string[];
};

const MOST_DIGITS = 200;

/** Turns the terms of a sum or a product into a list of the numbers that were asked for. */
function asList(text: string, terms: Goal['terms']): string {
  if (terms === 'product') return /[,;]/.test(text) ? text : text.replace(/(?<=\d) *[*x] *(?=\d)/gi, ', ');
  if (terms === undefined) return text;
  const bare = {
    sum: text,
    squares: text.replace(/\^\(?2\b\)?/g, ''),
    reciprocals: text.replace(/(?<!\d)1 *\/ */g, ''),
  }[terms];
  return bare.replace(terms === 'squares' && bare !== text ? /(?<=[\d)]) *[-+]/g : /\+/g, ', ');
}

export function readReply(typed: string, { count: [fewest, most], terms, inDigits }: Goal, budget: Budget): bigint[] {
  const example = ['12', '12, 5', '12, 5, 7'][fewest - 1];
  try {
    const unlabelled = plainNotation(stripWrapping(unwrapChat(typed))).replace(
      /\(x, *y\) *=|\b[a-z] *[=≡]|\(?\bmod\b.*$|\.$/gi,
      ' ',
    );
    // Of an equation such as 100 = 47 + 53, the longer side is the answer.
    const side = unlabelled
      .split('=')
      .reduce((longest, next) => (next.trim().length >= longest.trim().length ? next : longest));
    const pieces = splitValues(asList(side.trim().replace(/^[([]([^()]*)[)\]]$/, '$1'), terms), fewest, most);
    if (pieces.length < fewest || pieces.length > most) {
      const wanted = fewest === most ? `${most} ${most === 1 ? 'number' : 'numbers'}` : `${fewest} to ${most} numbers`;
      throw new InputError(`The answer is ${wanted}, and that reply has ${pieces.length}.`);
    }
    if (inDigits && !/^[-+]?[\d, ]+$/.test(pieces[0]))
      throw new InputError('Work the answer out, and give it in digits.');
    return pieces.map((piece) =>
      checkBounds(readInteger(piece, 'An answer', budget), 'An answer', { mostDigits: MOST_DIGITS }),
    );
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, example) : error;
  }
}

export function judgeReply(state: Json, typed: string, budget: Budget): Answer {
  const { number, goal: name, givens } = (state ?? {}) as Partial<SetChallenge>;
  if (number === undefined || givens === undefined || name === undefined || !Object.hasOwn(GOALS, name)) {
    throw new InputError('That challenge can no longer be judged.');
  }
  const goal: Goal = GOALS[name];
  const fault = goal.fault(readReply(typed, goal, budget), givens.map(BigInt));
  const verdict =
    fault === undefined
      ? 'Correct. The next post gives a solution.'
      : say`That is not right.${fault === '' ? '' : say` ${fault}`} You may try again.`;
  return { question: `The challenge for ${number}`, result: [verdict], value: { correct: fault === undefined } };
}
