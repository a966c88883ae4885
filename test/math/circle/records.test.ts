import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mayBeTwoSquares, scanByJumps } from '../../../src/math/circle/jump-scan.ts';
import { nextRoot, searchNearSquares } from '../../../src/math/circle/near-squares.ts';
import { lowAfter, recordsOf, SCAN_START } from '../../../src/math/circle/records.ts';
import { scanBySieve } from '../../../src/math/circle/sieve-scan.ts';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { pointsOnEachCircle, recordsBySearch } from './brute-force.ts';
import { RECORDS_TO_100000 } from './published.ts';

const noEffort = () => ({ counts: 0, lastJumps: [] });

describe.each([
  ['jumps', scanByJumps],
  ['the sieve', scanBySieve],
])('the scan by %s', (_, method) => {
  const scan = (start, end) => method(start, end, UNLIMITED, noEffort());

  it('equals brute force up to 10^6', () => {
    expect(recordsOf(scan(SCAN_START, 1e6))).toEqual(recordsBySearch(1e6));
  });

  it('equals brute force wherever it ends', () => {
    for (let end = 0; end <= 300; end++) expect(recordsOf(scan(SCAN_START, end))).toEqual(recordsBySearch(end));
  });

  it('gives the published table', () => {
    const places = recordsOf(scan(SCAN_START, 1e5)).map(({ kind, t }) => (kind === 'low' ? `${t}-0` : `${t}`));
    expect(places).toEqual(RECORDS_TO_100000);
  });

  it('can stop anywhere and go on', () => {
    const whole = scan(SCAN_START, 4000);
    fc.assert(
      fc.property(fc.array(fc.nat(4000)), (stops) => {
        expect([...stops.sort((a, b) => a - b), 4000].reduce(scan, SCAN_START)).toEqual(whole);
      }),
    );
  });
});

it('the jumps need about 40,000 counts to reach 10^6', () => {
  const effort = noEffort();
  scanByJumps(SCAN_START, 1e6, UNLIMITED, effort);
  expect(effort.counts).toBeLessThan(40_000);
});

it('the filter passes every sum of two squares, and stops most other numbers', () => {
  const jumps = [...pointsOnEachCircle(100_000).entries()].slice(1);
  expect(jumps.filter(([n, jump]) => jump > 0 && !mayBeTwoSquares(n))).toEqual([]);
  const others = jumps.filter(([, jump]) => jump === 0);
  expect(others.filter(([n]) => mayBeTwoSquares(n)).length).toBeLessThan(others.length / 20);
  expect([2 ** 40 + 1, 3 * 2 ** 40, 21 * 5 ** 15, 9 * 5 ** 15].map(mayBeTwoSquares)).toEqual([
    true,
    false,
    false,
    true,
  ]);
});

it('the search near squares equals brute force over its windows', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 3000 }), fc.nat(3000), fc.nat(30), (from, length, width) => {
      const wanted = (t) => t >= from && (nextRoot(t) ** 2 - t) ** 2 <= width * width * nextRoot(t);
      const lows = recordsBySearch(from + length, wanted).filter(({ kind }) => kind === 'low');
      const search = searchNearSquares({ reached: from - 1, lows: [] }, from + length, width, UNLIMITED, noEffort());
      expect(search.reached).toBe(from + length);
      expect(search.lows.map(lowAfter)).toEqual(lows.filter(({ t }, i) => nextRoot(t) !== nextRoot(lows[i + 1]?.t)));
    }),
  );
});
