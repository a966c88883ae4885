import fc from 'fast-check';
import { expect, it } from 'vitest';
import { extendedGcd, gcd, lcm } from '../../../src/math/core/gcd.ts';
import {
  abs,
  bitLength,
  ceilDiv,
  digitCount,
  floorDiv,
  mod,
  range,
  removeFactor,
  signedMod,
} from '../../../src/math/core/integer.ts';
import { Random } from '../../../src/math/core/random.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { exactRoot, iroot, isqrt, isSquare } from '../../../src/math/core/roots.ts';

const ofBits = (most) =>
  fc.integer({ min: 1, max: most }).chain((bits) => fc.bigInt(-(1n << BigInt(bits)), 1n << BigInt(bits)));
const plainGcd = (a, b) => {
  let [x, y] = [abs(a), abs(b)];
  while (y) [x, y] = [y, x % y];
  return x;
};

it('divides with the floor, for either sign', () => {
  for (const a of range(-20n, 20n)) {
    for (const b of [-7n, -1n, 1n, 2n, 6n]) {
      expect(floorDiv(a, b)).toBe(BigInt(Math.floor(Number(a) / Number(b))));
      expect(ceilDiv(a, b)).toBe(BigInt(Math.ceil(Number(a) / Number(b))));
    }
  }
  expect([floorDiv(-1234n, 23n), mod(-1234n, 23n)]).toEqual([-54n, 8n]);
  expect(range(0n, 5n).map((a) => signedMod(a, 6n))).toEqual([0n, 1n, 2n, 3n, -2n, -1n]);
});

it('counts bits and digits on both sides of every boundary', () => {
  for (const k of range(0n, 400n)) {
    for (const n of [10n ** k - 1n, 10n ** k, 2n ** k - 1n, 2n ** k].filter((m) => m > 0n)) {
      expect([digitCount(-n), bitLength(-n)]).toEqual([n.toString().length, n.toString(2).length]);
    }
  }
});

it('finds gcds and Bézout pairs as plain Euclid does, at every size', () => {
  fc.assert(
    fc.property(ofBits(2000), ofBits(2000), ofBits(700), (u, v, common) => {
      const [a, b] = [u * common, v * common];
      const { gcd: g, x, y } = extendedGcd(a, b);
      expect([gcd(a, b), g, a * x + b * y]).toEqual(Array(3).fill(plainGcd(a, b)));
      expect(lcm(a, b) * g).toBe(abs(a * b));
    }),
    { numRuns: 300 },
  );
  expect(extendedGcd(19n, 12n)).toEqual({ gcd: 1n, x: -5n, y: 8n });
});

it('takes integer roots exactly, at a power and just below it', () => {
  fc.assert(
    fc.property(ofBits(300), fc.integer({ min: 2, max: 40 }), (signed, k) => {
      const r = abs(signed) + 2n;
      const power = r ** BigInt(k);
      expect([iroot(power - 1n, k), iroot(power, k), iroot(power + 1n, k)]).toEqual([r - 1n, r, r]);
      expect([exactRoot(power, k), exactRoot(power + 1n, k)]).toEqual([r, undefined]);
    }),
    { numRuns: 300 },
  );
  for (const r of [2n ** 26n - 1n, 2n ** 26n, 2n ** 26n + 1n, 2n ** 32n])
    expect([isqrt(r * r - 1n), isqrt(r * r)]).toEqual([r - 1n, r]);
  expect(range(-5n, 5000n).filter(isSquare)).toEqual(range(0n, 70n).map((r) => r * r));
});

it('removes every power of a factor', () => {
  for (const p of [2n, 3n, 10n]) {
    for (let exponent = 0; exponent < 70; exponent++)
      expect(removeFactor(-7n * p ** BigInt(exponent), p)).toEqual({ exponent, rest: -7n });
  }
});

it('keeps fractions in lowest terms', () => {
  const nonZero = fc.bigInt(-500n, 500n).filter(Boolean);
  fc.assert(
    fc.property(fc.bigInt(-500n, 500n), nonZero, nonZero, nonZero, (a, b, c, d) => {
      const [x, y] = [Rational.of(a, b), Rational.of(c, d)];
      expect(x.add(y)).toEqual(Rational.of(a * d + c * b, b * d));
      expect(x.div(y)).toEqual(Rational.of(a * d, b * c));
      expect(x.sub(x)).toEqual(Rational.ZERO);
      expect(plainGcd(x.num, x.den)).toBe(1n);
    }),
  );
});

it('draws every value of a range about equally often', () => {
  const random = Random.seeded(1);
  const counts = new Map();
  for (let i = 0; i < 7000; i++) {
    const n = random.between(-3n, 3n);
    counts.set(n, (counts.get(n) ?? 0) + 1);
  }
  expect(new Set(counts.keys())).toEqual(new Set(range(-3n, 3n)));
  expect(Math.min(...counts.values())).toBeGreaterThan(900);
});
