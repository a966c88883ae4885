import { type Budget, UNLIMITED } from '../core/budget.ts';
import { abs, mod, product, range } from '../core/integer.ts';
import { isqrt } from '../core/roots.ts';
import { primeFactors } from '../factor/factor.ts';
import { lessMultiple, type Vector } from '../lattice/gram-schmidt.ts';
import { reduceLattice } from '../lattice/lll.ts';
import { crt, type ResidueClass } from '../modular/crt.ts';
import { divideMod } from '../modular/power.ts';
import { sqrtModPrime } from '../modular/sqrt.ts';
import { content } from '../polynomial/dense.ts';
import { bySize } from './order.ts';

// Up to this |abc| the box of Legendre's proof is searched, as a course does it.
const MOST_IN_BOX = 20_000n;

/** For the coefficient at place i, with the next two called b and c: a root of b·λ² + c modulo it. */
export interface Condition {
  readonly root?: bigint;
  /** A prime of the coefficient modulo which there is no root. */
  readonly failsAt?: bigint;
}

/** Two points of the box with the same remainders, and the zero that their difference leads to. */
export interface Collision {
  readonly points: readonly [Vector, Vector];
  readonly difference: Vector;
  readonly value: bigint;
}

export interface TernaryWorking {
  /** The original place of each coefficient of `reduced`. */
  readonly places: readonly number[];
  /** Squarefree and pairwise coprime, with the signs +, +, −. */
  readonly reduced: Vector;
  /** The new unknown at each place is so many times the old one. */
  readonly scales: Vector;
  readonly conditions: readonly Condition[];
  readonly collision?: Collision;
  /** A zero of the reduced form, and one of the given form with no common factor and no negative entry. */
  readonly zero?: Vector;
  readonly solution?: Vector;
}

const formValue = (form: Vector, point: Vector): bigint => form.reduce((total, c, i) => total + c * point[i] ** 2n, 0n);

function primitive(point: Vector, budget: Budget): Vector {
  const common = content(point, budget);
  return point.map((entry) => abs(entry) / common);
}

/** The primes of each new coefficient, and the scales. */
function squarefreeCoprime(form: Vector, budget: Budget): { primes: bigint[][]; scales: bigint[] } {
  const common = content(form, budget);
  const scales = [1n, 1n, 1n];
  const odd = form.map((coefficient, i) => {
    const factors = primeFactors(coefficient / common, budget);
    scales[i] = product(factors.map(({ prime, exponent }) => prime ** BigInt(exponent >> 1)));
    return factors.filter(({ exponent }) => exponent % 2 === 1).map(({ prime }) => prime);
  });
  const primes: bigint[][] = [[], [], []];
  for (const p of new Set(odd.flat())) {
    const holders = [0, 1, 2].filter((i) => odd[i].includes(p));
    // A prime that two coefficients share moves to the third.
    primes[holders.length === 1 ? holders[0] : 3 - holders[0] - holders[1]].push(p);
    if (holders.length === 2) for (const i of holders) scales[i] *= p;
  }
  return { primes, scales };
}

function conditionAt(i: number, form: Vector, primes: readonly bigint[], budget: Budget): Condition {
  const classes: ResidueClass[] = [];
  for (const p of primes) {
    const residue = sqrtModPrime(divideMod(-form[(i + 2) % 3], form[(i + 1) % 3], p, budget), p, budget);
    if (residue === undefined) return { failsAt: p };
    classes.push({ residue, modulus: p });
  }
  return { root: crt(classes, budget)?.residue };
}

/** The box has more points than there are triples of remainders, and the form is 0 or −abc at a difference. */
function searchBox(form: Vector, [lambda, mu, nu]: Vector): { collision: Collision; zero: Vector } | undefined {
  const [a, b, c] = form;
  const seen = new Map<bigint, Vector>();
  for (const z of range(0n, isqrt(a * b))) {
    for (const y of range(0n, isqrt(-a * c))) {
      for (const x of range(0n, isqrt(-b * c))) {
        const key = (mod(x - nu * y, -c) * b + mod(z - mu * x, b)) * a + mod(y - lambda * z, a);
        const earlier = seen.get(key);
        seen.set(key, earlier ?? [x, y, z]);
        if (earlier === undefined) continue;
        const difference = lessMultiple([x, y, z], 1n, earlier);
        const [[u, v, w], value] = [difference, formValue(form, difference)];
        const zero = value === 0n ? difference : [u * u + b * c, u * v - c * w, u * w + b * v];
        if (formValue(form, zero) !== 0n || zero[2] === 0n) continue;
        return { collision: { points: [[x, y, z], earlier], difference, value }, zero };
      }
    }
  }
  return undefined;
}

