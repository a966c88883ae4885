import type { Topic } from '../../src/command/command.ts';

export const primes: Topic = {
  name: 'primes',
  title: 'Primes',
  entries: [
    // One line a command.
  ],
};
