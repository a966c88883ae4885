import type { Topic } from '../../src/command/command.ts';
import { cf } from './cf.ts';
import { factor } from './factor.ts';
import { legendre } from './legendre.ts';
import { padic } from './padic.ts';
import { pell } from './pell.ts';

export const headline: Topic = {
  name: 'headline',
  title: 'The headline five',
  entries: [
    // One line a command.
    factor,
    legendre,
    cf,
    padic,
    pell,
  ],
};
