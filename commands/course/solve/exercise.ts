import type { Formula } from '../../../src/answer/formula.ts';
import { congruence, polynomial } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import type { Exercise, Givens } from '../../../src/command/command.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { mod, range } from '../../../src/math/core/integer.ts';
import { drawUntil } from '../../shared/random-numbers.ts';
import { readReply } from '../shared/replies.ts';

const QUADRATIC_MODULI = [15n, 21n, 25n, 33n, 35n, 49n, 55n, 77n];

/** qx² + ax ≡ b (mod m). */
const numbersOf = ({ q, a, b, m }: Givens): bigint[] => [q, a, b, m].map(BigInt);

function shown(givens: Givens): Formula {
  const [q, a, b, m] = numbersOf(givens);
  return congruence(polynomial([0n, a, q]), b, m);
}

export const congruenceExercise: Exercise = {
  topic: 'congruence',
  make(level, random) {
    if (level === 3) {
      const m = random.pick(QUADRATIC_MODULI);
      const a = random.between(1n, 9n);
      const root = drawUntil(random, 3n, m - 1n, (x) => gcd(2n * x + a, m) === 1n);
      return { q: '1', a: `${a}`, b: `${(root * (root + a)) % m}`, m: `${m}` };
    }
    const common = level === 1 ? 1n : random.between(2n, 4n);
    const n = random.between(7n, 23n);
    const a = drawUntil(random, 2n, n - 2n, (k) => gcd(k, n) === 1n);
    const b = (a * random.between(2n, n - 1n)) % n;
    return { q: '0', a: `${a * common}`, b: `${b * common}`, m: `${n * common}` };
  },
  prompt: (givens) => say`Solve ${shown(givens)}. Reply with all the solutions modulo ${BigInt(givens.m)}.`,
  question: ({ q, a, b, m }) => `/solve ${q === '0' ? '' : 'x^2 + '}${a}x ≡ ${b} (mod ${m})`,
  judge(givens, reply, budget) {
    const [q, a, b, m] = numbersOf(givens);
    const { numbers, modulus = m } = readReply(reply, budget);
    if (m % modulus !== 0n) return { correct: false, remark: say`Give the solutions modulo ${m}.` };
    const solves = (x: bigint): boolean => mod((q * x + a) * x - b, m) === 0n;
    const named = (x: bigint): boolean => numbers.some((n) => (n - x) % modulus === 0n);
    const wrong = [...numbers, ...range(0n, m - 1n).filter(named)].find((x) => !solves(x));
    if (wrong !== undefined) return { correct: false, remark: say`${wrong} is not a solution.` };
    return range(0n, m - 1n).every((x) => named(x) || !solves(x))
      ? { correct: true }
      : {
          correct: false,
          remark:
            numbers.length === 0 ? 'There is a solution.' : 'That is right as far as it goes, but there are more.',
        };
  },
};
