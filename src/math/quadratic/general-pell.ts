import { lastConvergents } from '../continued-fraction/convergents.ts';
import { completeQuotients } from '../continued-fraction/periodic.ts';
import { type Budget, UNLIMITED } from '../core/budget.ts';
import { abs, bitLength, compare } from '../core/integer.ts';
import { primeFactors } from '../factor/factor.ts';
import type { PrimePower } from '../factor/factorization.ts';
import { type NormRoot, normRoots } from './norm-roots.ts';
import { conjugate, type Pair, PellTooLarge, type PellUnits, pellUnits, times } from './pell.ts';

// All the classes together may take this much memory.
const MOST_BITS = 2 ** 26;

/** What came of one root: a class, a solution for −n only, or a continued fraction that never meets that of √d. */
export interface Trial extends NormRoot {
  readonly outcome: 'class' | 'wrong sign' | 'other cycle';
  /** The least solution in the class with x > 0 and y > 0. */
  readonly least?: Pair;
}

export interface GeneralPell {
  /** Undefined when d has no root modulo any n/f², which rules out solutions before units matter. */
  readonly units: PellUnits | undefined;
  readonly factors: readonly PrimePower[];
  readonly trials: readonly Trial[];
  /** The least positive member of each class, ascending. Every solution is ± one of them times a power of the unit. */
  readonly classes: readonly Pair[];
}

/** The terms of (z + √d)/m before its period, and the first complete quotient inside it. */
function enterCycle({ z, m }: NormRoot, d: bigint, budget: Budget): { lead: bigint[]; key: string } {
  const lead: bigint[] = [];
  const quotients = completeQuotients({ P: z, Q: m, D: d });
  for (;;) {
    budget.check();
    const { P, Q, a, reduced } = quotients.next().value;
    if (reduced) return { lead, key: `${P},${Q}` };
    lead.push(a);
  }
}

/** The places in the period of √d of those complete quotients that are in it: one walk serves every root. */
function placesInPeriod(keys: ReadonlySet<string>, { d, terms }: PellUnits, budget: Budget): Map<string, number> {
  const denominators = new Set([...keys].map((key) => BigInt(key.split(',')[1])));
  const places = new Map<string, number>();
  const quotients = completeQuotients({ P: 0n, Q: 1n, D: d });
  for (let k = 0; k < terms.length; k++) {
    budget.check();
    const { P, Q } = quotients.next().value;
    if (k > 0 && denominators.has(Q) && keys.has(`${P},${Q}`)) places.set(`${P},${Q}`, k);
  }
  return places;
}

function leastPositive(solution: Pair, n: bigint, { d, unit }: PellUnits, budget: Budget): Pair {
  const isPositive = ([x, y]: Pair): boolean => x > 0n && y > 0n;
  // The sign of x + y√d is that of its larger part.
  let pair: Pair = (n > 0n ? solution[0] : solution[1]) < 0n ? [-solution[0], -solution[1]] : solution;
  for (; !isPositive(pair); budget.check()) pair = times(pair, unit, d);
  for (; ; budget.check()) {
    const smaller = times(pair, conjugate(unit), d);
    if (!isPositive(smaller)) return pair;
    pair = smaller;
  }
}

/**
 * Every class of solutions of x² − dy² = n, for n ≠ 0 and d > 0 that is no square, by the method of Lagrange,
 * Matthews and Mollin.
 * @throws PellTooLarge, OutOfTime
 * @example generalPell(13n, 27n).classes // [[12n, 3n], [40n, 11n], [220n, 61n], [768n, 213n]]
 */
export function generalPell(d: bigint, n: bigint, budget: Budget = UNLIMITED): GeneralPell {
  const factors = primeFactors(n, budget);
  const roots = normRoots(d, factors, budget).sort(
    (a, b) => compare(a.f, b.f) || compare(abs(a.z), abs(b.z)) || compare(b.z, a.z),
  );
  if (roots.length === 0) return { units: undefined, factors, trials: [], classes: [] };
  const units = pellUnits(d, budget);
  const { terms, unit, negativeUnit } = units;
  if (abs(n) === 1n) {
    const least = n === 1n ? unit : negativeUnit;
    return {
      units,
      factors,
      trials: [{ ...roots[0], outcome: least ? 'class' : 'wrong sign', least }],
      classes: least ? [least] : [],
    };
  }
  const entries = roots.map((root) => enterCycle(root, d, budget));
  const places = placesInPeriod(new Set(entries.map(({ key }) => key)), units, budget);

  let bits = 0;
  const trials = roots.map((root, i): Trial => {
    const place = places.get(entries[i].key);
    if (place === undefined) return { ...root, outcome: 'other cycle' };
    // The expansion goes on as that of √d does, to the complete quotient with denominator 1.
    const walked = entries[i].lead.concat(terms.slice(place, -1));
    const { p, q } = lastConvergents(walked, budget);
    const found: Pair = [root.f * (root.m * p - root.z * q), root.f * q];
    const rightSign = (walked.length % 2 === 0) === n > 0n;
    const solution = rightSign ? found : negativeUnit && times(found, conjugate(negativeUnit), d);
    if (solution === undefined) return { ...root, outcome: 'wrong sign' };
    const least = leastPositive(solution, n, units, budget);
    bits += bitLength(least[0]);
    if (bits > MOST_BITS) throw new PellTooLarge('classes');
    return { ...root, outcome: 'class', least };
  });
  const classes = trials.flatMap(({ least }) => (least ? [least] : [])).sort((a, b) => compare(a[0], b[0]));
  return { units, factors, trials, classes };
}
