import { expect, test } from 'vitest';
import { phiExercise } from '../../../commands/course/arith/exercise.ts';
import { orderExercise } from '../../../commands/course/order/exercise.ts';
import { primrootExercise } from '../../../commands/course/primroot/exercise.ts';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { Random } from '../../../src/math/core/random.ts';
import { powersOf, unitsOf, upTo } from '../../math/arithmetic/brute-force.ts';

const drawn = (exercise) =>
  [1, 2, 3].flatMap((level) => upTo(6).map((seed) => exercise.make(level, Random.seeded(seed))));
const accepted = (exercise, givens, replies) =>
  replies.filter((reply) => exercise.judge(givens, `${reply}`, UNLIMITED).correct);

test('only the order is accepted, and not its multiples', () => {
  for (const givens of drawn(orderExercise)) {
    const { period } = powersOf(Number(givens.a), Number(givens.m));
    expect(accepted(orderExercise, givens, [0, 1, period - 1, period, 2 * period, `k = ${period}`])).toEqual([
      period,
      `k = ${period}`,
    ]);
  }
});

test('every primitive root is accepted, and nothing else', () => {
  for (const givens of drawn(primrootExercise)) {
    const m = Number(givens.m);
    const roots = unitsOf(m).filter((a, _, units) => powersOf(a, m).period === units.length);
    expect(accepted(primrootExercise, givens, [...upTo(m), roots[0] - m])).toEqual([...roots, roots[0] - m]);
  }
});

test('φ must be worked out', () => {
  for (const givens of drawn(phiExercise)) {
    const count = unitsOf(Number(givens.n)).length;
    const right = [count, `φ(${givens.n}) = ${count}`];
    expect(accepted(phiExercise, givens, [givens.n - 1, count + 2, ...right])).toEqual(right);
    expect(() => phiExercise.judge(givens, `phi(${givens.n})`, UNLIMITED)).toThrow('Work φ out');
  }
});
