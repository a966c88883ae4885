import { type Check, check } from '../../../src/answer/answer.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { completedModulo } from '../../../src/math/curves/equation.ts';
import { invariantsOf, scaledShortForm, shortForm } from '../../../src/math/curves/invariants.ts';
import { wordTrace } from '../../../src/math/curves/mestre.ts';
import { Sweeper } from '../../../src/math/curves/sweeps.ts';
import { pointsAllow } from '../curve/check.ts';
import { spread } from '../series/shown.ts';
import { type Experiment, keptTraces, type Tally, usedFormula } from './tally.ts';
import { solutionsAt } from './views.ts';

// The check runs even when the time is spent, so it is kept to about 20 ms.
const RECOUNTED = 10;
const RECOUNTED_UP_TO = 20_000;

export function checkSample(experiment: Experiment, tally: Tally): Check {
  const { equation, g, genus } = experiment;
  const small = keptTraces({ ...tally, reached: Math.min(tally.reached, RECOUNTED_UP_TO) });
  const sample = spread(small, RECOUNTED - 1);
  const sweeper = new Sweeper();
  const recounted = sample.every(
    ({ p, trace }) =>
      sweeper.count(completedModulo(equation, BigInt(p)).g, p, 'euler', UNLIMITED) ===
      solutionsAt(experiment, p, trace),
  );
  const line = say`Euler’s criterion gives the same N at ${counted(sample.length, 'sample prime')}`;
  if (usedFormula(tally)) {
    const invariants = invariantsOf(g);
    const later = [...tally.spotChecks, tally.last];
    return check(
      say`${line}, and counting the points agrees with the formula at ${counted(new Set(later.map(([p]) => p)).size, 'prime')}`,
      recounted && later.every(([p, trace]) => wordTrace(scaledShortForm(invariants, BigInt(p))) === trace),
    );
  }
  const [p, trace] = tally.last.map(BigInt);
  if (genus !== 1 || p <= RECOUNTED_UP_TO) return check(line, recounted);
  return check(
    say`${line}, and random points confirm the trace at ${p}`,
    recounted && pointsAllow(shortForm(invariantsOf(g), p), trace, UNLIMITED),
  );
}
