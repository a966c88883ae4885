import type { Topic } from '../../src/command/command.ts';

export const course: Topic = {
  name: 'course',
  title: 'A first course',
  entries: [
    // One line a command.
  ],
};
