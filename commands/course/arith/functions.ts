import { type Answer, type Check, check, type Step } from '../../../src/answer/answer.ts';
import { type Formula, fraction, math, power, symbols, type Term } from '../../../src/answer/formula.ts';
import { congruence } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { divisors, lambda, mu, phi, sigma, tau } from '../../../src/math/arithmetic/functions.ts';
import { muTerms } from '../../../src/math/arithmetic/sums/terms.ts';
import { type Budget, UNLIMITED } from '../../../src/math/core/budget.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { abs, digitCount, range, sum } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { multiplyOut, type PrimePower } from '../../../src/math/factor/factorization.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { probableNote } from '../shared/certainty.ts';
import { factored, listed, listing } from '../shared/listing.ts';
import { type FunctionName, LETTERS } from './subject.ts';

const COUNTED_UP_TO = 5000n;
const MOST_DIGITS_ADDED = 1_000_000n;
const POWERED_BELOW = 1n << 2048n;
const MOST_DIVISORS_ADDED = 2000n;
const DIVISORS_UNASKED = 24n;
const MOST_FACTORS_SHOWN = 10;

/** A number with its factorisation, and a short way to write it. */
export interface Factored {
  readonly n: bigint;
  readonly name: Formula;
  readonly factors: readonly PrimePower[];
}

type Values = Record<FunctionName, bigint>;

/** Straight from the definitions, for a small n. */
function countedOut(n: bigint, values: Values): boolean {
  const all = range(1n, n);
  const [found, units] = [all.filter((d) => n % d === 0n), all.filter((a) => gcd(a, n) === 1n)];
  const killsAll = (k: bigint): boolean => units.every((a) => powMod(a, k, n) === 1n % n);
  const lower = primeFactors(values.lambda).map(({ prime }) => values.lambda / prime);
  return (
    BigInt(units.length) === values.phi &&
    BigInt(found.length) === values.tau &&
    sum(found) === values.sigma &&
    BigInt(muTerms(Number(n), UNLIMITED)[Number(n)]) === values.mu &&
    killsAll(values.lambda) &&
    !lower.some(killsAll)
  );
}

/** That σₛ is the sum over the divisors, where those are few and short enough to add. */
function powersAddUp({ n, factors }: Factored, s: bigint, total: Rational): boolean {
  if (tau(factors) * abs(s) * BigInt(digitCount(n)) > MOST_DIGITS_ADDED) return true;
  return total.mul(s < 0n ? n ** -s : 1n).equals(sum(divisors(factors).map((d) => d ** abs(s))));
}

function verify({ n, factors }: Factored, values: Values, budget: Budget): Check {
  if (n <= COUNTED_UP_TO) return check(say`going through the numbers up to ${n} gives the same`, countedOut(n, values));
  const added = values.tau > MOST_DIVISORS_ADDED || n >= POWERED_BELOW || sum(divisors(factors)) === values.sigma;
  const multiplied = added && multiplyOut(factors) === n && values.phi % values.lambda === 0n;
  if (n >= POWERED_BELOW) return check('the factors multiply back to n, and λ divides φ', multiplied);
  let base = 2n;
  while (gcd(base, n) > 1n) base++;
  return check(
    say`the factors multiply back to n, and ${congruence(math`${base}^λ`, 1, math`n`)}`,
    multiplied && powMod(base, values.lambda, n, budget) === 1n,
  );
}

function abundance({ n, factors }: Factored, proper: bigint): Line {
  if (n === 1n) return 'It is deficient: it has no proper divisors.';
  if (proper !== n)
    return say`It is ${proper < n ? 'deficient' : 'abundant'}: its proper divisors add up to ${proper}.`;
  const p = factors[0].exponent + 1;
  return say`It is perfect: its proper divisors add up to itself. It is ${math`2^${p - 1}*(2^${p} - 1)`}, with the Mersenne prime ${factors[1].prime}.`;
}

