import { type Answer, type Check, check, type Step } from '../../../src/answer/answer.ts';
import { legendreSymbol, math } from '../../../src/answer/formula.ts';
import { congruence } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { InputError } from '../../../src/input/input-error.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { mod, signedMod } from '../../../src/math/core/integer.ts';
import { jacobi, type SymbolValue } from '../../../src/math/modular/kronecker.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { powerWithSteps } from '../../../src/math/modular/power-steps.ts';
import { sqrtModPrime } from '../../../src/math/modular/sqrt.ts';
import { BAILLIE_PSW_PROVEN_BELOW } from '../../../src/math/primes/baillie-psw.ts';
import { poweringTable } from '../../shared/powering.ts';
import { byEisenstein, byGaussLemma } from './counting.ts';
import { byReciprocity, type Worked } from './reciprocity.ts';

export const METHODS = ['reciprocity', 'euler', 'gauss', 'eisenstein'] as const;
export type Method = (typeof METHODS)[number];

const MOST_COUNTED = 10n ** 7n;
// By hand, tops of this size are factored; larger ones go as Jacobi symbols.
const FACTOR_TOPS_BELOW = 100_000n;

function byEuler(a: bigint, p: bigint, budget: Budget): Worked {
  const powering = powerWithSteps(a, p / 2n, p, budget);
  const symbol = Number(signedMod(powering.residue, p)) as SymbolValue;
  const steps = (): Step[] => [
    [
      say`By Euler’s criterion, ${congruence(legendreSymbol(a, p), math`${a}^${p / 2n}`, p)}, the exponent being ${math`(p - 1)/2`}.`,
    ],
    ['Find that power by repeated squaring.', ...poweringTable(mod(a, p), p, powering)],
    [say`So ${congruence(math`${a}^${p / 2n}`, symbol, p)}, and the symbol is ${symbol}.`],
  ];
  return { symbol, steps };
}

function work(a: bigint, p: bigint, method: Method, budget: Budget): Worked {
  if (method === 'euler') return byEuler(a, p, budget);
  if (method === 'reciprocity' || a % p === 0n) return byReciprocity(a, p, p < FACTOR_TOPS_BELOW, budget);
  if (p > MOST_COUNTED) {
    throw new InputError(
      `method=${method} counts through half of the residues, so p can be at most 10^7.`,
      '/legendre 27 17 method=gauss',
    );
  }
  return method === 'gauss' ? byGaussLemma(a, p) : byEisenstein(a, p);
}

function verify(
  a: bigint,
  p: bigint,
  { symbol }: Worked,
  method: Method,
  root: bigint | undefined,
  budget: Budget,
): Check {
  if (symbol === 0) return check(congruence(a, 0, p), a % p === 0n);
  if (symbol === 1)
    return check(congruence(math`${root ?? 0n}^2`, a, p), a % p !== 0n && ((root ?? 0n) ** 2n - a) % p === 0n);
  if (method === 'euler') return check('reciprocity also gives −1', jacobi(a, p, budget) === -1);
  return check(
    say`${congruence(math`${a}^${p / 2n}`, -1, p)}, by Euler’s criterion`,
    powMod(a, p / 2n, p, budget) === p - 1n,
  );
}

function meaning(a: bigint, p: bigint, root: bigint | undefined): Line {
  if (root === undefined) return say`${a} is not a square modulo ${p}.`;
  if (root === 0n) return say`${p} divides ${a}, so the only square root is 0.`;
  return say`${a} is a square modulo ${p}: its roots are ${root} and ${p - root}.`;
}

export function primeSymbol(a: bigint, p: bigint, method: Method, budget: Budget): Answer {
  const worked = work(a, p, method, budget);
  const { symbol, ...working } = worked;
  const root = symbol === -1 ? undefined : sqrtModPrime(a, p, budget);
  const probable =
    p < BAILLIE_PSW_PROVEN_BELOW ? [] : ['The modulus is a probable prime: it passed the Baillie–PSW test.'];
  return {
    question: say`The Legendre symbol ${legendreSymbol(a, p)}`,
    result: [math`${legendreSymbol(a, p)} = ${symbol}`, meaning(a, p, root), ...probable],
    check: verify(a, p, worked, method, root, budget),
    ...working,
    value: { symbol, kind: 'legendre', roots: root === undefined ? [] : root === 0n ? [0n] : [root, p - root] },
  };
}
