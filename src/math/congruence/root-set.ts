import type { Budget } from '../core/budget.ts';
import { ceilDiv, compare, floorDiv, mod, product, sum } from '../core/integer.ts';
import type { ResidueClass } from '../modular/crt.ts';
import { divideMod } from '../modular/power.ts';
import { mostClasses } from './past-limit.ts';

/** The classes of residue·ratioʲ for 0 ≤ j < length, all distinct: too many to write out. */
export interface Coset extends ResidueClass {
  readonly ratio: bigint;
  readonly length: bigint;
}

/** A set of residues modulo `modulus`, as disjoint classes and cosets modulo its divisors. */
export interface LocalRoots {
  readonly modulus: bigint;
  readonly classes: readonly ResidueClass[];
  readonly cosets: readonly Coset[];
}

/** The integers that lie in every one of the parts, whose moduli are coprime. */
export type RootSet = readonly LocalRoots[];

/** The first classes of a coset. */
export function membersOf({ residue, modulus, ratio, length }: Coset, most: number, budget: Budget): ResidueClass[] {
  const members = [{ residue, modulus }];
  while (members.length < length && members.length < most) {
    budget.check();
    members.push({ residue: (members[members.length - 1].residue * ratio) % modulus, modulus });
  }
  return members;
}

/** How many residues a part holds modulo its own modulus. */
export const localCount = ({ modulus, classes, cosets }: LocalRoots): bigint =>
  sum(classes.map((one) => modulus / one.modulus)) + sum(cosets.map((one) => (one.length * modulus) / one.modulus));

export const countOf = (set: RootSet): bigint => product(set.map(localCount));

/** The set as disjoint classes, by the Chinese remainder theorem. If they are too many, only some are made. */
export function classesOf(set: RootSet, budget: Budget): { classes: ResidueClass[]; whole: boolean } {
  if (countOf(set) === 0n) return { classes: [], whole: true };
  const most = Math.max(1000, mostClasses(product(set.map(({ modulus }) => modulus))));
  let classes: ResidueClass[] = [{ residue: 0n, modulus: 1n }];
  const owns = set.map((part) => [
    ...part.classes,
    ...part.cosets.slice(0, 1).flatMap((coset) => membersOf(coset, most, budget)),
  ]);
  let choices = product(owns.map((own) => BigInt(own.length)));
  const whole = choices <= most && set.every(({ cosets }) => cosets.length === 0);
  for (const [i, part] of set.entries()) {
    const own = owns[i];
    // While the later parts have choices enough, one class is all that needs carrying along.
    const kept = classes.slice(0, Number(ceilDiv(BigInt(most), choices)));
    choices /= BigInt(own.length);
    const inverses = new Map<bigint, bigint>();
    // Garner's form, so that the long numbers are only ever multiplied by short ones.
    classes = kept.flatMap((old) => {
      const inverse = inverses.get(old.modulus) ?? divideMod(1n, old.modulus, part.modulus, budget);
      inverses.set(old.modulus, inverse);
      const short = old.residue % part.modulus;
      return own.map((added) => {
        budget.check();
        const times = mod((added.residue - short) * inverse, added.modulus);
        return { residue: old.residue + old.modulus * times, modulus: old.modulus * added.modulus };
      });
    });
  }
  return { classes, whole };
}

/** The least members of disjoint classes from `from` up to `to`, ascending. */
export function leastMembers(
  classes: readonly ResidueClass[],
  from: bigint,
  to: bigint | undefined,
  most: number,
): bigint[] {
  const queue = classes
    .map(({ residue, modulus }) => ({ next: from + mod(residue - from, modulus), modulus }))
    .sort((a, b) => compare(a.next, b.next))
    .slice(0, most);
  const members: bigint[] = [];
  for (let first = queue.shift(); first !== undefined && members.length < most; first = queue.shift()) {
    if (to !== undefined && first.next > to) break;
    members.push(first.next);
    const later = first.next + first.modulus;
    queue.splice(queue.findLastIndex(({ next }) => next < later) + 1, 0, { next: later, modulus: first.modulus });
  }
  return members;
}

/** How many members disjoint classes have from `from` to `to`. */
export const countBetween = (classes: readonly ResidueClass[], from: bigint, to: bigint): bigint =>
  from > to
    ? 0n
    : sum(
        classes.map(({ residue, modulus }) => floorDiv(to - residue, modulus) - ceilDiv(from - residue, modulus) + 1n),
      );
