import { type Answer, type Cell, check, type Step, table } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { join, math, tuple } from '../../../src/answer/formula.ts';
import { productOfPowers } from '../../../src/answer/notation.ts';
import { counted, type Line, listOf, say } from '../../../src/answer/prose.ts';
import { InputError } from '../../../src/input/input-error.ts';
import type { Typed } from '../../../src/input/numbers.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { extendedGcd, gcd, lcm } from '../../../src/math/core/gcd.ts';
import { abs, compare, digitCount, min, sum } from '../../../src/math/core/integer.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { multiplyOut, type PrimePower } from '../../../src/math/factor/factorization.ts';
import { MOST_ROWS } from '../../shared/rows.ts';
import { bezoutRows, euclidChain, firstDivisions, REST_LEFT_OUT, sumOfMultiples } from '../shared/euclid.ts';

const MOST_SHOWN = 8;

interface Found {
  readonly divisor: bigint;
  readonly multiple: bigint;
  readonly steps: () => Step[];
}

function bezoutOf(numbers: readonly bigint[], budget: Budget): { divisor: bigint; multipliers: bigint[] } {
  let [divisor, multipliers]: [bigint, bigint[]] = [0n, []];
  for (const n of numbers) {
    const { gcd: next, x, y } = extendedGcd(divisor, n, budget);
    multipliers = next === divisor ? [...multipliers, 0n] : [...multipliers.map((k) => k * x), y];
    divisor = next;
  }
  return { divisor, multipliers };
}

function pairSteps(numbers: readonly bigint[], divisor: bigint, multiple: bigint): Step[] {
  const [b, a] = numbers.map(abs).sort(compare);
  if (b === 0n) return [[say`Every number divides 0, so the gcd is ${a}. The only multiple of 0 is 0.`]];
  const { divisions, whole } = firstDivisions(a, b);
  const lame = say`That took ${counted(divisions.length, 'division')}. By Lamé’s theorem it never takes more than 5 for each digit of the smaller number, here ${5 * digitCount(b)}.`;
  return [
    [
      say`Divide ${a} by ${b}, then each divisor by its remainder, until the remainder is 0. A common divisor of two of these numbers divides the next.`,
      ...euclidChain(a, b),
      say`The last divisor, ${divisor}, is the gcd.`,
      ...(whole && divisions.length > 1 ? [lame] : []),
    ],
    divisions.length > 1
      ? [say`For Bézout’s identity, write each remainder in terms of ${a} and ${b}.`, ...bezoutRows(a, b)]
      : [],
    [say`The lcm is the product over the gcd: ${math`${a}*${b}/${divisor} = ${multiple}`}.`],
  ];
}

function listSteps(numbers: readonly bigint[], budget: Budget): Step[] {
  if (numbers.length > MOST_SHOWN) {
    return [
      [
        'Take the numbers one at a time: the gcd of those so far with the next, and likewise the lcm. The divisions are left out.',
      ],
    ];
  }
  const chain: bigint[][] = [];
  let row = numbers.map(abs);
  const record = (next: bigint[]): void => {
    if (chain.at(-1)?.every((n, i) => n === next[i]) !== true) chain.push(next);
    row = next;
  };
  while (row.some((n) => n > 0n) && chain.length < MOST_ROWS) {
    const least = row.filter((n) => n > 0n).reduce(min);
    record([least, ...row.toSpliced(row.indexOf(least), 1)]);
    if (row.slice(1).every((n) => n === 0n)) break;
    record(row.map((n, i) => (i === 0 ? n : n % least)));
  }
  let multiple = abs(numbers[0]);
  const multiples = numbers.slice(1).map((n) => {
    const before = multiple;
    multiple = lcm(multiple, n, budget);
    return math`lcm(${before}, ${abs(n)}) = ${multiple}`;
  });
  return [
    [
      'Move the least positive number to the front, and replace the others by their remainders modulo it. The gcd stays the same. Repeat until one number is left.',
      table(
        [],
        chain.map((entries, i) => [i === 0 ? '' : '=', tuple(entries)]),
      ),
      ...(row.slice(1).some((n) => n > 0n) ? [REST_LEFT_OUT] : []),
    ],
    ['Build up the lcm one number at a time.', ...multiples],
  ];
}

