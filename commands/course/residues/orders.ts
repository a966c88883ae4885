import { type Answer, check, type Step } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { factoredDivisors, tau } from '../../../src/math/arithmetic/functions.ts';
import { lambdaFactors, orderParts } from '../../../src/math/arithmetic/order.ts';
import { countOfOrder } from '../../../src/math/arithmetic/unit-group.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { sum, valuation } from '../../../src/math/core/integer.ts';
import { multiplyOut, type PrimePower } from '../../../src/math/factor/factorization.ts';
import { probableNote } from '../shared/certainty.ts';
import { csvFile, listed, listing, tableOf } from '../shared/listing.ts';
import { allUnits, groupName, LISTED_UP_TO, unitsModulo } from './ring.ts';
import { groupCheck } from './units.ts';

const MOST_ORDERS = 2000n;
const MOST_ROWS = 20;

/** The units by their orders, each order found by powering. Undefined when they are too many. */
function sortedByOrder(
  m: bigint,
  exponent: readonly PrimePower[],
  budget: Budget,
): ((order: bigint) => bigint[]) | undefined {
  if (m > LISTED_UP_TO) return undefined;
  const all = allUnits(m).map((unit) => ({ unit, order: multiplyOut(orderParts(unit, m, exponent, budget)) }));
  return (wanted) => all.filter(({ order }) => order === wanted).map(({ unit }) => unit);
}

const counting = (orders: readonly bigint[], lambda: bigint): Step[] => [
  [say`The units form the group ${groupName(orders)}, so every order divides ${lambda}.`],
  [
    orders.length <= 1
      ? say`If g generates it and ${math`uv = ${lambda}`}, then ${math`g^u`} has the order v. Its powers with exponents coprime to v are all the units of that order, so there are ${math`φ(v)`}.`
      : say`In each ${math`C_n`} the equation ${math`x^d = 1`} has ${math`gcd(d, n)`} roots. Multiplying these counts the units whose order divides d, and taking away those of smaller order leaves the rest.`,
  ],
];

export function ordersAnswer(m: bigint, wanted: bigint | undefined, budget: Budget): Answer {
  const group = unitsModulo(m, budget);
  const { factors, count: units, orders } = group;
  const exponent = lambdaFactors(factors, budget);
  const lambda = multiplyOut(exponent);
  const withOrder = sortedByOrder(m, exponent, budget);
  const steps = (): Step[] => counting(orders, lambda);
  const notes = probableNote(factors, exponent);
  if (wanted !== undefined) {
    const powers = exponent
      .map(({ prime }) => ({ prime, exponent: valuation(wanted, prime) }))
      .filter((power) => power.exponent > 0);
    const count = lambda % wanted === 0n ? countOfOrder(orders, powers) : 0n;
    const residues = withOrder?.(wanted);
    const list = residues && listing('residues', residues);
    const found =
      count === 0n
        ? say`There are none: every order divides ${lambda}.`
        : say`There ${count === 1n ? 'is' : 'are'} ${count}${list ? say`: ${list.line}` : ''}.`;
    return {
      question: say`The units of order ${wanted} modulo ${m}`,
      result: [found, ...notes],
      check: residues
        ? check(say`by finding the order of each of the ${counted(units, 'unit')}`, BigInt(residues.length) === count)
        : groupCheck(m, group, budget),
      steps,
      files: list?.files,
      value: { count, residues },
    };
  }
  if (tau(exponent) > MOST_ORDERS)
    throw new InputError(
      'More than 2,000 different orders occur, which is the limit. Ask for one with order=.',
      '/residues 13 order=4',
    );
  const rows = factoredDivisors(exponent).map(({ divisor, factors: powers }) => {
    budget.check();
    return { order: divisor, count: countOfOrder(orders, powers), residues: withOrder?.(divisor) };
  });
  return {
    question: say`The orders of the units modulo ${m}`,
    result: [
      ...tableOf(
        ['order', 'count', ...(withOrder ? ['units'] : [])],
        rows,
        ({ order, count, residues }) => [order, count, ...(residues ? [listed(residues, 8)] : [])],
        MOST_ROWS,
      ),
      ...notes,
    ],
    check: check(
      say`the counts add up to ${math`φ(${m}) = ${units}`}`,
      sum(rows.map(({ count }) => count)) === units &&
        rows.every(({ count, residues }) => residues === undefined || BigInt(residues.length) === count),
    ),
    steps,
    files: () =>
      rows.length > MOST_ROWS || rows.some(({ residues = [] }) => residues.length > 8)
        ? [
            csvFile(
              'orders',
              ['order', 'count', 'units'],
              rows.map(({ order, count, residues = [] }) => [order, count, residues.join(' ')]),
            ),
          ]
        : [],
    value: { table: rows.map(({ order, count }) => [order, count]) },
  };
}