function working({ n, name, factors }: Factored, values: Values, s: bigint | undefined): Record<FunctionName, Step> {
  const each = (term: (one: PrimePower) => Term, separator = '*'): Formula =>
    listed(factors.map(term), MOST_FACTORS_SHOWN, separator);
  const of = (key: FunctionName): Formula => math`${symbols(LETTERS[key])}(${name})`;
  const repeated = factors.find(({ exponent }) => exponent > 1);
  const geometric = ({ prime, exponent }: PrimePower, t: bigint): Formula => {
    const quotient = fraction(
      math`${power(prime, t * BigInt(exponent + 1))} - 1`,
      math`${t === 1n ? prime : power(prime, t)} - 1`,
    );
    return factors.length === 1 ? quotient : math`(${quotient})`;
  };
  const higher: Line[] =
    s === undefined || s === 0n || s === 1n
      ? []
      : [
          say`With ${power(math`p`, abs(s))} in place of p, ${math`σ_${abs(s)} = ${each((one) => geometric(one, abs(s)))}`}.${s < 0n ? say` Pairing d with ${math`n/d`} shows that ${math`σ_${s}`} is this divided by ${power(math`n`, -s)}.` : ''}`,
        ];
  return {
    phi: [
      say`Of all numbers, the share ${math`1 - 1/p`} is no multiple of p. So ${math`${of('phi')} = ${n}*${each(({ prime }) => math`(1 - ${fraction(1, prime)})`, '')} = ${values.phi}`}.`,
    ],
    lambda: [
      say`λ is the greatest order of a unit. It is φ at a prime power, but half of that at ${math`2^k`} from 8 on. So ${math`${of('lambda')} = lcm(${each((one) => lambda([one]), ', ')}) = ${values.lambda}`}.`,
    ],
    mu: [
      repeated
        ? say`The square ${power(repeated.prime, 2)} divides it, so ${math`${of('mu')} = 0`}.`
        : say`No prime is repeated, so ${math`${of('mu')} = (-1)^${factors.length} = ${values.mu}`}.`,
    ],
    tau: [
      say`A divisor takes each prime from 0 to k times, so ${math`${of('tau')} = ${each(({ exponent }) => math`(${exponent} + 1)`, '')} = ${values.tau}`}.`,
    ],
    sigma: [
      say`Multiplying out the sums ${math`1 + p + … + p^k`} gives each divisor once, so ${math`${of('sigma')} = ${each((one) => geometric(one, 1n))} = ${values.sigma}`}.`,
      ...higher,
    ],
  };
}

export interface Wishes {
  readonly asked?: FunctionName;
  readonly s?: bigint;
  readonly allDivisors: boolean;
}

export function functionsAnswer(subject: Factored, { asked, s, allDivisors }: Wishes, budget: Budget): Answer {
  const { n, name, factors } = subject;
  const values: Values = {
    phi: phi(factors),
    lambda: lambda(factors, budget),
    mu: mu(factors),
    tau: tau(factors),
    sigma: sigma(factors),
  };
  const names = Object.keys(LETTERS) as FunctionName[];
  const equation = (key: FunctionName): Formula => math`${symbols(LETTERS[key])}(${name}) = ${values[key]}`;
  const sigmaS = s === undefined ? undefined : Rational.of(sigma(factors, abs(s)), s < 0n ? n ** -s : 1n, budget);
  const higher = sigmaS && math`σ_${s ?? 1n}(${name}) = ${sigmaS}`;
  const all = allDivisors || values.tau <= DIVISORS_UNASKED ? divisors(factors) : undefined;
  const list = all && (allDivisors || (asked === undefined && n < 10n ** 9n)) ? listing('divisors', all) : undefined;
  const divisorLine = list ? [say`Its ${values.tau === 1n ? 'divisor is' : 'divisors are'} ${list.line}.`] : [];
  const factorLine =
    factors.length === 0
      ? []
      : [factors[0].prime === n ? say`${name} is prime.` : math`${name} = ${factored(factors)}`];
  const lines =
    asked === undefined
      ? [
          ...(allDivisors ? divisorLine : []),
          ...names.map(equation),
          ...(higher ? [higher] : []),
          abundance(subject, values.sigma - n),
          ...(allDivisors ? [] : divisorLine),
        ]
      : [...(asked === 'sigma' && higher ? [] : [equation(asked)]), ...(higher ? [higher] : []), ...divisorLine];
  const { line, passed } = verify(subject, values, budget);
  const steps = (): Step[] => {
    if (n === 1n) return [['1 has no prime factors, so each function is an empty product, which is 1.']];
    const each = working(subject, values, s);
    return [
      [say`Start from the primes: ${factorLine[0]}${factors[0].prime === n ? '' : '.'}`],
      ...(asked === undefined ? names : [asked]).map((key) => each[key]),
    ];
  };
  return {
    question:
      asked === undefined
        ? say`The arithmetic functions of ${name}`
        : math`${asked === 'sigma' && s !== undefined ? math`σ_${s}` : symbols(LETTERS[asked])}(${name})`,
    result: [...lines, ...factorLine, ...probableNote(factors)],
    check: check(line, passed && (s === undefined || powersAddUp(subject, s, sigmaS as Rational))),
    steps,
    files: list?.files,
    value: { ...values, proper: values.sigma - n, divisors: all, ...(sigmaS && { powers: sigmaS }) },
  };
}
