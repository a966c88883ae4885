import type { Point } from '../../answer/figure.ts';

export type Interval = readonly [low: number, high: number];

/** Past this, differences and margins overflow. */
const LARGEST = 1e300;

export const isDrawable = (value: number): boolean => typeof value === 'number' && Math.abs(value) <= LARGEST;

export const isDrawablePoint = ([x, y]: Point): boolean => isDrawable(x) && isDrawable(y);

export function extent(values: readonly number[]): Interval | undefined {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return low <= high ? [low, high] : undefined;
}
