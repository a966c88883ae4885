import type { Formula } from './formula.ts';

interface Described {
  /** The file's name, without an extension. */
  readonly name: string;
  /** What the picture shows, for those who cannot see it. */
  readonly alt: string;
}

/** Formulas set by MathJax, one under another. */
export interface Typeset extends Described {
  readonly kind: 'typeset';
  readonly lines: readonly Formula[];
}

/** A picture as plain data, so that it can be stored and drawn when a button asks for it. */
export type Figure = Typeset;
