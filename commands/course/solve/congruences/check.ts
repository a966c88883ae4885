import { type Check, check } from '../../../../src/answer/answer.ts';
import { math } from '../../../../src/answer/formula.ts';
import { variable } from '../../../../src/answer/notation.ts';
import { say } from '../../../../src/answer/prose.ts';
import { localCount } from '../../../../src/math/congruence/root-set.ts';
import { type Congruence, isLinear, type Piece, type SolvedSystem } from '../../../../src/math/congruence/system.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { gcd } from '../../../../src/math/core/gcd.ts';
import { range } from '../../../../src/math/core/integer.ts';
import { jacobi } from '../../../../src/math/modular/kronecker.ts';
import { powerFromRight } from '../../../../src/math/modular/power-from-right.ts';
import { degree, X } from '../../../../src/math/polynomial/dense.ts';
import { PolynomialsMod } from '../../../../src/math/polynomial/modular.ts';
import { coefficientAt, sparseDegree, toDense, valueModulo } from '../../../../src/math/polynomial/sparse.ts';
import { atPoint, holdsAt, type Problem, written } from '../problem.ts';

// Trying so many terms takes a few milliseconds.
const MOST_TERMS_TRIED = 30_000n;
const MOST_AS_TYPED = 4;
const MOST_SUBSTITUTED = 50;

const solves = (congruences: readonly Congruence[], x: bigint, budget: Budget): boolean =>
  congruences.every(({ f, m }) => valueModulo(f, x, m, budget) === 0n);

/** How many residues modulo m solve the congruences, if they are few enough to try. */
function tryAll(congruences: readonly Congruence[], m: bigint, budget: Budget): number | undefined {
  const work = congruences.reduce(
    (total, { f }) => total + BigInt(Math.max(1, f.length) * sparseDegree(f).toString(16).length),
    0n,
  );
  return m * work > MOST_TERMS_TRIED
    ? undefined
    : range(0n, m - 1n).filter((x) => solves(congruences, x, budget)).length;
}

function noRootCheck(
  { congruence: { f }, power, roots: { modulus } }: Piece,
  name: string,
  budget: Budget,
): Check | undefined {
  for (let m = power.prime; m <= modulus; m *= power.prime) {
    const tried = tryAll([{ f, m }], m, budget);
    if (tried === undefined) break;
    if (tried === 0 || m === modulus) return check(say`none of the residues modulo ${m} is a root`, tried === 0);
  }
  if (power.exponent > 1 || sparseDegree(f) > 30n) return undefined;
  const field = new PolynomialsMod(modulus, budget);
  const g = field.reduce(toDense(f));
  if (degree(g) === 2) {
    const D = g[1] ** 2n - 4n * coefficientAt(f, 2n) * g[0];
    return check('by quadratic reciprocity, the discriminant is no square', jacobi(D, modulus, budget) === -1);
  }
  if (degree(g) < 2 || modulus > 10n ** 60n) return undefined;
  const top = powerFromRight(X, modulus, [1n], field.multiplierModulo(g), budget);
  const x = variable(name);
  return check(
    say`with ${math`${x}^p`} worked out another way, the polynomial is coprime to ${math`${x}^p - ${x}`}`,
    degree(field.gcd(g, field.subtract(top, X))) === 0,
  );
}

/** The weaker check that is left when the modulus is too large for any other. */
function smallOnesFail(congruences: readonly Congruence[], budget: Budget): Check {
  const reach = congruences.every(({ f }) => sparseDegree(f) < 1000n) ? 100n : 2n;
  return check(
    say`a direct search from ${-reach} to ${reach} finds none`,
    range(-reach, reach).every((x) => !solves(congruences, x, budget)),
  );
}

/** A multiple of one congruence less a multiple of another says that a number is 0 modulo a divisor, and it is not. */
function contradict(a: Congruence, b: Congruence, budget: Budget): boolean {
  const [[p, q], [r, s]] = [a, b].map(({ f }) => [coefficientAt(f, 1n), coefficientAt(f, 0n)]);
  return q % gcd(p, a.m, budget) !== 0n || (p !== 0n && (r * q - p * s) % gcd(r * a.m, p * b.m, budget) !== 0n);
}

export function congruenceCheck(
  problem: Problem,
  congruences: readonly Congruence[],
  { modulus, pieces }: SolvedSystem,
  count: bigint,
  roots: readonly bigint[],
  budget: Budget,
): Check {
  const tried = modulus === 1n ? undefined : tryAll(congruences, modulus, budget);
  if (count === 0n) {
    if (tried !== undefined) return check(say`none of the ${modulus} residues works`, tried === 0);
    const empty = pieces.find((piece) => localCount(piece.roots) === 0n);
    if (pieces.length > 0)
      return (empty && noRootCheck(empty, problem.names[0], budget)) ?? smallOnesFail(congruences, budget);
    const linear = congruences.filter(isLinear);
    return check(
      'eliminating the unknown leaves a false congruence',
      linear.some((a) => linear.some((b) => contradict(a, b, budget))),
    );
  }
  const substituted = roots.slice(0, MOST_SUBSTITUTED);
  const holds = substituted.every((x, i) =>
    i < MOST_AS_TYPED ? holdsAt(problem, [x], budget) : solves(congruences, x, budget),
  );
  const shown =
    problem.statements.length > 1
      ? say`${roots[0]} meets every congruence`
      : written(atPoint(problem.statements[0], problem.names, [roots[0]]));
  const others =
    count === 1n
      ? ''
      : count === 2n
        ? ', and so does the other'
        : count > substituted.length
          ? say`, and so do ${substituted.length - 1} more`
          : ', and so do the others';
  const line =
    tried === undefined
      ? say`${shown}${problem.statements.length > 1 || others === '' ? '' : ' holds'}${others}`
      : say`${shown}, and trying all ${modulus} residues finds ${count === 1n ? 'no other' : say`the same number, ${count}`}`;
  return check(line, holds && (tried === undefined || BigInt(tried) === count));
}
