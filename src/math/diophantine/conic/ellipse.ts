import type { Budget } from '../../core/budget.ts';
import { ceilDiv, floorDiv } from '../../core/integer.ts';
import { isqrt } from '../../core/roots.ts';
import { sumWithSquares } from '../../quadratic/finite-pell.ts';
import { type Centred, type Conic, centre, discriminant, type Point, uncentred, wholeRoots } from './conic.ts';
import { fromNormForm, type NormForm, normForm } from './norm-form.ts';

/** As a quadratic in x the equation has the discriminant `quadratic` in y, which is ≥ 0 only from `least` to `most`. */
export interface Strip {
  readonly quadratic: readonly [bigint, bigint, bigint];
  readonly least: bigint;
  readonly most: bigint;
}

export type EllipseWorking =
  | { readonly kind: 'strip'; readonly strip: Strip }
  | {
      readonly kind: 'cornacchia';
      readonly centred: Centred;
      readonly form?: NormForm;
      readonly pairs: readonly Point[];
    };

export function stripOf(conic: Conic): Strip {
  const { a, b, d, e, f } = conic;
  const [D, g, h] = [discriminant(conic), b * d - 2n * a * e, d * d - 4n * a * f];
  const quadratic = [h, 2n * g, D] as const;
  if (g * g < D * h) return { quadratic, least: 1n, most: 0n };
  const root = isqrt(g * g - D * h);
  return { quadratic, least: ceilDiv(g - root, -D), most: floorDiv(g + root, -D) };
}

/** For a negative discriminant. A strip of up to `mostTried` rows is searched, and a wider one needs factoring. */
export function solveEllipse(
  conic: Conic,
  mostTried: bigint,
  budget: Budget,
): { points: Point[]; working: EllipseWorking } {
  const { a, b, c, d, e, f } = conic;
  const strip = stripOf(conic);
  if (strip.most - strip.least < mostTried || strip.most <= strip.least) {
    const points: Point[] = [];
    for (let y = strip.least; y <= strip.most; y++) {
      budget.check();
      for (const x of wholeRoots(a, b * y + d, (c * y + e) * y + f)) points.push([x, y]);
    }
    return { points, working: { kind: 'strip', strip } };
  }
  const centred = centre(conic, budget);
  const form = normForm(conic, centred.n, budget);
  if (form === undefined) return { points: [], working: { kind: 'cornacchia', centred, pairs: [] } };
  const pairs = sumWithSquares(-form.D, form.N, budget);
  const signed = (n: bigint): bigint[] => (n === 0n ? [n] : [n, -n]);
  const points = pairs
    .flatMap(([U, Y]) => signed(U).flatMap((u) => signed(Y).flatMap((y) => fromNormForm(form, [u, y]))))
    .flatMap((point) => uncentred(centred, point));
  return { points, working: { kind: 'cornacchia', centred, form, pairs } };
}
