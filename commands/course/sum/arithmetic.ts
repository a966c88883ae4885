import { type Answer, type Check, check, type Step } from '../../../src/answer/answer.ts';
import type { Figure } from '../../../src/answer/figure.ts';
import { math, symbols } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import { type Budget, UNLIMITED } from '../../../src/math/core/budget.ts';
import { range } from '../../../src/math/core/integer.ts';
import { Ball } from '../../../src/math/real/ball.ts';
import { across } from '../shared/listing.ts';
import { KINDS, type Kind, MOST_TERMS_SHOWN } from './kinds.ts';
import { comparisonPlot, curve, cutShort, extremes, MOST_PLOTTED, runningSums } from './plot.ts';
import { about, BITS, rounded } from './rounding.ts';

const ADDED_UP_TO = 100_000n;
const SKEW = 1.5;

function verify({ total, again, terms }: Kind, x: bigint, found: bigint, budget: Budget): Check {
  if (x <= ADDED_UP_TO)
    return check(
      'by adding the terms one by one',
      BigInt(terms(Number(x), budget).reduce((a, b) => a + b, 0)) === found,
    );
  return check(
    again ? 'a count that makes no use of μ agrees' : 'a second run, which cuts the sum elsewhere, agrees',
    (again ?? total)(Number(x), budget, SKEW) === found,
  );
}

function plot({ name, terms, main }: Kind, x: bigint): Figure {
  const last = Math.min(Number(x), MOST_PLOTTED);
  const all = terms(last, UNLIMITED);
  const sums = runningSums(last, (n) => all[n]);
  if (main !== undefined) return comparisonPlot(x, { name, mainName: main.name, sums, main: main.float });
  return {
    kind: 'chart',
    name: 'mertens',
    title: 'Mertens’s function between ±√x',
    subtitle: cutShort(x, last),
    alt: `The sum of μ wanders round 0, between the curves ±√x, for x up to ${last}.`,
    x: { label: 'x', integer: true },
    y: { label: 'M(x)' },
    layers: [
      { mark: 'steps', label: 'M(x)', points: extremes(1, last, (n) => sums[n]) },
      ...[1, -1].map((sign) => curve('±√x', 1, last, (at) => sign * Math.sqrt(at))),
    ],
  };
}

function firstTerms({ term, terms }: Kind, x: bigint): Step {
  if (x > MOST_TERMS_SHOWN) return [];
  const all = terms(Number(x), UNLIMITED);
  return [
    'These are the terms, with their running sum:',
    across(
      ['n', symbols(term), 'sum'],
      [range(1n, x), [...all.slice(1)], [...runningSums(Number(x), (n) => all[n]).slice(1)]],
    ),
  ];
}

export function arithmeticSum(name: keyof typeof KINDS, x: bigint, budget: Budget): Answer {
  const kind: Kind = KINDS[name];
  const total = kind.total(Number(x), budget);
  const main = kind.main?.at(Ball.of(x, BITS), budget);
  const beside =
    kind.main && main
      ? say`The main term is ${math`${symbols(kind.main.name)} ≈ ${about(main, 2)}`}, and the difference is ${math`≈ ${about(main.neg().add(total), 2)}`}.`
      : say`That is ${math`≈ ${about(Ball.of(total, BITS).div(Ball.of(x, BITS).sqrt()), 4)}`} times ${math`√x`}.`;
  return {
    question:
      name === 'squarefree'
        ? say`The squarefree numbers up to ${math`x = ${x}`}`
        : say`The sum of ${symbols(kind.term)} for n up to ${math`x = ${x}`}`,
    result: [
      math`${symbols(name === 'mu' ? 'M(x)' : kind.name)} = ${total}`,
      beside,
      ...(kind.remark ? [kind.remark(x, total)] : []),
    ],
    check: verify(kind, x, total, budget),
    steps: () => [firstTerms(kind, x), ...kind.working(x, total)],
    figures: x > 2n ? () => [plot(kind, x)] : undefined,
    value: { sum: total, ...(main && { main: rounded(main, 2) }) },
  };
}
