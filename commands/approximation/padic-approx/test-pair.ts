import { type Answer, check } from '../../../src/answer/answer.ts';
import { math, tuple } from '../../../src/answer/formula.ts';
import { linearCombination } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { checkPrecision } from '../../../src/input/padic/read.ts';
import { criterion, idleFactor, qualityOf } from '../../../src/math/padic/approximation/criterion.ts';
import { height, lowestTerms, type Pair, samePair, sizeOf } from '../../../src/math/padic/approximation/pair.ts';
import type { Ranked } from '../../../src/math/padic/approximation/target.ts';
import { TooFewDigits } from '../../../src/math/padic/number.ts';
import { solveLevel } from './at-level.ts';
import { latticePicture } from './picture.ts';
import { inversionLines, inversionSteps, levelCheck, type Problem, pairsOf, turned } from './problem.ts';
import { NORM_NAMES, orderCell, orderValue, pairList, valued } from './wording.ts';

function criterionLine(ranked: Ranked, p: bigint): Line {
  const idle = idleFactor(ranked, p);
  const quality = math`${height(ranked.pair)}^2/${p}^${ranked.order} ${valued(qualityOf(ranked, p))}`;
  if (idle > 1n)
    return say`The criterion rules it out: dividing by the common factor ${idle} gives a shorter pair of the same order.`;
  const verdict = criterion(ranked, p);
  if (verdict === undefined)
    return say`Its quality is ${quality}. From 1/2 to 1 the criterion is silent, and the exact test decides.`;
  return say`Its quality is ${quality}, which is ${verdict ? 'below 1/2, so the criterion proves it best' : 'above 1, so the criterion rules it out'}.`;
}

function exactAnswer(problem: Problem, pair: Pair): Omit<Answer, 'question'> {
  const lowest = lowestTerms(pair);
  const isBest = samePair(pair, lowest);
  const [shown, best] = [pair, lowest].map((one) => turned(problem, one));
  return {
    result: [
      say`${tuple(shown)} is ${isBest ? 'best' : 'not best'}: P/Q is α itself, ${isBest ? 'in lowest terms' : say`but so is the shorter ${tuple(best)}`}.`,
    ],
    value: { best: [best], order: null, quality: 0n, criterion: isBest, isBest },
  };
}

/** A pair whose order lies past the given digits, if every continuation of them has one verdict. @throws TooFewDigits */
function beyondDigits(problem: Problem, ranked: Ranked): Omit<Answer, 'question'> {
  const { target, norm } = problem;
  const verdict = (isBest: boolean, reason: Line): Omit<Answer, 'question'> => ({
    result: [
      say`${tuple(turned(problem, ranked.pair))} has order ${orderCell(ranked)}, and is ${isBest ? 'best' : 'not best'} in the ${NORM_NAMES[norm]}, however the digits go on.`,
      reason,
      ...inversionLines(problem),
    ],
    value: { best: null, order: orderValue(ranked), isBest },
  });
  const idle = idleFactor(ranked, target.p);
  if (idle > 1n)
    return verdict(false, say`Dividing by the common factor ${idle} gives a shorter pair of the same order.`);
  const byCriterion = norm === 'max' && !ranked.atLeast ? criterion(ranked, target.p) : undefined;
  if (byCriterion !== undefined) return verdict(byCriterion, criterionLine(ranked, target.p));
  const level = target.precision;
  const { selection, steps } = solveLevel(problem, 'reduce', level);
  if (!selection.best.some(({ pair }) => samePair(pair, ranked.pair))) throw new TooFewDigits(level);
  return {
    ...verdict(true, say`It is the best pair at level ${level}, and so at every level up to its own order.`),
    check: levelCheck(problem, level, selection),
    steps: () => [...inversionSteps(problem), ...steps()],
  };
}

/** The criterion and the exact test. @throws TooFewDigits */
export function testAnswer(problem: Problem, typed: Pair): Omit<Answer, 'question'> {
  const { target, norm } = problem;
  const ranked = target.rank(turned(problem, typed));
  const { pair, order } = ranked;
  if (order === Infinity) return exactAnswer(problem, pair);
  if (ranked.atLeast || order > target.precision) return beyondDigits(problem, ranked);
  checkPrecision(order, 'the order of the pair', target.p, 3);
  const applies = norm === 'max';
  const { selection, steps } = solveLevel(problem, applies && order > 0 ? 'mahler' : 'reduce', order);
  const [rival] = selection.best;
  const isBest = selection.best.some((one) => samePair(one.pair, pair));
  const verdict = applies ? criterion(ranked, target.p) : undefined;
  const rivals = pairsOf(problem, selection.best);
  const edge = sizeOf(rival.pair, norm) < sizeOf(pair, norm) ? 'shorter' : 'as short';
  const beaten = say` ${pairList(rivals)} ${rivals.length > 1 ? 'are' : 'is'} ${edge}, with order ${orderCell(rival)}.`;
  const judged = applies
    ? criterionLine(ranked, target.p)
    : 'The criterion is for the max norm, so the exact test decides.';
  const searched = levelCheck(problem, order, selection);
  return {
    result: [
      say`${tuple(turned(problem, pair))} has order ${order}, and is ${isBest ? 'best' : 'not best'} in the ${NORM_NAMES[norm]}.${isBest ? '' : beaten}`,
      judged,
      ...inversionLines(problem),
    ],
    check: check(searched.line, searched.passed && (verdict ?? isBest) === isBest),
    steps: () => [
      ...inversionSteps(problem),
      [
        say`The order is the valuation of ${linearCombination([
          [pair[1], math`α`],
          [-pair[0], undefined],
        ])}, which is ${order}.`,
      ],
      [judged],
      ['The exact test: a pair is best when it is among the best at the level of its own order.'],
      ...steps(),
    ],
    figures: () => latticePicture(problem, order, selection, pair),
    value: {
      best: rivals,
      order: orderValue(ranked),
      quality: qualityOf(ranked, target.p),
      criterion: verdict,
      isBest,
    },
  };
}
