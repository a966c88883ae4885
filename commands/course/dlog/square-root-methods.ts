import { type Step, table } from '../../../src/answer/answer.ts';
import { type Formula, math } from '../../../src/answer/formula.ts';
import { congruence, linearCombination } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { babyGiant, strideFor } from '../../../src/math/arithmetic/logarithm/baby-giant.ts';
import { floydRho, type Position } from '../../../src/math/arithmetic/logarithm/floyd-rho.ts';
import { firstPowers } from '../../../src/math/arithmetic/powers.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { across } from '../shared/listing.ts';
import type { Problem, Worked } from './problem.ts';

const MOST_SHOWN_STEPS = 40;
// Up to here the book's bound, the modulus, is used. Past it the order can save many steps.
const BOUND_BY_MODULUS_UP_TO = 10n ** 8n;

/** Gelfond's method, for g of order n. */
export function byBabyGiant({ g, a, m }: Problem, n: bigint, budget: Budget): Worked {
  const size = m <= BOUND_BY_MODULUS_UP_TO ? m : n;
  const x = babyGiant(g, a, m, size + 1n, budget) as bigint;
  const steps = (): Step[] => {
    const H = BigInt(strideFor(size + 1n));
    const [c, k, shown] = [powMod(g, H, m), x / H + 1n, Math.min(Number(H), MOST_SHOWN_STEPS)];
    const places = Array.from({ length: shown }, (_, i) => i + 1);
    const powers = (base: bigint): bigint[] => firstPowers(base, m, shown + 1).slice(1);
    const part = shown < H ? say` The first ${shown} are shown.` : '';
    return [
      [
        say`Gelfond’s baby and giant steps: take ${math`H = ⌊√${size}⌋ + 1 = ${H}`} and ${congruence(math`c = ${g}^${H}`, c, m)}. Every exponent that matters is ${math`Hk - l`} for some k and l from 1 to H.`,
      ],
      [say`The giant steps are the powers of c.${part}`, across(['k', math`c^k`], [places, powers(c)])],
      [
        say`The baby steps are ${math`${a}*${g}^l`}.${part}`,
        across(['l', math`a*g^l`], [places, powers(g).map((power) => (a * power) % m)]),
      ],
      [
        say`Both lists hold ${powMod(c, k, m)}, at ${math`k = ${k}`} and ${math`l = ${H * k - x}`}. So ${math`x = ${H}*${k} - ${H * k - x} = ${x}`}.`,
      ],
    ];
  };
  return { solutions: { residue: x, modulus: n }, steps };
}

/** Pollard's rho method, for g of order n. */
export function byRho({ g, a, m }: Problem, n: bigint, budget: Budget): Worked {
  const { start, rounds, coefficient, constant, candidates, exponent } = floydRho(g, a, m, n, budget);
  const steps = (): Step[] => {
    const cells = ({ value, u, v }: Position): bigint[] => [value, u, v];
    const rows = rounds.flatMap(({ index, slow, fast }, i) => [
      ...(index > i + 1 ? [['…']] : []),
      [index, ...cells(slow), ...cells(fast)],
    ]);
    const { index, slow, fast } = rounds[rounds.length - 1];
    const word = ({ u, v }: Position): Formula => math`g^${u}*a^${v}`;
    const equation = congruence(linearCombination([[coefficient, math`x`]]), constant, n);
    return [
      [
        say`Pollard’s rho method walks from ${start === 0n ? '1' : math`g^${start}`} through numbers ${math`y = g^u*a^v`}, with ${math`g = ${g}`} and ${math`a = ${a}`}. It squares y, or multiplies it by a or by g, as y is 0, 1 or 2 modulo 3. The exponents are kept modulo the order ${n}.`,
        ...(start === 0n ? [] : [say`Walks from lower powers of g met without saying anything of x.`]),
      ],
      [
        'A second walker Y goes twice as fast, until the two meet.',
        table(['step', 'y', 'u', 'v', 'Y', 'U', 'V'], rows),
      ],
      [say`At step ${index}, ${math`${word(slow)} ≡ ${word(fast)}`}. With ${math`a = g^x`} that says ${equation}.`],
      [
        candidates === 1n
          ? say`Its solution is ${math`x = ${exponent}`}.`
          : say`That has ${candidates} solutions, and the one with ${math`g^x ≡ a`} is ${math`x = ${exponent}`}.`,
      ],
    ];
  };
  return { solutions: { residue: exponent, modulus: n }, steps };
}
