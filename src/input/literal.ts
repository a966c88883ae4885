import { Rational } from '../math/core/rational.ts';
import type { Expr } from './expr.ts';
import { excerpt, InputError, quoted } from './input-error.ts';
import { checkEstimate, checkSize } from './limits.ts';

export interface LiteralContext {
  /** Only a whole number makes sense, so 1,234 has one reading. */
  readonly integers: boolean;
  /** A comma here separates arguments. */
  readonly commaSeparates: boolean;
}

export function ambiguous(text: string, first: string, second: string, example?: string): InputError {
  return new InputError(
    `${quoted(text)} can be read as ${excerpt(first)} or as ${excerpt(second)}. Write the one you mean.`,
    example,
  );
}

const PREFIXED = /^0(?:x[\da-f]+|b[01]+|o[0-7]+)(?![\da-z^])/i;
/** Thin spaces have become `_` by now, and pasted text mixes them with plain ones. */
const SPACED = /^[1-9]\d{0,2}(?:[ _']\d{3})+(?![_']?\d)/;
const MARKED = /^\d+(?:['_]\d+)+/;
const COMMAS = /^[1-9]\d{0,2}(?:,\d{3})+(?!,?\d)|^[1-9]\d?(?:,\d\d)+,\d{3}(?!,?\d)/;
const DOTS = /^[1-9]\d{0,2}(?:(?:\.\d{3}){2,}(?!\.?\d)|\.\d{3}(?=,\d))/;

const IN_BASE = /^(\d+)_(?:([2-9]|1[0-6])(?![\d_])|\{([2-9]|1[0-6])\})/;

/** The value of digits with their base as a subscript, such as 1011₂. */
function inBase(digits: string, base: bigint): Rational {
  const stray = [...digits].find((digit) => BigInt(digit) >= base);
  if (stray !== undefined)
    throw new InputError(`${quoted(digits)} is no number in base ${base}, which has no digit ${stray}.`);
  return Rational.of([...digits].reduce((value, digit) => value * base + BigInt(digit), 0n));
}

/** The part before the decimal mark, with its group marks. */
function wholePart(text: string, { integers, commaSeparates }: LiteralContext): string {
  const commas = commaSeparates ? undefined : COMMAS.exec(text)?.[0];
  if (commas !== undefined && !integers && /^\d+,\d+$/.test(commas) && !/^\.\d/.test(text.slice(commas.length))) {
    throw ambiguous(commas, commas.replace(',', ''), commas.replace(',', '.'));
  }
  const dots = commaSeparates ? undefined : DOTS.exec(text)?.[0];
  return commas ?? dots ?? (SPACED.exec(text) ?? MARKED.exec(text) ?? /^\d*/.exec(text))?.[0] ?? '';
}

/** Reads the number at the start of `text`: digit groups, either decimal mark, a period, an exponent, a base, or 0x…. */
export function readLiteral(text: string, context: LiteralContext): { literal: Expr; length: number } {
  const prefixed = PREFIXED.exec(text)?.[0];
  if (prefixed !== undefined) {
    return { literal: { kind: 'number', value: Rational.of(BigInt(prefixed)) }, length: prefixed.length };
  }
  const based = IN_BASE.exec(text);
  if (based !== null) {
    return {
      literal: { kind: 'number', value: inBase(based[1], BigInt(based[2] ?? based[3])) },
      length: based[0].length,
    };
  }
  const whole = wholePart(text, context);
  const mark = context.commaSeparates ? '\\.' : '[.,]';
  const tail = new RegExp(`^(?:${mark}(?=\\d|\\(\\d+\\))(\\d*)(?:\\((\\d+)\\))?)?(?:[eE]([-+]?\\d+))?`);
  const [matched, decimals = '', repeating = '', exponent = '0'] = tail.exec(text.slice(whole.length)) ?? [''];
  const length = whole.length + matched.length;
  const written = text.slice(0, length);
  const rest = text.slice(length);

  if (context.integers && /^[1-9]\d{0,2}\.\d{3}$/.test(written) && !/^\s*\*\s*10\^/.test(rest)) {
    throw ambiguous(written, written.replace('.', ''), `the decimal ${written.replace(/\.?0+$/, '')}`);
  }
  if (rest.startsWith('...') && decimals !== '') {
    const block = /(\d+?)\1+$/.exec(decimals)?.[1];
    if (block === undefined)
      throw new InputError(
        `The dots in ${quoted(`${written}...`)} do not say which digits follow. Leave them out for exactly ${excerpt(written)}, or put a repeating block in brackets, as in 0.1(6).`,
      );
    throw ambiguous(`${written}...`, `exactly ${written}`, `the repeating ${written}(${block})`);
  }
  checkEstimate((Math.abs(Number(exponent)) - decimals.length) * Math.log2(10));

  const digits = whole.replace(/\D/g, '');
  const places = 10n ** BigInt(decimals.length);
  let value = Rational.of(BigInt(`0${digits}${decimals}`), places);
  if (repeating !== '')
    value = value.add(Rational.of(BigInt(repeating), places * (10n ** BigInt(repeating.length) - 1n)));
  value = value.mul(Rational.of(10n).pow(BigInt(exponent)));
  checkSize(value.num);
  checkSize(value.den);
  const plain = exponent === '0' && decimals + repeating !== '';
  const decimal = plain ? `${BigInt(`0${digits}`)}.${decimals}${repeating && `(${repeating})`}` : undefined;
  return { literal: { kind: 'number', value, decimal }, length };
}