function byFactors(numbers: readonly bigint[], budget: Budget): Found {
  if (numbers.includes(0n)) throw new InputError('0 has no factorisation, so leave method=factors out.');
  const factored = numbers.map((n) => primeFactors(n, budget));
  const primes = [...new Set(factored.flat().map(({ prime }) => prime))].sort(compare);
  const exponents = primes.map((p) =>
    factored.map((factors) => factors.find(({ prime }) => prime === p)?.exponent ?? 0),
  );
  const taking = (pick: (...all: number[]) => number): PrimePower[] =>
    primes.map((prime, i) => ({ prime, exponent: pick(...exponents[i]) })).filter(({ exponent }) => exponent > 0);
  const [least, greatest] = [taking(Math.min), taking(Math.max)];
  const rows = primes.map((p, i): Cell[] => [p, ...exponents[i], Math.min(...exponents[i]), Math.max(...exponents[i])]);
  return {
    divisor: multiplyOut(least),
    multiple: multiplyOut(greatest),
    steps: () => [
      ['Factor each number.', ...numbers.map((n, i) => math`${abs(n)} = ${productOfPowers(factored[i])}`)],
      numbers.length <= MOST_SHOWN && rows.length <= MOST_ROWS
        ? ['Compare the exponents of each prime.', table(['p', ...numbers.map(abs), 'least', 'greatest'], rows)]
        : [],
      [
        'The gcd takes the least exponent of each prime, and the lcm the greatest.',
        math`gcd = ${productOfPowers(least)}`,
        math`lcm = ${productOfPowers(greatest)}`,
      ],
    ],
  };
}

function coprimality(
  numbers: readonly bigint[],
  divisor: bigint,
  budget: Budget,
): { pairwise: boolean; lines: Line[] } {
  const pairs = numbers.flatMap((a, i) => numbers.slice(i + 1).map((b) => [a, b] as const));
  if (divisor !== 1n || pairs.length === 1)
    return { pairwise: divisor === 1n, lines: divisor === 1n ? ['They are coprime.'] : [] };
  const sharing: Line[] = [];
  for (const [a, b] of pairs) {
    const common = gcd(a, b, budget);
    if (common !== 1n && sharing.push(math`gcd(${a}, ${b}) = ${common}`) === 3) break;
  }
  const line =
    sharing.length === 0
      ? 'They are coprime in pairs.'
      : say`They are coprime as a set, but not in pairs: ${listOf(sharing)}.`;
  return { pairwise: sharing.length === 0, lines: [line] };
}

export function integerGcd(typed: readonly Typed<bigint>[], byExponents: boolean, budget: Budget): Answer {
  const numbers = typed.map(({ value }) => value);
  const { divisor: byEuclid, multipliers } = bezoutOf(numbers, budget);
  const byDivisions = (): Found => {
    const multiple =
      numbers.length === 2 && byEuclid > 0n
        ? abs((numbers[0] / byEuclid) * numbers[1])
        : numbers.reduce((all, n) => lcm(all, n, budget));
    const steps = (): Step[] =>
      numbers.length === 2 ? pairSteps(numbers, byEuclid, multiple) : listSteps(numbers, budget);
    return { divisor: byEuclid, multiple, steps };
  };
  const { divisor, multiple, steps } = byExponents ? byFactors(numbers, budget) : byDivisions();
  const { pairwise, lines } = coprimality(numbers, divisor, budget);
  const divides = (d: bigint, n: bigint): boolean => (d === 0n ? n === 0n : n % d === 0n);
  const identity = math`${divisor} = ${sumOfMultiples(numbers.map((n, i) => [multipliers[i], n]))}`;
  return {
    question: say`The gcd and lcm of ${typed.length > MOST_SHOWN ? join(typed.map(({ expr }) => expression(expr))) : listOf(typed.map(({ expr }) => expression(expr)))}`,
    result: [
      math`gcd = ${divisor}`,
      math`lcm = ${multiple}`,
      ...(multipliers.filter((k) => k !== 0n).length > 1 ? [say`Bézout: ${identity}`] : []),
      ...lines,
    ],
    check: check(
      'the gcd divides each number and is a sum of their multiples, and each divides the lcm',
      numbers.every((n) => divides(divisor, n) && divides(n, multiple)) &&
        sum(numbers.map((n, i) => n * multipliers[i])) === divisor,
    ),
    steps,
    value: { gcd: divisor, lcm: multiple, bezout: multipliers, pairwise },
  };
}
