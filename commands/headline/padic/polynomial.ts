import { type Answer, type AnswerFile, check, type Step } from '../../../src/answer/answer.ts';
import { csv } from '../../../src/answer/csv.ts';
import { join, math, symbols } from '../../../src/answer/formula.ts';
import { elided, polynomial } from '../../../src/answer/notation.ts';
import { counted, type Line, listOf, say } from '../../../src/answer/prose.ts';
import { rootsOf, type WrittenPolynomial } from '../../../src/input/padic/read.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { leadingDigits } from '../../../src/math/padic/number.ts';
import { rescaled, rootValuations } from '../../../src/math/padic/roots.ts';
import { rootsModPrime } from '../../../src/math/polynomial/roots-mod-prime.ts';
import { chosenRoot, equationOf, field, series } from '../../shared/padic.ts';
import { liftingSteps } from './lifting.ts';
import { digitLines, digitsFile, digitsOf, digitsValue, NO_DIGITS, satisfies, sizeLine } from './shared.ts';

const MOST_LISTED = 6;

/** For each possible valuation, the first digits that were tried and how many roots they led to. */
function searchLines({ simple, roots, unknown }: WrittenPolynomial, p: bigint, budget: Budget): Line[] {
  const valuations = rootValuations(simple, p);
  const rule = 'At a root, two terms must share the least valuation';
  if (valuations.length === 0) return [say`${rule}, and no whole valuation of ${unknown} makes that so.`];
  const tried = valuations.slice(0, MOST_LISTED).map((valuation) => {
    const digits = rootsModPrime(rescaled(simple, valuation, p), p, budget).filter((digit) => digit !== 0n);
    const found = roots.filter((root) => root.valuation === valuation).length;
    const start = say`With valuation ${valuation},`;
    if (digits.length === 0) return say`${start} no first digit solves the equation modulo ${p}.`;
    return say`${start} the first digit can be ${listOf(elided(digits, 10), 'or')}, which ${found === 0 ? 'fails at a later digit' : say`leads to ${counted(found, 'root')}`}.`;
  });
  const omitted = valuations.length > MOST_LISTED ? ['The other valuations are not shown.'] : [];
  return [say`${rule}, so a root other than 0 has valuation ${listOf(valuations, 'or')}.`, ...tried, ...omitted];
}

export function polynomialAnswer(
  input: WrittenPolynomial,
  p: bigint,
  chosen: number,
  count: number,
  budget: Budget,
): Answer {
  const { f, simple, unknown, roots } = input;
  const question = say`The roots of ${equationOf(input)} in ${field(p)}`;
  const all = rootsOf(input, p);
  const opening = (): Step[] => [
    ...(simple.length < f.length
      ? [[say`Divide out the repeated factors, which leaves ${polynomial(simple, unknown)}.`]]
      : []),
    ...(simple.length === 2 && simple[0] === 0n ? [] : [searchLines(input, p, budget)]),
  ];
  if (all.length === 0) {
    const result = [say`There is no root in ${field(p)}.`, ...searchLines(input, p, budget)];
    return { question, result, steps: opening, value: { ...NO_DIGITS, roots: [] } };
  }
  chosenRoot(input, chosen, p);
  const values = roots.map(({ number }) => leadingDigits(number, count, budget));
  const value = values.at(chosen - 1);
  const line = (k: number): Line => {
    const name = all.length === 1 ? symbols(unknown) : math`${symbols(unknown[0])}_${k + 1}`;
    const exact = all[k].exact ? [all[k].exact] : [];
    const shown = k === chosen - 1 ? count : Math.max(5, (roots[k]?.seed.slack ?? 0) + 1);
    return join(
      [
        name,
        ...exact,
        ...(k < values.length && !all[k].exact ? [series(values[k].cut(values[k].valuation + shown))] : []),
      ],
      ' = ',
    );
  };
  const others = all.map((_, k) => k).filter((k) => k !== chosen - 1);
  const rootsFile = (): AnswerFile[] => {
    const rows = values.flatMap((root, k) => digitsOf(root).map((digit, i) => [k + 1, root.valuation + i, digit]));
    return others.length > MOST_LISTED ? [{ name: 'roots.csv', content: csv(['root', 'power', 'digit'], rows) }] : [];
  };
  return {
    question,
    result: [
      say`There ${all.length === 1 ? 'is' : 'are'} ${counted(all.length, 'root')}: ${line(chosen - 1)}`,
      ...(value ? [sizeLine(value), ...digitLines(value)] : []),
      ...others.slice(0, MOST_LISTED).map(line),
      ...(others.length > MOST_LISTED ? ['The others are in roots.csv.'] : []),
      ...(others.length > 0 ? [say`For the digits and steps of another, add root=${others[0] + 1}.`] : []),
    ],
    check:
      values.length === 0
        ? undefined
        : check(
            `the digits${values.length > 1 ? ' of each root' : ''} satisfy the equation as far as they go`,
            values.every((root) => satisfies(f, root, budget)),
          ),
    steps: () => [
      ...opening(),
      ...(value ? liftingSteps(roots[chosen - 1], count, unknown) : [['The constant term is 0, so 0 is a root.']]),
    ],
    files: () => [...(value ? digitsFile(value) : []), ...rootsFile()],
    value: {
      ...(value ? digitsValue(value) : NO_DIGITS),
      exact: all[chosen - 1].exact,
      roots: all.map((_, k) =>
        k < values.length ? { valuation: values[k].valuation, digits: digitsOf(values[k]) } : NO_DIGITS,
      ),
    },
  };
}
