import type { Budget } from '../core/budget.ts';
import { abs, max, min, product } from '../core/integer.ts';
import { exactRoot, iroot } from '../core/roots.ts';
import type { Vector } from '../lattice/gram-schmidt.ts';
import { wholeRoots } from './conic/conic.ts';
import { constantOf, formAt, type IntegerForm, isConstant } from './integer-form.ts';

/** The integers from `least` to `most`. An end that is left out is open. */
export interface Interval {
  readonly least?: bigint;
  readonly most?: bigint;
}

export type Box = readonly Required<Interval>[];

export const within = (x: bigint, { least, most }: Interval): boolean =>
  (least === undefined || x >= least) && (most === undefined || x <= most);

export function overlap(a: Interval, b: Interval): Interval {
  const pick = (x: bigint | undefined, y: bigint | undefined, choose: typeof min): bigint | undefined =>
    x === undefined || y === undefined ? (x ?? y) : choose(x, y);
  return { least: pick(a.least, b.least, max), most: pick(a.most, b.most, min) };
}

export const isBox = (intervals: readonly Interval[]): intervals is Box =>
  intervals.every(({ least, most }) => least !== undefined && most !== undefined);

/** Narrows the intervals by form = 0: if no term can make up for another, none exceeds the constant. */
export function narrow(form: IntegerForm, intervals: readonly Interval[]): Interval[] {
  const terms = form.filter((term) => !isConstant(term));
  const keepsSign = terms.every(
    ({ coefficient, exponents }) =>
      coefficient > 0n === terms[0].coefficient > 0n &&
      exponents.every((e, i) => e % 2 === 0 || (intervals[i].least ?? -1n) >= 0n),
  );
  return intervals.map((interval, i) =>
    terms
      .filter(({ exponents }) => keepsSign && exponents[i] > 0)
      .filter(({ exponents }) => exponents.every((e, j) => e === 0 || j === i || (intervals[j].least ?? 0n) > 0n))
      .map(({ coefficient, exponents }) => iroot(abs(constantOf(form) / coefficient), exponents[i]))
      .reduce<Interval>((known, most) => overlap(known, { least: -most, most }), interval),
  );
}

const widthOf = ({ least, most }: Required<Interval>): bigint => max(0n, most - least + 1n);

const exponentsOf = (form: IntegerForm, i: number): number[] => [
  ...new Set(form.map(({ exponents }) => exponents[i]).filter((e) => e > 0)),
];

/** Whether an unknown can be solved for, once the others are chosen: it is at most squared, or has a single power. */
export function canSolveFor(form: IntegerForm, i: number): boolean {
  const exponents = exponentsOf(form, i);
  return exponents.length === 1 || (exponents.length === 2 && Math.max(...exponents) === 2);
}

/** The widest unknown that can be solved for, or −1. */
function solvedFor(form: IntegerForm, box: Box): number {
  const able = box.map((_, i) => i).filter((i) => canSolveFor(form, i));
  return able.reduce((best, i) => (best < 0 || widthOf(box[i]) >= widthOf(box[best]) ? i : best), -1);
}

/** How many points a search of the box has to try. */
export const searchCost = (form: IntegerForm, box: Box): bigint =>
  product(box.filter((_, i) => i !== solvedFor(form, box)).map(widthOf));

/** The solutions of form = 0 in a box, in no order. */
export function* searchBox(form: IntegerForm, box: Box, budget: Budget): Generator<Vector> {
  const last = solvedFor(form, box);
  const exponents = last < 0 ? [] : exponentsOf(form, last);
  const top = Math.max(2, ...exponents);
  // The coefficients of the last unknown, as forms in the others.
  const [high, linear, constant] = [top, 1, 0].map((e) => form.filter((term) => term.exponents[last] === e));
  const point = box.map(({ least }) => least);

  function* completions(): Generator<bigint> {
    point[last] = 1n;
    const [a, b, c] = [formAt(high, point), formAt(linear, point), formAt(constant, point)];
    if (a === 0n && b === 0n) for (let x = box[last].least; c === 0n && x <= box[last].most; x++) yield x;
    else if (top === 2) yield* wholeRoots(a, b, c);
    else {
      const root = c % a === 0n ? exactRoot(-c / a, top) : undefined;
      if (root !== undefined) yield* top % 2 === 0 && root !== 0n ? [-root, root] : [root];
    }
  }

  if (box.some((side) => widthOf(side) === 0n)) return;
  for (let moved = 0; moved >= 0; ) {
    budget.check();
    if (last >= 0) {
      for (const x of completions()) {
        budget.check();
        if (within(x, box[last])) yield point.with(last, x);
      }
    } else if (formAt(form, point) === 0n) yield [...point];
    for (moved = box.length - 1; moved >= 0 && (moved === last || point[moved] === box[moved].most); moved--) {
      point[moved] = box[moved].least;
    }
    if (moved >= 0) point[moved]++;
  }
}
