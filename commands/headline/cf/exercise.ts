import { exactNumber } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import type { Exercise, Level } from '../../../src/command/command.ts';
import { readExpansion } from '../../../src/input/continued-fraction.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { plainNotation } from '../../../src/input/notation.ts';
import { readReal } from '../../../src/input/numbers.ts';
import { evaluateExpansion, expandQuadratic, quadraticForm } from '../../../src/math/continued-fraction/periodic.ts';
import { type Budget, UNLIMITED } from '../../../src/math/core/budget.ts';
import type { Random } from '../../../src/math/core/random.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { type Exact, Surd, sameExact } from '../../../src/math/quadratic/surd.ts';

function draw(level: Level, random: Random): Exact {
  if (level === 1) {
    const middle = Array.from({ length: 3 + random.index(2) }, () => random.between(1n, 5n));
    return evaluateExpansion([...middle, random.between(2n, 6n)], []);
  }
  for (;;) {
    const [p, r] = level === 2 ? [0n, 1n] : [random.between(-6n, 9n), random.between(2n, 7n)];
    const x = Surd.of(Rational.of(p, r), Rational.of(1n, r), random.between(2n, 99n));
    const length = x instanceof Surd ? (expandQuadratic(quadraticForm(x)).period?.length ?? 0) : 0;
    if (length >= 2 && length <= 6) return x;
  }
}

const numberOf = (x: string, budget: Budget): Exact => readReal(x, budget).exact as Exact;

export const cfExercise: Exercise = {
  topic: 'cf',
  make: (level, random) => ({ x: `${draw(level, random)}` }),
  prompt({ x }) {
    const form = x.includes('sqrt') ? '[1; 2, (3, 4)], with the period in round brackets' : '[1; 2, 3]';
    return say`Find the continued fraction of ${exactNumber(numberOf(x, UNLIMITED))}. Reply in the form ${form}.`;
  },
  question: ({ x }) => `/cf ${x}`,
  judge({ x }, reply, budget) {
    const terms = plainNotation(reply).replace(/^.*=\s*/, '');
    const written = readExpansion(/^[[⟨<]/.test(terms) ? terms : `[${terms}]`, budget);
    if (written === undefined) throw new InputError('Give the terms of the continued fraction.', '[1; 2, (3, 4)]');
    const meant = evaluateExpansion(written.preperiod, written.period, budget);
    const correct = sameExact(meant, numberOf(x, budget));
    return { correct, remark: correct ? undefined : say`That is the continued fraction of ${exactNumber(meant)}.` };
  },
};
