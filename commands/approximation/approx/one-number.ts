import { type Answer, type AnswerFile, type Check, check, type Step } from '../../../src/answer/answer.ts';
import { csv } from '../../../src/answer/csv.ts';
import { expression } from '../../../src/answer/expression.ts';
import { type Formula, fraction, join, math, symbols } from '../../../src/answer/formula.ts';
import { polynomial } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import type { RealNumber } from '../../../src/input/numbers.ts';
import {
  type BestFractions,
  bestFractions,
  memberOf,
  type Run,
} from '../../../src/math/approximation/best-fractions.ts';
import { type Convergent, convergents } from '../../../src/math/continued-fraction/convergents.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { bitLength, min, range, sum } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { inverseMod } from '../../../src/math/modular/power.ts';
import { bound, errorOf, miss, type Quantity, quantityOf, rough, signOf, sizeOf } from '../../shared/reals.ts';
import { firstRows } from '../../shared/rows.ts';
import { errorsChart } from './pictures.ts';

const MOST_LISTED = 12;
const MOST_LISTED_BITS = 80;

export const written = ({ p, q }: Convergent): Formula => fraction(p, q);

const lengthOf = ({ first, last }: Run): bigint => last - first + 1n;

/** The first few of `total` fractions, as long as they are short. */
function listed(start: readonly Convergent[], total: bigint): Formula {
  const shown = start.slice(0, MOST_LISTED).filter(({ p, q }, i) => i === 0 || bitLength(p * q) < MOST_LISTED_BITS);
  return join([...shown.map(written), ...(total > shown.length ? [symbols('…')] : [])]);
}

function kindLines({ second, runs }: BestFractions): Line[] {
  const count = sum(runs.map(lengthOf));
  const start = runs
    .slice(0, MOST_LISTED)
    .flatMap((run) => range(run.first, min(run.last, run.first + BigInt(MOST_LISTED))).map((t) => memberOf(run, t)));
  const howMany = (n: bigint): Line => (n > MOST_LISTED ? say` (${n} in all)` : '');
  return [
    say`Best of both kinds, by ${math`|x - p/q|`} and by ${math`|qx - p|`}${howMany(BigInt(second.length))}: ${listed(second, BigInt(second.length))}`,
    ...(count > 0n
      ? [say`Best of the first kind only, by ${math`|x - p/q|`}${howMany(count)}: ${listed(start, count)}`]
      : []),
  ];
}

/** Finds the neighbour of p/q on the side of x in the Farey sequence, from p/q alone. */
export function neighbourCheck(x: Quantity, { p, q }: Convergent, most: bigint, budget: Budget): Check {
  const side = BigInt(signOf(miss(x, p, q), budget));
  if (side === 0n) return check(say`it is the number itself, and ${math`${q} ≤ ${most}`}`, q <= most);
  const least = inverseMod(-side * p, q, budget) ?? 0n;
  const s = least + ((most - least) / q) * q;
  const r = (p * s + side) / q;
  const pastMiddle = BigInt(signOf(miss(x, p * s + r * q, 2n * q * s), budget));
  return check(
    say`x lies between ${fraction(p, q)} and ${fraction(r, s)}, the second is no closer, and every fraction between them has a denominator above ${bound(most)}`,
    r * q - p * s === side && q <= most && s <= most && q + s > most && pastMiddle !== side,
  );
}

export function convergentsStep(x: Quantity, terms: readonly bigint[], budget: Budget): Step {
  return [
    say`Expand x as a continued fraction. Each row is ${math`a_k`} times the row above, plus the one above that. These convergents are the best fractions of the second kind${terms[1] === 1n ? ', apart from the first, which the second beats' : ''}.`,
    ...firstRows([math`a_k`, 'p', 'q', math`qx - p ≈`, math`x - p/q ≈`], [...convergents(terms)], ({ p, q }, k) => [
      terms[k],
      p,
      q,
      rough(miss(x, p, q), budget),
      rough(errorOf(x, p, q), budget),
    ]),
  ];
}

function working(x: Quantity, { terms, runs, closest }: BestFractions, most: bigint, budget: Budget): Step[] {
  const rule = say`Adding only t times the row above, for ${math`t < a_k`}, gives the fractions in between. Those with t above half of ${math`a_k`}, and sometimes at half, are closer than the convergent before, but with no smaller ${math`|qx - p|`}.`;
  const rows = (): Step =>
    firstRows(['fractions', 't', 'the last', math`x - p/q ≈`], runs, (run) => {
      const { before, step, first, last } = run;
      const end = memberOf(run, last);
      return [
        fraction(polynomial([before.p, step.p], 't'), polynomial([before.q, step.q], 't')),
        first === last ? first : say`${first} to ${last}`,
        written(end),
        rough(errorOf(x, end.p, end.q), budget),
      ];
    });
  return [
    convergentsStep(x, terms, budget),
    runs.length === 0 ? [say`${rule} There are none here.`] : [rule, ...rows()],
    [say`Of all these, the one with the largest denominator up to ${bound(most)} is the closest: ${written(closest)}.`],
  ];
}

function convergentsFile({ second }: BestFractions): AnswerFile[] {
  if (second.every(({ p, q }, i) => i < MOST_LISTED && bitLength(p * q) < MOST_LISTED_BITS)) return [];
  const rows = second.map(({ p, q }) => [p, q]);
  return [{ name: 'convergents.csv', content: csv(['p', 'q'], rows), button: 'Convergents' }];
}

export function oneNumber(number: RealNumber, most: bigint, budget: Budget): Answer {
  const x = quantityOf(number);
  const best = bestFractions(x, most, budget);
  const { closest, tied, second, runs } = best;
  const error = errorOf(x, closest.p, closest.q);
  const typed = expression(number.expr);
  const verdict =
    error instanceof Rational && error.isZero()
      ? say`${written(closest)} is exact.`
      : say`The closest is ${written(closest)}, which is too ${signOf(error, budget) > 0 ? 'small' : 'large'} by about ${rough(sizeOf(error), budget)}.`;
  const halfway =
    x instanceof Rational && x.den === 2n && most > 1n
      ? [
          say`x is halfway between two whole numbers, so ${fraction(x.floor() + 1n, 1)} is as good as ${written(second[0])}.`,
        ]
      : [];
  return {
    question: say`The best fractions for ${typed} with a denominator up to ${bound(most)}`,
    result: [tied ? say`${verdict} ${written(tied)} is just as close.` : verdict, ...kindLines(best), ...halfway],
    check: neighbourCheck(x, closest, most, budget),
    steps: () => working(x, best, most, budget),
    figures: () => errorsChart(x, best, budget),
    files: () => convergentsFile(best),
    value: {
      closest: [closest.p, closest.q],
      convergents: second.map(({ p, q }) => [p, q]),
      intermediates: sum(runs.map(lengthOf)),
    },
  };
}
