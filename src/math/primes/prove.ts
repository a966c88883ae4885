import { type Budget, UNLIMITED, unlessOutOfTime } from '../core/budget.ts';
import { digitCount } from '../core/integer.ts';
import { aprcl } from './aprcl/aprcl.ts';
import { APRCL_MAX_DIGITS } from './aprcl/parameters.ts';
import { BAILLIE_PSW_PROVEN_BELOW, isProbablePrime } from './baillie-psw.ts';
import { buildCertificate } from './certificate/build.ts';
import { unlessNotPrime } from './certificate/sides.ts';

export type Primality = 'proven' | 'probable' | 'composite';

/**
 * Proves a number that has passed `isProbablePrime`: from the small factors of n ± 1 where they are enough, which
 * covers Mersenne, Proth and Riesel primes of any size, and otherwise by APR-CL.
 * It is 'probable' only past 500 digits, where no more time would help.
 * @throws OutOfTime
 */
export function proveProbablePrime(n: bigint, budget: Budget = UNLIMITED): Primality {
  if (n < BAILLIE_PSW_PROVEN_BELOW) return 'proven';
  const certificate = unlessNotPrime(() => buildCertificate(n, { sides: ['minus', 'plus'] }, budget));
  if (certificate !== undefined) return certificate === 'composite' ? 'composite' : 'proven';
  if (digitCount(n) > APRCL_MAX_DIGITS) return 'probable';
  return aprcl(n, budget).failure === undefined ? 'proven' : 'composite';
}

/**
 * Whether n ≥ 2 is prime, with a proof if one is found in time. 'probable' means that it passes Baillie–PSW.
 * @example primality(2n ** 127n - 1n) // 'proven'
 * @throws OutOfTime when even that test cannot be finished
 */
export function primality(n: bigint, budget: Budget = UNLIMITED): Primality {
  if (n < 2n) throw new RangeError('primality needs n ≥ 2');
  if (!isProbablePrime(n, budget)) return 'composite';
  return unlessOutOfTime(() => proveProbablePrime(n, budget)) ?? 'probable';
}
