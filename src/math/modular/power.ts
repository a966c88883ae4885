import { type Budget, UNLIMITED } from '../core/budget.ts';
import { extendedGcd } from '../core/gcd.ts';
import { mod } from '../core/integer.ts';

// From here on one product takes long enough to hide the cost of reading the clock.
const WATCH_FROM = 1n << 1024n;

/** The inverse of a modulo m ≥ 1, or undefined when they share a factor. */
export function inverseMod(a: bigint, m: bigint, budget: Budget = UNLIMITED): bigint | undefined {
  const { gcd, x } = extendedGcd(mod(a, m), m, budget);
  return gcd === 1n ? mod(x, m) : undefined;
}

/** a/b modulo m, where b is known to be a unit. */
export function divideMod(a: bigint, b: bigint, m: bigint, budget: Budget = UNLIMITED): bigint {
  const inverse = inverseMod(b, m, budget);
  if (inverse === undefined) throw new RangeError('divideMod needs a divisor coprime to the modulus');
  return mod(a * inverse, m);
}

/**
 * base^exponent modulo m ≥ 1. A negative exponent needs a base coprime to m.
 * @example powMod(2n, 436n, 437n) // 358n
 */
export function powMod(base: bigint, exponent: bigint, m: bigint, budget: Budget = UNLIMITED): bigint {
  if (exponent < 0n) return powMod(divideMod(1n, base, m, budget), -exponent, m, budget);
  const a = mod(base, m);
  const bits = exponent.toString(2);
  const watched = m >= WATCH_FROM;
  let power = 1n % m;
  for (let i = 0; i < bits.length; i++) {
    if (watched || (i & 1023) === 1023) budget.check();
    power = (power * power) % m;
    if (bits[i] === '1') power = (power * a) % m;
  }
  return power;
}
