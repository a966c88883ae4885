import { PAGE_LENGTH, PAGE_PARTS, type Page, type Part, partText, type Span } from './reply.ts';

/** Where to break a text that is longer than `room`: after a line or a word if one is near, and never in a pair. */
function breakAt(text: string, room: number): number {
  const natural = Math.max(
    text.lastIndexOf('\n', room - 1),
    text.includes('\n') ? -1 : text.lastIndexOf(' ', room - 1),
  );
  if (natural > room / 3) return natural + 1;
  return /[\ud800-\udbff]/.test(text[room - 1]) ? room - 1 : room;
}

/** The start of a part, in at most `room` characters, and the remainder. */
export function splitPart(part: Part, room: number): [Part, Part] {
  const at = breakAt(partText(part), room);
  if (part.kind === 'table') {
    return [
      { kind: 'table', text: part.text.slice(0, at).trimEnd() },
      { kind: 'table', text: part.text.slice(at) },
    ];
  }
  const [before, after]: Span[][] = [[], []];
  let start = 0;
  for (const { text, code } of part.spans) {
    const cut = Math.max(0, at - start);
    if (cut > 0) before.push({ text: text.slice(0, cut), code });
    if (cut < text.length) after.push({ text: text.slice(cut), code });
    start += text.length;
  }
  return [
    { kind: 'line', spans: before },
    { kind: 'line', spans: after },
  ];
}

export const lengthOf = (parts: readonly Part[]): number =>
  parts.reduce((total, part) => total + partText(part).length + 1, 0);

export const fitsPage = (parts: readonly Part[]): boolean =>
  parts.length <= PAGE_PARTS && lengthOf(parts) <= PAGE_LENGTH;

/** Lays parts out on pages, one page at a time. A part is split only if it would not fit on a page of its own. */
export function* paginate(
  parts: Iterable<Part>,
  length: number = PAGE_LENGTH,
  mostParts: number = PAGE_PARTS,
): Generator<Page> {
  let page: Part[] = [];
  for (let part of parts) {
    for (;;) {
      const [room, needed] = [length - lengthOf(page), lengthOf([part])];
      if (needed <= room && page.length < mostParts) break;
      if (needed > length && room > length / 4 && page.length < mostParts) {
        const [start, remainder] = splitPart(part, room - 1);
        page.push(start);
        part = remainder;
      }
      yield page;
      page = [];
    }
    if (partText(part) !== '') page.push(part);
  }
  if (page.length > 0) yield page;
}
