import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { mod } from '../../../src/math/core/integer.ts';
import { CM_ORDERS, cmOrderModulo, cmTrace } from '../../../src/math/curves/complex-multiplication.ts';
import { countByShortcut, countCurvePoints } from '../../../src/math/curves/count.ts';
import { mestreRounds, roundsInBigints, roundsInWords } from '../../../src/math/curves/mestre.ts';
import { structureOf } from '../../../src/math/curves/structure.ts';
import { SWEEP_METHODS, Sweeper } from '../../../src/math/curves/sweeps.ts';
import { multiply, trim } from '../../../src/math/polynomial/dense.ts';
import { nextPrime } from '../../../src/math/primes/neighbours.ts';
import { primesBetween } from '../../../src/math/primes/segmented-sieve.ts';
import { countBySquares } from './brute-force.ts';

const polynomials = (most, size = 1000n) => fc.array(fc.bigInt(-size, size), { maxLength: most + 1 }).map(trim);
const isSmooth = ({ p, a, b }) => (4n * a ** 3n + 27n * b * b) % p !== 0n;
const traceBySquares = ({ p, a, b }) => p - BigInt(countBySquares([b, a, 0n, 1n], Number(p)));

function* curvesModulo(p) {
  for (let a = 0n; a < p; a++) for (let b = 0n; b < p; b++) if (isSmooth({ p, a, b })) yield { p, a, b };
}

function curveWithJ(j, p, twist = 1n) {
  if (j === 0n) return { p, a: 0n, b: twist };
  if (j === 1728n) return { p, a: twist, b: 0n };
  const k = mod(j * (1728n - j), p);
  return { p, a: (3n * k * twist ** 2n) % p, b: mod(2n * k * (1728n - j) * twist ** 3n, p) };
}

describe('going through x', () => {
  const sweeper = new Sweeper();

  it.each(SWEEP_METHODS)('by %s equals brute force', (method) => {
    fc.assert(
      fc.property(polynomials(12, 10n ** 20n), fc.constantFrom(...primesBetween(3, 400)), (f, p) => {
        expect(sweeper.count(f, p, method, UNLIMITED)).toBe(countBySquares(f, p));
      }),
      { numRuns: 300 },
    );
  });

  it('takes the highest degree, and a range in several pieces', () => {
    const f = Array.from({ length: 101 }, (_, i) => BigInt(i * i + 1));
    expect(sweeper.count(f, 100_003, 'table', UNLIMITED)).toBe(countBySquares(f, 100_003));
    expect(sweeper.count([0n, -1n, 0n, 1n], 10_000_019, 'table', UNLIMITED)).toBe(10_000_019);
  });
});

describe('baby steps and giant steps', () => {
  it('are never wrong on any curve modulo a small prime, and agree round by round in both forms', () => {
    for (const p of primesBetween(5, 31).map(BigInt)) {
      for (const curve of curvesModulo(p)) {
        const rounds = roundsInWords(curve);
        expect(rounds).toEqual(roundsInBigints(curve));
        if (rounds !== undefined) expect(rounds.at(-1).first).toBe(traceBySquares(curve));
      }
    }
  });

  it('settle every curve modulo the first prime above 229', () => {
    const wrong = [...curvesModulo(233n)].filter(
      (curve) => roundsInWords(curve)?.at(-1).first !== traceBySquares(curve),
    );
    expect(wrong).toEqual([]);
  });

  it('agree in both forms on larger primes, also where the group is far from cyclic', () => {
    const primes = fc.integer({ min: 8, max: 40 }).chain((bits) => fc.bigInt(230n, 1n << BigInt(bits)));
    fc.assert(
      fc.property(primes, fc.bigInt(0n, 2n ** 40n), fc.bigInt(0n, 2n ** 40n), (start, a, b) => {
        const p = nextPrime(start);
        const curve = { p, a: a % p, b: b % p };
        fc.pre(isSmooth(curve));
        expect(roundsInWords(curve)).toEqual(roundsInBigints(curve));
      }),
    );
    // For p = n² + 1, one of these has the group Z/n × Z/n.
    for (const a of [1n, 2n, 3n, 4n, 9n, 27n]) {
      const curve = { p: 65537n, a, b: 0n };
      expect(roundsInWords(curve)).toEqual(roundsInBigints(curve));
      expect(roundsInWords(curve).at(-1).first).toBe(traceBySquares(curve));
    }
  });

  it('give PARI’s traces on both sides of 2^63', () => {
    const traces = [2n ** 63n - 25n, 2n ** 63n + 29n].map((p) => mestreRounds({ p, a: 2n, b: 1n }).at(-1).first);
    expect(traces).toEqual([3292542349n, 1619697104n]);
  });
});

describe('complex multiplication', () => {
  const traceOf = (curve) => cmTrace(curve, cmOrderModulo(curve)).trace;

  it('equals brute force for all thirteen j and their twists', () => {
    for (const p of primesBetween(230, 500).map(BigInt)) {
      const curves = CM_ORDERS.flatMap(({ j }) => [1n, 2n, 3n, 5n].map((twist) => curveWithJ(j, p, twist))).filter(
        isSmooth,
      );
      expect(curves.map(traceOf)).toEqual(curves.map(traceBySquares));
    }
  });

  it('gives PARI’s traces modulo 2^127 − 1, up to the twist', () => {
    const p = 2n ** 127n - 1n;
    const sizes = CM_ORDERS.slice(2).map(({ j }) => traceOf(curveWithJ(j, p)) ** 2n);
    const [three, seven] = [18656642362945656796n, 22871246388437645280n];
    const pari = [seven, 0n, 0n, three, 0n, 25655273793358300692n, three, seven, 10783217992691407575n, 0n, 0n];
    expect(sizes).toEqual(pari.map((trace) => trace ** 2n));
  });
});

describe('counting without going through x', () => {
  it('equals brute force for a square times a polynomial of degree up to 4', () => {
    fc.assert(
      fc.property(polynomials(4, 6n), polynomials(3, 3n), fc.constantFrom(...primesBetween(230, 1300)), (s, r, p) => {
        const f = multiply(s, multiply(r, r));
        const structure = structureOf(f, BigInt(p));
        const count = BigInt(countBySquares(f, p));
        expect(countByShortcut(structure, structure.elliptic ? 'bsgs' : 'formula', UNLIMITED).count).toBe(count);
        expect(countCurvePoints(f, BigInt(p))).toBe(count);
      }),
      { numRuns: 600 },
    );
  });

  it('refuses what it cannot count', () => {
    expect(countCurvePoints([1n, 1n, 1n], 2n)).toBe(2n);
    expect(() => countCurvePoints([1n, 0n, 0n, 1n], 15n)).toThrow(/prime/);
    expect(() => countCurvePoints([1n, -1n, 0n, 0n, 0n, 1n], 1_000_000_007n)).toThrow(/too large/);
  });
});
