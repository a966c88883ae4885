import { fraction, math, symbols } from '../../../src/answer/formula.ts';
import { continuedFraction } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { expandReal } from '../../../src/math/continued-fraction/certain.ts';
import { convergents } from '../../../src/math/continued-fraction/convergents.ts';
import { isqrt } from '../../../src/math/core/roots.ts';
import * as forms from '../../../src/math/facts/quadratic.ts';
import { isRecord } from '../../../src/math/facts/records.ts';
import { pi } from '../../../src/math/real/elementary.ts';
import { atLeast, fact, when } from './kind.ts';

export const pellRecord = fact({
  name: 'pell-record',
  census: [24, 0.25],
  family: 'pell',
  advanced: true,
  reach: 5,
  find: ({ n, budget }) => (n > 10n && forms.isPellRecord(n, budget) ? forms.leastPell(n, 1) : undefined),
  tell: ({ x, y }, n) =>
    x < 10n ** 24n
      ? say`gives Pell’s equation ${math`x^2 - dy^2 = 1`} a larger first solution than any smaller d does: ${math`${x}^2 - ${n}*${y}^2 = 1`}.`
      : say`gives Pell’s equation ${math`x^2 - dy^2 = 1`} a larger first solution than any smaller d does: its x has ${`${x}`.length} digits.`,
  explore: (_, n) => `/pell ${n}`,
});

export const negativePell = fact({
  name: 'negative-pell',
  census: [690, 1, -0.5],
  family: 'pell',
  advanced: true,
  reach: 7,
  find: ({ n, budget }) => forms.leastPell(n, -1, budget),
  tell: ({ x, y }, n) =>
    x < 10n ** 24n
      ? say`has a solution to the negative Pell equation: ${math`${x}^2 - ${n}*${y}^2 = -1`}.`
      : say`has solutions to ${math`x^2 - ${n}y^2 = -1`}, though in the first of them x has ${`${x}`.length} digits.`,
  explore: (_, n) => `/pell ${n} -1`,
});

export const periodRecord = fact({
  name: 'period-record',
  census: [36, 0.3],
  family: 'root',
  advanced: true,
  reach: 5,
  find: ({ n, budget }) =>
    n > 10n && isRecord(n, (d) => forms.surveyRoot(Number(d)).period, budget) ? forms.rootPeriod(n)?.length : undefined,
  tell: (length) =>
    say`has a square root whose continued fraction takes ${length} terms to repeat, more than for any smaller number.`,
  explore: (_, n) => `/cf sqrt(${n})`,
});

export const briefRoot = fact({
  name: 'brief-root',
  census: [492, 1 / 2, 1],
  family: 'root',
  advanced: true,
  reach: 10_000,
  find({ n }) {
    const whole = isqrt(n);
    const rest = n - whole * whole;
    if (rest === 0n || (2n * whole) % rest !== 0n) return undefined;
    return { whole, block: rest === 1n ? [2n * whole] : [(2n * whole) / rest, 2n * whole] };
  },
  tell: ({ whole, block }, n) =>
    say`has a square root whose continued fraction repeats almost at once: ${math`√${n} = ${continuedFraction([whole], block)}`}.`,
  explore: (_, n) => `/cf sqrt(${n})`,
});

let piConvergents: readonly { p: bigint; q: bigint }[] | undefined;

export const piFraction = fact({
  name: 'pi-fraction',
  census: [6, 0, 1],
  reach: 40,
  find({ n }) {
    piConvergents ??= [...convergents(expandReal(pi, 100).terms)].slice(1);
    const found = piConvergents.find(({ p, q }) => p === n || q === n);
    return found && { p: found.p, q: found.q };
  },
  tell: ({ p, q }, n) =>
    say`is the ${n === p ? 'top' : 'bottom'} of ${fraction(p, q)}, which is closer to ${symbols('π')} than any fraction with a smaller denominator.`,
  explore: ({ q }) => `/approx pi max=${q}`,
});

export const heegner = fact({
  name: 'heegner',
  census: [8, 0],
  family: 'forms',
  advanced: true,
  reach: 6,
  find({ n, factors }) {
    const squarefree = factors.every(({ exponent }) => exponent === 1);
    return when(n > 1n && squarefree && forms.classNumber(Number(n % 4n === 3n ? n : 4n * n), 2) === 1, true);
  },
  tell: (_, n) => say`is a Heegner number: the integers of ${math`ℚ(√{-${n}})`} factorise uniquely into primes.`,
  explore: (_, n) => `/legendre -${n} show=primes`,
});

export const idoneal = fact({
  name: 'idoneal',
  census: [55, 0],
  family: 'forms',
  advanced: true,
  reach: 6,
  find: ({ n }) => when(n > 10n && forms.isIdoneal(Number(n)), true),
  tell: () =>
    say`is one of Euler’s suitable numbers: it is not ${math`ab + bc + ca`} for any three different positive integers.`,
  explore: (_, n) => `/legendre -${n} show=primes`,
});

export const markov = fact({
  name: 'markov',
  census: [15, 0, 2],
  advanced: true,
  reach: 60,
  find: ({ n }) => forms.markovPath(n)?.at(-1),
  tell: ([a, b, c]) => say`is a Markov number: ${math`${a}^2 + ${b}^2 + ${c}^2 = 3*${a}*${b}*${c}`}.`,
  explore: ([a, b]) => `/solve x^2 + ${a}^2 + ${b}^2 = 3*${a}*${b}*x`,
});

export const mordell = fact({
  name: 'mordell',
  census: [112, 0.6],
  advanced: true,
  reach: 6,
  find: ({ n }) => atLeast(4, forms.mordellPoints(Number(n))),
  tell(points, n) {
    const [x, y] = points[points.length - 1];
    return say`gives the curve ${math`y^2 = x^3 + ${n}`} at least ${2 * points.length} points with whole coordinates, such as ${math`${y}^2 = ${x}^3 + ${n}`}.`;
  },
  explore: (_, n) => `/satotate x^3+${n}`,
});
