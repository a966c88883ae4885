import { type Answer, type Check, check, type Step } from '../../../src/answer/answer.ts';
import type { Figure } from '../../../src/answer/figure.ts';
import { fraction, math, symbols } from '../../../src/answer/formula.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { sumOfReciprocals } from '../../../src/math/arithmetic/sums/harmonic.ts';
import { greatestPowers, primeSums } from '../../../src/math/arithmetic/sums/over-primes.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { lcm } from '../../../src/math/core/gcd.ts';
import { product, range } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { isqrt } from '../../../src/math/core/roots.ts';
import { multiplyOut } from '../../../src/math/factor/factorization.ts';
import { meisselCount } from '../../../src/math/primes/count/meissel.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import { Ball } from '../../../src/math/real/ball.ts';
import { log } from '../../../src/math/real/elementary.ts';
import { factored, listed } from '../shared/listing.ts';
import { comparisonPlot, MOST_PLOTTED, runningSums, slowPlot } from './plot.ts';
import { about, isBelow, isShort, overlap, rounded } from './rounding.ts';

const EXACT_UP_TO = 10_000n;
const PLACES = 6;

const primesTo = (x: bigint): bigint[] => primesUpTo(Number(x)).map(BigInt);

/** That the sieve met every prime, and the inequality that the sum must satisfy. */
const countCheck = (x: bigint, count: number, bounded: boolean, budget: Budget): Check =>
  check(
    say`Meissel’s formula also counts ${count} primes, and the bounds hold`,
    bounded && meisselCount(Number(x), budget).count === BigInt(count),
  );

const sievingStep = (x: bigint, count: number): Step =>
  x <= EXACT_UP_TO
    ? []
    : [
        say`A sieve gives the ${count} primes. The rounding in each step is bounded, and only the digits that it cannot touch are shown.`,
      ];

/** The running sums of a weight that is given at the powers of each prime, up to `highest`. */
function plotted(x: bigint, weight: (p: number) => number, highest: number): Float64Array {
  const last = Math.min(Number(x), MOST_PLOTTED);
  const terms = new Float64Array(last + 1);
  for (const p of primesUpTo(last)) for (let k = 1; k <= highest && p ** k <= last; k++) terms[p ** k] = weight(p);
  return runningSums(last, (n) => terms[n]);
}

export function chebyshevAnswer(name: 'theta' | 'psi', x: bigint, budget: Budget): Answer {
  const { count, theta } = primeSums(Number(x), budget);
  const ln = (n: bigint): Ball => log(Ball.of(n, theta.bits), budget);
  const repeats = greatestPowers(Number(x), Number(isqrt(x))).map(({ prime, exponent }) => ({
    prime,
    exponent: exponent - 1,
  }));
  const total = name === 'theta' ? theta : theta.add(ln(multiplyOut(repeats)));
  const letter = name === 'theta' ? 'θ' : 'ψ';
  const exact =
    x > EXACT_UP_TO
      ? undefined
      : name === 'theta'
        ? product(primesTo(x))
        : range(1n, x).reduce((all, n) => lcm(all, n, budget));
  const inside = name === 'theta' ? math`${x}#` : math`lcm(1, …, ${x})`;
  const plot = (): Figure[] => [
    comparisonPlot(x, {
      name: `${letter}(x)`,
      mainName: 'x',
      sums: plotted(x, Math.log, name === 'theta' ? 1 : Number.POSITIVE_INFINITY),
      main: (at) => at,
    }),
  ];
  const definition =
    name === 'theta'
      ? say`${math`θ(x)`} adds ${math`ln p`} over the ${counted(count, 'prime')} up to x, so it is the logarithm of their product${exact ? say`, ${listed(primesTo(x), 12, ' * ')}` : ''}.`
      : say`${math`ψ(x)`} adds ${math`ln p`} for each power of p up to x. The lcm of 1, …, x takes the greatest such power of each prime, so ψ is its logarithm${exact ? say`: the lcm is ${factored(greatestPowers(Number(x)), 12)}` : ''}.`;
  return {
    question: say`Chebyshev’s ${symbols(letter)} at ${math`x = ${x}`}`,
    result: [
      math`${symbols(letter)}(${x}) ≈ ${about(total, PLACES)}`,
      say`The main term is x, and the difference is ${math`≈ ${about(total.sub(x), 3)}`}.`,
      ...(exact ? [say`It is the logarithm of ${math`${inside} = ${exact}`}.`] : []),
    ],
    check: exact
      ? check('the logarithm of that number agrees', overlap(total, ln(exact)))
      : countCheck(x, count, isBelow(ln(2n).mul(x), total) && isBelow(total, ln(4n).mul(x)), budget),
    steps: () => [
      [definition],
      sievingStep(x, count),
      [
        say`That ${math`${symbols(letter)}(x)/x`} tends to 1 is the prime number theorem. Here it is ${math`≈ ${about(total.div(x), PLACES)}`}.`,
      ],
    ],
    figures: x > 2n ? plot : undefined,
    value: { approximation: rounded(total, PLACES), main: `${x}`, ...(name === 'psi' && exact && { lcm: exact }) },
  };
}

