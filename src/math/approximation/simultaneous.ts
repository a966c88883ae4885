import { type Budget, unlessOutOfTime } from '../core/budget.ts';
import { abs, compare, max, min, mod } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { iroot } from '../core/roots.ts';
import { visitBall } from '../lattice/enumerate.ts';
import type { Vector } from '../lattice/gram-schmidt.ts';
import { reduceLattice } from '../lattice/lll.ts';
import { errorAt, type StandIns } from './stand-ins.ts';

const THOROUGH = Rational.of(99n, 100n);
// A box of the expected size holds a few points. This many mean that the numbers are rationally dependent.
const MOST_BRANCHES = 30_000;
const MOST_SCANNED = 300_000n;

/** The lattice of all (q·α₁ − p₁, …, q·αₙ − pₙ, q), searched box by box. Each reduction starts from the last. */
class BoxSearch {
  private readonly problem: StandIns;
  private readonly budget: Budget;
  private basis: Vector[];

  constructor(problem: StandIns, budget: Budget) {
    const { alphas, scale } = problem;
    this.problem = problem;
    this.budget = budget;
    this.basis = [
      ...alphas.map((_, i) => [...alphas.map((__, j) => (i === j ? scale : 0n)), 0n]),
      [...alphas.map((alpha) => mod(alpha, scale)), 1n],
    ];
  }

  /** Among others, every q within `reach` of `middle` whose error is at most `error`, unless it was cut short. */
  search(error: bigint, middle: bigint, reach: bigint, mostBranches: number): { found: bigint[]; complete: boolean } {
    const { targets, scale } = this.problem;
    const n = targets.length;
    // These weights make the box a cube.
    const weights = [...targets.map(() => reach), error];
    const stretched = (v: Vector): Vector => v.map((entry, j) => entry * weights[j]);
    const lattice = reduceLattice(this.basis.map(stretched), this.budget, { delta: THOROUGH });
    this.basis = lattice.basis.map((v) => v.map((entry, j) => entry / weights[j]));
    const found = new Set<bigint>();
    const centre = stretched([...targets.map((target) => mod(target, scale)), middle]);
    const radiusSquared = BigInt(n + 1) * (error * reach) ** 2n;
    const visit = (point: Vector): unknown => found.add(point[n] / error);
    const branches = visitBall(lattice, centre, radiusSquared, visit, mostBranches, this.budget);
    return { found: [...found].sort(compare), complete: branches <= mostBranches };
  }
}

export interface Records {
  /** Each has a smaller error than every smaller q. */
  readonly records: readonly bigint[];
  /** The list is complete up to here, which is short of the bound only if the time ran out. */
  readonly searched: bigint;
  /** Some errors were within the slack of each other, and counted as equal. */
  readonly nearTie: boolean;
}

/** The best common denominators up to `most`, with no targets. Half of each box is known to be empty, so it holds few points. */
export function recordDenominators(problem: StandIns, most: bigint, budget: Budget): Records {
  const { slack } = problem;
  const boxes = new BoxSearch(problem, budget);
  const records = [1n];
  let [least, searched, nearTie] = [errorAt(problem, 1n), 1n, false];
  unlessOutOfTime(() => {
    while (searched < most && least > slack) {
      const reach = min(most, 2n * searched);
      for (const q of boxes.search(least + slack, 0n, reach, Number.POSITIVE_INFINITY).found) {
        if (q <= searched || q > reach) continue;
        const error = errorAt(problem, q);
        nearTie ||= slack > 0n && abs(error - least) <= slack;
        if (error >= least - slack) continue;
        records.push(q);
        least = error;
      }
      searched = reach;
    }
    searched = most;
  });
  return { records, searched, nearTie: nearTie || (slack > 0n && least <= slack) };
}

export interface Nearest {
  readonly q: bigint;
  /** No q within the bound does better. */
  readonly proven: boolean;
  readonly nearTie: boolean;
}

/** The q from 1 to `most` that brings every q·αⱼ nearest its target modulo 1. Boxes grow until one holds a point. */
export function nearestToTargets(problem: StandIns, most: bigint, budget: Budget): Nearest {
  const { scale, slack, alphas } = problem;
  // For fractions the errors repeat after the common denominator.
  const last = slack === 0n ? min(most, scale) : most;
  let best = { q: 1n, error: errorAt(problem, 1n), nearTie: false };
  const consider = (q: bigint): void => {
    if (q < 1n || q > last || q === best.q) return;
    const error = errorAt(problem, q);
    if (error < best.error - slack) best = { q, error, nearTie: false };
    else if (error <= best.error + slack)
      best = q < best.q ? { q, error, nearTie: slack > 0n } : { ...best, nearTie: slack > 0n };
  };
  const boxes = new BoxSearch(problem, budget);
  const middle = (last + 1n) / 2n;
  for (let error = max(1n, scale / (4n * iroot(last, alphas.length))); ; error += error / 2n + 1n) {
    const { found, complete } = boxes.search(error + slack, middle, middle, MOST_BRANCHES);
    found.forEach(consider);
    if (complete && best.error <= error) return { ...best, proven: true };
    if (!complete && (best.error <= 2n * error || last <= MOST_SCANNED)) break;
  }
  for (let q = 2n; q <= min(last, MOST_SCANNED); q++) {
    if (q % 1024n === 0n) budget.check();
    consider(q);
  }
  return { ...best, proven: last <= MOST_SCANNED };
}

export interface Collision {
  /** The number of parts on each axis. */
  readonly parts: bigint;
  /** The box of each multiple from 0 on. The last is the first that was taken already. */
  readonly boxes: readonly (readonly bigint[])[];
  readonly earlier: number;
}

/** Dirichlet's argument: two of the points ({kα₁}, …, {kαₙ}) for k from 0 to `most` share a box. */
export function pigeonhole({ alphas, scale }: StandIns, most: bigint, budget: Budget): Collision {
  const parts = iroot(most, alphas.length);
  const seen = new Map<string, number>();
  const boxes: bigint[][] = [];
  for (let k = 0; ; k++) {
    budget.check();
    const box = alphas.map((alpha) => (mod(BigInt(k) * alpha, scale) * parts) / scale);
    boxes.push(box);
    const earlier = seen.get(box.join());
    if (earlier !== undefined) return { parts, boxes, earlier };
    seen.set(box.join(), k);
  }
}

/** The multiples q in an LLL-reduced basis of −e₁, …, −eₙ and (α₁, …, αₙ, δ), with each vector's numerators. */
export function reducedMultiples(
  { alphas, scale }: StandIns,
  delta: Rational,
  budget: Budget,
): { q: bigint; p: bigint[] }[] {
  const n = alphas.length;
  const vectors = [
    ...alphas.map((_, i) => [...alphas.map((__, j) => (i === j ? -scale * delta.den : 0n)), 0n]),
    [...alphas.map((alpha) => alpha * delta.den), scale * delta.num],
  ];
  return reduceLattice(vectors, budget).basis.map((vector) => {
    const v = vector[n] < 0n ? vector.map((entry) => -entry) : vector;
    const q = v[n] / (scale * delta.num);
    return { q, p: alphas.map((alpha, j) => (q * alpha - v[j] / delta.den) / scale) };
  });
}
