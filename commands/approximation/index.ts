import type { Topic } from '../../src/command/command.ts';
import { algebraic } from './algebraic.ts';
import { padicApprox } from './padic-approx.ts';
import { padicCf } from './padic-cf.ts';

export const approximation: Topic = {
  name: 'approximation',
  title: 'Approximation',
  entries: [
    // One line a command.
    padicCf,
    padicApprox,
    algebraic,
  ],
};
