import type { AnswerFile, Step } from '../../../src/answer/answer.ts';
import type { Figure, Point } from '../../../src/answer/figure.ts';
import { type Formula, math } from '../../../src/answer/formula.ts';
import { decimal } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import type { Rational } from '../../../src/math/core/rational.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import { toDecimal } from '../../../src/math/real/real.ts';
import { coveredByInclusion, coveredCounts, coveredDensities } from '../../../src/math/series/fermat/coverage.ts';
import { firstRows } from '../../shared/rows.ts';
import { dataFile } from '../series/shown.ts';

const FRACTION_SHOWN_BELOW = 10n ** 9n;

/** The exponents that a proof for the odd primes up to some n would settle. */
export interface Coverage {
  readonly density: Rational;
  readonly covered: number;
  readonly agrees: boolean;
  readonly line: Line;
  steps(): Step[];
  chart(): Figure;
  file(): AnswerFile;
}

const share = (density: Rational): Formula =>
  density.den < FRACTION_SHOWN_BELOW ? math`${density} ≈ ${decimal(density, 4)}` : decimal(density, 4);

/** For n ≥ 3, with the exponents counted up to x. */
export function coverage(n: number, x: number): Coverage {
  const primes = primesUpTo(n).slice(1);
  const [densities, counts] = [coveredDensities(primes), coveredCounts(primes, x)];
  const [density, covered] = [densities[primes.length - 1], counts[primes.length - 1]];
  const least = primes.find((p) => n % p === 0) ?? 4;
  return {
    density,
    covered,
    agrees: coveredByInclusion(primes, x) === covered,
    line: say`Proofs for the odd primes up to ${n} settle the exponents that they divide: ${covered} of the first ${x}, and in the long run a share of ${density.den < FRACTION_SHOWN_BELOW ? '' : 'about '}${share(density)}.`,
    steps: () => [
      [
        say`A solution for the exponent km would give one for m, since ${math`x^{km} = (x^k)^m`}. So a proof for one exponent covers its multiples, and 4 and the odd primes are enough.${least < n ? say` The case ${n} follows from the case ${least}.` : ''}`,
      ],
      [
        say`A prime p misses a share ${math`1 - 1/p`} of the exponents, independently of the others. So together they cover ${math`1 - ∏(1 - 1/p)`}, which creeps up to 1.`,
        ...firstRows(
          ['odd primes to', 'density', say`covered up to ${x}`],
          primes,
          (p, i) => [p, decimal(densities[i], 4), counts[i]],
          15,
        ),
      ],
    ],
    chart: () => ({
      kind: 'chart',
      name: 'exponents-covered',
      title: 'The share of exponents that the odd primes cover',
      alt: `The density 1 − ∏(1 − 1/p) for the odd primes up to ${n}, rising ever more slowly, with the shares counted up to ${x}.`,
      x: { label: 'greatest prime used', integer: true },
      y: { label: 'share of exponents', domain: [0, 1] },
      layers: [
        { mark: 'steps', label: '1 − ∏(1 − 1/p)', points: primes.map((p, i): Point => [p, densities[i].toNumber()]) },
        { mark: 'points', label: `counted up to ${x}`, points: primes.map((p, i): Point => [p, counts[i] / x]) },
      ],
    }),
    file: () =>
      dataFile('exponents-covered', ['p', 'density', `covered up to ${x}`], primes, (p, i) => [
        p,
        toDecimal(densities[i], 6),
        counts[i],
      ]),
  };
}
