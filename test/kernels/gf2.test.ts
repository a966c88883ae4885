import { expect, test } from 'vitest';
import { min } from '../../src/math/core/integer.ts';
import { Random } from '../../src/math/core/random.ts';
import { dependencies } from '../../src/math/factor/dependencies.ts';

const asBits = (coordinates) => coordinates.reduce((bits, i) => bits ^ (1n << BigInt(i)), 0n);

function rank(vectors) {
  const basis = [];
  for (const vector of vectors) {
    const reduced = basis.reduce((rest, other) => min(rest ^ other, rest), vector);
    if (reduced !== 0n) basis.push(reduced);
  }
  return basis.length;
}

test('the dependencies are a basis of the null space, at each vector boundary', () => {
  const random = Random.seeded(2);
  for (const count of [0, 1, 7, 63, 64, 65, 128, 129, 255, 256, 257, 520]) {
    for (const dimension of [1, count + 5, Math.ceil(0.9 * count) + 1]) {
      const vectors = Array.from({ length: count }, () =>
        Array.from({ length: random.index(9) }, () => random.index(dimension)),
      );
      const found = [...dependencies(vectors, dimension)];
      expect(found.filter((rows) => asBits(rows.flatMap((row) => vectors[row])) !== 0n)).toEqual([]);
      expect(rank(found.map(asBits))).toBe(found.length);
      expect(found.length).toBe(count - rank(vectors.map(asBits)));
    }
  }
});
