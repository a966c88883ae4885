// /settings off and /settings on.

import { SERVER_COMMANDS } from '../../command/server-commands.ts';
import { InputError, quoted } from '../../input/input-error.ts';
import { didYouMean } from '../../input/suggest.ts';
import type { Part } from '../../render/reply.ts';
import { type Closure, EVERY_CHANNEL, EVERY_COMMAND } from '../../store/settings.ts';
import { DAY_MS } from '../../store/store.ts';
import type { Message } from '../chat.ts';
import { plainMessage } from '../messages.ts';
import { appliesTo } from '../rules.ts';
import { line, listed, waitOf } from '../wording.ts';
import { momentOf, nextTime } from './calendar.ts';
import type { Call } from './call.ts';
import { readChoice } from './own-arguments.ts';
import { readLength, readTime } from './times.ts';
import { readZone } from './zones.ts';

/** The commands that give away the answer to each command's questions. /practice shows the working of any. */
export const SIDE_DOORS: Readonly<Record<string, readonly string[]>> = {
  factor: ['arith', 'number', 'crypto'],
  isprime: ['factor', 'primes', 'arith', 'number'],
  legendre: ['sqrtmod', 'crt', 'solve', 'residues'],
  cf: ['approx', 'pell', 'equivalent'],
  approx: ['cf'],
  pell: ['solve', 'crt', 'sqrtmod', 'number'],
  solve: ['crt', 'sqrtmod', 'inverse', 'dlog', 'pell'],
  crt: ['solve', 'sqrtmod'],
  sqrtmod: ['solve', 'crt', 'legendre', 'padic'],
  gcd: ['calc', 'inverse'],
  inverse: ['calc', 'gcd', 'solve', 'crt', 'sqrtmod', 'crypto'],
  order: ['dlog', 'residues', 'decimal'],
  primroot: ['residues', 'order'],
  dlog: ['solve', 'crt', 'sqrtmod', 'residues', 'crypto'],
  arith: ['calc', 'number'],
  squares: ['number', 'solve'],
};

const ALWAYS_ON = ['help', ...SERVER_COMMANDS.map((command) => command.name)];

function readCommands({ context, options, words }: Call): string[] {
  const names = context.catalogue.map((command) => command.name).filter((name) => !ALWAYS_ON.includes(name));
  const typed = (options.commands ?? words)
    .toLowerCase()
    .split(/[\s,/]+/)
    .filter((word) => word && word !== 'and');
  if (typed.length === 0) throw new InputError('Name the commands, or say “all”.');
  return typed.map((name) => {
    if (['all', 'everything', '*'].includes(name)) return EVERY_COMMAND;

    if (ALWAYS_ON.includes(name)) throw new InputError(`/${name} is always on.`);
    if (names.includes(name)) return name;
    if (/^(\d|until$|for$)/.test(name)) throw new InputError('Give the end by name, as until=90m or until=14:30.');
    throw new InputError(`There is no command ${quoted(name)}.${didYouMean(name, names, '/')}`);
  });
}

function zoneOf({ context, exchange, options }: Call): string {
  const { settings, schedules } = context.store;
  const { server } = exchange.asker;
  const zone = options.zone ? readZone(options.zone) : (settings.of(server).zone ?? schedules.in(server)[0]?.zone);
  if (!zone)
    throw new InputError('A time of day needs a zone, the first time.', '/settings off all until=14:30 zone=London');
  if (options.zone) settings.change(server, { zone });
  return zone;
}

