import { type Check, check, type Step } from '../../../../src/answer/answer.ts';
import { math, tuple } from '../../../../src/answer/formula.ts';
import { linearCombination, variable } from '../../../../src/answer/notation.ts';
import { say } from '../../../../src/answer/prose.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { extendedGcd } from '../../../../src/math/core/gcd.ts';
import { abs, max, min } from '../../../../src/math/core/integer.ts';
import type { AffineLattice } from '../../../../src/math/diophantine/columns.ts';
import { solveLine } from '../../../../src/math/diophantine/line.ts';
import { eliminate, gcdOfMinors } from '../../../../src/math/diophantine/minors.ts';
import { straightPath } from '../../../../src/math/diophantine/path.ts';
import type { Vector } from '../../../../src/math/lattice/gram-schmidt.ts';
import { content } from '../../../../src/math/polynomial/dense.ts';
import { bezoutRows, euclidChain } from '../../shared/euclid.ts';
import { asEquations, congruenceColumnSteps, type LinearStatement, parametersFor, solveLinear } from '../columns.ts';
import type { Solved } from './solved.ts';

function euclidSteps(
  [a, b]: Vector,
  c: bigint,
  line: AffineLattice | undefined,
  names: readonly string[],
  budget: Budget,
): Step[] {
  const [larger, smaller] = [max(abs(a), abs(b)), min(abs(a), abs(b))];
  const { gcd: g, x, y } = extendedGcd(a, b, budget);
  const euclid: Step = [
    say`Find ${math`gcd(${abs(a)}, ${abs(b)})`}, which has to divide ${c}.`,
    ...euclidChain(larger, smaller),
  ];
  if (line === undefined)
    return [euclid, [say`The gcd, ${g}, divides the left side but not ${c}, so there is no solution.`]];
  const scaled = [(x * c) / g, (y * c) / g];
  const identity = math`${g} = ${x}*${a} + ${y}*${b}`;
  const [t] = parametersFor(names, 1);
  const [across, down] = line.steps[0].map((step) => linearCombination([[step, t]]));
  const [first, second] = names.map(variable);
  const moved = scaled[0] === line.base[0] ? '' : say` That leads to the smaller solution ${tuple(line.base)}.`;
  return [
    euclid,
    g === smaller
      ? []
      : [
          say`The gcd is ${g}. Write each remainder in terms of ${larger} and ${smaller}.`,
          ...bezoutRows(larger, smaller),
        ],
    [
      say`${c === g ? say`From ${identity},` : say`Multiply ${identity} by ${c / g}:`} one solution is ${tuple(scaled)}.`,
    ],
    [
      say`The left side stays the same exactly when ${first} changes by ${across} and ${second} by ${down}, for a whole ${t}.${moved}`,
    ],
  ];
}

/** The second test of a system: adding the right sides changes neither the rank nor the gcd of the largest minors. */
export function noneByMinors(statements: readonly LinearStatement[], budget: Budget): Check | undefined {
  const { A, b } = asEquations(statements);
  const augmented = A.map((row, i) => [...row, b[i]]);
  const [{ rank }, { rank: wider }] = [eliminate(A, budget), eliminate(augmented, budget)];
  if (wider > rank) return check(say`the right sides raise the rank from ${rank} to ${wider}`, true);
  const [before, after] = [A, augmented].map((matrix) => gcdOfMinors(matrix, rank, budget));
  if (before === undefined || after === undefined) return undefined;
  return check(
    say`the ${math`${rank}×${rank}`} minors have the gcd ${before}, but ${after} with the right sides`,
    before !== after,
  );
}

export function latticeAsSet(lattice: AffineLattice | undefined): Pick<Solved, 'points' | 'paths' | 'lattice'> {
  if (lattice === undefined) return {};
  const { base, steps } = lattice;
  return steps.length === 0
    ? { points: [base] }
    : steps.length === 1
      ? { paths: [straightPath(base, steps[0])] }
      : { lattice };
}

export function solveLinearEquations(
  statements: readonly LinearStatement[],
  names: readonly string[],
  byColumns: boolean,
  budget: Budget,
): Solved {
  const [{ row, right, m }] = statements;
  const single = statements.length === 1 && m === undefined;
  const kind = `This is a linear ${statements.length > 1 ? 'system' : single ? 'equation' : 'congruence'}.`;
  const byEuclid = single && !byColumns && row.length === 2 && !row.includes(0n);
  const lattice = byEuclid ? solveLine(row[0], row[1], right, budget) : solveLinear(statements, budget);
  const steps = (): Step[] => {
    if (byEuclid) return euclidSteps(row, right, lattice, names, budget);
    if (single && row.every((a) => a === 0n)) return [[say`The unknowns cancel, and leave ${math`0 = ${right}`}.`]];
    if (single && row.length === 1 && row[0] === 1n) return [[say`That gives ${variable(names[0])} at once.`]];
    if (single && row.length === 1)
      return [[say`Divide ${right} by ${row[0]}${lattice ? '' : ', which leaves a remainder'}.`]];
    return congruenceColumnSteps(statements, names, budget);
  };
  if (lattice !== undefined) return { kind, ...latticeAsSet(lattice), steps };
  if (!single) return { kind, check: noneByMinors(statements, budget), steps };
  const g = content(row, budget);
  return {
    kind,
    remark:
      g === 0n
        ? say`It comes down to ${math`0 = ${right}`}.`
        : say`The left side is always a multiple of ${g}, and ${right} is not one.`,
    check:
      g === 0n
        ? undefined
        : check(
            say`${g} divides each coefficient, and not ${right}`,
            row.every((a) => a % g === 0n) && right % g !== 0n,
          ),
    steps,
  };
}
