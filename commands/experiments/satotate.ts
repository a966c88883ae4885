import type { Answer, Block } from '../../src/answer/answer.ts';
import { math } from '../../src/answer/formula.ts';
import { counted, type Line, say } from '../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../src/command/command.ts';
import { count, option, optional, spellLimit } from '../../src/command/parameters.ts';
import { InputError } from '../../src/input/input-error.ts';
import type { Budget } from '../../src/math/core/budget.ts';
import { cmOrderOf } from '../../src/math/curves/complex-multiplication.ts';
import { type CurveEquation, completedSquare } from '../../src/math/curves/equation.ts';
import { genusOf, invariantsOf, jInvariant } from '../../src/math/curves/invariants.ts';
import { CM_COUNTED_UP_TO } from '../../src/math/curves/traces.ts';
import { degree } from '../../src/math/polynomial/dense.ts';
import { squarefreePart } from '../../src/math/polynomial/squarefree.ts';
import { toDecimal } from '../../src/math/real/real.ts';
import { curveParameter, equationFormula } from './curve/equation.ts';
import { namingEnd, namingOptions } from './phrases.ts';
import { checkSample } from './satotate/check.ts';
import { fitLine, fitOf, rowsOf, shareTable } from './satotate/fit.ts';
import { badPrimes, definition, experimentSteps } from './satotate/steps.ts';
import { type Experiment, goodPrimes, runExperiment, saveTally, type Tally, usedFormula } from './satotate/tally.ts';
import { dataFiles, histogramChart, scatterChart } from './satotate/views.ts';

const MOST_DEGREE = 20;
const ELLIPTIC = { usual: 100_000, most: 100_000_000 };
const OTHER = { usual: 10_000, most: 1_000_000 };

function experimentOf(equation: CurveEquation, bins: number, budget: Budget): Experiment {
  const g = completedSquare(equation);
  if (degree(g) < 1) throw new InputError('The experiment needs a polynomial that depends on x.');
  if (degree(squarefreePart(g, budget)) < degree(g))
    throw new InputError(
      'That polynomial has a repeated root, so every prime is bad. /curve still counts its solutions modulo one prime.',
    );
  const genus = genusOf(g);
  const law = genus !== 1 ? undefined : cmOrderOf(jInvariant(invariantsOf(g))) ? 'cm' : 'semicircle';
  return { equation, g, genus, law, bins };
}

function lawLine({ g, genus, law }: Experiment): Line {
  if (genus === 0) return say`In degree ${degree(g)} the trace is 0 at every good prime, so there is no law to test.`;
  if (law === undefined)
    return say`The curve has genus ${genus}, so ${math`|a_p| ≤ ${2 * genus}√p`}. Many laws occur past genus 1, and none is claimed.`;
  const j = math`j = ${jInvariant(invariantsOf(g))}`;
  return law === 'cm'
    ? say`The law of complex multiplication holds, since ${j}: in the long run half of the traces are 0, and the rest crowd towards the bound.`
    : say`The Sato–Tate semicircle law holds, since ${j} rules out complex multiplication.`;
}

