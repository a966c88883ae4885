import { lastConvergents } from '../continued-fraction/convergents.ts';
import { type CompleteQuotient, completeQuotients, type QuadraticForm } from '../continued-fraction/periodic.ts';
import type { Budget } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { isqrt } from '../core/roots.ts';

/** The map y ↦ (ay + b)/(cy + d). */
export type Matrix = readonly [a: bigint, b: bigint, c: bigint, d: bigint];

/** The matrix that takes the tail after these terms to the whole number. */
export function matrixOf(terms: readonly bigint[], budget: Budget): Matrix {
  const { p, q, pBefore, qBefore } = lastConvergents(terms, budget);
  return [p, pBefore, q, qBefore];
}

/** The matrix that takes y to x, if the same tail follows these terms of each. Its bottom row starts positive. */
export function linkingMatrix(ofX: readonly bigint[], ofY: readonly bigint[], budget: Budget): Matrix {
  const [[a, b, c, d], [e, f, g, h]] = [matrixOf(ofX, budget), matrixOf(ofY, budget)];
  const [A, B, C, D] = [a * h - b * g, b * e - a * f, c * h - d * g, d * e - c * f];
  return (C || D) < 0n ? [-A, -B, -C, -D] : [A, B, C, D];
}

export interface Meeting {
  /** The terms of each number before a complete quotient that they share. */
  readonly ofX: readonly bigint[];
  readonly ofY: readonly bigint[];
}

/** An expansion, from the point where its period starts. */
class Walk {
  readonly terms: bigint[] = [];
  readonly entry: CompleteQuotient;
  readonly preperiod: readonly bigint[];
  private current: CompleteQuotient;
  private readonly quotients: Generator<CompleteQuotient, never>;

  constructor(form: QuadraticForm) {
    this.quotients = completeQuotients(form);
    this.current = this.quotients.next().value;
    while (!this.current.reduced) this.advance();
    this.entry = this.current;
    this.preperiod = [...this.terms];
  }

  advance(): void {
    this.terms.push(this.current.a);
    this.current = this.quotients.next().value;
  }

  isAt({ P, Q }: CompleteQuotient): boolean {
    return this.current.P === P && this.current.Q === Q;
  }
}

/** Equal terms before a common tail belong to it. */
function earliest(ofX: readonly bigint[], ofY: readonly bigint[]): Meeting {
  let [k, l] = [ofX.length, ofY.length];
  while (k > 0 && l > 0 && ofX[k - 1] === ofY[l - 1]) [k, l] = [k - 1, l - 1];
  return { ofX: ofX.slice(0, k), ofY: ofY.slice(0, l) };
}

/** Follows the periods of two numbers of one discriminant side by side, until one meets the start of the other or closes. */
export function commonQuotient(
  first: QuadraticForm,
  second: QuadraticForm,
  mostTerms: number,
  budget: Budget,
): Meeting | 'none' | 'too long' {
  const [x, y] = [new Walk(first), new Walk(second)];
  for (let step = 0; step < mostTerms; step++) {
    budget.check();
    if (x.isAt(y.entry)) return earliest(x.terms, y.preperiod);
    if (y.isAt(x.entry)) return earliest(x.preperiod, y.terms);
    x.advance();
    y.advance();
    if (x.isAt(x.entry) || y.isAt(y.entry)) return 'none';
  }
  return 'too long';
}

/** The reduced numbers (P + √D)/Q that follow one another, with their partial quotients. */
export type Cycle = readonly { readonly P: bigint; readonly Q: bigint; readonly a: bigint }[];

/** Every reduced number of a discriminant D, in cycles. Each cycle is one class of equivalent numbers. */
export function reducedCycles(D: bigint, budget: Budget): Cycle[] {
  const root = isqrt(D);
  const seen = new Set<string>();
  const cycles: Cycle[] = [];
  const follow = (start: QuadraticForm): void => {
    const cycle: Cycle[number][] = [];
    for (const { P, Q, a } of completeQuotients(start)) {
      if (seen.has(`${P} ${Q}`)) break;
      seen.add(`${P} ${Q}`);
      cycle.push({ P, Q, a });
    }
    if (cycle.length > 0) cycles.push(cycle);
  };
  // The larger root of Ax² − Px − C is reduced when √D − P < 2A < √D + P.
  for (let P = root - ((root + D) % 2n); P > 0n; P -= 2n) {
    budget.check();
    const product = (D - P * P) / 4n;
    for (let A = (root - P) / 2n + 1n; 2n * A <= root + P; A++)
      if (product % A === 0n && gcd(gcd(A, P), product / A) === 1n) follow({ P, Q: 2n * A, D });
  }
  return cycles;
}

/** The earliest places after which two lists of terms agree as far as both go, and for at least `least` terms. */
export function commonTail(x: readonly bigint[], y: readonly bigint[], least: number): Meeting | undefined {
  for (let total = 0; total <= x.length + y.length - 2 * least; total++) {
    for (let k = Math.max(0, total - y.length + least); k <= Math.min(total, x.length - least); k++) {
      const l = total - k;
      let i = 0;
      while (k + i < x.length && x[k + i] === y[l + i]) i++;
      if (k + i === x.length || l + i === y.length) return { ofX: x.slice(0, k), ofY: y.slice(0, l) };
    }
  }
  return undefined;
}
