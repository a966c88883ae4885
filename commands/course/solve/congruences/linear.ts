import { type Cell, type Step, table } from '../../../../src/answer/answer.ts';
import { type Formula, join, math, symbols } from '../../../../src/answer/formula.ts';
import { congruence, linearCombination, variable } from '../../../../src/answer/notation.ts';
import { type Line, say } from '../../../../src/answer/prose.ts';
import { solveLinearCongruence } from '../../../../src/math/congruence/linear.ts';
import { type Congruence, linearClass } from '../../../../src/math/congruence/system.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { extendedGcd, gcd, lcm } from '../../../../src/math/core/gcd.ts';
import { mod, product, signedMod, sum } from '../../../../src/math/core/integer.ts';
import { crt, type ResidueClass } from '../../../../src/math/modular/crt.ts';
import { divideMod } from '../../../../src/math/modular/power.ts';
import { coefficientAt } from '../../../../src/math/polynomial/sparse.ts';
import { bezoutRows, euclidChain, sumOfMultiples } from '../../shared/euclid.ts';
import { freeLetters } from '../problem.ts';
import { classShown } from './wording.ts';

const MOST_MERGED = 12;

/** a and b of ax ≡ b, from 0 to m − 1. */
export const coefficientsOf = ({ f, m }: Congruence): [bigint, bigint] => [
  mod(coefficientAt(f, 1n), m),
  mod(-coefficientAt(f, 0n), m),
];

export const linearShown = (a: bigint, b: bigint, m: bigint, name: string): Formula =>
  congruence(a === 0n ? math`0*${variable(name)}` : linearCombination([[a, variable(name)]]), b, m);

/** Why linear congruences have no common solution, if they have none. */
export function linearObstacle(congruences: readonly Congruence[], name: string, budget: Budget): Line | undefined {
  const classes: ResidueClass[] = [];
  for (const one of congruences) {
    const [[a, b], own] = [coefficientsOf(one), linearClass(one, budget)];
    if (own === undefined) {
      const common = gcd(a, one.m, budget);
      return say`In ${linearShown(a, b, one.m, name)}, ${math`gcd(${a}, ${one.m}) = ${common}`} does not divide ${b}.`;
    }
    const other = classes.find((earlier) => crt([earlier, own], budget) === undefined);
    if (other !== undefined) {
      return say`${classShown(other, name)} and ${classShown(own, name)} disagree modulo ${gcd(other.modulus, own.modulus, budget)}.`;
    }
    classes.push(own);
  }
  return undefined;
}

/** ax ≡ b (mod m): divide by the gcd, and invert what is left of a. */
export function linearSteps(one: Congruence, name: string, budget: Budget): Step[] {
  const [[a, b], { m }] = [coefficientsOf(one), one];
  if (a === 0n)
    return [
      [
        b === 0n
          ? 'Both sides agree whatever the unknown is.'
          : say`The left side is always a multiple of ${m}, and ${b} is not.`,
      ],
    ];
  if (a === 1n) return [];
  const g = gcd(a, m, budget);
  const euclid: Step = [say`Find ${math`gcd(${a}, ${m})`}, which has to divide ${b}.`, ...euclidChain(m, a)];
  if (b % g !== 0n)
    return [euclid, [say`The gcd is ${g}. It divides ${a} and ${m} but not ${b}, so there is no solution.`]];
  const [c, d, n] = [a / g, b / g, m / g];
  const inverse = extendedGcd(c, n, budget).x;
  const solution = mod(inverse * d, n);
  const k = variable(freeLetters([name], 'k')[0]);
  return [
    euclid,
    g === 1n
      ? []
      : [say`The gcd is ${g}, which divides ${b}. Divide all three numbers by it: ${linearShown(c, d, n, name)}.`],
    c === 1n
      ? []
      : [
          say`Write ${g === 1n ? 'the gcd, 1,' : '1'} in terms of ${n} and ${c}, to find the inverse of ${c}.`,
          ...bezoutRows(n, c),
        ],
    c === 1n
      ? []
      : [
          say`Multiply both sides by that inverse, ${inverse}: ${congruence(math`${variable(name)} ≡ ${inverse}*${d}`, solution, n)}.`,
        ],
    g === 1n
      ? []
      : [
          say`Modulo ${m} that class falls into ${g}: ${linearCombination([
            [solution, undefined],
            [n, k],
          ])} for ${math`0 ≤ ${k} < ${g}`}.`,
        ],
  ];
}

