import type { Topic } from '../../src/command/command.ts';
import { isprime } from './isprime.ts';
import { primesGroup } from './primes.ts';

export const primes: Topic = {
  name: 'primes',
  title: 'Primes',
  entries: [
    // One line a command.
    isprime,
    primesGroup,
  ],
};
