import { type Answer, type Check, check, type Step } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { math } from '../../../src/answer/formula.ts';
import { counted, type Line, listOf, say } from '../../../src/answer/prose.ts';
import type { Radical } from '../../../src/input/padic/evaluate.ts';
import type { WrittenExpression } from '../../../src/input/padic/read.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { leadingDigits } from '../../../src/math/padic/number.ts';
import type { Padic } from '../../../src/math/padic/padic.ts';
import { quadraticEquation } from '../../../src/math/padic/recognise.ts';
import { field, series } from '../../shared/padic.ts';
import { fractionAnswer } from './fraction.ts';
import { liftingSteps } from './lifting.ts';
import { digitLines, digitsFile, digitsValue, equationCheck, sizeLine, titleFor } from './shared.ts';

const MOST_DESCRIBED = 3;

/** Which of several roots was taken, by as many digits as tell them apart. */
function choiceLines(radicals: readonly Radical[], budget: Budget): Line[] {
  const open = radicals.filter(({ values }) => values.length > 1);
  if (open.length === 0) return [];
  const taken = open.slice(0, MOST_DESCRIBED).map(({ expr, values: [{ number, seed }] }) => {
    return math`${expression(expr)} = ${number.exact ?? series(leadingDigits(number, seed.slack + 1, budget))}`;
  });
  if (open.length > 1) {
    return [
      say`The roots taken are ${listOf(open.length > MOST_DESCRIBED ? [...taken, 'those in the steps'] : taken)}.`,
    ];
  }
  const [{ values, radicand, index }] = open;
  if (index !== 2) return [say`Of the ${values.length} such roots in ${field(radicand.p)}, this takes ${taken[0]}.`];
  const rule = radicand.p === 2n ? 'whose digits begin 1, 0' : 'with the smaller first digit';
  return [say`Of the two square roots this takes the one ${rule}: ${taken[0]}.`];
}

function radicalSteps({ expr, number, radicals }: WrittenExpression, count: number, budget: Budget): Step[] {
  const [first] = radicals;
  const alone = radicals.length === 1 && first.values[0].number === number;
  if (alone) return liftingSteps(first.values[0], count);
  const roots = radicals.flatMap(({ expr: sign, radicand, values: [root] }, i): Step[] => {
    const found = math`${expression(sign)} = ${root.number.exact ?? series(leadingDigits(root.number, Math.min(count, 8), budget))}`;
    if (!radicand.exact || root.number.exact || i >= MOST_DESCRIBED) {
      return [[say`Lift a root of the first digits under the sign ${expression(sign)}:`, found]];
    }
    const [opening, ...rest] = liftingSteps(root, Math.min(count, 6));
    return [[say`Find ${expression(sign)}.`, ...opening], ...rest.with(-1, [...rest[rest.length - 1], found])];
  });
  const combined = number.exact
    ? say`The digits then agree with ${number.exact} further than those of any other number of this size and degree could, so ${math`${expression(expr)} = ${number.exact}`} exactly.`
    : say`Add, multiply and divide the series, carrying towards the higher powers. Where digits cancel, more are lifted, until ${counted(count, 'digit is', 'digits are')} certain.`;
  return [...roots, [combined]];
}

/** Without a short equation for the whole, each root is raised to its power again. */
function checkOf({ number, radicals }: WrittenExpression, value: Padic, budget: Budget): Check {
  const [{ radicand, index, values }] = radicals;
  if (values[0].number === number && radicand.exact) {
    return equationCheck([-radicand.exact.num, ...Array(index - 1).fill(0n), radicand.exact.den], value, budget);
  }
  const quadratic = quadraticEquation(number, budget);
  if (quadratic !== undefined) return equationCheck(quadratic, value, budget);
  const returns = ({ radicand, index, values }: Radical): boolean => {
    const [root, under] = [values[0].number, radicand].map((x) => leadingDigits(x, value.digits, budget));
    return root.pow(BigInt(index), budget).add(under.neg()).digits === 0;
  };
  return check('each root, raised to its power, gives back the digits under its sign', radicals.every(returns));
}

export function radicalsAnswer(input: WrittenExpression, count: number, budget: Budget): Answer {
  const { number, radicals } = input;
  const typed = expression(input.expr);
  const choices = choiceLines(radicals, budget);
  if (number.exact) {
    const answer = fractionAnswer(number.exact, typed, number.p, count, budget);
    const steps = (): Step[] => [...radicalSteps(input, count, budget), ...(answer.steps?.() ?? [])];
    return { ...answer, result: [...answer.result, ...choices], steps };
  }
  const value = leadingDigits(number, count, budget);
  return {
    question: titleFor(typed, number.p),
    result: [math`${typed} = ${series(value)}`, sizeLine(value), ...digitLines(value), ...choices],
    check: checkOf(input, value, budget),
    steps: () => radicalSteps(input, count, budget),
    files: () => digitsFile(value),
    value: digitsValue(value),
  };
}
