import type { Group } from '../../src/command/command.ts';
import { count } from './circle/count.ts';
import { near } from './circle/near.ts';
import { records } from './circle/records.ts';

export const circle: Group = {
  name: 'circle',
  summary: 'Gauss’s circle problem: lattice points in a circle, and the records of the error',
  description:
    'P(t) is the number of integer pairs with x² + y² ≤ t, so t is the square of the radius. It is close to the area πt, and how large the error E(t) = P(t) − πt can grow is an open problem.',
  likely: ['/circle count #', '/circle count r=#', '/circle records #'],
  subcommands: [count, records, near],
};
