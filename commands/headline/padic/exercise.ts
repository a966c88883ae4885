import { math, root } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import type { Exercise, Givens, Level, Verdict } from '../../../src/command/command.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { plainNotation } from '../../../src/input/notation.ts';
import { readRational } from '../../../src/input/numbers.ts';
import { readDigitList } from '../../../src/input/padic/digits.ts';
import { readPadic } from '../../../src/input/padic/read.ts';
import { type Budget, UNLIMITED } from '../../../src/math/core/budget.ts';
import { baseDigits, fromDigits } from '../../../src/math/core/digits.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import type { Random } from '../../../src/math/core/random.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { isSquare } from '../../../src/math/core/roots.ts';
import { jacobi } from '../../../src/math/modular/kronecker.ts';
import { truncationOf } from '../../../src/math/padic/number.ts';
import { orderOf, scaleOf } from '../../../src/math/padic/padic.ts';
import { drawUntil } from '../../shared/random-numbers.ts';

const DIGITS = 4;
const FORM = '2, 0, 1, 1';

function make(level: Level, random: Random): Givens {
  const p = random.pick(level === 1 ? [2n, 3n, 5n, 7n] : [3n, 5n, 7n]);
  if (level === 3) {
    const x = drawUntil(random, -30n, 50n, (d) => jacobi(d, p) === 1 && !isSquare(d));
    return { task: 'root', x: `${x}`, p: `${p}` };
  }
  const bottom = drawUntil(random, 2n, 13n, (n) => n % p !== 0n);
  const unit = Rational.of(
    drawUntil(random, level === 1 ? 1n : -20n, 20n, (n) => gcd(n, p * bottom) === 1n),
    bottom,
  );
  if (level === 2) return { task: 'digits', x: `${unit}`, p: `${p}` };
  return { task: 'size', x: `${unit.mul(scaleOf(p, random.pick([-3, -2, -1, 1, 2, 3])))}`, p: `${p}` };
}

/** A list lowest first, a numeral such as ...1102, or a series. */
function digitsIn(reply: string, p: bigint, budget: Budget): bigint[] {
  const wanted = new InputError(
    `Give ${DIGITS} digits from 0 to ${p - 1n}, lowest first, with commas between them.`,
    FORM,
  );
  if (/^\.\.|[+^]/.test(reply)) {
    const input = readPadic(reply.replace(/\+ ?\.{2,}$/, '').trim(), p, budget);
    if (!('number' in input) || (input.number.given?.precision ?? DIGITS) < DIGITS) throw wanted;
    const total = truncationOf(input.number, DIGITS, budget);
    if (!total.isInteger()) throw wanted;
    return baseDigits(total.num, p, DIGITS);
  }
  const digits = readDigitList(reply.replace(/[[\]()]/g, ''), budget);
  if (digits.length < DIGITS || digits.some((digit) => digit < 0n || digit >= p)) throw wanted;
  return digits;
}

function judgeSize(x: Rational, p: bigint, size: Rational): Verdict {
  const valuation = orderOf(x, p);
  if (size.equals(scaleOf(p, -valuation))) return { correct: true };
  const inverted = size.equals(scaleOf(p, valuation));
  return {
    correct: false,
    remark: inverted
      ? say`Mind the direction: factors ${p} on top make a number small.`
      : say`The absolute value is a power of ${p}, fixed by the factors ${p} alone.`,
  };
}

export const padicExercise: Exercise = {
  topic: 'padic',
  make,
  prompt(givens) {
    const [x, p] = [readRational(givens.x, 'x', UNLIMITED), BigInt(givens.p)];
    if (givens.task === 'size')
      return say`Find the ${p}-adic absolute value ${math`|${x}|_${p}`}. Reply with a whole number or a fraction.`;
    const number = givens.task === 'root' ? say`${root(x)} (either root)` : x;
    return say`Find the first ${DIGITS} digits of ${number} as a ${p}-adic number. Reply lowest digit first, in the form ${FORM}.`;
  },
  question: ({ task, x, p }) => `/padic x=${task === 'root' ? `sqrt(${x})` : x} p=${p} digits=${DIGITS}`,
  judge(givens, typed, budget) {
    const [x, p] = [readRational(givens.x, 'x', budget), BigInt(givens.p)];
    const reply = plainNotation(typed).replace(/^.*=\s*/, '');
    if (givens.task === 'size') return judgeSize(x, p, readRational(reply, 'The absolute value', budget));
    const digits = digitsIn(reply, p, budget);
    const rightIn = (list: readonly bigint[]): number =>
      orderOf(x.sub(fromDigits(list, p) ** (givens.task === 'root' ? 2n : 1n)), p);
    const right = rightIn(digits);
    if (right >= digits.length) return { correct: true };
    const backwards = rightIn(digits.toReversed()) >= digits.length;
    return {
      correct: false,
      remark: backwards
        ? 'Check the order: the lowest digit comes first.'
        : say`The first wrong digit is number ${right + 1}.`,
    };
  },
};
