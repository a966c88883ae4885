import type { Step } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { congruence, linearCombination } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { fermatQuotient } from '../../../src/math/arithmetic/logarithm/fermat-quotient.ts';
import { discreteLog, type Exponents } from '../../../src/math/arithmetic/logarithm/logarithm.ts';
import { cyclicFactors } from '../../../src/math/arithmetic/primitive-root.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import type { PrimePower } from '../../../src/math/factor/factorization.ts';
import { crt, type ResidueClass } from '../../../src/math/modular/crt.ts';
import { divideMod, powMod } from '../../../src/math/modular/power.ts';
import { inClass } from './pohlig-hellman.ts';
import type { Problem, Worked } from './problem.ts';

const EXAMPLE = '/dlog 2 7 mod 125 method=fermat-quotient';

/** The prime power that the modulus is. @throws InputError unless the method applies */
export function quotientModulus({ g, m }: Problem, budget: Budget): PrimePower {
  const [power] = (m % 2n === 1n && cyclicFactors(m, budget)) || [];
  if (power === undefined || power.exponent < 2) {
    throw new InputError(
      'method=fermat-quotient needs a modulus that is the square or a higher power of an odd prime.',
      EXAMPLE,
    );
  }
  const p = power.prime;
  if (g % p === 0n || powMod(g, p - 1n, p * p, budget) === 1n) {
    throw new InputError(
      'method=fermat-quotient divides by the quotient of g, so it needs a unit g with g^(p−1) ≢ 1 (mod p²), such as a primitive root.',
      EXAMPLE,
    );
  }
  return power;
}

export function byFermatQuotients(problem: Problem, budget: Budget): Worked {
  const { g, a } = problem;
  const { prime: p, exponent } = quotientModulus(problem, budget);
  const lower = p ** BigInt(exponent - 1);
  const { least, period } = discreteLog(g, a, p, budget) as Exponents;
  const [ofBase, ofTarget] = [g, a].map((x) => fermatQuotient(x, p, exponent - 1, budget));
  const [first, second] = [
    { residue: least, modulus: period },
    { residue: divideMod(ofTarget, ofBase, lower, budget), modulus: lower },
  ];
  const solutions = crt([first, second], budget) as ResidueClass;
  const steps = (): Step[] => [
    [say`First solve it modulo the prime: ${congruence(math`${g}^${least}`, a, p)}, so ${inClass(first)}.`],
    [
      say`The Fermat quotient ${math`Q(b) = (b^${lower - lower / p} - 1)/${lower}`}, taken modulo ${lower}, turns products into sums. The exponent is ${math`φ(${lower})`}, and the power is needed only modulo ${math`${lower}^2`}.`,
      say`Here ${math`Q(${g}) = ${ofBase}`} and ${math`Q(${a}) = ${ofTarget}`}.`,
    ],
    [
      say`So ${congruence(linearCombination([[ofBase, math`x`]]), ofTarget, lower)}${ofBase === 1n ? '' : say`, which gives ${inClass(second)}`}.`,
    ],
    [say`By the Chinese remainder theorem, ${inClass(solutions)}.`],
  ];
  return { solutions, steps };
}
