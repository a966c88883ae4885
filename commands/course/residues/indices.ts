import { type Answer, type Block, check, type Step } from '../../../src/answer/answer.ts';
import { type Formula, math, power, tuple } from '../../../src/answer/formula.ts';
import { congruence } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { discreteLog, type Exponents } from '../../../src/math/arithmetic/logarithm/logarithm.ts';
import { multiplicativeOrder } from '../../../src/math/arithmetic/order.ts';
import { primitiveRootOf } from '../../../src/math/arithmetic/primitive-root.ts';
import { indexSystem } from '../../../src/math/arithmetic/unit-group.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { compare, mod } from '../../../src/math/core/integer.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { probableNote } from '../shared/certainty.ts';
import { across, csvFile, listed } from '../shared/listing.ts';
import { generated, LISTED_UP_TO, requireUnit, type Units, unitsModulo } from './ring.ts';
import { generatorsStep, groupCheck } from './units.ts';

const MOST_ENTRIES_SHOWN = 120;

/** The generators that indices refer to: one primitive root if there is any. */
interface Basis {
  readonly cycles: readonly { readonly generator: bigint; readonly order: bigint }[];
  readonly line: Line;
  readonly steps: () => Step[];
  readonly indicesOf: (a: bigint) => bigint[];
}

function rootBasis(m: bigint, least: bigint, given: bigint | undefined, order: bigint, budget: Budget): Basis {
  const g = given === undefined ? least : mod(given, m);
  if (multiplicativeOrder(g, m, budget) !== order) {
    throw new InputError(
      'g must be a primitive root of m, and is not. Leave it out to use the least; /dlog takes any base.',
      '/residues 13 g=6',
    );
  }
  const index = (a: bigint): bigint => (discreteLog(g, a, m, budget) as Exponents).least;
  const change = (): Step =>
    g === least
      ? []
      : [
          say`To change base from the least root ${least}, use ${math`ind_${g} c ≡ ind_${least} c * ind_${g} ${least}`}, where ${math`ind_${g} ${least} = ${index(least)}`}.`,
        ];
  return {
    cycles: [{ generator: g, order }],
    line: say`Indices are to the base ${g}, and count modulo ${order}.`,
    steps: () => [
      [
        say`${g} is a primitive root, so each unit a is ${math`${g}^k`} for just one k with ${math`0 ≤ k < ${order}`}. That k is ${math`ind a`}.`,
      ],
      [say`Indices turn products into sums: ${congruence(math`ind ab`, math`ind a + ind b`, order)}.`],
      change(),
    ],
    indicesOf: (a) => [index(a)],
  };
}

function systemBasis(group: Units, budget: Budget): Basis {
  const { cycles, orders } = group;
  const product = listed(
    cycles.map(({ generator }, i) => power(generator, math`γ_${i + 1}`)),
    8,
    '*',
  );
  return {
    cycles,
    line: say`There is no primitive root. Each unit is ${product} for just one system of indices modulo ${math`(${listed(orders, 8)})`}.`,
    steps: () => [
      generatorsStep(group),
      [
        'Each index is that of the unit to the base of the root, modulo its own prime power. Indices modulo 1 are left out. Multiplying units adds their indices.',
      ],
    ],
    indicesOf: (a) => indexSystem(a, cycles, budget),
  };
}

function oneUnit(
  given: bigint,
  m: bigint,
  { cycles, line, steps, indicesOf }: Basis,
  notes: Line[],
  budget: Budget,
): Omit<Answer, 'question'> {
  const indices = indicesOf(mod(given, m));
  const product: Formula = listed(
    cycles.map(({ generator }, i) => power(generator, indices[i])),
    8,
    '*',
  );
  return {
    result: [math`ind ${given} = ${indices.length === 1 ? indices[0] : tuple(indices)}`, line, ...notes],
    check: check(
      congruence(product, given, m),
      cycles.reduce((x, { generator }, i) => (x * powMod(generator, indices[i], m, budget)) % m, 1n) === mod(given, m),
    ),
    steps,
    value: { indices },
  };
}

function wholeTable(m: bigint, { cycles, line, steps }: Basis, count: bigint): Omit<Answer, 'question'> {
  const inPowers = generated(cycles, m);
  const rows = inPowers.toSorted((x, y) => compare(x.unit, y.unit)).map(({ unit, indices }) => [unit, ...indices]);
  const shown = rows.slice(0, Math.floor(MOST_ENTRIES_SHOWN / cycles.length));
  const labels = cycles.length === 1 ? [math`ind`] : cycles.map((_, i) => math`γ_${i + 1}`);
  const cut = shown.length < rows.length;
  const first = inPowers.slice(0, MOST_ENTRIES_SHOWN);
  const powers: Block[] = [
    say`The table is made from the powers of ${cycles[0].generator}${cut ? ', which begin' : ''}:`,
    across(
      ['k', math`${cycles[0].generator}^k`],
      [first.map(({ indices }) => indices[0]), first.map(({ unit }) => unit)],
    ),
  ];
  const gives = ([unit, ...indices]: bigint[]): boolean =>
    cycles.reduce((x, { generator }, i) => (x * powMod(generator, indices[i], m)) % m, 1n) === unit;
  return {
    result: [
      line,
      across(
        ['a', ...labels],
        rows[0].map((_, i) => shown.map((row) => row[i])),
      ),
      ...(cut ? ['The whole table is in indices.csv.'] : []),
    ],
    check: check(
      'every unit is there once, and powering gives it back',
      BigInt(new Set(rows.map(([unit]) => unit)).size) === count && rows.every(gives),
    ),
    steps: () => [...steps(), cycles.length === 1 ? powers : []],
    files: () =>
      cut ? [csvFile('indices', ['a', ...cycles.map(({ generator }) => `index of ${generator}`)], rows)] : [],
    value: { table: rows },
  };
}

export function indicesAnswer(m: bigint, a: bigint | undefined, g: bigint | undefined, budget: Budget): Answer {
  if (a !== undefined) requireUnit(a, m, 'only units have indices', '/residues 40 show=indices a=7', budget);
  const group = unitsModulo(m, budget);
  const least = primitiveRootOf(group.factors, budget);
  if (least === undefined && g !== undefined)
    throw new InputError(
      'This modulus has no primitive root. Leave g out for its system of indices.',
      '/residues 40 show=indices',
    );
  const basis = least === undefined ? systemBasis(group, budget) : rootBasis(m, least, g, group.count, budget);
  const notes = probableNote(group.factors);
  const counted = {
    result: [basis.line, 'The table is too long to list. Add a= for one unit.', ...notes],
    steps: basis.steps,
    value: {},
  };
  const answer =
    a !== undefined
      ? oneUnit(a, m, basis, notes, budget)
      : m <= LISTED_UP_TO
        ? wholeTable(m, basis, group.count)
        : { ...counted, check: groupCheck(m, group, budget) };
  return {
    ...answer,
    question:
      a === undefined
        ? say`Indices modulo ${m}`
        : say`The ${least === undefined ? 'indices' : 'index'} of ${a} modulo ${m}`,
    value: {
      ...answer.value,
      generators: basis.cycles.map(({ generator }) => generator),
      orders: basis.cycles.map(({ order }) => order),
    },
  };
}
