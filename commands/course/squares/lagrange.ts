import type { Step } from '../../../src/answer/answer.ts';
import { math, tuple } from '../../../src/answer/formula.ts';
import { congruence } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { InputError } from '../../../src/input/input-error.ts';
import {
  type FourSquares,
  multiplyFours,
  type PrimeAsFour,
  primeAsFour,
  sumOfSquares,
} from '../../../src/math/arithmetic/squares/lagrange.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { abs, compare, product, removeFactor } from '../../../src/math/core/integer.ts';
import { isqrt } from '../../../src/math/core/roots.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import { factored, tableOf } from '../shared/listing.ts';
import { squareSum } from './notation.ts';

const MOST_PRIME = 1_000_000;
const MOST_PRIMES_SHOWN = 6;

const tidy = (roots: FourSquares): bigint[] => roots.map(abs).sort(compare);

function primeStep(p: bigint, { a, b, difference, multiple, arranged, roots }: PrimeAsFour): Step {
  const descent: Line[] =
    multiple === 1n
      ? []
      : multiple === 2n
        ? [
            say`Pair the entries of equal parity, ${math`k = ${tuple(arranged)}`}, and take ${math`(k_1 ± k_2)/2`} and ${math`(k_3 ± k_4)/2`}.`,
          ]
        : [
            say`Reorder and change signs so that 3 divides the first entry and the rest are 1 modulo 3: ${math`k = ${tuple(arranged)}`}. Take a third of ${math`(k_2 + k_3 + k_4, k_1 + k_3 - k_4, k_1 - k_2 + k_4, k_1 + k_2 - k_3)`}.`,
          ];
  return [
    say`For the prime ${p}, ${congruence(math`1 + a^2 + b^2`, 0, p)} with ${math`a = ${a}`} and ${math`b = ${b}`}.`,
    say`There are more than ${math`${p}^2`} points with four entries from 0 to ${isqrt(p)}, so two share both ${math`x_3 + ax_1 + bx_2`} and ${math`x_4 - bx_1 + ax_2`} modulo ${p}. Their difference is ${tuple(difference)}, whose squares add up to ${multiple === 1n ? p : math`${multiple}*${p}`}.`,
    ...descent,
    say`So ${math`${p} = ${squareSum(tidy(roots))}`}.`,
  ];
}

/** By trial division, so that a prime past the limit is refused at once. */
function smallFactors(n: bigint, budget: Budget): { prime: bigint; exponent: number }[] {
  const factors = [];
  let rest = n;
  for (const prime of primesUpTo(n < MOST_PRIME ? Number(n) : MOST_PRIME).map(BigInt)) {
    if (rest === 1n) break;
    budget.check();
    const removed = removeFactor(rest, prime);
    if (removed.exponent > 0) factors.push({ prime, exponent: removed.exponent });
    rest = removed.rest;
  }
  if (rest > 1n)
    throw new InputError(
      'method=lagrange searches through about p points for a prime p of n, so p can be at most 10^6.',
      '/squares 231 method=lagrange',
    );
  return factors;
}

/** Four roots for n ≥ 1, some perhaps 0, as the proof of the theorem finds them. */
export function byLagrange(n: bigint, budget: Budget): { roots: bigint[]; steps: () => Step[] } {
  const factors = smallFactors(n, budget);
  const scale = product(factors.map(({ prime, exponent }) => prime ** BigInt(exponent >> 1)));
  const primes = factors.filter(({ exponent }) => exponent % 2 === 1).map(({ prime }) => prime);
  const proofs = new Map(primes.filter((p) => p > 2n).map((p) => [p, primeAsFour(p, budget)]));
  let running: FourSquares = [1n, 0n, 0n, 0n];
  const rows = primes.map((p) => {
    const own = tidy(proofs.get(p)?.roots ?? [0n, 0n, 1n, 1n]);
    running = multiplyFours(running, own);
    return [p, tuple(own), sumOfSquares(running), tuple(running)];
  });
  const roots = tidy(running).map((root) => root * scale);
  const steps = (): Step[] => [
    [
      say`A product of sums of four squares is again one, so it is enough to treat the primes of ${factored(factors)}.${scale > 1n ? say` The square ${math`${scale}^2`} is set aside.` : ''}${primes[0] === 2n ? say` Plainly ${math`2 = 1^2 + 1^2`}.` : ''}`,
    ],
    ...[...proofs].slice(0, MOST_PRIMES_SHOWN).map(([p, proof]) => primeStep(p, proof)),
    proofs.size > MOST_PRIMES_SHOWN ? ['The other primes go the same way.'] : [],
    primes.length < 2
      ? []
      : [
          say`By Euler’s rule, the roots ${math`(a, b, c, d)`} and ${math`(w, x, y, z)`} multiply to ${math`(aw - bx - cy - dz, ax + bw + cz - dy, ay - bz + cw + dx, az + by - cx + dw)`}.`,
          ...tableOf(['prime', 'roots', 'product', 'roots'], rows, (row) => row, 20),
        ],
    scale > 1n ? [say`Multiply each root by ${scale}: ${math`${n} = ${squareSum(roots)}`}.`] : [],
  ];
  return { roots, steps };
}