function chineseSteps(classes: readonly ResidueClass[], name: string, budget: Budget): Step[] {
  const moduli = classes.map(({ modulus }) => modulus);
  const M = product(moduli);
  const multipliers = classes.map(({ residue, modulus }) =>
    signedMod(divideMod(residue, M / modulus, modulus, budget), modulus),
  );
  const total = sum(multipliers.map((b, i) => (b * M) / moduli[i]));
  const rows = classes.map(({ residue, modulus }, i): Cell[] => [
    modulus,
    residue,
    M / modulus,
    (M / modulus) % modulus,
    multipliers[i],
  ]);
  return [
    [
      say`The moduli are coprime in pairs, so by the Chinese remainder theorem there is one solution modulo ${math`M = ${join(moduli, '*')} = ${M}`}.`,
    ],
    [
      say`For each congruence ${congruence(variable(name), math`a_i`, math`m_i`)}, put ${math`M_i = M/m_i`} and solve ${congruence(math`M_i b_i`, math`a_i`, math`m_i`)}.`,
      table([math`m_i`, math`a_i`, math`M_i`, math`M_i mod m_i`, math`b_i`], rows),
    ],
    [
      say`Add up the ${math`M_i b_i`}. Each meets its own congruence, and is 0 modulo the other moduli.`,
      math`${sumOfMultiples(multipliers.map((b, i) => [b, M / moduli[i]]))} = ${total}${total === mod(total, M) ? symbols('') : math` ≡ ${mod(total, M)} (mod ${M})`}`,
    ],
  ];
}

function substitutionSteps(classes: readonly ResidueClass[], name: string, budget: Budget): Step[] {
  const steps: Step[] = [['Some moduli share a factor, so take the congruences one at a time.']];
  const [t] = freeLetters([name], 't');
  let known = classes[0];
  for (const next of classes.slice(1)) {
    const [a, b] = [mod(known.modulus, next.modulus), mod(next.residue - known.residue, next.modulus)];
    const general = linearCombination([
      [known.residue, undefined],
      [known.modulus, variable(t)],
    ]);
    const put = say`Put ${math`${variable(name)} = ${general}`} into ${classShown(next, name)}: ${linearShown(a, b, next.modulus, t)}.`;
    const found = solveLinearCongruence(a, b, next.modulus, budget);
    if (found === undefined)
      return [...steps, [put, say`That has no solution, since ${gcd(a, next.modulus, budget)} does not divide ${b}.`]];
    known = { residue: known.residue + known.modulus * found.residue, modulus: known.modulus * found.modulus };
    steps.push([
      put,
      found.modulus === 1n
        ? 'That always holds, so it adds nothing.'
        : say`So ${classShown(found, t)}, and ${classShown(known, name)}.`,
    ]);
  }
  return steps;
}

/** From several classes to the one they share. */
export function mergingSteps(all: readonly ResidueClass[], name: string, budget: Budget): Step[] {
  const classes = all.filter(({ modulus }) => modulus > 1n);
  if (classes.length < 2) return [];
  if (classes.length > MOST_MERGED)
    return [
      ['Take the congruences one at a time, and put the class found so far into the next. That working is left out.'],
    ];
  const moduli = classes.map(({ modulus }) => modulus);
  const coprime = moduli.reduce((all, m) => lcm(all, m, budget)) === product(moduli);
  return (coprime ? chineseSteps : substitutionSteps)(classes, name, budget);
}
