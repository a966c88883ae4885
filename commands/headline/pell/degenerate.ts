import type { Answer, Step } from '../../../src/answer/answer.ts';
import { csv } from '../../../src/answer/csv.ts';
import { type Formula, join, math, tuple } from '../../../src/answer/formula.ts';
import { elided, linearCombination } from '../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { exactSqrt, isqrt } from '../../../src/math/core/roots.ts';
import { differenceOfSquares, sumWithSquares } from '../../../src/math/quadratic/finite-pell.ts';
import type { Pair } from '../../../src/math/quadratic/pell.ts';
import { firstRows } from '../../shared/rows.ts';
import { type PellEquation, searchFindsNone, substitution, titleFor } from './equation.ts';
import { cornacchiaLine } from './working.ts';

const MOST_SHOWN = 12;

/** `pairs` are the solutions with x, y ≥ 0. */
function finitely(equation: PellEquation, pairs: readonly Pair[], reason: Line, steps: Step[]): Answer {
  const signed = (n: bigint): Formula => (n === 0n ? math`0` : math`±${n}`);
  const total = pairs.reduce((count, [x, y]) => count + (x === 0n ? 1 : 2) * (y === 0n ? 1 : 2), 0);
  // With d = −1 there are four units, ±1 and ±i.
  const units = equation.d === -1n ? 4 : 2;
  const listed = join(
    elided(
      pairs.map((pair) => tuple(pair.map(signed))),
      MOST_SHOWN,
    ),
  );
  return {
    question: titleFor(equation),
    result: [
      total === 0
        ? 'There is no solution.'
        : say`${counted(total, 'solution')}: ${math`${tuple([equation.x, equation.y])} = ${listed}`}`,
      reason,
    ],
    check: total === 0 ? searchFindsNone(equation) : substitution(equation, pairs),
    steps: () => steps,
    files: () => (pairs.length > MOST_SHOWN ? [{ name: 'solutions.csv', content: csv(['x', 'y'], pairs) }] : []),
    value: { least: pairs.find(([x, y]) => x > 0n && y > 0n), classes: Math.ceil(total / units) },
  };
}

function squareD(equation: PellEquation, k: bigint, budget: Budget): Answer {
  const { n, x, y } = equation;
  const ky = linearCombination([[k, y]]);
  const factored = math`(${x} - ${ky})(${x} + ${ky}) = ${n}`;
  const reason = say`${equation.d} is a square, so the equation factors as ${factored}.`;
  if (n === 0n) {
    return {
      question: titleFor(equation),
      result: [say`${math`${x} = ±${ky}`}, for any whole ${y}.`, reason],
      check: substitution(equation, [[k, 1n]]),
      value: { least: [k, 1n], classes: 'infinite' },
    };
  }
  const pairs = differenceOfSquares(k, n, budget);
  return finitely(equation, pairs, reason, [
    [reason],
    [
      say`The two factors differ by ${linearCombination([[2n * k, y]])}, so look for divisors of ${n} that differ by a multiple of ${2n * k}.`,
      ...(pairs.length === 0
        ? ['There are none.']
        : firstRows([math`${x} - ${ky}`, math`${x} + ${ky}`, x, y], pairs, ([u, v]) => [u - k * v, u + k * v, u, v])),
    ],
  ]);
}

function zeroD(equation: PellEquation): Answer {
  const { n, x, y } = equation;
  const root = exactSqrt(n);
  if (root === undefined)
    return finitely(equation, [], say`With d = 0 it asks for a square root of ${n}, which is no square.`, []);
  return {
    question: titleFor(equation),
    result: [say`${math`${x} = ${root === 0n ? '' : '±'}${root}`}, with any whole ${y}.`],
    check: substitution(equation, [[root, 1n]]),
    // The units (±1, t) shift y by multiples of x.
    value: { least: root === 0n ? null : [root, 1n], classes: root === 0n ? 'infinite' : root },
  };
}

/** For d that is a square, zero or negative, or for n = 0. */
export function degeneratePell(equation: PellEquation, budget: Budget): Answer {
  const { d, n, x, y } = equation;
  if (d === 0n) return zeroD(equation);
  const k = exactSqrt(d);
  if (k !== undefined) return squareD(equation, k, budget);
  if (d > 0n) {
    const reason = say`Any other would make ${math`√${d} = ±${x}/${y}`} a fraction, and ${d} is no square.`;
    return { ...finitely(equation, [[0n, 0n]], reason, []), check: searchFindsNone(equation, 1n) };
  }
  if (n <= 0n)
    return finitely(equation, n === 0n ? [[0n, 0n]] : [], 'The left side is positive unless both unknowns are 0.', []);
  const bounded = say`Both terms are at least 0, so ${math`|${y}| ≤ ${isqrt(n / -d)}`} and the solutions are finitely many.`;
  const pairs = sumWithSquares(-d, n, budget);
  return finitely(equation, pairs, bounded, [
    [bounded],
    [cornacchiaLine(equation)],
    pairs.length === 0 ? ['None does.'] : ['These do.', ...firstRows([x, y], pairs, (pair) => pair)],
  ]);
}
