import { type Budget, UNLIMITED } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { Modulus } from '../modular/modulus.ts';

/** A term of the walk x → x² + c from x₀ = 2, and the one it is compared with: the last whose index is 0 or 2^k. */
export interface RhoStep {
  readonly index: number;
  readonly x: bigint;
  readonly savedIndex: number;
  readonly saved: bigint;
}

/** The first step with gcd(x − saved, n) > 1. That is n itself when the walk closes modulo every prime at once. */
export interface RhoMeeting extends RhoStep {
  readonly c: bigint;
  readonly divisor: bigint;
}

export const RHO_START: RhoStep = { index: 0, x: 2n, savedIndex: 0, saved: 2n };
const STEPS_PER_GCD = 128;

export function nextRhoStep({ index, x, savedIndex, saved }: RhoStep, c: bigint, n: bigint): RhoStep {
  const keep = index >= 2 * savedIndex;
  return { index: index + 1, x: (x * x + c) % n, savedIndex: keep ? index : savedIndex, saved: keep ? x : saved };
}

/**
 * Pollard's rho with Brent's cycle test. It finds a prime p of n in about √p steps.
 * @example rho(8051n, 1n, 1000)?.divisor // 97n
 * @throws OutOfTime
 */
export function rho(n: bigint, c: bigint, mostSteps: number, budget: Budget = UNLIMITED): RhoMeeting | undefined {
  const modulus = new Modulus(n, budget);
  for (let step = RHO_START; step.index < mostSteps; ) {
    const start = step;
    let product = 1n;
    for (let i = 0; i < STEPS_PER_GCD; i++) {
      step = nextRhoStep(step, c, n);
      product = modulus.multiply(product, step.x > step.saved ? step.x - step.saved : step.saved - step.x);
    }
    if (gcd(product, n, budget) === 1n) continue;
    for (step = start; ; ) {
      step = nextRhoStep(step, c, n);
      const divisor = gcd(step.x - step.saved, n, budget);
      if (divisor > 1n) return { ...step, c, divisor };
    }
  }
  return undefined;
}
