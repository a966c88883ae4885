import type { Figure } from '../../../src/answer/figure.ts';
import type { Random } from '../../../src/math/core/random.ts';
import type { FactKind } from '../facts/kind.ts';
import type { Challenge } from './challenge.ts';

/** A kind of fact that can lead a post, with the numbers for which it makes a good picture. */
export interface Theme<Witness = unknown> {
  readonly kind: FactKind<Witness>;
  /** The least and the greatest number to look at. */
  readonly range: readonly [number, number];
  /** How many numbers it may take, the least first. */
  readonly quota?: number;
  /** Themes whose pictures are alike share a name here, and rest together. */
  readonly look?: string;
  /** What the picture gives away, as challenges name it among their spoilers. */
  readonly shows?: readonly string[];
  suits?(witness: Witness, n: bigint): boolean;
  picture(witness: Witness, n: bigint): Figure;
  /** A challenge that grows out of the leading fact. */
  challenge?(witness: Witness, n: bigint, random: Random): Challenge | undefined;
}

export const theme = <Witness>(
  kind: FactKind<Witness>,
  range: readonly [number, number],
  rest: Omit<Theme<NoInfer<Witness>>, 'kind' | 'range'>,
): Theme => ({ kind, range, ...rest }) as Theme;
