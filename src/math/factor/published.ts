/** A prime that took a famous computation to find. It is only ever tried as a divisor, and is tested like any other. */
export interface PublishedFactor {
  readonly divisor: bigint;
  /** The number it was found in is base^exponent + 1. */
  readonly base: bigint;
  readonly exponent: number;
}

const PUBLISHED: readonly PublishedFactor[] = [
  { divisor: 86759222313428390812218077095850708048977n, base: 11n, exponent: 104 },
  { divisor: 7455602825647884208337395736200454918783366342657n, base: 2n, exponent: 512 },
];

// Anything shorter is within reach of the sieve.
const LOOK_UP_FROM: bigint = 1n << 256n;

export const publishedFactor = (n: bigint): PublishedFactor | undefined =>
  n < LOOK_UP_FROM ? undefined : PUBLISHED.find(({ divisor }) => n % divisor === 0n);
