import type { Budget } from '../core/budget.ts';
import { abs, compare, floorDiv, max, sign } from '../core/integer.ts';
import type { Vector } from '../lattice/gram-schmidt.ts';
import { add, degree, derivative, evaluate, leading, multiply, type Polynomial, trim } from '../polynomial/dense.ts';
import { rationalRoots } from '../polynomial/rational-roots.ts';
import type { Interval } from './box.ts';
import { type Condition, meets } from './conditions.ts';
import { degreeOf, type IntegerForm, termDegree } from './integer-form.ts';

/** The points coordinates(t)/denominator, which are whole and distinct for whole t. The denominator is positive. */
export interface Path {
  readonly coordinates: readonly Polynomial[];
  readonly denominator: bigint;
}

export const straightPath = (base: Vector, step: Vector): Path => ({
  coordinates: base.map((start, i) => trim([start, step[i]])),
  denominator: 1n,
});

export const pathAt = ({ coordinates, denominator }: Path, t: bigint): Vector =>
  coordinates.map((f) => evaluate(f, t) / denominator);

/** A positive multiple of the form along the path, as a polynomial in t. */
export function formAlong(form: IntegerForm, { coordinates, denominator }: Path, budget: Budget): Polynomial {
  const powers = coordinates.map((): Polynomial[] => [[1n]]);
  const power = (i: number, exponent: number): Polynomial => {
    const known = powers[i];
    while (known.length <= exponent) known.push(multiply(known[known.length - 1], coordinates[i], budget));
    return known[exponent];
  };
  const top = degreeOf(form);
  return form.reduce<Polynomial>((total, term) => {
    budget.check();
    const start = [term.coefficient * denominator ** BigInt(top - termDegree(term))];
    return add(
      total,
      term.exponents.reduce<Polynomial>((f, e, i) => multiply(f, power(i, e), budget), start),
    );
  }, []);
}

/** The whole roots of f ≠ 0, ascending. */
export const integerRoots = (f: Polynomial, budget: Budget): bigint[] =>
  degree(f) < 1
    ? []
    : rationalRoots(f, budget)
        .filter((root) => root.isInteger())
        .map(({ num }) => num);

const ascending = (numbers: readonly bigint[]): bigint[] => [...new Set(numbers)].sort(compare);

/** Integers such that each real root of f is one of them, or lies between two that differ by 1. */
function cutsOf(f: Polynomial, budget: Budget): bigint[] {
  if (degree(f) < 1) return [];
  if (degree(f) === 1) return [floorDiv(-f[0], f[1]), floorDiv(-f[0], f[1]) + 1n];
  const beyond = f.map(abs).reduce(max) / abs(leading(f)) + 2n;
  const cuts = ascending([-beyond, beyond, ...cutsOf(derivative(f), budget)]);
  // Between the cuts of its derivative f is monotonic, so bisection finds its one root there.
  const found = cuts.slice(1).flatMap((end, i) => {
    let [low, high] = [cuts[i], end];
    const first = sign(evaluate(f, low));
    if (first * sign(evaluate(f, high)) >= 0n) return [];
    while (high - low > 1n) {
      budget.check();
      const middle = (low + high) >> 1n;
      if (sign(evaluate(f, middle)) === first) low = middle;
      else high = middle;
    }
    return [low, high];
  });
  return [...cuts, ...found];
}

/** The t at which the path meets the conditions, as ascending intervals that do not touch. */
export function stretchesOf(path: Path, conditions: readonly Condition[], budget: Budget): Interval[] {
  const cuts = ascending([0n, ...conditions.flatMap(({ form }) => cutsOf(formAlong(form, path, budget), budget))]);
  const pieces: Interval[] = [{ most: cuts[0] - 1n }];
  cuts.forEach((cut, i) => {
    pieces.push({ least: cut, most: cut });
    if (i === cuts.length - 1) pieces.push({ least: cut + 1n });
    else if (cuts[i + 1] > cut + 1n) pieces.push({ least: cut + 1n, most: cuts[i + 1] - 1n });
  });
  const stretches: Interval[] = [];
  let open = false;
  for (const piece of pieces) {
    budget.check();
    const inside = meets(conditions, pathAt(path, piece.least ?? piece.most ?? 0n));
    if (inside) stretches.push(open ? { least: stretches.pop()?.least, most: piece.most } : piece);
    open = inside;
  }
  return stretches;
}
