import { lastConvergents } from '../continued-fraction/convergents.ts';
import { completeQuotients, type QuadraticForm } from '../continued-fraction/periodic.ts';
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

/** The complete quotients of a quadratic irrational, up to the first that recurs. */
class Walk {
  readonly terms: bigint[] = [];
  readonly seen = new Map<string, number>();
  closed = false;
  private readonly quotients: ReturnType<typeof completeQuotients>;

  constructor(form: QuadraticForm) {
    this.quotients = completeQuotients(form);
  }

  next(): string {
    const { P, Q, a } = this.quotients.next().value;
    const key = `${P.toString(32)} ${Q.toString(32)}`;
    this.closed ||= this.seen.has(key);
    if (!this.closed) this.seen.set(key, this.terms.push(a) - 1);
    return key;
  }
}

/** Expands two quadratic irrationals of one discriminant side by side, until they share a complete quotient or both repeat. */
export function commonQuotient(
  x: QuadraticForm,
  y: QuadraticForm,
  mostTerms: number,
  budget: Budget,
): Meeting | 'none' | 'too long' {
  const walks = [new Walk(x), new Walk(y)];
  for (let turn = 0; walks.some(({ closed }) => !closed); turn++) {
    budget.check();
    if (turn > 2 * mostTerms) return 'too long';
    const key = walks[turn % 2].next();
    const [ofX, ofY] = walks.map(({ terms, seen }) => (seen.has(key) ? terms.slice(0, seen.get(key)) : undefined));
    if (ofX && ofY) return { ofX, ofY };
  }
  return 'none';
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
