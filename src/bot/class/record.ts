// A student's own data: /record and /erase.
import type { Part } from '../../render/reply.ts';
import type { Tally } from '../../store/scores.ts';
import { button } from '../buttons.ts';
import type { Exchange, Message } from '../chat.ts';
import type { BotContext } from '../context.ts';
import { plainMessage } from '../messages.ts';
import { line, plural } from '../wording.ts';
import type { Call } from './call.ts';

const LEVELS = [1, 2, 3];

function tallyTable(tallies: readonly Tally[]): Part {
  const topics = [...new Set(tallies.map((tally) => tally.topic))];
  const cell = (topic: string, level: number): string => {
    const tally = tallies.find((found) => found.topic === topic && found.level === level);
    return tally ? `${tally.solved}/${tally.tried}` : '–';
  };
  const rows = [
    ['level', ...LEVELS.map(String)],
    ...topics.map((topic) => [topic, ...LEVELS.map((level) => cell(topic, level))]),
  ];
  const width = (column: number): number => Math.max(...rows.map((row) => row[column].length));
  const aligned = rows.map((row) => row.map((text, i) => (i === 0 ? text.padEnd(width(i)) : text.padStart(width(i)))));
  return { kind: 'table', text: aligned.map((row) => row.join('  ')).join('\n') };
}

export function showRecord({ context, exchange: { asker } }: Call): Message {
  const tallies = context.store.scores.of(asker.server, asker.user);
  const total = (key: 'solved' | 'tried'): number => tallies.reduce((sum, tally) => sum + tally[key], 0);
  const practice =
    tallies.length > 0
      ? [line(`You have solved ${total('solved')} of ${plural(total('tried'), 'exercise')}.`), tallyTable(tallies)]
      : [line('You have not finished an exercise here yet. `/practice` gives you one.')];
  const challenges = context.store.posts.solvedBy(asker.server, asker.user);
  const daily = challenges > 0 ? [line(`You have solved ${plural(challenges, 'daily challenge')}.`)] : [];
  return plainMessage('Your record', [...practice, ...daily]);
}

export function offerErasing(): Message {
  const warning = 'This erases your stored questions and your record, and cannot be undone. Messages in channels stay.';
  return plainMessage('Erase your data', [line(warning)], [button('Erase my data', 'erase', '')]);
}

/** Erases the data of whoever pressed the button, so it needs no check of who that is. */
export async function eraseConfirmed(context: BotContext, exchange: Exchange): Promise<void> {
  exchange.expect('replace');
  await context.limiter.countLightRequest(exchange.asker);
  context.store.eraseUser(exchange.asker.user);
  await exchange.answer(plainMessage('Erase your data', [line('Your stored questions and your record are erased.')]));
}
