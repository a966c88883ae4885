import type { Step } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { congruence, raised } from '../../../src/answer/notation.ts';
import { type Line, listOf, say } from '../../../src/answer/prose.ts';
import type { LocalLog, LogPiece } from '../../../src/math/arithmetic/logarithm/pohlig-hellman.ts';
import type { Engine } from '../../../src/math/arithmetic/logarithm/prime-order.ts';
import { baseDigits } from '../../../src/math/core/digits.ts';
import { multiplyOut } from '../../../src/math/factor/factorization.ts';
import type { ResidueClass } from '../../../src/math/modular/crt.ts';
import { factored, listed, tableOf, withFactors } from '../shared/listing.ts';
import type { Problem } from './problem.ts';

const MOST_MODULI_SHOWN = 6;
const MOST_DIGITS_SHOWN = 12;
const SEARCHES: Record<Engine, string> = {
  bsgs: 'baby and giant steps',
  rho: 'Pollard’s rho walk',
  'index-calculus': 'index calculus, which first finds the logarithms of small primes',
};

export const inClass = ({ residue, modulus }: ResidueClass): Line => congruence(math`x`, residue, modulus);

function howFound({ prime: q, exponent, residue, engine }: LogPiece): Line[] {
  const search =
    engine !== undefined && q > 100n ? [say`For ${math`q = ${q}`} the search is by ${SEARCHES[engine]}.`] : [];
  if (exponent === 1 || exponent > MOST_DIGITS_SHOWN) return search;
  const digits = baseDigits(residue, q, exponent);
  return [
    say`Modulo ${raised(q, exponent)}, x comes one digit at a time in base ${q}, each a logarithm in the group of order ${q}. From the lowest they are ${listed(digits)}.`,
    ...search,
  ];
}

function localStep({ g }: Problem, { modulus, order, pieces, solutions }: LocalLog): Step {
  const n = multiplyOut(order);
  if (n === 1n) return [say`Modulo ${modulus} both sides are 1, whatever x is.`];
  return [
    say`Modulo ${modulus}, the order of ${g} is ${math`n = ${withFactors(n, order)}`}.${pieces.length > 1 ? say` For each ${math`q^e`} in n, raise both sides to the power ${math`n/q^e`}. That leaves ${math`G^x ≡ A`}, which depends only on x modulo ${math`q^e`}.` : ''}`,
    ...(pieces.length > 1
      ? tableOf([math`q^e`, 'G', 'A', 'x'], pieces, (piece) => [
          raised(piece.prime, piece.exponent),
          piece.base,
          piece.target,
          piece.residue,
        ])
      : []),
    ...pieces.flatMap(howFound).slice(0, 20),
    say`${pieces.length > 1 ? 'By the Chinese remainder theorem,' : 'This gives'} ${inClass(solutions as ResidueClass)}.`,
  ];
}

/** Pohlig and Hellman's working for prime powers that are each solved. `solutions` is what they have in common. */
export function pohligHellmanSteps(
  problem: Problem,
  locals: readonly LocalLog[],
  solutions: ResidueClass | undefined,
): Step[] {
  const opening = say`Pohlig and Hellman’s method finds x modulo each prime power in the order of ${problem.g}.`;
  if (locals.length === 1) return [[opening], localStep(problem, locals[0])];
  const shown = locals.slice(0, MOST_MODULI_SHOWN);
  const rest = locals.length - shown.length;
  const classes = shown.map((local) => inClass(local.solutions as ResidueClass));
  return [
    [
      say`${opening} The congruence must hold modulo each prime power of ${factored(locals.map(({ power }) => power))}.`,
    ],
    ...shown.map((local) => localStep(problem, local)),
    rest > 0 ? [say`The same goes for the other ${rest === 1 ? 'prime power' : 'prime powers'}, left out here.`] : [],
    solutions === undefined ? [] : [say`Together, ${rest > 0 ? 'they' : listOf(classes)} give ${inClass(solutions)}.`],
  ];
}
