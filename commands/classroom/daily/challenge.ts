import { math } from '../../../src/answer/formula.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { range } from '../../../src/math/core/integer.ts';
import type { Random } from '../../../src/math/core/random.ts';
import { isqrt, isSquare } from '../../../src/math/core/roots.ts';
import type { Subject } from '../../../src/math/facts/subject.ts';
import { equal, sumOfPowers } from '../facts/wording.ts';
import type { GoalName } from './goals.ts';

export interface Challenge {
  /** It says in what form to reply, unless that is one number. */
  readonly task: Line;
  readonly goal: GoalName;
  readonly givens: readonly bigint[];
  /** One right answer. */
  readonly answer: readonly bigint[];
  /** That answer with its reason, to be read after the task. */
  readonly solution: Line;
}

export interface Setter {
  readonly name: string;
  /** The kinds and families of fact, and the pictures, that would give the answer away. */
  readonly spoilers?: readonly string[];
  /** Undefined if it does not suit this number. */
  set(subject: Subject, random: Random): Challenge | undefined;
}

/** A challenge with one right number. */
export const asking = (task: Line, value: bigint, reason: Line): Challenge => ({
  task,
  goal: 'equal',
  givens: [value],
  answer: [value],
  solution: say`It is ${value}. ${reason}`,
});

/** A challenge whose answer is a residue, of which any representative will do. */
export const askingResidue = (task: Line, value: bigint, modulus: bigint, reason: Line): Challenge => ({
  ...asking(task, value, reason),
  goal: 'congruent',
  givens: [value, modulus],
});

function asSquares(n: bigint, count: number): bigint[] | undefined {
  if (isSquare(n)) return [isqrt(n)];
  for (const first of count > 1 ? range(1n, isqrt(n)).reverse() : []) {
    const rest = asSquares(n - first * first, count - 1);
    if (rest !== undefined) return [first, ...rest];
  }
  return undefined;
}

/** For the numbers that need three squares or four. */
export const fewSquares: Setter = {
  name: 'few-squares',
  spoilers: ['run-of-squares', 'markov'],
  set({ n, squarePairs }) {
    if (n > 20_000n || isSquare(n) || squarePairs?.length !== 0) return undefined;
    const answer = asSquares(n, 3) ?? asSquares(n, 4) ?? [];
    return {
      task: say`Write ${n} as a sum of ${answer.length} squares. Reply with the numbers that are squared.`,
      goal: 'squares',
      givens: [n, BigInt(answer.length)],
      answer,
      solution: say`One way is ${equal(n, sumOfPowers(answer, 2))}. Take a large square away and split what is left, here ${math`${n - answer[0] ** 2n}`}.`,
    };
  },
};
