import { PastLimit } from '../../congruence/past-limit.ts';
import type { Budget } from '../../core/budget.ts';
import { bitLength, mod } from '../../core/integer.ts';
import { exactSqrt, iroot } from '../../core/roots.ts';
import { type GeneralPell, generalPell } from '../../quadratic/general-pell.ts';
import type { Pair } from '../../quadratic/pell.ts';
import {
  type AffineMap,
  type Centred,
  type Conic,
  type ConicSolutions,
  centre,
  image,
  type LinearForm,
  type Point,
  type Recurrence,
  uncentred,
} from './conic.ts';
import { fromNormForm, type NormForm, normForm } from './norm-form.ts';

// 100,000 digits for the recurrence, and the room of a few hundred such numbers for all the seeds.
const MOST_BITS = 332_200;
const MOST_BITS_OF_SEEDS = 2 ** 26;

export interface HyperbolaWorking {
  readonly kind: 'hyperbola';
  readonly centred: Centred;
  readonly form?: NormForm;
  /** The solutions of U² − D·Y² = N, for N ≠ 0. */
  readonly pell?: GeneralPell;
  /** The least automorph of aX² + bXY + cY², and how often it is applied to keep x and y whole. */
  readonly automorph?: AffineMap;
  readonly repeats?: number;
}

function after([[a, b], [c, d]]: AffineMap, [[p, q], [r, s]]: AffineMap): AffineMap {
  return [
    [a * p + b * r, a * q + b * s, 0n],
    [c * p + d * r, c * q + d * s, 0n],
  ];
}

function repeated(map: AffineMap, times: number, budget: Budget): AffineMap {
  let all: AffineMap = [
    [1n, 0n, 0n],
    [0n, 1n, 0n],
  ];
  for (const bit of times.toString(2)) {
    budget.check();
    all = bit === '1' ? after(map, after(all, all)) : after(all, all);
  }
  return all;
}

/** Multiplication by the least unit (t + u√D)/2 of the form, which may be the cube root of that of U² − D·Y². */
function leastAutomorph({ p, q, D }: NormForm, [x, y]: Pair): AffineMap {
  const trace = iroot(2n * x, 3) + 1n;
  const cubed =
    p % 2n === 0n && q % 2n !== 0n && mod((q * q - D) / p, 2n) === 0n && trace ** 3n - 3n * trace === 2n * x;
  const root = cubed && (trace * trace - 4n) % D === 0n ? exactSqrt((trace * trace - 4n) / D) : undefined;
  const [t, u] = root === undefined ? [2n * x, 2n * y] : [trace, root];
  return [
    [(t - q * u) / 2n, (((D - q * q) / p) * u) / 2n, 0n],
    [(p * u) / 2n, (t + q * u) / 2n, 0n],
  ];
}

/** The member of an orbit that is nearest the centre. The distance falls and then rises along it. */
export function innermost(start: Point, maps: readonly AffineMap[], { scale, shift }: Centred, budget: Budget): Point {
  const size = ([x, y]: Point): bigint => (scale * x - shift[0]) ** 2n + (scale * y - shift[1]) ** 2n;
  let best = start;
  for (const map of maps) {
    for (let next = image(map, best); ; next = image(map, best)) {
      budget.check();
      const gain = size(best) - size(next) || next[0] - best[0] || next[1] - best[1];
      if (gain <= 0n) break;
      best = next;
    }
  }
  return best;
}

/** For a positive discriminant that is no square. */
export function solveHyperbola(conic: Conic, budget: Budget): ConicSolutions & { working: HyperbolaWorking } {
  const centred = centre(conic, budget);
  const { scale, shift, n } = centred;
  const form = normForm(conic, n, budget);
  const start = { kind: 'hyperbola', centred, form } as const;
  if (form === undefined || n === 0n) {
    return { points: n === 0n ? uncentred(centred, [0n, 0n]) : [], curves: [], working: start };
  }
  const pell = generalPell(form.D, form.N, budget);
  const { classes, units } = pell;
  const found = classes.flatMap((pair) => fromNormForm(form, pair));
  if (units === undefined || found.length === 0) return { points: [], curves: [], working: { ...start, pell } };

  // x and y are whole when (X, Y) ≡ −shift modulo the scale, so the automorph is followed modulo the scale.
  const automorph = leastAutomorph(form, units.unit);
  const residues = ([X, Y]: Point): Point => [mod(X, scale), mod(Y, scale)];
  const keyOf = ([X, Y]: Point, sign = 1n): string => residues([sign * X, sign * Y]).join();
  const [[a, b], [c, d]] = automorph.map((entries) => entries.map((entry) => entry % scale));
  const undo: AffineMap = [
    [d, -b, 0n],
    [-c, a, 0n],
  ];
  const byResidue = new Map<string, Point[]>();
  for (const point of found.flatMap(([X, Y]): Point[] => [
    [X, Y],
    [-X, -Y],
  ])) {
    if (byResidue.get(keyOf(point))?.push(point) === undefined) byResidue.set(keyOf(point), [point]);
  }
  const hits: { point: Point; times: number }[] = [];
  const growth = bitLength(automorph[0][0] + automorph[1][1]);
  const [same, opposite] = [keyOf(shift, -1n), keyOf(shift)];
  let [wanted, repeats] = [residues([-shift[0], -shift[1]]), 0];
  do {
    budget.check();
    for (const point of byResidue.get(wanted.join()) ?? []) hits.push({ point, times: repeats });
    wanted = residues(image(undo, wanted));
    repeats++;
    const bits = repeats * (growth - 1);
    if (hits.length > 0 && (bits > MOST_BITS || bits * hits.length > MOST_BITS_OF_SEEDS)) throw new PastLimit('digits');
  } while (wanted.join() !== same && wanted.join() !== opposite);
  const working = { ...start, pell, automorph, repeats };
  if (hits.length === 0) return { points: [], curves: [], working };

  const sign = wanted.join() === same ? 1n : -1n;
  const [[p, q], [r, s]] = repeated(automorph, repeats, budget).map((row) => row.map((entry) => sign * entry));
  const row = (u: bigint, v: bigint, i: number): LinearForm => [u, v, (shift[i] - u * shift[0] - v * shift[1]) / scale];
  const maps: AffineMap[] = [
    [row(p, q, 0), row(r, s, 1)],
    [row(s, -q, 0), row(-r, p, 1)],
  ];
  const seeds = hits
    .flatMap(({ point, times }) => uncentred(centred, image(repeated(automorph, times, budget), point)))
    .map((point) => innermost(point, maps, centred, budget));
  const distinct = new Map(seeds.map((seed) => [`${seed[0].toString(32)},${seed[1].toString(32)}`, seed]));
  const recurrence: Recurrence = { seeds: [...distinct.values()], forward: maps[0], backward: maps[1] };
  return { points: [], curves: [], recurrence, working };
}
