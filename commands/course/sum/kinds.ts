import type { Step } from '../../../src/answer/answer.ts';
import { type Formula, math } from '../../../src/answer/formula.ts';
import { decimal } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import {
  countSquarefree,
  type Summatory,
  squarefreeByParts,
  sumOfMu,
  sumOfPhi,
  sumOfSigma,
  sumOfTau,
} from '../../../src/math/arithmetic/sums/summatory.ts';
import {
  muTerms,
  phiTerms,
  sigmaTerms,
  squarefreeTerms,
  type Terms,
  tauTerms,
} from '../../../src/math/arithmetic/sums/terms.ts';
import { type Budget, UNLIMITED } from '../../../src/math/core/budget.ts';
import { range } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { isqrt } from '../../../src/math/core/roots.ts';
import type { Ball } from '../../../src/math/real/ball.ts';
import { eulerGamma, log, pi } from '../../../src/math/real/elementary.ts';
import { across } from '../shared/listing.ts';
import { about, BITS } from './rounding.ts';

export const MOST_TERMS_SHOWN = 30n;

export interface Kind {
  /** The sum and its term, as plain text. */
  readonly name: string;
  readonly term: string;
  readonly total: Summatory;
  /** A second route, if running `total` with another cut is none. */
  readonly again?: Summatory;
  readonly terms: Terms;
  readonly main?: {
    readonly name: string;
    readonly at: (x: Ball, budget: Budget) => Ball;
    readonly float: (x: number) => number;
  };
  readonly remark?: (x: bigint, total: bigint) => Line;
  readonly working: (x: bigint, total: bigint) => Step[];
}

const piSquared = (budget: Budget): Ball => pi(BITS, budget).pow(2n);
const share = (part: bigint, whole: bigint): Formula => decimal(Rational.of(part, whole), 6);
const density = (): Formula => math`6/π^2 ≈ ${about(piSquared(UNLIMITED).pow(-1n).mul(6n), 6)}`;

const mertensStep = (): Step => [
  say`μ adds up to 0 over the divisors of any number but 1, so Mertens’s sums ${math`M(v) = Σμ(n)`} have ${math`M(v) + M(v/2) + M(v/3) + … = 1`}.`,
  say`That gives each ${math`M(x/k)`} from smaller ones, and a sieve gives those up to about ${math`x^{2/3}`}.`,
];

export const KINDS = {
  phi: {
    name: 'Σφ(n)',
    term: 'φ(n)',
    total: sumOfPhi,
    terms: phiTerms,
    main: {
      name: '3x²/π²',
      at: (x, budget) => x.mul(x).mul(3n).div(piSquared(budget)),
      float: (x) => (3 * x * x) / Math.PI ** 2,
    },
    remark: (x, total) =>
      say`So a fraction with top and bottom up to x is reduced with probability ${math`≈ ${share(2n * total - 1n, x * x)}`}, which tends to ${density()}.`,
    working: (x) => [
      [
        say`By Möbius inversion, ${math`φ(n) = Σ μ(d)e`} over ${math`de = n`}. So the sum is ${math`Σ μ(d)(1 + 2 + … + ⌊x/d⌋)`} over ${math`d ≤ x`}.`,
      ],
      x > MOST_TERMS_SHOWN
        ? [say`Terms with the same ${math`⌊x/d⌋`} are taken together, which needs sums of μ.`, ...mertensStep()]
        : [],
      [
        say`Each bracket is about ${math`x^2/(2d^2)`}, and ${math`Σ μ(d)/d^2 = 6/π^2`}. That is the main term, and the error is of the order ${math`x ln x`} at most.`,
      ],
    ],
  },
  tau: {
    name: 'Στ(n)',
    term: 'τ(n)',
    total: sumOfTau,
    terms: tauTerms,
    main: {
      name: 'x ln x + (2γ − 1)x',
      at: (x, budget) => log(x, budget).add(eulerGamma(BITS, budget).mul(2n)).sub(1n).mul(x),
      float: (x) => x * (Math.log(x) + 0.15443132980306573),
    },
    working: (x, total) => [
      [
        say`The sum counts the points ${math`(d, e)`} under the hyperbola ${math`de = x`}, so it is ${math`Σ ⌊x/d⌋`} over ${math`d ≤ x`}.`,
      ],
      [
        say`Each point has d or e at most ${math`⌊√x⌋ = ${isqrt(x)}`}. The quotients for those d add up to ${(total + isqrt(x) ** 2n) / 2n}. Doubling counts a square twice, so the sum is ${math`2*${(total + isqrt(x) ** 2n) / 2n} - ${isqrt(x)}^2 = ${total}`}.`,
      ],
      [
        say`Without the floors this is a harmonic sum, which gives the main term. The error is of the order ${math`√x`} at most.`,
      ],
    ],
  },
  sigma: {
    name: 'Σσ(n)',
    term: 'σ(n)',
    total: sumOfSigma,
    terms: sigmaTerms,
    main: {
      name: 'π²x²/12',
      at: (x, budget) => x.mul(x).mul(piSquared(budget)).div(12n),
      float: (x) => (Math.PI * x) ** 2 / 12,
    },
    working: (x) => [
      [
        say`The sum adds d over the points ${math`(d, e)`} with ${math`de ≤ x`}, so it is ${math`Σ (1 + 2 + … + ⌊x/e⌋)`} over ${math`e ≤ x`}. Each point has d or e at most ${isqrt(x)}, so two strips that wide cover them all.`,
      ],
      [
        say`Each bracket is about ${math`x^2/(2e^2)`}, and ${math`Σ 1/e^2 = π^2/6`}. That is the main term, and the error is of the order ${math`x ln x`} at most.`,
      ],
    ],
  },
  mu: {
    name: 'Σμ(n)',
    term: 'μ(n)',
    total: sumOfMu,
    terms: muTerms,
    working: () => [
      mertensStep(),
      [
        say`The signs nearly cancel. That the sum grows no faster than ${math`x^{1/2+ε}`} is equivalent to the Riemann hypothesis.`,
      ],
    ],
  },
  squarefree: {
    name: 'Q(x)',
    term: 'μ(n)²',
    total: countSquarefree,
    again: squarefreeByParts,
    terms: squarefreeTerms,
    main: { name: '6x/π²', at: (x, budget) => x.mul(6n).div(piSquared(budget)), float: (x) => (6 * x) / Math.PI ** 2 },
    remark: (x, total) => say`Their share is ${math`≈ ${share(total, x)}`}, which tends to ${density()}.`,
    working: (x, total) => {
      const root = Number(isqrt(x));
      const mu = root <= MOST_TERMS_SHOWN ? muTerms(root, UNLIMITED) : undefined;
      const ds = mu ? range(1n, BigInt(root)).filter((d) => mu[Number(d)] !== 0) : [];
      return [
        [
          say`Strike out the multiples of each ${math`p^2`}, put back those struck twice, and so on. That leaves ${math`Σ μ(d)⌊x/d^2⌋`} over ${math`d ≤ ${root}`}.`,
        ],
        mu
          ? [
              say`These terms add up to ${total}:`,
              across(['d', 'term'], [ds, ds.map((d) => BigInt(mu[Number(d)]) * (x / (d * d)))]),
            ]
          : [],
        [
          say`Without the floors, ${math`Σ μ(d)/d^2 = 6/π^2`} gives the main term. The error is of the order ${math`√x`} at most.`,
        ],
      ];
    },
  },
} satisfies Record<string, Kind>;
