import { check, type Step } from '../../../src/answer/answer.ts';
import { type Formula, fraction, join, math, toFormula } from '../../../src/answer/formula.ts';
import { elided, figures, linearCombination, raised } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { integer } from '../../../src/command/parameters.ts';
import { binomial, product, range } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { multiplyOut, type PrimePower } from '../../../src/math/factor/factorization.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';

const FRACTIONS_SHOWN_UP_TO = 6n;

/** The greatest power of each prime that is at most x. */
function lcmFactors(x: number): PrimePower[] {
  return primesUpTo(x).map((p) => {
    let exponent = 1;
    while (p ** (exponent + 1) <= x) exponent++;
    return { prime: BigInt(p), exponent };
  });
}

const sized = (n: bigint): Formula => (n < 10n ** 24n ? math`= ${n}` : math`≈ ${figures(Rational.of(n), 4)}`);

function partialFractionsStep(n: bigint, coefficients: readonly bigint[]): Step {
  const identity = math`${fraction(math`n!`, math`x(x + 1)⋯(x + n)`)} = Σ (-1)^k*C(n, k)/(x + k)`;
  const terms = coefficients.map(
    (c, k) => [c < 0n ? -1n : 1n, fraction(c < 0n ? -c : c, k === 0 ? math`x` : math`x + ${k}`)] as const,
  );
  return [
    say`The lower bound comes from the partial fractions ${identity}${n > FRACTIONS_SHOWN_UP_TO ? '' : say`, here ${linearCombination(terms)}`}.`,
    say`At ${math`x = n + 1`} every denominator divides ${math`K(2n + 1)`}, so K is a multiple of ${math`(2n + 1)*C(2n, n)`}. That exceeds ${math`4^n`}, the sum of ${math`2n + 1`} binomial coefficients of which ${math`C(2n, n)`} is the greatest.`,
  ];
}

export const bounds: Command = defineCommand({
  name: 'bounds',
  summary: 'The two inequalities behind Chebyshev’s bounds, with their true values',
  description:
    'Shows that K(2n + 1) = lcm(1, …, 2n + 1) is above 4^n and that the product of the primes up to n is below it, with the partial fractions that prove the first. n runs from 1 to 10,000.',
  parameters: { n: integer('The exponent of 4', { least: 1n, most: 10_000n }) },
  examples: [{ ask: '/primes bounds 5', about: 'both sides of 4^5' }],
  valueKeys: {
    lcm: 'K(2n + 1)',
    primorial: 'the product of the primes up to n',
    coefficients: 'for n up to 100, the numerators of the partial fractions of n!/(x(x + 1)⋯(x + n))',
  },
  run({ n }) {
    const factors = lcmFactors(2 * Number(n) + 1);
    const primes = primesUpTo(Number(n)).map(BigInt);
    const [K, primorial, power] = [multiplyOut(factors), product(primes), 4n ** n];
    const coefficients = n > 100n ? undefined : range(0n, n).map((k) => (-1n) ** k * binomial(n, k));
    const [lcm, primeProduct] = [math`K(${2n * n + 1n})`, math`${n}#`];
    return {
      question: say`Chebyshev’s inequalities at ${math`n = ${n}`}`,
      result: [
        math`${primeProduct} < 4^${n} < ${lcm}`,
        say`The product of the primes up to ${n} is ${math`${primeProduct} ${sized(primorial)}`}, while ${math`4^${n} ${sized(power)}`}, and the lcm of the numbers up to ${2n * n + 1n} is ${math`${lcm} ${sized(K)}`}.`,
      ],
      check: check(
        say`both inequalities hold exactly, and ${math`(2n + 1)*C(2n, n)`} divides K`,
        primorial < power && power < K && K % ((2n * n + 1n) * binomial(2n * n, n)) === 0n,
      ),
      steps: () => [
        [
          say`The lcm takes the greatest power of each prime that fits: ${math`${lcm} = ${join(
            elided(
              factors.map(({ prime, exponent }) => raised(prime, exponent)),
              15,
            ),
            ' * ',
          )}`}.`,
        ],
        partialFractionsStep(n, coefficients ?? []),
        [
          say`The upper bound holds because the primes from ${math`m + 2`} to ${math`2m + 1`} all divide ${math`C(2m + 1, m) ≤ 4^m`}. Here ${math`${primeProduct} = ${primes.length === 0 ? toFormula(1n) : join(elided(primes, 15), ' * ')}`}.`,
        ],
        [
          say`Each prime power in K is at most ${math`2n + 1`}, so the first bound forces many primes, and the second allows only so many large ones. /primes count shows the bounds on ${math`π(x)`} that follow.`,
        ],
      ],
      value: { lcm: K, primorial, coefficients },
    };
  },
});
