import type { Span } from '../render/reply.ts';

/** At most `most` UTF-16 units, with an ellipsis where it was cut. For labels, never for answers. */
export function clipped(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

/** With a zero-width space in whatever has the look of a mention on either platform. */
export const withoutMentions = (text: string): string =>
  text.replace(/<(?=[@!#])|@(?=everyone|here|channel)/g, '$&\u200b');

/** Without empty spans, and with neighbours of one kind joined, since two code spans cannot touch. */
export function joinedSpans(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const { text, code } of spans.filter((span) => span.text !== '')) {
    const last = joined.at(-1);
    if (last?.code === code) joined[joined.length - 1] = { text: last.text + text, code };
    else joined.push({ text, code });
  }
  return joined;
}
