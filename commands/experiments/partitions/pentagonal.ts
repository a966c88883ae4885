import { type Answer, check, type Step } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { type Budget, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { listPartitions } from '../../../src/math/series/partitions/list.ts';
import { extendPartitions, isAdded, pentagonalNumbers } from '../../../src/math/series/partitions/pentagonal.ts';
import { partitionCount } from '../../../src/math/series/partitions/rademacher.ts';
import { firstRows } from '../../shared/rows.ts';
import { type Growth, growthChart } from '../series/growth.ts';
import { dataFile } from '../series/shown.ts';
import { congruenceLines, diagrams, listingStep, MOST_LISTED, sums } from './small.ts';

const TABLE_ROWS = 12;
const CSV_ROWS = 10_001;

const GROWTH: Growth = {
  name: 'partition-growth',
  symbol: 'p(n)',
  subtitle: 'Hardy and Ramanujan’s estimate is exp(π√(2n/3)) ÷ (4n√3)',
  estimate: (n) => Math.PI * Math.sqrt((2 * n) / 3) * Math.LOG10E - Math.log10(4 * n * 3 ** 0.5),
};

function recurrenceSteps(table: readonly bigint[]): Step[] {
  const n = table.length - 1;
  const signed = pentagonalNumbers(n).map((g, place) => ({ g, term: table[n - g] * (isAdded(place) ? 1n : -1n) }));
  const earlier = [...table.keys()].slice(0, n);
  return [
    [
      say`The series ${math`Σ p(n)q^n`} is ${math`1/∏(1 - q^m)`}, and Euler found that the product is ${math`1 - q - q^2 + q^5 + q^7 - ⋯`}, whose exponents are the pentagonal numbers ${math`k(3k ± 1)/2`}.`,
      say`So ${math`p(n) = p(n - 1) + p(n - 2) - p(n - 5) - p(n - 7) + ⋯`}, with the signs in pairs.`,
    ],
    [
      say`Start from ${math`p(0) = 1`} and work upward.`,
      ...firstRows([math`n`, math`p(n)`], earlier, (m) => [m, table[m]], TABLE_ROWS),
    ],
    [
      say`For ${math`n = ${n}`} the recurrence has ${counted(signed.length, 'term')}.`,
      ...firstRows(['back by', 'term', 'value'], signed, ({ g, term }) => [
        g,
        term < 0n ? math`-p(${n - g})` : math`+p(${n - g})`,
        term,
      ]),
      say`The total is ${table[n]}.`,
    ],
  ];
}

export function byRecurrence(n: number, budget: Budget): Answer {
  const question = say`The number of partitions of ${n}`;
  if (n === 0) {
    return { question, result: [math`p(0) = 1`, 'The one partition of 0 is the empty sum.'], value: { count: 1n } };
  }
  const table = [1n];
  const confirmed = unlessOutOfTime(() => {
    extendPartitions(table, n, budget);
    return partitionCount(BigInt(n), budget);
  });
  const files: Answer['files'] = () => [dataFile('partitions', ['n', 'p(n)'], table, (p, m) => [m, p], CSV_ROWS)];
  if (confirmed === undefined) {
    const reached = Math.min(table.length, n) - 1;
    return {
      question,
      result: [say`The time ran out at ${math`p(${reached}) = ${table[reached]}`}. method=rademacher is far quicker.`],
      figures: () => (reached > 1 ? [growthChart(GROWTH, table.slice(0, reached + 1))] : []),
      files,
      value: { reached },
      partial: true,
    };
  }
  const count = table[n];
  const listed = count <= MOST_LISTED ? [...listPartitions(n, false)] : undefined;
  return {
    question,
    result: [math`p(${n}) = ${count}`, ...(listed && n > 1 && n <= 5 ? [sums(listed)] : []), ...congruenceLines(n)],
    check: check('Rademacher’s series gives the same number', confirmed === count),
    steps: () => [...(listed ? [listingStep(listed)] : []), ...recurrenceSteps(table)],
    figures: () => (n < 3 ? [] : [listed ? diagrams(n, listed, false) : growthChart(GROWTH, table)]),
    files,
    value: { count },
  };
}
