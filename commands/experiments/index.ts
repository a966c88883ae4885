import type { Topic } from '../../src/command/command.ts';

export const experiments: Topic = {
  name: 'experiments',
  title: 'Experiments',
  entries: [
    // One line a command.
  ],
};
