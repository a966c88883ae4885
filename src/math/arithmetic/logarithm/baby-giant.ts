import type { Budget } from '../../core/budget.ts';
import { bitLength } from '../../core/integer.ts';
import { isqrt } from '../../core/roots.ts';
import { powMod } from '../../modular/power.ts';

// Only a short key of each residue is kept. Its low bits would not do: residues modulo 2ᵏ share them.
const KEY_MODULUS = 1_073_741_789n;
// The table then takes 100 MB. Past it the giant steps grow in number instead.
const MOST_BABY_STEPS = 1 << 23;

/** H: the number of baby steps, and the length of a giant one. */
export const strideFor = (bound: bigint): number => Math.min(MOST_BABY_STEPS, Number(isqrt(bound - 1n)) + 1);

/**
 * The least x in [0, bound) with gˣ ≡ a (mod m), for a unit g and 0 ≤ a < m, by Gelfond's baby and giant steps:
 * x = Hk − l for the first k, and then the last l ≤ H, with g^(Hk) ≡ a·gˡ.
 */
export function babyGiant(g: bigint, a: bigint, m: bigint, bound: bigint, budget: Budget): bigint | undefined {
  const H = strideFor(bound);
  const mask = 2 ** bitLength(BigInt(H - 1)) - 1;
  const [latest, earlier, keys] = [mask + 1, H + 1, H + 1].map((length) => new Int32Array(length));
  for (let l = 1, baby = (a * g) % m; l <= H; l++, baby = (baby * g) % m) {
    if ((l & 31) === 0) budget.check();
    keys[l] = Number(baby % KEY_MODULUS);
    earlier[l] = latest[keys[l] & mask];
    latest[keys[l] & mask] = l;
  }
  const stride = powMod(g, BigInt(H), m, budget);
  const giantSteps = Number((bound - 1n) / BigInt(H)) + 1;
  for (let k = 1, giant = stride; k <= giantSteps; k++, giant = (giant * stride) % m) {
    if ((k & 31) === 0) budget.check();
    const key = Number(giant % KEY_MODULUS);
    for (let l = latest[key & mask]; l > 0; l = earlier[l]) {
      if (keys[l] !== key || (a * powMod(g, BigInt(l), m, budget)) % m !== giant) continue;
      const x = BigInt(H) * BigInt(k) - BigInt(l);
      return x < bound ? x : undefined;
    }
  }
  return undefined;
}
