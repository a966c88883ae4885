import type { Step } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import type { Context } from '../../../src/command/command.ts';
import { spellLimit } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { digitCount, removeFactor } from '../../../src/math/core/integer.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { APRCL_MAX_DIGITS, smallFactors } from '../../../src/math/primes/aprcl/parameters.ts';
import { isStrongLucasProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
import {
  buildCertificate,
  type Factorer,
  QUICK_TO_FACTOR,
  trialBound,
} from '../../../src/math/primes/certificate/build.ts';
import { unlessNotPrime } from '../../../src/math/primes/certificate/sides.ts';
import { mersenneDivisor, mersenneExponent, mersenneNumber } from '../../../src/math/primes/mersenne.ts';
import { strongTest } from '../../../src/math/primes/witness.ts';
import { furtherBasesCheck } from '../shared/checks.ts';
import { PROBABLE_MEANS } from '../shared/wording.ts';
import { byAprcl } from './aprcl.ts';
import { certificateFinding } from './certified.ts';
import { after, divisorFinding, type Finding } from './finding.ts';
import { byLucasLehmer, byPepin } from './squaring.ts';
import { compositeFinding, witnessFinding } from './strong.ts';
import { trialFinding } from './trial.ts';

/** The longest number that is tested without having the form 2^s ± 1. */
export const GENERAL_DIGITS = 10_000;

function ofMersenneNumber(n: bigint, s: number, context: Context): Finding {
  const [[d]] = smallFactors(s);
  if (d < s) {
    const why = say`Since ${d} divides the exponent ${s}, ${math`2^${d} - 1`} divides ${math`2^${s} - 1`}.`;
    return divisorFinding(n, mersenneNumber(d), 'algebraic', () => [[why]]);
  }
  const divisor = mersenneDivisor(s, 10 * s, context.budget);
  if (divisor === undefined) return byLucasLehmer(n, false, context);
  const why = say`Every factor of ${math`2^${s} - 1`} has the form ${math`2k*${s} + 1`}. Trying those finds one at ${math`k = ${divisor / BigInt(2 * s)}`}.`;
  return divisorFinding(n, divisor, 'trial', () => [[why]]);
}

function ofPowerOfTwoPlusOne(n: bigint, s: number, context: Context): Finding {
  const { exponent, rest } = removeFactor(BigInt(s), 2n);
  if (rest === 1n) return byPepin(n, context);
  const d = 2 ** exponent;
  const why = say`Since the exponent ${s} is an odd multiple of ${d}, ${math`2^${d} + 1`} divides ${math`2^${s} + 1`}.`;
  return divisorFinding(n, mersenneNumber(d) + 2n, 'algebraic', () => [[why]]);
}

function ofProbablePrime(n: bigint, context: Context): Finding {
  const tested: Step = [
    say`It passes the Baillie–PSW test: the strong test to base 2, and a strong Lucas test. Too few factors of ${math`n ± 1`} are at hand for a certificate.`,
  ];
  if (digitCount(n) > APRCL_MAX_DIGITS) {
    const why = say`${PROBABLE_MEANS} A proof is out of reach: APR-CL stops at ${APRCL_MAX_DIGITS} digits, and ${math`n ± 1`} has too few small factors.`;
    return {
      verdict: 'probable',
      method: 'baillie-psw',
      evidence: [why],
      check: furtherBasesCheck(n, context.budget),
      steps: () => [tested],
    };
  }
  const finding = after(() => [tested], byAprcl(n, context));
  return finding.partial
    ? { ...finding, verdict: 'probable', evidence: [PROBABLE_MEANS, ...finding.evidence] }
    : finding;
}

/** `known` is told each fact that would still be worth reporting if the time ran out after it. */
function ofAnyNumber(n: bigint, context: Context, known: (fact: Line) => void): Finding {
  const { budget } = context;
  const test = strongTest(n, 2n, budget);
  if (!test.passed) return witnessFinding(n, test, budget);
  known('It passes the strong test to base 2, as all primes and few composites do.');
  // Beyond quick factoring, APR-CL is the faster proof.
  const factorer: Factorer = (m) => (m < QUICK_TO_FACTOR ? primeFactors(m, budget) : []);
  const certificate = unlessNotPrime(() => buildCertificate(n, { sides: ['minus', 'plus'], factorer }, budget));
  if (typeof certificate === 'object') return certificateFinding(certificate, budget);
  if (certificate === 'composite' || !isStrongLucasProbablePrime(n, budget)) return compositeFinding(n, budget);
  return ofProbablePrime(n, context);
}

/** The quickest way to a proof for n ≥ 2. */
export function byBestMethod(n: bigint, context: Context): Finding {
  const reach = BigInt(trialBound(n));
  const byDivision = trialFinding(n, reach, context.budget);
  if (byDivision !== undefined) return byDivision;
  const facts: Line[] = [say`No prime up to ${reach} divides it.`];
  const [below, above] = [mersenneExponent(n), mersenneExponent(n - 2n)];
  const finding = unlessOutOfTime(() => {
    if (below !== undefined) return ofMersenneNumber(n, below, context);
    if (above !== undefined) return ofPowerOfTwoPlusOne(n, above, context);
    if (digitCount(n) <= GENERAL_DIGITS) return ofAnyNumber(n, context, (fact) => facts.push(fact));
    throw new InputError(
      `The number has no small factor, and past ${spellLimit(GENERAL_DIGITS)} digits only the forms 2^s ± 1 are tested further.`,
      '/isprime 2^4423-1',
    );
  });
  if (finding !== undefined) return after(() => [[facts[0]]], finding);
  return {
    verdict: 'unknown',
    method: 'strong',
    evidence: [...facts, 'The time ran out before the tests were finished.'],
    partial: true,
    resume: context.resume,
  };
}
