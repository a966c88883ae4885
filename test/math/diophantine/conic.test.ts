import { expect, test } from 'vitest';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { abs, range } from '../../../src/math/core/integer.ts';
import { Random } from '../../../src/math/core/random.ts';
import { image, pointAt, valueAt } from '../../../src/math/diophantine/conic/conic.ts';
import { solveConic, solveConicWithWorking } from '../../../src/math/diophantine/conic/solve.ts';

const BOX = 40;
const RUNS = Number(process.env.CONIC_RUNS ?? 250);

function searched(conic) {
  const [a, b, c, d, e, f] = Object.values(conic).map(Number);
  const found = [];
  for (let x = -BOX; x <= BOX; x++) {
    for (let y = -BOX; y <= BOX; y++) if ((a * x + b * y + d) * x + (c * y + e) * y + f === 0) found.push(`${x},${y}`);
  }
  return found.sort();
}

function members({ points, curves, recurrence }) {
  const orbit = (seed) =>
    [recurrence.forward, recurrence.backward].flatMap((map) =>
      range(1n, 9n)
        .reduce((all) => [...all, image(map, all.at(-1))], [seed])
        .slice(1),
    );
  const onCurves = curves.flatMap((curve) => range(-250n, 250n).map((t) => pointAt(curve, t)));
  return [...points, ...onCurves, ...(recurrence?.seeds ?? []).flatMap((seed) => [seed, ...orbit(seed)])];
}

/** Half of the equations are made to pass through a small point. */
function agreesOn(quadraticPart, seed) {
  const random = Random.seeded(seed);
  let solvable = 0;
  for (let run = 0; run < RUNS; run++) {
    const draw = (most) => random.between(-most, most);
    const content = random.pick([1n, 1n, 1n, 2n, 3n, 5n]);
    const [a, b, c] = quadraticPart(draw).map((coefficient) => content * coefficient);
    if (a === 0n && b === 0n && c === 0n) continue;
    const most = random.pick([0n, 3n, 12n]);
    const open = { a, b, c, d: draw(most), e: draw(most), f: 0n };
    const conic = { ...open, f: run % 2 === 0 ? -valueAt(open, [draw(9n), draw(9n)]) : draw(random.pick([2n, 60n])) };
    const solved = solveConicWithWorking(conic, UNLIMITED, run % 4 < 2 ? 0n : 100n);
    const all = members(solved);
    const near = all.filter((point) => point.every((entry) => abs(entry) <= BOX)).map(String);
    // Only two lines that cross may share a point.
    const found = solved.working.kind === 'product' && solved.curves.length === 2 ? [...new Set(near)] : near;
    const wrong = all.filter((point) => valueAt(conic, point) !== 0n);
    expect({ conic, found: found.sort(), wrong }).toEqual({ conic, found: searched(conic), wrong: [] });
    solvable += Math.sign(all.length);
  }
  expect(solvable).toBeGreaterThan(RUNS / 3);
}

test('any quadratic: the families hold each solution in a box once, and nothing else', () => {
  agreesOn((draw) => [draw(5n), draw(7n), draw(5n)], 1);
  agreesOn((draw) => [1n + abs(draw(2n)), draw(5n), -1n - abs(draw(6n))], 2);
});

test('ellipses, by search and by Cornacchia’s method', () => {
  agreesOn((draw) => [1n + abs(draw(3n)), draw(1n), 1n + abs(draw(8n))], 3);
});

test('parabolas and parallel lines', () => {
  agreesOn((draw) => {
    const [k, u, v] = [draw(2n), draw(3n), draw(2n)];
    return [k * u * u, 2n * k * u * v, k * v * v];
  }, 4);
});

test('products of two linear factors', () => {
  agreesOn((draw) => {
    const [p, q, r, s] = [draw(3n), draw(2n), draw(2n), draw(3n)];
    return [p * r, p * s + q * r, q * s];
  }, 5);
});

test('the recurrence is the least one: x² − xy − y² = 1 moves two Fibonacci numbers along', () => {
  expect(solveConic({ a: 1n, b: -1n, c: -1n, d: 0n, e: 0n, f: -1n }).recurrence.forward).toEqual([
    [2n, 1n, 0n],
    [1n, 1n, 0n],
  ]);
});
