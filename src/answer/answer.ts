import type { Rational } from '../math/core/rational.ts';
import type { Figure } from './figure.ts';
import type { Term } from './formula.ts';
import type { Line } from './prose.ts';

export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };

/** The machine-readable result. Integers and fractions go out as strings; undefined goes out as null. */
export type Value =
  | bigint
  | number
  | Rational
  | string
  | boolean
  | null
  | undefined
  | readonly Value[]
  | { readonly [key: string]: Value };

export type Cell = Line | Term;

export interface Table {
  readonly kind: 'table';
  /** May be empty, as for a matrix. */
  readonly head: readonly Cell[];
  readonly rows: readonly (readonly Cell[])[];
}

export type Block = Line | Table;

export const table = (head: readonly Cell[], rows: readonly (readonly Cell[])[]): Table => ({
  kind: 'table',
  head,
  rows,
});

/** One numbered step of the working, and one hint. It begins with a line that says what is being done. */
export type Step = readonly Block[];

/** A test of the result by a route independent of the solver. If it fails, the outcome is `error`. */
export interface Check {
  readonly line: Line;
  readonly passed: boolean;
}

export const check = (line: Line, passed: boolean): Check => ({ line, passed });

export interface AnswerFile {
  /** With its extension. */
  readonly name: string;
  readonly content: string;
  /** The label of the button that fetches it. Without one the file comes with the first message. */
  readonly button?: string;
}

export interface Choice {
  readonly id: string;
  readonly label: string;
  /** The label of a text box to fill in first, at most 45 characters. */
  readonly input?: string;
}

/** Lets the reader take the next turn of a game or an exercise, by buttons or at the terminal's prompt. */
export interface Dialogue {
  /** Stays on our side, so it may hold secrets. It comes back to the command's `turn`. */
  readonly state: Json;
  /** At most five. */
  readonly choices: readonly Choice[];
}

/** How an exercise ended, for the student's own record. */
export interface Score {
  readonly topic: string;
  readonly level: number;
  readonly correct: boolean;
}

export interface Answer {
  /** The question as it was understood: the title of the message, which does not give the result away. */
  readonly question: Line;
  /** The first message: the result in the first line, and a few more lines at most. */
  readonly result: readonly Block[];
  readonly check?: Check;
  /** Called only when the working is wanted. Must be bounded, and must say what it leaves out. */
  readonly steps?: () => readonly Step[];
  /** Pictures that are the answer, sent with the first message. Called only when pictures are wanted. */
  readonly figures?: () => readonly Figure[];
  /** Pictures that go with the working. */
  readonly stepFigures?: () => readonly Figure[];
  readonly files?: () => readonly AnswerFile[];
  readonly value: { readonly [key: string]: Value };
  /** The time ran out: `result` says what is known and what is not. */
  readonly partial?: boolean;
  /** With `partial`: what the next run of this question gets as `context.resume`. */
  readonly resume?: Json;
  readonly dialogue?: Dialogue;
  readonly score?: Score;
}
