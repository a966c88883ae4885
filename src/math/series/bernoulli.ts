import { divisors } from '../arithmetic/functions.ts';
import { type Budget, UNLIMITED } from '../core/budget.ts';
import { binomial, bitLength, factorial, mod, product } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { primeFactors } from '../factor/factor.ts';
import { divideMod, powMod } from '../modular/power.ts';
import { isProbablePrime } from '../primes/baillie-psw.ts';
import { primesUpTo } from '../primes/sieve.ts';
import { Ball } from '../real/ball.ts';
import { exp, log, pi } from '../real/elementary.ts';

/** Euler's product needs few primes only once n is past this. */
export const RECURRENCE_UP_TO = 30;
export const BERNOULLI_LIMIT = 100_000n;
const GUARD_BITS = 48;

/** B₀, …, Bₙ from Σ C(m + 1, k)·B_k = 0, summed over k ≤ m. */
export function bernoulliByRecurrence(n: number): Rational[] {
  const numbers = [Rational.ONE];
  for (let m = 1n; m <= n; m++) {
    const known = numbers.reduce((total, B, k) => total.add(B.mul(binomial(m + 1n, BigInt(k)))), Rational.ZERO);
    numbers.push(known.div(-m - 1n));
  }
  return numbers;
}

/** The primes p with p − 1 dividing the even n ≥ 2. Their product is the denominator of Bₙ (von Staudt, Clausen). */
export const staudtPrimes = (n: number): bigint[] =>
  divisors(primeFactors(BigInt(n)))
    .map((d) => d + 1n)
    .filter((p) => isProbablePrime(p));

export interface ZetaRun {
  readonly value: Rational;
  /** Euler's product was taken over the primes up to this. */
  readonly primesTo: number;
}

/** x/pⁿ for 0 < x < 2. Most of the quotient's leading bits are zeros, so only the top of pⁿ is worked out. */
function overPower(x: Ball, p: number, n: number): Ball {
  const kept = x.bits - Math.floor(n * Math.log2(p)) + GUARD_BITS;
  if (kept < GUARD_BITS - 2) return new Ball(0n, 1n, x.bits);
  // Each cut loses under 2^(2 − kept) of the power, and each squaring doubles what was lost before: under 8n·2^(−kept).
  let [top, dropped, exponent] = [1n, 0, 0];
  for (const bit of n.toString(2)) {
    exponent = 2 * exponent + Number(bit);
    const cut = Math.max(0, Math.floor(exponent * Math.log2(p)) - kept - 2 * dropped);
    top = (bit === '1' ? top * top * BigInt(p) : top * top) >> BigInt(cut);
    dropped = 2 * dropped + cut;
  }
  return x.shift(-dropped).div(top).widen(1n);
}

/** Bₙ for an even n past {@link RECURRENCE_UP_TO}, by rounding its denominator times 2·n!·ζ(n)/(2π)ⁿ. */
export function bernoulliByZeta(n: number, budget: Budget = UNLIMITED): ZetaRun {
  const [N, denominator] = [BigInt(n), product(staudtPrimes(n))];
  const top = 2n * denominator * factorial(N);
  const bits = bitLength(top) - Math.floor(n * Math.log2(2 * Math.PI)) + GUARD_BITS;
  // The primes past P change the product by less than Σ m⁻ⁿ over m > P, which is under P^(1 − n) ≤ 2^(−bits).
  const primesTo = Math.ceil(2 ** (bits / (n - 1))) + 1;
  let inverseZeta = Ball.of(1n, bits).widen(1n);
  for (const p of primesUpTo(primesTo)) {
    budget.check();
    budget.report({ stage: 'Multiplying out Euler’s product', share: p / primesTo });
    inverseZeta = inverseZeta.sub(overPower(inverseZeta, p, n));
  }
  const turn = pi(bits, budget).mul(2n);
  let power = Ball.of(1n, bits);
  for (const bit of n.toString(2)) {
    budget.check();
    power = bit === '1' ? power.mul(power).mul(turn) : power.mul(power);
  }
  const numerator = Ball.of(top, bits).div(power.mul(inverseZeta)).round();
  return { value: Rational.of(n % 4 === 0 ? -numerator : numerator, denominator), primesTo };
}

/** |Bₙ| as mantissa·10^exponent, for an even n past {@link RECURRENCE_UP_TO}, by Stirling's formula with its error. */
export function bernoulliSize(n: number): { mantissa: Ball; exponent: bigint } {
  const [N, bits] = [BigInt(n), 128];
  const [index, turn, logTen] = [Ball.of(N, bits), pi(bits).mul(2n), log(Ball.of(10n, bits))];
  const logarithm = log(index.div(turn))
    .sub(1n)
    .mul(N)
    .add(log(turn.mul(4n * N)).div(2n))
    .add(Rational.of(1n, 12n * N))
    // Stirling's series is then off by under 1/(360n³), and ln ζ(n) is under 2^(1 − n): together under 1/(300n³).
    .widen((1n << BigInt(bits)) / (300n * N ** 3n));
  const exponent = logarithm.div(logTen).lower().floor();
  return { mantissa: exp(logarithm.sub(logTen.mul(exponent))), exponent };
}

/**
 * The Bernoulli number Bₙ, with B₁ = −1/2, for 0 ≤ n ≤ 10⁵ or any odd n.
 * @example bernoulli(12n).toString() // '-691/2730'
 * @throws OutOfTime
 */
export function bernoulli(n: bigint, budget: Budget = UNLIMITED): Rational {
  if (n > 1n && n % 2n === 1n) return Rational.ZERO;
  if (n < 0n || n > BERNOULLI_LIMIT) throw new RangeError('bernoulli needs 0 ≤ n ≤ 10^5');
  return n > RECURRENCE_UP_TO ? bernoulliByZeta(Number(n), budget).value : bernoulliByRecurrence(Number(n))[Number(n)];
}

/** Bₙ modulo a prime p ≥ n + 3, p ≥ 5, from 0ⁿ + 1ⁿ + … + (p − 1)ⁿ ≡ p·Bₙ (mod p²). */
export function bernoulliByPowerSum(n: bigint, p: bigint, budget: Budget = UNLIMITED): bigint {
  let total = 0n;
  for (let a = 0n; a < p; a++) {
    if ((a & 1023n) === 0n) budget.check();
    total += powMod(a, n, p * p);
  }
  return mod(total / p, p);
}

/** A fraction modulo a prime that does not divide its denominator. */
export const fractionMod = ({ num, den }: Rational, p: bigint): bigint => divideMod(num, den, p);
