import { partsOf } from '../../../src/answer/prose.ts';
import { toText } from '../../../src/render/unicode.ts';

const isProse = (part) => typeof part === 'string' || part.kind === 'number';

/** The numbers that a sentence states outside its formulas. */
export const statedIn = (line) =>
  partsOf(line)
    .filter(isProse)
    .flatMap((part) => (typeof part === 'string' ? part : toText(part)).match(/\d+/g) ?? [])
    .map(Number);

export const formulasIn = (line) =>
  partsOf(line)
    .filter((part) => !isProse(part))
    .map((part) => toText(part));

export const raisedToPlain = (text) =>
  text.replace(/[⁰¹²³⁴-⁹]+/g, (run) => `^${[...run].map((char) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.indexOf(char)).join('')}`);

/** Writes out a + b + … + z, whose terms or their bases rise evenly or are the triangular numbers. */
function expanded(text, triangular) {
  return text.replace(
    /(?<![\d^]|\+ )(\d+)(\^\d)? \+ (\d+)(?:\^\d)? \+ … \+ (\d+)(?:\^\d)?(?![\d^]| \+)/,
    (_, a, power = '', b, z) => {
      const terms = [];
      for (let term = Number(a), step = b - a; term <= z; term += triangular ? step++ : step) terms.push(term + power);
      return terms.at(-1) === z + power ? terms.join(' + ') : '0';
    },
  );
}

const factorial = (k) => (k < 2n ? 1n : k * factorial(k - 1n));
const choose = (row, k) => factorial(row) / factorial(k) / factorial(row - k);

function worth(side) {
  // Without the remainder, 21/2 would pass for 10.
  const [, top, bottom] = /^(?:\d+ \+ )?(.*)\/(\d+)$/.exec(side) ?? [];
  if (top !== undefined && worth(top) % BigInt(bottom) !== 0n) return -1n;
  const code = side
    .replaceAll('−', '-')
    .replaceAll('·', '*')
    .replaceAll('^', '**')
    .replace(/(\d+)!/g, 'F($1)')
    .replace(/\d+/g, '$&n');
  return /^[\dnCF*/+\-(), ]+$/.test(code) && !/[a-z]/.test(side)
    ? new Function('C', 'F', `return ${code}`)(choose, factorial)
    : undefined;
}

/** Whether a printed equation or congruence is true, by JavaScript's own arithmetic; undefined if it is not arithmetic. */
export function isTrue(printed, triangular = false) {
  const [text, modulus] = raisedToPlain(printed).split(/ \(mod (.*)\)$/);
  const sides = text
    .split(/ [=≡] /)
    .map((side) => worth(expanded(side, triangular)))
    .filter((side) => side !== undefined);
  if (sides.length < 2) return undefined;
  return sides.every((side) => (modulus ? (side - sides[0]) % worth(modulus) === 0n : side === sides[0]));
}
