import { expect, test } from 'vitest';
import { ENTRIES } from '../../commands/registry.ts';
import { locate } from '../../src/command/dispatch.ts';

test('a server’s command is suggested for a slip, and is explained at the terminal', () => {
  expect(() => locate('setings show', ENTRIES)).toThrow('Did you mean /settings?');
  expect(() => locate('/daily show', ENTRIES)).toThrow('/daily works only in Discord and Slack.');
});