function endOf(call: Call, text: string): number {
  const now = call.context.now();
  if (/^(0\d|[7-9]|1\d|2[0-3])h(\d\d)?$/i.test(text)) {
    const [hours, minutes] = text.toLowerCase().split('h');
    const length = `${Number(hours)} hours${minutes ? ` ${minutes} min` : ''}`;
    throw new InputError(
      `${quoted(text)} could be a time or a length. Write ${hours}:${minutes || '00'} or ${length}.`,
    );
  }
  const length = readLength(text.replace(/^(\d)h(\d\d)$/i, '$1h $2m'));
  if (length !== undefined) return now + length;
  const [, date, time] = /^(\d{4}-\d\d-\d\d)?[T\s]*(.*)$/is.exec(text) ?? [];
  if (/^\d{1,3}$/.test(time)) throw new InputError(`${quoted(text)} needs a unit, as in 90m, or minutes, as in 14:00.`);
  const minute = date && !time ? 0 : readTime(time);
  const zone = zoneOf(call);
  const end = date ? momentOf(date, minute, zone) : nextTime({ minute, zone, days: '0123456' }, now);
  if (end === undefined) throw new InputError(`There is no date ${date}.`);
  return end;
}

function readUntil(call: Call): number | null {
  const text = call.options.until?.trim();
  if (text === undefined) return null;
  const end = endOf(call, text);
  const ahead = end - call.context.now();
  if (ahead > 0 && ahead <= 366 * DAY_MS) return end;
  throw new InputError(`The end must be in the next year, and ${quoted(text)} is not.`);
}

const wholeServer = ({ info, options }: Call): boolean =>
  /^(workspace|everywhere|all)$/i.test(options.where ?? '') ||
  readChoice(info, 'where', options.where?.replace(/^here$/i, 'channel') ?? 'channel') === 'server';

const MOST_LINES = 6;

export function closureLines({ context, exchange: { asker } }: Call): Part[] {
  const now = context.now();
  const whereAndWhen = (closure: Closure): string => {
    const channel = appliesTo(closure, asker) ? 'this channel' : `channel \`${closure.channel}\``;
    const when = closure.until === null ? 'until switched on' : `for another ${waitOf(closure.until - now)}`;
    return `Off in ${closure.channel === EVERY_CHANNEL ? 'the whole server' : channel}, ${when}`;
  };
  const groups = new Map<string, Set<string>>();
  for (const closure of context.store.settings.closures(asker.server, now)) {
    const name = closure.command === EVERY_COMMAND ? 'every command but help' : closure.command;
    groups.set(whereAndWhen(closure), new Set(groups.get(whereAndWhen(closure))).add(name));
  }
  const lines = [...groups].map(([heading, names]) => line(`${heading}: ${listed([...names])}.`));
  if (lines.length === 0) return [line('Every command is on.')];
  const more = lines.length > MOST_LINES ? [line(`There are ${lines.length - MOST_LINES} more such lines.`)] : [];
  return [...lines.slice(0, MOST_LINES), ...more];
}

export function switchOff(call: Call): Message {
  const { context, exchange } = call;
  const named = readCommands(call);
  const channel = wholeServer(call) ? EVERY_CHANNEL : exchange.asker.channel;
  const until = readUntil(call);
  const closures = named.flatMap((cause) => {
    const doors = cause === EVERY_COMMAND ? [] : [...(SIDE_DOORS[cause] ?? []), 'practice'];
    return [cause, ...doors].map((command) => ({ channel, command, cause, until }));
  });
  context.store.settings.close(exchange.asker.server, closures);
  const extra = [...new Set(closures.map((closure) => closure.command))].filter((name) => !named.includes(name));
  const why = `That includes ${listed(extra)}, which could give the same answers. \`/settings on ${extra[0]}\` would allow that one.`;
  return plainMessage('Settings', [...closureLines(call), ...(extra.length > 0 ? [line(why)] : [])]);
}

export function switchOn(call: Call): Message {
  const { context, exchange } = call;
  const { settings } = context.store;
  const named = readCommands(call);
  const everywhere = wholeServer(call);
  const here = settings
    .closures(exchange.asker.server, context.now())
    .filter((closure) => everywhere || appliesTo(closure, exchange.asker));
  const all = named.includes(EVERY_COMMAND);
  if (!all && here.some((closure) => closure.command === EVERY_COMMAND)) {
    throw new InputError('Every command is off together. Switch all on, then some off.', '/settings on all');
  }
  const undone = here.filter(({ command, cause }) => all || named.includes(command) || named.includes(cause));
  settings.reopen(exchange.asker.server, undone);
  return plainMessage('Settings', closureLines(call));
}
