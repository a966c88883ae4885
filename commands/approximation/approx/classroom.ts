// The two constructions that prove that good denominators exist, run as they stand. Neither need find the best.
import { type Answer, check, type Step, table } from '../../../src/answer/answer.ts';
import { fraction, join, math, tuple } from '../../../src/answer/formula.ts';
import { figures } from '../../../src/answer/notation.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { InputError } from '../../../src/input/input-error.ts';
import type { RealNumber } from '../../../src/input/numbers.ts';
import { pigeonhole, reducedMultiples } from '../../../src/math/approximation/simultaneous.ts';
import { errorAt, numeratorsAt, standIns } from '../../../src/math/approximation/stand-ins.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { abs, digitCount } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { iroot } from '../../../src/math/core/roots.ts';
import { miss, quantityOf, rough } from '../../shared/reals.ts';
import { firstRows } from '../../shared/rows.ts';
import { fractionsTable, namesOf } from './together.ts';

const MOST_DELTA_DIGITS = 120;

export function byPigeonhole(numbers: readonly RealNumber[], most: bigint, budget: Budget): Answer {
  const problem = standIns(numbers.map(quantityOf), [], most, budget);
  const { parts, boxes, earlier } = pigeonhole(problem, most, budget);
  const later = boxes.length - 1;
  const q = BigInt(later - earlier);
  const p = numeratorsAt(problem, q);
  const n = BigInt(numbers.length);
  const steps = (): Step[] => [
    [
      say`Cut the interval from 0 to 1 into ${counted(parts, 'equal part')}, numbered from 0${n > 1n ? say`, once for each number: that makes ${counted(parts ** n, 'box', 'boxes')}` : ''}. There are ${most + 1n} multiples from 0 to ${most}, so two must share a box.`,
    ],
    [
      'Put the fractional parts of each multiple in their box, until one is taken already:',
      ...firstRows(['k', 'box'], boxes, (box, k) => [k, n > 1n ? tuple(box) : box[0]]),
    ],
    [
      say`The multiples ${earlier} and ${later} share a box. Subtract them: for ${math`q = ${q}`}, every qx is within ${fraction(1, parts)} of a whole number.`,
    ],
  ];
  return {
    question: say`Dirichlet’s boxes for ${namesOf(numbers)}, with multiples up to ${most}`,
    result: [
      say`The multiples ${earlier} and ${later} share a box, which gives ${math`q = ${q}`}.`,
      fractionsTable(numbers, p, q, budget),
    ],
    check: check(
      say`${math`q ≤ ${most}`}, and every ${math`|qx - p| < ${fraction(1, parts)}`}`,
      q <= most && errorAt(problem, q) * parts < problem.scale,
    ),
    steps,
    value: { q, p, proven: false },
  };
}

/** A δ of two figures that is at least (2^(n/4)/Q)^((n + 1)/n), which keeps q within Q. */
function deltaFor(most: bigint, n: bigint): Rational {
  const scale = 10n ** BigInt(2 * digitCount(most) + 3);
  const power = (2n ** (n * (n + 1n)) * scale ** (4n * n)) / most ** (4n * (n + 1n));
  const scaled = iroot(power, Number(4n * n));
  const unit = 10n ** BigInt(digitCount(scaled) - 2);
  return Rational.of((scaled / unit + 1n) * unit, scale);
}

export function byLll(
  numbers: readonly RealNumber[],
  most: bigint,
  given: Rational | undefined,
  budget: Budget,
): Answer {
  if (given && (given.sign() <= 0 || given.compare(1n) >= 0 || digitCount(given.den) > MOST_DELTA_DIGITS))
    throw new InputError(
      `delta must lie between 0 and 1, with at most ${MOST_DELTA_DIGITS} digits in its denominator.`,
    );
  const n = BigInt(numbers.length);
  const delta = given ?? deltaFor(most, n);
  const alphas = numbers.map(quantityOf);
  const problem = standIns(alphas, [], delta.inverse().floor() + 2n, budget);
  const basis = reducedMultiples(problem, delta, budget);
  const [{ q, p }] = basis;
  if (q === 0n)
    throw new InputError(
      `That is too coarse for LLL: its first vector has q = 0. Take a ${given ? 'smaller delta' : 'larger max'}.`,
    );
  // The bound ε = 2^(n/4)·δ^(1/(n + 1)), raised to the power 4(n + 1).
  const withinBound = (size: Rational): boolean =>
    size.pow(4n * (n + 1n)).compare(delta.pow(4n).mul(2n ** (n * (n + 1n)), budget)) <= 0;
  const sizes = problem.alphas.map((alpha, j) =>
    Rational.of(abs(q * alpha - p[j] * problem.scale), problem.scale, budget),
  );
  const weight = given ? math`δ = ${delta}` : math`δ = ${figures(delta, 2)}`;
  const bound = math`2^{${n}/4}*δ^{1/${n + 1n}}`;
  const steps = (): Step[] => [
    [
      say`Take the negatives of the first ${counted(n, 'unit vector')}, and ${math`(x_1, …, x_n, δ)`} with ${weight}. Their whole combinations are the vectors ${math`(qx_1 - p_1, …, qx_n - p_n, qδ)`}, and the determinant is δ.`,
    ],
    [
      'Reduce that basis by LLL, with close fractions standing in for the numbers. It becomes',
      table(
        ['q', 'p', math`qx - p ≈`],
        basis.map((v) => [v.q, join(v.p), join(alphas.map((x, j) => rough(miss(x, v.p[j], v.q), budget)))]),
      ),
    ],
    [say`The first vector is no longer than ${bound}, which bounds every error and qδ.`],
  ];
  return {
    question: say`A denominator for ${namesOf(numbers)} by LLL, with ${weight}`,
    result: [say`The first reduced vector has ${math`q = ${q}`}.`, fractionsTable(numbers, p, q, budget)],
    check: check(say`every error, and qδ, is at most ${bound}`, [...sizes, delta.mul(q)].every(withinBound)),
    steps,
    value: { q, p, proven: false },
  };
}
