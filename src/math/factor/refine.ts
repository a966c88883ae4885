import type { Budget } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { compare, removeFactor } from '../core/integer.ts';

/** A gcd that broke two numbers into smaller ones. */
export type Refinement = readonly [a: bigint, b: bigint, gcd: bigint];

/** Ascending numbers above 1, coprime in pairs, whose powers make up each of the given positive numbers. */
export function coprimeParts(
  numbers: readonly bigint[],
  budget: Budget,
): { parts: bigint[]; refinements: Refinement[] } {
  const [parts, refinements]: [bigint[], Refinement[]] = [[], []];
  const open = [...numbers];
  for (let n = open.shift(); n !== undefined; n = open.shift()) {
    budget.check();
    const next = n;
    if (next === 1n || parts.includes(next)) continue;
    const at = parts.findIndex((part) => gcd(part, next, budget) !== 1n);
    if (at < 0) parts.push(next);
    else {
      const [part] = parts.splice(at, 1);
      const common = gcd(part, next, budget);
      refinements.push([part, next, common]);
      open.unshift(common, removeFactor(part, common).rest, removeFactor(next, common).rest);
    }
  }
  return { parts: parts.sort(compare), refinements };
}
