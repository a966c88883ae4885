import { type Budget, UNLIMITED } from '../core/budget.ts';
import { mod } from '../core/integer.ts';

export interface PowerStep {
  /** A prefix of the whole exponent in binary. */
  readonly exponent: bigint;
  /** Whether the square was then multiplied by the base. */
  readonly multiplied: boolean;
  readonly residue: bigint;
}

export interface Powering {
  readonly residue: bigint;
  /** The first steps, and the last two if any were left out. */
  readonly steps: readonly PowerStep[];
  readonly leftOut: number;
}

/** base^exponent modulo m by squaring from the left, with its working, for an exponent ≥ 0. */
export function powerWithSteps(
  base: bigint,
  exponent: bigint,
  m: bigint,
  budget: Budget = UNLIMITED,
  most = 24,
): Powering {
  const a = mod(base, m);
  const bits = exponent === 0n ? '' : exponent.toString(2);
  const steps: PowerStep[] = [];
  let residue = 1n % m;
  for (let i = 0; i < bits.length; i++) {
    budget.check();
    const multiplied = bits[i] === '1';
    residue = (((residue * residue) % m) * (multiplied ? a : 1n)) % m;
    if (i < most - 2 || i >= bits.length - 2)
      steps.push({ exponent: exponent >> BigInt(bits.length - 1 - i), multiplied, residue });
  }
  return { residue, steps, leftOut: bits.length - steps.length };
}
