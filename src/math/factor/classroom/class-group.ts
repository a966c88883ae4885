import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { gcd } from '../../core/gcd.ts';
import { abs, removeFactor } from '../../core/integer.ts';
import { kronecker } from '../../modular/kronecker.ts';
import { primesUpTo } from '../../primes/sieve.ts';
import { compose, type Form, formPower, inverseForm, primeForm, principalForm } from './definite-forms.ts';
import { SMALL_MULTIPLIERS } from './squfof.ts';

export interface AmbiguousForm {
  readonly multiplier: bigint;
  readonly discriminant: bigint;
  /** The class number as the Euler product over the primes up to `eulerBound` suggests it. */
  readonly estimate: bigint;
  readonly eulerBound: number;
  /** The forms that led only to a trivial divisor. */
  readonly failed: number;
  readonly form: Form;
  /** form^exponent is principal. */
  readonly exponent: bigint;
  /** form^(odd part of the exponent) and its repeated squares, of which the last has order 2. */
  readonly squares: readonly Form[];
  /** The divisor of the discriminant that the last square shows. */
  readonly shown: bigint;
  readonly divisor: bigint;
}

const FORMS_PER_DISCRIMINANT = 10;

function estimateClassNumber(D: bigint, primes: readonly number[]): bigint {
  const start = Math.sqrt(Number(-D)) / Math.PI;
  return BigInt(Math.max(1, Math.round(primes.reduce((h, p) => (h * p) / (p - kronecker(D, BigInt(p))), start))));
}

/** A positive exponent that kills the form, by baby steps and by giant steps both ways from the estimate. */
function killingExponent(form: Form, D: bigint, estimate: bigint, steps: number, budget: Budget): bigint {
  const babies = new Map<string, bigint>();
  const key = ({ a, b }: Form): string => `${a},${b}`;
  let stride = principalForm(D);
  for (let j = 0n; j < steps; j++) {
    budget.check();
    if (!babies.has(key(stride))) babies.set(key(stride), j);
    stride = compose(stride, form);
  }
  const backward = inverseForm(stride);
  let above = formPower(form, estimate);
  let below = above;
  for (let offset = 0n; ; offset += BigInt(steps)) {
    budget.check();
    for (const [giant, exponent] of [
      [above, estimate + offset],
      [below, estimate - offset],
    ] as const) {
      const baby = babies.get(key(giant));
      if (baby !== undefined && baby !== exponent) return abs(exponent - baby);
    }
    [above, below] = [compose(above, stride), compose(below, backward)];
  }
}

function withMultiplier(n: bigint, multiplier: bigint, budget: Budget): AmbiguousForm | undefined {
  const discriminant = (multiplier * n) % 4n === 3n ? -multiplier * n : -4n * multiplier * n;
  const eulerBound = Math.max(100, Math.ceil(Number(n) ** 0.2));
  const primes = primesUpTo(eulerBound);
  const estimate = estimateClassNumber(discriminant, primes);
  // The product is off by about one part in 4√bound.
  const steps = Math.ceil(Math.sqrt(Number(estimate) / Math.sqrt(eulerBound) / 4));
  let failed = 0;
  for (const p of primes.slice(1).map(BigInt)) {
    const form = discriminant % p === 0n ? undefined : primeForm(p, discriminant);
    if (form === undefined) continue;
    const exponent = killingExponent(form, discriminant, estimate, steps, budget);
    const squares: Form[] = [];
    for (let f = formPower(form, removeFactor(exponent, 2n).rest); f.a !== 1n; f = compose(f, f)) squares.push(f);
    const { a, b, c } = squares.at(-1) ?? principalForm(discriminant);
    const shown = a === c && b !== 0n && b !== a ? 2n * a - b : a;
    const divisor = gcd(shown, n);
    const work = { multiplier, discriminant, estimate, eulerBound, failed, form, exponent, squares };
    if (divisor > 1n && divisor < n) return { ...work, shown, divisor };
    if (++failed === FORMS_PER_DISCRIMINANT) break;
  }
  return undefined;
}

/**
 * Shanks's class group method for an odd composite that is no prime power: a form of order 2 splits the discriminant.
 * @throws OutOfTime
 */
export function classGroupSplit(n: bigint, budget: Budget = UNLIMITED): AmbiguousForm | undefined {
  for (const multiplier of SMALL_MULTIPLIERS) {
    const found = gcd(multiplier, n) === 1n ? withMultiplier(n, multiplier, budget) : undefined;
    if (found !== undefined) return found;
  }
  return undefined;
}
