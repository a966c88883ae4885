import { type Cell, type Step, table } from '../../../src/answer/answer.ts';
import { fraction, math, power, symbols } from '../../../src/answer/formula.ts';
import { congruence, linearCombination, polynomial, raised } from '../../../src/answer/notation.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { henselSteps, LIFTED_SINGLY, slopeAt } from '../../../src/math/padic/hensel.ts';
import type { PadicRoot } from '../../../src/math/padic/roots.ts';

/** Hensel's lifting of one root, as it is done by hand. */
export function liftingSteps(
  { number: { p }, valuation, equation, seed }: PadicRoot,
  count: number,
  unknown = 'x',
): Step[] {
  const { start, slack } = seed;
  const name = valuation === 0 ? unknown : unknown === 'u' ? 'v' : 'u';
  const f = math`f(${symbols(name)}) = ${polynomial(equation, name)}`;
  const slope = slopeAt(equation, seed, p);
  const lifts = henselSteps(equation, seed, p, Math.min(count, LIFTED_SINGLY));
  const rows = lifts.map(({ position, root, excess, digit }): Cell[] => [position, root, excess, digit]);
  const place = slack === 0 ? math`k` : math`k + ${slack}`;
  const lifting: Step = [
    say`Lift one digit at a time. If r has k digits right, put ${math`c = -${fraction(math`f(r)`, power(p, place))}`} modulo ${p}. The next digit d solves ${congruence(linearCombination([[slope, math`d`]]), math`c`, p)}, and r becomes ${math`r + d*${power(p, math`k`)}`}.`,
    table(['k', 'r', 'c', 'd'], rows),
    ...(count > LIFTED_SINGLY
      ? [
          say`The rest come from Newton’s step ${math`r - f(r)/f′(r)`}, which about doubles the number of digits each time.`,
        ]
      : []),
  ];
  return [
    [
      valuation === 0
        ? say`The number is a root of ${f}, and ${p} does not divide it.`
        : say`The number is ${math`${raised(p, valuation)}*${symbols(name)}`}, where ${p} does not divide ${name}, and ${name} is a root of ${f}.`,
    ],
    [
      slack === 0
        ? say`The first digit is a root modulo ${p}: ${congruence(math`f(${start})`, 0, p)}. Since ${congruence(math`f′(${start})`, slope, p)}, which is not 0, Hensel’s lemma extends it in exactly one way.`
        : say`Here ${p} divides ${math`f′`}, so a root modulo ${p} is not enough. Trying digits in turn gives ${counted(slack + 1, 'digit')}: ${math`r = ${start}`} has ${congruence(math`f(r)`, 0, power(p, 2 * slack + 1))} and ${congruence(math`f′(r)`, slope * p ** BigInt(slack), power(p, slack + 1))}, so Hensel’s lemma extends it in exactly one way.`,
    ],
    ...(rows.length > 0 ? [lifting] : []),
  ];
}
