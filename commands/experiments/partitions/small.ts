import type { Step } from '../../../src/answer/answer.ts';
import type { Figure, Shape } from '../../../src/answer/figure.ts';
import { join, math } from '../../../src/answer/formula.ts';
import { type Line, say } from '../../../src/answer/prose.ts';

/** As many partitions as one picture or one list has room for. */
export const MOST_LISTED = 22n;

export const sums = (partitions: readonly number[][]): Line => join(partitions.map((parts) => join(parts, '+')));

export const listingStep = (partitions: readonly number[][]): Step => [
  'Write them out, the greatest part first.',
  sums(partitions),
];

/** Ramanujan's congruences, where one applies to n. */
export const ramanujanModuli = (n: number): number[] => [5, 7, 11].filter((m) => (24 * n) % m === 1);

export function congruenceLines(n: number): Line[] {
  return ramanujanModuli(n).map(
    (m) => say`It is a multiple of ${m}, as Ramanujan proved of every ${math`p(${m}k + ${n % m})`}.`,
  );
}

/** Ferrers's diagrams, set like words on lines. With `byLength`, the colour tells an even number of parts from an odd. */
export function diagrams(n: number, partitions: readonly number[][], byLength: boolean): Figure {
  const caption = (parts: readonly number[]): string => parts.join('+');
  const width = byLength ? 3.4 * n : (0.6 * n + 2.6) * n;
  // The width of one character of a caption, once the drawing is scaled to fit.
  const letter = width / 50;
  const shapes: Shape[] = [];
  let [x, y, tallest] = [0, 0, 0];
  for (const parts of partitions) {
    const needed = Math.max(parts[0], caption(parts).length * letter);
    if (x + needed > width) [x, y, tallest] = [0, y - tallest - 5 * letter, 0];
    const fill = byLength && parts.length % 2 === 1 ? 'orange' : 'blue';
    shapes.push({ shape: 'text', at: [x, y + 1.3 * letter], text: caption(parts), size: 15, anchor: 'start' });
    for (const [row, part] of parts.entries()) {
      for (let i = 0; i < part; i++) {
        shapes.push({ shape: 'rectangle', at: [x + i, y - row - 0.9], width: 0.9, height: 0.9, fill });
      }
    }
    [x, tallest] = [x + needed + 2.5 * letter, Math.max(tallest, parts.length)];
  }
  const title = `The ${partitions.length} partitions of ${n}${byLength ? ' into distinct parts' : ''}`;
  const legend = [
    { colour: 'blue', label: 'an even number of parts' },
    { colour: 'orange', label: 'an odd number' },
  ] as const;
  return {
    kind: 'drawing',
    name: 'partitions',
    title,
    subtitle: 'Each row of squares is one part',
    alt: `${title}, each drawn as rows of squares.`,
    shapes,
    legend: byLength ? legend : undefined,
  };
}
