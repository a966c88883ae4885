import type { Part } from '../render/reply.ts';

/** A line of words. Text between backticks is set as code, so users' text does not belong here. */
export function line(text: string): Part {
  const spans = text.split('`').map((piece, i) => ({ text: piece, code: i % 2 === 1 }));
  return { kind: 'line', spans: spans.filter((span) => span.text !== '') };
}

export const plural = (count: number, unit: string): string => `${count} ${unit}${count === 1 ? '' : 's'}`;

export const listed = (items: readonly string[], type: Intl.ListFormatType = 'conjunction'): string =>
  new Intl.ListFormat('en-GB', { type }).format(items);

/** A wait, rounded up so that it is long enough. */
export function waitOf(ms: number): string {
  const seconds = Math.max(1, Math.ceil(ms / 1000));
  if (seconds < 120) return plural(seconds, 'second');
  const minutes = Math.ceil(seconds / 60);
  if (minutes < 120) return plural(minutes, 'minute');
  const hours = Math.ceil(minutes / 60);
  return hours < 72 ? plural(hours, 'hour') : plural(Math.ceil(hours / 24), 'day');
}
