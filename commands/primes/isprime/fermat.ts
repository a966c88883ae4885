import type { Step } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { congruence, productOfPowers } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { powerWithSteps } from '../../../src/math/modular/power-steps.ts';
import { isCarmichael } from '../../../src/math/primes/pseudoprimes.ts';
import { poweringTable } from '../../shared/powering.ts';
import { productCheck, secondWitnessCheck } from '../shared/checks.ts';
import { isShort, shortly } from '../shared/wording.ts';
import { divisorFinding, type Finding } from './finding.ts';
import { noAnswer } from './strong.ts';

const FACTORED_BELOW = 10n ** 30n;

function kindOfPseudoprime(n: bigint, base: bigint, budget: Budget): Line {
  const factors = n < FACTORED_BELOW ? primeFactors(n, budget) : [];
  return isCarmichael(n, factors)
    ? say`It is the Carmichael number ${productOfPowers(factors)}, and passes to every base coprime to it.`
    : say`That makes it a pseudoprime to base ${base}.`;
}

/** For n ≥ 3 and a base that n does not divide. */
export function byFermat(n: bigint, base: bigint, budget: Budget): Finding {
  const common = gcd(base, n, budget);
  if (common > 1n) {
    const why = say`The test needs a base coprime to n, and ${math`gcd(${base}, ${n}) = ${common}`}.`;
    return divisorFinding(n, common, 'fermat', () => [[why]]);
  }
  const powering = powerWithSteps(base, n - 1n, n, budget, 16);
  const power = powering.residue;
  const outcome = congruence(math`${base}^{${isShort(n) ? n - 1n : math`n - 1`}}`, power, shortly(n));
  const steps = (): Step[] => [
    [say`By Fermat’s little theorem, ${congruence(math`a^{n-1}`, 1n, math`n`)} if n is prime and does not divide a.`],
    [
      say`Read ${math`n - 1`} in binary from the left: square for each digit, and multiply by ${base} for each 1.`,
      ...poweringTable(base, n, powering),
    ],
    [say`So ${outcome}, ${power === 1n ? 'as it would be for a prime' : 'and n cannot be prime'}.`],
  ];
  if (power !== 1n) {
    return {
      verdict: 'composite',
      method: 'fermat',
      evidence: [say`The base ${base} is a witness: ${outcome}, where a prime would give 1.`],
      check: n % 2n === 0n ? productCheck(n, 2n) : secondWitnessCheck(n, base, budget),
      steps,
      value: { witness: base, residue: power, passed: false },
    };
  }
  const passes = say`passes Fermat’s test to base ${base}`;
  const ifPrime = 'Every prime passes, but so do some composites, such as 341 to base 2.';
  return noAnswer(
    n,
    { method: 'fermat', passes, ifPrime, ifComposite: () => kindOfPseudoprime(n, base, budget), steps },
    budget,
  );
}
