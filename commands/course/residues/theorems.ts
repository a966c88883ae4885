import { type Answer, type Check, check, type Step } from '../../../src/answer/answer.ts';
import { type Formula, legendreSymbol, math } from '../../../src/answer/formula.ts';
import { congruence } from '../../../src/answer/notation.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { InputError } from '../../../src/input/input-error.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { compare, mod, range } from '../../../src/math/core/integer.ts';
import type { PrimePower } from '../../../src/math/factor/factorization.ts';
import { divideMod, powMod } from '../../../src/math/modular/power.ts';
import { isProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
import { probableNote } from '../shared/certainty.ts';
import { across, listed } from '../shared/listing.ts';
import { allUnits, LISTED_UP_TO, requireAtMost, requireUnit } from './ring.ts';

const MULTIPLIED_UP_TO = 10n ** 7n;
const MOST_SHOWN = 60;

type Pair = readonly [bigint, bigint];

/** The x ≤ x′ with x·x′ ≡ a modulo the prime p. */
const pairsFor = (a: bigint, p: bigint): Pair[] =>
  range(1n, p - 1n)
    .map((x): Pair => [x, divideMod(a, x, p)])
    .filter(([x, y]) => x <= y);

const products = (pairs: readonly Pair[]): Formula =>
  listed(
    pairs.map(([x, y]) => math`${x}*${y}`),
    MOST_SHOWN,
  );

function factorialCheck(m: bigint, residue: bigint, budget: Budget): Check | undefined {
  if (m > MULTIPLIED_UP_TO) return undefined;
  // The products stay below 10^14, which a float holds exactly.
  const n = Number(m);
  let product = 1;
  for (let k = 2; k < n && product !== 0; k++) {
    if ((k & 0xffff) === 0) budget.check();
    product = (product * k) % n;
  }
  return check('by multiplying it out', BigInt(product) === residue);
}

function wilsonSteps(m: bigint, prime: boolean, pairs: readonly Pair[] | undefined): Step[] {
  if (m <= 4n) return [[say`Directly, ${math`${m - 1n}! = ${m === 4n ? 6n : m - 1n}`}.`]];
  if (!prime)
    return [
      [
        say`The modulus is ab with ${math`1 < a ≤ b`}. If ${math`a < b`}, both are factors of the factorial. If ${math`a = b`}, then a and 2a are. Either way m divides it.`,
      ],
    ];
  return [
    [say`Only 1 and ${m - 1n} are their own inverses, since ${math`x^2 ≡ 1`} has two roots modulo a prime.`],
    [
      say`The rest fall into ${counted((m - 3n) / 2n, 'pair')} with the product 1${pairs ? say`: ${products(pairs)}` : ''}.`,
    ],
    [say`So ${congruence(math`${m - 1n}! ≡ 1*${m - 1n}`, -1, m)}.`],
  ];
}

export function wilsonAnswer(m: bigint, budget: Budget): Answer {
  const prime = isProbablePrime(m, budget);
  const residue = prime ? m - 1n : m === 4n ? 2n : 0n;
  const pairs = prime && m <= LISTED_UP_TO ? pairsFor(1n, m).filter(([x, y]) => x < y) : undefined;
  const factors: PrimePower[] = prime ? [{ prime: m, exponent: 1 }] : [];
  return {
    question: say`Wilson’s theorem modulo ${m}`,
    result: [
      congruence(math`${m - 1n}!`, prime ? -1 : residue, m),
      prime ? 'This holds for every prime, and for no composite.' : 'That is not −1, as the modulus is composite.',
      ...(pairs?.length && pairs.length <= 15 ? [say`The inverses pair off: ${products(pairs)}.`] : []),
      ...probableNote(factors),
    ],
    check: factorialCheck(m, residue, budget),
    steps: () => wilsonSteps(m, prime, pairs),
    value: { factorial: residue, pairs },
  };
}

/** Dirichlet's pairing of x with a/x, which proves Euler's criterion. */
export function pairingAnswer(given: bigint, p: bigint, budget: Budget): Answer {
  const example = '/residues 13 show=wilson a=5';
  requireAtMost(p, LISTED_UP_TO, 'Pairing', example);
  if (p === 2n || !isProbablePrime(p)) throw new InputError('Pairing x with a/x needs an odd prime modulus.', example);
  requireUnit(given, p, 'no product of units is 0', example, budget);
  const a = mod(given, p);
  const all = pairsFor(a, p);
  const [pairs, roots] = [all.filter(([x, y]) => x < y), all.filter(([x, y]) => x === y).map(([x]) => x)];
  const symbol = roots.length > 0 ? 1n : -1n;
  const half = math`${a}^${p / 2n}`;
  return {
    question: say`Pairing the residues modulo ${p} so that each product is ${given}`,
    result: [
      congruence(math`${p - 1n}!`, symbol > 0n ? math`-${half}` : half, p),
      say`By Wilson’s theorem, then, ${math`${half} ≡ ${symbol} = ${legendreSymbol(a, p)}`}.`,
    ],
    check: check(say`${congruence(half, symbol, p)} by powering`, powMod(a, p / 2n, p) === mod(symbol, p)),
    steps: () => [
      [
        say`There ${pairs.length === 1 ? 'is' : 'are'} ${counted(pairs.length, 'pair')} of different residues with the product ${a}${pairs.length > 0 ? say`: ${products(pairs)}` : ''}.`,
      ],
      [
        roots.length === 0
          ? say`None is left over, as ${a} is no square. So the factorial is ${half}.`
          : say`The square roots ${roots[0]} and ${roots[1]} are left over, and their product is ${-a}. So the factorial is ${math`-${half}`}.`,
      ],
    ],
    value: { factorial: p - 1n, pairs },
  };
}

export function eulerAnswer(given: bigint | undefined, m: bigint, budget: Budget): Answer {
  const example = '/residues 10 show=euler a=3';
  if (given === undefined) throw new InputError('show=euler needs the number a whose power is taken.', example);
  requireAtMost(m, LISTED_UP_TO, 'show=euler', example);
  requireUnit(given, m, 'Euler’s theorem holds only for units', example, budget);
  const [a, units] = [mod(given, m), allUnits(m)];
  const multiples = units.map((x) => (a * x) % m);
  const count = BigInt(units.length);
  const statement = congruence(math`${given}^${count}`, 1, m);
  return {
    question: say`Euler’s theorem for ${given} modulo ${m}`,
    result: [
      statement,
      say`Multiplying by ${given} only rearranges the ${math`φ(${m}) = ${count}`} ${count === 1n ? 'unit' : 'units'}, as ${listed(multiples)}.`,
    ],
    check: check(
      'by powering, and by sorting the multiples',
      powMod(a, count, m) === 1n && multiples.toSorted(compare).every((x, i) => x === units[i]),
    ),
    steps: () => [
      [
        say`Multiply a reduced system by ${given}.${count > MOST_SHOWN ? say` The first ${MOST_SHOWN} are shown.` : ''}`,
        across(['x', 'ax'], [units.slice(0, MOST_SHOWN), multiples.slice(0, MOST_SHOWN)]),
      ],
      [
        say`Both rows have the same product P, so ${math`a^${count}*P ≡ P`}. P is a unit and cancels, which leaves ${statement}.`,
      ],
    ],
    value: { count, residues: multiples },
  };
}
