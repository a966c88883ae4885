import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as exported from '../src/index.ts';

const library = { ...exported };
const { Budget, OutOfTime, Rational, factor, periodicFraction, primeFactors } = library;

const page = readFileSync(new URL('../docs/library.md', import.meta.url), 'utf8');
const rows = [...page.matchAll(/^\| `((\w+)\(.*?)` +\| `(.*?)` /gm)].map(([, call, name, gives]) => ({
  call,
  name,
  gives,
}));
const evaluate = (code, names = library) =>
  Function(...Object.keys(names), `return (${code})`)(...Object.values(names));

/** The arguments of a documented call. */
function argumentsOf({ call, name }) {
  let given;
  const spy = (...args) => {
    given = args;
    return library[name](...args);
  };
  evaluate(call, { ...library, [name]: spy });
  return given;
}

const replacing = (args, i, value) => args.map((arg, k) => (k === i ? value : arg));

it('documents every function', () => {
  const functions = Object.keys(library).filter((name) => /^[a-z]/.test(name));
  expect(rows.map(({ name }) => name).sort()).toEqual(functions.sort());
});

describe.each(rows)('$name', (row) => {
  it('gives what the manual says', () => expect(evaluate(row.call)).toEqual(evaluate(row.gives)));

  it('refuses an argument of the wrong type, by name', () => {
    const args = argumentsOf(row);
    args.forEach((arg, i) => {
      for (const wrong of [typeof arg === 'number' ? 4n : 4, null, [4], { num: 1n }]) {
        expect(() => library[row.name](...replacing(args, i, wrong))).toThrow(new RegExp(`^${row.name}\\(.* must be`));
      }
    });
    expect(() => library[row.name](...args, 27n)).toThrow(TypeError);
  });

  it('answers or throws a RangeError for every small integer', () => {
    const args = argumentsOf(row);
    const faults = [];
    args.forEach((arg, i) => {
      if (typeof arg !== 'bigint' && typeof arg !== 'number') return;
      for (let n = -9; n <= 27; n++) {
        try {
          library[row.name](...replacing(args, i, typeof arg === 'bigint' ? BigInt(n) : n));
        } catch (error) {
          if (!(error instanceof RangeError) || /Division by zero|call stack|Invalid/.test(error.message))
            faults.push(`argument ${i} = ${n}: ${error}`);
        }
      }
    });
    expect(faults).toEqual([]);
  });
});

it.each([
  'sqrtModPrime(4n, 9n)',
  'mod(5n, -3n)',
  'crt([{ residue: 1n, modulus: 0n }])',
  'padicDigits(Rational.of(1n, 3n), 10n, 4)',
  'pellClasses(16n, 9n)',
  'iroot(8n, 1.5)',
  'primesBetween(0n, 10n ** 12n)',
])('refuses %s', (call) => expect(() => evaluate(call)).toThrow(RangeError));

it('makes fractions of bigints only', () => {
  expect(() => Rational.of(4, 6)).toThrow(TypeError);
  expect(() => Rational.ONE.add(1)).toThrow(TypeError);
});

it('expands (p + √d)/q when q does not divide d − p²', () => {
  // PARI: contfrac((1 + sqrt(7))/5) and contfrac((1 + sqrt(7))/-5).
  const first = ({ preperiod, period }) => [...preperiod, ...period, ...period].slice(0, 8).map(Number);
  expect(first(periodicFraction(1n, 7n, 5n))).toEqual([0, 1, 2, 1, 2, 4, 26, 4]);
  expect(first(periodicFraction(1n, 7n, -5n))).toEqual([-1, 3, 1, 2, 4, 26, 4, 2]);
});

it('stops at the budget, with what is known or with OutOfTime', () => {
  const hard = (2n ** 521n - 1n) * (2n ** 607n - 1n);
  expect(factor(hard, new Budget(0)).unfactored).toEqual([hard]);
  expect(() => primeFactors(hard, new Budget(0))).toThrow(OutOfTime);
});
