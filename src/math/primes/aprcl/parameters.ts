import { log2, product } from '../../core/integer.ts';
import { isqrt } from '../../core/roots.ts';

/** Past this a proof takes minutes. */
export const APRCL_MAX_DIGITS = 500;

/** An even t, and an s > √n made of primes q with q − 1 | t, so that a^t ≡ 1 (mod s) for every unit a. */
export interface AprclParameters {
  readonly t: number;
  readonly s: bigint;
  /** The odd primes of s, ascending. */
  readonly primes: readonly number[];
}

// Numbers with many divisors of the form q − 1, and only small prime powers.
const CHOICES_OF_T = [
  2, 4, 6, 12, 24, 36, 60, 120, 180, 240, 360, 420, 720, 840, 1260, 1680, 2520, 5040, 7560, 10080, 15120, 25200, 30240,
  55440, 65520, 75600, 110880, 131040, 166320, 196560, 277200, 332640, 393120, 720720, 1441440, 2162160,
];
const CHOICES_COMPARED = 5;

/** The [p, k] with p^k exactly dividing a small m. */
export function smallFactors(m: number): [number, number][] {
  const factors: [number, number][] = [];
  let rest = m;
  for (let p = 2; p * p <= rest; p++) {
    let k = 0;
    for (; rest % p === 0; k++) rest /= p;
    if (k > 0) factors.push([p, k]);
  }
  return rest > 1 ? [...factors, [rest, 1]] : factors;
}

export const isSmallPrime = (m: number): boolean => smallFactors(m)[0]?.[0] === m;

function oddPrimesFor(t: number): number[] {
  let divisors = [1];
  for (const [p, k] of smallFactors(t)) {
    divisors = divisors.flatMap((d) => Array.from({ length: k + 1 }, (_, i) => d * p ** i));
  }
  return divisors.map((d) => d + 1).filter((q) => q > 2 && isSmallPrime(q));
}

/** The greatest power of q modulo which every unit has order dividing t. */
function allowedPower(q: number, t: number): bigint {
  let power = q === 2 ? 4 : q;
  for (let rest = t; rest % q === 0; rest /= q) power *= q;
  return BigInt(power);
}

/** The work that q brings, in products of two residues: a power in each ring, and a table of logarithms. */
function costOf(q: number, bits: number): number {
  const degrees = smallFactors(q - 1).map(([p, k]) => (p - 1) * p ** (k - 1));
  return degrees.reduce((total, d) => total + (d * (d + 6) * bits) / 1.5, (q * 50) / bits);
}

function cheapestFor(n: bigint, t: number): (AprclParameters & { cost: number }) | undefined {
  const [bits, root] = [log2(n), isqrt(n)];
  const offers = oddPrimesFor(t)
    .filter((q) => n !== BigInt(q))
    .map((q) => ({ q, power: allowedPower(q, t), cost: costOf(q, bits) }))
    .map((offer) => ({ ...offer, costPerBit: offer.cost / Math.log2(Number(offer.power)) }))
    .sort((a, b) => b.costPerBit - a.costPerBit);
  let s = allowedPower(2, t) * product(offers.map(({ power }) => power));
  if (s <= root) return undefined;
  const primes: number[] = [];
  let cost = t;
  for (const offer of offers) {
    // One q stays even where a power of 2 would do, so that a small example has a Jacobi sum to show.
    if (s / offer.power > root && (primes.length > 0 || offer !== offers.at(-1))) s /= offer.power;
    else {
      primes.push(offer.q);
      cost += offer.cost;
    }
  }
  return { t, s, primes: primes.sort((a, b) => a - b), cost };
}

/** The parameters expected to be quickest for an odd n ≥ 3 of at most {@link APRCL_MAX_DIGITS} digits. */
export function chooseParameters(n: bigint): AprclParameters {
  const plans: (AprclParameters & { cost: number })[] = [];
  for (const t of CHOICES_OF_T) {
    const plan = BigInt(t) % n === 0n ? undefined : cheapestFor(n, t);
    if (plan !== undefined && plans.push(plan) === CHOICES_COMPARED) break;
  }
  if (plans.length === 0) throw new RangeError('the number is too large for APR-CL');
  const { t, s, primes } = plans.reduce((best, plan) => (plan.cost < best.cost ? plan : best));
  return { t, s, primes };
}
