import type { Topic } from '../../src/command/command.ts';
import { help } from './help.ts';

export const classroom: Topic = {
  name: 'classroom',
  title: 'The class server',
  entries: [
    // One line a command.
    help,
  ],
};
