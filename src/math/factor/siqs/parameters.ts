/** How the sieve is set for numbers of one size. */
export interface SieveParameters {
  /** The entries of the factor base, a multiple of 16. */
  readonly baseSize: number;
  /** The cells sieved for each polynomial, a multiple of 64 and below 2^16. */
  readonly width: number;
  /** The first entries, a multiple of 8, are not sieved: they cost the most and tell the least. */
  readonly unsieved: number;
  /** A large prime may be this many times the largest prime of the base. */
  readonly largePrimeRatio: number;
  /** The bits that the threshold allows for the primes not sieved. */
  readonly allowance: number;
}

export const SIEVE_FROM_BITS = 60;
/** About 90 digits, where a run takes half an hour. */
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
  [60, 64, 2048, 8, 20, 4, 0.3],
  [80, 80, 4096, 8, 20, 7, 0.5],
  [100, 176, 8192, 8, 20, 12, 1],
  [133, 528, 12288, 24, 45, 17, 5.5],
  [166, 1900, 24576, 40, 55, 20, 55],
  [199, 6400, 45056, 88, 110, 26, 550],
  [233, 12000, 57344, 128, 150, 31, 5000],
  [266, 20000, 65472, 160, 200, 33, 80_000],
  [300, 26000, 65472, 192, 400, 35, 1_800_000],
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
