import type { Budget } from '../core/budget.ts';
import { compare, mod } from '../core/integer.ts';
import { divideMod } from '../modular/power.ts';
import { sqrtModPrime } from '../modular/sqrt.ts';
import { add, evaluate, multiply, type Polynomial, scale } from '../polynomial/dense.ts';
import { PolynomialsMod } from '../polynomial/modular.ts';

/** c·y² + h(x)·y = f(x), with c > 0. */
export interface CurveEquation {
  readonly c: bigint;
  readonly h: Polynomial;
  readonly f: Polynomial;
}

/** The g for which z² = g(x) has as many solutions modulo each prime that does not divide 2c. */
export const completedSquare = ({ c, h, f }: CurveEquation): Polynomial =>
  h.length === 0 ? scale(f, c) : add(multiply(h, h), scale(f, 4n * c));

/** The equation modulo such a prime as (y + shift(x))² ≡ g(x). */
export function completedModulo({ c, h, f }: CurveEquation, p: bigint): { shift: Polynomial; g: Polynomial } {
  const field = new PolynomialsMod(p);
  const shift = field.scale(h, divideMod(1n, 2n * c, p));
  return { shift, g: field.add(field.multiply(shift, shift), scale(f, divideMod(1n, c, p))) };
}

export type Solution = readonly [x: bigint, y: bigint];

export const satisfies = ({ c, h, f }: CurveEquation, [x, y]: Solution, p: bigint): boolean =>
  (c * y * y + evaluate(h, x) * y - evaluate(f, x)) % p === 0n;

/** The solutions with 0 ≤ x < end, ascending, modulo a prime that does not divide c. @throws OutOfTime */
export function solutionsBelow(equation: CurveEquation, p: bigint, end: bigint, budget: Budget): Solution[] {
  const xs = Array.from({ length: Number(end) }, (_, x) => BigInt(x));
  if (p === 2n) {
    const pairs = xs.flatMap((x) => [0n, 1n].map((y): Solution => [x, y]));
    return pairs.filter((pair) => satisfies(equation, pair, p));
  }
  const field = new PolynomialsMod(p);
  const { shift, g } = completedModulo(equation, p);
  return xs.flatMap((x) => {
    const z = sqrtModPrime(field.evaluate(g, x), p, budget);
    const ys = (z === undefined ? [] : z === 0n ? [z] : [z, -z]).map((root) => mod(root - field.evaluate(shift, x), p));
    return ys.sort(compare).map((y): Solution => [x, y]);
  });
}
