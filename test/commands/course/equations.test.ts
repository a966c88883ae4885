import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solve } from '../../../commands/course/solve.ts';
import { ask } from '../../support/ask.ts';
import { answer, cube, numbers, typed, upTo } from './solving.ts';

const REACH = 15;
const SQUARE = cube(2, REACH);
const small = fc.integer({ min: -6, max: 6 });
const list = (length, entry = small) => fc.array(entry, { minLength: length, maxLength: length });
const inSquare = (point) => point.every((entry) => Math.abs(entry) <= REACH);
const sorted = (points) => [...new Set(points.map((point) => point.map((n) => n + 0).join()))].sort();

/** The small points that the general solution describes, worked out from `value` alone. */
function described({ solutions, families = [], recurrence }) {
  const at = (f, t) => Math.round(f.reduce((total, c) => total * t + Number(c.num ?? c) / Number(c.den ?? 1), 0));
  const points = [
    ...numbers(solutions),
    ...families.flatMap((family) => upTo(-200, 200).map((t) => family.map((f) => at(f, t)))),
  ];
  for (const map of recurrence ? [recurrence.forward, recurrence.backward] : []) {
    for (let point of recurrence.seeds) {
      for (let k = 0; k < 8; k++, point = map.map(([a, b, c]) => a * point[0] + b * point[1] + c))
        points.push(numbers(point));
    }
  }
  return sorted(points.filter(inSquare));
}

const TERMS = ['x^2', 'xy', 'y^2', 'x', 'y', ''];
const conicAt = ([a, b, c, d, e, f], [x, y]) => a * x * x + b * x * y + c * y * y + d * x + e * y + f;

/** Random forms, and the parabolic and factoring ones that chance seldom gives; most pass through a small point. */
const conics = fc
  .tuple(
    fc.oneof(
      list(5),
      list(5).map(([k, p, q, d, e]) => [k * p * p, 2 * k * p * q, k * q * q, d, e]),
      list(6).map(([p, q, r, s, d, e]) => [p * r, p * s + q * r, q * s, d, e]),
      list(6).map(([p, q, r, s, u, v]) => [p * r, p * s + q * r, q * s, p * v + r * u, q * v + s * u]),
    ),
    list(2),
    fc.constantFrom(0, 0, 0, 1, -2),
  )
  .map(([form, point, miss]) => [...form, miss - conicAt([...form, 0], point)])
  .filter((f) => f.slice(0, 5).some((c) => c !== 0));

