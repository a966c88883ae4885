import { math } from '../../../src/answer/formula.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { type Budget, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { isProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
import { buildCertificate, prattCertificate } from '../../../src/math/primes/certificate/build.ts';
import type { Certificate } from '../../../src/math/primes/certificate/certificate.ts';
import { untilEnough } from '../../../src/math/primes/certificate/enough-factors.ts';
import { unlessNotPrime } from '../../../src/math/primes/certificate/sides.ts';
import { certificateCheck } from '../shared/checks.ts';
import { PROBABLE_MEANS } from '../shared/wording.ts';
import { certificateSteps, theoremOf } from './certificate-steps.ts';
import type { Finding } from './finding.ts';
import { compositeFinding } from './strong.ts';

export type CertifyingMethod = 'pratt' | 'pocklington' | 'nplus1';

export function certificateFinding(certificate: Certificate, budget: Budget): Finding {
  const [top] = certificate.steps;
  return {
    verdict: 'prime',
    method: top.minus && top.plus ? 'combined' : top.minus ? 'pocklington' : 'nplus1',
    evidence: [say`The proof is by ${theoremOf(top)}.`],
    check: certificateCheck(certificate, budget),
    steps: () => certificateSteps(certificate),
    certificate,
  };
}

function attempt(
  n: bigint,
  method: CertifyingMethod,
  firstBase: bigint | undefined,
  budget: Budget,
): Certificate | undefined {
  if (method === 'pratt') return prattCertificate(n, (m) => primeFactors(m, budget), budget, firstBase);
  const factorer = untilEnough(budget);
  return buildCertificate(n, { sides: [method === 'nplus1' ? 'plus' : 'minus'], factorer, firstBase }, budget);
}

/** For an odd n ≥ 3. */
export function byCertificate(n: bigint, method: CertifyingMethod, base: bigint | undefined, budget: Budget): Finding {
  const certificate = isProbablePrime(n, budget)
    ? unlessOutOfTime(() => unlessNotPrime(() => attempt(n, method, base, budget)))
    : 'composite';
  if (certificate === 'composite') {
    const finding = compositeFinding(n, budget);
    return { ...finding, evidence: ['So it can have no certificate.', ...finding.evidence] };
  }
  if (certificate === undefined) {
    const neighbour = method === 'nplus1' ? math`n + 1` : math`n - 1`;
    const why = say`The time ran out before ${method === 'pratt' ? 'all' : 'enough'} of ${neighbour} was factored into proven primes. Leave out the method for APR-CL, which needs no factors.`;
    return { verdict: 'probable', method, evidence: [why, PROBABLE_MEANS], partial: true };
  }
  const finding = certificateFinding(certificate, budget);
  const used = (certificate.steps[0].minus ?? certificate.steps[0].plus)?.base ?? 0n;
  const otherBase: Line[] =
    base === undefined || base % n === used
      ? []
      : [say`The base ${base} does not meet the conditions, and ${used} is the next that does.`];
  const pratt = say`Pratt’s certificate shows that ${used} has order ${math`n - 1`}, and proves the primes of ${math`n - 1`} in the same way.`;
  return {
    ...finding,
    method,
    evidence: [...(method === 'pratt' ? [pratt] : finding.evidence), ...otherBase],
    value: { base: used },
  };
}
