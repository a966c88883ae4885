import { extendedGcd } from '../../core/gcd.ts';
import { mod, signedMod } from '../../core/integer.ts';
import { sqrtModPrime } from '../../modular/sqrt.ts';

/** ax² + bxy + cy², with a > 0 and a negative discriminant b² − 4ac. */
export interface Form {
  readonly a: bigint;
  readonly b: bigint;
  readonly c: bigint;
}

/** The one form with |b| ≤ a ≤ c, and b ≥ 0 if either is an equality, in the class of (a, b, ·) of discriminant D. */
function reduced(first: bigint, middle: bigint, D: bigint): Form {
  for (let [a, b] = [first, middle]; ; ) {
    b = signedMod(b, 2n * a);
    const c = (b * b - D) / (4n * a);
    if (a <= c) return { a, b: a === c && b < 0n ? -b : b, c };
    [a, b] = [c, -b];
  }
}

export const principalForm = (D: bigint): Form => reduced(1n, D & 1n, D);

/** A form that represents the odd prime p, which must not divide D; undefined if there is none. */
export function primeForm(p: bigint, D: bigint): Form | undefined {
  const root = sqrtModPrime(D, p);
  return root === undefined ? undefined : reduced(p, mod(root - D, 2n) === 0n ? root : p - root, D);
}

/** Gauss's composition, by Dirichlet's formula. */
export function compose(f: Form, g: Form): Form {
  const D = f.b * f.b - 4n * f.a * f.c;
  const inner = extendedGcd(f.a, g.a);
  const { gcd: e, x, y: w } = extendedGcd(inner.gcd, (f.b + g.b) / 2n);
  const b = (x * (inner.x * f.a * g.b + inner.y * g.a * f.b) + (w * (f.b * g.b + D)) / 2n) / e;
  return reduced((f.a * g.a) / (e * e), b, D);
}

export const inverseForm = ({ a, b, c }: Form): Form => reduced(a, -b, b * b - 4n * a * c);

/** For an exponent ≥ 1. */
export function formPower(f: Form, exponent: bigint): Form {
  let power = f;
  for (const bit of exponent.toString(2).slice(1)) {
    power = compose(power, power);
    if (bit === '1') power = compose(power, f);
  }
  return power;
}
