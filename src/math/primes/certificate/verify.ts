// Shares only modular arithmetic with the prover, so that a mistake there cannot hide itself here.
import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { gcd } from '../../core/gcd.ts';
import { product, removeFactor } from '../../core/integer.ts';
import { exactSqrt } from '../../core/roots.ts';
import { jacobi } from '../../modular/kronecker.ts';
import { Modulus } from '../../modular/modulus.ts';
import type { Certificate, CertificateStep, Side } from './certificate.ts';

/** The first thing found wrong with a certificate. It concerns the number n, and perhaps one of its factors. */
export interface Flaw {
  readonly kind:
    | 'not-odd'
    | 'repeated-step'
    | 'unused-step'
    | 'missing-step'
    | 'small-not-prime'
    | 'wrong-factor'
    | 'wrong-discriminant'
    | 'wrong-full-power'
    | 'wrong-partial-power'
    | 'too-little'
    | 'splits';
  readonly n: bigint;
  readonly side?: 'minus' | 'plus';
  readonly factor?: bigint;
}

const TRIAL_BELOW = 1n << 32n;

function isPrimeByTrial(n: number): boolean {
  for (let d = 2; d * d <= n; d++) if (n % d === 0) return false;
  return n >= 2;
}

/** The trace of x^k in (Z/n)[x]/(x² − Px + 1), which is V_k. */
function traceOfPower(P: bigint, k: bigint, modulus: Modulus): bigint {
  const { exponent, rest } = removeFactor(k, 2n);
  let [a, b] = [1n, 0n];
  for (const bit of rest.toString(2)) {
    [a, b] = [modulus.multiply(a + b, a - b), modulus.multiply(b, modulus.multiply(P, b, -2n * a))];
    if (bit === '1') [a, b] = [-b, modulus.multiply(P, b, -a)];
  }
  let trace = modulus.multiply(P, b, -2n * a);
  for (let doublings = exponent; doublings > 0; doublings--) trace = modulus.multiply(trace, trace, 2n);
  return trace;
}

/** Checks that the base's order modulo each prime of n divides n ∓ 1 and holds all the listed prime powers. */
function flawInSide(n: bigint, side: 'minus' | 'plus', { base, factors }: Side, budget: Budget): Flaw | undefined {
  const order = side === 'minus' ? n - 1n : n + 1n;
  let previous = 1n;
  for (const { prime, exponent } of factors) {
    budget.check();
    const fits = prime > previous && prime < n && exponent >= 1 && removeFactor(order, prime).exponent === exponent;
    if (!fits) return { kind: 'wrong-factor', n, side, factor: prime };
    previous = prime;
  }
  const primes = factors.map(({ prime }) => prime);
  if (primes.length === 0 || order % product(primes) !== 0n) return { kind: 'wrong-factor', n, side };
  if (side === 'plus' && jacobi(base * base - 4n, n, budget) !== -1) return { kind: 'wrong-discriminant', n, side };
  const modulus = new Modulus(n, budget);
  const raise = (x: bigint, k: bigint): bigint =>
    side === 'minus' ? modulus.power(x, k) : traceOfPower(x, k, modulus);
  const neutral = side === 'minus' ? 1n : 2n;
  // Each entry holds the base to the power order/∏primes, for its own primes.
  const pending = [{ power: raise(base, order / product(primes)), primes }];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [factor] = next.primes;
    if (next.primes.length > 1) {
      const upper = next.primes.splice(next.primes.length >> 1);
      pending.push({ power: raise(next.power, product(next.primes)), primes: upper });
      pending.push({ power: raise(next.power, product(upper)), primes: next.primes });
    } else if (raise(next.power, factor) !== neutral) return { kind: 'wrong-full-power', n, side };
    else if (gcd(next.power - neutral, n, budget) !== 1n) return { kind: 'wrong-partial-power', n, side, factor };
  }
  return undefined;
}

/** The modulus that a side establishes. It is even because n is odd. */
function reachOf(side: Side | undefined): bigint {
  const part = product((side?.factors ?? []).map(({ prime, exponent }) => prime ** BigInt(exponent)));
  return part % 2n === 1n ? part * 2n : part;
}

/** Every prime of n is now 1 mod F and ±1 mod G. docs/primes.md shows why what follows is enough. */
function flawInSize({ n, minus, plus }: CertificateStep): Flaw | undefined {
  const [F, G] = [reachOf(minus), reachOf(plus)];
  const [M, e] = F >= G ? [F, 1n] : [G, -1n];
  if ((M + e) * (M + e) > n) return undefined;
  const S = (F * G) / gcd(F, G);
  if (M * (M - 1n) * (S - 1n) <= n) return { kind: 'too-little', n };
  const R = (n - e) / M;
  for (const d of [R % S, (R % S) - S]) {
    // x solves e·x² − d·x + xy = 0, since y = d − e·x.
    const root = exactSqrt(d * d - 4n * e * ((R - d) / M));
    for (const x of root === undefined ? [] : [(e * d + root) / 2n, (e * d - root) / 2n]) {
      const factor = x * M + 1n;
      if (factor > 1n && factor < n && n % factor === 0n) return { kind: 'splits', n, factor };
    }
  }
  return undefined;
}

function flawInStep(step: CertificateStep, budget: Budget): Flaw | undefined {
  const { n, minus, plus } = step;
  if (n < 3n || n % 2n === 0n) return { kind: 'not-odd', n };
  return (
    (minus && flawInSide(n, 'minus', minus, budget)) ??
    (plus && flawInSide(n, 'plus', plus, budget)) ??
    flawInSize(step)
  );
}

/**
 * Undefined when the certificate proves its prime, and otherwise what is wrong with it. It trusts nothing in it.
 * @throws OutOfTime
 */
export function findFlaw({ prime, steps }: Certificate, budget: Budget = UNLIMITED): Flaw | undefined {
  const unused = new Map<bigint, CertificateStep>();
  for (const step of steps) {
    if (unused.has(step.n)) return { kind: 'repeated-step', n: step.n };
    unused.set(step.n, step);
  }
  // A factor is less than its n, so no claim can rest on itself.
  const claims = new Set([prime]);
  for (const n of claims) {
    budget.check();
    const step = unused.get(n);
    unused.delete(n);
    if (step === undefined) {
      if (n >= TRIAL_BELOW) return { kind: 'missing-step', n };
      if (!isPrimeByTrial(Number(n))) return { kind: 'small-not-prime', n };
      continue;
    }
    const flaw = flawInStep(step, budget);
    if (flaw !== undefined) return flaw;
    for (const factor of [...(step.minus?.factors ?? []), ...(step.plus?.factors ?? [])]) claims.add(factor.prime);
  }
  const [leftOver] = unused.keys();
  return leftOver === undefined ? undefined : { kind: 'unused-step', n: leftOver };
}
