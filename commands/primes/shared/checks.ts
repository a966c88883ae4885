import { type Check, check } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { listOf, say } from '../../../src/answer/prose.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { isStrongProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
import type { Certificate } from '../../../src/math/primes/certificate/certificate.ts';
import { findFlaw } from '../../../src/math/primes/certificate/verify.ts';

const LONG = 10n ** 600n;

export function productCheck(n: bigint, divisor: bigint): Check {
  const cofactor = n / divisor;
  return check(math`${divisor}*${cofactor} = ${n}`, divisor > 1n && cofactor > 1n && divisor * cofactor === n);
}

/** For a prime n: strong tests to bases that no method here starts with. That test is not defined for 2. */
export function furtherBasesCheck(n: bigint, budget: Budget): Check | undefined {
  if (n === 2n) return undefined;
  const bases = (n > LONG ? [17n] : [17n, 19n, 23n]).filter((base) => base !== n);
  const passed = n % 2n === 1n && bases.every((base) => isStrongProbablePrime(n, base, budget));
  return check(say`it passes the strong test to ${bases.length > 1 ? 'bases' : 'base'} ${listOf(bases)}`, passed);
}

/** For an odd composite n: a witness other than the one that was found. Three quarters of all bases are. */
export function secondWitnessCheck(n: bigint, found: bigint | undefined, budget: Budget): Check {
  for (let base = 2n; base < n && base < 10_000n; base++) {
    if (base !== found && !isStrongProbablePrime(n, base, budget)) {
      return check(say`it ${found === undefined ? '' : 'also '}fails the strong test to base ${base}`, true);
    }
  }
  return check('another base is a witness', false);
}

export function certificateCheck(certificate: Certificate, budget: Budget): Check {
  return check('the separate verifier accepts the certificate', findFlaw(certificate, budget) === undefined);
}
