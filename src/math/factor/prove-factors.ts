import { type Budget, unlessOutOfTime } from '../core/budget.ts';
import { compare } from '../core/integer.ts';
import { BAILLIE_PSW_PROVEN_BELOW } from '../primes/baillie-psw.ts';
import { buildCertificate } from '../primes/certificate/build.ts';
import { proveProbablePrime } from '../primes/prove.ts';
import type { FactoringState } from './state.ts';

// A proof at 200 digits takes a second or two. One from the factors of p ± 1 costs a few powers, or fails quickly.
const ALWAYS_BELOW: bigint = 10n ** 200n;
const SPECIAL_FORM_BELOW: bigint = 1n << 7000n;

function prove(p: bigint, budget: Budget): boolean {
  if (p >= SPECIAL_FORM_BELOW) return false;
  if (p >= ALWAYS_BELOW) return buildCertificate(p, { sides: ['minus', 'plus'] }, budget) !== undefined;
  const verdict = proveProbablePrime(p, budget);
  if (verdict === 'composite') throw new Error(`${p} passes the Baillie–PSW test but is composite`);
  return verdict === 'proven';
}

/** Seeks a proof for each probable prime of the state, and says whether there was time to try them all. */
export function proveFactors(state: FactoringState, budget: Budget): boolean {
  const open = state.primes.filter(({ prime, proven }) => prime >= BAILLIE_PSW_PROVEN_BELOW && proven === undefined);
  for (const factor of open.sort((a, b) => compare(a.prime, b.prime))) {
    budget.report({ stage: 'proving the factors prime' });
    factor.proven = budget.expired() ? undefined : unlessOutOfTime(() => prove(factor.prime, budget));
    if (factor.proven === undefined) return false;
  }
  return true;
}
