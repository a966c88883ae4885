import { readArguments } from '../../../src/command/arguments.ts';
import { UNLIMITED } from '../../../src/math/core/budget.ts';

/** A command's answer without the rendering, which is most of the time of a small question. */
export function answer(command, text, withSteps = false) {
  const found = command.run(readArguments(command, text, UNLIMITED), { budget: UNLIMITED });
  if (found.check?.passed === false) throw new Error(`the check fails for ${text}`);
  if (withSteps) found.steps?.();
  return found;
}

export const upTo = (first, last) => Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);

export const residue = (a, m) => ((a % m) + m) % m;

export const plainGcd = (a, b) => (b === 0 ? Math.abs(a) : plainGcd(b, a % b));

/** Every point with entries from −reach to reach, in ascending order. */
export const cube = (unknowns, reach) =>
  unknowns === 0 ? [[]] : cube(unknowns - 1, reach).flatMap((start) => upTo(-reach, reach).map((x) => [...start, x]));

export const numbers = (value) => (Array.isArray(value) ? value.map(numbers) : Number(value));

/** A sum of the terms with these coefficients, as a student might type it. */
export const typed = (coefficients, terms) => coefficients.map((c, i) => `(${c})${terms[i]}`).join(' + ');
