import { type Answer, check, table } from '../../../src/answer/answer.ts';
import type { Figure, GridCell } from '../../../src/answer/figure.ts';
import { math } from '../../../src/answer/formula.ts';
import { congruence } from '../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import { phi } from '../../../src/math/arithmetic/functions.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { compare, mod, range, signedMod } from '../../../src/math/core/integer.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { listed } from '../shared/listing.ts';
import { allUnits, LISTED_UP_TO, requireAtMost } from './ring.ts';

const MOST_TABLE_MODULUS = 20n;

export function completeAnswer(m: bigint): Answer {
  requireAtMost(m, LISTED_UP_TO, 'show=complete', '/residues 6 show=complete');
  const signed = (residues: readonly bigint[]): bigint[] => residues.map((a) => signedMod(a, m)).sort(compare);
  const [residues, units] = [range(0n, m - 1n), allUnits(m)];
  return {
    question: say`Systems of residues modulo ${m}`,
    result: [
      say`Complete, least non-negative: ${listed(residues, 16)}.`,
      say`Complete, absolutely least: ${listed(signed(residues), 16)}.`,
      say`Reduced, least non-negative: ${listed(units, 24)}.`,
      say`Reduced, absolutely least: ${listed(signed(units), 24)}.`,
    ],
    check: check(
      say`the reduced system has ${math`φ(${m}) = ${units.length}`} ${units.length === 1 ? 'member' : 'members'}`,
      phi(primeFactors(m)) === BigInt(units.length),
    ),
    steps: () => [
      [
        say`A complete system has one number from each class, and a reduced one keeps those coprime to ${m}. The absolutely least residues lie in ${math`-m/2 < x ≤ m/2`}.`,
      ],
    ],
    value: { residues, absolute: signed(residues), units },
  };
}

/** Whether the numbers are a complete or a reduced system. */
export function testAnswer(numbers: readonly bigint[], m: bigint, budget: Budget): Answer {
  const residues = numbers.map((a) => mod(a, m));
  const repeat = residues.findIndex((a, i) => residues.indexOf(a) < i);
  const shared = numbers.find((_, i) => gcd(residues[i], m, budget) > 1n);
  const [size, units] = [
    BigInt(numbers.length),
    repeat < 0 && shared === undefined ? phi(primeFactors(m, budget)) : undefined,
  ];
  const [complete, reduced] = [repeat < 0 && size === m, size === units];
  const whyNot = (): Line[] =>
    repeat >= 0
      ? [
          say`Two of them are congruent: ${congruence(numbers[residues.indexOf(residues[repeat])], numbers[repeat], m)}.`,
        ]
      : [
          say`A complete system has ${m} members, and this has ${size}.`,
          shared === undefined
            ? say`A reduced one has ${math`φ(${m}) = ${units ?? 0n}`}.`
            : say`A reduced one cannot hold ${shared}, which shares a factor with ${m}.`,
        ];
  const hitOnce = (wanted: readonly bigint[]): boolean =>
    wanted.length === numbers.length && wanted.every((a) => residues.includes(a));
  return {
    question: say`Is ${listed(numbers, 12)} a system of residues modulo ${m}?`,
    result:
      complete || reduced
        ? [`It is a ${complete ? 'complete' : 'reduced'} system.`]
        : ['It is neither a complete nor a reduced system.', ...whyNot()],
    check:
      m > LISTED_UP_TO
        ? undefined
        : check(
            say`by going through all ${m} classes`,
            hitOnce(range(0n, m - 1n)) === complete && hitOnce(allUnits(m)) === reduced,
          ),
    steps: () => [[say`Reduce the ${counted(size, 'number')} modulo ${m}: ${listed(residues, residues.length)}.`]],
    value: { complete, reduced },
  };
}

export function tableAnswer(operation: 'addition' | 'multiplication', m: bigint): Answer {
  requireAtMost(m, MOST_TABLE_MODULUS, `show=${operation}`, `/residues 6 show=${operation}`);
  const residues = range(0n, m - 1n);
  const rows = residues.map((a) => residues.map((b) => (operation === 'addition' ? a + b : a * b) % m));
  const cell = (entry: bigint): GridCell => ({
    text: `${entry}`,
    colour: entry === 0n ? 'orange' : entry === 1n ? 'sky' : undefined,
  });
  const title = `The ${operation} table modulo ${m}`;
  const figure = (): Figure => ({
    kind: 'grid',
    name: operation,
    title,
    alt: `${title}, with the entries 0 and 1 marked.`,
    rows: rows.map((row) => row.map(cell)),
    columnHeads: residues.map(String),
    rowHeads: residues.map(String),
  });
  return {
    question: title,
    result: [
      table(
        [operation === 'addition' ? '+' : '×', ...residues],
        rows.map((row, a) => [a, ...row]),
      ),
    ],
    check: check(
      operation === 'addition'
        ? 'each row holds every residue once'
        : say`the row of a holds ${math`m/gcd(a, m)`} different entries`,
      rows.every((row, a) => BigInt(new Set(row).size) === (operation === 'addition' ? m : m / gcd(BigInt(a), m))),
    ),
    figures: () => [figure()],
    value: { table: rows },
  };
}
