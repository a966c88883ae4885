import { LANES, limbsFor } from './lanes.ts';

/** Each level, after those before it, finds about two in three of the primes with that many digits. */
const LEVELS: readonly (readonly [digits: number, firstBound: number, curves: number])[] = [
  [8, 120, 4],
  [10, 250, 8],
  [12, 600, 12],
  [15, 2000, 24],
  [17, 4500, 28],
  [20, 11_000, 68],
  [22, 22_000, 80],
  [25, 50_000, 240],
  [30, 250_000, 600],
  [35, 1_000_000, 1400],
];

/** The first bound for the next curve, when this many have been run. */
export function firstBoundAfter(curves: number): number {
  let left = curves;
  for (const [, firstBound, count] of LEVELS) {
    left -= count;
    if (left < 0) return firstBound;
  }
  return LEVELS[LEVELS.length - 1][1];
}

/** The length of the primes that this many curves would probably have found; 0 if too few have been run to say. */
export function digitsSearched(curves: number): number {
  let left = curves;
  let searched = 0;
  for (const [digits, , count] of LEVELS) {
    left -= count;
    if (left >= 0) searched = digits;
  }
  return searched;
}

/** The time that the first so many curves are expected to take, on the machine of docs/factoring.md. */
export function expectedCurvesMs(bits: number, curves: number): number {
  const { count } = limbsFor(bits);
  const msPerProduct = (count * (1.5 * count + 6) * 1e-6) / LANES;
  let left = curves;
  let products = 0;
  for (const [, firstBound, most] of LEVELS) {
    products += 21 * firstBound * Math.min(left, most);
    left -= Math.min(left, most);
  }
  return (products + 21 * firstBoundAfter(curves) * left) * msPerProduct;
}

/** The length of the primes that the curves would probably find in this time. */
export function digitsWithin(bits: number, ms: number): number {
  let curves = 0;
  let searched = 0;
  for (const [digits, , count] of LEVELS) {
    curves += count;
    if (expectedCurvesMs(bits, curves) <= ms) searched = digits;
  }
  return searched;
}
