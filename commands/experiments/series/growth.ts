import type { Figure, Point } from '../../../src/answer/figure.ts';
import { log10, spread } from './shown.ts';

export interface Growth {
  /** The name of the picture's file. */
  readonly name: string;
  /** Such as p(n). */
  readonly symbol: string;
  /** Whose estimate it is, and its formula. */
  readonly subtitle: string;
  /** log₁₀ of the estimate. */
  estimate(n: number): number;
}

/** The values for n = 1, 2, … beside their estimate. Entry 0 is not drawn. */
export function growthChart({ name, symbol, subtitle, estimate }: Growth, values: readonly bigint[]): Figure {
  const n = values.length - 1;
  const shown = spread([...values.keys()].slice(1), 25);
  return {
    kind: 'chart',
    name,
    title: `How ${symbol} grows, up to n = ${n}`,
    subtitle,
    alt: `The logarithm of ${symbol} up to n = ${n}, which bends like a square root, close to its estimate.`,
    x: { label: 'n', integer: true },
    y: { label: `log₁₀ ${symbol}` },
    layers: [
      { mark: 'line', label: 'estimate', colour: 'orange', points: shown.map((m): Point => [m, estimate(m)]) },
      { mark: 'points', label: symbol, colour: 'blue', points: shown.map((m): Point => [m, log10(values[m])]) },
    ],
  };
}
