import type { Topic } from '../../src/command/command.ts';
import { circle } from './circle.ts';
import { curve } from './curve.ts';
import { satotate } from './satotate.ts';

export const experiments: Topic = {
  name: 'experiments',
  title: 'Experiments',
  entries: [
    // One line a command.
    curve,
    satotate,
    circle,
  ],
};
