import type { Step } from '../../../src/answer/answer.ts';
import { legendreSymbol, math } from '../../../src/answer/formula.ts';
import { congruence, linearCombination, polynomial } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { signedMod } from '../../../src/math/core/integer.ts';
import { babyStepsFor } from '../../../src/math/curves/baby-giant.ts';
import type { CmTrace } from '../../../src/math/curves/complex-multiplication.ts';
import type { ShortcutCount } from '../../../src/math/curves/count.ts';
import type { ShortCurve } from '../../../src/math/curves/group.ts';
import { hasseBound, type Round } from '../../../src/math/curves/mestre.ts';
import { pointsAtInfinity } from '../../../src/math/curves/structure.ts';
import { jacobi } from '../../../src/math/modular/kronecker.ts';
import { degree, equal, leading, type Polynomial } from '../../../src/math/polynomial/dense.ts';
import type { Problem } from './problem.ts';

/** With −1 for p − 1, as the reader will have typed it. */
export const nearZero = (f: Polynomial, p: bigint): Polynomial => f.map((c) => signedMod(c, p));

function formulaStep({ core, p }: Problem, count: bigint): Step {
  if (core.length === 0) return [say`The right side is always 0, so y is 0 for each x: ${math`N = p`}.`];
  if (degree(core) === 1)
    return [say`In degree 1 each y gives exactly one x, which makes ${math`p = ${count}`} solutions.`];
  const a = signedMod(leading(core), p);
  const symbol = math`${legendreSymbol(a, math`p`)} = ${jacobi(a, p)}`;
  return degree(core) === 0
    ? [
        say`Since ${symbol}, the constant ${a} has ${count === 0n ? 'no square root' : 'two square roots, whatever x is'}. That makes ${count} solutions.`,
      ]
    : [
        say`A quadratic with no repeated root and leading coefficient a has ${math`p - ${legendreSymbol(math`a`, math`p`)}`} solutions. Here ${symbol}, which makes ${count}.`,
      ];
}

function shortFormStep({ core }: Problem, { p, a, b }: ShortCurve): Step[] {
  const short = [b, a, 0n, 1n];
  if (equal(core, short)) return [];
  const form = congruence(math`y^2`, polynomial(nearZero(short, p)), math`p`);
  return [
    [
      degree(core) === 3
        ? say`Scaling and shifting x and y gives the short form ${form}, with as many points.`
        : say`The quartic’s invariants I and J give the cubic ${math`x^3 - (I/3)x - J/27`}, its Jacobian. Counting those at infinity, ${form} has as many points.`,
    ],
  ];
}

type Candidates = Pick<Round, 'first' | 'spacing' | 'count'>;

function roundStep(p: bigint, before: Candidates, { x, symbol, first, spacing, count }: Round): Step {
  const m = BigInt(babyStepsFor(before.count));
  const size = p + 1n - symbol * first;
  // The baby step is how far the trace lies from the middle of its giant step.
  const baby = symbol * before.spacing * ((((first - before.first) / before.spacing) % (2n * m + 1n)) - m);
  const multiples = before.spacing === 1n ? math`P` : math`${before.spacing}P`;
  const meeting =
    count > 1n && spacing <= 2n * m * before.spacing
      ? say`They soon repeat, and show that ${math`${size}P`} vanishes.`
      : baby === 0n
        ? say`The giant step ${math`${size}P`} vanishes.`
        : say`A giant step meets one of them: ${math`${size + baby}P = ${baby}P`}. So ${math`${size}P`} vanishes.`;
  return [
    say`At ${math`x = ${x}`} the cubic is ${symbol > 0n ? 'a square, which gives a point P of the curve' : 'no square, which gives a point P of the twist'}. The baby steps are ${multiples} times 1 to ${math`m = ${m}`}.`,
    meeting,
    count === 1n
      ? say`That makes ${math`a = ${first}`}, and no other value fits.`
      : say`That allows ${math`a = ${first}`} and every step of ${spacing} from there, which leaves ${count} values.`,
  ];
}

function roundSteps(p: bigint, rounds: readonly Round[]): Step[] {
  const bound = hasseBound(p);
  const before: Candidates[] = [{ first: -bound, spacing: 1n, count: 2n * bound + 1n }, ...rounds];
  return [
    [
      say`With the point at infinity, the points form a group of size ${math`p + 1 - a`}, and those of the twist by a non-square form one of size ${math`p + 1 + a`}.`,
      say`By Hasse’s theorem ${math`|a| ≤ ${bound}`}, which leaves ${before[0].count} values for the trace a.`,
    ],
    [
      say`A point P times the size of its group vanishes: it is the point at infinity. To find such a size, store m small multiples of P, the baby steps. With their negatives, they let one large multiple, a giant step, test ${math`2m + 1`} sizes at once.`,
    ],
    ...rounds.map((round, i) => roundStep(p, before[i], round)),
  ];
}

function cmSteps({ order: { discriminant: D, j }, norm, candidates, trace }: CmTrace): Step[] {
  const opening = [
    say`The curve has ${congruence(math`j`, j, math`p`)}, so it has complex multiplication, with discriminant ${D}. Its group has ${math`p + 1 - a`} points, and Deuring’s theorem gives the trace a.`,
  ];
  if (norm === undefined) return [opening, [say`Since ${D} is no square modulo p, ${math`a = 0`}.`]];
  return [
    opening,
    [
      say`Since ${D} is a square modulo p, Cornacchia’s algorithm solves ${math`4p = u^2 + ${-D}v^2`}.`,
      math`u = ${norm.u}`,
      math`v = ${norm.v}`,
    ],
    [
      say`The trace is ${D === -3n ? say`${math`±u`} or ${math`±(u ± 3v)/2`}` : D === -4n ? say`${math`±u`} or ${math`±2v`}` : math`±u`}. A point times the size of its group must vanish, and of these ${candidates.length} values only ${math`a = ${trace}`} passes that test.`,
    ],
  ];
}

function ellipticSteps(problem: Problem, curve: ShortCurve, { rounds, cm, trace, ofCore }: ShortcutCount): Step[] {
  const atInfinity = pointsAtInfinity(problem.core, curve.p);
  const total = linearCombination([
    [1n, math`p`],
    [BigInt(1 - atInfinity), undefined],
    [-1n, math`a`],
  ]);
  return [
    ...shortFormStep(problem, curve),
    ...(cm ? cmSteps(cm) : roundSteps(curve.p, rounds ?? [])),
    [
      say`So there are ${curve.p + 1n - trace} points, with ${atInfinity === 0 ? 'none' : atInfinity} at infinity. That leaves ${math`${total} = ${ofCore}`} solutions.`,
    ],
  ];
}

export function shortcutSteps(problem: Problem, result: ShortcutCount): Step[] {
  const { core, root, p, elliptic } = problem;
  const { ofCore, lost, count } = result;
  const counting = elliptic ? ellipticSteps(problem, elliptic, result) : [formulaStep(problem, ofCore)];
  if (degree(root) === 0) return counting;
  return [
    [
      say`Modulo p, ${math`f ≡ s*r^2`} with ${math`s = ${polynomial(nearZero(core, p))}`} and ${math`r = ${polynomial(nearZero(root, p))}`}.`,
      say`Where r is not 0, f is a square exactly when s is. So first count ${math`y^2 ≡ s(x)`}.`,
    ],
    ...counting,
    [
      say`Where r is 0, f has one solution and s has ${math`1 + ${legendreSymbol(math`s(x)`, math`p`)}`}. Those symbols add up to ${lost}, so ${math`N = ${ofCore} - ${lost} = ${count}`}.`,
    ],
  ];
}
