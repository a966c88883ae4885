import { type Check, check } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { Random } from '../../../src/math/core/random.ts';
import { bestMethod, countByShortcut } from '../../../src/math/curves/count.ts';
import { satisfies, solutionsBelow } from '../../../src/math/curves/equation.ts';
import { allows, type ShortCurve, witnessAt } from '../../../src/math/curves/group.ts';
import { Sweeper } from '../../../src/math/curves/sweeps.ts';
import { jacobi } from '../../../src/math/modular/kronecker.ts';
import { compose, scale } from '../../../src/math/polynomial/dense.ts';
import { rootsModPrime } from '../../../src/math/polynomial/roots-mod-prime.ts';
import { type Counted, METHOD_NAMES, type Problem } from './problem.ts';

export const LISTED_UP_TO = 5000n;
// Each of these takes about 30 ms.
const EULER_UP_TO = 200_000n;
const TABLE_UP_TO = 5_000_000n;

const POINTS_TRIED = 3;

/** Whether random points of the curve and of its twist vanish when multiplied by the sizes that the trace gives. */
export function pointsAllow(curve: ShortCurve, trace: bigint, budget: Budget): boolean {
  const random = Random.seeded(curve.p);
  return [1n, -1n].every((symbol) => {
    for (let tried = 0; tried < POINTS_TRIED; ) {
      budget.check();
      const witness = witnessAt(random.below(curve.p), curve);
      if (witness?.symbol !== symbol) continue;
      if (!allows(witness, trace)) return false;
      tried++;
    }
    return trace * trace <= 4n * curve.p;
  });
}

function twistCheck({ g, p }: Problem, count: bigint, budget: Budget): Check {
  let d = 2n;
  while (jacobi(d, p) !== -1) d++;
  const twisted = BigInt(new Sweeper().count(scale(compose(g, [1n, 1n]), d), Number(p), 'table', budget));
  return check(
    say`a second count, of the twist by the non-square ${d}, gives ${twisted}, and the two add up to ${math`2p`}`,
    count + twisted === 2n * p,
  );
}

function shortcutCheck({ g, p, elliptic }: Problem, { count, shortcut }: Counted, budget: Budget): Check {
  // Solutions come in pairs ±y, except at a root.
  const roots = g.length === 0 ? p : BigInt(rootsModPrime(g, p, budget).length);
  const paired = (count - roots) % 2n === 0n;
  const parity = say`N is ${count % 2n === 0n ? 'even' : 'odd'}, as it must be when ${counted(roots, 'value')} of x ${roots === 1n ? 'has' : 'have'} a single y`;
  if (elliptic === undefined || shortcut === undefined) return check(parity, paired);
  return check(
    say`${2 * POINTS_TRIED} random points of the curve and its twist vanish when multiplied by the sizes of their groups`,
    paired && pointsAllow(elliptic, shortcut.trace, budget),
  );
}

/** The strongest check that is quick beside the count itself. @throws OutOfTime */
export function checkCount(problem: Problem, result: Counted, budget: Budget): Check {
  const { equation, g, p } = problem;
  const { method, count } = result;
  if (p <= LISTED_UP_TO) {
    const listed = solutionsBelow(equation, p, p, budget).filter((pair) => satisfies(equation, pair, p));
    return check(
      say`taking square roots for each x, and putting them in the equation, also finds ${listed.length === 0 ? 'none' : listed.length}`,
      BigInt(listed.length) === count,
    );
  }
  const other = method === 'table' ? 'euler' : 'table';
  if (p <= (other === 'euler' ? EULER_UP_TO : TABLE_UP_TO)) {
    const again = BigInt(new Sweeper().count(g, Number(p), other, budget));
    return check(say`counting by ${METHOD_NAMES[other]} also gives ${again}`, again === count);
  }
  if (result.shortcut !== undefined) return shortcutCheck(problem, result, budget);
  const best = bestMethod(problem);
  if (best === undefined || best === 'table') return twistCheck(problem, count, budget);
  const again = countByShortcut(problem, best, budget)?.count;
  return check(say`counting by ${METHOD_NAMES[best]} also gives ${again ?? 'nothing'}`, again === count);
}
