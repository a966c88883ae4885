import type { Topic } from '../../src/command/command.ts';
import { algebraic } from './algebraic.ts';
import { approx } from './approx.ts';
import { equivalent } from './equivalent.ts';
import { farey } from './farey.ts';
import { lll } from './lll.ts';
import { padicApprox } from './padic-approx.ts';
import { padicCf } from './padic-cf.ts';

export const approximation: Topic = {
  name: 'approximation',
  title: 'Approximation',
  entries: [
    // One line a command.
    approx,
    equivalent,
    farey,
    lll,
    padicCf,
    padicApprox,
    algebraic,
  ],
};