function answerOf(experiment: Experiment, tally: Tally, upto: number): Answer {
  const { equation, genus, law, bins } = experiment;
  const { reached, bad, counts, quarters, zeros } = tally;
  const total = goodPrimes(tally);
  const partial = reached < upto;
  const rows = rowsOf(law, counts, zeros);
  const fit = fitOf(rows, total);
  const stopped: Block[] = partial
    ? [reached < 2 ? 'The time ran out before the first prime.' : say`The time ran out at ${math`p = ${reached}`}.`]
    : [];
  const answer = {
    question: say`The traces of ${equationFormula(equation, '=')} at the primes up to ${upto}`,
    value: {
      law,
      bad,
      primes: total,
      zeros,
      histogram: rows.filter(({ range }) => range).map(({ seen }) => seen),
      chi2: fit && toDecimal(fit.statistic, 1),
      reached,
    },
    partial,
    resume: partial ? saveTally(tally) : undefined,
  };
  const leftOut = say`${badPrimes(tally)} ${bad.length === 1 ? 'is' : 'are'} left out`;
  if (total === 0) {
    const nothing = partial ? [] : [say`There is no good prime up to ${upto}: ${leftOut}. Try a larger bound.`];
    return { ...answer, result: [lawLine(experiment), ...stopped, ...nothing] };
  }
  return {
    ...answer,
    result: [
      lawLine(experiment),
      ...stopped,
      say`${counted(total, 'good prime')} ${total === 1 ? 'is' : 'are'} used; ${leftOut}. Here ${definition(experiment)}.`,
      ...(usedFormula(tally)
        ? [say`Past ${CM_COUNTED_UP_TO} the traces come from Deuring’s formula, not from counting.`]
        : []),
      ...(genus > 0 ? [shareTable(rowsOf(law, quarters, zeros), total)] : []),
      ...(law ? [fitLine(fit, bins)] : []),
    ],
    check: checkSample(experiment, tally),
    steps: () => experimentSteps(experiment, tally, rows),
    figures: () => [histogramChart(experiment, tally)],
    stepFigures: () => (genus > 0 && total > 1 ? [scatterChart(experiment, tally)] : []),
    files: () => dataFiles(experiment, tally, rows),
  };
}

export const satotate: Command = defineCommand({
  name: 'satotate',
  summary: 'How the number of solutions of y² ≡ f(x) varies with p: a histogram under its law',
  description:
    'Finds the trace at every good prime up to a bound, scales it to lie between −1 and 1, and draws the histogram. For degrees 3 and 4 the j-invariant decides between the Sato–Tate semicircle and the law of complex multiplication, and the bound can be 10^8. Other degrees, up to 20, get a histogram with no law, and the bound can be 10^6. Past about 5·10^6 and 2·10^5 a run needs more than the default time, and can be continued. With complex multiplication the traces past 10,000 come from a formula, which is far quicker.',
  parameters: {
    f: curveParameter(MOST_DEGREE),
    upto: optional(
      count('The bound on p; if left out, 100,000 for degrees 3 and 4 and otherwise 10,000', 2, ELLIPTIC.most),
    ),
    bins: option(count('The number of intervals in the histogram', 5, 100), '20'),
  },
  examples: [
    { ask: '/satotate x^3 + 2x + 1 upto=100000', about: 'the semicircle' },
    { ask: '/satotate x^3 - 1 upto=100000', about: 'complex multiplication' },
    { ask: '/satotate x^5 - x + 1 upto=10000', about: 'genus 2' },
  ],
  valueKeys: {
    law: '`semicircle` or `cm` for degrees 3 and 4, and otherwise `null`',
    bad: 'the primes up to the bound that are left out, 2 included',
    primes: 'the number of good primes',
    zeros: 'how many of them have trace 0',
    histogram: 'the number of primes in each interval; those with trace 0 are included only under the semicircle',
    chi2: 'Pearson’s χ², correctly rounded to one place, or `null` with no law or too few primes',
    reached: 'how far the run got',
  },
  rephrase(text) {
    if (/(?<![a-z])(?:p?mod|modulo)\s*\{?\s*\d/i.test(text))
      throw new InputError('/satotate goes through all the primes up to a bound. For a single prime, ask /curve.');
    return namingEnd(namingOptions(text, ['bins']), 'upto');
  },
  run({ f: equation, upto, bins }, { budget, resume }) {
    const experiment = experimentOf(equation, bins, budget);
    const { usual, most } = experiment.genus === 1 ? ELLIPTIC : OTHER;
    const end = upto ?? usual;
    if (end > most)
      throw new InputError(
        `Outside degrees 3 and 4 every x must be tried, so upto can be at most ${spellLimit(most)}.`,
      );
    return answerOf(experiment, runExperiment(experiment, end, budget, resume), end);
  },
});
