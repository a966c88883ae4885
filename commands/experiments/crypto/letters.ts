import { InputError, quoted } from '../../../src/input/input-error.ts';

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789.,!?'-:";
/** From 10 on every code has two digits, so no block begins with a zero or is 0 or 1. */
const FIRST_CODE = 10;

export const CODE_RULE = 'A is 10, B is 11, and so on to Z, which is 35; a space is 36';

/** The text in the characters that have a code: capitals, without accents. */
export function readLetters(typed: string, name: string, most: number): string {
  const text = typed
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[‘’]/g, "'")
    .replace(/[–—]/g, '-')
    .replace(/\s+/g, ' ')
    .trim()
    .toUpperCase();
  const stranger = [...text].find((character) => !ALPHABET.includes(character));
  if (stranger !== undefined) {
    throw new InputError(
      `${quoted(stranger)} has no number in the code, which has the letters A to Z, digits, spaces and . , ! ? ' - :`,
    );
  }
  if (text === '') throw new InputError(`${name} has no letters in it.`);
  if (text.length > most) throw new InputError(`${name} can have at most ${most} characters, and has ${text.length}.`);
  return text;
}

const codeOf = (character: string): bigint => BigInt(FIRST_CODE + ALPHABET.indexOf(character));

/** The codes of the characters, side by side. */
export const numberOf = (text: string): bigint => [...text].reduce((x, character) => 100n * x + codeOf(character), 0n);

/** Cuts a text into blocks below n, each as long as it can be. */
export function blocksOf(text: string, n: bigint): bigint[] {
  const blocks: bigint[] = [];
  for (const character of text) {
    const code = codeOf(character);
    if (code >= n) {
      throw new InputError(
        `${quoted(character)} has the code ${code}, and a block must be less than N = ${n}. Take larger primes, or send a number.`,
      );
    }
    const longer = 100n * (blocks.at(-1) ?? n) + code;
    if (longer < n) blocks[blocks.length - 1] = longer;
    else blocks.push(code);
  }
  return blocks;
}

/** The text that the blocks spell, if they spell one. */
export function textOf(blocks: readonly bigint[]): string | undefined {
  const codes = blocks.flatMap((block) => `${block}`.match(/..?/g) ?? []);
  const characters = codes.map((code) => ALPHABET[Number(code) - FIRST_CODE]);
  return characters.every((character) => character !== undefined) ? characters.join('') : undefined;
}
