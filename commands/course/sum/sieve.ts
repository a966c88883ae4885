import { type Answer, check, type Step } from '../../../src/answer/answer.ts';
import type { Figure } from '../../../src/answer/figure.ts';
import { fraction, math } from '../../../src/answer/formula.ts';
import { decimal } from '../../../src/answer/notation.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { phi } from '../../../src/math/arithmetic/functions.ts';
import { coprimeByStriking, countCoprime, sieveTerms } from '../../../src/math/arithmetic/sums/summatory.ts';
import { type Budget, UNLIMITED } from '../../../src/math/core/budget.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { compare, min, range } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { isqrt } from '../../../src/math/core/roots.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { primePi } from '../../../src/math/primes/count/count.ts';
import { overLog } from '../../../src/math/primes/count/estimates.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import { toDecimal } from '../../../src/math/real/real.ts';
import { probableNote } from '../shared/certainty.ts';
import { across, listed } from '../shared/listing.ts';
import { comparisonPlot, MOST_PLOTTED, runningSums } from './plot.ts';

const COUNTED_UP_TO = 10_000n;
const MOST_TERMS_SHOWN = 64;
const MOST_COPRIME_PLOTTED = 2000n;

function inclusionExclusion(x: bigint, primes: readonly bigint[], count: bigint): Step[] {
  if (primes.length === 0) return [['There is no prime to strike out, so every number counts.']];
  const terms = [];
  for (const term of sieveTerms(x, primes, UNLIMITED)) if (terms.push(term) > MOST_TERMS_SHOWN) break;
  terms.sort((a, b) => compare(a.d, b.d));
  return [
    [
      say`Strike out the multiples of ${listed(primes, 12)}, put back those struck twice, and so on. That leaves ${math`Σ μ(d)⌊x/d⌋`} over the products d of those primes.`,
    ],
    terms.length > MOST_TERMS_SHOWN
      ? [say`The terms, which are too many to list, add up to ${count}.`]
      : [
          say`These terms add up to ${count}:`,
          across(['d', 'term'], [terms.map(({ d }) => d), terms.map(({ d, mu }) => mu * (x / d))]),
        ],
  ];
}

export function coprimeAnswer(x: bigint, m: bigint, budget: Budget): Answer {
  const factors = primeFactors(m, budget);
  const primes = factors.map(({ prime }) => prime);
  const count = countCoprime(x, primes, budget);
  const share = Rational.of(phi(factors), m);
  const main = share.mul(x);
  const plot = (): Figure[] => {
    const sums = runningSums(Number(min(x, MOST_COPRIME_PLOTTED)), (n) => (gcd(BigInt(n), m) === 1n ? 1 : 0));
    return [comparisonPlot(x, { name: 'The count', mainName: 'xφ(m)/m', sums, main: (at) => at * share.toNumber() })];
  };
  return {
    question: say`The numbers from 1 to ${math`x = ${x}`} that are coprime to ${math`m = ${m}`}`,
    result: [
      say`There ${count === 1n ? 'is' : 'are'} ${count}.`,
      say`The main term is ${math`${fraction(math`xφ(m)`, math`m`)} ${main.isInteger() ? math`= ${main}` : math`≈ ${decimal(main, 2)}`}`}.`,
      ...probableNote(factors),
    ],
    check:
      x <= COUNTED_UP_TO
        ? check('by going through them', BigInt(range(1n, x).filter((n) => gcd(n, m) === 1n).length) === count)
        : check('striking out one prime at a time agrees', coprimeByStriking(x, primes, budget) === count),
    steps: () => inclusionExclusion(x, primes, count),
    stepFigures: x > 2n ? plot : undefined,
    value: { sum: count, main: toDecimal(main, 2) },
  };
}

/** π(x) by Legendre's form of the sieve. */
export function legendreAnswer(x: bigint, budget: Budget): Answer {
  const primes = primesUpTo(Number(isqrt(x))).map(BigInt);
  const left = countCoprime(x, primes, budget);
  const count = BigInt(primes.length) - 1n + left;
  const plot = (): Figure[] => {
    const last = Math.min(Number(x), MOST_PLOTTED);
    const all = new Set(primesUpTo(last));
    const sums = runningSums(last, (n) => (all.has(n) ? 1 : 0));
    return [
      comparisonPlot(x, { name: 'π(x)', mainName: 'x/ln x', sums, main: (at) => at / Math.log(Math.max(at, 2)) }),
    ];
  };
  return {
    question: say`The primes up to ${math`x = ${x}`}, by Legendre’s sieve`,
    result: [math`π(${x}) = ${count}`, say`The main term is ${math`x/ln x ≈ ${decimal(overLog(x), 2, budget)}`}.`],
    check: check('counting the primes another way agrees', primePi(x, budget) === count),
    steps: () => [
      [say`A number up to ${x} that no prime up to ${math`⌊√x⌋ = ${isqrt(x)}`} divides is 1, or a greater prime.`],
      ...inclusionExclusion(x, primes, left),
      [
        say`Drop the 1, and add the ${counted(primes.length, 'prime')} that did the striking: ${math`${left} - 1 + ${primes.length} = ${count}`}.`,
      ],
    ],
    stepFigures: x > 2n ? plot : undefined,
    value: { sum: count, main: toDecimal(overLog(x), 2, budget) },
  };
}
