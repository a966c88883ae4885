/** How the sieve is set for numbers of one size. */
export interface SieveParameters {
  /** The entries of the factor base, a multiple of 16. */
  readonly baseSize: number;
  /** The cells sieved for each polynomial, a multiple of 64 and at most 2^16. */
  readonly width: number;
  /** The first entries, a multiple of 8, are not sieved: they cost the most and tell the least. */
  readonly unsieved: number;
  /** A large prime may be this many times the largest prime of the base. */
  readonly largePrimeRatio: number;
  /** The bits that the threshold allows for the primes not sieved. */
  readonly allowance: number;
}

export const SIEVE_FROM_BITS = 60;
/** About 90 digits, where a run takes most of an hour and its relations near 100 MB. */
export const SIEVE_TO_BITS = 300;

type Row = readonly [
  bits: number,
  base: number,
  width: number,
  unsieved: number,
  ratio: number,
  allowance: number,
  ms: number,
];

// Found by timing balanced semiprimes. The last column is that time on the machine of docs/factoring.md.
const TUNED: readonly Row[] = [
  [60, 64, 4096, 8, 20, 4, 0.4],
  [80, 96, 8192, 8, 30, 5, 0.7],
  [100, 192, 16384, 8, 40, 6, 2],
  [133, 512, 32768, 16, 50, 9, 12],
  [166, 1500, 32768, 24, 70, 12, 130],
  [199, 4000, 65536, 32, 100, 14, 1500],
  [233, 10000, 65536, 40, 120, 16, 18_000],
  [266, 18000, 65536, 48, 200, 18, 250_000],
  [300, 24000, 65536, 48, 400, 20, 4_000_000],
];

/** One column of the table, interpolated geometrically. */
function tuned(bits: number, column: number): number {
  const above = TUNED.findIndex((row, i) => i > 0 && (row[0] >= bits || i === TUNED.length - 1));
  const [low, high] = [TUNED[above - 1], TUNED[above]];
  return low[column] * (high[column] / low[column]) ** ((bits - low[0]) / (high[0] - low[0]));
}

const nearestMultiple = (x: number, of: number): number => of * Math.round(x / of);

export function sieveParameters(bits: number): SieveParameters {
  return {
    baseSize: nearestMultiple(tuned(bits, 1), 16),
    width: nearestMultiple(tuned(bits, 2), 64),
    unsieved: nearestMultiple(tuned(bits, 3), 8),
    largePrimeRatio: tuned(bits, 4),
    allowance: tuned(bits, 5),
  };
}

/** The time the sieve is expected to take, good to a factor of two or so on a machine of today. */
export const expectedSieveMs = (bits: number): number => tuned(bits, 6);
