import type { Budget } from '../../core/budget.ts';
import { gcd } from '../../core/gcd.ts';
import { mod } from '../../core/integer.ts';
import { divideMod, powMod } from '../../modular/power.ts';
import { babyGiant } from './baby-giant.ts';

const ROWS_KEPT = 12;
const MOST_STARTS = 20n;

/** value ≡ gᵘaᵛ. */
export interface Position {
  readonly value: bigint;
  readonly u: bigint;
  readonly v: bigint;
}

export interface Race {
  readonly index: number;
  readonly slow: Position;
  readonly fast: Position;
}

export interface FloydRho {
  /** The walk starts from g to this power. Earlier starts met with equal v, which says nothing. */
  readonly start: bigint;
  /** The first rounds and the last, in which the two meet. */
  readonly rounds: readonly Race[];
  /** The meeting gives coefficient·x ≡ constant modulo the order, which leaves `candidates` values of x. */
  readonly coefficient: bigint;
  readonly constant: bigint;
  readonly candidates: bigint;
  readonly exponent: bigint;
}

/** Pollard's walk as it is taught, with Floyd's search for the cycle. a is a power of g, which has order n modulo m. */
export function floydRho(g: bigint, a: bigint, m: bigint, n: bigint, budget: Budget): FloydRho {
  const step = ({ value, u, v }: Position): Position => {
    const part = value % 3n;
    if (part === 0n) return { value: (value * value) % m, u: (2n * u) % n, v: (2n * v) % n };
    return part === 1n
      ? { value: (value * a) % m, u, v: (v + 1n) % n }
      : { value: (value * g) % m, u: (u + 1n) % n, v };
  };
  for (let start = 0n; ; start++) {
    const rounds: Race[] = [];
    let slow = { value: powMod(g, start, m), u: start % n, v: 0n };
    let fast = slow;
    for (let index = 1; index === 1 || slow.value !== fast.value; index++) {
      if ((index & 15) === 1) budget.check();
      slow = step(slow);
      fast = step(step(fast));
      if (index < ROWS_KEPT || slow.value === fast.value) rounds.push({ index, slow, fast });
    }
    const [coefficient, constant] = [mod(slow.v - fast.v, n), mod(fast.u - slow.u, n)];
    if (coefficient === 0n && n > 1n && start < MOST_STARTS) continue;
    const candidates = gcd(coefficient, n);
    const spacing = n / candidates;
    const first = divideMod(constant / candidates, coefficient / candidates, spacing);
    const left = (a * powMod(g, -first, m, budget)) % m;
    const which = babyGiant(powMod(g, spacing, m, budget), left, m, candidates, budget) as bigint;
    return { start, rounds, coefficient, constant, candidates, exponent: first + which * spacing };
  }
}
