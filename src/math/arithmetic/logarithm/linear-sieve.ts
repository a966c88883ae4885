import type { Budget } from '../../core/budget.ts';
import { abs, log2 } from '../../core/integer.ts';
import { isqrt } from '../../core/roots.ts';

// The smallest primes and all higher powers are not sieved, and the threshold allows this many bits for them.
const SIEVE_FROM = 7;
const SLACK_BITS = 9;

/** (H + first)(H + second) ≡ ± a product of small primes (mod p), where H = ⌈√p⌉. */
export interface Relation {
  readonly first: number;
  readonly second: number;
  /** Places in the list of primes, each as often as it divides. */
  readonly primes: readonly number[];
}

function inverses(prime: number): Uint16Array {
  const table = new Uint16Array(prime);
  table[1] = 1;
  for (let i = 2; i < prime; i++) table[i] = ((prime - Math.floor(prime / i)) * table[prime % i]) % prime;
  return table;
}

/** The places of the primes of n ≠ 0, or undefined if it has others. Only those that `mayDivide` are tried. */
export function factorOver(
  n: bigint,
  primes: readonly number[],
  mayDivide: (place: number) => boolean = () => true,
): number[] | undefined {
  const places: number[] = [];
  let rest = abs(n);
  for (let i = 0; i < primes.length; i++) {
    if (!mayDivide(i)) continue;
    for (const prime = BigInt(primes[i]); rest % prime === 0n; rest /= prime) places.push(i);
  }
  return rest === 1n ? places : undefined;
}

/**
 * Relations without end, by Coppersmith, Odlyzko and Schroeppel's sieve. (H + c)(H + x) − p is only about (c + x)√p,
 * and for each c it is linear in x, so that each prime divides it along one progression. The primes are below 2^15.
 */
export function* linearSieve(p: bigint, primes: readonly number[], budget: Budget): Generator<Relation, never> {
  const H = isqrt(p) + 1n;
  const [residuesOfH, residuesOfP] = [H, p].map((n) => primes.map((prime) => Number(n % BigInt(prime))));
  const inverse = primes.map(inverses);
  const roots = new Int32Array(primes.length);
  for (let c = 0; ; c = c > 0 ? -c : 1 - c) {
    budget.check();
    // Each pair is met once: x runs over the values that c has had so far.
    const low = c > 0 ? 1 - c : c;
    const sums = new Uint8Array(Math.abs(c) - low + 1);
    for (let i = 0; i < primes.length; i++) {
      const prime = primes[i];
      const factor = (((residuesOfH[i] + c) % prime) + prime) % prime;
      const root = (residuesOfP[i] * inverse[i][factor] + prime - residuesOfH[i] + Math.max(0, -low)) % prime;
      roots[i] = factor === 0 ? -1 : root;
      if (factor === 0 || prime < SIEVE_FROM) continue;
      const bits = Math.round(Math.log2(prime));
      for (let at = root; at < sums.length; at += prime) sums[at] += bits;
    }
    const least = Math.round(log2(H)) - SLACK_BITS;
    for (let at = 0; at < sums.length; at++) {
      if (sums[at] < least || sums[at] < least + 32 - Math.clz32(Math.abs(c + low + at))) continue;
      const value = (H + BigInt(c)) * (H + BigInt(low + at)) - p;
      const places = factorOver(value, primes, (i) => at % primes[i] === roots[i]);
      if (places !== undefined) yield { first: c, second: low + at, primes: places };
    }
  }
}
