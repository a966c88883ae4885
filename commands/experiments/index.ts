import type { Topic } from '../../src/command/command.ts';
import { bernoulli } from './bernoulli.ts';
import { circle } from './circle.ts';
import { crypto } from './crypto.ts';
import { curve } from './curve.ts';
import { fermat } from './fermat.ts';
import { modular } from './modular.ts';
import { partitions } from './partitions.ts';
import { satotate } from './satotate.ts';

export const experiments: Topic = {
  name: 'experiments',
  title: 'Experiments',
  entries: [
    // One line a command.
    curve,
    satotate,
    circle,
    partitions,
    modular,
    bernoulli,
    fermat,
    crypto,
  ],
};
