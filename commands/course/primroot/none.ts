import { type Answer, type Check, check, type Step } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { congruence } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { lambda, phi } from '../../../src/math/arithmetic/functions.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { bitLength, min, removeFactor } from '../../../src/math/core/integer.ts';
import { factor } from '../../../src/math/factor/factor.ts';
import type { PrimePower } from '../../../src/math/factor/factorization.ts';
import { crt, type ResidueClass } from '../../../src/math/modular/crt.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { probableNote } from '../shared/certainty.ts';
import { factored } from '../shared/listing.ts';

// The factors only adorn this answer, so they get little time.
const FACTORING_MS = 100;
const MOST_BASES = 64n;

/** In a cyclic group only ±1 have the square 1. `part` divides m and is coprime to the rest. */
function thirdRootCheck(m: bigint, part: bigint): Check {
  const classes = [
    { residue: -1n, modulus: part },
    { residue: 1n, modulus: m / part },
  ];
  const found = part === m ? m / 2n - 1n : (crt(classes) as ResidueClass).residue;
  const x = min(found, m - found);
  return check(
    say`${congruence(math`${x}^2`, 1, m)}, though with a primitive root only ±1 would have the square 1`,
    x > 1n && (x * x) % m === 1n,
  );
}

/** If the odd n is a power of p, then p divides every bⁿ − b. Where that does not tell, a common factor splits n. */
function noPrimePowerCheck(m: bigint, n: bigint, budget: Budget): Check {
  const { exponent: twos, rest: odd } = removeFactor(n - 1n, 2n);
  const shows = (base: bigint): boolean => gcd(powMod(base, n, n, budget) - base, n, budget) === 1n;
  let base = 2n;
  for (; base < MOST_BASES && !shows(base); base++) {
    for (let i = 0, x = powMod(base, odd, n, budget); i <= twos; i++, x = (x * x) % n) {
      const part = gcd(powMod(x - 1n, BigInt(bitLength(n)), n, budget), n, budget);
      if (part > 1n && part < n) return thirdRootCheck(m, part);
    }
  }
  const line = say`${math`gcd(${base}^n - ${base}, n) = 1`} for ${n === m ? 'the modulus' : 'the odd part'} n, which no prime power allows`;
  return check(line, base < MOST_BASES);
}

function reasons(m: bigint, factors: readonly PrimePower[] | undefined): Step {
  if (factors?.length === 1) {
    return [
      say`The square of an odd number is 1 modulo 8, and each further squaring gains a factor 2. So every odd a has ${congruence(math`a^${m / 4n}`, 1, m)}, while ${math`φ(${m}) = ${m / 2n}`}.`,
      say`Instead every odd number is ${math`±5^j`}, where 5 has the order ${m / 4n}.`,
    ];
  }
  return [
    say`The modulus is a product uv of coprime numbers above 2. Both ${math`φ(u)`} and ${math`φ(v)`} are even, so each divides ${math`φ(m)/2`}.`,
    say`By Euler’s theorem every unit a then has ${math`a^{φ(m)/2} ≡ 1`} modulo u and modulo v, and so modulo m.`,
  ];
}

/** Why m has no primitive root. */
export function noPrimitiveRoot(m: bigint, budget: Budget): Omit<Answer, 'question'> {
  const { factors, unfactored } = factor(m, budget.slice(FACTORING_MS));
  budget.check();
  const whole = unfactored.length === 0 ? factors : undefined;
  const { exponent: twos, rest: odd } = removeFactor(m, 2n);
  const known = twos >= 2 ? 2n : factors.find(({ prime }) => prime > 2n)?.prime;
  const shape = whole
    ? say`this modulus is ${factored(whole)}`
    : twos >= 2
      ? 'this modulus is a multiple of 4'
      : 'this modulus has more than one odd prime';
  const orders = whole
    ? [say`The greatest order is ${lambda(whole, budget)}, short of ${math`φ(m) = ${phi(whole)}`}.`]
    : [];
  return {
    result: [
      say`There is no primitive root modulo ${m}.`,
      say`Only 2, 4, ${math`p^k`} and ${math`2p^k`} have one, for an odd prime p, and ${shape}.`,
      ...orders,
      ...probableNote(whole ?? []),
    ],
    check: known === undefined ? noPrimePowerCheck(m, odd, budget) : thirdRootCheck(m, m / removeFactor(m, known).rest),
    steps: () => [
      reasons(m, whole),
      [
        say`So no unit has the order ${math`φ(m)`}. /residues m show=indices gives the generators that stand in for a primitive root.`,
      ],
    ],
    value: { root: null, count: 0 },
  };
}
