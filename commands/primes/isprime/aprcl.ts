import { type Step, table } from '../../../src/answer/answer.ts';
import { join, math } from '../../../src/answer/formula.ts';
import { congruence } from '../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import type { Context } from '../../../src/command/command.ts';
import { unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { type AprclFailure, type AprclRun, aprcl, type Condition } from '../../../src/math/primes/aprcl/aprcl.ts';
import type { JacobiSumTest } from '../../../src/math/primes/aprcl/jacobi-sum.ts';
import { chooseParameters, smallFactors } from '../../../src/math/primes/aprcl/parameters.ts';
import { furtherBasesCheck, secondWitnessCheck } from '../shared/checks.ts';
import { restore, save } from '../shared/saved.ts';
import { divisorFinding, type Finding } from './finding.ts';

const TESTS_SHOWN = 16;

function parameterStep({ t, s, primes }: AprclRun): Step {
  const odd =
    primes.length > 0
      ? say`Its odd primes are ${math`q = ${join(primes)}`}, each with ${math`q - 1`} dividing t.`
      : 'It is a power of 2.';
  return [say`Choose ${math`t = ${t}`} and ${math`s = ${s}`}, which is above ${math`√n`}. ${odd}`];
}

function testStep({ tests }: AprclRun): Step {
  if (tests.length === 0) return [];
  const rows = tests.slice(0, TESTS_SHOWN).map(({ q, p, k, root }) => [q, p ** k, root]);
  const hidden = tests.length - rows.length;
  return [
    say`For each q and each full prime power ${math`p^k`} in ${math`q - 1`}, let ζ be a root of unity of order ${math`p^k`}. If n is prime, a certain power of a Jacobi sum modulo q must be some ${math`ζ^h`} modulo n.`,
    table([math`q`, math`p^k`, math`h`], rows),
    ...(hidden > 0 ? [say`Left out: ${counted(hidden, 'more test')}, all passed.`] : []),
  ];
}

function conditionStep({ conditions }: AprclRun): Step {
  if (conditions.length === 0) return [];
  const reason = ({ p, q }: Condition): Line =>
    q === undefined ? math`n^${p - 1} ≢ 1 (mod ${p * p})` : say`${math`q = ${q}`} gives a primitive root of unity`;
  return [
    say`For each prime p of t, Lenstra’s condition ${math`L_p`} ties the tests for different q together.`,
    table(
      [math`p`, 'it holds because'],
      conditions.map((condition) => [condition.p, reason(condition)]),
    ),
  ];
}

function failureLine(failure: AprclFailure): Line {
  if ('divisor' in failure) {
    const { stage, divisor } = failure;
    if (stage === 'common-factor')
      return say`The test needs n coprime to the primes that it uses, but ${divisor} divides n.`;
    if (stage === 'perfect-power') return say`One of the conditions cannot be met, because n is a power of ${divisor}.`;
    return say`Every divisor of n is then a power of n modulo s, and trying those finds ${divisor}.`;
  }
  const { stage, p, k, q } = failure;
  const root = stage === 'condition' ? 'the primitive root of unity' : 'a root of unity';
  return say`For ${math`q = ${q}`} and ${math`p^k = ${p ** k}`} the power of the Jacobi sum is not ${root} that a prime would give.`;
}

/** For an odd n ≥ 3. A run that is cut short has the verdict 'unknown'. */
export function byAprcl(n: bigint, { budget, resume }: Context): Finding {
  const parameters = chooseParameters(n);
  const passed: JacobiSumTest[] = restore(resume, 'aprcl', 5)
    .map((row) => row.map(Number))
    .map(([q, p, k, root, settles]) => ({ q, p, k, root, settles: settles === 1 }))
    .filter(({ q }) => parameters.primes.includes(q));
  const run = unlessOutOfTime(() => aprcl(n, budget, { passed, parameters }));
  if (run === undefined) {
    const total = parameters.primes.flatMap((q) => smallFactors(q - 1)).length;
    const numbers = passed.flatMap(({ q, p, k, root, settles }) => [q, p, k, root, Number(settles)]);
    const evidence = [
      say`The time ran out during the APR-CL proof, with ${passed.length} of its ${total} tests passed.`,
    ];
    return { verdict: 'unknown', method: 'aprcl', evidence, partial: true, resume: save('aprcl', numbers) };
  }
  const { failure, t } = run;
  const ending: Line =
    failure === undefined
      ? say`So every divisor r of n has ${congruence(math`r`, math`n^i`, math`s`)} for some ${math`i < ${t}`}. None of those residues from 2 to ${math`√n`} divides n, so n is prime.`
      : failureLine(failure);
  const steps = (): Step[] => [parameterStep(run), testStep(run), conditionStep(run), [ending]];
  if (failure === undefined) {
    const evidence = [
      say`The proof is by APR-CL, with ${counted(run.tests.length, 'Jacobi sum test')}. It leaves no short certificate.`,
    ];
    return { verdict: 'prime', method: 'aprcl', evidence, check: furtherBasesCheck(n, budget), steps };
  }
  if ('divisor' in failure) return divisorFinding(n, failure.divisor, 'aprcl', steps);
  return {
    verdict: 'composite',
    method: 'aprcl',
    evidence: [ending],
    check: secondWitnessCheck(n, undefined, budget),
    steps,
  };
}
