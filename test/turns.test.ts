import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Turns } from '../src/turns.ts';

test('tasks start in order and fill the room that there is, whether those before them succeed or fail', () =>
  fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 1, max: 4 }),
      fc.array(fc.tuple(fc.nat(3), fc.boolean())),
      async (most, tasks) => {
        const turns = new Turns(most);
        const started = [];
        let [running, peak] = [0, 0];
        const outcomes = tasks.map(([length, fails], i) =>
          turns.take(async () => {
            started.push(i);
            peak = Math.max(peak, ++running);
            for (let turn = 0; turn <= length; turn++) await nextTurn();
            running -= 1;
            if (fails) throw new Error('It failed.');
          }),
        );
        expect(turns.unfinished).toBe(tasks.length);
        const failed = (await Promise.allSettled(outcomes)).map(({ status }) => status === 'rejected');
        expect(failed).toEqual(tasks.map(([, fails]) => fails));
        expect([started, peak, turns.unfinished]).toEqual([[...tasks.keys()], Math.min(most, tasks.length), 0]);
      },
    ),
  ));
