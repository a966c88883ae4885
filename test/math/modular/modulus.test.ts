import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mod } from '../../../src/math/core/integer.ts';
import { Modulus } from '../../../src/math/modular/modulus.ts';

test('folding modulo k·2^m ± 1 gives what division gives', () => {
  const shape = fc.tuple(
    fc.oneof(fc.constant(1n), fc.bigInt(1n, 2n ** 150n)),
    fc.bigInt(760n, 900n),
    fc.constantFrom(1n, -1n),
  );
  const wide = fc.bigInt(-(2n ** 1100n), 2n ** 1100n);
  fc.assert(
    fc.property(shape, wide, wide, ([k, m, sign], a, b) => {
      const n = (k << m) + sign;
      const modulus = new Modulus(n);
      for (const [x, y] of [
        [a, b],
        [mod(a, n), mod(b, n)],
        [n - 1n, n - 1n],
        [0n, 0n],
        [n, 1n],
      ]) {
        expect(modulus.multiply(x, y, 2n)).toBe(mod(x * y - 2n, n));
        expect(modulus.reduce(x * y)).toBe(mod(x * y, n));
      }
    }),
  );
});
