import { type Answer, check } from '../../../src/answer/answer.ts';
import { math, symbols } from '../../../src/answer/formula.ts';
import { congruence } from '../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { smallFactors } from '../../../src/math/primes/aprcl/parameters.ts';
import { mersenneDivisor, mersenneNumber, PUBLISHED_MERSENNE_EXPONENTS } from '../../../src/math/primes/mersenne.ts';
import { mersenneDigits } from '../../../src/math/primes/mersenne-size.ts';

const TRIES = 20_000;
const WRITTEN_OUT_BELOW = 200;

function standing(p: number, budget: Budget): { line: Line; divisor?: bigint } {
  const [[d]] = smallFactors(p);
  if (d < p)
    return { line: say`It is composite: ${d} divides the exponent, so ${math`2^${d} - 1`} divides the number.` };
  if (PUBLISHED_MERSENNE_EXPONENTS.includes(p)) {
    return { line: 'It is on the published list of Mersenne primes. That is quoted here, not recomputed.' };
  }
  const divisor = mersenneDivisor(p, TRIES, budget);
  if (divisor !== undefined) return { line: say`It is composite, with the factor ${divisor}.`, divisor };
  return {
    line: say`It is not on the published list of Mersenne primes, though it has no factor ${math`2k*${p} + 1`} with k up to ${TRIES}.`,
  };
}

/** What can be said of 2^p − 1 at once, however long it is. */
export function aboutMersenneNumber(p: number, budget: Budget): Answer {
  const number = math`2^${p} - 1`;
  const whole = p < WRITTEN_OUT_BELOW ? `${mersenneNumber(p)}` : undefined;
  const ends = whole === undefined ? mersenneDigits(BigInt(p)) : undefined;
  const length = ends?.length ?? BigInt(`${whole}`.length);
  const { line, divisor } = standing(p, budget);
  // log₁₀ 2 lies between these two convergents, which differ by less than 10⁻¹⁸.
  const [low, high] = [(BigInt(p) * 475127550n) / 1578339557n, (BigInt(p) * 579001193n) / 1923400330n];
  return {
    question: say`The Mersenne number ${number}`,
    result: [
      say`${number} has ${counted(length, 'digit')}: ${symbols(whole ?? `${ends?.first}…${ends?.last}`)}.`,
      line,
    ],
    check:
      divisor === undefined
        ? check(
            say`two fractions on either side of ${math`log_10 2`} bracket the same length`,
            low < length && length <= high + 1n,
          )
        : check(congruence(math`2^${p}`, 1n, divisor), powMod(2n, BigInt(p), divisor) === 1n),
    steps: () => [
      [
        say`No power of 2 is a power of 10, so subtracting 1 leaves the length as it is: ${math`⌊${p}*log_10 2⌋ + 1 = ${length}`}.`,
      ],
      ends
        ? [
            say`The fractional part of that product gives the first digits, and ${math`2^${p}`} modulo ${math`10^10`} gives the last.`,
          ]
        : [],
    ],
    value: { digits: length, divisor },
  };
}
