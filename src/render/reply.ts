import type { AnswerFile, Dialogue, Json, Score } from '../answer/answer.ts';

export type Status = 'ok' | 'partial' | 'invalid' | 'error';

/** What to render besides the first message's text. */
export interface Wants {
  readonly steps: boolean;
  readonly pictures: boolean;
  readonly files: boolean;
}

/** Plain text with no markup in it: whoever sends it must keep it so. */
export interface Span {
  readonly text: string;
  /** A formula or a command, which platforms may set as code. */
  readonly code: boolean;
}

export type Part =
  | { readonly kind: 'line'; readonly spans: readonly Span[] }
  /** Aligned columns, for a fixed-width block. */
  | { readonly kind: 'table'; readonly text: string };

/** A page holds at most this many characters, in at most {@link PAGE_PARTS} parts, before any escaping. */
export const PAGE_LENGTH = 1700;
export const PAGE_PARTS = 30;
export const TITLE_LENGTH = 140;

export type Page = readonly Part[];

export interface Picture {
  /** Ends in .png. */
  readonly name: string;
  readonly alt: string;
  readonly png: Uint8Array;
}

/** A rendered answer. Apart from `pictures` it is plain JSON, so that it can be stored and queued. */
export interface Reply {
  readonly status: Status;
  /** The command that answered, such as `primes count`; empty if none was recognised. */
  readonly command: string;
  readonly title: string;
  /** The first message, with its line of checking. */
  readonly body: Page;
  /** Title and body as plain text. */
  readonly text: string;
  readonly value: Json;
  readonly steps: readonly Page[];
  /** The first step alone, when the working has more than one. */
  readonly hint?: Page;
  readonly pictures: readonly Picture[];
  /** The pictures of the working, not yet drawn: the input of a `draw` job. */
  readonly stepFigures?: string;
  readonly files: readonly AnswerFile[];
  readonly resume?: Json;
  readonly dialogue?: Dialogue;
  readonly score?: Score;
  /** Whether the same question may be given this same reply again. */
  readonly cacheable: boolean;
  /** The time that workers spent on it. */
  readonly ms: number;
  /** For the operator's log: the stack of an `error`, or why a worker was ended. */
  readonly fault?: string;
}

export const partText = (part: Part): string =>
  part.kind === 'table' ? part.text : part.spans.map((span) => span.text).join('');

export const pageText = (page: Page): string => page.map(partText).join('\n');

/** A reply that is only a message. */
export function notice(status: Status, message: string, example?: string): Reply {
  const body: Part[] = [{ kind: 'line', spans: [{ text: message, code: false }] }];
  if (example !== undefined) {
    const spans = [
      { text: 'Try: ', code: false },
      { text: example, code: true },
    ];
    body.push({ kind: 'line', spans });
  }
  const nothingMore = { value: {}, steps: [], pictures: [], files: [], cacheable: false, ms: 0 };
  return { status, command: '', title: '', body, text: pageText(body), ...nothingMore };
}
