import { math } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import { readArguments } from '../../../src/command/arguments.ts';
import type { Exercise } from '../../../src/command/command.ts';
import { integer } from '../../../src/command/parameters.ts';
import { plainNotation } from '../../../src/input/notation.ts';
import { isSquare } from '../../../src/math/core/roots.ts';
import { pellUnits } from '../../../src/math/quadratic/pell.ts';
import { drawUntil } from '../../shared/random-numbers.ts';

/** For each level: the largest d, and the range of lengths of its period. */
const LEVELS = { 1: [60n, 1, 2], 2: [120n, 4, 6], 3: [300n, 3, 9] } as const;

const PAIR = { parameters: { x: integer('Reply with x and y'), y: integer('Reply with x and y') } };

export const pellExercise: Exercise = {
  topic: 'pell',
  make(level, random) {
    const [most, shortest, longest] = LEVELS[level];
    const suits = (d: bigint): boolean => {
      const length = isSquare(d) ? 0 : pellUnits(d).terms.length - 1;
      return length >= shortest && length <= longest && (level < 3 || length % 2 === 1);
    };
    const n = level === 3 ? random.pick(['1', '-1']) : '1';
    return { d: `${drawUntil(random, 2n, most, suits)}`, n };
  },
  prompt: ({ d, n }) =>
    say`Find a solution of ${math`x^2 - ${BigInt(d)}y^2 = ${BigInt(n)}`} in whole numbers with ${math`y ≠ 0`}. Reply with x, y.`,
  question: ({ d, n }) => `/pell d=${d} n=${n}`,
  judge({ d, n }, reply, budget) {
    const bare = plainNotation(reply)
      .replace(/^\(x, ?y\) *= */i, '')
      .replace(/^[([](.*)[)\]]$/, '$1')
      .replace(/±|\band\b/g, ' ');
    const { x, y } = readArguments(PAIR, bare, budget);
    if (y === 0n) return { correct: false, remark: 'y must not be 0.' };
    const left = x * x - BigInt(d) * y * y;
    return left === BigInt(n)
      ? { correct: true }
      : { correct: false, remark: say`With those, the left side is ${left}.` };
  },
};