export function reciprocalsAnswer(x: bigint, budget: Budget): Answer {
  const { count, reciprocals, product: euler } = primeSums(Number(x), budget);
  const lnX = log(Ball.of(x, euler.bits), budget);
  const main = log(lnX, budget);
  const primes = x <= EXACT_UP_TO ? primesTo(x) : undefined;
  const exact = primes && sumOfReciprocals(primes, budget);
  const exactProduct = primes && Rational.of(product(primes), product(primes.map((p) => p - 1n)), budget);
  const bounded = isBelow(main.sub(1n), reciprocals) && isBelow(lnX, euler);
  const approximation = about(reciprocals, 9);
  const plot = (): Figure[] => [
    slowPlot(
      x,
      'Σ1/p',
      plotted(x, (p) => 1 / p, 1),
      2,
      { 'ln ln x': (at) => Math.log(Math.log(at)) },
    ),
  ];
  return {
    question: say`The sum of ${math`1/p`} over the primes up to ${math`x = ${x}`}`,
    result: [
      exact && isShort(exact) ? math`Σ 1/p = ${exact} ≈ ${approximation}` : math`Σ 1/p ≈ ${approximation}`,
      say`The main term is ${math`ln ln x ≈ ${about(main, PLACES)}`}, and the difference is ${math`≈ ${about(reciprocals.sub(main), PLACES)}`}.`,
      say`The product of the ${math`1/(1 - 1/p)`} is ${exactProduct && exactProduct.den < 10n ** 12n ? exactProduct : math`≈ ${about(euler, PLACES)}`}, which exceeds ${math`ln x ≈ ${about(lnX, PLACES)}`}.`,
    ],
    check:
      exact && exactProduct
        ? check(
            'exact fractions agree, and the bounds hold',
            bounded && reciprocals.contains(exact) && euler.contains(exactProduct),
          )
        : countCheck(x, count, bounded, budget),
    steps: () => [
      primes
        ? [
            say`There ${count === 1 ? 'is' : 'are'} ${counted(count, 'term')}: ${listed(
              primes.map((p) => fraction(1, p)),
              10,
              ' + ',
            )}.`,
          ]
        : sievingStep(x, count),
      [
        say`Each ${math`1/(1 - 1/p)`} is ${math`1 + 1/p + 1/p^2 + …`}. Multiplied out, these hold ${math`1/n`} for every ${math`n ≤ x`}, so the product exceeds ${math`ln x`}.`,
      ],
      [
        say`The logarithm of the product is less than ${math`Σ 1/p + 1`}. So ${math`Σ 1/p > ln ln x - 1`}, and the reciprocals of the primes have no finite sum.`,
      ],
    ],
    figures: x > 2n ? plot : undefined,
    value: {
      ...(exact && { sum: exact }),
      approximation: rounded(reciprocals, 9),
      main: rounded(main, PLACES),
      product: rounded(euler, PLACES),
    },
  };
}
