import type { Budget } from '../../core/budget.ts';
import { isqrt } from '../../core/roots.ts';
import { powMod } from '../../modular/power.ts';

// A Map hashes a bigint by its lowest word, so residues modulo 2ᵏ would crowd together. Short keys also save memory.
const KEY_MODULUS = 1_073_741_789n;

/** The least k in [0, bound) with gᵏ ≡ a (mod m), for a unit g and 0 ≤ a < m. It keeps √bound small numbers. */
export function babyGiant(g: bigint, a: bigint, m: bigint, bound: bigint, budget: Budget): bigint | undefined {
  const width = Number(isqrt(bound - 1n)) + 1;
  const latestWithKey = new Map<number, number>();
  const earlier = new Int32Array(width);
  let baby = 1n % m;
  for (let j = 0; j < width; j++) {
    if (baby === a) return BigInt(j);
    if (j > 0 && baby === 1n % m) return undefined;
    if ((j & 7) === 7) budget.check();
    const key = Number(baby % KEY_MODULUS);
    earlier[j] = latestWithKey.get(key) ?? -1;
    latestWithKey.set(key, j);
    baby = (baby * g) % m;
  }
  const stride = powMod(baby, -1n, m, budget);
  for (let i = 1, giant = (a * stride) % m; i < width; i++, giant = (giant * stride) % m) {
    if ((i & 7) === 7) budget.check();
    for (let j = latestWithKey.get(Number(giant % KEY_MODULUS)) ?? -1; j >= 0; j = earlier[j]) {
      if (powMod(g, BigInt(j), m, budget) !== giant) continue;
      const k = BigInt(i) * BigInt(width) + BigInt(j);
      return k < bound ? k : undefined;
    }
  }
  return undefined;
}
