import type { Random } from '../../src/math/core/random.ts';

/** A number from `least` to `most` that passes the test. Many numbers in the range must. */
export function drawUntil(random: Random, least: bigint, most: bigint, suits: (n: bigint) => boolean): bigint {
  for (;;) {
    const n = random.between(least, most);
    if (suits(n)) return n;
  }
}
