import { excerpt, InputError, quoted } from '../input/input-error.ts';
import {
  type RealNumber,
  readInteger,
  readRational,
  readReal,
  readTypedInteger,
  type Typed,
} from '../input/numbers.ts';
import { splitValues } from '../input/split.ts';
import { didYouMean } from '../input/suggest.ts';
import type { Budget } from '../math/core/budget.ts';
import { digitCount } from '../math/core/integer.ts';
import type { Rational } from '../math/core/rational.ts';
import { isProbablePrime } from '../math/primes/baillie-psw.ts';
import type { Parameter } from './command.ts';

export interface Bounds {
  readonly least?: bigint;
  readonly most?: bigint;
  readonly mostDigits?: number;
}

/** A required value in its place in line. The other kinds are built on this one. */
export function parameter<T>(description: string, read: Parameter<T>['read']): Parameter<T> {
  return { description, place: 'positional', required: true, read };
}

/** A limit as a message gives it: 20,000 or 10^15. Starting up toLocaleString would cost every question 20 ms. */
export function spellLimit(n: bigint | number): string {
  const digits = `${n}`;
  if (/^10{7,}$/.test(digits)) return `10^${digits.length - 1}`;
  return digits.length > 40 ? excerpt(digits) : digits.replace(/\B(?=(?:\d{3})+$)/g, ',');
}

export function checkBounds(n: bigint, name: string, { least, most, mostDigits }: Bounds): bigint {
  const given = (): string =>
    digitCount(n) > 40 ? `it has ${spellLimit(digitCount(n))} digits` : `it is ${n}`.replace('-', '−');
  if (least !== undefined && n < least)
    throw new InputError(`${name} must be at least ${spellLimit(least)}, and ${given()}.`);
  if (most !== undefined && n > most)
    throw new InputError(`${name} can be at most ${spellLimit(most)}, and ${given()}.`);
  if (mostDigits !== undefined && digitCount(n) > mostDigits) {
    throw new InputError(
      `${name} can have at most ${spellLimit(mostDigits)} digits, and it has ${spellLimit(digitCount(n))}.`,
    );
  }
  return n;
}

export function integer(description: string, bounds: Bounds = {}): Parameter<bigint> {
  return parameter(description, (text, name, budget) => checkBounds(readInteger(text, name, budget), name, bounds));
}

/** An integer that remembers how it was written. */
export function typedInteger(description: string, bounds: Bounds = {}): Parameter<Typed<bigint>> {
  return parameter(description, (text, name, budget) => {
    const typed = readTypedInteger(text, name, budget);
    checkBounds(typed.value, name, bounds);
    return typed;
  });
}

/** A small whole number, such as a number of terms. */
export function count(description: string, least: number, most: number): Parameter<number> {
  const { read } = integer(description, { least: BigInt(least), most: BigInt(most) });
  return parameter(description, (text, name, budget) => Number(read(text, name, budget)));
}

/** A prime, which from 2^64 on has passed the Baillie–PSW test. */
export function prime(description: string, bounds: Bounds = { mostDigits: 1000 }): Parameter<bigint> {
  return parameter(description, (text, name, budget) => {
    const p = integer(description, bounds).read(text, name, budget);
    if (isProbablePrime(p, budget)) return p;
    throw new InputError(`${name} must be a prime, and ${excerpt(p).replace('-', '−')} is not one.`);
  });
}

export const rational = (description: string): Parameter<Rational> => parameter(description, readRational);

export const real = (description: string): Parameter<RealNumber> =>
  parameter(description, (text, _name, budget) => readReal(text, budget));

/** All the remaining text as one value, in plain notation: an equation, say. */
export function whole<T>(description: string, read: Parameter<T>['read']): Parameter<T> {
  return { ...parameter(description, read), place: 'whole' };
}

/** Words, exactly as typed. */
export const words = (description: string): Parameter<string> => ({
  ...whole(description, (text) => text),
  verbatim: true,
});

const squeezed = (word: string): string => word.toLowerCase().replace(/[^a-z\d]/g, '');

export function choice<const T extends string>(description: string, choices: readonly T[]): Parameter<T> {
  const read = (text: string, name: string): T => {
    const chosen = choices.find((one) => one === text) ?? choices.find((one) => squeezed(one) === squeezed(text));
    if (chosen !== undefined) return chosen;
    const hint = didYouMean(text, choices, `${name}=`);
    throw new InputError(`${quoted(text)} is no choice for ${name}. The choices are ${choices.join(', ')}.${hint}`);
  };
  return { ...parameter(description, read), choices };
}

/** All the remaining values. */
export function list<T>(item: Parameter<T>, fewest: number, most: number): Parameter<T[]> {
  const read = (text: string, name: string, budget: Budget): T[] => {
    const pieces = splitValues(text, fewest, Number.POSITIVE_INFINITY);
    if (pieces.length < fewest || pieces.length > most) {
      throw new InputError(`${name} needs from ${fewest} to ${spellLimit(most)} values, and has ${pieces.length}.`);
    }
    return pieces.map((piece) => item.read(piece, 'Each value', budget));
  };
  return { description: item.description, place: 'list', required: true, fewest, read };
}

/** May be left out. `fallback` is the text to read in that case. */
export function optional<T>(base: Parameter<T>): Parameter<T | undefined>;
export function optional<T>(base: Parameter<T>, fallback: string): Parameter<T>;
export function optional<T>(base: Parameter<T>, fallback?: string): Parameter<T | undefined> {
  return { ...base, required: false, fallback };
}

/** May be left out, and is given only as `name=value`. */
export function option<T>(base: Parameter<T>): Parameter<T | undefined>;
export function option<T>(base: Parameter<T>, fallback: string): Parameter<T>;
export function option<T>(base: Parameter<T>, fallback?: string): Parameter<T | undefined> {
  return {
    ...base,
    required: false,
    fallback,
    place: 'option',
    runsOn: base.place === 'whole' || base.place === 'list',
  };
}