describe('against a search of a box', () => {
  it('describes every solution of a quadratic in two unknowns', () => {
    const property = fc.property(conics, (f) => {
      const { value } = answer(solve, `${typed(f, TERMS)} = 0`, true);
      expect(described(value)).toEqual(sorted(SQUARE.filter((point) => conicAt(f, point) === 0)));
    });
    fc.assert(property, { numRuns: 400 });
  });

  it('counts and lists those within bounds', () => {
    const property = fc.property(conics, list(3), (f, [a, b, c]) => {
      const { value } = answer(
        solve,
        `${typed(f, TERMS)} = 0, -${REACH} <= x, y <= ${REACH}, (${a})x + (${b})y > ${c}`,
        true,
      );
      const points = SQUARE.filter(([x, y]) => conicAt(f, [x, y]) === 0 && a * x + b * y > c);
      expect(numbers([value.count, value.solutions])).toEqual([points.length, points]);
    });
    fc.assert(property, { numRuns: 250 });
  });

  it('solves linear systems, with congruences among them', () => {
    const statement = fc.tuple(list(4), fc.constantFrom(0, 0, 4, 5));
    const property = fc.property(list(4), fc.array(statement, { maxLength: 2 }), (first, others) => {
      const system = [[first, 0], ...others];
      const text = system
        .map(([f, m]) => `${typed(f, ['x', 'y', 'z', ''])} ${m ? `≡ 0 (mod ${m})` : '= 0'}`)
        .join(', ');
      const gap = ([a, b, c, d], [x, y, z]) => a * x + b * y + c * z + d;
      const holds = (point) => system.every(([f, m]) => (m ? gap(f, point) % m : gap(f, point)) === 0);
      const points = cube(3, 4).filter(holds);
      expect(numbers(answer(solve, `${text}, -4 <= x, y, z <= 4`, true).value.solutions)).toEqual(points);
      const { value } = answer(solve, text, true);
      expect(value.solvable || points.length === 0).toBe(true);
      expect(numbers(value.solutions).every(holds)).toBe(true);
    });
    fc.assert(property, { numRuns: 100 });
  });

  it('decides ax² + by² + cz² = 0 as a search within Holzer’s bounds does', () => {
    for (const [a, b, c] of upTo(1, 6).flatMap((i) => upTo(i, 6).flatMap((j) => upTo(1, 12).map((k) => [i, j, k])))) {
      const found = upTo(0, 20).some((x) =>
        upTo(0, 20).some((y) => x + y > 0 && Number.isInteger(Math.sqrt((a * x * x + b * y * y) / c))),
      );
      const { value } = answer(solve, `${a}u^2 - ${c}v^2 + ${b}w^2 = 0`, true);
      expect(value.solvable, `${[a, b, c]}`).toBe(found);
      for (const [u, v, w] of numbers(value.solutions))
        expect([a * u * u + b * w * w, v > 0]).toEqual([c * v * v, true]);
    }
  });

  it.each([
    ['x^3 + y^3 = 91', (x, y) => x ** 3 + y ** 3 === 91],
    ['x^4 - y^4 = 15', (x, y) => x ** 4 - y ** 4 === 15],
    ['x^2 y + y = 10', (x, y) => x * x * y + y === 10],
    ['x^3 + 2 = 6y', (x, y) => x ** 3 + 2 === 6 * y],
    ['4x = y^3 - y', (x, y) => 4 * x === y ** 3 - y],
    ['x^4 + y^6 = 17', (x, y) => x ** 4 + y ** 6 === 17],
    ['1/x + 1/y = 1/2', (x, y) => x * y !== 0 && 2 * (x + y) === x * y],
    ['x + y = 7, x^2 + y^2 = 25', (x, y) => x + y === 7 && x * x + y * y === 25],
    ['xy = 12, x^2 + y^2 = 25', (x, y) => x * y === 12 && x * x + y * y === 25],
    ['x^2 + y^2 = 25, x ≡ 1 (mod 3)', (x, y) => x * x + y * y === 25 && (x - 1) % 3 === 0],
    ['x = y, x^2 = y^2', (x, y) => x === y],
  ])('settles %s', (question, holds) => {
    const { value } = answer(solve, question, true);
    expect(value.count).not.toBeNull();
    expect(described(value)).toEqual(sorted(SQUARE.filter(([x, y]) => holds(x, y))));
  });

  it('finds every n for which an + b divides a quadratic', () => {
    const property = fc.property(list(3), fc.integer({ min: 1, max: 3 }), small, ([p, q, r], a, b) => {
      fc.pre(p * b * b - q * a * b + r * a * a !== 0);
      const { value } = answer(solve, `${a}n + (${b}) | ${typed([p, q, r], ['n^2', 'n', ''])}`, true);
      expect(numbers(value.solutions)).toEqual(
        upTo(-500, 500).filter((n) => ((p * n + q) * n + r) % (a * n + b) === 0),
      );
    });
    fc.assert(property, { numRuns: 100 });
  });
});

describe('/solve', () => {
  it.each([
    ['x + y = 10^30, x, y > 0', `${10n ** 30n - 1n}`],
    ['x^2 = y^2, -10^6 <= x <= 10^6', '4000001'],
    ['y = x^2, y < 10^20', `${2n * 10n ** 10n - 1n}`],
    ['x^2 - 2y^2 = 1, x > 0, y > 0', 'infinite'],
    ['x^2 - 2y^2 = 1, 0 < x < y', '0'],
    ['x^2 - 2y^2 = 1, y > 0, x > 0, 2x > 3y - 1', '1'],
    ['x + 2y + 5z = 100 in non-negative integers', '541'],
    ['x/y = 0, x = y', '0'],
    ['z = x^2 + y^2', 'infinite'],
    ['x^2 + xy + y^2 = z^2', 'infinite'],
    ['x^3 + 2y^3 + 4z^3 = 0', null],
    ['2^(x^2) = 512', '2'],
    ['(-2)^x = 8', '0'],
    ['4^x = 1/16', '1'],
  ])('counts the solutions of %s', async (question, count) => {
    const { value } = await ask(`/solve ${question}`);
    expect(value.count).toBe(count);
  });

  it.each(['x^3 + y^3 + z^3 = 33', 'y^2 = x^3 + 7', '2^x + 3^y = 10^40'])(
    'does not take a fruitless search of %s for a proof',
    async (question) => {
      const { value, text } = await ask(`/solve ${question}`);
      expect([value.solvable, value.count]).toEqual([null, null]);
      expect(text).toContain('cannot decide');
    },
  );

  it('does not take the solutions that a search finds for all of them', async () => {
    const { value, text } = await ask('/solve y^2 = x^3 - 2');
    expect(value).toMatchObject({
      solvable: true,
      count: null,
      solutions: [
        ['3', '-5'],
        ['3', '5'],
      ],
    });
    expect(text).toContain('cannot decide whether there are more');
  });
});
