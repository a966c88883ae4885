import { type Answer, check, type Step } from '../../../src/answer/answer.ts';
import { math, tuple } from '../../../src/answer/formula.ts';
import { congruence, linearCombination, raised } from '../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import { indexSystem, rootsOfUnity } from '../../../src/math/arithmetic/unit-group.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { compare, min, mod, range } from '../../../src/math/core/integer.ts';
import { divideMod, powMod } from '../../../src/math/modular/power.ts';
import { probableNote } from '../shared/certainty.ts';
import { across, listed, listing } from '../shared/listing.ts';
import { allUnits, generated, groupName, LISTED_UP_TO, requireUnit, unitsModulo } from './ring.ts';
import { generatorsStep, groupCheck } from './units.ts';

const MOST_IN_TABLE = 60n;
const MOST_ROOTS_LISTED = 1000n;

const nameOf = (k: bigint): Line => (k === 2n ? 'squares' : k === 3n ? 'cubes' : say`powers ${math`x^${k}`}`);

export function powersAnswer(k: bigint, m: bigint, budget: Budget): Answer {
  const group = unitsModulo(m, budget);
  const { factors, count: units, orders } = group;
  const d = rootsOfUnity(orders, k);
  const count = units / d;
  const question = say`The ${nameOf(k)} modulo ${m}`;
  const counting: Step = [
    say`The units form the group ${groupName(orders)}. In each ${math`C_n`} the equation ${math`x^${k} = 1`} has ${math`gcd(${k}, n)`} roots, which makes ${d} in all.`,
    say`So each power comes from ${counted(d, 'unit')}, and there are ${math`${units}/${d} = ${count}`}.${orders.length === 1 && d < k ? say` They are the same as the ${d === 1n ? 'units' : nameOf(d)}.` : ''}`,
  ];
  const summary = say`${count} of the ${counted(units, 'unit')}`;
  if (m > LISTED_UP_TO)
    return {
      question,
      result: [say`They make up ${summary}.`, ...probableNote(factors)],
      check: groupCheck(m, group, budget),
      steps: () => [counting],
      value: { count },
    };
  const values = [...new Set(range(0n, m - 1n).map((x) => powMod(x, k, m)))].sort(compare);
  const residues = new Set(values.filter((a) => gcd(a, m) === 1n));
  const others = allUnits(m).filter((a) => !residues.has(a));
  const list = listing('powers', [...residues]);
  const bases = range(1n, min(k % 2n === 0n ? m / 2n : m - 1n, MOST_IN_TABLE));
  const enough = bases.length === Number(MOST_IN_TABLE) ? say` The first ${bases.length} are shown.` : '';
  return {
    question,
    result: [
      say`They make up ${summary}: ${list.line}.`,
      ...(others.length === 0
        ? []
        : [say`The ${others.length === 1 ? 'non-residue is' : 'non-residues are'} ${listed(others)}.`]),
      say`Non-units give ${listed(values.filter((a) => !residues.has(a)))}.`,
    ],
    check: check(say`the structure of the group also gives ${count}`, BigInt(residues.size) === count),
    steps: () => [
      [
        say`Work out ${raised(math`x`, k)} for each x${k % 2n === 0n ? say` up to ${math`m/2`}, since ${math`-x`} gives the same` : ''}.${enough}`,
        across(['x', raised(math`x`, k)], [bases, bases.map((x) => powMod(x, k, m))]),
      ],
      counting,
    ],
    files: list.files,
    value: { count, residues: [...residues], nonresidues: others, values },
  };
}

/** xᵏ ≡ a for a unit a, by indices. */
export function rootsAnswer(k: bigint, given: bigint, m: bigint, budget: Budget): Answer {
  requireUnit(given, m, 'only units have indices. /solve takes any a', '/solve x^2 ≡ 4 (mod 8)', budget);
  const a = mod(given, m);
  const group = unitsModulo(m, budget);
  const { cycles, orders, factors } = group;
  const indices = indexSystem(a, cycles, budget);
  const equations = cycles.map(({ order, generator }, i) => {
    const d = gcd(k, order, budget);
    const y = indices[i] % d === 0n ? divideMod(indices[i] / d, k / d, order / d, budget) : undefined;
    return { order, generator, d, index: indices[i], y };
  });
  const question = congruence(raised(math`x`, k), given, m);
  const steps = (last: Line) => (): Step[] => [
    generatorsStep(group),
    cycles.length === 0
      ? []
      : [
          cycles.length === 1
            ? say`The index of ${a} is ${indices[0]}. Let y be that of x.`
            : say`The indices of ${a} are ${tuple(indices)}. For each, let y be that of x.`,
        ],
    equations.slice(0, 20).map(({ order, d, index, y }) => {
      const outcome =
        y === undefined
          ? say`has no solution, as ${math`gcd(${k}, ${order}) = ${d}`} does not divide ${index}`
          : d === order
            ? 'holds for every y'
            : say`gives ${congruence(math`y`, y, order / d)}`;
      return say`${congruence(linearCombination([[k, math`y`]]), index, order)} ${outcome}.`;
    }),
    [last],
  ];
  const failed = equations.findIndex(({ y }) => y === undefined);
  if (failed >= 0) {
    const { power, modulus, root } = cycles[failed];
    const { order, d } = equations[failed];
    // Modulo 2ᵏ an even power of an odd number is 1 modulo 4d.
    const [exponent, divisor] = power.prime !== 2n ? [order / d, modulus] : [1n, root === -1n ? 4n : 4n * d];
    const residue = powMod(a, exponent, divisor, budget);
    const test =
      power.prime === 2n && a % 4n === 3n ? congruence(a, 3, 4) : congruence(raised(a, exponent), residue, divisor);
    return {
      question,
      result: ['There is no solution.', ...probableNote(factors)],
      check: check(say`${test}, where such a power of a unit would give 1`, residue !== 1n),
      steps: steps(say`So ${a} is not among the ${nameOf(k)}.`),
      value: { count: 0, roots: [] },
    };
  }
  const count = rootsOfUnity(orders, k);
  const first = equations.reduce((x, { generator, y = 0n }) => (x * powMod(generator, y, m, budget)) % m, 1n);
  const unity = equations.map(({ generator, order, d }) => ({
    generator: powMod(generator, order / d, m, budget),
    order: d,
  }));
  const roots =
    count <= MOST_ROOTS_LISTED
      ? generated(unity, m)
          .map(({ unit }) => (unit * first) % m)
          .sort(compare)
      : undefined;
  const list = listing('roots', roots ?? [first]);
  return {
    question,
    result: [
      say`There ${count === 1n ? 'is' : 'are'} ${counted(count, 'root')}${roots ? ':' : ', such as'} ${list.line}.`,
      ...probableNote(factors),
    ],
    check: check(
      roots && count > 1n ? 'each of them, by powering' : congruence(raised(first, k), given, m),
      (roots ?? [first]).every((x) => powMod(x, k, m, budget) === a),
    ),
    steps: steps(
      say`Raising the ${cycles.length === 1 ? 'generator' : 'generators'} to those powers gives ${counted(count, 'root')}.`,
    ),
    files: list.files,
    value: { count, roots },
  };
}
