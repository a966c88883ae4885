import { type AnswerFile, check, type Step } from '../../src/answer/answer.ts';
import { type Formula, fraction, join, math, symbols } from '../../src/answer/formula.ts';
import { figures } from '../../src/answer/notation.ts';
import { say } from '../../src/answer/prose.ts';
import { defineCommand } from '../../src/command/command.ts';
import { count, spellLimit } from '../../src/command/parameters.ts';
import { fareyDiscrepancy, MOST_FAREY_ORDER, visitFarey } from '../../src/math/approximation/farey.ts';
import type { Budget } from '../../src/math/core/budget.ts';
import { Rational } from '../../src/math/core/rational.ts';
import { withoutName } from '../experiments/series/notation.ts';
import { firstRows } from '../shared/rows.ts';
import { deviationChart, fordCircles, type Pair } from './farey/pictures.ts';

const MOST_LISTED = 60;
const MOST_IN_VALUE = 1000;
const MOST_ORDER_IN_FILE = 500;
const MOST_ORDER_OF_CIRCLES = 12;

const written = ([p, q]: Pair): Formula => fraction(p, q);

/** φ(1) + ⋯ + φ(n), from Σ φ(d) = k over the divisors of k. */
function totientSum(n: number): number {
  const phi = Array.from({ length: n + 1 }, (_, k) => k);
  for (let d = 1; d <= n; d++) for (let k = 2 * d; k <= n; k += d) phi[k] -= phi[d];
  return phi.reduce((total, one) => total + one);
}

function sequenceFile(n: number, N: number, budget: Budget): AnswerFile[] {
  if (N < MOST_LISTED || n > MOST_ORDER_IN_FILE) return [];
  const lines: string[] = [];
  visitFarey(n, (p, q) => lines.push(`${p}/${q}\n`), budget);
  return [{ name: `farey-${n}.txt`, content: lines.join(''), button: 'All fractions' }];
}

export const farey = defineCommand({
  name: 'farey',
  summary: 'The Farey sequence of order n, and how evenly it is spread',
  description: `The fractions from 0 to 1 with denominators up to n, in order. n can be up to ${spellLimit(MOST_FAREY_ORDER)}, and up to ${MOST_ORDER_IN_FILE} the whole sequence comes as a file.`,
  parameters: { n: count('The largest denominator', 1, MOST_FAREY_ORDER) },
  examples: [
    { ask: '/farey 5', about: 'with its Ford circles' },
    { ask: '/farey 100', about: 'how far it is from even' },
  ],
  valueKeys: {
    count: 'how many fractions there are, with 0 and 1',
    fractions: `all of them, or \`null\` if there are more than ${spellLimit(MOST_IN_VALUE)}`,
    discrepancy: 'Σ|fₖ − k/N| over the N fractions after 0',
    squares: 'Σ(fₖ − k/N)²',
    largest: 'the largest |fₖ − k/N|',
  },
  rephrase: (text) => withoutName(text, 'F|order'),
  run({ n }, { budget }) {
    const { N, total, squares, largest } = fareyDiscrepancy(n, budget);
    const pairs: Pair[] = [];
    let [lastP, lastQ, neighbours] = [-1, 0, true];
    visitFarey(
      n,
      (p, q, k) => {
        if (k < MOST_IN_VALUE) pairs.push([p, q]);
        neighbours &&= p * lastQ - q * lastP === 1;
        [lastP, lastQ] = [p, q];
      },
      budget,
    );
    const shown =
      N < MOST_LISTED
        ? pairs.map(written)
        : [...pairs.slice(0, 12).map(written), symbols('…'), written([n - 1, n]), written([1, 1])];
    const size = (x: Rational): Formula => (x.den < 10_000n ? math`= ${x}` : math`≈ ${figures(x, 4)}`);
    const steps = (): Step[] => [
      [
        say`Start from ${join(pairs.slice(0, 2).map(written))}. After a/b and c/d comes ${math`(mc - a)/(md - b)`}, with ${math`m = ⌊(${n} + b)/d⌋`}: that is the largest m that keeps the denominator up to ${n}.`,
        ...firstRows(['k', math`f_k`, 'm', math`f_k - k/${N}`], pairs.slice(1, Math.min(N + 1, 21)), ([p, q], i) => [
          i + 1,
          fraction(p, q),
          i === 0 ? '' : Math.floor((n + pairs[i - 1][1]) / pairs[i][1]),
          Rational.of(BigInt(p * N - (i + 1) * q), BigInt(q * N)),
        ]),
        ...(N > 20 ? [say`It goes on to ${math`k = ${N}`}.`] : []),
      ],
      [
        say`Each denominator q brings ${math`φ(q)`} fractions after 0, so there are ${N} of those. That is near ${math`3n^2/π^2`}.`,
      ],
      [
        say`Add the sizes of the last column: ${math`Σ|f_k - k/N| ${size(total)}`}, and for the squares ${math`Σ(f_k - k/N)^2 ${size(squares)}`}.`,
        say`Franel and Landau showed that the Riemann hypothesis holds if and only if the first sum is ${math`O(n^{1/2+ε})`} for every ${math`ε > 0`}.`,
      ],
    ];
    return {
      question: say`The Farey sequence of order ${n}`,
      result: [
        join(shown),
        say`It has ${N + 1} fractions. Against the evenly spaced ${math`k/${N}`}, its discrepancy is ${math`Σ|f_k - k/${N}| ${size(total)}`}, to which no one fraction adds more than ${largest}.`,
      ],
      check: check(
        say`all neighbours a/b and c/d have ${math`bc - ad = 1`}, and ${math`Σφ(q) = ${N}`}`,
        neighbours && totientSum(n) === N,
      ),
      steps,
      figures: () => [n <= MOST_ORDER_OF_CIRCLES ? fordCircles(n, pairs) : deviationChart(n, N, budget)],
      files: () => sequenceFile(n, N, budget),
      value: {
        count: N + 1,
        fractions: N < MOST_IN_VALUE ? pairs.map(([p, q]) => Rational.of(BigInt(p), BigInt(q))) : null,
        discrepancy: total,
        squares,
        largest,
      },
    };
  },
});
