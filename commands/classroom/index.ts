import type { Topic } from '../../src/command/command.ts';
import { help } from './help.ts';
import { number } from './number.ts';
import { practice } from './practice.ts';

export const classroom: Topic = {
  name: 'classroom',
  title: 'The class server',
  entries: [number, practice, help],
};
