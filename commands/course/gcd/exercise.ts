import { math } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import type { Exercise } from '../../../src/command/command.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { readOneNumber, readReply } from '../shared/replies.ts';

/** For each level: the number of divisions, and the largest gcd. */
const LEVELS = { 1: [3, 12n], 2: [5, 24n], 3: [5, 9n] } as const;

export const gcdExercise: Exercise = {
  topic: 'gcd',
  make(level, random) {
    const [divisions, most] = LEVELS[level];
    // Euclid's algorithm run backward, so that its length is known.
    const g = random.between(2n, most);
    let [a, b] = [g * random.between(2n, 5n), g];
    for (let i = 1; i < divisions; i++) [a, b] = [a * random.between(1n, 4n) + b, a];
    return { a: `${a}`, b: `${b}`, wanted: level === 3 ? 'bezout' : 'gcd' };
  },
  prompt({ a, b, wanted }) {
    const divisor = math`gcd(${BigInt(a)}, ${BigInt(b)})`;
    return wanted === 'gcd'
      ? say`Find ${divisor}. Reply with one number.`
      : say`Find whole numbers with ${math`${BigInt(a)}x + ${BigInt(b)}y = ${divisor}`}. Reply with x, y.`;
  },
  question: ({ a, b }) => `/gcd ${a}, ${b}`,
  judge(givens, reply, budget) {
    const [a, b] = [BigInt(givens.a), BigInt(givens.b)];
    if (/gcd|hcf/i.test(reply.replace(/^.*=/, ''))) throw new InputError('Reply with the gcd worked out.');
    if (givens.wanted === 'gcd') {
      const d = readOneNumber(reply, budget);
      if (d === gcd(a, b)) return { correct: true };
      const common = d !== 0n && a % d === 0n && b % d === 0n;
      return {
        correct: false,
        remark: common ? 'That divides both, but it is not the greatest.' : 'That does not divide both numbers.',
      };
    }
    const { numbers } = readReply(reply, budget);
    if (numbers.length !== 2) throw new InputError('Reply with two whole numbers, x and y.');
    const [x, y] = /^\s*y\s*=/i.test(reply) ? numbers.toReversed() : numbers;
    const left = a * x + b * y;
    return left === gcd(a, b)
      ? { correct: true }
      : { correct: false, remark: say`With those, the left side is ${left}.` };
  },
};
