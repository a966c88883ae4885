import type { Topic } from '../../src/command/command.ts';
import { calc } from './calc.ts';
import { gcd } from './gcd.ts';
import { inverse } from './inverse.ts';

export const course: Topic = {
  name: 'course',
  title: 'A first course',
  entries: [
    // One line a command.
    calc,
    gcd,
    inverse,
  ],
};
