import type { Step } from '../../../src/answer/answer.ts';
import type { Colour, Figure, GridCell, Key } from '../../../src/answer/figure.ts';
import { join, math } from '../../../src/answer/formula.ts';
import { elided } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { primesBetween } from '../../../src/math/primes/segmented-sieve.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';

/** The most numbers that a picture can show with their digits. */
export const SIEVE_PICTURE_WIDTH = 300;

const STRIKERS: readonly (readonly [number, Colour])[] = [
  [2, 'grey'],
  [3, 'sky'],
  [5, 'yellow'],
  [7, 'purple'],
];

export function sieveStep(last: number): Step {
  const root = Math.floor(Math.sqrt(last));
  if (root < 2) return ['A composite is at least 4, so there is nothing to strike out.'];
  const primes = root > 100_000 ? '' : say`: ${join(elided(primesUpTo(root), 15))}`;
  return [
    say`Take each prime p up to ${math`⌊√${last}⌋ = ${root}`}${primes}. Strike out its multiples from ${math`p^2`} on. What is left, apart from 1, is prime.`,
  ];
}

/** The numbers from `first` ≥ 1 to `last` in rows of ten, each composite coloured by the prime that strikes it first. */
export function sievePicture(
  first: number,
  last: number,
  marked?: { primes: ReadonlySet<number>; label: string },
): Figure {
  const primes = new Set(primesBetween(first, last));
  const keys = new Map<Colour, string>();
  const cell = (n: number): GridCell | null => {
    if (n < first || n > last) return null;
    const text = last < 10_000 ? `${n}` : `${n}`.slice(-3);
    if (n === 1) return { text };
    const [p, struckColour] = STRIKERS.find(([striker]) => n % striker === 0) ?? [undefined, 'white' as const];
    const [colour, meaning]: [Colour, string] = marked?.primes.has(n)
      ? ['orange', marked.label]
      : primes.has(n)
        ? ['green', 'prime']
        : [struckColour, `struck by ${p ?? 'a greater prime'}`];
    keys.set(colour, meaning);
    return { text, colour, struck: !primes.has(n) };
  };
  const start = first - ((first - 1) % 10);
  const rows = Array.from({ length: Math.ceil((last - start + 1) / 10) }, (_, row) =>
    Array.from({ length: 10 }, (_, column) => cell(start + 10 * row + column)),
  );
  const order: Colour[] = ['orange', 'green', ...STRIKERS.map(([, colour]) => colour), 'white'];
  const legend = order.flatMap((colour): Key[] => (keys.has(colour) ? [{ colour, label: `${keys.get(colour)}` }] : []));
  return {
    kind: 'grid',
    name: 'sieve',
    title: `The sieve of Eratosthenes from ${first} to ${last}`,
    subtitle: last < 10_000 ? undefined : 'Each number is shown by its last three digits',
    alt: `The numbers from ${first} to ${last} with the composites struck out, leaving ${primes.size} primes.`,
    rows,
    legend,
  };
}
