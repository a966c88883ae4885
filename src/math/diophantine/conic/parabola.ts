import type { Budget } from '../../core/budget.ts';
import { extendedGcd, gcd } from '../../core/gcd.ts';
import { sign } from '../../core/integer.ts';
import { isqrt } from '../../core/roots.ts';
import type { ResidueClass } from '../../modular/crt.ts';
import { add, type Polynomial, scale } from '../../polynomial/dense.ts';
import { solveGraph } from '../graph.ts';
import { type Conic, type ConicSolutions, type LinearForm, lineWhereZero, wholeRoots } from './conic.ts';

/** In the forms u and v, a change of unknowns that can be undone, the equation is g(u) + slope·v = 0. */
export interface ParabolaWorking {
  readonly kind: 'parabola';
  readonly u: LinearForm;
  readonly v: LinearForm;
  readonly g: Polynomial;
  readonly slope: bigint;
  /** The classes of u; or, if the slope is 0, the roots of g. */
  readonly classes: readonly ResidueClass[];
  readonly roots: readonly bigint[];
}

/** For the discriminant 0: the terms of degree 2 are k(αx + βy)². */
export function solveParabola(
  { a, b, c, d, e, f }: Conic,
  budget: Budget,
): ConicSolutions & { working: ParabolaWorking } {
  const k = gcd(a, c, budget) * (sign(a) || sign(c));
  const [alpha, beta] = [isqrt(a / k), isqrt(c / k) * (b * k < 0n ? -1n : 1n)];
  const { x: gamma, y: delta } = extendedGcd(alpha, beta, budget);
  // Then (x, y) = u·(γ, δ) + v·along. The sign makes v = x when u = y.
  const turn = alpha === 0n ? -1n : 1n;
  const along = [-beta * turn, alpha * turn];
  const [g, slope] = [[f, d * gamma + e * delta, k], d * along[0] + e * along[1]];
  const change = { kind: 'parabola', u: [alpha, beta, 0n], v: [-delta * turn, gamma * turn, 0n], g, slope } as const;
  if (slope === 0n) {
    const roots = wholeRoots(g[2], g[1], g[0]);
    const curves = roots.flatMap((root) => lineWhereZero([alpha, beta, -root], budget));
    return { points: [], curves, working: { ...change, classes: [], roots } };
  }
  const { classes, curves: graphs } = solveGraph(g, slope, budget);
  const curves = graphs.map(({ x: u, y: v, denominator }) => ({
    x: add(scale(u, gamma), scale(v, along[0])),
    y: add(scale(u, delta), scale(v, along[1])),
    denominator,
  }));
  return { points: [], curves, working: { ...change, classes, roots: [] } };
}
