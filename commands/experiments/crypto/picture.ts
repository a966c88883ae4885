import type { Drawing, Shape } from '../../../src/answer/figure.ts';

/** Something that one party works out in private, or sends to another in the open. */
export type Event =
  | { readonly at: number; readonly lines: readonly string[] }
  | { readonly from: number; readonly to: number; readonly text: string };

const WIDTH = 600;
const LINE = 24;
const GAP = 14;

/** A number as it fits in a picture. */
export function brief(n: bigint): string {
  const digits = `${n}`;
  return digits.length <= 13 ? digits : `${digits.slice(0, 5)}…${digits.slice(-5)}`;
}

/** Who sends what to whom, with time running down the page. */
export function exchangePicture(title: string, parties: readonly string[], events: readonly Event[]): Drawing {
  const column = WIDTH / parties.length;
  const xOf = (party: number): number => (party + 0.5) * column;
  const size = parties.length > 2 ? 16 : 18;
  const drawn: Shape[] = [];
  let y = -LINE;
  for (const event of events) {
    if ('at' in event) {
      const [x, height] = [xOf(event.at), event.lines.length * LINE + GAP];
      const box = { shape: 'rectangle', at: [x - column / 2 + 4, y - height], width: column - 8, height } as const;
      drawn.push({ ...box, fill: 'sky' });
      for (const [i, text] of event.lines.entries()) {
        drawn.push({ shape: 'text', at: [x, y - GAP / 2 - (i + 0.5) * LINE], text, size });
      }
      y -= height + GAP;
    } else {
      const ends = [event.from, event.to].map((party) => [xOf(party), y - LINE - 4] as const);
      drawn.push(
        { shape: 'text', at: [(ends[0][0] + ends[1][0]) / 2, y - LINE / 2], text: event.text, size },
        { shape: 'line', points: ends, arrow: true, stroke: 'orange', thickness: 3 },
      );
      y -= LINE + 4 + GAP;
    }
  }
  const columns = parties.flatMap((text, i): Shape[] => [
    { shape: 'text', at: [xOf(i), 0], text, size: 20, bold: true },
    { shape: 'line', points: [-GAP, y].map((height) => [xOf(i), height]), stroke: 'grey', dashed: true },
  ]);
  const told = events.map((event) =>
    'at' in event
      ? `${parties[event.at]}, in private: ${event.lines.join(', ')}.`
      : `${parties[event.from]} to ${parties[event.to]}: ${event.text}.`,
  );
  return {
    kind: 'drawing',
    name: 'exchange',
    title,
    alt: `${title}. ${told.join(' ')}`,
    shapes: [...columns, ...drawn],
    legend: [
      { colour: 'sky', label: 'known to one side' },
      { colour: 'orange', label: 'sent in the open' },
    ],
  };
}
