import { type Answer, check, type Step, table } from '../../../src/answer/answer.ts';
import { math, power, tuple } from '../../../src/answer/formula.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { InputError } from '../../../src/input/input-error.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { min, range } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { qualityOf } from '../../../src/math/padic/approximation/criterion.ts';
import { runMahler } from '../../../src/math/padic/approximation/mahler.ts';
import { height } from '../../../src/math/padic/approximation/pair.ts';
import {
  constructSharp,
  type SharpConstruction,
  type SharpExample,
  sharpForTwo,
} from '../../../src/math/padic/approximation/sharpness.ts';
import { exactPadic } from '../../../src/math/padic/number.ts';
import { powerOf } from '../../../src/math/padic/padic.ts';
import { latticePicture } from './picture.ts';
import { pairsOf, problemFor } from './problem.ts';
import { pairList, valued } from './wording.ts';

const EXAMPLE = '/padic-approx 5 level=9 show=sharp';
const MOST_MOVES_SHOWN = 14n;

function constructionSteps({ first, start, moves, alpha, pair, better }: SharpConstruction, N: bigint): Step[] {
  const shown = [...range(0n, min(moves, MOST_MOVES_SHOWN)), ...(moves > MOST_MOVES_SHOWN ? [moves] : [])];
  const rows = shown.map((n) => {
    const [A, Q] = [start.alpha - 2n * n, start.pair[1] + n];
    return [n, A, Q * A - N, Q];
  });
  return [
    [
      say`With ${math`N = ${N}`}, take ${math`α = ⌊√{2N}⌋ = ${first.alpha}`}, ${math`Q = ⌊N/α⌋ + 1 = ${first.pair[1]}`} and ${math`P = Qα - N = ${first.pair[0]}`}.`,
      ...(start.alpha === first.alpha
        ? []
        : [say`P is below Q, so raise α by 1, which makes ${math`P = ${start.pair[0]}`}.`]),
    ],
    [
      say`Lower α by 2 and raise Q by 1 until ${math`P = Qα - N`} is at most Q. That takes ${counted(moves, 'move')}.`,
      table(['moves', 'α', 'P', 'Q'], rows),
      ...(moves > MOST_MOVES_SHOWN + 1n ? ['The rows before the last are left out.'] : []),
    ],
    [
      say`For ${math`α = ${alpha}`}, the pair ${tuple(pair)} has ${math`Qα - P = N`}. So does the shorter ${math`(P - α, Q - 1) = ${tuple(better)}`}.`,
    ],
  ];
}

const familySteps = (n: number, families: readonly SharpExample[]): Step[] => [
  [
    say`With ${math`h = 2^${n - 1}`}, the pair ${math`(h - 1, h + 1)`} has order ${2 * n - 1} for ${math`α = 2h - 1`}, but ${math`(-h, h)`} is shorter and has that order too.`,
    ...(families.length > 1
      ? [
          say`The same goes wrong for ${math`(-h - 1, h - 1)`} with ${math`α = 2h + 1`}, and for ${math`(-h - 3, h + 1)`} with ${math`α = 2h - 3`}.`,
        ]
      : []),
    table(
      ['α', '(P, Q)'],
      families.map(({ alpha, pair }) => [alpha, tuple(pair)]),
    ),
  ],
];

/** A number with a pair that is not best, though its quality is little above 1/2. */
export function sharpAnswer(p: bigint, level: number | undefined, hasX: boolean, budget: Budget): Answer {
  if (level === undefined || level < 3) throw new InputError('The construction needs a level of 3 or more.', EXAMPLE);
  if (p === 2n && level % 2 === 0)
    throw new InputError('For p = 2 the construction needs an odd level.', '/padic-approx 2 level=13 show=sharp');
  const construction = p === 2n ? undefined : constructSharp(p, level);
  const families = construction ? [construction] : sharpForTwo((level + 1) / 2);
  const [{ alpha, pair }] = families;
  const problem = problemFor(exactPadic(Rational.of(alpha), p), 'max', budget);
  const ranked = problem.target.rank(pair);
  const selection = runMahler(problem.target, level);
  const best = pairsOf(problem, selection.best);
  const quality = qualityOf(ranked, p);
  return {
    question: say`How sharp the criterion is, modulo ${power(p, level)}`,
    result: [
      say`For ${math`α = ${alpha}`}, the pair ${tuple(pair)} has order ${level} and quality ${math`${height(pair)}^2/${p}^${level} ${valued(quality)}`}, yet it is not best: ${pairList(best)} ${best.length > 1 ? 'are' : 'is'} shorter.`,
      'The quality of such pairs tends to 1/2 as the level grows, so the criterion’s bound of 1/2 cannot be raised.',
      ...(hasX ? ['The construction makes its own number, so x is not used.'] : []),
    ],
    check: check(
      'Mahler’s repaired algorithm confirms the order, and finds the shorter pair',
      ranked.order === level && height(best[0]) < height(pair),
    ),
    steps: () =>
      construction ? constructionSteps(construction, powerOf(p, level)) : familySteps((level + 1) / 2, families),
    figures: () => latticePicture(problem, level, selection, pair),
    value: { alpha, pair, best, order: level, quality, isBest: false },
  };
}
