import type { Parameter } from '../../../src/command/command.ts';
import { type Bounds, checkBounds, parameter } from '../../../src/command/parameters.ts';
import { readModulus, splitModuli } from './modulus.ts';

export const modulusWithin = (bounds: Bounds): Parameter<bigint> =>
  parameter('The modulus', (text, _name, budget) =>
    checkBounds(readModulus(text, budget).value, 'The modulus', bounds),
  );

/** What stands before and after `mod`, if it is there once. */
export function aroundMod(text: string): [before: string, modulus: string] | undefined {
  const pieces = splitModuli(text);
  return pieces.length === 2 ? [pieces[0].replace(/[\s;]+$/, ''), pieces[1]] : undefined;
}

/** The index and the argument of `ord_7(2)`, `ind_3 13` or `log_{3}(13)`, for the names in the pattern. */
export function subscripted(names: string, text: string): [index: string, argument: string] | undefined {
  const match = new RegExp(`^(?:${names}) ?(?:_? ?(\\d+)(?!\\d)|_ ?[({]([^(){}]+)[)}]) ?([^,;]+)$`, 'i').exec(
    text.trim(),
  );
  return match === null ? undefined : [match[1] ?? match[2], match[3]];
}

/** The base and the other side of `3^x ≡ 13`, whichever way round it is written. */
export function exponential(text: string): [base: string, target: string] | undefined {
  const sides = text.split(/[=≡]/).map((side) => side.trim());
  const bases = sides.map((side) => /^(\d+|\([^()]*\)) ?\^ ?(?:[a-z]|[({][a-z][)}])$/i.exec(side)?.[1]);
  const at = bases.findIndex((base) => base !== undefined);
  return sides.length === 2 && at >= 0 ? [bases[at] as string, sides[1 - at]] : undefined;
}
