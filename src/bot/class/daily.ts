// The /daily commands.

import { DAILY_LEVELS } from '../../command/server-commands.ts';
import { InputError } from '../../input/input-error.ts';
import type { Part } from '../../render/reply.ts';
import type { Schedule, Timetable } from '../../store/schedules.ts';
import type { Message } from '../chat.ts';
import { plainMessage, replyMessage } from '../messages.ts';
import { Refusal } from '../refusal.ts';
import { rulesOf } from '../rules.ts';
import { line, plural } from '../wording.ts';
import { localDate, localText, nextTime } from './calendar.ts';
import type { Call } from './call.ts';
import { readChoice } from './own-arguments.ts';
import { solutionLine } from './post-maker.ts';
import { daysOfWord, daysText, readDays, readTime, TIME, timeText } from './times.ts';
import { readZone, zoneText } from './zones.ts';

const TITLE = 'Number of the day';
const NONE = 'This channel has no number of the day. An admin can start one with `/daily set 8:30 London`.';
/** So that one server cannot hold up the posts of the others. */
const SCHEDULES_PER_SERVER = 100;

/** Tells the time, the days and the level by their looks, in any order. What is left is the zone. */
function sortWords(text: string): Record<string, string | undefined> {
  const time = new RegExp(`(?<=^|\\s)${TIME.source}(?=[\\s,]|$)`, 'i').exec(text)?.[0];
  const words = (time ? text.replace(time, ' ') : text)
    .replace(/\s+to\s+/gi, '-')
    .split(/[\s,]+/)
    .filter((word) => !/^(|at|in|on|and|every|level)$/i.test(word));
  const level = words.find(
    (word) => word.length > 2 && DAILY_LEVELS.some((known) => known.startsWith(word.toLowerCase())),
  );
  const days = words.filter((word) => daysOfWord(word) !== undefined);
  const unreadTime = time ? undefined : words.find((word) => /^\d/.test(word));
  const zone = words.filter((word) => word !== level && word !== unreadTime && !days.includes(word));
  return { time: time ?? unreadTime, level, days: days.join(',') || undefined, zone: zone.join(' ') || undefined };
}

const timetableText = ({ days, minute, zone }: Timetable): string =>
  `${daysText(days)} at ${timeText(minute)} (${zoneText(zone)})`;

/** The next time that will bring a post: a day that has had its post gets no other. */
function nextPostTime({ context, exchange }: Call, timetable: Timetable, from: number): number {
  const post = context.store.posts.on(exchange.asker, localDate(from, timetable.zone));
  return post && post.state !== 'ready' ? nextTime(timetable, from) : from;
}

export async function setDaily(call: Call): Promise<Message> {
  const { context, exchange, info } = call;
  const { schedules } = context.store;
  const { server, channel } = exchange.asker;
  const sorted = sortWords(call.words);
  // With the zone named, words that are left over can only have been meant for the time.
  const unread = call.options.zone ? sorted.zone : undefined;
  const { time = unread, zone, days, level }: Call['options'] = { ...sorted, ...call.options };
  const before = schedules.at({ server, channel });
  const minute = time ? readTime(time) : before?.minute;
  const place = zone ? readZone(zone) : before?.zone;
  if (minute === undefined || !place) throw new InputError('Give a time of day, and a city or a time zone.');
  const timetable = { minute, zone: place, days: days ? readDays(days) : (before?.days ?? '12345') };
  const chosenLevel = level ? readChoice(info, 'level', level) : (before?.level ?? DAILY_LEVELS[0]);
  const running = schedules.in(server).filter((other) => other.stopped === null && other.channel !== channel);
  if (running.length >= SCHEDULES_PER_SERVER) {
    throw new Refusal('limit', `At most ${SCHEDULES_PER_SERVER} channels can have posts. Use /daily off in another.`);
  }
  const dueAt = nextTime(timetable, context.now());
  const news = line(`A number and a challenge will be posted here ${timetableText(timetable)}.`);
  const obstacle = await exchange.announce(plainMessage(TITLE, [news]));
  if (obstacle) throw new Refusal('forbidden', `${obstacle} Nothing was changed.`);
  schedules.set({ server, channel, ...timetable, level: chosenLevel, dueAt });
  return showDaily(call);
}

function stateLine(call: Call, schedule: Schedule): Part {
  if (schedule.stopped) return line(`The posts are off. ${schedule.stopped} \`/daily set\` starts them again.`);
  const next = nextPostTime(call, schedule, schedule.dueAt);
  return line(
    next <= call.context.now() ? 'A post is on its way.' : `The next is on ${localText(next, schedule.zone)}.`,
  );
}

export function showDaily(call: Call): Message {
  const { schedules, posts } = call.context.store;
  const { asker } = call.exchange;
  const schedule = schedules.at(asker);
  const body = schedule
    ? [line(`Set for ${schedule.level} level, ${timetableText(schedule)}.`), stateLine(call, schedule)]
    : [line(NONE)];
  const last = posts.latest(asker);
  if (last?.state === 'sent') {
    body.push(
      line(`The last post was ${last.number}, on ${last.date}: ${plural(posts.solvers(last.key), 'solver')} so far.`),
    );
  } else if (last) {
    body.push(
      line(`The post of ${last.date} was sent, but the platform did not confirm it. It will not appear twice.`),
    );
  }
  // A deleted channel cannot be asked about itself.
  const stopped = schedules.in(asker.server).filter((other) => other.channel !== asker.channel && other.stopped);
  const elsewhere = stopped.filter((other) => other.stopped !== BY_ADMIN).slice(0, 5);
  body.push(...elsewhere.map((other) => line(`In channel \`${other.channel}\` the posts are off. ${other.stopped}`)));
  return plainMessage(TITLE, body);
}

export async function previewDaily(call: Call): Promise<Message> {
  const { context, exchange, info, postMaker } = call;
  const schedule = context.store.schedules.at(exchange.asker);
  const asked = call.options.level ?? call.words;
  const level = asked ? readChoice(info, 'level', asked) : (schedule?.level ?? DAILY_LEVELS[0]);
  await context.limiter.countQuestion(exchange.asker, rulesOf(context, exchange.asker.server));
  const now = context.now();
  const time = schedule ? nextPostTime(call, schedule, nextTime(schedule, now)) : now;
  const date = localDate(time, schedule?.zone ?? 'UTC');
  const reply = await postMaker.make(exchange.asker, level, date);
  const body = [...reply.body, line(''), solutionLine('For you alone, the solution', reply)];
  return { ...replyMessage(reply), body, footer: `A preview for ${date}` };
}

const BY_ADMIN = 'An admin switched them off.';

export function stopDaily({ context, exchange }: Call): Message {
  const { schedules } = context.store;
  if (!schedules.at(exchange.asker)) return plainMessage(TITLE, [line(NONE)]);
  schedules.stop(exchange.asker, BY_ADMIN);
  return plainMessage(TITLE, [line('The posts in this channel are off. `/daily set` starts them again.')]);
}