/** On the lattice of those differences the form is abc times a unimodular one, so a reduced basis has a small zero. */
function searchLattice(form: Vector, [lambda, mu, nu]: Vector, budget: Budget): Vector {
  const [a, b, c] = form.map(abs);
  const both = (r: bigint, m: bigint, s: bigint, n: bigint): bigint =>
    crt(
      [
        { residue: r, modulus: m },
        { residue: s, modulus: n },
      ],
      budget,
    )?.residue ?? 0n;
  const lattice = [
    [b * c, 0n, 0n],
    [both(0n, b, nu * a, c), a, 0n],
    [both(divideMod(1n, mu, b, budget), b, nu * lambda, c), lambda, 1n],
  ];
  const weights = [a, b, c].map((coefficient) => isqrt(coefficient << 16n));
  const weighted = lattice.map((row) => row.map((entry, i) => entry * weights[i]));
  const basis = reduceLattice(weighted, budget).basis.map((row) => row.map((entry, i) => entry / weights[i]));
  for (let reach = 1n; ; reach++) {
    budget.check();
    const sides = range(-reach, reach);
    const zeros = basis
      .reduce<Vector[]>(
        (sums, row) => sums.flatMap((sum) => sides.map((k) => lessMultiple(sum, k, row))),
        [[0n, 0n, 0n]],
      )
      .filter((point) => point[2] !== 0n && formValue(form, point) === 0n);
    if (zeros.length > 0) return zeros.sort(bySize)[0];
  }
}

/** Legendre's test and a solution, for coefficients that are not 0. Undefined when all three have one sign. */
export function solveTernaryWithWorking(
  form: Vector,
  budget: Budget,
  mostInBox = MOST_IN_BOX,
): TernaryWorking | undefined {
  const negatives = form.filter((coefficient) => coefficient < 0n).length;
  if (negatives % 3 === 0) return undefined;
  const odd = form.findIndex((coefficient) => coefficient < 0n === (negatives === 1));
  const places = [...[0, 1, 2].filter((i) => i !== odd), odd];
  const { primes, scales } = squarefreeCoprime(
    places.map((i) => form[i]),
    budget,
  );
  const reduced = primes.map((own, i) => (i === 2 ? -1n : 1n) * product(own));
  const conditions = primes.map((own, i) => conditionAt(i, reduced, own, budget));
  const roots = conditions.flatMap(({ root }) => root ?? []);
  if (roots.length < 3) return { places, reduced, scales, conditions };
  const boxed = -product(reduced) <= mostInBox ? searchBox(reduced, roots) : undefined;
  const zero = boxed?.zero ?? searchLattice(reduced, roots, budget);
  const unscaled = primitive(
    zero.map((entry, i) => (entry * product(scales)) / scales[i]),
    budget,
  );
  const solution = [0, 1, 2].map((i) => unscaled[places.indexOf(i)]);
  return { places, reduced, scales, conditions, collision: boxed?.collision, zero, solution };
}

/**
 * A solution of ax² + by² + cz² = 0 other than (0, 0, 0), or undefined if there is none. No coefficient may be 0.
 * @example solveTernary(3n, 2n, -1n) // undefined
 * @throws OutOfTime when a coefficient cannot be factored in time
 */
export function solveTernary(a: bigint, b: bigint, c: bigint, budget: Budget = UNLIMITED): Vector | undefined {
  if (a * b * c === 0n) throw new RangeError('solveTernary needs coefficients that are not 0');
  return solveTernaryWithWorking([a, b, c], budget)?.solution;
}
