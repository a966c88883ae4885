import { expect, it } from 'vitest';
import { ENTRIES } from '../../commands/registry.ts';
import { readArguments } from '../../src/command/arguments.ts';
import { locate } from '../../src/command/dispatch.ts';
import { Budget } from '../../src/math/core/budget.ts';
import { COMMANDS } from '../support/questions.ts';

const plain = (value) => JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}` : part));

// Discord puts whatever is pasted after a command into its first box.
it.each(COMMANDS)(
  'each example of /$path means the same when it is pasted into the first box',
  ({ parameters, examples }) => {
    for (const { ask } of examples) {
      const { command, given } = locate(ask, ENTRIES);
      const read = (form) => plain(readArguments(command, form, new Budget()));
      const first = parameters.find(({ positional }) => positional);
      expect(read(first ? { [first.name]: given } : given), ask).toBe(read(given));
    }
  },
);
