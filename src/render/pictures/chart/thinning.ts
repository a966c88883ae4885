import type { Point } from '../../../answer/figure.ts';
import { position, type Scales } from './scales.ts';

/** One point for each pixel that has any. */
export function distinctOnPage(points: readonly Point[], { x, y }: Scales): Point[] {
  const taken = new Set<number>();
  return points.filter(([across, up]) => {
    const pixel = Math.round(2 * position(across, x)) * 4096 + Math.round(2 * position(up, y));
    return !taken.has(pixel) && taken.add(pixel);
  });
}

/** Of each run of points within one column of pixels, the first, lowest, highest and last: the line looks the same. */
export function outlineOnPage(points: readonly Point[], { x }: Scales): Point[] {
  const column = (i: number): number => Math.round(2 * position(points[i][0], x));
  const kept: Point[] = [];
  for (let first = 0, next = 0; first < points.length; first = next) {
    let [lowest, highest] = [first, first];
    for (const here = column(next++); next < points.length && column(next) === here; next++) {
      if (points[next][1] < points[lowest][1]) lowest = next;
      if (points[next][1] > points[highest][1]) highest = next;
    }
    for (const i of new Set([first, lowest, highest, next - 1].sort((a, b) => a - b))) kept.push(points[i]);
  }
  return kept;
}

/** At most `most` items, evenly spread. */
export function sampled<T>(items: readonly T[], most: number): readonly T[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, i) => items[Math.floor((i * items.length) / most)]);
}
