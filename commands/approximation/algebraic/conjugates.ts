import type { Step } from '../../../src/answer/answer.ts';
import type { Figure, Point } from '../../../src/answer/figure.ts';
import { say } from '../../../src/answer/prose.ts';
import { complexRoots } from '../../../src/math/algebraic/conjugates.ts';
import { type Algebraic, sizeInBits } from '../../../src/math/algebraic/number.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { degree } from '../../../src/math/polynomial/dense.ts';
import type { ComplexBall } from '../../../src/math/real/complex.ts';
import { firstRows } from '../../shared/rows.ts';
import { approximately, narrowed } from './shared.ts';

// Past these the roots take longer to find than the answer did.
const MOST_DEGREE = 24;
const MOST_BITS = 100;

const pointOf = ({ re, im }: ComplexBall): Point => [re.toNumber(), im?.toNumber() ?? 0];

/** The real ones first. */
export const inOrder = (roots: readonly ComplexBall[]): ComplexBall[] =>
  roots.toSorted(
    (z, w) =>
      Number(z.im !== undefined) - Number(w.im !== undefined) ||
      pointOf(w)[0] - pointOf(z)[0] ||
      pointOf(w)[1] - pointOf(z)[1],
  );

/** The table and the picture of all the roots of a minimal polynomial, found only when one of them is asked for. */
export function conjugatesOf(x: Algebraic, budget: Budget): { steps(): Step[]; figures(): Figure[] } {
  const n = degree(x.minimal);
  if (n < 2 || n > MOST_DEGREE || sizeInBits(x.minimal) > MOST_BITS) return { steps: () => [], figures: () => [] };
  let found: ComplexBall[] | undefined;
  const roots = (): ComplexBall[] => (found ??= inOrder(complexRoots(x.minimal, 128, budget)));
  return {
    steps: () => [
      [
        say`Its ${n} roots are the conjugates of the number. To six places:`,
        ...firstRows([], roots(), (z) => [approximately(z)]),
      ],
    ],
    figures: () => [
      {
        kind: 'chart',
        name: 'conjugates',
        title: `The ${n} conjugates in the complex plane`,
        alt: `The ${n} roots of the minimal polynomial, of which ${roots().filter(({ im }) => !im).length} are real`,
        x: { label: 'real part' },
        y: { label: 'imaginary part' },
        layers: [
          { mark: 'rule', y: 0, colour: 'grey' },
          { mark: 'points', label: 'roots', points: roots().map(pointOf), radius: 5, colour: 'blue' },
          {
            mark: 'points',
            label: 'the number',
            shape: 'ring',
            radius: 10,
            colour: 'orange',
            points: [pointOf(narrowed(x.at, budget))],
          },
        ],
      },
    ],
  };
}
