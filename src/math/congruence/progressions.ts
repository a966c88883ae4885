import type { Exponents } from '../arithmetic/logarithm/logarithm.ts';
import type { Budget } from '../core/budget.ts';
import { compare, max, mod } from '../core/integer.ts';
import { crt } from '../modular/crt.ts';
import { mostClasses, PastLimit } from './past-limit.ts';

// The solutions of an exponential congruence repeat only from some point on, so they are held as disjoint progressions.

export const inProgression = (x: bigint, { least, period }: Exponents): boolean =>
  x === least || (period > 0n && x > least && (x - least) % period === 0n);

function meet(a: Exponents, b: Exponents, budget: Budget): Exponents[] {
  if (a.period === 0n) return inProgression(a.least, b) ? [a] : [];
  if (b.period === 0n) return meet(b, a, budget);
  const both = crt(
    [a, b].map(({ least, period }) => ({ residue: least, modulus: period })),
    budget,
  );
  const from = max(a.least, b.least);
  return both ? [{ least: from + mod(both.residue - from, both.modulus), period: both.modulus }] : [];
}

export function intersectProgressions(a: readonly Exponents[], b: readonly Exponents[], budget: Budget): Exponents[] {
  const shared: Exponents[] = [];
  for (const one of a) {
    for (const other of b) {
      budget.check();
      for (const found of meet(one, other, budget)) {
        if (shared.push(found) > mostClasses(found.period)) throw new PastLimit('classes');
      }
    }
  }
  return shared.sort((x, y) => compare(x.least, y.least));
}

/** The x ≥ 0 that pass a test which repeats with `period` from `start` on. The least period is found. */
export function searchProgressions(
  holds: (x: bigint) => boolean,
  start: number,
  period: number,
  budget: Budget,
): Exponents[] {
  const passed = Array.from({ length: start + period }, (_, x) => {
    budget.check();
    return holds(BigInt(x));
  });
  const repeatsAfter = (step: number): boolean => {
    for (let x = start; x + step < passed.length; x++) if (passed[x] !== passed[x + step]) return false;
    return true;
  };
  let step = 1;
  while (period % step !== 0 || !repeatsAfter(step)) step++;
  const found: Exponents[] = [];
  const taken = new Set<number>();
  for (let x = start; x < start + step; x++) {
    let least = x;
    for (; passed[x] && passed[least - step]; least -= step) taken.add(least - step);
    if (passed[x]) found.push({ least: BigInt(least), period: BigInt(step) });
  }
  for (let x = 0; x < start; x++) if (passed[x] && !taken.has(x)) found.push({ least: BigInt(x), period: 0n });
  return found.sort((a, b) => compare(a.least, b.least));
}
