import { type Budget, UNLIMITED } from '../core/budget.ts';
import { mod } from '../core/integer.ts';
import { divideMod } from '../modular/power.ts';
import { derivative, type Polynomial } from '../polynomial/dense.ts';
import { PolynomialsMod } from '../polynomial/modular.ts';
import { powerOf } from './padic.ts';

/** The first `slack` + 1 digits of a root of f, at which f′ has order `slack`. They fix all the others. */
export interface Seed {
  readonly start: bigint;
  readonly slack: number;
}

/** With the root r known modulo p^position, `excess` is −f(r)/p^(position + slack) modulo p. */
export interface HenselStep {
  readonly position: number;
  readonly root: bigint;
  readonly excess: bigint;
  readonly digit: bigint;
}

/** So many digits are lifted one at a time, as by hand; Newton's step then doubles them. */
export const LIFTED_SINGLY = 10;

export const evaluateMod = (f: Polynomial, x: bigint, m: bigint, budget: Budget = UNLIMITED): bigint =>
  new PolynomialsMod(m, budget).evaluate(f, x);

/** f′(r)/p^slack modulo p, which every excess is divided by. */
export const slopeAt = (f: Polynomial, { start, slack }: Seed, p: bigint): bigint =>
  evaluateMod(derivative(f), start, powerOf(p, slack + 1)) / powerOf(p, slack);

/** Hensel's lifting, a digit at a time, until `count` digits are known. */
export function henselSteps(f: Polynomial, seed: Seed, p: bigint, count: number): HenselStep[] {
  const inverse = divideMod(1n, slopeAt(f, seed, p), p);
  const steps: HenselStep[] = [];
  for (let position = seed.slack + 1, root = seed.start; position < count; position++) {
    const scale = powerOf(p, position + seed.slack);
    const excess = mod(-evaluateMod(f, root, scale * p) / scale, p);
    const digit = (excess * inverse) % p;
    steps.push({ position, root, excess, digit });
    root += digit * powerOf(p, position);
  }
  return steps;
}

/** The root modulo p^count. */
export function liftSeed(f: Polynomial, seed: Seed, p: bigint, count: number, budget: Budget = UNLIMITED): bigint {
  const steps = henselSteps(f, seed, p, Math.min(count, LIFTED_SINGLY));
  let root = steps.reduce((total, { digit, position }) => total + digit * powerOf(p, position), seed.start);
  const [slope, scale] = [derivative(f), powerOf(p, seed.slack)];
  for (let known = seed.slack + 1 + steps.length; known < count; ) {
    budget.check();
    const gained = Math.min(count - known, known - seed.slack);
    const place = powerOf(p, known);
    const room = powerOf(p, gained);
    const excess = evaluateMod(f, root, place * room * scale, budget) / (place * scale);
    root += place * divideMod(-excess, evaluateMod(slope, root, room * scale, budget) / scale, room, budget);
    known += gained;
  }
  return root % powerOf(p, count);
}
