import { Cron } from 'croner';
import type { Timetable } from '../../store/schedules.ts';

const formats = new Map<string, Intl.DateTimeFormat>();

/** As 2027-01-31. */
export function localDate(time: number, timeZone: string): string {
  const format = formats.get(timeZone) ?? new Intl.DateTimeFormat('sv', { timeZone });
  formats.set(timeZone, format);
  return format.format(time);
}

/** As “Mon 4 Jan, 08:30”. */
export function localText(time: number, timeZone: string): string {
  const day = { weekday: 'short', day: 'numeric', month: 'short' } as const;
  return new Date(time).toLocaleString('en-GB', { timeZone, ...day, hour: '2-digit', minute: '2-digit' });
}

/** The first time after `time`. One that the clocks skip comes as they jump, and one that they repeat comes once. */
export function nextTime({ minute, zone, days }: Timetable, time: number): number {
  const pattern = `${minute % 60} ${Math.floor(minute / 60)} * * ${[...days].join(',')}`;
  const next = new Cron(pattern, { timezone: zone }).nextRun(new Date(time));
  if (!next) throw new RangeError('The timetable has no next time.');
  return next.getTime();
}

/** The moment of a local date and time, or undefined if there is no such date. */
export function momentOf(date: string, minute: number, zone: string): number | undefined {
  const noon = Date.parse(`${date}T12:00Z`);
  if (Number.isNaN(noon) || localDate(noon, 'UTC') !== date) return undefined;
  const days = String(new Date(noon).getUTCDay());
  return nextTime({ minute, zone, days }, noon - 3 * 86_400_000);
}

/** A post due just before midnight may still go out just after it. */
const GRACE_MS = 30 * 60_000;

/** The date of the post that is owed now, if any. After an outage that is today's alone. */
export function dateOwed(timetable: Timetable, dueAt: number, now: number): string | undefined {
  const twoDaysAgo = now - 2 * 86_400_000;
  let latest: number | undefined;
  let time = dueAt > twoDaysAgo ? dueAt : nextTime(timetable, twoDaysAgo);
  for (; time <= now; time = nextTime(timetable, time)) latest = time;
  if (latest === undefined) return undefined;
  const date = localDate(latest, timetable.zone);
  return date === localDate(now, timetable.zone) || now - latest < GRACE_MS ? date : undefined;
}
