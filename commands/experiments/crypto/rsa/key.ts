import type { Step } from '../../../../src/answer/answer.ts';
import { math } from '../../../../src/answer/formula.ts';
import { say } from '../../../../src/answer/prose.ts';
import type { Context } from '../../../../src/command/command.ts';
import { excerpt, InputError } from '../../../../src/input/input-error.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { gcd, lcm } from '../../../../src/math/core/gcd.ts';
import { max, signedMod } from '../../../../src/math/core/integer.ts';
import { iroot } from '../../../../src/math/core/roots.ts';
import type { TwoPrimes } from '../../../../src/math/crypto/two-primes.ts';
import { divideMod } from '../../../../src/math/modular/power.ts';
import { isProbablePrime } from '../../../../src/math/primes/baillie-psw.ts';
import { bezoutRows } from '../../../course/shared/euclid.ts';
import { type PrimeOptions, primesFor } from '../primes.ts';
import type { AttackName } from './attacks.ts';

const USUAL_EXPONENT = 65537n;
/** A key this short is worked by hand, so it gets a small e and Euclid’s table. */
const EUCLID_SHOWN_BELOW = 10n ** 12n;

/** As much of a key as is known. */
export interface Key {
  readonly n: bigint;
  readonly e?: bigint;
  readonly d?: bigint;
  readonly primes?: TwoPrimes;
}

export interface KeyOptions extends PrimeOptions {
  readonly n?: bigint;
  readonly e?: bigint;
  readonly d?: bigint;
  readonly attack?: AttackName;
}

export const phiOf = ([p, q]: TwoPrimes): bigint => (p - 1n) * (q - 1n);

/** The two primes of n, from one of them. */
export function primesFrom(n: bigint, divisor: bigint, budget: Budget): TwoPrimes {
  const [p, q] = divisor * divisor < n ? [divisor, n / divisor] : [n / divisor, divisor];
  if (p > 2n && p !== q && isProbablePrime(p, budget) && isProbablePrime(q, budget)) return [p, q];
  throw new InputError(`N = ${excerpt(p)}·${excerpt(q)} is not a product of two different odd primes, as RSA needs.`);
}

function firstCoprime(from: bigint, phi: bigint): bigint {
  let k = from;
  while (gcd(k, phi) !== 1n) k++;
  return k;
}

function inverseExponent(k: bigint, name: string, phi: bigint): bigint {
  const shared = gcd(k, phi);
  if (shared === 1n) return divideMod(1n, k, phi);
  throw new InputError(
    `${name} = ${excerpt(k)} and φ(N) = ${excerpt(phi)} share the factor ${excerpt(shared)}, so no exponent undoes it. ` +
      `The next that works is ${name}=${excerpt(firstCoprime(k, phi))}.`,
  );
}

/** Whoever has the primes has each exponent from the other. */
export function completeKey(primes: TwoPrimes, { e, d }: Pick<Key, 'e' | 'd'>): Key {
  const [n, phi] = [primes[0] * primes[1], phiOf(primes)];
  if (e === undefined) return { n, primes, d, e: d && inverseExponent(d, 'd', phi) };
  const inverse = inverseExponent(e, 'e', phi);
  // Some books work modulo λ(N), and their d is as good.
  if (d !== undefined && (d - inverse) % lcm(primes[0] - 1n, primes[1] - 1n) !== 0n) {
    throw new InputError(`d = ${excerpt(d)} does not undo e = ${excerpt(e)}. The d that does is ${excerpt(inverse)}.`);
  }
  return { n, primes, e, d: d ?? inverse };
}

function keyWithModulus(n: bigint, options: KeyOptions, budget: Budget): Key {
  const { p, q, e, d, digits } = options;
  if (digits !== undefined) throw new InputError('digits= is the length of a fresh modulus. Leave it out with n.');
  if (n % 2n === 0n) throw new InputError(`N = ${excerpt(n)} is even, and RSA needs a product of two odd primes.`);
  const known = p ?? q;
  if (known === undefined) {
    if (isProbablePrime(n, budget)) throw new InputError(`N = ${excerpt(n)} is prime, and RSA needs a product of two.`);
    return { n, e, d };
  }
  if (n % known !== 0n || (p !== undefined && q !== undefined && p * q !== n)) {
    throw new InputError(`n must be p·q, and ${excerpt(n)} is not. Give the primes or n, as either is enough.`);
  }
  return completeKey(primesFrom(n, known, budget), options);
}

/** The key that the options give. What they leave open is chosen with the weakness that the attack needs, if any. */
export function keyFor(options: KeyOptions, usualDigits: number, context: Context): Key {
  const { n, e, d, attack } = options;
  if ([e, d].some((k) => k !== undefined && k % 2n === 0n)) {
    throw new InputError('The exponents must be odd, since φ(N) is even and they can share no factor with it.');
  }
  if (n !== undefined) return keyWithModulus(n, options, context.budget);
  const exponent = e ?? d ?? (attack === 'small-e' ? 3n : 1n);
  const primes = primesFor(options, usualDigits, context, { exponent, close: attack === 'close' });
  if (e !== undefined || d !== undefined) return completeKey(primes, options);
  const phi = phiOf(primes);
  if (attack === 'small-d') {
    const reach = max(3n, iroot(primes[0] * primes[1], 4) / 4n);
    return completeKey(primes, { d: firstCoprime(context.random.between(max(3n, reach / 2n), reach), phi) });
  }
  return completeKey(primes, {
    e: firstCoprime(attack === 'small-e' || phi < EUCLID_SHOWN_BELOW ? 3n : USUAL_EXPONENT, phi),
  });
}

/** From the primes to the exponent that was not known. */
export function keySteps({ n, e, d, primes }: Key): Step[] {
  if (primes === undefined) return [];
  const [[p, q], phi] = [primes, phiOf(primes)];
  const counting = [
    say`The modulus is ${math`N = ${p}*${q} = ${n}`}, so ${math`φ(N) = ${p - 1n}*${q - 1n} = ${phi}`}.`,
  ];
  if (e === undefined || d === undefined) return [counting];
  const signed = phi < EUCLID_SHOWN_BELOW ? signedMod(d, phi) : d;
  const inverting =
    (e * d) % phi === 1n
      ? [
          'The exponents are inverses modulo φ(N). Euclid’s algorithm finds one from the other.',
          ...(phi < EUCLID_SHOWN_BELOW && e % phi > 1n ? bezoutRows(phi, e % phi) : []),
          say`So ${signed === d ? math`d = ${d}` : math`d ≡ ${signed} ≡ ${d}`}, and ${math`ed = ${e}*${d} = 1 + ${(e * d - 1n) / phi}*${phi}`}.`,
        ]
      : [say`${math`ed - 1 = ${e * d - 1n}`} is a multiple of both p − 1 and q − 1, which is all that is needed.`];
  return [counting, inverting];
}
