import { type Budget, unlessOutOfTime } from '../core/budget.ts';
import { abs } from '../core/integer.ts';
import { degree, derivative, leading, type Polynomial } from '../polynomial/dense.ts';
import { PolynomialsMod } from '../polynomial/modular.ts';
import { primeSegments } from '../primes/segmented-sieve.ts';
import { cmTraceFinder } from './cm-traces.ts';
import { cmOrderOf } from './complex-multiplication.ts';
import { type CurveEquation, completedSquare } from './equation.ts';
import { genusOf, invariantsOf, jInvariant, scaledShortForm } from './invariants.ts';
import { wordTrace } from './mestre.ts';
import { pointsAtInfinity } from './structure.ts';
import { Sweeper } from './sweeps.ts';

// Measured: about here baby steps and giant steps overtake the table.
const MESTRE_FROM = 3000;

/** Past this a curve with complex multiplication gets its traces from Deuring's formula, and none is counted. */
export const CM_COUNTED_UP_TO = 10_000;

/** Why a prime is left out of the experiment. */
export type Flaw = 'even' | 'coefficient of y' | 'degree drops' | 'repeated root';

export function flawAt(equation: CurveEquation, p: bigint): Flaw | undefined {
  if (p === 2n) return 'even';
  if (equation.c % p === 0n) return 'coefficient of y';
  const g = completedSquare(equation);
  if (leading(g) % p === 0n) return 'degree drops';
  return degree(new PolynomialsMod(p).gcd(g, derivative(g))) > 0 ? 'repeated root' : undefined;
}

/** a_p = p + 1 − all the points of y² = g(x), from the number of those not at infinity. */
export const traceFromCount = (g: Polynomial, p: number, count: number): number =>
  p + 1 - count - pointsAtInfinity(g, BigInt(p));

/** a_p for each prime, or undefined for a bad one. */
function traceFinder(equation: CurveEquation, budget: Budget): (p: number) => number | undefined {
  const g = completedSquare(equation);
  const sweeper = new Sweeper();
  const byTable = (p: number): number | undefined =>
    flawAt(equation, BigInt(p)) ? undefined : traceFromCount(g, p, sweeper.count(g, p, 'table', budget));
  if (genusOf(g) !== 1) return byTable;
  const invariants = invariantsOf(g);
  // 4I³ − J² is 27 times the discriminant of a quartic.
  const flaws = equation.c * leading(g) * (4n * invariants.I ** 3n - invariants.J ** 2n);
  const small = abs(flaws) <= Number.MAX_SAFE_INTEGER ? Number(abs(flaws)) : undefined;
  const order = cmOrderOf(jInvariant(invariants));
  const byFormula = order && cmTraceFinder(invariants, order);
  return (p) => {
    if (p <= 3) return byTable(p);
    if (small === undefined ? flaws % BigInt(p) === 0n : Math.floor(small / p) * p === small) return undefined;
    if (p < MESTRE_FROM) return traceFromCount(g, p, sweeper.count(g, p, 'table', budget));
    return byFormula && p > CM_COUNTED_UP_TO ? byFormula(p) : wordTrace(scaledShortForm(invariants, BigInt(p)));
  };
}

/**
 * Visits each prime with after < p ≤ end and its trace, which is undefined for a bad prime. The equation must have
 * no repeated root over Q. Returns `end`, or the last prime visited if the time ran out.
 */
export function visitTraces(
  equation: CurveEquation,
  after: number,
  end: number,
  budget: Budget,
  visit: (p: number, trace: number | undefined) => void,
): number {
  const traceAt = traceFinder(equation, budget);
  let reached = after;
  unlessOutOfTime(() => {
    for (const primes of primeSegments(after + 1, end, budget)) {
      for (let i = 0; i < primes.length; i++) {
        if (i % 64 === 0) {
          budget.check();
          budget.report({ stage: 'Counting points', share: reached / end, known: `every prime up to ${reached}` });
        }
        visit(primes[i], traceAt(primes[i]));
        reached = primes[i];
      }
    }
    reached = end;
  });
  return reached;
}
