import type { Figure, Layer, Point } from '../../../src/answer/figure.ts';
import { power, tuple } from '../../../src/answer/formula.ts';
import { digitCount } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { circleAround, pairsNear } from '../../../src/math/padic/approximation/nearby.ts';
import { height, type Norm, negated, type Pair, samePair } from '../../../src/math/padic/approximation/pair.ts';
import type { Selection } from '../../../src/math/padic/approximation/target.ts';
import { powerOf } from '../../../src/math/padic/padic.ts';
import { toText } from '../../../src/render/unicode.ts';
import { type Problem, pairsOf, turned } from './problem.ts';
import { NORM_NAMES } from './wording.ts';

/** How many radii of the ball the picture reaches in each direction. */
const REACH = 2.6;
const MOST_PLAIN_DIGITS = 5;

const radiusOf = ([x, y]: Point, norm: Norm): number =>
  norm === 'max'
    ? Math.max(Math.abs(x), Math.abs(y))
    : norm === 'euclid'
      ? Math.hypot(x, y)
      : Math.abs(x) + Math.abs(y);

function outline(radius: number, norm: Norm): Point[] {
  const corners = norm === 'euclid' ? 120 : 4;
  const [turn, reach] = norm === 'max' ? [0.5, radius * Math.SQRT2] : [0, radius];
  return Array.from({ length: corners }, (_, k) => {
    const angle = (2 * Math.PI * (k + turn)) / corners;
    return [reach * Math.cos(angle), reach * Math.sin(angle)];
  });
}

const outward = ([P, Q]: Pair): 'above' | 'left' | 'right' => (P * P < Q * Q ? 'above' : P < 0n ? 'left' : 'right');

/** The lattice of one level, with the norm's ball grown until it meets a pair. */
export function latticePicture(
  problem: Problem,
  level: number,
  { nearBest, best }: Selection,
  tested?: Pair,
): Figure[] {
  const { target, norm, inverted } = problem;
  const { pair } = best[0];
  const dropped = digitCount(height(pair)) > MOST_PLAIN_DIGITS ? digitCount(height(pair)) - 1 : 0;
  const place = (one: Pair): Point => [
    Rational.of(one[0], powerOf(10n, dropped)).toNumber(),
    Rational.of(one[1], powerOf(10n, dropped)).toNumber(),
  ];
  const radius = radiusOf(place(pair), norm);
  const edge = REACH * radius;
  const inSight = (point: Point): boolean => radiusOf(point, 'max') <= edge;
  const near =
    pairsNear(pair, target.residue(level), powerOf(target.p, level), 14n * circleAround(pair, norm), target.budget) ??
    [];
  const winners = pairsOf(problem, best);
  const others = pairsOf(problem, nearBest).filter((one) => !winners.some((winner) => samePair(one, winner)));
  const both = (pairs: readonly Pair[]): Point[] =>
    pairs
      .flatMap((one) => [one, negated(one)])
      .map(place)
      .filter(inSight);
  const marked: Layer[] = [
    {
      mark: 'points',
      label: 'as short, of lower order',
      colour: 'orange',
      shape: 'diamond',
      radius: 7,
      points: both(others),
    },
    { mark: 'points', label: 'best', colour: 'red', radius: 7, points: both(winners) },
    {
      mark: 'points',
      label: 'the pair tested',
      colour: 'green',
      shape: 'ring',
      radius: 11,
      points: both(tested ? [turned(problem, tested)] : []),
    },
  ];
  const axis = (name: string) => ({
    label: dropped === 0 ? name : `${name} / ${toText(power(10, dropped))}`,
    domain: [-edge, edge] as const,
    integer: dropped === 0,
  });
  const names = dropped === 0 ? winners.map((one) => toText(tuple(one))) : [];
  return [
    {
      kind: 'chart',
      name: 'lattice',
      title: `The pairs of order ${level} or more`,
      subtitle: `The ball of the ${NORM_NAMES[norm]} grows until it meets one`,
      alt: `The lattice of level ${level}, with the ball of the ${NORM_NAMES[norm]} through the best pairs ${names.join(' and ')}`.trim(),
      x: axis('P'),
      y: axis('Q'),
      equalAspect: true,
      layers: [
        { mark: 'polygon', colour: 'sky', points: outline(radius, norm) },
        {
          mark: 'points',
          colour: 'blue',
          label: 'lattice',
          radius: 4,
          points: near.map(([P, Q]) => place(inverted ? [Q, P] : [P, Q])).filter(inSight),
        },
        ...marked.filter((layer) => layer.mark === 'points' && layer.points.length > 0),
        ...names.map(
          (text, i): Layer => ({
            mark: 'labels',
            colour: 'black',
            side: outward(winners[i]),
            labels: [{ at: place(winners[i]), text }],
          }),
        ),
      ],
    },
  ];
}
