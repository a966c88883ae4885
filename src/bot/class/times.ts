// Reads the times and days that teachers type.
import { InputError, quoted } from '../../input/input-error.ts';
import { listed } from '../wording.ts';

export const TIME = /(?:(\d{1,2})(?:\s?[:.h]\s?(\d\d)|(\d\d))?(?:\s?([ap])\.?m\.?|\s?h)?|(noon|midday|midnight))/i;

/**
 * Minutes after midnight. Without am or pm the clock has 24 hours.
 * @throws InputError
 */
export function readTime(text: string): number {
  const match = new RegExp(`^${TIME.source}$`, 'i').exec(text.trim());
  if (!match) throw new InputError(`${quoted(text)} is not a time of day. Write it as 8:30, 8.30am or 20h.`);
  const [, hours, separated, joined, half, word] = match;
  if (word) return word.toLowerCase() === 'midnight' ? 0 : 720;
  const [hour, minute] = [Number(hours), Number(separated ?? joined ?? 0)];
  if (minute > 59 || (half ? hour < 1 || hour > 12 : hour > 23)) {
    throw new InputError(
      `There is no time ${quoted(text)}: the clock runs from 0:00 to 23:59, or to 12:59 with am or pm.`,
    );
  }
  return (half ? (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hour) * 60 + minute;
}

export const timeText = (minute: number): string =>
  [Math.floor(minute / 60), minute % 60].map((part) => String(part).padStart(2, '0')).join(':');

const DAY_NAMES = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
const DAY_SETS: readonly [RegExp, string][] = [
  [/^(weekdays?|schooldays?)$/, '12345'],
  [/^weekends?$/, '06'],
  [/^(daily|day|days|all|everyday)$/, '0123456'],
];

function dayOf(word: string): number {
  return word.length < 2 ? -1 : DAY_NAMES.findIndex((name) => `${name.toLowerCase()}s`.startsWith(word));
}

/** The days that one word names, such as `weekdays`, `wed` or `mon-thu`. */
export function daysOfWord(word: string): string | undefined {
  const set = DAY_SETS.find(([pattern]) => pattern.test(word.toLowerCase()));
  if (set) return set[1];
  const ends = word.toLowerCase().split(/[-–]/).map(dayOf);
  if (ends.length > 2 || ends.includes(-1)) return undefined;
  const [first, last = first] = ends;
  return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, i) => (first + i) % 7).join('');
}

/** @throws InputError */
export function readDays(text: string): string {
  const words = text
    .replace(/\s*(?:[-–]|\bto\b)\s*/gi, '-')
    .split(/[\s,;/+&]+/)
    .filter((word) => !/^(|and|on|every|amp)$/i.test(word));
  const unknown = words.find((word) => daysOfWord(word) === undefined);
  if (unknown !== undefined || words.length === 0) {
    throw new InputError(
      `${quoted(unknown ?? text)} is not a day. Write weekdays, daily, weekends, mon-thu or mon,wed,fri.`,
    );
  }
  return [...new Set(words.map(daysOfWord).join(''))].sort().join('');
}

export function daysText(days: string): string {
  const named = { '12345': 'on weekdays', '06': 'at weekends', '0123456': 'every day' }[days];
  const fromMonday = [...'1234560'].filter((day) => days.includes(day));
  return named ?? `on ${listed(fromMonday.map((day) => `${DAY_NAMES[Number(day)]}s`))}`;
}

const UNIT_MS = { m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };
const LENGTH = /(\d+(?:\.\d+)?)\s*(m(?:in(?:ute)?s?)?|h(?:(?:ou)?rs?)?|d(?:ays?)?|w(?:eeks?)?)(?![a-z])\s*/gi;

/** A length such as `90m` or `1 hour 30 minutes`, in milliseconds; undefined if the text is something else. */
export function readLength(text: string): number | undefined {
  const pieces = [...text.matchAll(LENGTH)];
  if (pieces.length === 0 || text.replace(LENGTH, '').trim() !== '') return undefined;
  const unitMs = (unit: string): number => UNIT_MS[unit[0].toLowerCase() as keyof typeof UNIT_MS];
  return Math.round(pieces.reduce((ms, [, amount, unit]) => ms + Number(amount) * unitMs(unit), 0));
}
