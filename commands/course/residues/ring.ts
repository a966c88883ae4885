import { type Formula, join, math } from '../../../src/answer/formula.ts';
import { spellLimit } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { phi } from '../../../src/math/arithmetic/functions.ts';
import { type Cycle, unitCycles } from '../../../src/math/arithmetic/unit-group.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { range } from '../../../src/math/core/integer.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import type { PrimePower } from '../../../src/math/factor/factorization.ts';

/** Up to here residues are listed, and past it only counted. */
export const LISTED_UP_TO = 10_000n;

export interface Units {
  readonly factors: readonly PrimePower[];
  readonly count: bigint;
  readonly cycles: readonly Cycle[];
  readonly orders: readonly bigint[];
}

export function unitsModulo(m: bigint, budget: Budget): Units {
  const factors = primeFactors(m, budget);
  const cycles = unitCycles(factors, budget);
  return { factors, count: phi(factors), cycles, orders: cycles.map(({ order }) => order) };
}

export const allUnits = (m: bigint): bigint[] => range(0n, m - 1n).filter((a) => gcd(a, m) === 1n);

/** Each unit with its exponents, as the product of those powers of the generators. */
export function generated(
  cycles: readonly Pick<Cycle, 'generator' | 'order'>[],
  m: bigint,
): { unit: bigint; indices: bigint[] }[] {
  let all = [{ unit: 1n, indices: [] as bigint[] }];
  for (const { generator, order } of cycles) {
    all = all.flatMap(({ unit, indices }) => {
      const row = [{ unit, indices: [...indices, 0n] }];
      for (let k = 1n; k < order; k++)
        row.push({ unit: (row[row.length - 1].unit * generator) % m, indices: [...indices, k] });
      return row;
    });
  }
  return all;
}

export const groupName = (orders: readonly bigint[]): Formula =>
  join(
    (orders.length === 0 ? [1n] : orders).map((order) => math`C_${order}`),
    ' × ',
  );

export function requireAtMost(m: bigint, most: bigint, what: string, example: string): void {
  if (m > most)
    throw new InputError(
      `${what} goes through the residues one by one, so m can be at most ${spellLimit(most)}.`,
      example,
    );
}

export function requireUnit(a: bigint, m: bigint, why: string, example: string, budget: Budget): void {
  if (gcd(a % m, m, budget) !== 1n) throw new InputError(`a must be coprime to m: ${why}.`, example);
}
