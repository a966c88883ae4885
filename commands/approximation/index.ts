import type { Topic } from '../../src/command/command.ts';

export const approximation: Topic = {
  name: 'approximation',
  title: 'Approximation',
  entries: [
    // One line a command.
  ],
};
